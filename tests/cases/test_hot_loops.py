import hashlib

import pytest

from conformance.judging.permitted import PermittedOutcomes
from oracles.python.choices import Freedom
from oracles.versions import VERSIONS
from tests.support.judging import SHIPPED
from tests.support.marks import slow

LOOPS = [entry for entry in SHIPPED.entries if entry.case.id.startswith("hot/generated/")]
# A slow interpreter: 3,000 instructions take it a millisecond.
SLOW = """
    local clock = os.clock
    debug.sethook(function() local start = clock() repeat until clock() - start > 0.001 end, "", 10000)
"""


def test_the_generated_loops_keep_their_ids_and_text():
    """Baselines hold the ids, and logs the text."""
    text = "".join(entry.case.id + entry.case.probe.source for entry in LOOPS)
    assert (len(LOOPS), hashlib.sha256(text.encode()).hexdigest()[:12]) == (400, "3315a95ed05e")


@pytest.mark.parametrize("step", [40, slow(3)])
def test_no_choice_changes_the_result_of_a_generated_loop(step):
    for entry in LOOPS[::step]:
        version = VERSIONS[max((name for name in entry.versions if name[0] == "5"), default="jit2.1")]
        permitted = PermittedOutcomes(entry.case.probe, version)
        patterns = [outcome.pattern for _, outcome in zip(range(4), permitted, strict=False)]
        freedoms = {question.freedom for sample in permitted.samples for question in sample.choices.asked}
        assert patterns and all(pattern == patterns[0] for pattern in patterns), entry.case.id
        assert freedoms <= {Freedom.TRAVERSAL}, entry.case.id


@pytest.mark.slow
def test_a_topic_can_be_left_out(cli):
    listed = cli("list", "--skip-topic", "hot").stdout
    assert "move/overlap-right" in listed
    assert "\nhot/" not in listed


@pytest.mark.slow
@pytest.mark.parametrize("heavy", ["true", "false"])
def test_the_time_limit_that_was_asked_for_counts_for_a_heavy_case_too(cli, host, write, heavy):
    cases = write(f"cases: [{{id: a, heavy: {heavy}, steps: 'for i = 1, 4e6 do end', run: '1'}}]")
    done = cli("check", host(SLOW), "--cases", cases, "--timeout", "0.2", "--format", "json")
    assert done.verdicts == {"a": "timeout"}


@pytest.mark.slow
def test_a_target_far_too_slow_for_heavy_cases_is_told_how_to_leave_them_out(cli, host, write):
    cases = write("cases: [{id: a, heavy: true, run: table.sort()}, {id: b, run: '1'}]")
    check = (
        "check",
        host("function table.sort() repeat until false end"),
        "--cases",
        cases,
        "--timeout",
        "0.2",
    )
    done = cli(*check, "--format", "json")
    assert (done.verdicts, "--skip-heavy" in done.json["notes"][0]) == ({"a": "timeout", "b": "pass"}, True)
    assert cli(*check, "--skip-heavy").words.endswith("with --skip-heavy. The gate holds: 1 pass.")
