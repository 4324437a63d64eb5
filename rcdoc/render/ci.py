"""Results for a CI server: JUnit XML, and GitHub's annotations."""

from collections.abc import Iterable
from pathlib import PurePath
from xml.etree import ElementTree

from rcdoc.calc.numbers import plain
from rcdoc.render.results import MemberResult


def failures(member: MemberResult) -> list[str]:
    return [
        f"{check.title} ({check.clause}): {plain(check.demand, 6)} against {plain(check.capacity, 6)} {check.unit}".strip()
        for check in member.checks
        if check.status == "fail"
    ]


def annotation(severity: str, path: str, line: int, message: str) -> str:
    def data(text: str) -> str:
        return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")

    file = data(PurePath(path).as_posix()).replace(":", "%3A").replace(",", "%2C")
    return f"::{severity} file={file},line={max(line, 1)}::{data(message)}"


def junit(members: Iterable[tuple[str, int, MemberResult]], errors: Iterable[tuple[str, int, str]]) -> str:
    """Each member, and each mistake in the input, comes with its file and line."""
    suite = ElementTree.Element("testsuite", name="rcdoc")

    def case(path: str, line: int, name: str) -> ElementTree.Element:
        file = _legal(PurePath(path).as_posix())
        return ElementTree.SubElement(suite, "testcase", classname=file, name=_legal(name), file=file, line=str(line))

    for path, line, member in members:
        test = case(path, line, f"{member.kind.capitalize()} {member.id}")
        if failed := failures(member):
            ElementTree.SubElement(test, "failure", message=_legal(failed[0])).text = "\n".join(map(_legal, failed))
    for path, line, message in errors:
        ElementTree.SubElement(case(path, line, f"line {line}"), "error", message=_legal(message))
    counts = {
        name: str(len(suite.findall(tag)))
        for name, tag in (("tests", "*"), ("failures", "*/failure"), ("errors", "*/error"))
    }
    suite.attrib |= counts
    root = ElementTree.Element("testsuites", counts)
    root.append(suite)
    ElementTree.indent(root)
    # In ASCII, so that no console or shell can spoil it.
    return '<?xml version="1.0"?>\n' + bytes(ElementTree.tostring(root, "us-ascii")).decode()


def _legal(text: str) -> str:
    return "".join(character if character.isprintable() else " " for character in text)
