"""Bending by working stress."""

from dataclasses import dataclass

from rcdoc.calc import Sheet, Text, Value, amount, phrase, table
from rcdoc.calc.formula import difference, least, product, quotient, total
from rcdoc.calc.units import KN, KNM, MM, MM2, MPA, NONE
from rcdoc.codes.is456 import wsm_flexure as code
from rcdoc.codes.is456.detailing import steel_from_percentage
from rcdoc.concrete import permissible
from rcdoc.concrete.bending.cracked import Cracked, analyse_cracked
from rcdoc.concrete.bending.method import (
    Resistance,
    Stresses,
    check_moment,
    classify,
    in_flange,
    needs_compression_steel,
)
from rcdoc.concrete.bending.profile import Face, Limit, Need, Profile
from rcdoc.concrete.materials import Materials, steel_modulus


def working_stress(sheet: Sheet, materials: Materials) -> "WorkingStress":
    E_s = steel_modulus(sheet)
    concrete = permissible.concrete_stress(sheet, materials)
    steel = permissible.steel_stress(sheet, materials)
    m = permissible.modular_ratio(sheet, materials, concrete)
    sigma_cbc, sigma_st = (permissible.raised(sheet, materials, stress) for stress in (concrete, steel))
    k = sheet.step(code.balanced_k, m, sigma_cbc, sigma_st)
    j = sheet.step(code.balanced_j, k)
    R = sheet.step(code.balanced_r, sigma_cbc, k, j)
    p_t = sheet.step(code.balanced_percentage, k, sigma_cbc, sigma_st)
    sheet.report(m=m, sigma_cbc_MPa=sigma_cbc, sigma_st_MPa=sigma_st, k=k, j=j, R_MPa=R, pt_lim=p_t)
    return WorkingStress(materials, sigma_cbc, sigma_st, steel, m, k, j, R, p_t, E_s)


