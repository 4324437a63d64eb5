"""Least grade, cover and size for exposure and fire (Tables 5, 16 and 16A, Fig. 1)."""

EXPOSURES = ("mild", "moderate", "severe", "very severe", "extreme")
FIRE_HOURS = (0.5, 1.0, 1.5, 2.0, 3.0, 4.0)

LEAST_GRADE = dict(zip(EXPOSURES, (20, 25, 30, 35, 40), strict=True))
EXPOSURE_COVER = dict(zip(EXPOSURES, (20, 30, 45, 50, 75), strict=True))
COVER_RELIEF = 5


def _by_hours(*millimetres: int) -> dict[float, int]:
    return dict(zip(FIRE_HOURS, millimetres, strict=True))


FIRE_COVER = {
    "simply supported beam": _by_hours(20, 20, 20, 40, 60, 70),
    "continuous beam": _by_hours(20, 20, 20, 30, 40, 50),
    "simply supported slab": _by_hours(20, 20, 25, 35, 45, 55),
    "continuous slab": _by_hours(20, 20, 20, 25, 35, 45),
    "column": _by_hours(40, 40, 40, 40, 40, 40),
}
FIRE_COLUMN_WIDTH = _by_hours(150, 200, 250, 300, 400, 450)
"""With every face exposed."""
FIRE_SLAB_THICKNESS = _by_hours(75, 95, 110, 125, 150, 170)
FIRE_BEAM_WIDTH = _by_hours(200, 200, 200, 200, 240, 280)


def cover_relief(exposure: str, fck: float, largest_bar: float) -> str:
    """Why the notes to Table 16 allow less cover, if they do."""
    if exposure == "mild" and largest_bar <= 12:
        return "main bars of 12 mm or less"
    if exposure in ("severe", "very severe") and fck >= 35:
        return "concrete of M35 or above"
    return ""
