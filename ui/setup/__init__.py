"""Setting a post up without a text editor: the first start, the line, and pairing."""
