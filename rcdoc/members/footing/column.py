"""Where the column meets the pad: punching, bearing and dowels (31.6, 34.4)."""

from dataclasses import dataclass

from rcdoc.calc import Sheet, Value
from rcdoc.calc.formula import least, product, total
from rcdoc.calc.units import KN, MM, MPA
from rcdoc.codes.is456 import anchorage
from rcdoc.codes.is456 import footings as code
from rcdoc.codes.is456.shear import nominal_stress
from rcdoc.concrete import permissible
from rcdoc.concrete.materials import Materials
from rcdoc.members.footing.soil import Pair, Pressures


@dataclass(frozen=True, slots=True)
class Seat:
    """The loaded area, and what crosses it."""

    sides: Pair
    """Of the column, or of the square inscribed in it."""
    extent: Pair
    area: Value
    f_ck: Value


@dataclass(frozen=True, slots=True)
class Dowels:
    area: Value
    phi: Value
    room: Value
    tau_bd: Value


def check_punching(sheet: Sheet, materials: Materials, seat: Seat, pad: Pair, d: Value, pressures: Pressures) -> None:
    sheet.part("Punching shear")
    a = [
        sheet.derive(
            "31.6.1", "Side of the perimeter, at half the depth from the column", f"a_{n + 1}", total([side, d]), MM
        )
        for n, side in enumerate(seat.sides)
    ]
    within = [n for n in (0, 1) if a[n] < pad[n]]
    if not within:
        sheet.note("31.6.1", "The perimeter lies outside the pad, so there is no punching.")
        return
    if len(within) == 2:
        b_0 = sheet.derive("31.6.1", "Perimeter", "b_0", product.of(2, total(a)), MM)
        V = sheet.step(code.punching_force, pressures.P, pressures.mean, *a)
        stresses: list[float] = [nominal_stress.of(V, b_0, d)]
        for n, M in enumerate(pressures.moments):
            if M:
                gamma_v = sheet.step(code.shear_share, a[n], a[1 - n], symbol=f"gamma_v{'yx'[n]}")
                J = sheet.step(code.polar_moment, a[n], a[1 - n], d, symbol=f"J_{'yx'[n]}")
                stresses.append(sheet.step(code.moment_shear, gamma_v, M, a[n], J, symbol=f"tau_m{'yx'[n]}"))
    else:
        (n,) = within
        sheet.note("31.6.1", "Two sides of the perimeter lie outside the pad, and the other two carry the shear.")
        V = sheet.step(
            code.strip_shear, pressures.peak, pad[1 - n], code.projection.of(pad[n], a[n]), clause="31.6.2.1"
        )
        stresses = [nominal_stress.of(V, pad[1 - n], d)]
    tau = sheet.derive("31.6.2", "Punching stress", "tau_p", total(stresses), MPA)
    k_s = sheet.step(code.shape_factor, *sorted(seat.sides))
    limit = sheet.step(code.punching_strength, k_s, code.PUNCHING[materials.basis.method], materials.f_ck)
    sheet.check("punching", "31.6.3.1", "Punching shear", tau, limit, "Thicken the footing.", rated=True)
    sheet.report(tau_punch_MPa=tau, tau_punch_max_MPa=limit)


def check_bearing(
    sheet: Sheet, materials: Materials, seat: Seat, pad: Pair, D: Value, dowels: Dowels, P: Value
) -> None:
    sheet.part("Bearing under the column")
    share, (c_1, c_2) = code.BEARING[materials.basis.method], seat.extent
    k_b = sheet.step(code.bearing_gain, pad[0], c_1, pad[1], c_2, D, max(c_1, c_2, key=float))
    weaker = least(product.of(product.of(share, materials.f_ck), k_b), product.of(share, seat.f_ck))
    f_b = sheet.derive("34.4", "Bearing stress allowed: the lesser of the pad's and the column's", "f_b", weaker, MPA)
    P_b = sheet.derive("34.4.1", "Load that the concrete can bear", "P_b", product.of(f_b, seat.area), KN)
    wsm = materials.working_stress
    stress = permissible.compression_steel_stress(sheet, materials) if wsm else product.of(0.67, materials.f_y)
    bond = product.of(anchorage.COMPRESSION_BOND, dowels.tau_bd)
    anchored = least(stress, code.anchored_stress.of(bond, dowels.room, dowels.phi))
    f_d = sheet.derive("34.4.2", "Stress in the dowels, held to what the depth can anchor", "f_d", anchored, MPA)
    P_bd = sheet.derive("34.4.1", "With the dowels", "P_bd", total([P_b, product.of(f_d, dowels.area)]), KN)
    remedy = "Add dowels, thicken the footing to anchor them, or enlarge the column."
    sheet.check("bearing", "34.4.1", "Bearing, under the axial load", P, P_bd, remedy, rated=True)
