"""Which load cases earn the rise of permissible stresses for wind or earthquake (B-2.3)."""

import re
from collections.abc import Sequence

from rcdoc.calc import Origin, Sheet, Value
from rcdoc.codes.is456.wsm_flexure import at_ordinary_stresses
from rcdoc.model import Basis
from rcdoc.model.combinations import combination_in

_DENIAL = re.compile(r"(?i)(?<![a-z])(?:no|non|not|nil|without|w/o|excl(?:uding)?|except|zero|free)(?![a-z])")


def _holds_wind(name: str) -> bool:
    """A lone case has no name, and the member's own field speaks for it."""
    return not name or (combination_in(name).lateral and not _DENIAL.search(name))


def list_wind(sheet: Sheet, basis: Basis, names: Sequence[str]) -> frozenset[str]:
    """Those of the cases that earn the rise. A member under dead and live loads has no cases."""
    stated: Origin = "assumed" if basis.wind is None else "given"
    sheet.describe("Wind or earthquake", "yes" if basis.wind else "no", stated, basis.note("wind or earthquake"))
    if not basis.wind:
        return frozenset()
    windy = [name for name in dict.fromkeys(names) if _holds_wind(name)]
    calm = [name for name in dict.fromkeys(names) if name not in windy]
    if not names:
        sheet.assumptions.append(
            "Dead and live loads hold no wind or earthquake, so the stresses are not raised (B-2.3)."
        )
        sheet.not_checked.append("The member under wind or earthquake: no action from either is given.")
    elif not windy:
        sheet.warnings.append(
            "No case is named for wind or earthquake, so the stresses are not raised (B-2.3). Name one that holds it as in DL+LL+WL."
        )
    elif calm:
        sheet.assumptions.append(
            f"The stresses are raised (B-2.3) only where a case's name holds wind or earthquake: {', '.join(windy)}. "
            f"They are not raised for {', '.join(calm)}."
        )
    else:
        sheet.assumptions.append("Every action given holds wind or earthquake, so the stresses are raised (B-2.3).")
        sheet.not_checked.append("The same member without wind or earthquake, at the ordinary stresses (B-2.3).")
    return frozenset(windy)


def at_ordinary(sheet: Sheet, action: Value) -> Value:
    """Elastic stresses go with the action, so a wind case can be worked beside the others, at their stresses."""
    term = at_ordinary_stresses.of(action)
    symbol = f"{action.symbol}_eq"
    return sheet.derive(at_ordinary_stresses.clause, at_ordinary_stresses.title, symbol, term, action.unit)
