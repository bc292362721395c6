"""Puts correct functions in place of a target's own, to see which failures vanish."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from enum import Enum, auto

from conformance.diagnosis.faults.failures import Failure, Manner
from conformance.diagnosis.subjects import BASE_OPERATIONS, LENGTH, NEXT
from conformance.judging.difference import without_accesses
from conformance.judging.patterns import is_reworded
from oracles.driver.wire import Answer, observe
from oracles.observation import Observation
from oracles.probe import Probe

# Runs probes on the target and on real Lua.
Rerun = Callable[[list[Probe]], tuple[list[Answer], list[Answer]]]

# Right for ordinary calls. An experiment counts only if real Lua answers the same with the repair in place.
_REPAIRS = {
    "insert": """function table.insert(t, ...)
  local last, at, value = #t, ...
  if select("#", ...) == 1 then at, value = last + 1, at end
  for i = last, at, -1 do t[i + 1] = t[i] end
  t[at] = value
end""",
    "remove": """function table.remove(t, at)
  local last = #t
  local value = t[at or last]
  for i = at or last, last do t[i] = t[i + 1] end
  return value
end""",
    "concat": """function table.concat(t, separator, first, last)
  local text = ""
  for i = first or 1, last or #t do text = text .. (i > (first or 1) and separator or "") .. t[i] end
  return text
end""",
    "move": """function table.move(from, first, last, at, to)
  local held = {}
  for i = first, last do held[i] = from[i] end
  for i = first, last do (to or from)[at + i - first] = held[i] end
  return to or from
end""",
    "pack": 'function table.pack(...) return {n = select("#", ...), ...} end',
    "sort": """function table.sort(t, less)
  less = less or function(a, b) return a < b end
  for i = 2, #t do
    for j = i, 2, -1 do
      if less(t[j], t[j - 1]) then t[j], t[j - 1] = t[j - 1], t[j] else break end
    end
  end
end""",
    "unpack": """local function repaired(t, first, last)
  first, last = first or 1, last or #t
  if first <= last then return t[first], repaired(t, first + 1, last) end
end
if table.unpack then table.unpack = repaired else unpack = repaired end""",
    "ipairs": """function ipairs(t)
  return function(_, i) if t[i + 1] ~= nil then return i + 1, t[i + 1] end end, t, 0
end""",
}
_MOST_EXPERIMENTS = 400
_MOST_HANGS = 2  # for each function, since one that persists costs the whole time limit
_MOST_CRASHES = 12
_SLOW_TOPICS = {"large", "limits", "size", "walk"}  # the repairs take quadratic time


class RepairEffect(Enum):
    VANISHES = auto()
    PERSISTS = auto()  # the very same wrong answer, or another death


class _Repaired(Probe):
    """A probe whose source starts with the repairs."""

    repairs = ""

    @property
    def source(self) -> str:
        return f"do {self.repairs}\nend\n{super().source}"


def effects(
    experiments: Sequence[tuple[Failure, str]], rerun: Rerun
) -> dict[tuple[Failure, str], RepairEffect]:
    """What repairing each function does to each failure. An experiment that shows nothing is left out."""
    possible = [(failure, name) for failure, name in experiments if name in _REPAIRS and _is_quick(failure)]
    chosen = sorted(possible, key=lambda experiment: len(experiment[0].uses), reverse=True)[
        :_MOST_EXPERIMENTS
    ]
    answers = (
        rerun([_with(failure.case.probe, _REPAIRS[name]) for failure, name in chosen]) if chosen else ([], [])
    )
    found = {}
    for (failure, name), ours, theirs in zip(chosen, *answers, strict=True):
        if _is_alike(observe(theirs), failure.reference):
            if _is_alike(observe(ours), failure.reference):
                found[failure, name] = RepairEffect.VANISHES
            elif _is_alike(observe(ours), failure.observed):
                found[failure, name] = RepairEffect.PERSISTS
    return found


def effects_on_deaths(failures: Sequence[Failure], rerun: Rerun) -> dict[tuple[Failure, str], RepairEffect]:
    """Whether a host still dies when the function that the case is about does nothing."""
    kinds: dict[tuple[str, Manner], list[Failure]] = defaultdict(list)
    for failure in failures:
        if failure.observed.died and failure.subject in failure.uses and failure.subject != LENGTH:
            kinds[failure.subject, failure.symptom].append(failure)
    chosen = [
        failure
        for (_, symptom), alike in kinds.items()
        for failure in alike[: _MOST_HANGS if symptom is Manner.HANGS else _MOST_CRASHES]
    ]
    answers = rerun([_with(each.case.probe, _stub(each.subject)) for each in chosen])[0] if chosen else []
    found = {
        (failure, failure.subject): RepairEffect.PERSISTS if observe(answer).died else RepairEffect.VANISHES
        for failure, answer in zip(chosen, answers, strict=True)
    }
    for (subject, _), alike in kinds.items():
        # If no experiment shows it to be the cause, the untried deaths do not name it either.
        if all(found.get((failure, subject)) is not RepairEffect.VANISHES for failure in alike):
            found |= {(failure, subject): RepairEffect.PERSISTS for failure in alike}
    return found


def _stub(name: str) -> str:
    """It returns, so that the rest of the case still runs, and later raises, so that no loop waits for it."""
    names = {NEXT: ("next", "pairs"), "unpack": ("unpack", "table.unpack")}
    usual = (name if name in BASE_OPERATIONS else f"table.{name}",)
    stub = 'local calls = 0 local function stub() calls = calls + 1 if calls > 20 then error("stub") end end'
    return " ".join([stub, *(f"{each} = {each} and stub" for each in names.get(name, usual))])


def _is_quick(failure: Failure) -> bool:
    return not failure.observed.died and _SLOW_TOPICS.isdisjoint(failure.case.topics)


def _with(probe: Probe, repairs: str) -> Probe:
    repaired = _Repaired(*probe)
    repaired.repairs = repairs
    return repaired


def _is_alike(first: Observation, second: Observation) -> bool:
    first, second = (without_accesses(each)._replace(metatables=()) for each in (first, second))
    return is_reworded(first, second)
