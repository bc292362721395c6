"""Finds the lines at which another lawful choice changes what a program does.

It varies all sites at once, and halves the set for as long as the outcome changes.
"""

import re
import time
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from itertools import combinations, islice
from pathlib import Path
from typing import NamedTuple

from conformance.diagnosis.words import listed
from conformance.user_lua.execution import Behaviour, Executor, Job, ProgramRun
from conformance.user_lua.noise import OutcomeComparer, VariesByItself, without_numbers
from conformance.user_lua.plans import ALTERNATIVES, ASCENDING, CONTROL, RunPlan, Site, Variation
from oracles.python.choices import Freedom

_IGNORE_COMMENT = re.compile(r"--.*\bluaconform: ?ignore\b")
# A varied run has hung once it takes this many times as long as the unvaried one, plus these seconds.
_SLOWDOWN, _SPARE_SECONDS = 10, 3
_CLOCK_RATES = (7, 1000)  # for the repeats that show which lines of output vary by themselves
_MOST_FALSE_LEADS = 8  # each has taught more lines that vary by themselves
_SECONDS_FOR_DETAIL = 10  # after these, a hazard shows its first occurrence, not the one that matters
_MOST_PAIRS = 15  # tried for loops that only have to agree with each other
_MOST_OCCURRENCES = 2**24  # the doubling must end, also if no count is harmful


class Hazard(NamedTuple):
    site: Site
    alternative: int
    subject: str  # the table as it was, or the repeated key
    usual_answer: str
    other_answer: str
    usual: Behaviour
    other: Behaviour
    first_hole: str = ""
    partners: tuple[Site, ...] = ()  # the sites that must be varied with it for the outcome to change


def source_line(site: Site) -> str:
    return "".join(_lines_of(site.file)[site.line - 1 : site.line]).strip()


@cache
def _lines_of(file: str) -> list[str]:
    """Not `linecache`, which refuses a file that is not UTF-8."""
    with suppress(OSError):
        return Path(file).read_text(encoding="utf-8-sig", errors="replace").split("\n")
    return []


class Note(NamedTuple):
    text: str
    is_gap: bool = False  # it tells of something that was not examined


_ONLY_OUTPUT_CHANGED = Note(
    "its output changed under other choices, and its exit status did not. If the command does not set a "
    "failing status, add --compare output"
)


