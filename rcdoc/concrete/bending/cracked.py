"""Elastic analysis of the cracked section (B-1.3)."""

from dataclasses import dataclass, replace

from rcdoc.calc import Comparison, Sheet, Value
from rcdoc.calc.formula import difference, product, quotient, total
from rcdoc.calc.units import MM2, MM4, MPA
from rcdoc.codes.is456 import wsm_flexure as code
from rcdoc.concrete.bending.method import in_flange
from rcdoc.concrete.bending.profile import Profile


@dataclass(frozen=True, slots=True)
class Cracked:
    """With a plain rectangle of concrete in compression the classic lever arm is used; else the inertia."""

    profile: Profile
    m: Value
    x: Value
    b: Value
    z: Value | None
    I_cr: Value | None

    @property
    def below(self) -> float:
        """The tension steel's distance from the neutral axis, times m."""
        return product.of(self.m, difference.of(self.profile.d, self.x))

    def moment_by_concrete(self, stress: float) -> float:
        if self.z:
            return code.concrete_moment.of(stress, self.b, self.x, self.z)
        assert self.I_cr is not None
        return code.elastic_moment.of(stress, self.I_cr, self.x)

    def moment_by_steel(self, stress: float) -> float:
        if self.z:
            return code.steel_moment.of(stress, self.profile.A_st, self.z)
        assert self.I_cr is not None
        return code.elastic_moment.of(stress, self.I_cr, self.below)

    def stresses(self, sheet: Sheet, M: Value) -> tuple[Value, Value]:
        """In the extreme concrete, and at the centroid of the tension steel."""
        if self.z:
            f_c = sheet.step(code.concrete_stress, M, self.b, self.x, self.z)
            return f_c, sheet.step(code.steel_stress, M, self.profile.A_st, self.z)
        assert self.I_cr is not None
        f_c = sheet.derive(
            "B-1.3", code.concrete_stress.title, "f_c", code.elastic_stress.of(M, self.x, self.I_cr), MPA
        )
        steel = code.elastic_stress.of(M, self.below, self.I_cr)
        return f_c, sheet.derive("B-1.3", code.steel_stress.title, "f_st", steel, MPA)


def analyse_cracked(sheet: Sheet, profile: Profile, m: Value) -> Cracked:
    face, idle = profile.compression, False
    if face:
        without = replace(profile, compression=None)
        if idle := _neutral_axis(Sheet(), without, m)[0] <= face.depth:
            profile = without
    x, in_web = _neutral_axis(sheet, profile, m)
    if face and idle:
        sheet.note(
            "B-1.3", (Comparison(x, face.depth), ", so the compression bars are not compressed and are left out.")
        )
    flange, face = profile.flange, profile.compression
    b = flange.b_f if flange and not in_web else profile.b
    if not in_web and not face:
        return Cracked(profile, m, x, b, sheet.step(code.lever_arm, profile.d, x), None)
    concrete = (
        code.flanged_inertia.of(flange.b_f, b, x, flange.D_f) if flange and in_web else code.edge_inertia.of(b, x)
    )
    parts = [concrete, code.offset_inertia.of(product.of(m, profile.A_st), profile.d, x)]
    if face:
        parts.append(code.offset_inertia.of(code.transformed_compression_steel.of(m, face.area), x, face.depth))
    return Cracked(
        profile, m, x, b, None, sheet.derive("B-1.3", "Second moment of the cracked section", "I_cr", total(parts), MM4)
    )


def _neutral_axis(sheet: Sheet, profile: Profile, m: Value) -> tuple[Value, bool]:
    """Its depth, and whether it lies in the web of a flanged section."""
    flange, face = profile.flange, profile.compression
    b = flange.b_f if flange else profile.b
    areas: list[tuple[float, float]] = [(product.of(m, profile.A_st), profile.d)]
    if face:
        areas.append((code.transformed_compression_steel.of(m, face.area), face.depth))
        x = _balance(sheet, areas, b, "the steel")
    else:
        x = sheet.step(code.neutral_axis, m, profile.A_st, b, profile.d)
    if flange is None or in_flange(sheet, "B-1.3", x, profile):
        return x, False
    areas.append((code.outstand_area.of(flange.b_f, profile.b, flange.D_f), quotient.of(flange.D_f, 2)))
    return _balance(sheet, areas, profile.b, "the steel and the flange's outstands"), True


def _balance(sheet: Sheet, areas: list[tuple[float, float]], b: Value, what: str) -> Value:
    A_t = sheet.derive("B-1.3", f"Transformed area of {what}", "A_t", total(area for area, _ in areas), MM2)
    moment = total(product.of(area, depth) for area, depth in areas)
    S_t = sheet.derive("B-1.3", "Its first moment about the compression face", "S_t", moment, code.MM3)
    return sheet.step(code.general_neutral_axis, A_t, S_t, b)


def cracked_inertia(sheet: Sheet, cracked: Cracked) -> Value:
    profile, x = cracked.profile, cracked.x
    if cracked.I_cr:
        return cracked.I_cr
    parts = [
        code.edge_inertia.of(cracked.b, x),
        code.offset_inertia.of(product.of(cracked.m, profile.A_st), profile.d, x),
    ]
    return sheet.derive("C-2.1", "Second moment of the cracked section", "I_cr", total(parts), MM4)
