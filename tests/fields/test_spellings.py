"""Values as engineers type them, in the kinds other than a Section, and notes that change their meaning."""

import pytest
from pytest import approx
from support.running import errors, failed, member, report, result

BASES = {
    "Section": {"size": "1000 x 150", "moment": 12, "Ast": 500},
    "Beam": {"size": "300 x 500", "span": 5, "dead_load": 10},
    "Slab": {"thickness": 150, "span": 3, "live_load": 3, "main_bars": "10 @ 150"},
    "Column": {"size": "300 x 450", "length": 3, "axial_load": 900, "moment_x": "30, -20", "ties": "8 @ 200"},
    "Footing": {"column": "400 x 400", "service_load": 600, "bearing_capacity": 150, "size": "2.2 x 2.2 m"},
}
G = 9.80665
FORMS = {
    ("Section", "moment"): ["12 kNm/m", "12 KN-M/M", "12 kN m per m", f"{12 / G} T-m"],
    ("Section", "Ast"): ["500 mm2/m", "5 cm²/m", "500 sq mm"],
    ("Beam", "dead_load"): [
        "10 kN per m",
        "10 KN/Mtr",
        f"{1e4 / G} kg/m",
        "10 (excluding self weight)",
        "0.25 m * 2 m * 20 kN/cum",
        "0.5 m2 * 20 kN/cu m",
    ],
    ("Beam", "span"): ["5 Mtr", "5,000 mm", "5000", "500 cm", "5 (effective)", f"{5000 / 304.8} ft"],
    ("Slab", "live_load"): ["3 KN/m2", "3 kN/m²", "3 kN/sq m", "3 kN/sqm", "3 kPa", f"{3e3 / G} kg/m2", "3 (service)"],
    ("Slab", "main_bars"): ["T10 @ 150 c/c", "10 mm dia. – 150 c/c", "Y10-150", "10#@150", "10mm tor @ 15 cm"],
    ("Column", "axial_load"): ["900 KN", f"{900 / G} Tonne", f"{900 / G} MT", "600 (service)", "0.9 MN"],
    ("Column", "moment_x"): ["30, -20 kNm", "−30, 20", "30, -20 (double curvature)"],
    ("Column", "ties"): ["2L-8 @ 200", "8φ lateral ties @ 200 c/c"],
    ("Footing", "bearing_capacity"): ["150 kPa", f"{15 / G} kg/cm2", f"{150 / G} T/sq m", "150 (net)"],
    ("Footing", "size"): ["(2200*2200)mm", "2200 X2200", "220 cm*220cm"],
}
NAMES = {
    "dead_load": "DL",
    "live_load": "imposed load",
    "bearing_capacity": "SBC",
    "axial_load": "Pu",
    "ties": "links",
    "moment": "Mu",
}


def ratios(checked):
    return [check.ratio for check in checked.checks]


@pytest.mark.parametrize(("kind", "name", "form"), [(*key, form) for key, forms in FORMS.items() for form in forms])
def test_equivalent_forms_give_equal_results(kind, name, form):
    assert ratios(result(kind, **BASES[kind] | {name: form})) == approx(ratios(result(kind, **BASES[kind])), rel=1e-5)


@pytest.mark.parametrize("kind", BASES)
def test_short_names(kind):
    assert result(kind, **{NAMES.get(name, name): value for name, value in BASES[kind].items()}) == result(
        kind, **BASES[kind]
    )


@pytest.mark.parametrize(
    "fields",
    [{"span (in feet)": 5000 / 304.8}, {"span, ft": 5000 / 304.8}, {"span in cm": 500}, {"span (cm) (effective)": 500},
     {"span": 5, "dead_load": None, "DL (T/Rmt)": 10 / G}, {"span": 5, "dead_load": "13.75 (with S.W.)"}],
)  # fmt: skip
def test_units_and_words_beside_a_name(fields):
    assert ratios(result("Beam", **BASES["Beam"] | {"span": None} | fields)) == approx(
        ratios(result("Beam", **BASES["Beam"])), rel=1e-5
    )


def test_a_note_that_is_borne_out_is_only_a_note():
    assert result("Slab", **BASES["Slab"] | {"span": "1.2 (cantilever)", "support": "cantilever"}).status == "pass"
    assert "support: cantilever" in report(member("Slab", "S1: cantilever", **BASES["Slab"])).warnings[0]


