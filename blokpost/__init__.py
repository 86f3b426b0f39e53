"""The telephone block without a window: line, rules, books, link and the post that joins them."""

__version__ = "0.2.0"
