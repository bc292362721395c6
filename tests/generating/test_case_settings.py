"""A setting keeps a case's answer, and shows faults that the case as written does not."""

import zlib
from pathlib import Path

import pytest

from conformance.cases.in_settings import is_in_gate, setting_entries
from conformance.generating.case_settings import in_setting, with_other_value
from conformance.judging.matching import is_reworded
from conformance.model.case import SETTING_WORDS, Case
from oracles.driver.wire import observe
from oracles.probe import Probe
from oracles.targets.real import open_real
from oracles.versions import VERSIONS
from tests.support.judging import SHIPPED
from tests.support.marks import slow

LAWFUL = Path(__file__).parents[1] / "judging" / "lawful" / "implementations"
OWN = """
    cases:
    - {id: last, given: {t: "{1, 2}"}, run: "table.remove(t)"}
"""
# Each changes `table.remove` only where the setting puts it.
ONLY_IN = {
    "variables": 'source:find("local constant1")',
    "fields": 'source:find("constants.c1")',
    "varargs": 'source:find("in_setting(...)", 1, true)',
    "far-constants": 'source:find("c299")',
    "far-registers": 'source:find("_149")',
    "hot": "calls >= 200",
    "collector": "steps > 0",
    "generational": 'collectgarbage("incremental") == "generational"',
}
FAULTY = """
    local remove, compile, collect, source, calls, steps = table.remove, load, collectgarbage, "", 0, 0
    function load(text, ...) source, calls, steps = tostring(text), 0, 0 return compile(text, ...) end
    function collectgarbage(option) steps = steps + (option == "step" and 1 or 0) return collect(option) end
    function table.remove(...)
      calls = calls + 1
      if %s then return nil end
      return remove(...)
    end
"""


def is_in_a_quarter(case_id):
    return zlib.crc32(case_id.split("/", 2)[2].encode()) % 4 == 0


@pytest.mark.parametrize(
    ("version", "takes"),
    [("5.1", is_in_gate), ("5.2", is_in_gate), ("5.5", is_in_gate), slow("5.4", is_in_a_quarter)],
)
def test_a_shipped_case_has_the_same_answer_in_a_setting(version, takes):
    cases = [entry.case for entry in setting_entries(SHIPPED.entries, takes) if entry.is_for(version)]
    probes = list({probe: None for case in cases for probe in (case.probe, case.plain)})
    answers = dict(zip(probes, open_real(VERSIONS[version]).run(probes), strict=True))
    pairs = [(case.id, answers[case.probe], answers[case.plain]) for case in cases]
    assert {case.setting for case in cases} == set(SETTING_WORDS)
    assert [name for name, a, b in pairs if a != b and not is_reworded(observe(a), observe(b))] == []


@pytest.mark.parametrize("setting", SETTING_WORDS)
def test_a_users_case_is_run_in_each_setting_only_with_exhaustive(cli, host, write, setting):
    check = ("check", host(FAULTY % ONLY_IN[setting]))
    check += ("--cases", write(OWN), "--skip-topic", "sweep", "--format", "json")
    assert cli(*check).verdicts == {"last": "pass"}
    verdicts = cli(*check, "--exhaustive", "--only", "last", "--only", "setting").verdicts
    assert list(verdicts) == ["last", *(f"setting/{each}/last" for each in SETTING_WORDS)]
    assert (verdicts["last"], verdicts[f"setting/{setting}/last"]) == ("pass", "fail")


@pytest.mark.slow
@pytest.mark.shrinks
@pytest.mark.parametrize(("condition", "setting"), [("steps > 0", "collector"), ("true", "")])
def test_a_fault_names_a_setting_only_if_it_needs_it(cli, host, write, condition, setting):
    check = ("check", host(FAULTY % condition), "--cases", write(OWN), "--exhaustive")
    done = cli(*check, "--only", "setting/collector", "--output", "r.json")
    (fault,) = cli("check", "r.json", "--format", "json").json["runs"][0]["faults"]
    assert fault["setting"] == setting
    assert ("passes as it is written, and fails while the collector" in done.words) == bool(setting)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["last_border", "heap_sort"])
def test_a_lawful_choice_is_allowed_in_a_hot_loop_too(cli, host, name):
    only = [f"--only=setting/hot/{each}" for each in ("*hole*", "sort/*tie*", "sort/*equal*")]
    done = cli("check", host((LAWFUL / f"{name}.lua").read_text()), "--exhaustive", *only, "--format", "json")
    assert set(done.verdicts.values()) - {"skip"} == {"pass", "allowed"}


@pytest.mark.slow
def test_a_case_in_a_setting_can_be_shown_and_listed_in_a_baseline(cli, host, write):
    assert "_149" in cli("show", "setting/far-registers/move/overlap-right").stdout
    check = ("check", host("table.move = rawequal"), "--exhaustive", "--baseline", "known.yaml")
    check += ("--only", "setting/*/move/overlap-right")
    assert [cli(*check, "--update-baseline").returncode, cli(*check).returncode] == [0, 0]


@pytest.mark.parametrize(
    "probe",
    [
        Probe((), "", "..."),
        Probe((("t", "{next}"), ("next", "1")), "", "t"),
        Probe((), "local constant1 = 2", "constant1 + 1"),
        Probe((), "collectgarbage()", "1"),
        Probe((("select", "1"),), "", "select"),
    ],
)
def test_a_case_whose_answer_a_setting_could_change_gets_none(probe):
    assert [in_setting(Case("a", probe), each) for each in SETTING_WORDS] == [None] * len(SETTING_WORDS)


def test_one_value_of_a_case_is_changed():
    case = Case("a", Probe((("t", "{1, 2, 3}"),), "", "#t"))
    assert with_other_value(case, lambda count: 1).probe.steps == "t = {1, false, 3}"


def test_awkward_cases_keep_their_answer_in_the_settings_that_they_get(cli, write):
    cases = write("""
        cases:
        - {id: counts, steps: "calls = (calls or 0) + 1", run: calls}
        - {id: opens, steps: "(function() end)()", run: "{2}"}
        - id: recurs
          given: {t: "{n = 3}"}
          steps: local function down(n) return n == 0 and 0 or 1 + down(n - 1) end
          run: down(t.n)
    """)
    only = ("--exhaustive", "--only", "setting", "--format", "json")
    done = cli("check", "lua54", "--cases", cases, *only)
    answers = {(key.split("/")[2], str(each["observed"]["values"])) for key, each in done.results.items()}
    assert answers == {("counts", "['1']"), ("opens", "['table#1']"), ("recurs", "['3']")}
    assert "setting/hot/counts" not in done.results and "setting/hot/recurs" in done.results
    assert "counts is not run in that setting" in cli("show", "setting/hot/counts", "--cases", cases).stderr


def test_a_users_own_id_may_look_like_that_of_a_setting(cli, runs_file):
    assert cli("show", "setting/a/b", "--cases", runs_file(**{"setting/a/b": "1"})).returncode == 0
