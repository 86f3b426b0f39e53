"""The commands. Each loads what it needs when it runs, so that the others start quickly."""
