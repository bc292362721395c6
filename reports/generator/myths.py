"""myths.md: common beliefs, each with the run that refutes it."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase

from conformance.cases.entries import Entry
from conformance.model.case import Case
from conformance.reporting.markdown_parts import code, escaped
from conformance.running.runner import Runner
from conformance.running.version_answers import version_answers
from oracles.functions import functions_of
from oracles.observation import ORDINARY, Observation, Status
from oracles.probe import Probe
from oracles.targets.program import DEFAULT_TIMEOUT
from oracles.versions import ALL_VERSIONS, Version, parse_versions, spell
from reports.generator.examples import example, outcomes, plainest_first
from reports.generator.layout import link_to, page
from reports.generator.provenance import recorded_provenance

Runs = dict[Probe, dict[Version, Observation]]

_LACKS_A_PART = re.compile(r"attempt to call .*a nil value|number expected, got nil")
# As a glob, what each example would give if its myth were true,
# and the versions that the myth speaks of, if not all.
_BELIEVED: dict[str, tuple[str, str]] = {
    "length/hole/late": ("2", ""),
    "length/hole/*": ("1", ""),
    "library/unpack-location/later": ('"function"', "jit"),
    "library/unpack-location/*": ('"function"', "5.2+"),
    "library/jit-has-move": ('"nil"', "jit2.1"),
    "move/to-length": ("t; t is {1, 2, 3, 1, 2}", ""),
    "move/disjoint-like-loop": ("1, 2, 3, 1, 1", ""),
    "move/reads-index": ("{}", ""),
    "move/error-midway": ("*, [03]", ""),
    "move/destination-wraps": ("t*", ""),
    "move/from-negative": ("error*", ""),
    "move/empty-range/*": ("error*", ""),
    "size/unpack-has-no-range": ('"b"', "5.0"),
    "unpack/ignores-n/zero": ("no values", ""),
    "unpack/ignores-n/lower": ("1", ""),
    "unpack/ignores-n/higher": ("1, 2, 3, nil, nil", ""),
    "unpack/empty-assigned": ("false", "5.1+ jit luau"),
    "unpack/too-many/*": ("[!e]*", "5.1-5.3"),
    "unpack/len": ("1, 2, 3", ""),
    "unpack/index": ("nil, nil", "5.3"),
}


def myths_page(runner: Runner) -> str:
    entries = [entry for entry in runner.suite.entries if entry.case.myth]
    runs = _run(entries)
    myths: dict[str, list[Case]] = defaultdict(list)
    for entry in entries:
        myths[f"“{escaped(entry.case.myth)}”"].append(entry.case._replace(title=entry.written_title))
    return page(
        "Myths about Lua tables",
        "Each heading is a belief that is **false** on most versions, and the line below it says where "
        "it holds. Then comes a case of the suite, with what each version made of it. A version is left "
        "out where it lacks what the case uses.",
        recorded_provenance(),
        "\n".join(f"- {link_to(myth)}" for myth in myths),
        *(
            block
            for myth, cases in myths.items()
            for block in (f"## {myth}", _truth(cases, runs), *_refutation(cases, runs))
        ),
    )


def myth_cases(entries: Sequence[Entry], version: Version) -> list[Case]:
    """Real Lua can hang on a huge range that is meant for another version."""
    can_move = "table.move" in functions_of(version.name)
    return [
        case
        for case, versions in ((entry.case, entry.versions) for entry in entries if entry.case.myth)
        if version.name in versions
        or ("limits" not in case.topics and (can_move or "table.move(" not in case.probe.source))
    ]


def _run(entries: Sequence[Entry]) -> Runs:
    runs: Runs = defaultdict(dict)
    for version in ALL_VERSIONS.values():
        cases = myth_cases(entries, version)
        for probe, answer in version_answers(version, cases, DEFAULT_TIMEOUT).answers.items():
            is_lacking = answer.status is Status.RAISED and _LACKS_A_PART.search(answer.message)
            if answer.status in ORDINARY and not is_lacking:
                runs[probe][version] = answer
    return runs


def _truth(cases: Sequence[Case], runs: Runs) -> str:
    holds: dict[Version, bool] = {}
    for case in cases:
        believed, about = next(each for glob, each in _BELIEVED.items() if fnmatchcase(case.id, glob))
        for version, outcome in outcomes(case, runs[case.probe]).items():
            if not about or any(version in parse_versions(each) for each in about.split()):
                holds[version] = holds.get(version, True) and fnmatchcase(outcome, believed)
    true = [version for version in holds if holds[version]]
    luck = " The manual does not promise it there." if "holes" in cases[0].topics else ""
    return (
        f"**True on:** {spell(true)}, as far as these examples go.{luck}"
        if true
        else "**True on:** no version."
    )


def _refutation(cases: Sequence[Case], runs: Runs) -> Iterator[str]:
    """Of a matrix, the smallest variant; and one more for each further way in which the versions part."""
    by_parting: dict[tuple[tuple[Version, int], ...], Case] = {}
    for case in sorted(cases, key=plainest_first):
        shown = outcomes(case, runs[case.probe])
        distinct = list(dict.fromkeys(shown.values()))
        by_parting.setdefault(tuple((version, distinct.index(text)) for version, text in shown.items()), case)
    chosen = list(by_parting.values())
    yield f"**In fact:** {escaped(chosen[0].title)} ({', '.join(code(case.id) for case in chosen)})."
    yield from (example(case, runs[case.probe]) for case in chosen)
