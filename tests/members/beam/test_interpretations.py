"""Self weight, flanges, Table 15, points of inflection and stirrups' legs. Values are derived in place."""

import pytest
from pytest import approx
from support.beams import beam
from support.running import failed, result

WEIGHT = 1.5 * 0.3 * 0.75 * 25


@pytest.mark.parametrize(
    ("loads", "added"),
    [
        (["150 kN at 4.5 m"], True),
        (["150 kN at 4.5 m", "20 kN/m from 0 to 1 m"], True),
        (["150 kN at 4.5 m", "20 kN/m"], False),
        (["20 kN/m from 0 to 9 m"], False),
        (["180 kN total"], False),
    ],
)
def test_only_a_load_along_the_whole_span_holds_the_self_weight(loads, added):
    fields = {"size": "300 x 750", "span": 9, "factored_load": loads}
    checked, bare = beam(**fields), beam(**fields, self_weight="no")
    assert checked.values["M_kNm"] - bare.values["M_kNm"] == approx(WEIGHT * 9**2 / 8 if added else 0, abs=0.5)
    assert not checked.warnings


def test_an_unloaded_span_still_has_its_weight():
    fields = {"size": "300 x 750", "spans": "6, 6", "factored_load": "30 on span 1"}
    assert beam(**fields).values["M_hog_kNm"] == approx(30 * 36 / 16 + WEIGHT * 36 / 8, rel=1e-4)


def test_a_load_too_light_to_hold_the_self_weight_draws_a_warning():
    checked = beam(size="300 x 750", span=9, factored_load=[2, "150 kN at 4.5 m"])
    assert "less than the self weight" in checked.warnings[0]


@pytest.mark.parametrize(
    ("fields", "width"),
    [
        ({}, 6000 / 6 + 300 + 600),
        ({"shape": "L"}, 6000 / 12 + 300 + 300),
        ({"shape": "isolated T"}, 6000 / (2 + 4) + 300),
        ({"shape": "isolated L"}, 3000 / (2 + 4) + 300),
        ({"support": "fixed"}, 0.7 * 6000 / 6 + 300 + 600),
        ({"dead_load": None, "moment": 100}, 1900),
    ],
)
def test_a_given_flange_is_held_to_the_code(fields, width):
    checked = beam(
        **{"size": "300 x 600", "span": 6, "flange_width": 3000, "flange_thickness": 100, "dead_load": 20} | fields
    )
    assert checked.values["bf_mm"] == approx(width) and "23.1.2" in checked.warnings[0]


def test_a_flange_within_the_code_or_with_no_span_is_used_as_given():
    fields = {"size": "300 x 600", "flange_width": 1200, "flange_thickness": 100, "moment": 100}
    within, spanless = beam(**fields, span=6), beam(**fields)
    assert within.values["bf_mm"] == spanless.values["bf_mm"] == 1200 and not within.warnings
    assert any("23.1.2" in line for line in spanless.not_checked)


WIDE_GAP = {
    "steel": "Fe500",
    "concrete": "M25",
    "size": "300 x 450",
    "cover": 25,
    "span": 4,
    "dead_load": 10,
    "live_load": 5,
}
"""Two 20 mm bars leave 194 mm, against the 150 of Table 15."""


@pytest.mark.parametrize(
    ("limit", "faults"), [(None, {"greatest-gap"}), (0.3, set()), (0.4, {"greatest-gap"}), (0.05, {"crack-width"})]
)
def test_a_crack_width_within_the_codes_limit_stands_for_table_15(limit, faults):
    assert failed(beam(**WIDE_GAP, bars="2-20", crack_width=limit)) == faults


def test_and_so_lighter_bars_may_be_chosen():
    fields = WIDE_GAP | {"size": "600 x 250", "span": 2, "dead_load": 3, "bar_sizes": "16"}
    by_table, by_width = beam(**fields), beam(**fields, crack_width=0.3)
    assert by_width.status == "pass" and by_width.values["Ast_mm2"] < by_table.values["Ast_mm2"]


FIXED = {"concrete": "M25", "steel": "Fe500", "size": "230 x 300", "span": 3, "support": "fixed"} | {
    "top_bars": "2-16 + 1-12",
    "bottom_bars": "2-16",
    "self_weight": "no",
}


@pytest.mark.parametrize(
    ("load", "actions"),
    [
        (56, {"moment": 21, "hogging_moment": 42, "shear": 84}),
        ("100 kN at 1.5 m", {"moment": 37.5, "hogging_moment": 37.5, "shear": 50}),
    ],
)
def test_given_actions_allow_the_anchorage_that_their_load_does(load, actions):
    """The fixed-end actions of an even load and of a central one."""
    loaded, given = (
        next(check.capacity for check in beam(**FIXED, **fields).checks if check.id == "inflection-anchorage")
        for fields in ({"factored_load": load}, actions)
    )
    assert given == approx(loaded, rel=1e-4)


@pytest.mark.parametrize("kind", ["Section", "Beam"])
@pytest.mark.parametrize(
    ("size", "stirrups", "warns"),
    [
        ("900 x 450", "2L-10 @ 150", True),
        ("900 x 450", "4L-10 @ 150", False),
        ("450 x 450", "8 @ 150", False),
        ("900 x 450", None, False),
    ],
)
def test_legs_far_apart_draw_a_warning(kind, size, stirrups, warns):
    checked = result(kind, size=size, moment=120, shear=150, stirrups=stirrups)
    assert ["legs" in warning for warning in checked.warnings] == ([True] if warns else [])
