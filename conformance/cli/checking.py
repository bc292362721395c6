"""`check` and `diff`."""

import shlex
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from conformance.cli import console, options
from conformance.cli.outputs import Output, output_options, plan_outputs, rendered, write_outputs

if TYPE_CHECKING:
    from conformance.running.runner import Runner

_LISTING_PASSES = ("json", "junit", "tap")  # the other formats get only a count of the cases that pass

_SELECTING = ("cases", "only", "topic", "skip_heavy", "exhaustive")
_WITHOUT_HEAVY = (
    "to stay quick, this run leaves out the large tables and long loops; `check python` runs them"
)


@click.command()
@click.argument("targets", metavar="[TARGET]...", nargs=-1)
@options.combined(
    options.selection, options.running, options.against, options.shrinking, options.name, output_options
)
@options.file_option("--baseline", "Accept the known failures that this file lists.")
@click.option("--update-baseline", is_flag=True, help="Make the baseline match this run, and exit 0.")
@click.option(
    "--fault",
    metavar="ID",
    help="Take only the cases of this fault, as saved results among the targets or --baseline list them.",
)
def check(
    targets: tuple[str, ...], baseline: Path | None, update_baseline: bool, fault: str | None, **given: Any
) -> int:
    """Check TARGET against real Lua, and exit 1 if a case fails.

    This is the gate: it holds if nothing fails beyond what --baseline lists. With no TARGET, it checks our
    Python implementation of Lua against all seven real Luas. `luaconform targets` lists the kinds of target.
    If you give the saved results of several shards, it merges them.
    """
    from conformance.storage.baseline_audit import Audit
    from conformance.storage.saved_results import is_saved

    if update_baseline and (baseline is None or given["fail_fast"]):
        raise click.UsageError("--update-baseline needs --baseline FILE, and a whole run without --fail-fast")
    if given["name"] and len([name for name in targets if not is_saved(name)]) > 1:
        raise click.UsageError("--name is for one target; `luaconform report NAME=TARGET ...` names several")
    outputs = plan_outputs(given, targets, baseline)
    is_quick = not (targets or baseline or fault or any(given[each] for each in _SELECTING))
    runner = _runner(given | {"skip_heavy": True} if is_quick else given, outputs)
    runner.notes += [_WITHOUT_HEAVY] if is_quick else []
    if baseline:
        runner.audit = Audit(baseline, updates=update_baseline)
    names = targets if fault is None else runner.narrow_to_fault(fault, targets)
    runner.survives_interrupt = True
    with console.signs_of_life(lambda: runner.progress.line()):
        report = runner.check(names or ["python"])
    if baseline:
        report.update_command = _update_command(click.get_current_context())
    write_outputs(outputs, partial(rendered, report, given["everything"]))
    if runner.is_interrupted:
        raise KeyboardInterrupt
    return 0 if report.holds or update_baseline else 1


@click.command()
@click.argument("a")
@click.argument("b")
@options.combined(options.selection, options.running, output_options)
def diff(a: str, b: str, **given: Any) -> int:
    """Show where targets A and B differ, and exit 1 if they do.

    For two Lua versions, such as lua51 and lua54, it lists what changes for a program that moves from A
    to B. For two files of saved results, it also lists the faults that were mended and those that are new,
    and the cases that were fixed and those that regressed.
    """
    outputs = plan_outputs(given, (a, b))
    runner = _runner(given, outputs)
    with console.signs_of_life(lambda: runner.progress.line()):
        report = runner.diff(a, b)
    write_outputs(outputs, partial(rendered, report, given["everything"]))
    return 0 if report.holds else 1


def _update_command(context: click.Context) -> str:
    """This command with --update-baseline, less the options that only shape its output."""
    words = ["luaconform", "check", *context.params["targets"]]
    for option in context.command.params:
        name, value = option.name or "", context.params.get(option.name or "")
        is_given = context.get_parameter_source(name) is click.core.ParameterSource.COMMANDLINE
        if is_given and name not in ("targets", "formats", "outputs", "everything", "fail_fast"):
            given = "/".join(map(str, value or ())) if name == "shard" else value
            for each in given if isinstance(given, tuple) else [given]:
                words += option.opts[:1] if each is True else [option.opts[0], str(each)]
    return shlex.join([*words, "--update-baseline"])


def _runner(given: options.Options, outputs: list[Output]) -> "Runner":
    from conformance.running.runner import Runner
    from conformance.running.settings import make_settings

    lists_passes = any(output.format in _LISTING_PASSES for output in outputs)
    return Runner(make_settings(given, keeps_passes=lists_passes), console.with_progress)
