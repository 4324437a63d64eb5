"""Bending of one section, by whichever method: its limit, the steel that it needs, and its strength."""

from dataclasses import dataclass, replace

from rcdoc.calc import Sheet, Value, amount, phrase
from rcdoc.calc.units import KNM, PERCENT
from rcdoc.codes.is456.spans import rotation_limit
from rcdoc.concrete.bending.limit_state import limit_state
from rcdoc.concrete.bending.method import Bending, Resistance
from rcdoc.concrete.bending.profile import Limit, Need, Profile
from rcdoc.concrete.bending.working_stress import working_stress
from rcdoc.concrete.materials import Materials

FLEXURE_COLUMNS = {
    "M_kNm": "Moment|kNm",
    "d_mm": "$d$|mm",
    "Ast_req_mm2": "$A_st_req$|mm²",
    "Ast_mm2": "$A_st$|mm²",
    "M_cap_kNm": "Resists|kNm",
}


@dataclass(frozen=True, slots=True)
class Flexure:
    profile: Profile
    limit: Limit
    need: Need | None
    """None where compression steel is wanted and there is none that would act."""
    resistance: Resistance


def bending_method(sheet: Sheet, materials: Materials) -> Bending:
    return working_stress(sheet, materials) if materials.working_stress else limit_state(sheet, materials)


def work_limit(sheet: Sheet, bending: Bending, profile: Profile) -> Limit:
    limit = bending.limit(sheet, profile)
    sheet.report(b_mm=profile.b, D_mm=profile.D, d_mm=profile.d)
    sheet.report(x_lim_mm=limit.x, M_lim_kNm=limit.M, Ast_lim_mm2=limit.A_st)
    return limit


def work_flexure(sheet: Sheet, bending: Bending, profile: Profile, M: Value | None) -> Flexure:
    limit = work_limit(sheet, bending, profile)
    need = Need(0.0) if M is None else bending.required(sheet, profile, limit, M)
    if M is not None and need:
        sheet.report(Ast_req_mm2=need.A_st, Asc_req_mm2=need.A_sc or None)
    resistance = bending.resist(sheet, profile, limit, M)
    sheet.report(x_mm=resistance.x, state=resistance.state, M_cap_kNm=resistance.M, Ast_mm2=profile.A_st)
    sheet.report(Asc_mm2=profile.compression.area if profile.compression else None)
    return Flexure(profile, limit, need, resistance)


def _singly(bending: Bending, profile: Profile, M: Value) -> Value | None:
    """The resistance without the compression bars, if the section passes so."""
    sheet = Sheet()
    flexure = work_flexure(sheet, bending, replace(profile, compression=None), M)
    return flexure.resistance.M if sheet.passed else None


def relies_on_compression_bars(bending: Bending, profile: Profile, M: Value | None) -> bool:
    return profile.compression is not None and (M is None or _singly(bending, profile, M) is None)


def note_idle_compression_bars(sheet: Sheet, bending: Bending, profile: Profile, M: Value | None) -> None:
    if profile.compression and M is not None and (without := _singly(bending, profile, M)):
        words = "Without the compression bars the section still passes, resisting {}, so their ties are not checked."
        sheet.note("26.5.1.2", phrase(words, amount(without, KNM)))


def check_rotation(sheet: Sheet, flexure: Flexure, redistribution: float, remedy: str) -> None:
    deepest = sheet.step(rotation_limit, flexure.profile.d, Value(redistribution, "delta", PERCENT))
    sheet.check("rotation", "37.1.1 (d)", "Neutral axis, for redistribution", flexure.resistance.x, deepest, remedy)
