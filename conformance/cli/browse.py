"""`list`, `show` and `targets`."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from conformance.cli import options
from conformance.cli.outputs import Output, plan_output, single_output
from oracles.errors import InputError

if TYPE_CHECKING:
    from oracles.versions import Version


@click.command("list")
@options.combined(options.selection, single_output("text", "json"))
@click.option("--clauses", is_flag=True, help="List the clauses, with their number of cases on each version.")
def list_cases(clauses: bool, **given: Any) -> None:
    """List the selected cases."""
    from conformance.cases.suite import load_suite
    from conformance.reporting.terminal import listings
    from conformance.running.settings import make_settings

    output = plan_output(given, "json")
    settings = make_settings(given)
    suite = load_suite(settings.case_paths)
    entries = list(settings.selection.entries(suite, settings.versions))
    if not entries:
        raise settings.selection.nothing_selected(suite)
    if clauses:
        is_whole = suite.is_shipped and len(entries) >= len(suite.entries)
        cited = {entry.clause for entry in entries}
        counts = listings.coverage(
            (each for each in suite.clauses.values() if is_whole or each in cited), entries
        )
        text = listings.clauses_json(counts) if output.format == "json" else listings.clause_table(counts)
    else:
        text = listings.list_json(entries) if output.format == "json" else listings.case_lines(entries)
    output.write(text)


@click.command()
@click.argument("case_id", metavar="ID")
@options.combined(options.lua, options.cases, options.level, single_output("text", "json", "lua", "test"))
@options.file_option("--results", "Take ID for a fault of these saved results.")
def show(case_id: str, **given: Any) -> None:
    """Show a case: its rule, its Lua and what it expects.

    With --format lua, it writes a stand-alone script that runs the case and quotes the reference's answer.
    With --format test, it writes the case as a plain test that checks itself.

    With --results, it shows a fault, and those formats write the fault's program.
    """
    from conformance.cases.suite import load_suite
    from conformance.plain.reproduction import reproduction
    from conformance.reporting.terminal import listings
    from conformance.running.settings import make_settings
    from oracles.driver.wire import observe
    from oracles.targets.opening import open_reference

    output = plan_output(given, "json", "lua")
    settings = make_settings(given)
    if given["results"]:
        _show_fault(case_id, given["results"], settings.versions, output)
        return
    try:
        entry = load_suite(settings.case_paths).find(case_id)
    except InputError:
        from conformance.cases.behaviours import written_behaviours
        from conformance.storage.baseline_text import FAULT_ID

        if FAULT_ID.fullmatch(case_id):
            raise InputError(
                f"there is no case {case_id!r}", "For a fault, give the saved run: --results FILE.json."
            ) from None
        if settings.case_paths or all(row.case.id != case_id for row in written_behaviours()):
            raise
        raise InputError(
            f"{case_id} is a row of the version table, and not a case",
            f"`luaconform report --only {case_id}` shows it.",
        ) from None
    version = settings.versions[0] if settings.versions else listings.newest_version(entry)
    if output.format == "lua":
        case, reference = entry.for_version(version), open_reference(version)
        text = reproduction(case, observe(reference.run([case.probe])[0]), reference.identity.release)
    elif output.format == "test":
        from conformance.running.plain_export import single_test

        output = Output("lua", output.path)
        text = single_test(entry.for_version(version), version, settings.level)
    else:
        text = (listings.page_json if output.format == "json" else listings.case_page)(entry, version)
    output.write(text)


def _show_fault(name: str, results: Path, versions: Sequence["Version"], output: Output) -> None:
    from conformance.diagnosis.words import visible
    from conformance.reporting.fault_words import dependence
    from conformance.reporting.results_json import fault_json
    from conformance.reporting.terminal.fault_text import fault_page
    from conformance.running.fault_lookup import saved_fault

    run, fault = saved_fault(name, results, versions)
    if output.format == "json":
        output.write(fault_json(fault, run))
    elif output.format == "text":
        output.write(fault_page(fault, output.screen))
    elif lua := fault.program if output.format == "lua" else fault.test:
        Output("lua", output.path).write(lua.rstrip("\n"))
    else:
        command = f"luaconform show {visible(fault.example)} --lua {run.lua} --format {output.format}"
        raise InputError(
            f"the fault {name} has no {'plain test' if fault.program else 'program'}",
            f"{dependence(fault)} `{command}` writes its example.".lstrip(),
            str(results),
        )


@click.command()
@single_output("text", "json")
def targets(**given: Any) -> None:
    """List the targets, with the exact release of each real Lua."""
    from tabulate import tabulate

    from oracles.targets.opening import catalogue

    output = plan_output(given, "json")
    rows = catalogue()
    if output.format == "json":
        text = json.dumps({"format": 1, "targets": [row._asdict() for row in rows]}, indent=1)
    else:
        text = tabulate([row[:3] for row in rows], ["target", "lua", "what it is"], disable_numparse=True)
    output.write(text)
