"""The front matter: a title block, and defaults for fields.

It looks like YAML but every value is text to the end of its line, so `R&D #2: east` and `007` survive.
"""

import re
from dataclasses import dataclass, field
from datetime import datetime

from rcdoc.fields import Findings
from rcdoc.fields.diagnostics import misspelling_of, one_of
from rcdoc.fields.entries import Entry, entry_of
from rcdoc.fields.field import key_of
from rcdoc.members.kinds import KINDS
from rcdoc.source.files import SourceText
from rcdoc.source.markdown.notes_apps import link_target, without_links
from rcdoc.source.office.restating import Restater

_SIGNATURES = ("designed by", "checked by", "approved by")
TITLE_FIELDS = (
    "project",
    "client",
    "location",
    "job",
    "firm",
    "logo",
    *_SIGNATURES,
    "revision",
    "date",
    "attach sources",
)
_TITLE_KEYS = {key_of(name): name for name in TITLE_FIELDS} | {
    "rev": "revision",
    "jobno": "job",
    "attachments": "attach sources",
}
_APP_KEYS = """
alias aliases altitude archived author authors banner categories category completed completed? created createdat cssclass
cssclasses datecreated datemodified dateupdated deleted desc description draft due favorited icon id image keywords lang
lastmod lastmodified latitude longitude modified permalink pinned publish published related share slug source status
summary tag tags title uid updated updatedat up uuid
"""
_OF_NOTES_APPS = frozenset(_APP_KEYS.split())
"""What notes apps keep here for themselves. None can bear on a design."""
_DATE_FORMS = ("%Y-%m-%d", "%d/%m/%Y", "%d-%m-%Y", "%d.%m.%Y")
_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")


@dataclass
class FrontMatter:
    title: dict[str, Entry] = field(default_factory=dict)
    shared: list[Entry] = field(default_factory=list)
    by_kind: dict[str, list[Entry]] = field(default_factory=dict)
    lines: int = 0
    """How many lines of the file it takes."""


def read_front_matter(source: SourceText, findings: Findings) -> FrontMatter:
    lines, matter = source.lines, FrontMatter()
    start = next((index for index, line in enumerate(lines) if line.strip()), 0)
    if lines[start].strip() != "---":
        return matter
    end = next((index for index in range(start + 1, len(lines)) if lines[index].strip() in ("---", "...")), None)
    if end is None:
        findings.error(source.at(start), "the front matter is not closed; end it with a line of ---")
        return matter
    matter.lines, kind, apps_key = end + 1, None, ""
    for index in range(start + 1, end):
        line, at = lines[index], source.at(index)
        if not line.strip() or line.lstrip().startswith("#"):
            continue
        entry = entry_of(re.sub(r"^\s*- ", "", line), at)
        if apps_key and _continues(apps_key, line, entry):
            continue
        apps_key = ""
        if entry is None:
            findings.error(at, "write each line of the front matter as 'name: value'")
            continue
        typed = re.split("[:=]", line, maxsplit=1)[1].strip()
        quoted = re.fullmatch(r"""(["'])(.*)\1""", typed)
        key, text = key_of(entry.name), quoted[2] if quoted else typed
        entry = Entry(entry.name, link_target(text) if key == "logo" else without_links(text), at, entry.qualifier)
        if kind and line[0] in " \t-":
            matter.by_kind[kind] += Restater(KINDS[kind]).entries(entry)
        elif not entry.text and key.removesuffix("s") in KINDS:
            kind = key.removesuffix("s")
            matter.by_kind.setdefault(kind, [])
        elif key in _OF_NOTES_APPS and not _is_ours(key):
            kind, apps_key = None, line
        else:
            kind = None
            for each in [entry] if key in _TITLE_KEYS else _for_every_kind(entry):
                _top_level(matter, key_of(each.name), each, findings)
    return matter


def _for_every_kind(entry: Entry) -> list[Entry]:
    """An office's line, such as `materials: M25, Fe500`, as the shared fields that it gives."""
    kind = KINDS["beam"]
    found = Restater(kind).entries(entry)
    known = (kind.by_key.get(key_of(each.name)) for each in found)
    return found if all(declared and declared.shared for declared in known) else [entry]


def _is_ours(key: str) -> bool:
    return key in _TITLE_KEYS or key.removesuffix("s") in KINDS or any(key in kind.by_key for kind in KINDS.values())


def _continues(key_line: str, line: str, entry: Entry | None) -> bool:
    """Whether the line carries on the value of an app's key. A field is never lost to a stray indent."""
    if re.search(r": *[|>][+-]? *$", key_line):
        return line[0].isspace()
    in_its_list = line.startswith(("-", "]")) and not key_line.startswith("-")
    return (line[0].isspace() or in_its_list) and not (entry and _is_ours(key_of(entry.name)))


def _top_level(matter: FrontMatter, key: str, entry: Entry, findings: Findings) -> None:
    owners = [kind for kind in KINDS.values() if key in kind.by_key]
    if name := _TITLE_KEYS.get(key):
        if first := matter.title.get(name):
            findings.error(entry.at, f"'{name}' is already given on line {first.at.line}; keep one of them")
        matter.title[name] = entry
    elif any(kind.by_key[key].shared for kind in owners):
        matter.shared.append(entry)
    elif owners:
        findings.error(
            entry.at, f"a default for '{entry.name}' belongs to one kind; indent it under a line '{owners[0].name}:'"
        )
    else:
        names = {key_of(f.name): f.name for kind in KINDS.values() for f in kind.fields} | _TITLE_KEYS
        near = misspelling_of(key, names)
        advice = (
            f"did you mean '{names[near]}'?"
            if near
            else f"the title block takes {one_of(dict.fromkeys(_TITLE_KEYS.values()))}"
        )
        findings.error(entry.at, f"'{entry.name}' is not a field; {advice}")


def date_text(text: str) -> str:
    """`21 Dec 2026` for a date in figures, day first. Anything else prints as typed."""
    for form in _DATE_FORMS:
        try:
            day = datetime.strptime(text, form)
        except ValueError:
            continue
        return day_text(day)
    return text


def day_text(day: datetime) -> str:
    return f"{day.day} {_MONTHS[day.month - 1]} {day.year}"
