"""What a reader does with the pages, at desktop and phone width, light and dark."""

import json
import shutil
import subprocess
import sys

import pytest
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.ui import Select

from tests.hosts.conftest import ROOT
from tests.support.browser import make_report
from tests.support.marks import thorough

LONG_NAME = "a-build-of-our-own-Lua-with-a-long-name-from-the-release-branch"
LIBRARY = "def pack(*values):\n    return {**dict(enumerate(values, 1)), b'n': len(values)}\n"
ONLY = [f"--only={glob}" for glob in ("move/overlap*", "move/to-length", "history/made-by-library/move/*")]
ONLY += [f"--only={glob}" for glob in ("pack/fresh", "remove/empty*", "unpack/index", "keys/*")]
TARGETS = {
    "old=old.json": ["lua51"],
    "new=new.json": ["lua54", "--preload", "no_move.lua"],
    f"{LONG_NAME}=long.json": ["lua53", "--preload", "lossy.lua"],
    "library=library.json": ["py:library.py:", "--lua", "5.4"],
}


@pytest.fixture(scope="module")
def scores(tmp_path_factory):
    folder = tmp_path_factory.mktemp("scores")
    (folder / "no_move.lua").write_text("table.move = nil")
    (folder / "lossy.lua").write_text("function table.remove() end")
    (folder / "library.py").write_text(LIBRARY)
    for argument, check in TARGETS.items():
        command = [sys.executable, "-m", "conformance", "check", *check, *ONLY]
        subprocess.run([*command, "--output", argument.partition("=")[2]], cwd=folder, capture_output=True)
    return make_report(folder, *TARGETS)


@pytest.fixture(scope="module")
def versions(tmp_path_factory):
    return make_report(tmp_path_factory.mktemp("versions"))


@pytest.fixture(
    params=[(1280, "light"), thorough((1280, "dark")), thorough((360, "light")), (360, "dark")],
    ids=lambda view: f"{view[0]}-{view[1]}",
)
def visit(request, page):
    return lambda address: page.open(address, *request.param)


@pytest.fixture(params=[1280, 390])
def at_each_width(request, page):
    """For a step that has nothing to do with colour."""
    return lambda address: page.open(address, request.param)


@pytest.fixture(scope="module")
def published(tmp_path_factory):
    """Under the name that the fixture `page` expects."""
    pages = {name: tmp_path_factory.mktemp(name) / "report.html" for name in ("scoreboard", "history")}
    return {name: shutil.copy(ROOT / f"reports/{name}.html", path).as_uri() for name, path in pages.items()}


@pytest.fixture(scope="module")
def two_errors(tmp_path_factory):
    folder = tmp_path_factory.mktemp("errors")
    for name in ("first", "second"):
        (folder / f"{name}.lua").write_text(f"function table.remove() error('from the {name}', 0) end")
        command = [sys.executable, "-m", "conformance", "check", "lua54", "--preload", f"{name}.lua"]
        command += ["--only", "remove/*", "--output", f"{name}.json", *["--no-shrink"] * (name == "second")]
        subprocess.run(command, cwd=folder, capture_output=True)
    return make_report(folder, "one=first.json", "two=second.json")


def column_of(page, name):
    return page.texts("#targets h2 .name").index(name)


def cell(page, row, name):
    script = "return [...grid.tBodies[0].rows].find((r) => r.cells[0].textContent == arguments[0])"
    return page.driver.execute_script(f"{script}.cells[arguments[1]]", row, column_of(page, name) + 1)


def click(page, element):
    page.driver.execute_script("arguments[0].scrollIntoView({block: 'center', inline: 'end'})", element)
    element.click()


def copied(page, button):
    click(page, button)
    page.until(lambda: button.text == "Copied")
    area = page.driver.execute_script(
        "return arguments[0].parentNode.appendChild(document.createElement('textarea'))", button
    )
    area.send_keys(Keys.CONTROL, "v")
    return area.get_property("value")


def test_a_target_that_skipped_most_cases_says_so_and_is_not_ranked(page, visit, scores):
    visit(scores)
    assert page.texts("#targets h2 .name")[-1] == "library"
    assert page.texts("#targets h2 .figure")[-1].endswith("% that ran")
    assert "not ranked" in page.texts("#targets .basis")[-1]
    bar, green = (
        page.one(f"#targets article:last-child {part}").size["width"] for part in (".bar", ".passed")
    )
    assert green < bar / 2
    column = page.texts(f"#grid td:nth-child({column_of(page, 'library') + 2})")
    assert not any("passes" in words and "skipped" in words for words in column)


