"""Bending by limit state, and by ultimate load, which differs only in its stress block."""

from dataclasses import dataclass, replace

from rcdoc.calc import Comparison, Sheet, Value, amount, phrase
from rcdoc.calc.formula import least, product, quotient, total
from rcdoc.calc.numbers import at_most
from rcdoc.calc.solve import root
from rcdoc.calc.units import KN, KNM, MM, MM2, MPA
from rcdoc.codes.is456 import lsm_flexure as code
from rcdoc.codes.is456.detailing import steel_from_percentage
from rcdoc.codes.is456.materials import CRUSHING_STRAIN
from rcdoc.concrete.bending.forces import Forces, Resultant
from rcdoc.concrete.bending.method import (
    Resistance,
    Stresses,
    check_moment,
    classify,
    in_flange,
    needs_compression_steel,
)
from rcdoc.concrete.bending.profile import Limit, Need, Profile
from rcdoc.concrete.materials import Materials, steel_modulus

_FAR_BELOW = 1e4
"""Times the depth: an over-reinforced section's neutral axis may lie outside it."""


def limit_state(sheet: Sheet, materials: Materials) -> "LimitState":
    ultimate = materials.basis.method == "ultimate"
    forces = Forces(materials, code.UNFACTORED_BLOCK if ultimate else code.DESIGN_BLOCK)
    if ultimate:
        sheet.warnings.append("The ultimate load method is not a method of IS 456:2000. Use it for comparison only.")
        sheet.note(
            "",
            phrase(
                "The stress block of 38.1 is used with no material factors: its force is 0.54 $f_ck$ $b$ $x_u$ "
                "and the steel works at $f_y$. Clauses are cited for their form alone."
            ),
        )
    ratio = None if ultimate else code.LIMITING_DEPTH_RATIO.get(int(materials.f_y))
    if ratio:
        k_max = sheet.state("38.1, note", phrase("Limiting $x_u$/$d$ for {}", materials.f_y), "k_max", ratio)
    else:
        k_max = sheet.step(code.limiting_ratio, forces.f_s, steel_modulus(sheet))
    return LimitState(
        materials, forces, k_max, sheet.derive("Fig. 21", "Peak stress of the block", "f_cd", forces.peak, MPA)
    )


