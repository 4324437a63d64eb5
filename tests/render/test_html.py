"""The HTML page, in a real browser."""

import json
import re
from html import unescape

from support.programs import dom_of
from support.projects import FILES
from support.running import EXAMPLES, member, needs, sheets, write

import rcdoc
from rcdoc.calc.record import Step

HOSTILE = '<script>document.title = "obeyed"</script><img src="missing.png">'
PROBE = """<script>addEventListener("load", () => {
  const all = selector => [...document.querySelectorAll(selector)], box = node => node.getBoundingClientRect();
  const opened = all("details").map(node => node.open);
  all("details").forEach(node => node.open = true);
  document.body.dataset.found = JSON.stringify({
    opened,
    title: document.title,
    fetched: performance.getEntriesByType("resource").length,
    stacked: all("mfrac").map(node => box(node.children[0]).bottom <= box(node.children[1]).top + 1),
    figures: all("svg").map(node => box(node).height),
    broken: all("a").filter(link => !document.querySelector(link.getAttribute("href"))).length,
    overflowing: all("section").filter(node => node.scrollWidth > node.clientWidth).length,
    headings: all("h1").map(node => node.textContent),
  });
})</script>"""


@needs("chromium")
def test_the_page_renders_alone(tmp_path):
    columns = (
        next(path for path in EXAMPLES if path.stem == "columns")
        .read_text(encoding="utf-8")
        .replace("T1: hanger", f"T9: {HOSTILE}")
    )
    (page,) = rcdoc.build(write(tmp_path / "job", FILES | {"3.md": columns}), tmp_path, formats=["html"]).files
    html = page.read_text(encoding="utf-8")
    assert not re.search(r'(?:src|href)="(?!#|data:)|url\((?!data:)', html)
    # The page's own policy would forbid the probe, and would hide a script that got through.
    page.write_text(re.sub("<meta http-equiv[^>]*>", lambda _: PROBE, html), encoding="utf-8")
    dom = dom_of(page)
    found = json.loads(unescape(re.search('data-found="(.*?)"', dom)[1]))
    assert (found["title"], found["fetched"], found["broken"], found["overflowing"]) == ("Small job", 0, 0, 0)
    assert (
        len(found["stacked"]) > 100
        and all(found["stacked"])
        and len(found["figures"]) == 7
        and min(found["figures"]) > 100
    )
    assert any(HOSTILE in heading for heading in found["headings"])
    assert found["opened"].count(False) > 20


def test_every_step_is_kept_and_those_of_a_failure_are_unfolded(tmp_path):
    text = member("Beam", size="230 x 450", span=4, dead_load=30, bars="2-12")
    (page,) = rcdoc.build(write(tmp_path, {"b.md": text}) / "b.md", tmp_path / "out", formats=["html"]).files
    html = page.read_text(encoding="utf-8")
    folds = re.findall(r"(?s)<details( open)?><summary>(.*?)</summary>(.*?)</details>", html)
    assert all(bool(opened) == ("FAIL" in check) for opened, check, _ in folds)
    assert any(opened and "Moment of resistance:" in check and "Lever arm" in steps for opened, check, steps in folds)
    steps = [item for item in sheets(text)[0].calculation.working if isinstance(item, Step)]
    assert len(re.findall(r'(?<!</div>)<div class="line">', html)) == len(steps)
