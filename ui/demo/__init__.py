"""A sample line on this computer: in one window, or a program for each post."""
