"""What the regulation allows, one file a subject."""
