"""`fuzz`."""

import math
import random
from pathlib import Path
from typing import Any

import click

from conformance.cli import console, options
from conformance.cli.outputs import Output, output_options, plan_outputs, rendered, write_outputs
from oracles.ci_log import print_message

_DEFAULT_SECONDS = 30  # short enough for each commit
_SEEDS = 10**9  # so that one is short enough to type
_TIMEOUT = 2.0  # seconds; every program is small, and a hang holds up the search


@click.command()
@click.argument("target")
@click.option(
    "--seed", type=int, metavar="N", help="Repeat the programs of an earlier run.  [default: random]"
)
@options.seconds_option(
    "--seconds", None, f"Search for this long. Shrinking takes extra time.  [default: {_DEFAULT_SECONDS}]"
)
@click.option(
    "--programs", type=click.IntRange(1), metavar="N", help="Stop after N programs on each version."
)
@options.file_option("--save", "Add the findings to this case file, unless it has their fault.")
@options.file_option("--baseline", "Do not report the faults of the cases that this baseline lists.")
@click.option(
    "--hot",
    type=click.IntRange(0, 100),
    metavar="PERCENT",
    help="Loop this share of the programs, so that a JIT compiles them.  [default: 80 on LuaJIT, else 8]",
)
@options.combined(
    options.jobs,
    options.fail_fast,
    options.lua,
    options.level,
    options.preload,
    options.against,
    options.name,
    options.limits(_TIMEOUT),
    output_options,
)
def fuzz(
    target: str,
    seed: int | None,
    seconds: float | None,
    programs: int | None,
    save: Path | None,
    hot: int | None,
    **given: Any,
) -> int:
    """Look for faults in TARGET with generated programs.

    Each finding is shrunk to a few lines. It exits 1 if there is one.
    """
    from conformance.fuzzing import saving, session
    from conformance.fuzzing.search import Budget
    from conformance.model.results import Report
    from conformance.reporting.terminal.findings import render
    from conformance.running.settings import make_settings

    outputs = plan_outputs(given, [target], save)
    saved = saving.saved_entries(save) if save else []  # a bad file is refused before the search
    excused = session.listed_in(given["baseline"], saved) if given["baseline"] else []
    seed = random.randrange(_SEEDS) if seed is None else seed
    budget = Budget(
        seconds or (math.inf if programs else _DEFAULT_SECONDS), programs or math.inf, given["fail_fast"]
    )
    print_message(f"Fuzzing with --seed {seed}")
    with console.status_line() as progress:
        plan = session.FuzzPlan(seed, budget, excused, saved, None if hot is None else hot / 100)
        fuzz_runs = session.fuzz(target, make_settings(given), plan, progress)
    count = max(each.coverage.programs for each in fuzz_runs)
    report = Report(
        [each.run for each in fuzz_runs], notes=[f"Replay with --seed {seed} --programs {count}."]
    )
    report.notes[:0] = [note for each in fuzz_runs for note in each.notes]
    met_again = list(dict.fromkeys(case.id for each in fuzz_runs for case in each.met_again))
    if met_again:
        report.notes.append(f"Found again, and already in {save}: {', '.join(met_again)}.")

    def text_of(output: Output) -> str:
        if output.format == "text":
            return render(fuzz_runs, report.notes, output.screen)
        return rendered(report, given["everything"], output)

    try:
        if save and (met_again or not report.holds):
            cases = [(result.case, run.lua) for run in report.runs for result in run.results]
            report.notes.append(f"New cases in {save}: {saving.save_cases(save, cases)}.")
    finally:
        write_outputs(outputs, text_of)
    if any(run.is_interrupted for run in fuzz_runs):
        raise KeyboardInterrupt
    return 0 if report.holds and not met_again else 1
