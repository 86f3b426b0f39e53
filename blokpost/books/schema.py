"""The tables. A released migration is never edited: a change is a new one below it.

Name it in `formats.py` too.
"""

from sqlite_utils import Database, Migrations

from blokpost.books.formats import RARE

migrations = Migrations("blokpost")


def _refuse(db: Database, name: str, when: str) -> None:
    db.execute(f"CREATE TRIGGER {name} {when} BEGIN SELECT RAISE(ABORT, 'append-only'); END")


@migrations()
def m001_books(db: Database) -> None:
    db.execute(
        "CREATE TABLE journal (seq INTEGER PRIMARY KEY, at TEXT NOT NULL, kind TEXT NOT NULL,"
        " body TEXT NOT NULL, hash TEXT NOT NULL)"
    )
    db.execute(f"CREATE INDEX journal_rare ON journal (kind) WHERE {RARE}")
    _refuse(db, "journal_no_update", "BEFORE UPDATE ON journal")
    _refuse(db, "journal_no_delete", "BEFORE DELETE ON journal")
    _refuse(
        db,
        "journal_in_order",
        "BEFORE INSERT ON journal"
        " WHEN new.seq IS NOT (SELECT coalesce(max(seq), 0) + 1 FROM journal)",
    )
    db.execute(
        "CREATE TABLE lines (id INTEGER PRIMARY KEY, seq INTEGER NOT NULL, book TEXT NOT NULL,"
        " place INTEGER NOT NULL, number INTEGER NOT NULL, written TEXT NOT NULL, at TEXT NOT NULL,"
        " kind TEXT NOT NULL, signalman TEXT NOT NULL, announcement_number INTEGER,"
        " announcement TEXT, train TEXT, answer TEXT, answer_number INTEGER, peer TEXT,"
        " mine INTEGER, heard INTEGER, subject TEXT, text TEXT, flag TEXT, struck TEXT,"
        " UNIQUE (book, place))"
    )
    db.execute("CREATE INDEX lines_written ON lines (written)")
    db.execute("CREATE INDEX lines_train ON lines (train) WHERE train IS NOT NULL")
    _refuse(db, "lines_no_delete", "BEFORE DELETE ON lines")
    _refuse(
        db,
        "lines_no_update",
        "BEFORE UPDATE OF id, seq, book, place, number, written, kind, signalman,"
        " announcement_number, announcement, train, peer, mine, subject, text ON lines",
    )
    _refuse(
        db,
        "lines_answered_once",
        "BEFORE UPDATE OF answer, answer_number, at, flag, heard ON lines"
        " WHEN old.answer IS NOT NULL",
    )
    db.execute(
        "CREATE TABLE forms (serial INTEGER PRIMARY KEY, seq INTEGER NOT NULL, at TEXT NOT NULL,"
        " words TEXT NOT NULL, voided INTEGER NOT NULL, prints INTEGER NOT NULL,"
        " followed INTEGER NOT NULL)"
    )
    db.execute("CREATE INDEX forms_at ON forms (at)")
    _refuse(db, "forms_no_delete", "BEFORE DELETE ON forms")
    db.execute(
        "CREATE TABLE checkpoint (id INTEGER PRIMARY KEY, seq INTEGER NOT NULL,"
        " version INTEGER NOT NULL, state TEXT NOT NULL, seal TEXT NOT NULL)"
    )
    db.execute("CREATE TABLE cursors (peer TEXT PRIMARY KEY, body TEXT NOT NULL) WITHOUT ROWID")
    db.execute(
        "CREATE TABLE outbox (peer TEXT NOT NULL, seq INTEGER NOT NULL, body TEXT NOT NULL,"
        " timed INTEGER NOT NULL, PRIMARY KEY (peer, seq)) WITHOUT ROWID"
    )
    db.execute(
        "CREATE TABLE inbox (id INTEGER PRIMARY KEY, peer TEXT NOT NULL, body TEXT NOT NULL,"
        " since INTEGER NOT NULL)"
    )


@migrations()
def m002_calls(db: Database) -> None:
    """Format 2. Its journal has entries that format 1 cannot read, so this also keeps that out."""
    db.execute(
        "CREATE TABLE calls (id INTEGER PRIMARY KEY, peer TEXT NOT NULL, seq INTEGER NOT NULL,"
        " body TEXT NOT NULL)"
    )


@migrations()
def m003_reports(db: Database) -> None:
    """Format 3 has the same tables. This keeps out a Blokpost that cannot read its entries."""
