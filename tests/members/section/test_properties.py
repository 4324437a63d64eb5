"""What must hold for every Section, over seeded samples."""

import random
from itertools import pairwise
from math import pi
from statistics import mean

import pytest
from pytest import approx
from support.generated import any_section, ordinary_section
from support.running import pinned, result


@pytest.mark.parametrize("batch", range(4))
def test_what_is_designed_passes_its_own_check(batch):
    for seed in range(1000 + 30 * batch, 1030 + 30 * batch):
        fields = any_section(seed)
        designed = result(**fields)
        if designed.provided:
            checked = result(**pinned(fields, designed))
            assert (checked.status, checked.utilisation, checked.provided) == (
                designed.status,
                designed.utilisation,
                {},
            ), seed
            assert checked.checks == designed.checks, seed


def test_ordinary_sections_pass_with_little_waste():
    chance, excess = random.Random(1), []
    for _ in range(200):
        designed = result(**ordinary_section(chance))
        assert designed.status == "pass"
        excess.append(designed.values["Ast_mm2"] / max(designed.values["Ast_req_mm2"], designed.values["Ast_min_mm2"]))
        layers = [
            [tuple(map(int, group.split("-"))) for group in layer.split(" + ")]
            for layer in designed.provided["bars"].split(" / ")
        ]
        sizes = sorted({[10, 12, 16, 20, 25, 32].index(size) for layer in layers for _, size in layer})
        assert len(layers) <= 2 and sizes[-1] - sizes[0] <= 1
        assert all(sum(count % 2 for count, _ in layer) <= 1 for layer in layers)
    print(f"steel provided over steel needed: mean {mean(excess):.3f}, greatest {max(excess):.3f}")
    assert min(excess) >= 1 and mean(excess) < 1.10


def test_heavy_moments_turn_to_compression_steel():
    chance = random.Random(2)
    for _ in range(30):
        designed = result(**ordinary_section(chance, (1.45, 1.7)))
        assert designed.status == "pass" and designed.values["Asc_mm2"] >= designed.values["Asc_req_mm2"] > 0


def test_forces_balance():
    chance = random.Random(3)
    for _ in range(60):
        width, depth, top = chance.choice([230, 300, 400]), chance.randrange(400, 800, 25), chance.randrange(40, 70)
        tension, compression = chance.randrange(1200, 2500), chance.randrange(200, 900)
        fields = {
            "width": width,
            "effective_depth": depth,
            "compression_cover": top,
            "bars": f"{tension} mm2",
            "compression_bars": f"{compression} mm2",
        }
        elastic = result(**fields, method="wsm", moment=50).values
        x, f_c = elastic["x_mm"], elastic["fc_MPa"]
        assert f_c * width * x / 2 + 19 * compression * f_c * (x - top) / x == approx(
            elastic["fst_MPa"] * tension, rel=1e-4
        )
        plastic = result(**fields).values
        if plastic["state"] == "under-reinforced":
            share = min(1.75 * (1 - top / plastic["x_mm"]), 1)
            net = plastic["fsc_MPa"] - 0.446 * 20 * (2 * share - share**2)
            assert 0.36 * 20 * width * plastic["x_mm"] + net * compression == approx(0.87 * 415 * tension, rel=1e-4)


@pytest.mark.parametrize("method", ["lsm", "wsm", "ultimate"])
@pytest.mark.parametrize("thickness", [80, 120, 160])
def test_capacity_is_continuous_where_the_neutral_axis_leaves_the_flange(method, thickness):
    leaving = {
        "lsm": 0.36 * 20 * 1000 * thickness / (0.87 * 415),
        "ultimate": 0.54 * 20 * 1000 * thickness / 415,
        "wsm": 1000 * thickness**2 / 2 / (280 / 21 * (600 - thickness)),
    }[method]
    fields = {
        "method": method,
        "width": 300,
        "effective_depth": 600,
        "flange_width": 1000,
        "flange_thickness": thickness,
    }
    inside, outside = (result(**fields, bars=f"{leaving * share:.4f} mm2").values for share in (0.9999, 1.0001))
    assert inside["x_mm"] < thickness < outside["x_mm"]
    # Annex G's own lever arms differ there: 0.414 Df in G-1.1 (b), and 0.4 Df for the outstands.
    assert 1 <= outside["M_cap_kNm"] / inside["M_cap_kNm"] < (1.001 if method == "wsm" else 1.005)


def test_more_depth_never_weakens_a_section():
    chance = random.Random(4)
    for _ in range(30):
        fields = {
            "method": chance.choice(["lsm", "wsm"]),
            "width": 300,
            "bars": chance.choice(["3-16", "4-25", "4-20 / 4-20", "3-25 / 2-20"]),
            "compression_bars": chance.choice([None, "2-16", "4-25"]),
        } | chance.choice([{}, {"flange_width": 900, "flange_thickness": 100}])
        capacities = [result(**fields, depth=depth).values["M_cap_kNm"] for depth in range(300, 800, 35)]
        assert all(shallow < deep for shallow, deep in pairwise(capacities)), fields


def test_more_action_never_lowers_its_ratio():
    for method in ("lsm", "wsm"):
        fields = {"method": method, "size": "300 x 500", "bars": "3-20", "stirrups": "8 @ 150"}
        for action, check in (("moment", "flexure"), ("shear", "shear")):
            checks = (result(**fields, **{action: amount}).checks for amount in range(0, 400, 20))
            ratios = [next(made.ratio for made in each if made.id == check) for each in checks]
            assert ratios == sorted(set(ratios))


def test_chosen_spacing_is_rounded_down():
    for shear in range(120, 330, 15):
        values = result(size="300 x 500", bars="4-20", shear=shear).values
        assert values["sv_mm"] % (25 if values["sv_mm"] > 100 else 5) == 0 and values["sv_mm"] <= values["sv_req_mm"]
        assert values["Ast_mm2"] == approx(400 * pi, rel=1e-5)
