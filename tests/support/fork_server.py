"""Runs `python -m MODULE` in forks of a process that has already imported it: the command, or pytest.

Imports and reading the shipped cases are most of the cost of a short command. Each fork is still a process of
its own, with its own arguments, environment, folder, streams and exit status. All share one hash seed.
"""

import gc
import importlib
import json
import os
import pkgutil
import runpy
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

COMMAND = (sys.executable, "-m", "conformance")


class ForkServer:
    def __init__(self, module):
        self._module = module
        self._process = None

    def run(self, arguments, cwd, env, timeout):
        """Like `subprocess.run` with captured text."""
        if self._process is None:
            self._process = subprocess.Popen(
                [sys.executable, "-P", __file__, self._module],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                text=True,
                start_new_session=True,
            )
        command = [sys.executable, "-m", self._module, *arguments]
        with tempfile.TemporaryDirectory() as folder:
            streams = [Path(folder, "stdout"), Path(folder, "stderr")]
            request = {"arguments": arguments, "cwd": cwd, "env": env, "streams": streams, "timeout": timeout}
            try:
                print(json.dumps(request, default=str), file=self._process.stdin, flush=True)
                reply = self._process.stdout.readline()
                assert reply, "the fork server ended; its traceback is in the captured stderr"
            except BaseException:
                self.close()  # a late reply would be taken for the next command's
                raise
            if int(reply) == -signal.SIGALRM:
                raise subprocess.TimeoutExpired(command, timeout)
            return subprocess.CompletedProcess(command, int(reply), *(path.read_text() for path in streams))

    def close(self):
        if self._process is not None:
            with self._process as process:
                self._process = None
                # The group holds the running command too, which ends its targets on this signal.
                os.killpg(process.pid, signal.SIGTERM)


def _share_shipped_suite():
    """Must run before any other module imports `load_suite` by name."""
    from conformance.cases import suite

    load, shipped = suite.load_suite, suite.load_suite()
    assert shipped.entries  # which reads them
    suite.load_suite = lambda paths=(): load(paths) if paths else shipped


def _greet_real_luas():
    from oracles.targets import real, scratch
    from oracles.versions import VERSIONS

    for version in filter(real.is_available, VERSIONS.values()):
        assert real.open_real(version).identity
    scratch._create.cache_clear()  # each fork needs a folder and a watchdog of its own


def _preload_command():
    _share_shipped_suite()
    for name in ("oracles", "conformance"):
        for module in pkgutil.walk_packages(importlib.import_module(name).__path__, f"{name}."):
            if not module.name.endswith(".__main__"):  # it would run the command
                importlib.import_module(module.name)
    _greet_real_luas()


def _serve():
    """Returns only in a fork, with its request."""
    for line in sys.stdin:
        child = os.fork()
        if child == 0:
            return json.loads(line)
        print(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]), flush=True)
    sys.exit()


def _run_module(module, arguments, cwd, env, streams, timeout):
    for number, path in enumerate([os.devnull, *streams]):
        opened = os.open(path, os.O_WRONLY | os.O_CREAT | os.O_APPEND if number else os.O_RDONLY)
        os.dup2(opened, number)
        os.close(opened)
    os.chdir(cwd)
    os.environ.clear()
    os.environ.update(env)
    sys.path.insert(0, cwd)  # as `python -m` does
    sys.argv[1:] = arguments
    signal.alarm(timeout)
    runpy.run_module(module, run_name="__main__", alter_sys=True)


if __name__ == "__main__":
    served = sys.argv[1]
    if served == "conformance":
        _preload_command()
    importlib.import_module(served)
    gc.freeze()  # or each fork's collector would copy every page
    _run_module(served, **_serve())
