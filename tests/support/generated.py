"""Seeded members, ordinary and not."""

import random

from support.running import member


def ordinary_section(chance, load=(0.25, 0.95)):
    """A section whose moment is a share of its balanced one, which is estimated here from textbook factors."""
    method = chance.choice(["lsm", "wsm"])
    fck, fy = chance.choice([20, 25, 30]), chance.choice([415, 500])
    width, depth = chance.choice([230, 250, 300, 350, 400]), chance.randrange(350, 751, 50)
    factor = 0.133 * fck if method == "lsm" else 0.039 * fck
    moment = chance.uniform(*load) * factor * width * (depth - 55) ** 2 / 1e6
    return {
        "method": method,
        "concrete": f"M{fck}",
        "steel": f"Fe{fy}",
        "size": f"{width} x {depth}",
        "moment": round(moment, 2),
    }


def any_section(seed):
    chance = random.Random(seed)

    def sometimes(share, *choices):
        return chance.choice(choices) if chance.random() < share else None

    fields = ordinary_section(chance, (0.05, 1.8))
    width, depth = map(int, fields["size"].split(" x "))
    moment, ultimate = fields["moment"], fields["method"] == "lsm" and chance.random() < 0.15
    fields |= {
        "steel": sometimes(0.3, "Fe250", "medium tensile", "Fe550D") or fields["steel"],
        "concrete": sometimes(0.15, "M15", "M45", "M70") or fields["concrete"],
        "cover": sometimes(0.5, 15, 25, 30, 40),
        "exposure": sometimes(0.2, "moderate", "severe"),
        "fire": sometimes(0.1, 1, 2, 3),
        "moment": moment * chance.choice([1, 1, 1, -1]),
        "bars": sometimes(0.45, "2-12", "3-20", "2-25 + 1-20", "3-25 / 3-25", "3-16 / 2-12", "900 mm2", "9-32"),
        "compression_bars": sometimes(0.2, "2-12", "3-20", "2-16 / 2-16", "400 mm2"),
        "effective_depth": sometimes(0.15, depth - 45, depth - 70),
    }
    if chance.random() < 0.3:
        fields |= {
            "flange_width": width + chance.choice([150, 600, 2200]),
            "flange_thickness": chance.choice([60, 100, 150]),
        }
        fields["moment"] *= chance.choice([1, 2])
    if ultimate:
        fields["method"] = "ultimate"
    elif chance.random() < 0.5:
        fields["shear"] = round(
            chance.uniform(-2.5, 2.5) * width * depth / 1e3 / (1 if fields["method"] == "lsm" else 1.6), 1
        )
        fields["torsion"] = sometimes(0.3, round(chance.uniform(0.1, 0.6) * width**2 * depth / 1e6, 1))
        fields["stirrups"] = sometimes(0.3, "8", "2L-8 @ 150", "4L-10 @ 200")
    if fields["method"] == "wsm":
        fields |= {"wind_or_earthquake": sometimes(0.15, "yes"), "modular_ratio": sometimes(0.1, 18)}
    elif chance.random() < 0.3:
        fields["service_moment"] = round(fields.pop("moment") / 1.5, 2)
    if chance.random() < 0.15:
        fields |= {"size": None, "width": width}
    elif chance.random() < 0.1 and not fields["compression_bars"]:
        fields |= {"moment": None, "service_moment": None}
    return fields


