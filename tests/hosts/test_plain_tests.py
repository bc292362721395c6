"""The exported plain tests on real hosts."""

import os
import shutil
import subprocess

import pytest

from tests.hosts.conftest import HOSTS
from tests.support.plain_tests import run_folder

SUBJECTS = [
    f"--only={name}" for name in ("insert", "remove", "unpack", "concat", "keys", "pairs", "length", "move")
]


@pytest.mark.parametrize(
    ("lua", "targets"),
    [
        ("5.0", [HOSTS["lua50"]["target"]]),
        ("luau", [HOSTS["Luau"]["target"]]),
        ("5.3", ["lua5.3", ".hosts/bin/lua53-32", ".hosts/bin/lua534"]),
        ("5.4", [".hosts/bin/lua54", ".hosts/bin/lua54-32"]),
        ("jit2.1", ["luajit", ".hosts/bin/luajit-compat52"]),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_other_builds_of_real_lua_pass(cli, tmp_path, lua, targets):
    assert cli("export", "--format", "tests", "--lua", lua, "--output", "tests", *SUBJECTS).returncode == 0
    for target in targets:
        tap = run_folder(target, tmp_path / "tests", cwd=tmp_path)
        assert (tap.failures, tap.failed_files) == ([], []), target
        assert [*tap.verdicts.values()].count("pass") > 200


def test_the_example_runs_them_from_go_test(cli, tmp_path):
    project = shutil.copytree(tmp_path / "examples/go_test", tmp_path / "project")
    selection = ("--lua", "5.1", "--only", "remove", "--only", "raw")
    environment = os.environ | {"GO111MODULE": "off", "GOPATH": "/usr/share/gocode"}

    def go_test(*options):
        assert (
            cli(
                "export", "--format", "tests", *selection, "--output", project / "testdata", *options
            ).returncode
            == 0
        )
        return subprocess.run(["go", "test"], cwd=project, env=environment, capture_output=True, text=True)

    red = go_test()
    assert red.returncode == 1
    assert "FAIL: TestTables/remove.lua" in red.stdout
    assert " - remove/last-after-clearing\n# expected " in red.stdout
    cli("check", "cmd:.hosts/glua", *selection, "--baseline", "known.yaml", "--update-baseline")
    green = go_test("--baseline", "known.yaml")
    assert green.returncode == 0, green.stdout
