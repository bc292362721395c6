"""Instrumented Lua does what plain Lua does, on each real interpreter."""

import re
from pathlib import Path

import pytest

from conformance.user_lua.execution import Executor, Job
from conformance.user_lua.plans import RunPlan

_, *PARTS = re.split(r"(?m)^== (.*)\n", Path(__file__).with_name("awkward.txt").read_text())
PROGRAMS = dict(zip(PARTS[::2], PARTS[1::2], strict=True))


@pytest.mark.parametrize("lua", ["lua5.1", "lua5.2", "lua5.3", "lua5.4", ".hosts/bin/lua55", "luajit"])
@pytest.mark.parametrize("name", PROGRAMS)
def test_output_errors_and_status_are_the_same(tmp_path, monkeypatch, lua, name):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "main.lua").write_text(PROGRAMS[name])
    plans = (None, RunPlan(surveys=True), RunPlan(surveys=True, probes=True), RunPlan(pinned=3))
    plain, *others = Executor(tmp_path).run_all([Job([lua, "main.lua", "a"], plan) for plan in plans], "")
    assert plain.behaviour.output
    for run in others:
        assert (["project", "main.lua"] in run.noted("file"), run.noted("not-rewritten")) == (True, [])
        # LuaJIT names the frame of its own main function by an address.
        assert re.sub(r"(at 0x\w+|in \?)\n$", "", run.behaviour.output) == re.sub(
            r"(at 0x\w+|in \?)\n$", "", plain.behaviour.output
        )
        assert run.behaviour.status == plain.behaviour.status
