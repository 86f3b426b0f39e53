"""What belongs to this computer: its settings, and setting a post up on it."""
