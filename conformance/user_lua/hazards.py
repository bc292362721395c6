"""Finds the lines at which another lawful choice changes what a program does.

It varies all sites at once, and halves the set for as long as the outcome changes.
"""

import time
from collections.abc import Collection, Sequence
from typing import NamedTuple

from conformance.diagnosis.words import listed
from conformance.user_lua.accounting import Note
from conformance.user_lua.execution import Behaviour, Executor, Job, ProgramRun
from conformance.user_lua.noise import OutcomeComparer, VariesByItself, without_numbers, without_timings
from conformance.user_lua.plans import ALTERNATIVES, ASCENDING, CONTROL, RunPlan, Variation
from conformance.user_lua.sites import Site
from oracles.python.choices import Freedom

# A varied run has hung once it takes this many times as long as the unvaried one, plus these seconds.
_SLOWDOWN, _SPARE_SECONDS = 10, 3
_CLOCK_RATES = (7, 1000)  # for the repeats that show which lines of output vary by themselves
_MOST_FALSE_LEADS = 8  # each has taught more lines that vary by themselves
# After either, a hazard shows its first occurrence, not the one that matters.
_SECONDS_FOR_DETAIL, _RUNS_PER_HAZARD = 10, 15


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


class Lead(NamedTuple):
    """Other choices at these sites have changed the outcome, and the search has yet to say at which."""

    sites: list[Site]
    usual: Behaviour
    other: Behaviour


_ONLY_OUTPUT_CHANGED = Note(
    "its output changed under other choices, and its exit status did not. If the command does not set a "
    "failing status, add --compare output"
)