def test_a_copied_script_quotes_the_answer_of_the_targets_own_version(page, visit, scores):
    visit(scores)
    old, new = (column_of(page, name) for name in ("old", "new"))
    for target, quoted in ((old, "real Lua 5.1 gives: nil, nil"), (new, 'real Lua 5.4 gives: "v1", "v2"')):
        visit(f"{scores}#target={target}&case=unpack/index")
        assert quoted in copied(page, page.one("#copy"))
    visit(f"{scores}#case=unpack/index")
    assert {"Copy as a script for old", "Copy as a script for new"} <= set(page.texts("dialog .copy"))


def test_a_missing_function_is_blamed_and_every_symbol_is_explained(page, visit, scores):
    visit(scores)
    assert cell(page, "move", "new").get_property("textContent") == "missing"
    others = page.texts(f"#grid tbody:first-of-type td:nth-child({column_of(page, 'new') + 2})")
    assert [words for words in others if "missing" in words or "fails" in words] == ["missing"]
    click(page, cell(page, "move", "new").find_element("css selector", "a"))
    assert "history/made-by-library/move/remove" in page.listed
    legend = " ".join(page.texts(".legend"))
    assert all(symbol in legend for symbol in [*page.texts("#list .chip b"), "n/a", "missing", "▾"])


def test_the_keyboard_reaches_each_grid_and_the_focus_comes_back(page, visit, scores):
    visit(scores)
    page.one('button[data-group="topic"]').send_keys(Keys.ENTER)
    for _ in range(3):
        page.press(Keys.TAB)
        if page.focused.tag_name == "a":
            break
    assert page.focused.get_attribute("hash").startswith("#topic=")
    assert page.focused.value_of_css_property("outline-style") == "solid"
    page.press(Keys.ARROW_DOWN, Keys.ARROW_RIGHT, Keys.ENTER)
    assert (page.focused.text, page.focused.value_of_css_property("outline-style")) == ("Cases", "solid")
    fault = page.one(".faults a")
    fault.send_keys(Keys.ENTER)
    page.press(Keys.ESCAPE)
    page.until(lambda: page.focused == fault)
    visit(f"{scores}#case=unpack/index")
    page.press(Keys.ESCAPE)
    page.until(lambda: page.focused.text == "Cases")


def test_the_address_restores_the_pair_and_the_row_and_back_undoes_a_step(page, visit, versions):
    def view():
        pair = [page.one(f"[name={name}]").get_property("value") for name in ("from", "to")]
        return pair, page.texts("#changes [open] .title"), page.texts("article.chosen h3")

    visit(versions)
    start = view()
    Select(page.one("[name=to]")).select_by_value("5.5")
    click(page, page.one('[data-id="pairs/assign-key"] summary'))
    opened = view()
    click(page, page.one('.support a[href="#remove/zero"]'))
    whole, address = view(), page.driver.current_url
    assert whole[0] == ["5.1", "5.5"] and "A loop with pairs may assign to its key" in whole[1] and whole[2]
    page.driver.refresh()
    assert view() == whole
    page.driver.back()
    page.until(lambda: view() == opened)
    page.driver.back()
    page.driver.back()
    page.until(lambda: view() == start)
    visit(address)
    assert view() == whole
    assert (
        0 <= page.driver.execute_script("return document.activeElement.getBoundingClientRect().top + 1") < 800
    )


def test_the_address_of_the_scores_holds_the_grid_too(page, visit, scores):
    visit(scores)
    click(page, page.one('button[data-group="topic"]'))
    click(page, page.one('tbody[data-group="topic"] a'))
    listed = page.listed
    page.driver.refresh()
    assert page.one('tbody[data-group="topic"]').is_displayed() and page.listed == listed


def test_selecting_text_past_the_edge_leaves_the_dialog_open(page, visit, scores):
    visit(f"{scores}#case=unpack/index")
    drag = ActionChains(page.driver).click_and_hold(page.one("#case-title"))
    drag.w3c_actions.pointer_action.move_to_location(2, 790)
    drag.release().perform()
    assert page.one("dialog").is_displayed()
    assert page.driver.execute_script("return getSelection().toString()")
    if page.one("dialog").location["x"] > 2:  # on a phone it fills the window
        outside = ActionChains(page.driver)
        outside.w3c_actions.pointer_action.move_to_location(2, 790).click()
        outside.perform()
        page.until(lambda: not page.one("dialog").is_displayed())


def test_examples_can_be_copied(page, visit, versions):
    visit(versions)
    for button in ("#changes [open] .copy", "article .copy"):
        assert copied(page, page.one(button)) == 'print(unpack({"a", "b"}))\n'


