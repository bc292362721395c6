"""These tests need the hosts that .ci/run installs, so they run only when their folder is named."""

import json
import re
import subprocess
import tempfile
import textwrap
import time
from pathlib import Path

import pytest

from tests.support.browser import chromium, page  # noqa: F401

FOLDER = Path(__file__).resolve().parent
ROOT = FOLDER.parents[1]
HOSTS = {host["name"]: host for host in json.loads((ROOT / "examples/hosts/hosts.json").read_text())}


def pytest_ignore_collect(config):
    named = (config.invocation_params.dir / argument.partition("::")[0] for argument in config.args)
    return None if any(path.resolve().is_relative_to(FOLDER) for path in named) else True


def pytest_itemcollected(item):
    item.add_marker("hosts")


@pytest.fixture(autouse=True)
def paths_from_the_root(tmp_path):
    """`cli` runs in an empty folder, and the documented commands are relative to the repository."""
    for name in (".hosts", "examples"):
        (tmp_path / name).symlink_to(ROOT / name)


@pytest.fixture
def cli(cli):
    """Also holds, for every test here, that no shipped case is undecided."""

    def run(*arguments, **options):
        done = cli(*arguments, **options)
        if arguments[0] == "check" and "--cases" not in arguments:
            assert not re.search(r'\d undecided|"undecided": [1-9]', done.stdout)
        return done

    return run


@pytest.fixture
def hazards(cli):
    return lambda *words, **more: cli("hazards", "--format", "json", *words, **more)


@pytest.fixture
def project(tmp_path):
    """Writes files, by their paths."""

    def write_all(files):
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(textwrap.dedent(text).lstrip("\n"))

    return write_all


@pytest.fixture
def check_host(cli):
    def check(name, *options):
        host = HOSTS[name]
        preload = ["--preload", host["preload"]] if host["preload"] else []
        return cli("check", host["target"], "--lua", host["lua"], *preload, *options, "--format", "json")

    return check


@pytest.fixture
def redis_socket():
    # Not under tmp_path, which can be too long for the address of a socket.
    with tempfile.TemporaryDirectory() as folder:
        socket = Path(folder, "redis.sock")
        command = ["redis-server", "--port", "0", "--unixsocket", socket, "--save", ""]
        with subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL) as server:
            try:
                deadline = time.monotonic() + 20
                while not socket.exists():
                    assert server.poll() is None and time.monotonic() < deadline, "Redis did not start"
                    time.sleep(0.02)
                yield socket
            finally:
                server.kill()
