"""Footings. Expected values are worked by hand from the clause named, or by summing the pressure over the plan."""

from math import pi, sqrt

import pytest
from pytest import approx
from support.generated import any_footing
from support.running import errors, failed, member, pinned, report, result

PAD = {
    "column": "300 x 500", "size": "2 x 3 m", "thickness": 600, "axial_load": 1200, "bearing_capacity": 200,
    "long_bars": "16 @ 120", "short_bars": "12 @ 120",
}  # fmt: skip
STUBBY = {
    "size": "1.6 x 2.4 m",
    "axial_load": 1900,
    "bearing_capacity": 500,
    "long_bars": "16 @ 80",
    "short_bars": "16 @ 250",
}


def footing(**fields):
    return result("Footing", **PAD | fields)


def beyond(cut, half, width, moment):
    """The force in kN beyond a cut, and its moment about the cut in kNm."""
    step, inertia = (half - cut) / 2000, width * (2 * half) ** 3 / 12
    strips = [
        (x, (1200 / 6 + moment * x / inertia) * width * step) for x in (cut + (n + 0.5) * step for n in range(2000))
    ]
    return sum(force for _, force in strips), sum(force * (x - cut) for x, force in strips)


def test_pressures_moments_and_shears_under_two_moments():
    checked = footing(moment_x=-150, moment_y=45)
    values, (long, short) = checked.values, checked.sections
    assert (values["q_kN_m2"], values["qu_kN_m2"]) == approx((880 / 6 + 100 / 3 + 30 / 2, 200 + 50 + 22.5), rel=1e-5)
    assert (long["d_mm"], short["d_mm"]) == (542, 528)
    assert (long["M_kNm"], short["M_kNm"]) == approx(
        (beyond(0.25, 1.5, 2, 150)[1], beyond(0.15, 1, 3, 45)[1]), rel=1e-5
    )
    assert (long["V_kN"], short["V_kN"]) == approx(
        (beyond(0.792, 1.5, 2, 150)[0], beyond(0.678, 1, 3, 45)[0]), rel=1e-5
    )


def test_punching_with_a_moment():
    a, b, d = 1035, 835, 535
    direct = (1200e3 - 0.2 * a * b) / (2 * (a + b) * d)
    inertia = 2 * (d * a**3 + a * d**3) / 12 + 2 * b * d * (a / 2) ** 2
    assert footing().values["tau_punch_MPa"] == approx(direct, rel=1e-5)
    added = (1 - 1 / (1 + 2 / 3 * sqrt(a / b))) * 150e6 * a / 2 / inertia
    assert footing(moment_x=150).values["tau_punch_MPa"] == approx(direct + added, rel=1e-5)


@pytest.mark.parametrize(
    ("fields", "factor"), [({}, 0.25), ({"column": "230 x 920"}, 0.75 * 0.25), ({"method": "wsm"}, 0.16)]
)
def test_punching_strength(fields, factor):
    assert footing(**fields).values["tau_punch_max_MPa"] == approx(factor * sqrt(20), rel=1e-5)


def test_a_round_column_is_its_inscribed_square():
    assert footing(column="500 dia").sections == footing(column=f"{500 / sqrt(2)} x {500 / sqrt(2)}").sections


def test_service_and_factored_loads():
    both = footing(service_load=900, self_weight="no").values
    assert (both["q_kN_m2"], both["qu_kN_m2"]) == (150, 200)
    assert footing(dead_load_factor=1.2, self_weight="60 kN").values["q_kN_m2"] == approx(1060 / 6, rel=1e-5)
    assert footing(method="wsm", self_weight="15%").values["q_kN_m2"] == 230


def test_bearing_is_limited_by_the_weaker_of_column_and_pad():
    def capacity(**fields):
        return next(check.capacity for check in footing(dowels="4-16", **fields).checks if check.id == "bearing")

    dowels = 0.67 * 415 * 256 * pi / 1e3  # 522 mm would anchor 313 N/mm².
    assert (capacity(), capacity(column_concrete="M60")) == approx((1350 + dowels, 2700 + dowels), rel=1e-5)


