"""A Section's steel in words, and what was chosen, as fields."""

from rcdoc.concrete.sections.placing import Placed
from rcdoc.members.section.working import Plan
from rcdoc.model import Bars, Section


def provided_fields(section: Section, plan: Plan, placed: Placed, side: Bars | None) -> dict[str, str]:
    if not plan.found:
        return {}
    cage, provided = plan.cage, {}
    if section.outline.depth is None:
        provided["depth"] = f"{placed.profile.D:g}"
    names = ["bars", "compression bars"]
    if section.reverses:
        names = ["top bars", "bottom bars"] if section.hogging else ["bottom bars", "top bars"]
    stated = section.tension, section.compression, section.side
    faces = zip((*names, "side bars"), stated, (cage.tension, cage.compression, side), strict=True)
    provided |= {name: chosen.notation() for name, given, chosen in faces if chosen and not given}
    if plan.stirrups and not plan.stirrups.omitted and not (section.stirrups and section.stirrups.spacing):
        provided["stirrups"] = plan.stirrups.notation()
    return provided


def steel_words(section: Section, plan: Plan, side: Bars | None, for_sheet: bool) -> list[tuple[str, str]]:
    basis = section.basis
    main, links = (steel.prefix if for_sheet else "" for steel in (basis.steel, basis.link_steel))
    places = (" top", " bottom") if section.hogging else (" bottom", " top")
    faces = zip((plan.cage.tension, plan.cage.compression, side), (*places, " each side"), strict=True)
    words = [(bars.notation(main), where) for bars, where in faces if bars]
    if plan.stirrups and not plan.stirrups.omitted:
        words.append((plan.stirrups.notation(links), " stirrups"))
    return words
