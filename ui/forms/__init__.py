"""The forms desk: filling in, dictating, printing and finding forms."""