def any_beam(seed):
    chance = random.Random(seed)

    def sometimes(share, *choices):
        return chance.choice(choices) if chance.random() < share else None

    count, method = chance.choice([1, 1, 1, 2, 3, 4]), chance.choice(["lsm", "lsm", "wsm"])
    support = chance.choice(["simple", "simple", "fixed", "propped", *["cantilever"] * (count == 1)])
    lengths = [
        chance.choice([1.5, 2.5]) if support == "cantilever" else chance.choice([4, 4.5, 5, 6.2]) for _ in range(count)
    ]
    shapes = [
        "30 kN at 1.2 m",
        "8 kN/m from 0.5 to 1.4 m",
        "40 kN total",
        *["9 triangular", "9 trapezoidal over 1.5 m"] * (support != "cantilever"),
    ]
    fields = {
        "method": method,
        "concrete": chance.choice(["M20", "M30"]),
        "steel": chance.choice(["Fe415", "Fe500", "Fe500", "Fe250"]),
        "width": chance.choice([230, 300, 450]),
        "depth": sometimes(0.75, 350, 450, 600, 800),
        "support": support,
        chance.choice(["span", "span", "clear_span"]): ", ".join(map(str, lengths)),
        "support_width": chance.choice([230, 450]),
        "right_overhang": sometimes(0.25 * (support in ("simple", "propped")), 1, 2),
        "left_overhang": sometimes(0.2 * (support == "simple"), 1.5),
        "stirrups": sometimes(0.25, "10", "2L-8 @ 200", "8 @ 100 for 1 m at ends"),
        "bars": sometimes(0.2, "3-20", "900 mm2"),
        "torsion": sometimes(0.12, 8),
    }
    if chance.random() < 0.25:
        fields |= {"shape": chance.choice(["T", "L"]), "flange_thickness": 120, "beam_spacing": 3}
    if chance.random() < 0.15:
        return fields | {
            "hogging_moment": 70,
            "moment": None if support == "cantilever" else 55,
            "shear": sometimes(0.8, 80),
        }
    load = chance.choice(shapes) + (f" on span {chance.randint(1, count)}" if count > 1 else "")
    return fields | {
        "dead_load": [chance.randint(4, 20), sometimes(0.4, load)],
        "live_load": [sometimes(0.8, 5, 12), sometimes(0.25, load)],
        "redistribution": sometimes(0.3 * (count > 1), "10%", "15%"),
        "deflection": sometimes(0.2, "calculate"),
        "crack_width": sometimes(0.2 * (fields["bars"] != "900 mm2"), 0.3),
    }


EDGES = [
    "none",
    "one short",
    "one long",
    "two adjacent",
    "two short",
    "two long",
    "two short and one long",
    "two long and one short",
    "all",
]


def any_slab(seed):
    """Its kind, and its fields."""
    chance = random.Random(seed)
    fields = {
        "method": chance.choice(["lsm", "lsm", "wsm"]),
        "steel": chance.choice(["Fe415", "Fe500", "Fe250"]),
        "live_load": chance.choice([2, 4, 10]),
        "finishes": chance.choice([None, 1.5]),
        "thickness": chance.choice([None, None, 110, 160, 220]),
        "fire": chance.choice([None, None, None, 2]),
    }
    span, width = chance.choice(["span", "clear_span"]), {"support_width": 230}
    shapes = [
        {
            span: f"{chance.choice([3, 4.2])} x {chance.choice([3.5, 5.1, 6])}",
            "discontinuous_edges": chance.choice(EDGES),
            **width,
        },
        {span: "4 x 5", "corners": "free", "short_bars": chance.choice([None, "10", "8 @ 200"]), **width},
        {
            span: chance.choice(["3", "8 x 3", "3, 3.5", "3, 3.2, 3"]),
            "main_bars": chance.choice([None, "10 @ 150"]),
            **width,
        },
        {"span": "3, 3, 3, 3", **chance.choice([{"analysis": "coefficients"}, {"redistribution": 15}])},
        {span: 1.5, "support": chance.choice(["cantilever", "fixed", "propped"]), **width},
        {
            "riser": 160,
            "tread": 270,
            "going": 2.43,
            **chance.choice([width, {"landing": "0, 1.2"}, {"landing": 2.4, "landings_span": "across"}]),
        },
    ]
    fields |= shapes[seed % len(shapes)]
    return "Stair" if "riser" in fields else "Slab", fields


