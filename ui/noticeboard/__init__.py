"""The noticeboard: the same window at the chief's desk and at a post."""
