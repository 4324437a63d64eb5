"""Limit state capacities against concreteproperties, which meshes the section. Needs the `oracle` extra."""

import os
import random
from math import pi

import pytest
from support.running import result

if not os.environ.get("CI"):
    pytest.importorskip("concreteproperties")


def their_capacity(fck, fy, width, depth, flange, bars):
    """From Figs. 21 and 23 themselves, in kNm. Each bar is (area, x, height above the soffit)."""
    from concreteproperties import Concrete, ConcreteSection, SteelBar, add_bar
    from concreteproperties import stress_strain_profile as profiles
    from numpy import interp
    from sectionproperties.pre.library import rectangular_section

    peak, design = 0.67 * fck / 1.5, fy / 1.15
    block = profiles.EurocodeParabolicUltimate(peak, 0.002, 0.0035, 2, n_points=20)
    # The same straight lines between its points, without building an interpolator for each of 200,000 stresses.
    block.get_stress = lambda strain: interp(strain, block.strains, block.stresses)
    concrete = Concrete("concrete", 0, profiles.ConcreteLinear(25_000), "grey", block, 0)
    corners = [(1, 0)] if fy == 250 else [(0.8, 0), (0.85, 1e-4), (0.9, 3e-4), (0.95, 7e-4), (0.975, 1e-3), (1, 2e-3)]
    half = [*((share * design / 2e5 + inelastic, share * design) for share, inelastic in corners), (1.0, design)]
    strains, stresses = zip(*[(-e, -f) for e, f in reversed(half)], (0, 0), *half, strict=True)
    steel = SteelBar("steel", 0, profiles.SteelProfile(list(strains), list(stresses), design, 2e5, 1.0), "black")
    shape = rectangular_section(depth, width, concrete)
    if flange:
        shape = shape | rectangular_section(flange[1], flange[0], concrete).shift_section(
            (width - flange[0]) / 2, depth - flange[1]
        )
    for area, x, y in bars:
        shape = add_bar(shape, area, steel, x, y, n=8)
    return ConcreteSection(shape).ultimate_bending_capacity().m_x / 1e6


def test_capacities_agree():
    chance, differences = random.Random(5), {"rectangular": [], "flanged": [], "top bars left out": []}
    while sum(map(len, differences.values())) < 60:
        fck, fy = chance.choice([20, 25, 30, 40]), chance.choice([250, 415, 500])
        width, depth = chance.choice([250, 300, 400]), chance.randrange(400, 801, 50)
        flange = chance.choice([None, (chance.choice([600, 900]), chance.choice([70, 100, 130]))])
        size, layers, top = chance.choice([16, 20, 25]), chance.choice([1, 2]), chance.choice([None, 16, 25])
        rows = [(size, 30 + size / 2 + 2 * size * layer, 4) for layer in range(layers)] + (
            [(top, depth - 30 - top / 2, 2)] if top else []
        )
        ours = result(
            concrete=f"M{fck}", steel=f"Fe{fy}", size=f"{width} x {depth}", cover=30, bars=" / ".join([f"4-{size}"] * layers),
            compression_bars=top and f"2-{top}", flange_width=flange and flange[0], flange_thickness=flange and flange[1],
        ).values  # fmt: skip
        if ours["state"] != "over-reinforced":
            bars = [
                (pi * phi**2 / 4, 45 + (width - 90) * n / (count - 1), y)
                for phi, y, count in rows
                for n in range(count)
            ]
            theirs = their_capacity(fck, fy, width, depth, flange, bars)
            idle = top and ours["x_mm"] < 30 + top / 2
            differences["top bars left out" if idle else "flanged" if flange else "rectangular"].append(
                ours["M_cap_kNm"] / theirs - 1
            )
    for shape, found in differences.items():
        print(f"{shape}: {len(found)} sections, from {min(found):+.2%} to {max(found):+.2%}")
        assert max(found) < 0.005 and min(found) > (-0.05 if shape == "top bars left out" else -0.005)
