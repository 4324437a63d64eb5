"""A small project."""

from support.running import member, png

PROJECT = """---
project: Small job
firm: An office
logo: logo.png
designed by: AR
concrete: M20
steel: Fe415
---

Founded on rock. <!-- fee: secret -->

| Revision | Description |
|---|---|
| A | First issue |
"""
SCHEDULE = "## Sections\n\n- size: 300 x 500\n\n| mark | moment |\n|---|---|\n| S1 | 100 |\n| S2 | 120 |\n"
FILES = {
    "project.md": PROJECT,
    "logo.png": png(),
    "2-floor.md": "# Floor\n\n" + SCHEDULE,
    "10-roof.md": member("Tie", "T1", concrete=None, steel=None, size="250 x 250", tension=400, bars="4-16"),
    "README.md": "- not: an input\n- span: 3\n",
}


def in_job(files):
    """The same files in a folder named `job`, as `built_once` is to be given them."""
    return {f"job/{name}": content for name, content in files.items()}
