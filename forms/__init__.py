"""Everything that leaves as a document: the forms, the book pages and the daily log."""
