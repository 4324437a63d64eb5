"""What users stored with a release still opens. The samples in released/ are never edited."""

import pytest
from support.pages import page_texts
from support.running import ENGINES, ROOT

import rcdoc
from rcdoc.bundle.revisions import compare, solution_at

SAMPLES = sorted(path for path in (ROOT / "tests" / "released").iterdir() if path.is_dir())


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: path.name)
def test_the_sources_in_a_pdf_open_whole(sample):
    carried = solution_at(sample.with_suffix(".pdf"))
    revision = compare(carried, solution_at(sample))
    assert len(carried.members) == 2 and (revision.added, revision.removed, revision.changed) == ([], [], [])


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: path.name)
def test_a_project_and_its_title_block_build(sample, engine, tmp_path):
    (pdf,) = rcdoc.build(sample, tmp_path, engine=engine, formats=["pdf"]).files
    assert all("VETTED BY" in text for text in page_texts(pdf))
