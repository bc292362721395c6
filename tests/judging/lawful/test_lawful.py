"""Implementations that use the manual's freedoms pass the whole suite, and only `--level exact` sees them."""

from pathlib import Path

import pytest

from tests.judging.test_nearest_wrong import SURROUNDINGS
from tests.support.judging import results_of, verdicts_of

IMPLEMENTATIONS = sorted((Path(__file__).parent / "implementations").glob("*.lua"))
QUICK = [(name, "lua54") for name in ("first_border", "heap_sort", "buffered_move", "other_wording")]
# Lua 5.1 has no move, and nothing there can watch the order of a shift.
RUNS = [
    pytest.param(
        path, lua, id=f"{path.stem}-{lua}", marks=() if (path.stem, lua) in QUICK else pytest.mark.slow
    )
    for path in IMPLEMENTATIONS
    for lua in ("lua54", "lua51")
    if lua == "lua54" or not path.stem.startswith("buffered")
]
LAWFUL_CAUSES = {"freedom", "wording", "access-order"}


@pytest.mark.slow
@pytest.mark.parametrize(("implementation", "lua"), RUNS)
def test_passes_the_default_level_and_fails_the_exact_one(host, implementation, lua):
    target = host(implementation.read_text(), lua)
    ran = [result for result in results_of(target).values() if result.verdict != "skip"]
    differing = [result for result in ran if result.cause]
    assert {each.case.id: each.cause for each in differing if each.cause not in LAWFUL_CAUSES} == {}
    assert not any(result.breaks_gate for result in ran)
    assert len(ran) > 1000
    assert differing

    cases = [result.case for result in differing]
    assert verdicts_of(target, cases, level="exact") == {case.id: "fail" for case in cases}


LEANING = [
    "(table.unpack or unpack)({1, nil, 3})",
    "table.remove({1, nil, 3, nil, 5})",
    "(function(t) for k in pairs({4, 5, 6}) do t[#t + 1] = k end return t end)({})",
    "(function(t) table.sort(t, function(a, b) return a % 2 < b % 2 end) return t end)({1, 2, 3, 4, 5})",
    "(function(s) table.insert(proxy(s), 1, 0) return s end)({1, 2, 3})",
    "(function(s) table.move(proxy(s), 1, 3, 2) return s end)({1, 2, 3})",
    "pcall(table.concat, {{}})",
]


@pytest.mark.parametrize("implementation", IMPLEMENTATIONS, ids=lambda path: path.stem)
def test_passes_cases_that_lean_on_its_freedom_in_other_surroundings(host, runs_file, implementation):
    runs = {
        f"{n}/{m}": around % run
        for n, run in enumerate(LEANING)
        for m, around in enumerate(SURROUNDINGS.values())
    }
    results = results_of(host(implementation.read_text()), runs_file(**runs)).values()
    assert [each.case.id for each in results if each.breaks_gate or each.is_undecided] == []
    assert sum(bool(each.cause) for each in results) >= len(SURROUNDINGS)
