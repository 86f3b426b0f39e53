"""What is needed of the schema to open a file that is up to date, without loading sqlite-utils."""

MIGRATIONS = ("m001_books", "m002_calls", "m003_reports")
MIGRATIONS_TABLE = "_sqlite_migrations"
# Entries that are looked up by kind. The index and its queries must say this in the same words.
RARE = "kind IN ('setup', 'book-opened', 'book-signed')"