class HazardSearch:
    """Its `hazards` and `notes` hold what it has found so far, also after an exception."""

    def __init__(self, executor: Executor, command: Sequence[str], compares_output: bool) -> None:
        self.hazards: list[Hazard] = []
        self.notes: list[Note] = []
        self._executor = executor
        self._command = command
        self._comparer = OutcomeComparer(compares_output)
        self._runs: dict[RunPlan, ProgramRun] = {}
        self._timeout = float("inf")
        self._base = RunPlan()
        self._has_repeated_base = False

    def search(self, survey: ProgramRun) -> None:
        """`survey` is a run that looked for sites and varied none. Raises `VariesByItself`."""
        self._timeout = _SPARE_SECONDS + _SLOWDOWN * survey.seconds
        sites = _not_excused(survey.sites)
        if not sites or (
            not self._comparer.compares_output and self._passes_every_alternative(survey, sites)
        ):
            return
        self._choose_base(survey)
        sites = _not_excused(sorted({*sites, *self._runs[self._base].sites}))
        try:
            for alternative in ALTERNATIVES:
                self._search_alternative(sites, alternative)
        except VariesByItself:
            self.hazards.clear()
            raise
        if self._comparer.noise:
            self.notes.append(Note("some lines of its output vary by themselves, and were not compared"))

    def _run(self, plans: Sequence[RunPlan], purpose: str = "trying other choices") -> list[ProgramRun]:
        """A plan that has run before shows what varies by itself."""
        runs = self._executor.run_all([Job(self._command, plan, self._timeout) for plan in plans], purpose)
        for plan, run in zip(plans, runs, strict=True):
            first = self._runs.setdefault(plan._replace(clock_rate=1), run)
            self._comparer.learn_noise(first.behaviour, run.behaviour)
        return runs

    def _passes_every_alternative(self, survey: ProgramRun, sites: list[Site]) -> bool:
        unvaried = RunPlan().varying(survey.sites, Variation(0))
        runs = self._run(
            [unvaried._replace(pinned=each).varying(sites, Variation(each)) for each in ALTERNATIVES]
        )
        if any(run.behaviour.status != survey.behaviour.status for run in runs):
            return False
        if len({without_numbers(run.behaviour.output) for run in (survey, *runs)}) > 1:
            self.notes.append(_ONLY_OUTPUT_CHANGED)
        return True

    def _choose_base(self, survey: ProgramRun) -> None:
        """The choices to compare with: ones with which it succeeds, and if possible a fixed order of keys."""
        has_orders = any(site.freedom is Freedom.TRAVERSAL for site in survey.sites)
        plans = [
            RunPlan(pinned=each)
            for each in dict.fromkeys((ASCENDING, *ALTERNATIVES, 0))
            if has_orders or not each
        ]
        if survey.behaviour.status:  # the lines after a failure are reached only with choices that avoid it
            plans += [RunPlan(pinned=each).varying(survey.sites, Variation(each)) for each in ALTERNATIVES]
        succeeding = (plan for plan in plans if self._run([plan])[0].behaviour.status == 0)
        self._base = next(succeeding, None) or plans[0]
        if self._runs[self._base].behaviour.status and not survey.behaviour.status:
            raise VariesByItself
        if survey.behaviour.status:
            self._runs[self._base] = self._run([self._base._replace(surveys=True)])[0]

    def _differences(self, plan: RunPlan) -> set[int]:
        run = self._runs.get(plan) or self._run([plan])[0]
        usual = self._runs[self._base].behaviour
        if self._comparer.differences(usual, run.behaviour) and not self._has_repeated_base:
            self._has_repeated_base = True
            self._run([self._base._replace(clock_rate=rate) for rate in _CLOCK_RATES], "repeating it")
        return self._comparer.differences(usual, run.behaviour)

    def _search_alternative(self, sites: list[Site], alternative: int) -> None:
        def plan(varied: Sequence[Site]) -> RunPlan:
            return self._base.varying(varied, Variation(alternative))

        found = {hazard.site for hazard in self.hazards}
        is_usual = alternative == self._base.pinned
        left = [s for s in sites if s not in found and not (is_usual and s.freedom is Freedom.TRAVERSAL)]
        false_leads = 0
        while left and self._differences(plan(left)):
            self._run([plan(left)], "repeating it")
            symptom = self._differences(plan(left))
            suspects = self._narrow(left, alternative, symptom) if symptom else []
            if suspects and self._confirm(suspects, alternative):
                left = [site for site in left if site not in suspects]
            elif (false_leads := false_leads + 1) > _MOST_FALSE_LEADS:
                raise VariesByItself
        self._drop_agreeing_loops(alternative)

    def _narrow(self, sites: list[Site], alternative: int, symptom: set[int]) -> list[Site]:
        """A smallest set of sites that shows the symptom."""

        def shows(varied: list[Site]) -> bool:
            return bool(symptom & self._differences(self._base.varying(varied, Variation(alternative))))

        while sites[1:]:
            halves = [sites[: len(sites) // 2], sites[len(sites) // 2 :]]
            if self._executor.jobs > 1:
                self._run([self._base.varying(half, Variation(alternative)) for half in halves])
            if not (half := next(filter(shows, halves), None)):
                break
            sites = half
        size = len(sites) // 2
        while size:
            for start in reversed(range(0, len(sites), size)):
                rest = sites[:start] + sites[start + size :]
                sites = rest if rest and shows(rest) else sites
            size //= 2
        return sites

    def _confirm(self, sites: list[Site], alternative: int) -> bool:
        """Whether the sites are explained: as hazards, or as changed by the analysis itself."""
        varied = self._base.varying(sites, Variation(alternative))
        controlled = [
            site for site in sites if site.freedom is not Freedom.TRAVERSAL or not self._base.pinned
        ]
        control = self._base.varying(controlled, Variation(CONTROL))
        # In no regular order, so that a failure of every second or third run does not fit.
        self._run([control, varied, varied, self._base, varied, control], f"confirming {sites[0].place}")
        symptom = self._differences(varied)
        if not symptom:
            return False
        hazards = (
            [self._describe(site, sites, alternative) for site in sites]
            if symptom - self._differences(control)
            else []
        )
        if hazards and all(hazards):
            self.hazards += filter(None, hazards)
        else:
            places = listed(dict.fromkeys(site.place for site in sites))
            text = f"{places} could not be examined, since watching it changes the outcome"
            self.notes.append(Note(text, is_gap=True))
        return True

    def _describe(self, site: Site, together: list[Site], alternative: int) -> Hazard | None:
        """With the first occurrence of the site that changes the outcome."""
        varied = self._base.varying(together, Variation(alternative))

        def up_to(last: int) -> RunPlan:
            return varied.varying([site], Variation(alternative, described=last, last=last))

        deadline, harmless, harmful = time.monotonic() + _SECONDS_FOR_DETAIL, 0, 0
        while (
            harmful != harmless + 1
            and (not harmless or time.monotonic() < deadline)
            and harmless < _MOST_OCCURRENCES
        ):
            middle = (harmless + harmful) // 2 if harmful else 4 * harmless + 1
            harmless, harmful = (harmless, middle) if self._differences(up_to(middle)) else (middle, harmful)
        for plan in (up_to(harmful), up_to(1)) if harmful else (up_to(1),):
            if choices := self._runs[plan].noted("choice"):
                subject, usual, other, *hole = choices[-1][2:]
                outcomes = self._runs[self._base].behaviour, self._runs[varied].behaviour
                if variation := dict(self._base.varied).get(site):
                    usual = self._usual_answer(site, variation) or usual
                partners = tuple(each for each in together if each != site)
                return Hazard(site, alternative, subject, usual, other, *outcomes, "".join(hole), partners)
        return None

    def _usual_answer(self, site: Site, variation: Variation) -> str:
        """Where the base varies the site too."""
        (run,) = self._run([self._base.varying([site], variation._replace(described=1))])
        return next((choice[4] for choice in run.noted("choice")), "")

    def _drop_agreeing_loops(self, alternative: int) -> None:
        """Every Lua gives two loops over one table the same order, so they may rely on each other."""
        loops = [
            h for h in self.hazards if h.alternative == alternative and h.site.freedom is Freedom.TRAVERSAL
        ]
        for pair in islice(combinations(loops, 2), _MOST_PAIRS if self.hazards[2:] else 0):
            if not self._differences(
                self._base.varying([each.site for each in pair], Variation(alternative))
            ):
                self.hazards[:] = [each for each in self.hazards if each not in pair]


def _not_excused(sites: Sequence[Site]) -> list[Site]:
    return [site for site in sites if not _IGNORE_COMMENT.search(source_line(site))]


def unexamined(survey: ProgramRun) -> tuple[list[str], list[Note]]:
    """Notes on what the preload could not look at: on the project's own files, and on the rest."""
    files: dict[str, list[str]] = {"project": [], "library": []}
    for kind, name in survey.noted("not-rewritten"):
        files[kind] += [name] if name not in files[kind] else []
    own, installed = (
        [f"{listed(names)} could not be instrumented, and so was not examined"] if names else []
        for names in files.values()
    )
    sampled = sorted({place.removeprefix("~") for (place,) in survey.noted("sampled")})
    large = [f"large tables were examined at only some of the calls at {listed(sampled)}"] if sampled else []
    return own, [Note(text, is_gap=True) for text in (*installed, *large)]
