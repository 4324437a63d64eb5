"""Finding one's way in a PDF."""

import pikepdf
import pytest
from support.pages import written_texts
from support.projects import FILES
from support.running import ENGINES, write

import rcdoc


def page_of(book, target):
    """Counted from 0. LaTeX names its destinations."""
    place = target.Dest if "/Dest" in target else target.A.D
    if not isinstance(place, pikepdf.Array):
        place = pikepdf.NameTree(book.Root.Names.Dests)[str(place)]
        place = place.D if isinstance(place, pikepdf.Dictionary) else place
    return [page.objgen for page in book.pages].index(place[0].objgen)


@pytest.mark.parametrize("engine", ENGINES)
def test_a_bundle_has_a_title_a_language_bookmarks_and_linked_sheet_numbers(tmp_path, engine):
    report = rcdoc.build(write(tmp_path / "job", FILES), tmp_path, engine=engine, formats=["pdf"])
    texts = written_texts(report.files[0])
    with pikepdf.open(report.files[0]) as book, book.open_outline() as outline:
        assert (book.docinfo.Title, book.Root.Lang) == ("Small job", "en")
        assert book.Root.ViewerPreferences.DisplayDocTitle
        starts = {item.title: page_of(book, item.obj) for item in outline.root}
        firsts = [next(page for title, page in starts.items() if each.id in title) for each in report.members]
        assert all(each.id in texts[page] for each, page in zip(report.members, firsts, strict=True))
        links = sorted(book.pages[starts["Summary of members"]].Annots, key=lambda link: -link.Rect[1])
        in_the_last_column = [link for link in links if link.Rect[0] > 500 and link.Rect[1] < 740]
        assert [page_of(book, link) for link in in_the_last_column] == firsts
