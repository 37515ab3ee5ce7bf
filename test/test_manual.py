"""The manual's links lead somewhere."""

import re
from urllib.parse import unquote

import pytest

from support.paths import ROOT

MANUAL = sorted((ROOT / "docs").glob("*.md"))
PAGES = [ROOT / "README.md", *MANUAL, *ROOT.glob("[!.]*/README.md"), *ROOT.glob("test/*/README.md")]


def prose(page):
    return re.sub(r"```.*?```", "", page.read_text("utf-8"), flags=re.S)


def links(page):
    """The file and anchor of each link or picture within the repository."""
    for target in re.findall(r'(?:\]\(|src=")([^)"\s]+)', prose(page)):
        if not re.match(r"\w+:", target):
            name, _, anchor = unquote(target).partition("#")
            yield (page.parent / name).resolve() if name else page, anchor


def anchors(page):
    """As GitHub makes them from headings."""
    headings = re.findall(r"^#+ (.*)", prose(page), re.M)
    named = re.findall(r'<a id="(.*?)"', prose(page))
    return {*named, *(re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings)}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_every_link_has_its_file_and_anchor(page):
    assert [
        f"{path.name}#{anchor}"
        for path, anchor in set(links(page))
        if not path.exists() or (anchor and anchor not in anchors(path))
    ] == []


def test_the_readme_leads_to_every_page():
    assert set(MANUAL) <= {path for path, _ in links(ROOT / "README.md")}
