"""Each program of reports/found.md prints what the page says."""

import re
import shlex
import subprocess
from pathlib import Path

import pytest

from reports.generator.hosts import read_hosts

PAGE = (Path(__file__).parents[2] / "reports" / "found.md").read_text(encoding="utf-8")
FAULT = re.compile(r"### (.*?)\n\n```lua\n(.*?)```\n\nRight: `(.*?)`\. Wrong: `(.*?)`\.", re.DOTALL)
REAL = {"5.3": "lua5.3", "5.5": ".hosts/bin/lua55"}
COMMANDS = {host.name: (REAL.get(host.lua), host.target.removeprefix("cmd:")) for host in read_hosts()}
COMMANDS["LuaJIT"] = (".hosts/bin/luajit-compat52 -joff", ".hosts/bin/luajit-compat52")
FAULTS = [
    pytest.param(section.partition("\n")[0], *fault[1:], id=fault[0])
    for section in PAGE.split("\n## ")[1:]
    for fault in FAULT.findall(section)
]


def test_every_fault_of_the_page_is_run():
    assert len(FAULTS) == PAGE.count("\n### ") > 0


@pytest.mark.parametrize(("host", "program", "right", "wrong"), FAULTS)
def test_the_program_prints_both_answers(tmp_path, host, program, right, wrong):
    (tmp_path / "found.lua").write_text(program)
    printed = [
        subprocess.check_output([*shlex.split(command), "found.lua"], cwd=tmp_path, text=True).strip()
        for command in COMMANDS[host]
    ]
    assert printed == [right, wrong]
    assert program.count("\n") <= 12