@dataclass(frozen=True, slots=True)
class LimitState:
    materials: Materials
    forces: Forces
    k_max: Value
    peak: Value

    @property
    def steel_stress(self) -> float:
        return self.forces.f_s

    def depth_required(self, sheet: Sheet, b: Value, M: Value) -> Value:
        return sheet.step(code.depth_required, M, self.forces.block.mean, self.k_max, self.materials.f_ck, b)

    def limit(self, sheet: Sheet, profile: Profile) -> Limit:
        forces, d = self.forces, profile.d
        x = sheet.derive("38.1", "Limiting neutral axis", "x_u_max", product.of(self.k_max, d), MM)
        in_web = profile.flange is not None and not in_flange(sheet, "G-2.2", x, profile)
        concrete = forces.concrete(sheet, profile, x)
        M = sheet.derive("G-2.2" if in_web else "G-1.1 (c)", "Limiting moment", "M_u_lim", concrete.moment, KNM)
        if profile.flange:
            area = quotient.of(concrete.force, forces.f_s)
        else:
            p_t = sheet.step(code.limiting_percentage, forces.block.mean, self.materials.f_ck, self.k_max, forces.f_s)
            area = steel_from_percentage.of(p_t, profile.b, d)
            sheet.report(pt_lim=p_t)
        return Limit(
            x, M, sheet.derive("G-2.2" if in_web else "G-1.1 (a)", "Limiting tension steel", "A_st_lim", area, MM2)
        )

    def required(self, sheet: Sheet, profile: Profile, limit: Limit, M: Value) -> Need | None:
        if not needs_compression_steel(sheet, "G-1.1", M, limit, profile):
            return Need(self._singly(sheet, profile, limit, M))
        face = profile.compression
        if face is None or face.depth >= limit.x:
            return None
        f_sc, f_cc = self.forces.compression_stresses(sheet, limit.x, face.depth)
        A_sc = sheet.step(code.compression_steel_required, M, limit.M, f_sc, f_cc, profile.d, face.depth)
        A_st2 = sheet.step(code.balancing_steel, A_sc, f_sc, f_cc, self.forces.f_s)
        return Need(sheet.derive("G-1.2", "Tension steel required", "A_st_req", total([limit.A_st, A_st2]), MM2), A_sc)

    def _singly(self, sheet: Sheet, profile: Profile, limit: Limit, M: Value) -> Value:
        forces, f_ck, flange, d = self.forces, self.materials.f_ck, profile.flange, profile.d
        b = flange.b_f if flange else profile.b
        if flange and limit.x > flange.D_f:
            full = code.block_moment.of(forces.block.mean, f_ck, b, flange.D_f, d)
            M_f = sheet.derive("G-2.1", "Moment with the neutral axis at the foot of the flange", "M_f", full, KNM)
            within = ("the flange alone can carry it", "")
            if not sheet.decide("G-2.1", M, M_f, within, ("the web must help", "")):
                return self._web_steel(sheet, profile, limit, M)
        if forces.block is code.DESIGN_BLOCK:
            return sheet.step(code.steel_required, M, f_ck, self.materials.f_y, b, d)
        x = sheet.step(code.neutral_axis_for, M, forces.block.mean, f_ck, b, d)
        area = quotient.of(code.block_force.of(forces.block.mean, f_ck, b, x), forces.f_s)
        return sheet.derive("38.1", "Tension steel required", "A_st_req", area, MM2)

    def _web_steel(self, sheet: Sheet, profile: Profile, limit: Limit, M: Value) -> Value:
        assert profile.flange is not None
        forces, foot = self.forces, profile.flange.D_f * (1 + 1e-9)
        depth = root(lambda x: forces.concrete(Sheet(), profile, x).moment - M, foot, limit.x)
        x = sheet.state("G-2.3", "Neutral axis for the moment, found by trial", "x_req", depth, MM)
        concrete = forces.concrete(sheet, profile, x)
        sheet.derive("G-2.3", "Moment carried with that neutral axis", "M_req", concrete.moment, KNM)
        return sheet.derive("G-2.3", "Tension steel required", "A_st_req", quotient.of(concrete.force, forces.f_s), MM2)

    def compression_wanted(self, profile: Profile, limit: Limit) -> float:
        excess = (profile.A_st - limit.A_st) * self.forces.f_s
        carried = self.forces.bar_force(profile.compression, limit.x)
        if excess <= 0 or profile.compression is None or carried <= 0:
            return 0.0
        return profile.compression.area * excess / carried

    def resist(self, sheet: Sheet, profile: Profile, limit: Limit, M: Value | None) -> Resistance:
        T = sheet.derive("38.1 (e)", "Force in the tension steel", "T", product.of(self.forces.f_s, profile.A_st), KN)
        face = profile.compression
        if face and self.forces.concrete(Sheet(), profile, face.levels[0].depth).force < T:
            x, concrete, bars = self._balance(sheet, profile, T)
        else:
            x, bars = self._neutral_axis(sheet, profile, T), None
            if face:
                outer = face.depth if len(face.levels) == 1 else amount(face.levels[0].depth, MM)
                sheet.note(
                    "38.1", (Comparison(x, outer), ", so the compression bars are not compressed and are left out.")
                )
                profile = replace(profile, compression=None)
            concrete = self.forces.concrete(sheet, profile, x)
        state = classify(sheet, "G-1.1", x, limit.x, strict=True)
        remedy = "Deepen the section, add compression steel, or use less tension steel."
        ductile = sheet.check("neutral-axis", "38.1 (f)", "Depth of neutral axis", x, limit.x, remedy)
        if ductile:
            M_R, stresses = self._under_reinforced(sheet, profile, limit, x, concrete, bars)
        else:
            M_R, stresses = self._held_at_limit(sheet, profile, limit)
        if M is not None:
            in_web = profile.flange is not None and x > profile.flange.D_f
            clause = "G-1.2" if profile.compression else "G-2" if in_web else "G-1.1"
            check_moment(sheet, clause, M, M_R, not ductile or (M > limit.M and not profile.compression))
        finding = "" if stresses.x is x else phrase("with {} by strain compatibility", stresses.x)
        return Resistance(x, M_R, state, finding if ductile else "which 38.1 does not allow", stresses)

    def _neutral_axis(self, sheet: Sheet, profile: Profile, T: Value) -> Value:
        block, f_ck, flange = self.forces.block, self.materials.f_ck, profile.flange
        steel = (self.forces.f_s, profile.A_st, block.mean, f_ck)
        if flange is None:
            return sheet.step(code.neutral_axis, *steel, profile.b)
        x = sheet.step(
            code.neutral_axis, *steel, flange.b_f, clause="G-2.1", title="Neutral axis, if it is in the flange"
        )
        if in_flange(sheet, "G-2.1", x, profile):
            return x
        web = (T, block.mean, block.flange, f_ck, profile.b, flange.b_f, flange.D_f)
        thin = code.flange_depth(code.neutral_axis_thin_flange(*web), flange.D_f) == flange.D_f
        return sheet.step(code.neutral_axis_thin_flange if thin else code.neutral_axis_thick_flange, *web)

    def _solve(self, profile: Profile, tension: float | None) -> float:
        """The neutral axis for a force in the tension steel, or with None for the force that its strain gives."""
        forces = self.forces

        def surplus(x: float) -> float:
            pull = -forces.bar_force(profile.tension, x) if tension is None else tension
            return forces.concrete(Sheet(), profile, x).force + forces.bar_force(profile.compression, x) - pull

        beyond = profile.d if surplus(profile.d) > 0 else _FAR_BELOW * profile.d
        return root(surplus, 1e-6 * profile.d, beyond)

    def _balance(self, sheet: Sheet, profile: Profile, T: Value) -> tuple[Value, Resultant, Resultant | None]:
        x = sheet.state("38.1", "Neutral axis, found by trial and proved below", "x_u", self._solve(profile, T), MM)
        return x, *self._prove(sheet, profile, x, T)

    def _prove(self, sheet: Sheet, profile: Profile, x: Value, T: float) -> tuple[Resultant, Resultant | None]:
        concrete, bars = self.forces.concrete(sheet, profile, x), None
        if profile.compression:
            bars, f_sc = self.forces.compression_bars(sheet, profile, x)
            sheet.report(fsc_MPa=f_sc)
        pushes = total([concrete.force, *([bars.force] if bars else [])])
        sheet.derive("38.1", phrase("Total compression, which equals {}", Value(T, "T", KN)), "C", pushes, KN)
        return concrete, bars

    def _under_reinforced(
        self, sheet: Sheet, profile: Profile, limit: Limit, x: Value, concrete: Resultant, bars: Resultant | None
    ) -> tuple[Value, Stresses]:
        forces, materials, face = self.forces, self.materials, profile.tension
        extra = [bars.moment] if bars else []
        yielded = at_most(forces.curve[-1][0], code.tension_strain(x, face.levels[-1].depth))
        if len(face.levels) > 1 and not yielded:
            reason = "The inner tension bars do not reach their design stress. Neutral axis by strain compatibility"
            x = sheet.state("38.1 (e)", reason, "x_u_s", self._solve(profile, None), MM)
            layers = forces.layers(sheet, profile, face, x, "Tension", "T")
            concrete, bars = self._prove(sheet, profile, x, layers.force)
            extra = [*([bars.moment] if bars else []), layers.moment]
        elif len(face.levels) > 1:
            forces.layers(sheet, profile, face, x, "Tension", "T")
        strain = sheet.step(code.tension_strain, x, profile.d)
        sheet.report(strain_st=strain)
        in_web = profile.flange is not None and x > profile.flange.D_f
        z = None if extra or in_web else sheet.step(code.lever_arm, profile.d, x)
        if z and forces.block is code.DESIGN_BLOCK:
            b = profile.flange.b_f if profile.flange else profile.b
            moment: float = code.moment_of_resistance.of(materials.f_y, profile.A_st, profile.d, b, materials.f_ck)
            title = phrase("Moment of resistance, by the Code's expression (within 0.5% of $T$ $z$)")
            M_R = sheet.derive("G-1.1 (b)", title, "M_u_R", moment, KNM)
            if M_R > limit.M:
                M_R = sheet.derive("G-1.1 (c)", "Held to the limiting moment", "M_u_R", least(M_R, limit.M), KNM)
        else:
            clause = "G-1.2" if bars else "G-2.3" if in_web else "38.1"
            M_R = sheet.derive(clause, "Moment of resistance", "M_u_R", total([concrete.moment, *extra]), KNM)
        return M_R, self._stresses(profile, x, concrete, bars, z)

    def _held_at_limit(self, sheet: Sheet, profile: Profile, limit: Limit) -> tuple[Value, Stresses]:
        sheet.note(
            "G-1.1 (d)", phrase("The section must be redesigned. It is rated with the neutral axis held at $x_u_max$.")
        )
        bars = None
        moments: list[float] = [limit.M]
        if profile.compression and profile.compression.levels[0].depth < limit.x:
            bars, f_sc = self.forces.compression_bars(sheet, profile, limit.x)
            moments.append(bars.moment)
            sheet.report(fsc_MPa=f_sc)
        M_R = sheet.derive("G-1.1 (c)", "Moment of resistance", "M_u_R", total(moments), KNM)
        return M_R, self._stresses(profile, limit.x, self.forces.concrete(Sheet(), profile, limit.x), bars, None)

    def _stresses(
        self, profile: Profile, x: Value, concrete: Resultant, bars: Resultant | None, z: Value | None
    ) -> Stresses:
        return Stresses(
            x=x,
            parabolic=True,
            concrete_strain=CRUSHING_STRAIN,
            steel_strain=code.tension_strain(x, profile.d),
            concrete_stress=self.peak,
            concrete_force=concrete.force,
            concrete_depth=profile.d - concrete.moment / concrete.force,
            bar_force=bars.force if bars else 0.0,
            lever_arm=z,
        )
