"""Training together: the instructor's window, and joining an exercise."""
