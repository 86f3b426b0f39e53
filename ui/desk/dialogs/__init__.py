"""Dialogs. The post goes on working behind each."""
