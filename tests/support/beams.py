"""Beams to vary, and their results."""

from support.running import result

BARE = {"method": "wsm", "size": "400 x 750", "self_weight": "no"}
PLAIN = {"size": "300 x 500", "cover": 25, "span": 5, "dead_load": 15, "live_load": 10}


def beam(**fields):
    return result("Beam", **fields)


def by_place(checked, key):
    return {section["place"]: section.get(key) for section in checked.sections}
