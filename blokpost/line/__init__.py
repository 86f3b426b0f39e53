"""The railway as configured: posts, sections and signals."""