def test_faults_look_like_links_and_their_cases_and_the_skips_can_be_listed(page, visit, scores):
    visit(scores)
    assert "underline" in page.one(".faults a").value_of_css_property("text-decoration-line")
    count = page.one(f"#targets article:nth-child({column_of(page, 'new') + 1}) .faults small a")
    click(page, count)
    assert f"{len(page.listed)} cases" == count.text and "table.move is missing" in page.one("#narrowed").text
    click(page, page.one("#targets article:last-child .skips summary"))
    reason = page.one("#targets article:last-child .skips li")
    number = reason.text.rpartition("(")[2].rstrip(")")
    click(page, reason.find_element("css selector", "a"))
    assert page.one("#count").text.startswith(f"{number} of ")


def test_no_name_is_cut_short(page, visit, scores):
    visit(f"{scores}#case=remove/empty-list")
    assert LONG_NAME in page.texts("#targets .name")
    names = "[...document.querySelectorAll('.name, .label, .chip')]"
    assert not page.driver.execute_script(f"return {names}.some((e) => e.scrollWidth > e.offsetWidth + 1)")


def test_headings_stay_in_view(page, visit, versions):
    visit(versions)
    top = """const table = document.querySelector(".support");
        table.parentNode.scrollIntoView();
        table.rows[table.rows.length - 1].scrollIntoView({block: "end"});
        return table.tHead.getBoundingClientRect().top"""
    assert -1 <= page.driver.execute_script(top) < 200


def test_luau_and_50_have_columns_and_the_page_names_its_releases(page, visit, versions):
    visit(versions)
    assert {"Lua 5.0", "Luau"} <= set(page.texts(".support thead th"))
    script = "return [...document.querySelectorAll('.support tbody tr')].map((row) => row.innerText)"
    assert not any(row.count("missing") == 9 for row in page.driver.execute_script(script))
    legend = " ".join(page.texts("#every-version ~ .legend"))
    assert all(words in legend for words in ("raw: ", "Lua 5.0.3", "Lua 5.4.", "luau-web"))


def test_an_address_opens_on_the_row_that_was_opened_last_and_each_row_has_a_link(
    page, at_each_width, versions
):
    at_each_width(versions)
    for row in ("pack/exists", "getn/exists"):
        click(page, page.one(f'[data-id="{row}"] summary'))
    at_each_width(page.driver.current_url)
    assert page.texts("#changes .chosen .title") == ["table.getn"]
    assert page.is_in_view(page.focused) and page.focused == page.one("#changes .chosen summary")
    assert page.one('[data-id="pack/exists"]').get_property("open")
    for holder, chosen in (('[data-id="pack/exists"]', ".title"), ('[id="pack/exists"]', "h3")):
        at_each_width(copied(page, page.one(f"{holder} .link .copy")))
        assert page.texts(f".chosen {chosen}") == ["table.pack"] and page.is_in_view(page.focused)


def test_back_returns_to_the_row_of_a_table(page, at_each_width, versions, scores):
    rows = {versions: '.support a[href="#remove/zero"]', scores: '#grid a[href="#function=move"]'}
    for address, selector in rows.items():
        at_each_width(address)
        click(page, row := page.one(selector))
        assert page.focused != row
        page.driver.back()
        page.until(lambda row=row: page.focused == row and page.is_in_view(row))


def test_each_target_has_its_own_error(page, at_each_width, two_errors):
    at_each_width(f"{two_errors}#case=remove/last")
    shown = [each.text for each in page.driver.find_elements("css selector", ".answer.manual .wording")]
    assert [(text.count("one"), "first" in text, "second" in text) for text in shown] == [
        (1, True, False),
        (0, False, True),
    ]
    assert not any("etc." in label for label in page.texts(".slots .label"))


def test_a_note_on_shrinking_stands_with_its_target(page, at_each_width, two_errors):
    at_each_width(two_errors)
    assert page.texts("header .note") == [] and page.is_in_view(page.one(".faults a"))
    cards = dict(zip(page.texts("#targets .name"), page.texts("#targets article"), strict=True))
    assert "not shrunk" in cards["two"] and "not shrunk" not in cards["one"]
    assert all(words in cards["two"] for words in ("Commandlua54", "Preloadsecond.lua", "with luaconform"))
    assert "share of the test cases" in page.one(".lead").text and page.is_in_view(page.one(".lead"))


