"""Plain tests accept what the gate accepts, and fail what it fails."""

from pathlib import Path

import pytest

from oracles.versions import VERSIONS
from tests.support.judging import SHIPPED, verdicts_of
from tests.support.marks import thorough_where
from tests.support.plain_tests import run_folder

LAWFUL = sorted((Path(__file__).parents[1] / "judging/lawful/implementations").glob("*.lua"))
WRAPPED = "local real = table.%s function table.%s(...) %s end"


def wrapped(name, body):
    return WRAPPED % (name, name, body)


@pytest.mark.slow
@pytest.mark.parametrize(
    "version",
    thorough_where(lambda each: each.name not in ("5.4", "jit2.1"), VERSIONS.values()),
    ids=VERSIONS,
)
def test_real_lua_and_every_lawful_library_pass_them_all(export, host, version):
    folder = export(lua=version.name)
    preludes = ["if jit then jit.off() end"]
    if version.name in ("5.1", "5.4"):
        # Lua 5.1 has no move, and nothing there can watch the order of a shift.
        preludes += [
            path.read_text() for path in LAWFUL if version.name == "5.4" or "buffered" not in path.stem
        ]
    cases = sum(entry.is_for(version.name) for entry in SHIPPED.entries)
    for prelude in preludes:
        tap = run_folder(host(prelude, version.reference), folder)
        assert (tap.failures, tap.failed_files) == ([], [])
        assert [*tap.verdicts.values()].count("pass") >= 0.9 * cases


@pytest.mark.parametrize(
    ("prelude", "only"),
    [
        pytest.param(wrapped("insert", "real(...) return nil"), "insert/[a-o]*", id="extra-nil"),
        pytest.param(wrapped("insert", "real(...) return 1"), "insert/app*", id="extra-value"),
        pytest.param(wrapped("pack", "local t = real(...) t.n = t.n + 0.0 return t"), "pack", id="float"),
        pytest.param(wrapped("pack", "local t = real(...) t[-7] = 1 return t"), "pack", id="extra-key"),
        pytest.param(wrapped("pack", "return setmetatable(real(...), {})"), "pack", id="metatable"),
        pytest.param(wrapped("move", "return {table.unpack(real(...))}"), "move/overlap*", id="copy"),
        pytest.param(wrapped("remove", "local _ = (...)[9] return real(...)"), "remove/proxy*", id="access"),
        pytest.param(wrapped("sort", "assert(pcall(real, ...))"), "sort/*error*", id="error-value"),
        pytest.param(
            wrapped("concat", "return (select(2, pcall(real, ...)))"), "concat/*hole*", id="no-error"
        ),
        pytest.param("table.move = nil", "move/[b-f]*", id="missing-function"),
        pytest.param("table.move, math.maxinteger = nil", "move/*maxinteger", id="missing-both"),
        pytest.param("coroutine, string.rep = nil", "coroutine/as-*", id="missing-helper"),
    ],
)
@pytest.mark.parametrize("level", ["reference", pytest.param("manual", marks=pytest.mark.slow)])
def test_they_agree_with_the_gate_on_a_changed_lua(export, host, prelude, only, level):
    target = host(prelude)
    plain = run_folder(target, export("--only", only, "--level", level)).verdicts
    gate = verdicts_of(target, only=only, level=level)
    assert plain == {key: gate[key].replace("allowed", "pass") for key in plain}
    assert set(gate.values()) != {"pass"}


def test_the_exact_level_fails_what_is_only_lawful(export, host):
    [first_border, wording] = [
        path.read_text() for path in LAWFUL if path.stem in ("first_border", "other_wording")
    ]
    folder = export(
        "--level", "exact", "--only", "remove/last-with-hole", "--only", "concat/bad-element/true/only"
    )
    assert run_folder(host(), folder).failures == []
    assert run_folder(host(first_border), folder).failures == ["remove/last-with-hole"]
    assert run_folder(host(wording), folder).failures == ["concat/bad-element/true/only"]


def test_an_outcome_of_a_build_option_passes_only_with_that_option(export, host, write):
    cases = write("""
        cases:
          - id: a
            given: {t: "setmetatable({5}, {__ipairs = function() return next, {7} end})"}
            steps: "local last for _, v in ipairs(t) do last = v end"
            run: last
    """)
    folder = export("--cases", cases, lua="5.3")
    honours = """
        local real = ipairs
        function ipairs(t) local own = (getmetatable(t) or {}).__ipairs return (%s)(t) end
    """
    assert run_folder(host("", "lua54"), folder).verdicts == {"a": "pass"}
    assert run_folder(host(honours % "own or real", "lua54"), folder).verdicts == {"a": "pass"}
    assert run_folder(host(honours % "t[1] and own or real", "lua54"), folder).verdicts == {"a": "fail"}


@pytest.mark.parametrize(
    "prelude",
    [
        "local real = next function next(t, key) return real(t, key ~= 0 and key or nil) end",
        "function next() error('not yet') end",
        "next = nil",
        "function rawget() return nil end",
        "function select() return 0 end",
        "rawequal, getmetatable, tostring = nil",
    ],
)
def test_a_fault_in_what_the_helpers_use_fails_no_test_about_something_else(export, host, runs_file, prelude):
    cases = runs_file(a="table.pack(1, nil, 3)", b="{[0] = 1, x = {}}", c="table.unpack({1, nil, 3}, 1, 4)")
    folder = export("--cases", cases)
    assert run_folder(host(prelude), folder).verdicts == dict.fromkeys("abc", "pass")
    assert run_folder(host(f"{prelude} function table.pack() return {{1}} end"), folder).failures == ["a"]
