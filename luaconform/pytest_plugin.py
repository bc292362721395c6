"""Turns cases into pytest items. Without --luaconform it does nothing, and imports nothing more."""

import os
import tempfile
from collections.abc import Generator
from typing import Any

import pytest

_NODE = "luaconform"
# The items that the command line names; empty for all. Absent if there are none to collect.
_NAMED = pytest.StashKey[list[str]]()
_SHARED = pytest.StashKey[str]()


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("luaconform", "Lua table conformance")
    group.addoption("--luaconform", metavar="TARGET", help="Add a test for each case, on this target.")
    group.addoption("--luaconform-lua", metavar="VERSION", help="The version to judge the target as.")
    group.addoption("--luaconform-level", choices=["manual", "reference", "exact"], help="What fails.")
    group.addoption("--luaconform-baseline", metavar="FILE", help="Known failures, as strict xfails.")
    group.addoption("--luaconform-preload", metavar="FILE", help="Lua to run on the target first.")
    group.addoption("--luaconform-timeout", metavar="SECONDS", type=float, help="Time limit per case.")
    group.addoption("--luaconform-memory", metavar="SIZE|none", help="Cap on the target's memory.")
    group.addoption("--luaconform-skip-heavy", action="store_true", help="Leave out the heavy cases.")
    group.addoption(
        "--luaconform-cases", metavar="PATH", action="append", help="Instead of the shipped suite."
    )
    group.addoption("--luaconform-only", metavar="GLOB", action="append", help="Only these case ids.")


def pytest_configure(config: pytest.Config) -> None:
    """Takes our node ids out of the arguments, since pytest would look for a file of that name."""
    ours = {argument: name for argument in config.args if (name := _item_name(argument))}
    if not config.getoption("luaconform"):
        if ours:
            raise pytest.UsageError(f"{next(iter(ours))} needs a target: add --luaconform=TARGET")
        return
    is_given = config.args_source is pytest.Config.ArgsSource.ARGS
    names_tests = is_given and all("::" in each or os.path.isfile(each) for each in config.args)  # noqa: PTH113
    if ours or not names_tests:
        config.stash[_NAMED] = list(ours.values())
    config.args = [argument for argument in config.args if argument not in ours]


def _item_name(argument: str) -> str:
    # Outside the root folder, pytest prints the way there before the id.
    path, _, name = argument.partition("::")
    return name if os.path.basename(path) == _NODE else ""  # noqa: PTH119


def pytest_terminal_summary(terminalreporter: Any, config: pytest.Config) -> None:
    if config.getoption("luaconform") and _NAMED not in config.stash:
        terminalreporter.write_line("luaconform: no case was run, since the arguments name other tests")
    # The items' reports carry them, since under xdist the cases run in other processes.
    reports = [report for kind in terminalreporter.stats.values() for report in kind]
    items = [report for report in reports if getattr(report, "when", "") == "call"]
    properties = [pair for report in items for pair in report.user_properties]
    if verdicts := [value for name, value in properties if name == "luaconform_verdict"]:
        from luaconform.pytest_items import closing_lines

        notes = [value for name, value in properties if name == "luaconform_note"]
        for line in closing_lines(verdicts, notes):
            terminalreporter.write_line(f"luaconform: {line}")


@pytest.hookimpl(optionalhook=True)
def pytest_configure_node(node: Any) -> None:
    """Gives the xdist workers a folder for their results. With `--dist each`, all are meant to run all."""
    config = node.config
    if _NAMED in config.stash and config.getoption("dist") != "each":
        if _SHARED not in config.stash:
            folder = tempfile.TemporaryDirectory(prefix="luaconform-", ignore_cleanup_errors=True)
            config.add_cleanup(folder.cleanup)
            config.stash[_SHARED] = folder.name
        node.workerinput["luaconform_shared"] = config.stash[_SHARED]


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report(
    collector: pytest.Collector,
) -> Generator[None, pytest.CollectReport, pytest.CollectReport]:
    report = yield
    if isinstance(collector, pytest.Session) and _NAMED in collector.config.stash:
        from luaconform.pytest_items import CaseCollector

        named = collector.config.stash[_NAMED]
        report.result.append(CaseCollector.from_parent(collector, name=_NODE, nodeid=_NODE, named=named))
    return report
