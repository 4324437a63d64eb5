"""A source file, read whole."""

from dataclasses import dataclass, field
from pathlib import Path

from rcdoc.calc.page.document import Arithmetic
from rcdoc.calc.page.prose import Block, Heading, Image
from rcdoc.calc.page.text import plain_text
from rcdoc.calc.record import Check
from rcdoc.fields import Findings, Misread, Position, Scope
from rcdoc.fields.words import YES_OR_NO
from rcdoc.source.draft import LONGEST_HEADING
from rcdoc.source.files import Shelf, read_text
from rcdoc.source.front_matter import FrontMatter, date_text, read_front_matter
from rcdoc.source.markdown.comments import warn_of_fields, without_html_comments, without_percent_comments
from rcdoc.source.markdown.outline import Outliner
from rcdoc.source.markdown.parsing import parse_body, within_limits
from rcdoc.source.markdown.prose import ProseReader
from rcdoc.source.members import Written, check_defaults, read_member
from rcdoc.source.schedules.grids import MOST_MEMBERS

TOO_MANY_MEMBERS = f"a build may have {MOST_MEMBERS:,} members at most; split the project"


@dataclass
class SourceFile:
    shelf: Shelf
    name: str = ""
    """Its path from the project's root."""
    matter: FrontMatter = field(default_factory=FrontMatter)
    title_block: dict[str, str] = field(default_factory=dict)
    logo: Image | None = None
    members: list[Written] = field(default_factory=list)
    marks: list[tuple[str, Position]] = field(default_factory=list)
    """Of every member, including those with mistakes."""
    prose: tuple[Block | Arithmetic, ...] = ()
    """Of a file with no members."""
    title: str = ""
    attaches: bool = True
    as_typed: bool = False
    """It is read as 0.1.0 read it, with `%%`, escapes and links as plain text."""


def read_file(path: Path, project: SourceFile, findings: Findings) -> SourceFile:
    shelf = Shelf(project.shelf.root, path.parent, project.shelf.glyphs)
    file = SourceFile(
        shelf,
        shelf.name_of(path),
        title_block=dict(project.title_block),
        logo=project.logo,
        attaches=project.attaches,
        as_typed=project.as_typed,
    )
    try:
        source, comments = without_html_comments(read_text(path), findings)
    except Misread as error:
        findings.error(Position(str(path)), str(error))
        return file
    if not within_limits(source, findings):
        return file
    if not project.as_typed:
        source, more = without_percent_comments(source, findings)
        comments += more
    shelf.used[file.name] = source.text.encode()
    for index, line in enumerate(source.lines):
        if not line.isprintable() or not line.isascii():
            shelf.warn_of_glyphs(line, source.at(index), findings)
    file.matter = read_front_matter(source, findings)
    for name, entry in file.matter.title.items():
        try:
            _read_title_field(file, name, entry.text)
        except Misread as error:
            findings.error(entry.at, str(error))
    check_defaults(file.matter, findings)
    outliner = Outliner(ProseReader(source, shelf, findings))
    outliner.read(parse_body(source, file.matter.lines, findings, project.as_typed))
    warn_of_fields(comments, source, outliner.drafts, findings)
    opening = outliner.drafts[0].preface if outliner.drafts else outliner.loose
    file.title = plain_text(opening[0].text)[:LONGEST_HEADING] if opening and isinstance(opening[0], Heading) else ""
    if not outliner.drafts:
        file.prose = tuple(outliner.in_order)
        for definition in outliner.loose_arithmetic:
            if any(isinstance(item, Check) and not item.passed for item in definition.items):
                findings.error(
                    source.at(definition.line - 1),
                    "this comparison is false, and there is no member in the file for it to fail",
                )
    if len(outliner.drafts) > MOST_MEMBERS:
        findings.error(outliner.drafts[MOST_MEMBERS].at, TOO_MANY_MEMBERS)
        return file
    for draft in outliner.drafts:
        file.marks.append((draft.mark, draft.at))
        own = Findings()
        written = read_member(draft, file, outliner.definitions, (file.matter, project.matter), own)
        findings.found += own.found
        if written and not own.error_count:
            file.members.append(written)
    return file


def _read_title_field(file: SourceFile, name: str, text: str) -> None:
    if len(text) > LONGEST_HEADING:
        raise Misread(f"'{name}' may have {LONGEST_HEADING} characters at most")
    if name == "attach sources":
        file.attaches = YES_OR_NO(text, Scope(label=name))
    elif name == "logo":
        file.logo = file.shelf.image(text) if text else file.logo
    elif name != "date":
        file.title_block[name] = text
    elif text:
        file.title_block[name] = date_text(text)
