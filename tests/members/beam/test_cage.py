"""A beam's through and extra bars. Expected lengths are worked by hand from IS 456, as each test shows."""

from types import SimpleNamespace

import pytest
from support.beams import beam
from support.running import errors, failed, member, pinned

SIMPLE = {"size": "250 x 500", "effective_depth": 450, "cover": 25, "span": 6, "factored_load": 36}
TWO_SPANS = {"size": "250 x 500", "cover": 25, "span": "5, 5", "dead_load": 20, "support_width": 230}


def bars(checked, face=None, role=""):
    return [SimpleNamespace(**bar) for bar in checked.bars if face in (None, bar.get("face")) and role in bar["role"]]


def cut(stopping, stirrups, **fields):
    extra = f"2-20 stopping {stopping}"
    return beam(
        **SIMPLE | {"concrete": "M25"} | fields, through_bottom_bars="2-20", extra_bottom_bars=extra, stirrups=stirrups
    )


def test_a_bar_goes_on_for_a_depth_past_the_point_where_it_is_needed():
    # The 2-20 resist 0.87 × 415 × 628 × (450 − 0.42 × 101) = 92.4 kNm, reached 1034 from each end; less d = 450 leaves 584.
    assert not failed(cut(550, "8 @ 100"))
    assert failed(cut(650, "8 @ 100")) == {"strength-along"}
    (extra,) = bars(cut(550, "8 @ 100"), "bottom", "extra")
    assert (extra.from_mm, extra.to_mm, extra.length_mm, extra.count) == (550, 5450, 4900, 2)


def test_bars_in_the_middle_of_a_span_are_given_by_their_length():
    # 2-20 resist 92 kNm of the 120 under the load, so the others are needed for only 460 each way: 910 with d.
    fields = SIMPLE | {"span": 4, "factored_load": "120 kN at 2 m", "self_weight": "no", "stirrups": "8 @ 100"}
    fields |= {"through_bottom_bars": "2-20", "concrete": "M25"}
    assert not failed(beam(**fields, extra_bottom_bars="2-20 for 1900"))
    assert "strength-along" in failed(beam(**fields, extra_bottom_bars="2-20 for 1700"))


@pytest.mark.parametrize(
    ("stopping", "stirrups", "holds"),
    [
        # V = 88.2 kN at 550. With 2-20, Vc = 57.3 kN, and 2L-8 give 16333 / s kN.
        (550, "8 @ 200", True),  # (a): 2/3 × 139.0 = 92.7.
        (550, "8 @ 250", False),  # 2/3 × 122.6 = 81.8; and M = 54 kNm is over half of 92.4, so (c) is closed.
        (350, "8 @ 225", True),  # (c): V = 95.4 ≤ 3/4 × 129.9 = 97.4, with M = 35.6 kNm.
        (350, "8 @ 250", False),
    ],
)
def test_bars_stop_in_tension_only_with_shear_to_spare(stopping, stirrups, holds):
    assert failed(cut(stopping, stirrups)) == (set() if holds else {"cut-off-shear"})


def test_excess_stirrups_let_bars_stop_under_a_high_shear():
    # V = 180 kN against 57 + 163 with 8 @ 100: above three quarters. The excess of (b) takes 39 kN, leaving 181.
    fields = {
        "span": 3,
        "factored_load": ["180 kN at 0.8 m", "180 kN at 2.2 m"],
        "self_weight": "no",
        "support_width": 300,
    }
    assert "cut-off-shear" not in failed(cut(50, "8 @ 100", **fields))
    assert "cut-off-shear" in failed(cut(50, "8 @ 110", **fields))


def test_a_third_of_the_top_steel_passes_the_point_of_inflection():
    # Two equal spans hog for a quarter of each, and 26.2.3.4 adds d = 450. The 2-12 are 26% of the steel.
    fields = {"size": "230 x 500", "effective_depth": 450, "span": "6, 6", "dead_load": 12, "through_top_bars": "2-12"}
    chosen = beam(**fields, extra_top_bars="2-20 at support 2")
    assert [(bar.from_mm, bar.to_mm) for bar in bars(chosen, "top", "extra")] == [(6000 - 1950, 6000 + 1950)]
    assert failed(beam(**fields, extra_top_bars="2-20 for 1900 at support 2")) == {"steel-past-inflection"}


