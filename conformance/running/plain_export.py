"""The selected cases as plain tests in a folder, to copy into a project."""

import re
from collections.abc import Callable, Iterator
from pathlib import Path

from conformance.cases.suite import load_suite
from conformance.diagnosis.words import counted, listed, visible
from conformance.model.case import Case
from conformance.model.results import Level
from conformance.plain.fair_outcomes import LeftOut
from conformance.plain.tap_files import FIRST_WORDS, PlainTest, TapWriter
from conformance.running.settings import Settings
from conformance.storage.baseline import FailureMode
from conformance.storage.baseline_audit import Audit
from conformance.storage.files import MOST_LUA_FILE_MIB, check_writable, read_text, write_text
from oracles.by_key import by_key
from oracles.driver.script import probe_key
from oracles.errors import InputError
from oracles.targets.opening import open_reference
from oracles.versions import Version

_Tests = Iterator[PlainTest | LeftOut]
_Watcher = Callable[[_Tests, str, Callable[[], int]], _Tests]

_UNSAFE = re.compile(r"[^A-Za-z0-9_./+-]")
_LONGEST_NAME = 120  # characters; file systems take 255 bytes


def export_tests(
    settings: Settings, folder: Path, baseline: Path | None, is_split: bool, watch: _Watcher
) -> list[str]:
    """Writes a file for each subject or case. Returns the lines that say what was written and left out."""
    if len(settings.versions) != 1:
        raise InputError("plain tests are for one version", "Name it with --lua.")
    [version], suite = settings.versions, load_suite(settings.case_paths)
    audit = Audit(baseline) if baseline else None
    cases = [case for case in settings.selection.cases(suite, version) if not case.only_for]
    if not cases:
        raise settings.selection.nothing_selected(suite)
    paths = {case.id: folder / _file_name(case.id if is_split else case.subject) for case in cases}
    _check_places(set(paths.values()))
    writer = TapWriter(version, settings.level, open_reference(version), settings.launch.preload)
    made = list(zip(cases, watch(writer.tests(cases), version.label, cases.__len__), strict=True))
    left_out = by_key((test, case.id) for case, test in made if isinstance(test, LeftOut))
    files = by_key((paths[case.id], test) for case, test in made if not isinstance(test, LeftOut))
    reasons = [f"{counted(len(ids), 'case')}, such as {ids[0]}: {why.value}" for why, ids in left_out.items()]
    if not files:
        raise InputError(f"no selected case has a plain test ({reasons[0]})", "Select other cases.")
    for path, tests in files.items():
        texts = [_with_baseline(test, audit, version) for test in tests]
        write_text(path, writer.file(texts, tests[0].helpers if is_split else None) + "\n")
    written = sum(map(len, files.values()))
    lines = [
        f"Wrote {counted(written, 'test')} for {version.label} to {counted(len(files), 'file')} in {folder}."
    ]
    lines += [f"Left out {reason}." for reason in reasons]
    if earlier := [
        path.name for path in sorted(folder.glob("*.lua")) if path not in files and _is_ours(path)
    ]:
        lines.append(f"The folder also holds files of an earlier export: {listed(earlier)}.")
    return list(map(visible, lines))


def single_test(case: Case, version: Version, level: Level) -> str:
    if case.only_for:
        raise InputError(f"{case.id} is only for {case.only_for}", "Name one of those with --lua.")
    writer = TapWriter(version, level, open_reference(version))
    [test] = writer.tests([case])
    if isinstance(test, LeftOut):
        raise InputError(f"{case.id} has no plain test: {test.value}", "--format lua shows what it does.")
    return writer.file([test.text()], test.helpers)


def _with_baseline(test: PlainTest, audit: Audit | None, version: Version) -> str:
    if audit is None:
        return test.text()
    entries = audit.entries_for(test.case)
    if deadly := [known for known in entries if known.fails is not FailureMode.WRONG]:
        return test.skipped(": ".join(filter(None, ["known to crash or hang", deadly[0].reason])))
    # Finding out may itself kill the host.
    if lacks := [need for need in test.case.needs if need in audit.baseline.lacks.get(version.name, ())]:
        return test.skipped(f"needs {lacks[0]}")
    return test.text(entries[0].reason if entries else None)


def _file_name(name: str) -> str:
    """One that every file system takes, and that no other id or subject gets."""
    plain = _UNSAFE.sub("_", name).lower()[:_LONGEST_NAME]
    is_distinct = plain == name and "." not in name and name[:1].isalnum()
    return plain.replace("/", ".").lstrip(".-") + ("" if is_distinct else f"~{probe_key(name)[:8]}") + ".lua"


def _check_places(paths: set[Path]) -> None:
    """Before anything is written, so that a refusal changes nothing."""
    for path in sorted(paths):
        check_writable(path)
        if path.exists() and not _is_ours(path):
            cure = "Move it away, or choose another folder. Nothing was written."
            raise InputError("was not made by an export, and would be overwritten", cure, str(path))


def _is_ours(path: Path) -> bool:
    return path.is_file() and read_text(path, MOST_LUA_FILE_MIB, "replace").startswith(FIRST_WORDS)