def test_skips_count_in_a_colour_and_in_a_tie(page, at_each_width, tmp_path):
    def saved(name, **verdicts):
        results = [
            {"id": f"{verdict}/{at}", "run": "table.move()", "verdict": verdict, "basis": "manual"}
            | {"observed": {"status": "returned"}}
            for verdict, count in verdicts.items()
            for at in range(count)
        ]
        run = {"target": name, "lua": "5.4", "results": results}
        (tmp_path / f"{name}.json").write_text(json.dumps({"format": 1, "runs": [run]}))
        return f"{name}.json"

    files = [saved("few", **{"pass": 24, "fail": 1, "skip": 75}), saved("some", **{"pass": 60, "skip": 40})]
    at_each_width(make_report(tmp_path, *files, saved("all", **{"pass": 100})))
    assert page.texts("#targets h2 .name") == ["all", "some", "few"]
    cells = page.driver.find_elements("css selector", "#grid tbody:first-of-type td")
    assert {each.get_attribute("class") for each in cells[1::3] + cells[2::3]} == {"none"}
    assert "full" in {each.get_attribute("class") for each in cells[::3]}


def test_closing_a_case_leaves_no_step_in_the_history(page, at_each_width, scores):
    at_each_width(scores)
    click(page, page.one('#grid a[href="#function=move"]'))
    for number in (1, 2, 3):
        click(page, link := page.one(f"#list li:nth-child({number}) a"))
        page.press(Keys.ESCAPE)
        page.until(lambda link=link: "case=" not in page.driver.current_url and page.focused == link)
    page.driver.back()
    page.until(lambda: page.driver.current_url == scores)


def test_a_search_and_the_arrows_stay_within_a_fault(page, at_each_width, scores):
    at_each_width(scores)
    card = f"#targets article:nth-child({column_of(page, 'new') + 1})"
    click(page, page.one(f"{card} .faults small a"))
    cases = page.listed
    page.one("[name=search]").send_keys("e")
    assert "table.move is missing" in page.one("#narrowed").text and set(page.listed) <= set(cases)
    click(page, page.one(f"{card} .faults a"))
    seen = set()
    for key in "k" * len(cases) + "j" * len(cases):
        page.press(key)
        seen.add(page.one("#permalink").text)
    assert seen == set(cases)


def test_opening_a_case_leaves_the_grid_as_it_is(page, at_each_width, scores):
    at_each_width(scores)
    click(page, page.one('button[data-group="topic"]'))
    click(page, page.one("#list a"))
    assert page.one("dialog").is_displayed() and page.texts('[aria-pressed="true"]') == ["By topic"]


def test_a_program_can_be_copied_and_the_button_resets(page, at_each_width, two_errors):
    at_each_width(two_errors)
    click(page, page.one(".program summary"))
    button = page.one(".program .copy")
    assert copied(page, button) == page.texts(".program pre")[0] + "\n"
    page.until(lambda: button.text == "Copy")


def test_the_focus_is_never_under_the_first_column(page, at_each_width, scores):
    at_each_width(scores)
    page.one('#grid a[href="#function=move"]').send_keys(Keys.SHIFT)
    for key in [Keys.ARROW_RIGHT] * 4 + [Keys.ARROW_LEFT] * 4:
        page.press(key)
        assert page.is_in_view(page.focused)


def test_the_published_pages_lead_to_a_target_and_to_what_a_release_mended(page, at_each_width, published):
    at_each_width(published["scoreboard"])
    assert page.driver.execute_script("return document.documentElement.scrollWidth <= innerWidth")
    click(page, link := page.one("#ranking tbody tr:last-child a"))
    assert page.focused.text.startswith(link.text) and page.is_in_view(page.one("article:focus h2"))
    at_each_width(published["history"])
    assert len(page.texts(".plot circle")) == 2 * len(page.texts("#targets article"))
    click(page, page.one(".steps .passed a"))
    assert "breaks the manual" in " ".join(page.texts(".answer h3"))


def test_axe_finds_nothing_serious(page, visit, scores, versions, published):
    axe = (ROOT / ".hosts/node_modules/axe-core/axe.min.js").read_text()
    run = "axe.run({resultTypes: ['violations'], preload: false}).then((all) => arguments[0](all.violations))"
    for address in (scores, f"{scores}#rows=topic&case=move/overlap-right", versions, *published.values()):
        visit(address)
        page.driver.execute_script(axe)
        serious = [
            each
            for each in page.driver.execute_async_script(run)
            if each["impact"] in ("serious", "critical")
        ]
        assert not serious, json.dumps([(each["id"], each["nodes"][:2]) for each in serious], indent=1)
