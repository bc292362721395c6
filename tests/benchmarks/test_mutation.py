"""The mutation benchmark, on a slice: the four mutants of `table.pack`."""

import subprocess
import sys
from pathlib import Path

import yaml

from benchmarks.mutation.mutants import find_mutants
from benchmarks.mutation.scope import Rule

ROOT = Path(__file__).parents[2]
# This case never looks at the field n, so the two mutants that spoil only that field survive it.
WEAK_CASE = "pack/fresh"
N_MUTANTS = [
    "packed.set(b'n', len(args)) -> pass",
    "packed.set(b'n', len(args)) -> packed.set(b'nx', len(args))",
]


def benchmark(*options):
    command = [sys.executable, "-m", "benchmarks.mutation", "--function=tables.pack", "--lua=5.4", *options]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, timeout=120)
    return done.returncode, [" ".join(line.split()) for line in done.stdout.splitlines()]


def explaining(folder, changes):
    path = folder / "equivalent.yaml"
    path.write_text(yaml.safe_dump([{"reason": "for the test", "mutants": {"tables.pack": changes}}]))
    return f"--equivalent={path}"


def test_a_weak_suite_leaves_survivors_and_only_those_explained_are_excused(tmp_path):
    status, lines = benchmark("--only", WEAK_CASE, explaining(tmp_path, N_MUTANTS[:1]))
    assert status == 1
    assert f"SURVIVED tables.pack: {N_MUTANTS[1]}" in lines
    assert f"SURVIVED tables.pack: {N_MUTANTS[0]}" not in lines
    assert "1 equivalent" in lines


def test_the_shipped_cases_kill_them_all():
    status, lines = benchmark("--only", "pack")
    assert status == 0
    assert {"4 killed", "4 by a wrong answer", "0 unexplained"} <= set(lines)


def test_an_explanation_for_a_killed_mutant_is_stale(tmp_path):
    status, lines = benchmark("--only", "pack", explaining(tmp_path, N_MUTANTS[:1]))
    assert status == 1
    assert f"STALE tables.pack: {N_MUTANTS[0]}" in lines


def test_every_explanation_names_a_mutant_that_is_measured():
    mutants = list(find_mutants())
    measured = {(mutant.function, mutant.change) for mutant in mutants if not mutant.left_out}
    groups = yaml.safe_load((ROOT / "benchmarks/mutation/equivalent.yaml").read_text())
    listed = [(name, change) for g in groups for name, changes in g["mutants"].items() for change in changes]
    assert [key for key in listed if key not in measured or listed.count(key) > 1] == []
    assert {mutant.left_out for mutant in mutants} == {None, *Rule}
