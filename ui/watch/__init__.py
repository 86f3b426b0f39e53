"""The chief's desk, and playing back."""
