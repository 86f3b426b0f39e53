"""Widgets and themes that all windows share."""