def test_a_third_of_the_bottom_steel_enters_a_simple_support():
    fields = SIMPLE | {
        "width": 230,
        "size": None,
        "depth": 500,
        "factored_load": 10,
        "through_bottom_bars": "2-12",
        "stirrups": "8 @ 100",
    }
    assert failed(beam(**fields, extra_bottom_bars="2-20 stopping 300")) == {"steel-into-support"}
    assert not failed(beam(**fields, extra_bottom_bars="2-20 stopping 0"))


def test_bars_from_two_supports_must_fit_past_each_other():
    # Six bars in 230 − 66 leave (164 − 96) / 5 = 14 mm.
    fields = {"size": "230 x 500", "cover": 25, "span": "4, 2, 4", "dead_load": 15, "through_top_bars": "2-12"}
    crossing = beam(**fields, extra_top_bars="2-20 for 1500 at support 2; 2-16 for 1500 at support 3")
    assert failed(crossing) == {"least-gap-tension"}
    alike = beam(**fields, extra_top_bars="2-16 for 1500")
    assert not failed(alike)
    assert [(bar.count, bar.from_mm, bar.to_mm) for bar in bars(alike, "top", "extra")] == [(2, 2500, 7500)]


FIXED = {
    "size": "300 x 450",
    "cover": 40,
    "concrete": "M25",
    "steel": "Fe500",
    "support": "cantilever",
    "clear_span": 2,
}


def test_a_leg_that_does_not_fit_the_beam_needs_a_column():
    # Ld = 777 for 16 mm. In a 300 support, 260 is straight, and the bend loses 6 × 16: a leg of 613, cut as 620.
    fields = FIXED | {"support_width": 300, "dead_load": 19, "bars": "3-16"}
    column, wall, unsaid = (beam(**fields, supported_on=on) for on in ("column", "wall", None))
    (top,) = bars(column, "top")
    assert (top.from_mm, top.length_mm) == (-110, pytest.approx(2220 + 620 + 360 - 2 * 2.93 * 16, abs=1))
    assert (failed(column), column.warnings) == (set(), ())
    assert failed(wall) == {"fixed-end-anchorage"}
    assert unsaid.bars == column.bars and "supported on" in unsaid.warnings[0]


def test_with_no_support_width_the_least_is_stated():
    # Ld/3 = 324 for 20 mm; a leg of 300 − 88 = 212 adds 212 − 120; and the cover is 40: 272, in tens.
    fields = {
        "size": "300 x 300",
        "cover": 40,
        "concrete": "M25",
        "steel": "Fe500",
        "span": 3,
        "dead_load": 5,
        "bars": "3-20",
        "compression_bars": "3-20",
    }
    assert beam(**fields).values["support_width_min_mm"] == 280
    assert not failed(beam(**fields, support_width=280))
    assert failed(beam(**fields, support_width=260)) == {"end-anchorage"}


def test_a_simple_end_gets_top_steel_for_partial_fixity():
    # W l / 24 = 54 kNm wants about 350 mm² at d = 450, and the hangers have 226.
    checked = beam(**SIMPLE, concrete="M25", support_width=300)
    at_end = [bar for bar in bars(checked, "top") if bar.from_mm < 0]
    assert sum(bar.count * 0.7854 * bar.diameter_mm**2 for bar in at_end) > 350
    assert not any("22.5.2" in line for line in checked.not_checked)
    bare = beam(**SIMPLE, concrete="M25", support_width=300, through_top_bars="2-12", extra_top_bars="none")
    assert any("22.5.2" in line for line in bare.not_checked)


@pytest.mark.parametrize(("note", "count"), [("", 4), (" (beam B7)", 4), (" (column C3)", 0)])
def test_a_carried_beam_is_hung_by_stirrups(note, count):
    # 1.5 × 60 kN over 0.87 × 415 × 100.5 is 2.5, and they go in pairs.
    checked = beam(size="300 x 600", span=5, dead_load=[5, f"60 kN at 2 m{note}"])
    assert sum(bar.count for bar in bars(checked, role="hang")) == count


