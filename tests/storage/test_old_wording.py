"""Released files state some facts only in words, and keep their meaning."""

import json

from conformance.model.skips import Skip, SkipKind
from conformance.storage.saved_results import read_results
from oracles.driver.wire import observe
from oracles.observation import Mishap


def saved(tmp_path, result, notes=()):
    run = {"target": "mine", "lua": "5.4", "results": [{"id": "a", **result}]}
    (path := tmp_path / "old.json").write_text(json.dumps({"format": 1, "notes": notes, "runs": [run]}))
    return read_results(path).runs[0]


def test_an_old_reason_gives_its_facts(tmp_path):
    def result(**fields):
        return saved(tmp_path, fields).results[0]

    skipped = result(verdict="skip", reason="not in the export of luaconform 0.1.0")
    assert skipped.skip == Skip(SkipKind.NOT_EXPORTED, "0.1.0")
    missing = result(verdict="fail", cause="missing-function", reason="table.move is missing")
    assert missing.missing_function == "table.move"
    assert result(
        verdict="fail", cause="differs", reason="no freedom was considered, since it is long"
    ).is_unmodelled
    crash = result(verdict="crash", observed={"status": "crash", "values": ['"has a bug in its Python: Oh"']})
    assert (crash.observed.mishap, crash.observed.said) == (Mishap.PYTHON_BUG, "Oh")


def test_an_old_note_says_how_faults_were_found(tmp_path):
    notes = [
        "failures are grouped by the rule that they test",
        "time ran out before 3 failures had been shrunk",
    ]
    run = saved(tmp_path, {"verdict": "pass"}, notes)
    assert (run.is_grouped_by_rule, run.unshrunk) == (True, 3)


def test_an_old_log_reports_a_failure_of_the_driver_as_a_new_one_does():
    old = observe("crash sits%32;result%32;could%32;not%32;be%32;read%58;%32;oops")
    assert old == observe("crash soops")
    assert (old.mishap, old.said) == (Mishap.UNREADABLE, "oops")


def test_a_baseline_keeps_the_name_of_a_lack_that_only_an_answer_shows(cli, write):
    cases = write(
        "cases:\n"
        "  - {id: a, run: 'table.concat({})'}\n"
        "  - {id: b, run: 'string.gsub(table.concat({}), 1, 2)'}\n",
        "cases.yaml",
    )

    def status(lacks):
        baseline = write(f'{{format: 2, lacks: {{"5.4": [{lacks}]}}}}', "known.yaml")
        return cli("check", "python", "--lua", "5.4", "--cases", cases, "--baseline", baseline).returncode

    assert (status("the Python implementation lacks patterns (string.gsub)"), status("")) == (0, 1)
