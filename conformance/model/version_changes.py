"""The version table: what each Lua version makes of each behaviour, and the changes between two versions."""

import re
from collections.abc import Mapping
from enum import Enum, StrEnum
from typing import NamedTuple

from conformance.model.case import Case
from oracles.by_key import by_key
from oracles.versions import Version, spell

MISSING, RAISES, NOT_RUN, BY_BUILD = "missing", "raises", "not run", "depends on the build"
AN_ERROR = "an error"
LEGEND = {
    "yes, no": "whether the row's title is true of that version.",
    "raw": "the example runs, but reads or writes the table itself and does not call the metamethod.",
    "loses data": "the example runs, and an element is gone that should not be.",
    RAISES: "the example ends in an error.",
    MISSING: "the function or syntax is not there.",
    BY_BUILD: "a compatibility flag or the patch release decides. The example says which.",
}
LONGEST_WORD = 30  # a case's answer serves as its word


def release_label(release: str) -> str:
    """lupa 2.8 holds sources from between two releases, which call themselves the later one."""
    from importlib.metadata import version as release_of  # slow to import

    is_snapshot = release == "Lua 5.5.1" and release_of("lupa") == "2.8"
    return f"a snapshot of {release}" if is_snapshot else release


def code_spans(text: str) -> list[tuple[str, bool]]:
    """The pieces of a title or of advice, each with whether backticks mark it as code."""
    return [(piece, bool(at % 2)) for at, piece in enumerate(re.split("`([^`]+)`", text)) if piece]


class RowKind(StrEnum):
    FUNCTION = "Functions and syntax"
    BEHAVIOUR = "Behaviour"
    CASE = "Cases"


class Risk(Enum):
    """The worst first."""

    LIKELY = "Likely to break a program"
    POSSIBLE = "May break a program"
    SELDOM = "Seldom matters"
    NONE = "Newly possible"


class ListedBehaviour(NamedTuple):
    case: Case
    lua: str  # the example, as a whole program
    kind: RowKind
    risk: Risk
    versions: frozenset[str]  # those on which it is safe to run
    words: Mapping[str, str] = {}  # for each printed answer
    other_build: Mapping[str, "BuildOutcome"] = {}  # by version, where that gives another answer
    mentions: str = ""  # a name in a program that such a build may change the program's answer by
    is_free: bool = False
    cure: str = ""
    clauses: tuple[str, ...] = ()
    names: tuple[str, ...] = ()  # of the functions that it is about, by which `port` finds it
    not_ported: str = ""  # why `port` does not find it

    @property
    def heading(self) -> str:
        return f"{self.kind}: {self.risk.value.lower()}" if self.kind is RowKind.BEHAVIOUR else self.kind

    @property
    def advice(self) -> str:
        return f"The manual permits either answer. {self.cure}".strip() if self.is_free else self.cure


class BuildOutcome(NamedTuple):
    """What the example does on one build."""

    word: str
    answer: str
    option: str = ""  # such as "with LUA_COMPAT_ALL"

    @property
    def works(self) -> bool:
        return self.word not in (MISSING, RAISES)


class VersionCell(NamedTuple):
    """A cell of the table."""

    version: Version
    builds: tuple[BuildOutcome, ...]  # lupa's first

    @property
    def word(self) -> str:
        return BY_BUILD if len(self.builds) > 1 else self.builds[0].word

    @property
    def words(self) -> set[str]:
        return {build.word for build in self.builds}

    @property
    def answers(self) -> list[tuple[str, str]]:
        label = self.version.label
        return [(f"{label} {each.option}".strip(), each.answer) for each in self.builds]


class VersionChange(NamedTuple):
    behaviour: ListedBehaviour
    old: VersionCell
    new: VersionCell

    @property
    def risk(self) -> Risk:
        breaks = any(build.works and self.new.words != {build.word} for build in self.old.builds)
        return self.behaviour.risk if breaks else Risk.NONE

    @property
    def answers(self) -> list[tuple[str, str]]:
        return self.old.answers + self.new.answers

    @property
    def words(self) -> str:
        return f"{self.old.word} -> {self.new.word}"

    @property
    def summary(self) -> str:
        return f"{self.behaviour.case.title}: {self.words}"

    @property
    def advice(self) -> str:
        return "" if self.risk is Risk.NONE else self.behaviour.advice


class BehaviourRow(NamedTuple):
    behaviour: ListedBehaviour
    cells: Mapping[Version, VersionCell]

    @property
    def answers(self) -> list[tuple[str, str]]:
        """Each distinct answer, with the builds that give it. Errors of one kind are not told apart."""
        return [(_spell_builds(group), _shared_answer(group)) for group in self._groups.values()]

    @property
    def builds_by_word(self) -> dict[str, str]:
        return {word: _spell_builds(group) for word, group in self._groups.items()}

    @property
    def _groups(self) -> dict[str, list[tuple[Version, BuildOutcome]]]:
        return by_key((b.word, (version, b)) for version, cell in self.cells.items() for b in cell.builds)

    def differs(self, old: Version, new: Version) -> bool:
        before, after = self.cells[old], self.cells[new]
        # A missing function has a row of its own.
        unknown = {NOT_RUN, MISSING} if self.behaviour.kind is RowKind.BEHAVIOUR else {NOT_RUN}
        return (
            before.words != after.words
            and unknown.isdisjoint([before.word, after.word])
            and any(build.works for build in before.builds + after.builds)
        )


def _spell_builds(group: list[tuple[Version, BuildOutcome]]) -> str:
    plain_first = sorted(group, key=lambda pair: bool(pair[1].option))
    by_option = by_key((build.option, version) for version, build in plain_first)
    return "; ".join(f"{spell(each)} {option}".strip() for option, each in by_option.items())


def _shared_answer(group: list[tuple[Version, BuildOutcome]]) -> str:
    answers = {build.answer for _, build in group}
    return answers.pop() if len(answers) == 1 else AN_ERROR


class VersionTable(NamedTuple):
    versions: list[Version]
    rows: list[BehaviourRow]
    notes: list[str]
    releases: list[str]  # one for each version

    @property
    def method(self) -> str:
        return f"The answers are those of {', '.join(map(release_label, self.releases))}."

    def changes(self, old: Version, new: Version) -> list[VersionChange]:
        """In the order of how likely each is to break a program that moves from `old` to `new`."""
        changed = (row for row in self.rows if row.differs(old, new))
        changes = (VersionChange(row.behaviour, row.cells[old], row.cells[new]) for row in changed)
        return sorted(changes, key=lambda change: list(Risk).index(change.risk))

    @property
    def sections(self) -> dict[str, list[BehaviourRow]]:
        """The functions, then the behaviours by risk."""
        return by_key((row.behaviour.heading, row) for row in self.rows)
