"""The HTML report in real Chromium."""

import json
import subprocess

import pytest
from selenium.webdriver import Keys
from selenium.webdriver.support.ui import Select

from tests.support.browser import make_report

FAULTS = """
function table.move(t, first, last, to, other)
  for i = 0, math.min(last - first, 99) do (other or t)[to + i] = t[first + i] end
  return other or t
end
function table.pack(...) return {n = 0, ...} end
"""
MARKUP = "</script><img src onerror><!-- &lt; {{ 1 }}"


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    folder = tmp_path_factory.mktemp("report")
    (folder / "faults.lua").write_text(FAULTS)
    only = ["--only", "move/overlap*", "--only", "pack", "--only", "length"]
    return make_report(folder, "old=lua53", "new=lua54", "--preload", "faults.lua", *only)


def test_filters_narrow_the_list(page, report):
    page.open(report)
    assert len(page.listed) == 50
    page.one("#more").click()
    assert len(page.listed) == 100
    Select(page.one("[name=topic]")).select_by_value("overlap")
    assert {"move/overlap-left", "move/overlap-right"} <= set(page.listed)
    assert all(case_id.startswith("move/") for case_id in page.listed)
    page.one("[name=differences]").click()
    assert "move/overlap-right" in page.listed and "move/overlap-left" not in page.listed
    page.one("[name=search]").send_keys("TO THE RIGHT overlap-right")
    assert "move/overlap-right" in page.listed and all("overlap-right" in found for found in page.listed)
    Select(page.one("[name=verdict]")).select_by_value("passed")
    assert page.one("#count").text == "No case matches."
    page.one("#clear").click()
    assert len(page.listed) == 50


def test_a_cell_leads_to_its_cases_and_a_case_to_its_answers(page, report):
    page.open(report)
    page.one('#grid a[href="#function=move&target=1"]').click()
    page.until(lambda: all(case_id.startswith("move/") for case_id in page.listed))
    page.one('#list a[href$="case=move/overlap-right"]').click()
    page.until(page.one("dialog").is_displayed)
    assert page.texts(".answer h3") == ["reference answer", "breaks the manual"]
    assert page.texts(".answer.manual .chip") == ["✗new (breaks the manual)", "✗old (breaks the manual)"]
    assert page.texts(".answer.manual .slot.differs") == ["1"]
    assert [len(page.texts(f".answer.manual .range .{end}")) for end in ("source", "destination")] == [3, 3]
    assert "the copy ran left to right" in page.one(".explanation").text
    assert (
        page.one(".links a:nth-of-type(2)")
        .get_attribute("href")
        .startswith("https://www.lua.org/manual/5.4/")
    )
    page.driver.back()
    page.until(lambda: not page.one("dialog").is_displayed())


def test_a_deep_link_opens_its_case(page, report):
    page.open(f"{report}#case=move/overlap-right")
    assert page.one("dialog .lua code").text == "local t = {1, 2, 3, 4, 5}\nreturn table.move(t, 1, 3, 3)"
    page.open(f"{report}#case=gone")
    assert page.one("#count").text == "This report has no case gone."


def test_the_copied_script_runs(page, report):
    page.open(f"{report}#case=move/overlap-right")
    page.one("#copy").click()
    page.until(lambda: page.one("#copy").text == "Copied")
    page.driver.execute_script(
        "document.querySelector('#case-body').append(document.createElement('textarea'))"
    )
    page.one("textarea").send_keys(Keys.CONTROL, "v")
    script = page.one("textarea").get_property("value")
    done = subprocess.run(["lua5.4", "-"], input=script, capture_output=True, text=True, check=True)
    assert "[3]=1 [4]=2 [5]=3" in done.stdout


def test_the_keyboard_reaches_everything(page, report):
    page.open(report)
    page.press(Keys.TAB * (len(page.texts("#targets a, #targets summary, .tabs button")) + 1))
    page.press(Keys.ARROW_DOWN, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT)
    assert page.focused.get_attribute("hash") == "#function=move&target=1"
    page.press(Keys.ENTER)
    page.until(lambda: page.focused.text == "Cases")
    page.press("/", "overlap", Keys.TAB * 7, Keys.ENTER)
    page.until(page.one("dialog").is_displayed)
    assert page.one("#permalink").text == page.listed[0]
    page.press("j")
    assert page.one("#permalink").text == page.listed[1]
    page.press(Keys.ESCAPE)
    page.until(lambda: "case=" not in page.driver.current_url)
    assert page.listed[0] in page.focused.text


