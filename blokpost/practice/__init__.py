"""All posts of a line in one program: scripts, exercises and simulated neighbours."""
