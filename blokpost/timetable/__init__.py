"""The timetable: its model, the readers of its files, and what is due."""