def test_a_phone_needs_no_sideways_scrolling_and_may_be_dark(page, report):
    page.open(report, width=360, scheme="dark")
    assert page.driver.execute_script("return document.documentElement.scrollWidth") <= 360
    assert page.one("#targets article").is_displayed()
    dark = page.one("body").value_of_css_property("background-color")
    page.open(report)
    assert page.one("body").value_of_css_property("background-color") != dark


def test_a_fault_leads_to_its_example(page, report):
    page.open(report)
    fault = page.one(".faults a")
    assert "table.move" in fault.text or "table.pack" in fault.text
    fault.click()
    page.until(page.one("dialog").is_displayed)
    assert "breaks the manual" in page.texts(".answer h3")


def test_any_two_versions_can_be_picked_and_linked_to(page, tmp_path):
    address = make_report(tmp_path)
    page.open(address, width=360)
    assert page.driver.execute_script("return document.documentElement.scrollWidth") <= 360
    assert page.texts("#changes summary")[0] == "unpackyes → missing"
    page.one("#swap").click()
    assert "table.moveyes → missing" in page.texts("#changes summary")
    Select(page.one("[name=from]")).select_by_value("5.1")
    assert page.texts("#changes summary") == []
    page.open(f"{address}#from=5.3&to=5.4")
    assert "ipairs calls __ipairsdepends on the build → no" in page.texts("#changes summary")


def test_hostile_text_stays_text_in_the_version_table(page, tmp_path):
    case = {"id": '"><img>/a', "title": MARKUP, "run": f"_VERSION .. '{MARKUP}'"}
    (tmp_path / "cases.yaml").write_text(json.dumps({"cases": [case]}))
    page.open(make_report(tmp_path, "--cases", "cases.yaml"))
    assert page.texts("#changes .title") == [MARKUP]
    assert page.texts("img") == [] and len(page.texts("script")) == 2


def test_holes_borders_and_n_are_marked(page, tmp_path):
    case = {"id": "a", "given": {"t": "{1, nil, 3, n = 3}"}, "run": "t.n"}
    (tmp_path / "cases.yaml").write_text(json.dumps({"cases": [case]}))
    page.open(make_report(tmp_path, "lua54", "--cases", "cases.yaml") + "#case=a")
    marked = {kind: page.texts(f".slot.{kind}") for kind in ("hole", "border", "n")}
    assert marked == {"hole": ["hole"], "border": ["1", "3"], "n": ["3"]}
    assert page.texts(".borders") == ["borders 1, 3"]


def test_hostile_text_stays_text(page, tmp_path):
    hostile, shown = f"{MARKUP}\x1b\u202e", f"{MARKUP}\\x1b\\u{{202e}}"
    case = {"id": '"><img>/a', "title": hostile, "topics": ["<img>"], "run": f"table.concat({{'{hostile}'}})"}
    (tmp_path / "cases.yaml").write_text(json.dumps({"cases": [case]}))
    (tmp_path / "raise.lua").write_text("function table.concat(t) error(t[1], 0) end")
    page.open(make_report(tmp_path, f"{hostile}=lua54", "--cases", "cases.yaml", "--preload", "raise.lua"))
    assert page.texts("thead .name") == [shown]
    page.one("#grid tbody[data-group] td a").click()
    page.until(page.one("#clear").is_displayed)
    page.one("#list a").click()
    page.until(page.one("dialog").is_displayed)
    assert page.one("#case-title").text == shown
    assert shown in page.one("dialog .lua code").text
    returned, raised = page.texts(".outcome")
    assert returned.startswith(f'returns "{MARKUP[:30]}') and raised.startswith(f"error: {MARKUP}\\027")
    assert page.texts("img") == [] and len(page.texts("script")) == 2
    assert "".join(page.texts("header, main, dialog")).replace("\n", "").isprintable()


def test_the_page_runs_no_script_but_its_own(chromium, report):
    chromium.get(report)
    inject = """
        const script = Object.assign(document.createElement("script"), {text: "window.injected = true"});
        document.body.append(script);
        return [window.injected ?? false, document.querySelectorAll("#list li").length > 0];
    """
    assert chromium.execute_script(inject) == [False, True]
    assert "Content Security Policy" in str(chromium.get_log("browser"))
