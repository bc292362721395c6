"""`list`, `show` and `targets`."""

import json
from typing import Any

import click

from conformance.cli import options, terminal


@click.command("list")
@options.combined(options.selection, options.format_option("text", "json"), options.output)
def list_cases(format_name: str, **given: Any) -> None:
    """List the selected cases."""
    from conformance.cases.suite import FORMAT, load_suite
    from conformance.render.cases import case_lines, newest_version
    from conformance.storage.results_writer import case_json

    settings = options.make_settings(given)
    suite = load_suite(settings.case_paths)
    entries = settings.selection.entries(suite, settings.versions)
    if not entries:
        raise settings.selection.nothing_selected(suite)
    if format_name == "json":
        cases = [case_json(e.for_version(newest_version(e))) | {"lua": sorted(e.versions)} for e in entries]
        terminal.deliver(json.dumps({"format": FORMAT, "cases": cases}, indent=1), given["output"])
    else:
        terminal.deliver(case_lines([entry.case for entry in entries]), given["output"])


@click.command()
@click.argument("case_id", metavar="ID")
@options.combined(options.lua, options.cases, options.format_option("text", "json", "lua"), options.output)
def show(case_id: str, format_name: str, **given: Any) -> None:
    """Show the case ID: its clause, its Lua and what it expects.

    With --format lua, writes a stand-alone script that runs the case and ends with real Lua's answer.
    """
    from conformance.cases.suite import FORMAT, load_suite
    from conformance.render.cases import case_page, newest_version
    from conformance.render.reproduction import reproduction
    from conformance.storage.results_writer import case_json
    from oracles.driver.wire import observe
    from oracles.targets.real import open_real

    settings = options.make_settings(given)
    entry = load_suite(settings.case_paths).find(case_id)
    version = settings.versions[0] if settings.versions else newest_version(entry)
    case = entry.for_version(version)
    if format_name == "json":
        expect = case.expect and {
            "returns": case.expect.returns,
            "error": case.expect.error,
            "after": dict(case.expect.after),
        }
        text = json.dumps(
            {"format": FORMAT, **case_json(case), "lua": sorted(entry.versions), "expect": expect}, indent=1
        )
    elif format_name == "lua":
        oracle = open_real(version)
        text = reproduction(case, observe(oracle.run([case.probe])[0]), oracle.identity.release)
    else:
        text = case_page(entry, version)
    terminal.deliver(text, given["output"])


@click.command()
@options.combined(options.format_option("text", "json"), options.output)
def targets(format_name: str, **given: Any) -> None:
    """List the targets, with the exact release of each real Lua."""
    from tabulate import tabulate

    from oracles.targets.opening import catalogue

    rows = catalogue()
    if format_name == "json":
        text = json.dumps({"format": 1, "targets": [row._asdict() for row in rows]}, indent=1)
    else:
        text = tabulate([row[:3] for row in rows], ["target", "lua", "what it is"], disable_numparse=True)
    terminal.deliver(text, given["output"])
