"""The design aids that `rcdoc table` prints, against the published cells."""

import csv
import io

import pytest
from pytest import approx
from support.running import published, published_column

from rcdoc.cli import main
from rcdoc.codes.is456 import shear
from rcdoc.concrete.aids import AIDS


@pytest.fixture
def aid(capsys):
    def rows(name, *options):
        assert main(["table", name, "--csv", *options]) == 0
        return list(csv.DictReader(io.StringIO(capsys.readouterr().out)))

    return rows


def cell(rows, column, **where):
    (row,) = (
        row
        for row in rows
        if all(row[key] == str(value) or row[key] == f"{value}".removesuffix(".0") for key, value in where.items())
    )
    return float(row[column])


def test_tables_k_l_and_m(aid):
    balanced, ratios = aid("wsm-balanced"), aid("wsm-steel-ratio")
    for name, heading in (("sp16_tableK_wsm_balanced_moment", "R"), ("sp16_tableL_wsm_balanced_pt", "pt_bal")):
        for row in published(name):
            for stress in (140, 230, 275):
                found = cell(balanced, heading, sigma_cbc=row["sigma_cbc"], sigma_st=stress)
                assert found == approx(float(row[f"sigma_st_{stress}"]), abs=0.01)
    for row in published("sp16_tableM_wsm_asc_over_ast2"):
        for ratio in ("0.05", "0.10", "0.15", "0.20"):
            found = cell(ratios, f"ratio_{ratio}", sigma_cbc=row["sigma_cbc"], sigma_st=row["sigma_st"])
            assert found == approx(float(row[f"dd_{ratio}"]), abs=0.011)


def test_tables_b_to_e(aid):
    """SP 16 works from unrounded strains, and the Code prints 0.46 for 0.456, which is 0.9% more."""
    limits = aid("lsm-limits")

    def agrees(heading, fck, fy, value):
        return cell(limits, heading, concrete=f"M{fck}", steel=f"Fe{fy}") == approx(float(value), rel=0.011)

    assert all(agrees("xu_max/d", 20, row["fy"], row["xu_max_over_d"]) for row in published("sp16_tableB_xu_max"))
    for row in published("sp16_tableC_limiting_factors"):
        assert agrees("Mu_lim/fck.bd2", 20, row["fy"], row["mu_lim_over_fck_b_d2"])
        assert agrees("pt_lim.fy/fck", 20, row["fy"], row["pt_lim_fy_over_fck"])
    for row in published("sp16_tableD_mu_lim_over_bd2"):
        assert all(agrees("Mu_lim/bd2", row["fck"], fy, row[f"fy_{fy}"]) for fy in (250, 415, 500) if row[f"fy_{fy}"])
    for row in published("sp16_tableE_pt_lim_partial"):
        assert cell(limits, "pt_lim", concrete=f"M{row['fck']}", steel=f"Fe{row['fy']}") == approx(
            float(row["pt_lim"]), abs=0.013
        )


@pytest.mark.parametrize("grade", [15, 20, 25, 30, 35, 40])
def test_shear_tables(aid, grade):
    rows = aid("shear", "--concrete", f"M{grade}")
    for method, strengths, limits in (("lsm", "19", "20"), ("wsm", "23", "24")):
        for row in published(f"is456_table{strengths}_tau_c_{method}"):
            assert cell(rows, f"tau_c_{method}", pt=row["pt"]) == float(row[f"M{grade}"])
        assert (
            float(rows[0][f"tau_c_max_{method}"])
            == published_column(f"is456_table{limits}_tau_c_max_{method}", "fck", "tau_c_max")[grade]
        )
    assert shear.concrete_strengths(60, False) == shear.concrete_strengths(40, False)


def test_aids_against_worked_examples(aid):
    # SP 16 example 2: M/bd² = 1.5 gives 0.475. Example 3: 3.371 at d'/d = 0.1 gives 1.117 and 0.418.
    assert cell(aid("lsm-singly", "--concrete", "M15"), "pt", **{"Mu/bd2": "1.500"}) == approx(0.475, rel=0.015)
    doubly = aid("lsm-doubly", "--concrete", "M15")
    for heading, expected in (("pt_0.10", 1.117), ("pc_0.10", 0.418)):
        low, high = (cell(doubly, heading, **{"Mu/bd2": factor}) for factor in ("3.300", "3.400"))
        assert low + 0.71 * (high - low) == approx(expected, rel=0.015)


def test_aids_against_hand_calculations(aid):
    for row in aid("wsm-singly"):
        mp = 280 / 21 * float(row["pt"]) / 100
        k = (mp**2 + 2 * mp) ** 0.5 - mp
        assert float(row["pt"]) / 100 * 230 * (1 - k / 3) == approx(float(row["M/bd2"]), abs=0.002)
    # pt = 0.439 + 100 (1.5 − 0.913)/(230 × 0.9), and pc = 2.65 times the second term (Table M).
    row = {"M/bd2": "1.500"}
    assert (cell(aid("wsm-doubly"), "pt_0.10", **row), cell(aid("wsm-doubly"), "pc_0.10", **row)) == approx(
        (0.723, 0.751), abs=0.002
    )
    # 0.87 × 415 × 100.5/150 N/mm, however strong the steel.
    assert cell(aid("stirrups", "--steel", "Fe500"), "dia_8", method="lsm", spacing=150) == approx(2.42, abs=0.001)
    assert cell(aid("development-length"), "tension_lsm", diameter=20) == 940


@pytest.mark.parametrize("name", AIDS)
def test_every_aid_prints_for_any_grades(name, capsys):
    assert main(["table", name, "--concrete", "M15,M80", "--steel", "Fe600", "--steel", "mild steel"]) == 0
    assert "M15       Fe250" in capsys.readouterr().out


def test_the_list_and_a_grade_with_no_table(capsys):
    assert main(["table"]) == 0
    assert len(capsys.readouterr().out.splitlines()) == len(AIDS)
    assert main(["table", "shear", "--concrete", "M10"]) == 2