def any_column(seed):
    chance = random.Random(seed)
    shapes = [{"size": "300 x 500"}, {"size": "450 x 230"}, {"size": "500 x 500"}, {}, {"width": 230}]
    rings = [{"diameter": 450}, {"diameter": 500, "helix": 8}, {"helix": "yes"}, {"diameter": 350, "bars": "7-20"}]
    steel = [
        {},
        {},
        {},
        {"bars": "4-25 + 6-20"},
        {"arrangement": "two faces"},
        {"bars": "3000 mm2"},
        {"bars_per_face": "2 x 4"},
    ]
    wsm = chance.random() < 0.25
    return (chance.choice(rings) if seed % 4 == 0 else chance.choice(shapes) | chance.choice(steel)) | {
        "method": "wsm" if wsm else None,
        "concrete": chance.choice(["M20", "M25", "M40"]),
        "steel": chance.choice(["Fe415", "Fe500", "Fe250"]),
        "length": chance.choice([0.6, 3, 3, 4.5, 7]),
        "ends": chance.choice([None, None, "fixed-fixed", "fixed-sway", "cantilever, fixed-pinned"]),
        chance.choice(["axial_load", "service_load"]): chance.choice([0, 300, 900, 1500, 2600]),
        "moment_x": chance.choice([None, None, 40, "120, -60", "-15, -30"]),
        "moment_y": chance.choice([None, None, 25, "0, 50"]),
        "wind_or_earthquake": chance.choice([None, "yes"]) if wsm else None,
    }


def any_footing(seed):
    chance = random.Random(seed)
    return {
        "method": chance.choice([None, None, "wsm"]),
        "steel": chance.choice(["Fe415", "Fe500", "Fe250"]),
        "column": chance.choice(["400 x 400", "230 x 600", "500 x 300", "450 dia"]),
        chance.choice(["axial_load", "service_load"]): chance.choice([60, 400, 1100, 2500]),
        "moment_x": chance.choice([None, 15, -80]),
        "moment_y": chance.choice([None, None, 30]),
        "bearing_capacity": chance.choice([100, 200, 450]),
        "size": chance.choice([None, None, None, "2 x 3 m", "0.9 x 2 m"]),
        "thickness": chance.choice([None, None, 450, 1100]),
        "long_bars": chance.choice([None, None, "12", "14-16"]),
        "self_weight": chance.choice([None, "no", "90 kN"]),
        "bent_ends": chance.choice([None, "yes"]),
    }


def any_tie(seed):
    chance = random.Random(seed)
    return {
        "method": chance.choice([None, "wsm"]),
        "steel": chance.choice(["Fe415", "Fe250"]),
        "size": chance.choice([None, "200 x 300"]),
        "service_tension": chance.choice([40, 150, 600]),
        "bars": chance.choice([None, None, "4-25", "900 mm2"]),
    }


def any_worded_member(seed):
    """Its kind, and fields that place its loads by their landmarks, or give it walls, a projection or risers."""
    chance = random.Random(seed)
    span, support = chance.choice(["span", "clear_span"]), chance.choice(["simple", "fixed", "propped"])
    sloping = ["0 to 18", "18 to 0", "6 to 18", "18 to 6 from 0.3 to 1.1 m", "0 at right end to 9 at centre"]
    between = ["30 at centre", "30 at 1 m", "30 at 1 m from right end", "8 over middle 1 m", "8 over right half"]
    outward = ["20 at tip", "20 at 0.3 m from tip", "8 from 0.5 m to tip", "9 at support to 0 at tip"]
    beam = {"size": "300 x 500", "support_width": 450, "deflection": chance.choice([None, "calculate"])}
    shapes = [
        (
            "Beam",
            beam
            | {
                span: 5,
                "support": support,
                "dead_load": chance.sample(between, 2),
                "live_load": chance.choice(sloping),
            },
        ),
        (
            "Beam",
            beam | {span: "4, 5", "wall": "230 x 3 m", "live_load": f"{chance.choice(sloping + between)} on span 1"},
        ),
        (
            "Beam",
            beam
            | {span: 5, "left_overhang": 1.5, "parapet": "115 x 1 m at 18 kN/m3", "live_load": chance.choice(outward)},
        ),
        (
            "Beam",
            beam
            | {
                chance.choice(["projection", "clear_projection"]): 1.8,
                "dead_load": [chance.choice(outward), chance.choice(sloping)],
            },
        ),
        (
            "Slab",
            {chance.choice(["projection", "clear_projection"]): 1.2, "parapet": "115 x 1 m", "live_load": "4 to 2"},
        ),
        (
            "Slab",
            {
                span: "3, 3.5",
                "support_width": 230,
                "wall": "115 x 3 m at 1 m on span 2",
                "partitions": 1,
                "live_load": 2,
            },
        ),
        ("Stair", {"riser": 160, "tread": 270, chance.choice(["risers", "treads"]): 10, "live_load": 3}),
        ("Column", {"size": "230 x 450", "length": chance.choice(["4, 2.7 m", "3, 4.5 m"]), "axial_load": 700}),
    ]
    kind, fields = shapes[seed % len(shapes)]
    return kind, fields | {"method": chance.choice(["lsm", "lsm", "wsm"])}