@pytest.mark.parametrize("spans", ["6, 6, 6", "14", "5, 7, 7, 7, 5"])
def test_bars_are_lapped_within_the_length_that_is_sold(spans):
    checked = beam(size="450 x 1100", span=spans, dead_load=15, support_width=300)
    assert checked.status == "pass" and max(bar.length_mm for bar in bars(checked)) <= 12000
    for face in ("top", "bottom"):
        through = bars(checked, face, "through")
        for bar in (bar for bar in through if bar.to_mm < max(each.to_mm for each in through)):
            # Ld is 47 diameters for Fe415 in M20.
            assert any(
                bar.from_mm < each.from_mm <= bar.to_mm - 47 * bar.diameter_mm and each.to_mm > bar.to_mm
                for each in through
            )


def test_given_bottom_bars_are_the_total_and_are_not_cut():
    checked = beam(**TWO_SPANS, bottom_bars="3-16", top_bars="4-16")
    assert [(bar.count, bar.from_mm, bar.to_mm) for bar in bars(checked, "bottom")] == [(3, -90, 10090)]
    assert sum(bar.count for bar in bars(checked, "top") if bar.from_mm < 5000 < bar.to_mm) == 4


def test_sections_with_no_bars_in_common_are_lapped():
    fields = TWO_SPANS | {"bars": "2-20 on span 1; 3-16 on span 2; 4-16 at support 2"}
    checked = beam(**fields)
    first, second = bars(checked, "bottom")
    assert checked.status == "pass" and first.to_mm - second.from_mm >= 47 * 20
    assert beam(**pinned(fields, checked) | {"bars": fields["bars"]}).bars == checked.bars


def test_with_no_envelope_given_lengths_must_still_develop_the_bars():
    # Ld is 940 for 20 mm, and the 2-12 resist 36 kNm of the 100.
    fields = {
        "size": "230 x 500",
        "span": 6,
        "moment": 40,
        "hogging_moment": 100,
        "shear": 80,
        "through_top_bars": "2-12",
    }
    assert "strength-along" in failed(beam(**fields, extra_top_bars="2-20 for 500"))
    long = beam(**fields, extra_top_bars="2-20 for 1500")
    assert not failed(long) and "no envelope" in long.warnings[0]


def test_a_beam_with_no_span_is_given_for_a_metre():
    checked = beam(size="300 x 500", moment=90, shear=80, bars="3-20", stirrups="8 @ 200")
    assert checked.quantities["per"] == "metre of length" and checked.quantities["concrete_m3"] == pytest.approx(0.15)
    assert [(bar.count, bar.diameter_mm) for bar in bars(checked)] == [(3, 20), (2, 12), (5, 8)]


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"extra_top_bars": "2-16"}, "added to through bars"),
        ({"through_top_bars": "400 mm2"}, "not an area"),
        ({"through_top_bars": "2-12", "extra_top_bars": "2-16 for 1.2"}, "'1.2 m'"),
        ({"through_top_bars": "2-12", "extra_top_bars": "2-16 stopping 300"}, "run 'for'"),
        ({"through_top_bars": "2-12", "extra_top_bars": "2-16 at support 5"}, "cannot be at support 5"),
        ({"through_top_bars": "2-12", "extra_top_bars": "2-16 for 900, 900 at support 1"}, "one length"),
        ({"through_top_bars": "2-12", "extra_top_bars": "2-16 in layer 3"}, "layer empty"),
        ({"through_top_bars": "2-12", "extra_top_bars": "2-16", "top_bars": "4-16"}, "the total given is 4-16"),
        ({"through_bottom_bars": "2-12", "extra_bottom_bars": "1-12 stopping 3000"}, "no length"),
        ({"through_bottom_bars": "2-12 on span 1"}, "span 2 too"),
    ],
)
def test_a_cage_that_cannot_be_meant_is_refused(fields, words):
    assert words in errors(member("Beam", **TWO_SPANS, **fields))[0].message
