"""What a post knows of its railway, and how each entry changes that."""
