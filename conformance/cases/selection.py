"""Which cases a run takes."""

import re
import zlib
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain
from typing import NamedTuple

from conformance.cases.clauses import EVERY_VERSION
from conformance.cases.entries import Entry
from conformance.cases.in_settings import SETTING_PREFIX, setting_entries
from conformance.cases.suite import Suite
from conformance.cases.sweeps import SWEEP_MARK, sweep_count, sweep_entries
from conformance.model.case import SETTING_WORDS, Case, compile_globs
from conformance.model.glob_index import GlobIndex
from conformance.storage.yaml_nodes import suggest
from oracles.errors import InputError
from oracles.versions import Version


class FaultCases(NamedTuple):
    id: str
    cases: GlobIndex  # of their ids, and from a baseline also of globs


@dataclass(frozen=True)
class Selection:
    only: tuple[str, ...] = ()
    skip: tuple[str, ...] = ()
    topics: tuple[str, ...] = ()
    shard: tuple[int, int] = (1, 1)
    exhaustive: bool = False
    skipped_topics: tuple[str, ...] = ()
    skips_heavy: bool = False
    fault: FaultCases | None = None

    def of_fault(self, fault: FaultCases) -> "Selection":
        return replace(self, fault=fault, exhaustive=self.exhaustive or _may_need_all(fault.cases.patterns))

    @property
    def filters(self) -> tuple[str, ...]:
        options = {
            "--fault": (self.fault.id,) if self.fault else (),
            "--only": self.only,
            "--skip": self.skip,
            "--topic": self.topics,
            "--skip-topic": self.skipped_topics,
        }
        named = [f"{name} {value}" for name, values in options.items() for value in sorted(set(values))]
        return (*named, "--skip-heavy") if self.skips_heavy else tuple(named)

    def takes(self, case: Case) -> bool:
        is_asked_for = not self.topics or any(topic in case.topics for topic in self.topics)
        is_skipped = any(topic in case.topics for topic in self.skipped_topics)
        is_skipped = is_skipped or (self.skips_heavy and case.probe.is_heavy)
        return is_asked_for and not is_skipped and self.takes_id(case.id)

    def takes_id(self, case_id: str) -> bool:
        index, count = self.shard
        return (
            (not self.only or bool(self._only.match(case_id)))
            and not (self.skip and self._skip.match(case_id))
            and (not self.fault or bool(self.fault.cases.matching(case_id)))
            # By id, so that a case stays in its shard when others come and go.
            and (count == 1 or zlib.crc32(case_id.encode()) % count == index - 1)
        )

    def entries(self, suite: Suite, versions: Sequence[Version] = ()) -> Iterator[Entry]:
        """The selected entries; with `versions`, those for at least one of them."""
        names = frozenset(version.name for version in versions) or EVERY_VERSION
        return (entry for entry in self._taken(suite, names) if any(map(entry.is_for, sorted(names)[::-1])))

    def cases(self, suite: Suite, version: Version) -> Iterator[Case]:
        """The selected cases as they stand for `version`."""
        return (entry.for_version(version) for entry in self._taken(suite, frozenset([version.name])))

    def estimate(self, suite: Suite, version: Version) -> int:
        """About how many cases there are, without generating the sweeps."""
        sweeps = sweep_count(suite.clauses, version.name) // self.shard[1] if self.exhaustive else 0
        usual = sum(self.takes(entry.case) for entry in self._candidates(suite))
        return usual * (len(SETTING_WORDS) if self.exhaustive else 1) + sweeps

    def unused_filters(self, suite: Suite) -> list[str]:
        """Each --only and --topic that adds no case beside the others, as a mistyped one does."""
        singles = [Selection(only=(glob,)) for glob in self.only if len(self.only) > 1]
        singles += [Selection(topics=(topic,)) for topic in self.topics if len(self.topics) > 1]
        return [
            single.filters[0]
            for single in singles
            if not any(replace(single, exhaustive=self.exhaustive).entries(suite))
        ]

    def nothing_selected(self, suite: Suite) -> InputError:
        topics = sorted({topic for entry in suite.entries for topic in entry.case.topics})
        for topic in self.topics:
            if topics and topic not in topics:
                return InputError(f"no case has the topic {topic!r}", suggest(topic, topics))
        if not self.exhaustive and _may_need_all(self.only):
            return InputError("no case is selected", "The sweeps and most settings need --exhaustive.")
        if self.shard != (1, 1) and any(replace(self, shard=(1, 1)).entries(suite)):
            return InputError("no case is selected in this shard", "Use fewer shards.")
        if self.fault:
            return InputError(
                f"no case of the fault {self.fault.id} is selected",
                "Give the --cases of the run that found it, and no filter that leaves its cases out.",
            )
        return InputError("no case is selected", "`luaconform list` shows the ids, topics and versions.")

    def _candidates(self, suite: Suite) -> Iterator[Entry]:
        return suite.candidates(list(self.fault.cases.patterns) if self.fault else self.only)

    def _taken(self, suite: Suite, versions: frozenset[str]) -> Iterator[Entry]:
        entries = self._candidates(suite)
        if self.exhaustive:
            usual = {entry.case.id for entry in suite.candidates([SETTING_PREFIX])}
            others = setting_entries(suite.entries, lambda each: each not in usual and self.takes_id(each))
            entries = chain(entries, others, sweep_entries(suite.clauses, versions))
        takes_all = self == Selection(exhaustive=self.exhaustive)
        return entries if takes_all else (entry for entry in entries if self.takes(entry.case))

    @cached_property
    def _only(self) -> re.Pattern[str]:
        return compile_globs(self.only)

    @cached_property
    def _skip(self) -> re.Pattern[str]:
        return compile_globs(self.skip)


def _may_need_all(globs: Iterable[str]) -> bool:
    return any(SWEEP_MARK.rstrip("/") in glob or glob.startswith(SETTING_PREFIX) for glob in globs)
