"""The benchmark that mutates real Lua 5.4."""

import subprocess
import sys

import pytest

from benchmarks.mutation.mutants import SCOPE, find_mutants
from benchmarks.mutation.suites import ROOT, SOURCES


def test_every_file_in_scope_has_mutants_with_distinct_names():
    mutants = list(find_mutants(SOURCES))
    assert {mutant.file for mutant in mutants} == set(SCOPE)
    assert len({mutant.name for mutant in mutants}) == len(mutants)


@pytest.mark.thorough
def test_the_suites_run_on_the_named_mutants(tmp_path):
    lax_next, same_object = "lbaselib-268-3", "ltable-489-3"
    command = [sys.executable, "-m", "benchmarks.mutation", lax_next, same_object]
    run = subprocess.run([*command, "--keep", tmp_path / "kept"], cwd=ROOT, capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
    assert f"{lax_next}: gate failed, plain failed, fuzz failed, puc passed\n- luaL_checktype(" in run.stdout
    assert run.stdout.splitlines()[-1].replace("|", "").split() == ["all", "1", "1", "1", "0", "1", "1", "0"]
    assert {path.name for path in (tmp_path / "kept").iterdir()} == {"original", lax_next}
