"""Python and Lua for Windows, under Wine, in folders whose names are not ASCII."""

import json
import os
import subprocess

import pytest

from tests.hosts.conftest import ROOT

pytestmark = pytest.mark.windows
BY_LUCK = "local t = {1, nil, 3}\nassert(#t == 3)\nprint(1)\n"


def on_drive(path):
    return "Z:" + str(path).replace("/", "\\")


@pytest.fixture(scope="module")
def temporary(tmp_path_factory):
    """One for all tests, since Wine's server lives there too."""
    return tmp_path_factory.mktemp("josé")


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "josé/project").mkdir(parents=True)
    return tmp_path / "josé/project"


@pytest.fixture
def windows(folder, temporary):
    environment = os.environ | {
        "WINEPREFIX": str(ROOT / ".hosts/wine"),
        "WINEDEBUG": "-all",
        "WINEPATH": ";".join(map(on_drive, [ROOT / ".hosts/bin", folder.parent])),
        "LC_ALL": "C.UTF-8",
        "PYTHONPATH": on_drive(ROOT),
        "TMPDIR": str(temporary),
    }

    def run(*arguments):
        command = ["wine", ROOT / ".hosts/windows/python.exe", "-m", "luaconform", *arguments]
        options = {"cwd": folder, "env": environment, "input": "", "timeout": 300}
        done = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace", **options)
        assert "Traceback" not in done.stderr, done.stderr
        return done

    return run


def test_the_gate_holds(windows):
    done = windows("check", "cmd:lua")
    assert done.returncode == 0 and "The gate holds" in done.stdout, done.stdout + done.stderr


def test_a_baseline_excuses_what_it_recorded_and_nothing_else(windows, folder):
    (folder / "faults.lua").write_text("function table.remove() end")
    gate = ["check", "cmd:lua", "--preload", "faults.lua", "--only", "remove/last", "--only", "pack/fresh"]
    assert windows(*gate).returncode == 1
    gate += ["--baseline", "known.yaml"]
    assert [windows(*gate, "--update-baseline").returncode, windows(*gate).returncode] == [0, 0]
    (folder / "faults.lua").write_text("function table.remove() end table.pack = nil")
    assert windows(*gate).returncode == 1


@pytest.mark.parametrize("command", [["hazards", "--", "lua"], ["hazards", "--", "runner"], ["run"]])
def test_a_hazard_is_found_also_through_a_batch_file(windows, folder, command):
    (folder / "café.lua").write_text(BY_LUCK)
    (folder.parent / "runner.bat").write_text("@lua %*\r\n")
    done = windows(command[0], "--format", "json", *command[1:], "café.lua")
    assert done.returncode == 1, done.stdout + done.stderr
    assert [(each["file"], each["line"]) for each in json.loads(done.stdout)["hazards"]] == [("café.lua", 2)]


def test_port_finds_a_line_in_the_text_and_one_in_a_run(windows, folder):
    (folder / "main.lua").write_text(
        "for i = 1, 2 do i = i end\nlocal t = {}\nlocal f = table.insert\n"
        "local proxy = setmetatable({}, {__newindex = t})\nf(proxy, 1)\n"
    )
    done = windows("port", "--format", "json", "--from", "5.4", "--to", "5.1,5.5", "--", "lua", "main.lua")
    assert done.returncode == 1, done.stdout + done.stderr
    assert {(each["file"], each["line"]) for each in json.loads(done.stdout)["findings"]} == {
        ("main.lua", 1),
        ("main.lua", 5),
    }
