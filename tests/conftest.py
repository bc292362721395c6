import itertools
import json
import os
import shlex
import subprocess
import sys
import textwrap
from contextlib import closing
from pathlib import Path

import lupa
import pytest

from conformance.cli.exits import tune_interpreter
from tests.support.fork_server import COMMAND, ForkServer

HOST = Path(__file__).parent / "support" / "lua_host.py"
HOST_COMMAND = (sys.executable, "-I", "-S", str(HOST), str(Path(lupa.__file__).parents[1]))
TIMEOUT = 300


def pytest_configure(config):
    config.addinivalue_line("markers", "slow: the costly part of a check, left to `make test-slow`")
    config.addinivalue_line("markers", "hosts: every test in tests/hosts")
    config.addinivalue_line("markers", "thorough: too long for CI, and left to `make test-thorough`")
    config.addinivalue_line("markers", "windows: it needs Wine, and is left to `make test-windows`")
    config.addinivalue_line("markers", "shrinks: the test is about faults; the others run with --no-shrink")
    # Container images often turn the bytecode cache off, and then every process compiles the package anew.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    sys.dont_write_bytecode = False
    # Node would parse these certificates at every start, and no test makes a connection with it.
    os.environ.pop("NODE_EXTRA_CA_CERTS", None)
    tune_interpreter()  # as the command does, for the tests that judge in this process


class Finished(subprocess.CompletedProcess):
    @property
    def json(self):
        assert self.returncode != 2, self.stderr
        return json.loads(self.stdout)

    @property
    def results(self):
        return {result["id"]: result for run in self.json["runs"] for result in run["results"]}

    @property
    def verdicts(self):
        return {case_id: result["verdict"] for case_id, result in self.results.items()}

    @property
    def words(self):
        """Standard output with its wrapping undone."""
        return " ".join(self.stdout.split())


@pytest.fixture(scope="session")
def fork_server():
    with closing(ForkServer("conformance")) as server:
        yield server


@pytest.fixture(scope="session")
def forked_pytest():
    with closing(ForkServer("pytest")) as server:
        yield server


@pytest.fixture
def cli(request, tmp_path, fork_server):
    """Runs the command in an empty folder. No way of ending may show a traceback.

    With `fresh`, or any option of `subprocess.run`, it gets a new interpreter and so a hash seed of its own.
    """

    def run(*arguments, fresh=False, **options):
        arguments = list(map(str, arguments))
        if arguments[:1] in (["check"], ["report"]) and not request.node.get_closest_marker("shrinks"):
            arguments.insert(1, "--no-shrink")
        can_fork = hasattr(os, "fork") and not (fresh or options)
        options["env"] = options.get("env", os.environ) | {"LUACONFORM_DEBUG": "1"}
        options |= {"cwd": tmp_path, "timeout": TIMEOUT}
        if can_fork:
            done = fork_server.run(arguments, **options)
        else:
            done = subprocess.run([*COMMAND, *arguments], capture_output=True, text=True, **options)
        assert "\nTraceback" not in f"\n{done.stderr}", done.stderr
        return Finished(done.args, done.returncode, done.stdout, done.stderr)

    return run


@pytest.fixture
def write(tmp_path):
    numbers = itertools.count(1)

    def write_file(text, name=None):
        path = tmp_path / (name or f"file{next(numbers)}.yaml")
        path.write_text(textwrap.dedent(text), encoding="utf-8")
        return path

    return write_file


@pytest.fixture
def runs_file(write):
    """A case file of bare expressions, by id."""
    return lambda **runs: write(json.dumps({"cases": [{"id": key, "run": run} for key, run in runs.items()]}))


@pytest.fixture
def host(write):
    """The `cmd:` target of a real Lua that `prelude` has changed."""
    numbers = itertools.count(1)

    def make(prelude="", lua="lua54"):
        path = write(prelude, f"prelude{next(numbers)}.lua")
        return "cmd:" + shlex.join([*HOST_COMMAND, lua, str(path)])

    return make


@pytest.fixture
def faulty(host, runs_file):
    """A target, and the option for cases of which those under `bad/` fail on it."""
    cases = runs_file(**{"good/a": "1", "good/b": "2", "bad/b": "table.pack(2)", "bad/a": "table.pack(1)"})
    return host("function table.pack(...) return {...} end"), "--cases", cases
