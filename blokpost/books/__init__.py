"""A post's SQLite file: the journal, the book lines derived from it, and the link's mail."""
