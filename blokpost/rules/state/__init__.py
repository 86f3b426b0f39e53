"""What a post knows: actions, entries, the state that they build, and its holds."""