class HazardSearch:
    """Its lists and its `lead` hold what it has found so far, also after an exception."""

    def __init__(
        self,
        executor: Executor,
        command: Sequence[str],
        compares_output: bool,
        orders: int = len(ALTERNATIVES),
    ) -> None:
        self.hazards: list[Hazard] = []
        self.notes: list[Note] = []
        self.unfinished: list[str] = []
        self.lead: Lead | None = None
        self._executor = executor
        self._command = command
        self._comparer = OutcomeComparer(compares_output)
        self._alternatives = range(1, orders + 1)
        self._runs: dict[RunPlan, ProgramRun] = {}
        self._timeout = float("inf")
        self._base = RunPlan()
        self._has_repeated_base = False
        self._failed_plan: RunPlan | None = None  # the first, if it leaves no order to the interpreter
        self._last_run = 0  # the number of the last run that the present hazard may cost

    def search(self, survey: ProgramRun, known: Collection[Site] = ()) -> None:
        """`survey` looked for sites and varied none. Those `known` are left out. Raises `VariesByItself`."""
        self._timeout = _SPARE_SECONDS + _SLOWDOWN * survey.seconds
        self._base = RunPlan(foreign=frozenset(int(shape) for (shape,) in survey.noted("foreign")))
        sites = [site for site in survey.sites if not site.is_excused and site not in known]
        if not sites or (
            not self._comparer.compares_output and self._passes_every_alternative(survey, sites)
        ):
            return
        self._choose_base(survey)
        met = sorted({*sites, *self._runs[self._base].sites})
        sites = [site for site in met if not site.is_excused and site not in known]
        try:
            for alternative in self._alternatives:
                self._search_alternative(sites, alternative)
            if self._failed_plan and not (self.hazards or self.unfinished):
                self._run([self._failed_plan], "repeating it")
        except VariesByItself:
            self.hazards.clear()
            raise
        self.lead = None
        if self._comparer.noise:
            self._account_for_noise()

    def _run(self, plans: Sequence[RunPlan], purpose: str = "trying other choices") -> list[ProgramRun]:
        """A plan that has run before shows what varies by itself."""
        runs = self._executor.run_all([Job(self._command, plan, self._timeout) for plan in plans], purpose)
        for plan, run in zip(plans, runs, strict=True):
            first = self._runs.setdefault(plan._replace(clock_rate=1), run)
            self._comparer.learn_noise(first.behaviour, run.behaviour, by_clock=plan.clock_rate != 1)
        return runs

    def _passes_every_alternative(self, survey: ProgramRun, sites: list[Site]) -> bool:
        unvaried, jobs = self._base.varying(survey.sites, Variation(0)), self._executor.jobs
        has_orders = any(site.freedom in (Freedom.TRAVERSAL, Freedom.SORT) for site in sites)
        plans = [
            unvaried._replace(pinned=each).varying(sites, Variation(each))
            for each in (self._alternatives if has_orders else ALTERNATIVES)
        ]
        outputs = {without_numbers(survey.behaviour.output)}
        for start in range(0, len(plans), jobs):
            some = plans[start : start + jobs]
            for plan, run in zip(some, self._run(some), strict=True):
                if run.behaviour.status != survey.behaviour.status:
                    self.lead = Lead(sites, survey.behaviour, run.behaviour)
                    self._failed_plan = plan if len(sites) == len(survey.sites) else None
                    return False
                outputs.add(without_numbers(run.behaviour.output))
        if len(outputs) > 1:
            self.notes.append(_ONLY_OUTPUT_CHANGED)
        return True

    def _choose_base(self, survey: ProgramRun) -> None:
        """The choices to compare with: ones with which it succeeds, and if possible a fixed order of keys."""
        has_orders = any(site.freedom is Freedom.TRAVERSAL for site in survey.sites)
        pinned = {each: self._base._replace(pinned=each) for each in (ASCENDING, *ALTERNATIVES, 0)}
        plans = [plan for plan in pinned.values() if has_orders or not plan.pinned]
        if survey.behaviour.status:  # the lines after a failure are reached only with choices that avoid it
            plans += [pinned[each].varying(survey.sites, Variation(each)) for each in ALTERNATIVES]
        succeeding = (plan for plan in plans if self._run([plan])[0].behaviour.status == 0)
        self._base = next(succeeding, None) or plans[0]
        if self._runs[self._base].behaviour.status and not survey.behaviour.status:
            raise VariesByItself(survey.behaviour, self._runs[plans[-1]].behaviour)
        if survey.behaviour.status:
            self._runs[self._base] = self._run([self._base._replace(surveys=True)])[0]

    def _differences(self, plan: RunPlan) -> set[int]:
        run = self._runs.get(plan) or self._run([plan])[0]
        usual = self._runs[self._base].behaviour
        if self._comparer.differences(usual, run.behaviour) and not self._has_repeated_base:
            self._has_repeated_base = True
            self._run([self._base._replace(clock_rate=rate) for rate in _CLOCK_RATES], "repeating it")
        return self._comparer.differences(usual, run.behaviour)

    def _varying(self, sites: Sequence[Site], alternative: int) -> RunPlan:
        return self._base.varying(sites, Variation(alternative, described=int(len(sites) == 1)))

    def _search_alternative(self, sites: list[Site], alternative: int) -> None:
        found = {hazard.site for hazard in self.hazards}
        is_usual = alternative == self._base.pinned
        left = [s for s in sites if s not in found and not (is_usual and s.freedom is Freedom.TRAVERSAL)]
        false_leads = 0
        harmless: set[Site] = set()
        doubtful: list[list[Site]] = []
        while left:
            self._last_run = self._executor.runs + _RUNS_PER_HAZARD
            whole = self._varying(left, alternative)
            if (self._comparer.compares_output or false_leads) and self._differences(whole):
                self._run([whole], "repeating it")
            if not (symptom := self._differences(whole)):
                break
            group = self._narrow(left, alternative, symptom, harmless)
            is_lawful = self._is_lawful(group, alternative)
            doubtful += [group] if is_lawful is None else []
            if not is_lawful or self._confirm(group, alternative):
                left = [site for site in left if site not in group]
            elif (false_leads := false_leads + 1) > _MOST_FALSE_LEADS:
                raise VariesByItself
        for group in doubtful:
            if self._is_lawful(group, alternative) is not False:
                self._confirm(group, alternative)

    def _narrow(
        self, sites: list[Site], alternative: int, symptom: set[int], harmless: set[Site]
    ) -> list[Site]:
        """A smallest set of sites that shows the symptom. It adds to those that are `harmless` alone."""

        def shows(varied: list[Site]) -> bool:
            plan = self._varying(varied, alternative)
            if not (differences := self._differences(plan)):
                harmless.update(varied)
            elif symptom & differences:
                self.lead = Lead(varied, self._runs[self._base].behaviour, self._runs[plan].behaviour)
            return bool(symptom & differences)

        shows(sites)
        met = set(self._runs[self._varying(sites, alternative)].sites)
        # Mostly one site is enough, so where one half is harmless, the other need not be tried.
        likely = [site for site in sites if site in met and site not in harmless]
        while likely[1:]:
            first, second = likely[: len(likely) // 2], likely[len(likely) // 2 :]
            likely = first if shows(first) else second
        if likely and shows(likely):
            return likely
        size = len(sites) // 2
        while size:
            for start in reversed(range(0, len(sites), size)):
                rest = sites[:start] + sites[start + size :]
                sites = rest if rest and shows(rest) else sites
            size //= 2
        return sites

    def _is_lawful(self, sites: list[Site], alternative: int) -> bool | None:
        """Whether it still fails when all that walks the same tables gets the same order, as on any Lua.

        None if it fails in another way, which may be the doing of a hazard that is yet to be found.
        """
        varied = self._base.varying(sites, Variation(alternative, described=1))
        alone = self._runs.get(varied) or self._run([varied])[0]
        if not (shapes := alone.noted("shape")):
            return True
        found = [hazard.site for hazard in self.hazards if hazard.site.freedom is Freedom.TRAVERSAL]
        shared = varied.varying(found, Variation(self._base.pinned))._replace(
            shared=tuple((int(shape), alternative) for (shape,) in shapes)
        )
        if not self._differences(shared):
            return False
        outputs = {without_timings(run.behaviour.output) for run in (alone, self._runs[shared])}
        return len(outputs) == 1 or None

    def _confirm(self, sites: list[Site], alternative: int) -> bool:
        """Whether the sites are explained: as hazards, or as changed by the analysis itself."""
        varied = self._base.varying(sites, Variation(alternative, described=1))
        controlled = [
            site for site in sites if site.freedom is not Freedom.TRAVERSAL or not self._base.pinned
        ]
        control = self._base.varying(controlled, Variation(CONTROL))
        # In no regular order, so that a failure of every second or third run does not fit.
        self._run([control, varied, varied, control], f"confirming {sites[0].place}")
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
            self.unfinished.append(
                f"{places} could not be examined, since watching it changes the outcome; "
                "excuse it with `-- luaconform: ignore`"
            )
        self.lead = None
        return True

    def _describe(self, site: Site, together: list[Site], alternative: int) -> Hazard | None:
        """With the first occurrence of the site that changes the outcome."""
        varied = self._base.varying(together, Variation(alternative, described=1))

        def up_to(last: int) -> RunPlan:
            return varied.varying([site], Variation(alternative, described=last, last=last))

        deadline, harmless, harmful = time.monotonic() + _SECONDS_FOR_DETAIL, 0, 0
        while (
            harmful != harmless + 1 and time.monotonic() < deadline and self._executor.runs < self._last_run
        ):
            middle = (harmless + harmful) // 2 if harmful else 4 * harmless + 1
            harmless, harmful = (harmless, middle) if self._differences(up_to(middle)) else (middle, harmful)
        for plan in (up_to(harmful), varied) if harmful == harmless + 1 else (varied,):
            choices = [
                each for each in self._runs[plan].noted("choice") if each[:2] == [site.freedom, site.place]
            ]
            if choices:
                subject, usual, other, *hole = choices[-1][2:]
                outcomes = self._runs[self._base].behaviour, self._runs[varied].behaviour
                if variation := dict(self._base.varied).get(site):  # the base varies the site too
                    (run,) = self._run([self._base.varying([site], variation._replace(described=1))])
                    usual = next((choice[4] for choice in run.noted("choice")), "") or usual
                partners = tuple(each for each in together if each != site)
                return Hazard(site, alternative, subject, usual, other, *outcomes, "".join(hole), partners)
        return None

    def _account_for_noise(self) -> None:
        self.notes.append(Note("some lines of its output vary by themselves, and were not compared"))
        self._run([self._base], "repeating it")  # what varies with the same clock too hides nothing
        usual = self._runs[self._base].behaviour
        if not self.hazards and any(
            self._comparer.is_hidden(usual, run.behaviour) for run in self._runs.values()
        ):
            self.unfinished.append(
                "other choices changed a line of its output that also depends on the clock; "
                "take the clock out of it"
            )
