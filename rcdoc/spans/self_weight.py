"""Whether a member's own weight is added to its loads."""

from rcdoc.calc import Sheet
from rcdoc.codes.is456.spans import CONCRETE_WEIGHT
from rcdoc.model import Basis, Load, Place, Spans


def adds_self_weight(
    sheet: Sheet, basis: Basis, spans: Spans, loads: tuple[Load, ...], stated: bool | None, area: float
) -> bool:
    """`area` is that of the member's cross-section."""
    if stated is False:
        sheet.describe("Self weight", "not added", note=basis.note("self weight"))
    if stated is not None or not loads or any(load.kind != "factored" for load in loads):
        return stated is not False
    covering = [[load for load in loads if _covers(load, bay, spans)] for bay in spans.bays]
    if not all(covering):
        sheet.assumptions.append(
            "No factored load is spread over the whole length, so none can hold the self weight, and it is added."
        )
        return True
    sheet.assumptions.append("Every load is factored, and those spread along it are taken to hold the self weight.")
    per_length = (spread for spread in covering if all(load.shape != "total" for load in spread))
    if any(
        sum(max(load.size, load.end_size or 0) for load in spread) < CONCRETE_WEIGHT * area for spread in per_length
    ):
        sheet.warnings.append(
            "The distributed load is less than the self weight that it is taken to hold. Write 'self weight: yes' or 'no'."
        )
    return False


def _covers(load: Load, bay: Place, spans: Spans) -> bool:
    if load.shape == "point" or (load.place and load.place != bay):
        return False
    if load.positioned and load.start_from != load.end_from:
        sides = {datum.side if datum else "left" for datum in (load.start_from, load.end_from)}
        return sides == {"left", "right"} and load.start == load.end == 0
    if load.positioned:
        lengths = spans.lengths[bay.number - 1 : bay.number] if bay.is_span else ()
        return any(abs(load.end - load.start) >= length for length in lengths)
    return load.shape == "uniform" or bay.is_span or bool(load.place)
