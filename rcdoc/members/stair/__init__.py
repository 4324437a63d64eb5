"""A straight flight, with its landings."""

from rcdoc.calc import Answer, Sheet
from rcdoc.members.kind import Kind
from rcdoc.members.stair import fields, wording
from rcdoc.members.stair.model import Stair


def _design(sheet: Sheet, stair: Stair) -> Answer:
    from rcdoc.members.stair import actions, design
    from rcdoc.strips.choice import choose_plan

    return design.design_stair(sheet, stair, choose_plan(stair, actions.demand_of))


KIND = Kind(
    "stair",
    fields.FIELDS,
    fields.read_stair,
    _design,
    starter=("riser", "tread", "going", "landing", "live load", "finishes"),
    wording=wording.WORDING,
    hints={
        "widthofflight flightwidth widthofstair stairwidth": "a stair is designed for a metre of width; move this line into the prose",
        "steps noofsteps numberofsteps": "give the number of 'risers', or of 'treads'",
        "landingwidth widthoflanding": "give its length along the flight as 'landing'",
    },
)