def corrected_members():
    """Members that take the rarer paths: mixed wind cases, held flanges, and bars anchored for less than their full stress."""
    windy = {"method": "wsm", "wind": "yes", "steel": "Fe250"}
    bending = "| case | moment | shear | torsion |\n|-|-|-|-|\n| DL+LL | 30 | 40 | 2 |\n| DL+WL | 55 | 70 | |\n| DL-WL | -60 | 75 | 4 |\n\n"
    axial = "| case | axial load | moment x |\n|-|-|-|\n| gravity | 400 | |\n| wind | 600 | 20 |\n\n"
    pad = {"column": "300 x 1200", "size": "2.4 x 1.4 m", "bearing_capacity": 250}
    stub = {"support": "cantilever", "span": 0.4, "live_load": 2}
    return "".join(
        [
            member("Section", "RARE1", size="300 x 550", **windy) + bending,
            member("Beam", "RARE2", size="300 x 550", span=5, support="propped", **windy) + bending,
            member("Column", "RARE3", size="300 x 400", length=3, **windy) + axial,
            member("Footing", "RARE4", **pad, **windy) + axial,
            member("Column", "RARE5", size="230 x 300", length=3.5, bars="4-16", method="wsm"),
            member("Beam", "RARE6", size="300 x 600", span=5, flange_width=3000, flange_thickness=100, dead_load=30),
            member("Beam", "RARE7", size="230 x 250", bars="2-20", steel="Fe500", **stub),
            member("Slab", "RARE8", thickness=130, main_bars="16 @ 200", **stub),
        ]
    )


def generated_members(batches, size=25):
    """(name, Markdown) for files of generated members."""
    yield "corrected", corrected_members()
    for batch in range(batches):
        seeds = range(batch * size, (batch + 1) * size)
        yield f"sections-{batch}", "".join(member("Section", f"G{seed}", **any_section(seed)) for seed in seeds)
        beams = seeds[: 1 + size // 3]
        yield f"beams-{batch}", "".join(member("Beam", f"B{seed}", **any_beam(seed)) for seed in beams)
        slabs = ((seed, *any_slab(seed)) for seed in beams)
        yield f"slabs-{batch}", "".join(member(kind, f"S{seed}", **fields) for seed, kind, fields in slabs)
        worded = ((seed, *any_worded_member(seed)) for seed in beams)
        yield f"worded-{batch}", "".join(member(kind, f"W{seed}", **fields) for seed, kind, fields in worded)
        makers = (("Column", any_column, seeds), ("Footing", any_footing, beams), ("Tie", any_tie, beams[:3]))
        yield (
            f"columns-{batch}",
            "".join(member(kind, f"{kind[0]}{n}", **make(n)) for kind, make, some in makers for n in some),
        )