@dataclass(frozen=True, slots=True)
class WorkingStress:
    materials: Materials
    sigma_cbc: Value
    sigma_st: Value
    ordinary_sigma_st: Value
    """Without the rise for wind or earthquake."""
    m: Value
    k: Value
    j: Value
    R: Value
    p_t: Value
    E_s: Value

    @property
    def steel_stress(self) -> float:
        return self.sigma_st

    def depth_required(self, sheet: Sheet, b: Value, M: Value) -> Value:
        return sheet.step(code.depth_required, M, self.R, b)

    def limit(self, sheet: Sheet, profile: Profile) -> Limit:
        flange, d = profile.flange, profile.d
        x = sheet.derive("B-1.3", "Balanced neutral axis", "x_bal", product.of(self.k, d), MM)
        if flange and not in_flange(sheet, "B-1.3", x, profile):
            zone = (flange.b_f, profile.b, x, flange.D_f)
            Q = sheet.step(code.flanged_first_moment, *zone, clause="B-1.3")
            I_c = sheet.step(code.flanged_inertia, *zone, clause="B-1.3")
            M = sheet.step(code.flanged_balanced_moment, self.sigma_cbc, x, I_c, Q, d)
            return Limit(x, M, sheet.step(code.flanged_balanced_steel, self.sigma_cbc, Q, x, self.sigma_st))
        b = flange.b_f if flange else profile.b
        M = sheet.step(code.balanced_moment, self.R, b, d)
        return Limit(
            x, M, sheet.derive("B-1.3", "Balanced steel", "A_st_bal", steel_from_percentage.of(self.p_t, b, d), MM2)
        )

    def required(self, sheet: Sheet, profile: Profile, limit: Limit, M: Value) -> Need | None:
        if not needs_compression_steel(sheet, "B-1.3", M, limit, profile):
            return Need(sheet.step(code.steel_required, M, self.sigma_st, self.j, profile.d))
        face = profile.compression
        if face is None or face.depth >= limit.x:
            return None
        A_st2 = sheet.step(code.excess_steel, M, limit.M, self.sigma_st, profile.d, face.depth)
        A_st = sheet.derive("SP 16, 6.1.3", "Tension steel required", "A_st_req", total([limit.A_st, A_st2]), MM2)
        if code.compression_steel_stress(self.m, self.sigma_cbc, limit.x, face.depth) > self._sigma_sc(Sheet()):
            ratio = sheet.step(code.capped_steel_ratio, self.sigma_st, self._sigma_sc(sheet), self.m)
        else:
            ratio = sheet.step(code.steel_ratio, self.sigma_st, self.sigma_cbc, self.m, face.depth, limit.x)
        return Need(
            A_st, sheet.derive("SP 16, 6.1.3", "Compression steel required", "A_sc_req", product.of(ratio, A_st2), MM2)
        )

    def compression_wanted(self, profile: Profile, limit: Limit) -> float:
        return 0.0  # An over-reinforced section is allowed.

    def _sigma_sc(self, sheet: Sheet) -> Value:
        return permissible.raised(sheet, self.materials, permissible.compression_steel_stress(sheet, self.materials))

    def resist(self, sheet: Sheet, profile: Profile, limit: Limit, M: Value | None) -> Resistance:
        cracked = analyse_cracked(sheet, profile, self.m)
        state = classify(sheet, "B-1.3", cracked.x, limit.x, strict=False)
        M_c = sheet.derive("B-1.3", code.concrete_moment.title, "M_c", cracked.moment_by_concrete(self.sigma_cbc), KNM)
        M_s = sheet.derive("B-1.3", code.steel_moment.title, "M_s", cracked.moment_by_steel(self.sigma_st), KNM)
        moments = {"the concrete": M_c, "the steel": M_s}
        outer = self._outer_depth(sheet, profile.tension, "d_o", "tension") if len(profile.tension.levels) > 1 else None
        if outer:
            excess = code.layer_stress.of(product.of(code.OUTER_LAYER_EXCESS, M_s), profile.d, outer, cracked.x)
            title = phrase("Moment by the outer layer, which may work 10% above $sigma_st$")
            moments["the outer layer of steel"] = sheet.derive("B-2.2.1", title, "M_o", excess, KNM)
        pressed = None
        if face := cracked.profile.compression:
            assert cracked.I_cr is not None
            pressed = self._outer_depth(sheet, face, "d_o_prime", "compression"), self._sigma_sc(sheet)
            arm = product.of(product.of(1.5, self.m), difference.of(cracked.x, pressed[0]))
            moment = code.elastic_moment.of(pressed[1], cracked.I_cr, arm)
            moments["the compression steel"] = sheet.derive(
                "Table 22", "Moment by the compression steel", "M_sc", moment, KNM
            )
        weakest = min(moments, key=moments.__getitem__)
        M_R = sheet.derive("B-1.3", f"Moment of resistance: {weakest} governs", "M_R", least(*moments.values()), KNM)
        sheet.report(M_concrete_kNm=M_c, M_steel_kNm=M_s, governs=weakest.removeprefix("the "))
        if M is not None:
            check_moment(sheet, "B-1.3", M, M_R, weakest in ("the concrete", "the compression steel"))
        stresses = self._stresses(sheet, cracked, M_R if M is None else M, M is not None, outer, pressed)
        finding = phrase(
            "and {} governs: {} by the concrete and {} by the steel", weakest, amount(M_c, KNM), amount(M_s, KNM)
        )
        return Resistance(cracked.x, M_R, state, finding, stresses)

    @staticmethod
    def _outer_depth(sheet: Sheet, face: Face, symbol: str, name: str) -> Value:
        if len(face.levels) == 1:
            return face.depth
        return sheet.state("", f"Depth to the outer layer of {name} bars", symbol, face.levels[0].depth, MM)

    def _stresses(
        self,
        sheet: Sheet,
        cracked: Cracked,
        M: Value,
        applied: bool,
        outer: Value | None,
        pressed: tuple[Value, Value] | None,
    ) -> Stresses:
        """Stresses under M. They are checked only under an applied moment: at M_R they cannot fail."""
        profile, x = cracked.profile, cracked.x
        f_c, f_st = cracked.stresses(sheet, M)
        limits = [
            ("concrete-stress", "Table 21", "Stress in the concrete", f_c, self.sigma_cbc),
            ("steel-stress", "Table 22", "Stress in the tension steel", f_st, self.sigma_st),
        ]
        if outer:
            f_outer = sheet.step(
                code.layer_stress, f_st, outer, profile.d, x, symbol="f_st_o", title="Stress in the outer layer"
            )
            allowed = sheet.derive(
                "B-2.2.1", "Permitted there", "sigma_st_o", product.of(code.OUTER_LAYER_EXCESS, self.sigma_st), MPA
            )
            limits.append(("outer-layer-stress", "B-2.2.1", "Stress in the outer layer", f_outer, allowed))
        bar_force = 0.0
        if pressed and (face := profile.compression):
            f_sc = sheet.step(code.compression_steel_stress, self.m, f_c, x, pressed[0])
            limits.append(("compression-steel-stress", "Table 22", "Stress in the compression steel", f_sc, pressed[1]))
            sheet.report(fsc_MPa=f_sc)
            net = code.net_compression_force.of(self.m, face.area, f_c, x, face.depth)
            bar_force = sheet.derive("Table 22", "Force in it, less the concrete displaced", "C_s", net, KN)
        for id, clause, title, stress, permitted in limits if applied else ():
            sheet.check(id, clause, title, stress, permitted, "Deepen the section, or add steel.", rated=True)
        if outer or (profile.compression and len(profile.compression.levels) > 1):
            self._tabulate_layers(sheet, cracked, f_c, f_st)
        T = sheet.step(code.tension, f_st, profile.A_st)
        strain = sheet.derive("B-1.3", "Strain in the tension steel", "epsilon_st", quotient.of(f_st, self.E_s), NONE)
        pressing = sheet.step(code.concrete_strain, strain, x, profile.d)
        sheet.report(fc_MPa=f_c, fst_MPa=f_st)
        bar_moment = bar_force * (profile.d - profile.compression.depth) if profile.compression else 0.0
        return Stresses(
            x=x,
            parabolic=False,
            concrete_strain=pressing,
            steel_strain=strain,
            concrete_stress=f_c,
            concrete_force=T - bar_force,
            concrete_depth=profile.d - (M - bar_moment) / (T - bar_force) if T else x / 3,
            bar_force=bar_force,
            lever_arm=cracked.z,
            steel_stress=f_st,
        )

    def _tabulate_layers(self, sheet: Sheet, cracked: Cracked, f_c: Value, f_st: Value) -> None:
        profile, x = cracked.profile, cracked.x
        rows: list[list[Text]] = []
        for name, face in (("Compression", profile.compression), ("Tension", profile.tension)):
            for number, level in enumerate(face.levels if face else (), start=1):
                elastic = code.layer_stress(f_st, level.depth, profile.d, x)
                stress, sign = elastic, 1
                if name == "Compression":
                    stress, sign = code.compression_steel_stress(self.m, f_c, x, level.depth), -1
                force = stress * level.area / KN.scale
                numbers = (level.depth, level.area, sign * elastic / self.E_s, stress, force, sign * (level.depth - x))
                rows.append([f"{name} {number}", *map(amount, numbers)])
        header = ["Layer", "Depth|mm", "Area|mm²", "Strain", "Stress|N/mm²", "Force|kN", "Lever arm|mm"]
        title = "Each layer, in proportion to its lever arm from the neutral axis."
        if profile.compression:
            title += " Compression bars carry 1.5 times their elastic stress (Table 22)."
        sheet.tabulate("B-1.3", title, table(header, rows))
