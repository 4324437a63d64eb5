"""The forces on a section at collapse, for a given neutral axis."""

from dataclasses import dataclass
from functools import cached_property

from rcdoc.calc import Sheet, Text, Value, amount, phrase, table
from rcdoc.calc.formula import difference, product, total
from rcdoc.calc.units import KN, KNM, MM, MPA
from rcdoc.codes.is456 import lsm_flexure as code
from rcdoc.codes.is456.lookup import Point, read
from rcdoc.codes.is456.materials import PEAK_STRAIN, concrete_stress, parabolic_stress, steel_curve
from rcdoc.concrete.bending.profile import Face, Profile
from rcdoc.concrete.materials import Materials, read_between


@dataclass(frozen=True, slots=True)
class Resultant:
    """A force, and its moment about the centroid of the tension steel."""

    force: float
    moment: float


@dataclass(frozen=True)
class Forces:
    materials: Materials
    block: code.Block

    @cached_property
    def f_s(self) -> float:
        f_y = self.materials.f_y
        return f_y if self.block.steel == 1 else product.of(self.block.steel, f_y)

    @cached_property
    def peak(self) -> float:
        return code.peak_stress.of(self.block.peak, self.materials.f_ck)

    @cached_property
    def curve(self) -> list[Point]:
        return steel_curve(self.f_s, self.materials.basis.steel.deformed)

    def concrete(self, sheet: Sheet, profile: Profile, x: float) -> Resultant:
        """The stress block, as terms to print."""
        k, f_ck, flange, d = self.block.mean, self.materials.f_ck, profile.flange, profile.d
        in_web = flange is not None and x > flange.D_f
        b = flange.b_f if flange and not in_web else profile.b
        force, moment = code.block_force.of(k, f_ck, b, x), code.block_moment.of(k, f_ck, b, x, d)
        if flange is None or not in_web:
            return Resultant(force, moment)
        y_f = sheet.step(code.flange_depth, x, flange.D_f)
        outstands = code.flange_force.of(self.block.flange, f_ck, flange.b_f, b, y_f)
        return Resultant(total([force, outstands]), total([moment, code.flange_moment.of(outstands, d, y_f)]))

    def net_stress(self, strain: float) -> float:
        """Of a bar, less the concrete that it displaces. Compression is positive."""
        stress = read(self.curve, abs(strain))
        return stress - concrete_stress(self.peak, strain) if strain > 0 else -stress

    def bar_force(self, face: Face | None, x: float) -> float:
        levels = face.levels if face else ()
        return sum(level.area * self.net_stress(code.compression_strain(x, level.depth)) for level in levels)

    def compression_stresses(self, sheet: Sheet, x: Value, d_prime: Value) -> tuple[Value, Value]:
        """The stresses of the compression steel, and of the concrete beside it."""
        strain = sheet.step(code.compression_strain, x, d_prime)
        figure = "Fig. 23A" if self.materials.basis.steel.deformed else "Fig. 23B"
        f_sc = read_between(sheet, figure, "Stress on the steel's curve", "f_sc", MPA, self.curve, strain)
        if strain < PEAK_STRAIN:
            return f_sc, sheet.step(parabolic_stress, self.peak, strain)
        return f_sc, sheet.derive("Fig. 21", parabolic_stress.title, "f_cc", self.peak, MPA)

    def compression_bars(self, sheet: Sheet, profile: Profile, x: Value) -> tuple[Resultant, float]:
        """Their resultant, and the stress of the outer layer."""
        face = profile.compression
        assert face is not None
        if len(face.levels) > 1 or x <= face.depth:
            outer = code.compression_strain(x, face.levels[0].depth)
            return self.layers(sheet, profile, face, x, "Compression", "C_s"), read(self.curve, outer)
        f_sc, f_cc = self.compression_stresses(sheet, x, face.depth)
        C_s = sheet.step(code.compression_steel_force, f_sc, f_cc, face.area)
        return Resultant(C_s, product.of(C_s, difference.of(profile.d, face.depth))), f_sc

    def layers(self, sheet: Sheet, profile: Profile, face: Face, x: Value, name: str, symbol: str) -> Resultant:
        """Tabulate each layer of a face, with the face's own sense as positive."""
        sign = -1 if face is profile.tension else 1
        rows: list[list[Text]] = []
        force = moment = 0.0
        for number, level in enumerate(face.levels, start=1):
            strain = code.compression_strain(x, level.depth)
            stress, arm = sign * self.net_stress(strain), sign * (profile.d - level.depth)
            own = stress * level.area
            force, moment = force + own, moment + own * arm
            numbers = (level.depth, level.area, sign * strain, stress, own / KN.scale, arm, own * arm / KNM.scale)
            rows.append([str(number), *map(amount, numbers)])
        sums = Value(force, symbol, KN), Value(moment, f"M_{symbol}", KNM)
        header = ["Layer", "Depth|mm", "Area|mm²", "Strain", "Stress|N/mm²", "Force|kN", "Lever arm|mm", "Moment|kNm"]
        net = ", less that of the concrete displaced" if sign > 0 else ""
        stresses = phrase("Strain varies from 0.0035 at the face to zero at {}; stress is from Fig. 23{}; ", x, net)
        arms = phrase("lever arms are from {}. The columns sum to {} and {}.", Value(profile.d, "d", MM), *sums)
        title = f"{name} bars. ", stresses, arms
        sheet.tabulate("38.1", title, table(header, rows), sums)
        return Resultant(*sums)
