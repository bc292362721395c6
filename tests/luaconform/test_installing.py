"""The built and installed wheel, in projects that have a `conformance` and an `oracles` of their own."""

import os
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
THEIR_TEST = """
import conformance, oracles

def test_the_packages_are_mine():
    assert conformance.OWNER == oracles.OWNER == "user"
"""
THEIR_LIBRARY = """
import conformance, oracles

assert conformance.OWNER == oracles.OWNER == "user"
_VERSION = "Lua 5.4"

def pack(*values):
    return {**dict(enumerate(values, 1)), "n": len(values)}
"""


@pytest.fixture(scope="module")
def scripts(tmp_path_factory):
    """The `bin` of a new environment that has the wheel, and borrows the dependencies of this one."""
    folder = tmp_path_factory.mktemp("installed")
    build = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", folder]
    subprocess.run(build, cwd=ROOT, check=True)
    venv.create(folder, symlinks=True)
    site = next(folder.glob("lib/*/site-packages"))
    (site / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    options = ["--no-index", "--no-deps", "--no-compile", "--ignore-installed", "--disable-pip-version-check"]
    install = [folder / "bin/python", "-m", "pip", "install", *options, *folder.glob("*.whl")]
    subprocess.run(install, cwd=folder, check=True)
    return folder / "bin"


@pytest.fixture
def run(scripts, tmp_path):
    """Runs a command line of that environment, which must succeed, and returns its output."""
    # The `pytest` script names the interpreter of this environment, so the new one must be given it.
    programs = {"pytest": [scripts / "python", Path(sysconfig.get_path("scripts"), "pytest")]}

    def run_line(line, pythonpath=""):
        program, *arguments = line.split()
        command = [*programs.get(program, [scripts / program]), *arguments]
        environment = {**os.environ, "PYTHONPATH": pythonpath}
        done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
        assert (done.returncode, done.stderr) == (0, ""), done.stdout
        return done.stdout

    return run_line


@pytest.fixture
def project(tmp_path, write):
    def create(folder="."):
        for name in ("conformance", "oracles"):
            (tmp_path / folder / name).mkdir(parents=True)
            write("OWNER = 'user'", f"{folder}/{name}/__init__.py")
            write(THEIR_LIBRARY, f"{folder}/{name}/library.py")
        write(THEIR_TEST, f"{folder}/conformance/test_mine.py")
        write("cases: [{id: a, run: 'table.pack(1, 2)'}]", "cases.yaml")

    return create


@pytest.mark.slow
def test_the_wheel_works_outside_the_checkout(run, scripts):
    assert run("python -c print(__import__('conformance').__file__)").startswith(str(scripts.parent))
    assert "The gate holds" in run("python -m conformance check --lua 5.4 --only move/overlap-right")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("folder", "pytest_command", "pythonpath"),
    [(".", "python -m pytest", ""), ("tests", "pytest", ""), (".", "pytest", ".")],
)
def test_their_tests_pass_alone_and_beside_the_cases(run, project, folder, pytest_command, pythonpath):
    project(folder)
    assert "1 passed in" in run(pytest_command, pythonpath)
    target = "py:oracles.library" if folder == "." else "lua54"
    options = f"--luaconform={target} --luaconform-cases=cases.yaml"
    assert "2 passed in" in run(f"{pytest_command} {options}", pythonpath)


@pytest.mark.parametrize(
    ("folder", "command", "library", "pythonpath"),
    [
        (".", "luaconform", "oracles/library.py", ""),
        (".", "python -m luaconform", "conformance.library", ""),
        ("tests", "luaconform", "oracles.library", "tests"),
        ("tests", "python -m luaconform", "tests/conformance/library.py", "tests"),
    ],
)
def test_the_command_checks_a_library_in_their_packages(run, project, folder, command, library, pythonpath):
    project(folder)
    assert "The gate holds" in run(f"{command} check py:{library} --cases cases.yaml", pythonpath)