def test_an_area_in_a_metre_stands_for_a_mesh_no_heavier():
    checked = result("Slab", **BASES["Slab"] | {"main_bars": "5.2 cm2/m"})
    assert 519 < checked.values["Ast_mm2"] <= 520 and "give the real mesh" in checked.warnings[0]


def test_only_a_factored_load_as_such_holds_the_self_weight():
    slab = BASES["Slab"] | {"live_load": None}
    assert result("Slab", **slab, factored_load=4).values["w_kN_m"] == 4
    assert result("Slab", **slab | {"live_load": "4 (factored)"}).values["w_kN_m"] == 4 + 1.5 * 3.75
    assert result("Slab", **slab, dead_load="4 (factored, including self weight)").values["w_kN_m"] == 4
    assert "W_kN" not in result("Footing", **BASES["Footing"] | {"service_load": "600 (incl. self weight)"}).values


@pytest.mark.parametrize(
    ("kind", "fields", "says"),
    [
        ("Section", {"size": "300 x 450", "moment": "12 kNm/m"}, "metre's width"),
        ("Column", {"moment_x": "12 kNm/m"}, "metre's width"),
        ("Column", {"effective_length": 0.65}, "factor"),
        ("Column", {"Mz": 30}, "needs an axis"),
        ("Column", {"axial_load": "90 (T)"}, "unit is in brackets"),
        ("Column", {"axial_load": "90 (in tonnes)"}, "unit is in brackets"),
        ("Column", {"axial_load": None, "Pu (kips)": 90}, "looks like a unit"),
        ("Column", {"moment_x": "120/80"}, "parted by a comma"),
        ("Column", {"moment_x": "60 -40"}, "subtraction"),
        ("Column", {"effective_length": "3.6 x 2.4"}, "parted by a comma"),
        ("Column", {"size": "300 dia x 3 x 2"}, "diameter"),
        ("Slab", {"cover": "50 (effective)"}, "does not take"),
        ("Slab", {"live_load": "2026-04-12"}, "date"),
        ("Footing", {"bearing_capacity": "450 (ultimate)"}, "contradicts"),
    ],
)
def test_what_would_be_misread_is_refused(kind, fields, says):
    (error,) = errors(member(kind, **BASES[kind] | fields))
    assert says in error.message


@pytest.mark.parametrize(
    ("kind", "fields", "says"),
    [
        ("Column", {"axial_load": "900 (uplift)"}, "Tie"),
        ("Column", {"moment_x": "30, -20 (single curvature)"}, "alike in sign"),
        ("Column", {"length": "3 (cantilever)"}, "ends"),
        ("Column", {"ends": "fixed-fixed (sway)"}, "fixed-sway"),
        ("Column", {"moment_x": "60 (minor axis)"}, "second size"),
        ("Column", {"size": "450 x 230 (D x b)"}, "turn it round"),
        ("Slab", {"span": "1.2 (cantilever)"}, "support: cantilever"),
        ("Slab", {"span": "3 x 4 (one way)", "main_bars": None}, "spanning"),
        ("Beam", {"dead_load": "3.75 (self weight)"}, "self weight: no"),
        ("Footing", {"thickness": "450 (tapered to 150)"}, "one thickness"),
        ("Footing", {"long_bars": "12 @ 150 (both ways)"}, "short bars"),
    ],
)
def test_a_note_that_the_design_would_not_match_fails_the_member(kind, fields, says):
    checked = result(kind, **BASES[kind] | fields)
    assert "wording" in failed(checked) and says in checked.warnings[0]


@pytest.mark.parametrize(
    ("kind", "fields"),
    [
        ("Beam", {"span": 50}),
        ("Slab", {"live_load": 300}),
        ("Column", {"effective_length": 2}),
        ("Footing", {"bearing_capacity": 5000}),
    ],
)
def test_what_is_legal_but_unlikely_draws_a_warning_at_its_line(kind, fields):
    text = member(kind, **BASES[kind] | fields)
    (warning,) = report(text).warnings
    assert next(iter(fields)).replace("_", " ") in text.splitlines()[int(warning.split(".md:")[1].split(":")[0]) - 1]
