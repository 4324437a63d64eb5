"""The Code's tables, against the published cells."""

from pytest import approx
from support.running import published, published_column

from rcdoc.codes.is456 import anchorage, detailing, durability, materials, slabs, wsm_flexure


def test_table_a():
    for fy in (415, 500):
        rows = [row for row in published("sp16_tableA_steel_curve") if row["fy"] == str(fy)]
        for row, (strain, stress) in zip(rows, materials.steel_curve(0.87 * fy, True)[1:], strict=True):
            assert (strain, stress) == (approx(float(row["strain"]), abs=1e-5), approx(float(row["stress"]), abs=0.3))


def test_other_tables_of_the_code():
    assert published_column("is456_table21_wsm_concrete", "fck", "sigma_cbc") == wsm_flexure.BENDING_STRESS
    assert published_column("is456_bond_stress_wsm", "fck", "tau_bd_plain_tension") == anchorage.WORKING_BOND_STRESS
    assert published_column("is456_bond_stress_lsm", "fck", "tau_bd_plain_tension") | {15: 1.0} == anchorage.BOND_STRESS
    assert published_column("is456_table15_max_clear_bar_distance", "fy", "redist_0") == detailing.GREATEST_GAP
    assert (
        published_column("is456_table16A_cover_fire", "hours", "beam_simple")
        == durability.FIRE_COVER["simply supported beam"]
    )
    assert (
        published_column("is456_table16A_cover_fire", "hours", "beam_continuous")
        == durability.FIRE_COVER["continuous beam"]
    )
    assert published_column("is456_fig01_fire_min_dimensions", "hours", "beam_width") == durability.FIRE_BEAM_WIDTH
    assert [int(row["rc_min_fck"]) for row in published("is456_table05_durability")] == list(
        durability.LEAST_GRADE.values()
    )
    assert [int(row["nominal_cover_mm"]) for row in published("is456_table16_cover_durability")] == list(
        durability.EXPOSURE_COVER.values()
    )


def test_slab_tables():
    for row in published("is456_table27_two_way_simply_supported")[:8]:
        ratio = float(row["ly_over_lx"])
        assert [dict(slabs.coefficients(cells))[ratio] for cells in (slabs.TABLE_27_X, slabs.TABLE_27_Y)] == [
            float(row["ax"]),
            float(row["ay"]),
        ]
    assert published_column("is456_slab_shear_k", "overall_depth_mm", "k") == dict(slabs.DEPTH_FACTOR)
    assert (
        published_column("is456_table16A_cover_fire", "hours", "slab_simple")
        == durability.FIRE_COVER["simply supported slab"]
    )
    assert (
        published_column("is456_table16A_cover_fire", "hours", "slab_continuous")
        == durability.FIRE_COVER["continuous slab"]
    )
    assert (
        published_column("is456_fig01_fire_min_dimensions", "hours", "slab_thickness") == durability.FIRE_SLAB_THICKNESS
    )
