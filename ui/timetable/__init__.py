"""Importing timetables, their calendar, and the day's extra and cancelled trains."""
