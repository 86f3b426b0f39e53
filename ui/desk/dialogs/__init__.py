"""Dialogs. None is modal, so an arrival or an emergency never has to wait for one."""
