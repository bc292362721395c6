"""The command: python -m benchmarks.mutation"""

import random
import tempfile
from pathlib import Path

import click
from tabulate import tabulate

from benchmarks.mutation.builds import Builder
from benchmarks.mutation.mutants import SCOPE, Mutant, find_mutants
from benchmarks.mutation.suites import SOURCES, Outcome, run_fuzzer, run_gate, run_plain_tests, run_puc

Results = dict[Mutant, dict[str, Outcome]]  # the outcomes are by suite

_SUITES = {"gate": run_gate, "plain": run_plain_tests, "fuzz": run_fuzzer, "puc": run_puc}
_COLUMNS = {
    "gate": {
        "gate stops": {Outcome.FAILED, Outcome.NOT_JUDGED},
        "by exit 1": {Outcome.FAILED},
        "by exit 2": {Outcome.NOT_JUDGED},
    },
    "plain": {"plain tests stop": {Outcome.FAILED}},
    "fuzz": {"fuzzer stops": {Outcome.FAILED, Outcome.NOT_JUDGED}},
    "puc": {"PUC stops": {Outcome.FAILED}},
}


@click.command()
@click.argument("names", nargs=-1, metavar="[MUTANT]...")
@click.option("--size", default=200, type=click.IntRange(1), show_default=True, help="Mutants in the sample.")
@click.option("--seed", default=1, show_default=True, help="Decides the sample.")
@click.option(
    "--suite", "chosen", type=click.Choice(list(_SUITES)), multiple=True, help="Run only these suites."
)
@click.option("--keep", type=click.Path(file_okay=False, path_type=Path), help="Keep the binaries here.")
def main(names: tuple[str, ...], size: int, seed: int, chosen: tuple[str, ...], keep: Path | None) -> None:
    """Runs each suite on a sample of mutants of Lua 5.4, or on those named."""
    if not SOURCES.is_dir():
        raise click.UsageError(f"{SOURCES} is missing: run `make hosts`")
    candidates = _pick(names) if names else _shuffle(seed)
    suites = list(chosen or _SUITES)
    results: Results = {}
    with tempfile.TemporaryDirectory() as scratch:
        binaries = (keep or Path(scratch)).resolve()
        binaries.mkdir(parents=True, exist_ok=True)
        builder = Builder(SOURCES, Path(scratch))
        builder.build_original(binaries / "original")
        for name, outcome in _run_suites(suites, binaries / "original").items():
            if outcome != Outcome.PASSED:
                raise click.ClickException(f"the unmutated build does not pass the suite '{name}'")
        for mutant in candidates:
            if not builder.build_mutant(mutant, binaries / mutant.name):
                click.echo(f"{mutant.name}: skipped, as it compiles to nothing new", err=True)
                continue
            results[mutant] = _run_suites(suites, binaries / mutant.name)
            click.echo(_describe(mutant, results[mutant]), err=True)
            if not names and len(results) == size:
                break
    _print_survivors(results)
    _print_table(results, suites)


def _pick(names: tuple[str, ...]) -> list[Mutant]:
    known = {mutant.name: mutant for mutant in find_mutants(SOURCES)}
    if unknown := [name for name in names if name not in known]:
        raise click.UsageError(f"no such mutant: {', '.join(unknown)}")
    return [known[name] for name in names]


def _shuffle(seed: int) -> list[Mutant]:
    """A smaller sample is thus the start of a larger one."""
    mutants = list(find_mutants(SOURCES))
    random.Random(seed).shuffle(mutants)
    return mutants


def _run_suites(suites: list[str], lua: Path) -> dict[str, Outcome]:
    return {suite: _SUITES[suite](lua) for suite in suites}


def _describe(mutant: Mutant, outcomes: dict[str, Outcome]) -> str:
    return f"{mutant.name}: " + ", ".join(f"{suite} {outcome}" for suite, outcome in outcomes.items())


def _print_survivors(results: Results) -> None:
    for mutant in sorted(results, key=lambda mutant: (mutant.file, mutant.line, mutant.number)):
        if Outcome.PASSED in results[mutant].values():
            click.echo(_describe(mutant, results[mutant]))
            click.echo(f"- {mutant.before.strip()}\n+ {mutant.after.strip()}\n")


def _print_table(results: Results, suites: list[str]) -> None:
    columns = [(title, suite, counted) for suite in suites for title, counted in _COLUMNS[suite].items()]
    rows = []
    for file in [*SCOPE, "all"]:
        group = [outcomes for mutant, outcomes in results.items() if file in (mutant.file, "all")]
        counts = [sum(outcomes[suite] in counted for outcomes in group) for _, suite, counted in columns]
        rows.append([file, len(group), *counts])
    click.echo(tabulate(rows, ["file", "mutants", *(title for title, _, _ in columns)], tablefmt="github"))


if __name__ == "__main__":
    main()
