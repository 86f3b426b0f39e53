"""The window and the command line. No rule is decided here."""