@pytest.mark.parametrize(
    ("fields", "checks"),
    [
        ({}, set()),
        ({"bearing_capacity": 146}, {"soil"}),
        ({"axial_load": 300, "moment_x": 100, "moment_y": 34}, {"contact"}),
        ({"axial_load": 300, "service_load": 290, "moment_x": 160}, {"factored-contact"}),
        ({"thickness": 800, "long_bars": "12 @ 110", "short_bars": "12 @ 110", "size": "1.6 x 4 m"}, {"flexure"}),
        ({"thickness": 440}, {"shear"}),
        (
            {
                "size": "2.5 x 2.5 m",
                "column": "350 x 350",
                "thickness": 400,
                "long_bars": "20 @ 120",
                "short_bars": "20 @ 120",
            },
            {"punching"},
        ),
        (
            {
                "size": "2.6 x 3.2 m",
                "column": "300 x 1200",
                "thickness": 480,
                "axial_load": 900,
                "short_bars": "10 @ 125",
            },
            set(),
        ),
        (
            {
                "size": "2.6 x 3.2 m",
                "column": "300 x 1200",
                "thickness": 520,
                "axial_load": 1190,
                "short_bars": "10 @ 120",
            },
            {"central-band"},
        ),
        ({"short_bars": "12 @ 160"}, {"minimum-steel"}),
        (STUBBY, {"anchorage"}),
        (STUBBY | {"bent_ends": "yes"}, set()),
        ({"long_bars": "6-25"}, {"greatest-spacing"}),
        ({"axial_load": 90, "thickness": 220, "long_bars": "16 @ 250", "bent_ends": "yes"}, {"bend"}),
        ({"cover": 40}, {"cover"}),
        ({"dowels": "4-12"}, {"dowel-area"}),
        ({"dowels": "20-25"}, {"most-dowels"}),
        ({"dowels": "3-20"}, {"dowel-count"}),
        ({"column": "230 x 400", "dowels": "4-16", "thickness": 850, "short_bars": "12 @ 100"}, {"bearing"}),
        ({"column": "230 x 400", "dowels": "4-25"}, set()),
        ({"column": "230 x 270", "dowels": "4-28"}, {"bearing"}),
        ({"axial_load": 15, "thickness": 140, "long_bars": "10 @ 150", "short_bars": "10 @ 150"}, {"edge-thickness"}),
    ],
)
def test_each_check_can_fail(fields, checks):
    assert failed(footing(**fields)) == checks


def test_every_load_case_is_met():
    cases = "| case | service load | service moment y |\n|-|-|-|\n| heavy | 1000 | |\n| light | 200 | 90 |\n"
    open_ = dict.fromkeys(("size", "thickness", "long_bars", "short_bars", "axial_load"))
    (both,) = report(member("Footing", **PAD | open_) + cases).members
    fields = pinned(open_, both)
    alone = [footing(**fields, service_load=1000), footing(**fields, service_load=200, service_moment_y=90)]
    assert both.values["B_mm"] == 2700 and [each.status for each in (both, *alone)] == ["pass"] * 3


@pytest.mark.parametrize("batch", range(4))
def test_designs_pass_their_own_check_are_the_thinnest_and_turn_through_a_right_angle(batch):
    for seed in range(500 + 12 * batch, 512 + 12 * batch):
        fields = any_footing(seed)
        designed = result("Footing", **fields)
        turned = {
            name: fields[name] and " x ".join(reversed(fields[name].removesuffix(" m").split(" x ")))
            for name in ("column", "size")
        }
        turned |= {"moment_x": fields["moment_y"], "moment_y": fields["moment_x"]}
        assert result("Footing", **fields | turned).utilisation == designed.utilisation, seed
        assert failed(designed) <= {"bearing"} or fields["size"] or fields["thickness"] or fields["long_bars"], seed
        if designed.provided:
            assert result("Footing", **pinned(fields, designed)).checks == designed.checks, seed
        if "thickness" in designed.provided:
            assert result("Footing", **fields | {"thickness": designed.values["D_mm"] - 25}).status == "fail", seed


@pytest.mark.parametrize(
    ("fields", "says"),
    [
        ({"axial_load": None}, "service load is missing"),
        ({"axial_load": 0}, "above zero"),
        ({"bearing_capacity": None}, "bearing capacity is missing"),
        ({"size": "0.4 x 0.4 m"}, "larger than the column"),
        ({"size": "2 x 3 x 0.5 m"}, "thickness"),
        ({"self_weight": 10}, "10% or 10 kN"),
        ({"column": 400}, "400 dia"),
    ],
)
def test_mistakes(fields, says):
    (error,) = errors(member("Footing", **PAD | fields))
    assert says in error.message


def test_only_the_bars_that_fit_are_counted():
    assert footing(long_bars="20 @ 270").sections[0]["Ast_mm2"] == approx(
        7 * 100 * pi, rel=1e-5
    )  # 1880/270 = 6.96 spaces.


def test_a_pad_heavier_than_its_allowance_is_flagged():
    """2 x 3 x 0.6 m weighs 90 kN, against the 80 added: 890/6 = 148.3."""
    heavy, light = (footing(concrete="M25", bearing_capacity=capacity).warnings for capacity in (147, 149))
    assert "148.3 kN/m²" in heavy[0] and not light


def test_the_plan_grows_to_anchor_the_bars_that_a_thin_pad_needs():
    fields = {
        "column": "400 x 400",
        "service_load": 1200,
        "bearing_capacity": 400,
        "thickness": 450,
        "concrete": "M30",
        "steel": "Fe500",
    }
    assert result("Footing", **fields).status == "pass"
