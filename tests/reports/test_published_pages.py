import difflib
import re
from dataclasses import replace

import pytest
from markdown_it import MarkdownIt

from conformance.reporting.markdown_parts import escaped
from conformance.running.runner import Runner
from conformance.running.settings import Settings
from oracles.targets.real import is_available
from oracles.versions import VERSIONS
from reports.generator.hosts import read_hosts
from reports.generator.pages import FOLDER, PAGES
from reports.generator.provenance import installed_lupa, named_lupa
from tests.support.marks import slow_where

LUPA_PAGES = [name for name, page in PAGES.items() if not page.needs_hosts]


@pytest.fixture(scope="module")
def runner():
    return Runner(Settings())


def published(name):
    return (FOLDER / name).read_text(encoding="utf-8")


def assert_current(name, text, runner):
    named = named_lupa(text)
    assert named, f"{name} names no lupa release"
    if named != installed_lupa():
        pytest.skip(f"{name} came from lupa {named}, and this is lupa {installed_lupa()}")
    if not all(map(is_available, VERSIONS.values())):
        pytest.skip("lupa lacks a Lua version on this platform")
    fresh = PAGES[name].render(runner)
    changes = list(difflib.unified_diff(text.split("\n"), fresh.split("\n"), "published", "fresh", n=1))
    assert not changes, "\n".join([f"reports/{name} is stale: run `make reports`.", *changes[:40]])


# python.md runs every case on the Python implementation, for every version.
@pytest.mark.parametrize("name", slow_where(lambda name: name == "python.md", LUPA_PAGES))
def test_a_page_that_needs_only_lupa_is_current(name, runner):
    assert_current(name, published(name), runner)


def test_a_page_is_stale_once_a_case_changes(runner):
    entries = list(runner.suite.entries)
    at = next(at for at, entry in enumerate(entries) if entry.case.myth)
    entries[at] = entries[at]._replace(case=entries[at].case._replace(myth="A belief of today."))
    changed = Runner(Settings())
    changed.suite = replace(runner.suite, contents=entries)
    with pytest.raises(AssertionError, match=r"(?s)is stale.*A belief of today"):
        assert_current("myths.md", published("myths.md"), changed)


def test_a_page_from_another_lupa_release_is_not_judged(runner):
    text = published("myths.md")
    with pytest.raises(pytest.skip.Exception, match=r"came from lupa 0\.1,"):
        assert_current("myths.md", text.replace(f"lupa {named_lupa(text)}:", "lupa 0.1:"), runner)


def test_a_myth_says_where_it_is_true_and_what_real_luau_gives():
    myths = published("myths.md")
    assert "newindex.”\n\n**True on:** LuaJIT 2.1; Luau," in myths
    assert re.search(r"return #\{1, nil, 3, nil\}\n.*: +1\n--> Lua 5.4; Luau: +3\n", myths)
    assert "-- On Lua 5.2 this depends on the build: some have unpack." in myths


def test_the_scoreboard_has_each_host_in_its_listed_version():
    for host in read_hosts():
        version = re.escape(escaped(host.version))
        assert re.search(rf"{host.name}(\]\S+ \|)? {version} (\||cannot run)", published("scoreboard.md"))
    assert published("scoreboard.md").count("\n") <= 400


@pytest.mark.parametrize("name", [name for name in PAGES if name.endswith(".md")])
def test_every_link_within_a_page_leads_to_one_heading(name):
    html = MarkdownIt("commonmark").enable("table").render(published(name))
    headings = [re.sub(r"<.*?>|&\w+;", "", text) for text in re.findall(r"<h\d>(.*)</h\d>", html)]
    anchors = [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]
    assert [link for link in re.findall(r'href="#(.*?)"', html) if anchors.count(link) != 1] == []


@pytest.mark.parametrize("name", PAGES)
def test_a_page_holds_no_address_or_path_of_a_machine(name):
    assert re.findall(r"0x[0-9a-f]{8,}|(?<![\w.])/(?:tmp|home|usr|work)/\S*", published(name)) == []
