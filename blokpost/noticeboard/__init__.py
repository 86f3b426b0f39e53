"""What a chief publishes once for the whole line, and how it reaches every post."""

FILE_NAME = "noticeboard.sqlite"
# The first byte of its frames on the link.
PREFIX = b"P"
