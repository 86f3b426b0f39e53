"""The parts of the main window. Each shows what the post says, and hands actions back."""
