"""Puts a piece of Lua into a setting that keeps its answer, but reaches other code of the implementation."""

from collections.abc import Callable

from conformance.generating.case_pieces import Constant, Pieces, pieces_of
from conformance.generating.table_program import HOT_TURNS
from conformance.model.case import SETTING_WORDS, Case, Workload
from oracles.probe import Probe
from oracles.uses import surroundings

_OTHER_CONSTANTS, _OTHER_LOCALS = 300, 150  # past what one byte, or seven bits, can number
_UNREPEATABLE = {"proxy", "while_statement", "repeat_statement", "goto_statement", "large number", "^", "<<"}


def _as_written(constant: Constant) -> str:
    return constant.text


def _declaration(pieces: Pieces, values: str) -> str:
    names = [f"constant{number + 1}" for number in range(len(pieces.distinct))]
    return f"local {', '.join(names)} = {values}" if names else ""


def _localized(pieces: Pieces) -> str:
    names = ", ".join(pieces.unassigned)
    return f"local {names} = {names}" if names else ""


def _in_functions(pieces: Pieces, parts: list[str], opening: str, head: str = "", values: str = "") -> Probe:
    """The set-up and the run each get a function that starts with `opening`, and has the tables as locals."""
    (assignments, steps, run), own = parts, _localized(pieces)
    setup = [f"local function in_setting({head})", opening, assignments, own, steps]
    rest = [f"return function({head})", opening, own, run, "end", "end"]
    return pieces.probe([*setup, *rest, f"local outcome = in_setting({values})"], f"outcome({values})")


def _variables(pieces: Pieces) -> Probe | None:
    opening = _declaration(pieces, ", ".join(pieces.distinct))
    return pieces.after([opening], pieces.numbered("constant{}")) if pieces.constants else None


def _fields(pieces: Pieces) -> Probe | None:
    fields = ", ".join(f"c{number} = {text}" for number, text in enumerate(pieces.distinct, 1))
    opening = f"local constants = {{{fields}}}"
    return pieces.after([opening], pieces.numbered("constants.c{}")) if pieces.constants else None


def _varargs(pieces: Pieces) -> Probe:
    opening, values = _declaration(pieces, "..."), ", ".join(pieces.distinct)
    return _in_functions(pieces, pieces.numbered("constant{}"), opening, "...", values)


def _far_constants(pieces: Pieces) -> Probe:
    fields = ", ".join(f"_.c{number}" for number in range(_OTHER_CONSTANTS))
    opening = f"if never then local _ = never never = {{{fields}}} end"
    return _in_functions(pieces, pieces.spelt(_as_written), opening, "never")


def _far_registers(pieces: Pieces) -> Probe:
    opening = f"local {', '.join(f'_{number}' for number in range(_OTHER_LOCALS))}"
    return _in_functions(pieces, pieces.spelt(_as_written), opening)


_TURNS = f"""local late_items, outcome = {{}}, nil
for i = 1, {HOT_TURNS - 1} do late_items[i] = %s end
late_items[{HOT_TURNS}] = %s
local function keep(ok, ...) outcome = {{ok = ok, n = select("#", ...), ...}} end
for i = 1, {HOT_TURNS} do keep(pcall(in_setting, late_items[i])) end"""
_LAST_OUTCOME = "(table.unpack or unpack)(outcome.ok and outcome or error(outcome[1], 0), 1, outcome.n)"


def _hot(pieces: Pieces) -> Probe | None:
    """Until the last turn, one item has another value. No branch tells a compiler that it will change."""
    late = next((each for each in reversed(pieces.constants) if each.is_item), None)
    assignments, steps, run = pieces.spelt(lambda each: "late_item" if each is late else each.text)
    item = late.text if late else "7"
    # A function may count down from the item.
    number = f"{item} + 1" if "function" in pieces.features else "0.5"
    turns = _TURNS % (number if late and item.isdigit() else "7", item)
    body = assignments, _localized(pieces), steps, run
    lines = ["local function in_setting(late_item)", *body, "end", turns]
    # The driver reads the given values and their metatables before the run, which here is over by then.
    changes_given = len(pieces.unassigned) < [value for _, value in pieces.given].count("nil")
    is_misread = run.strip() != "return" and (changes_given or "setmetatable" in run)
    return pieces.probe(lines, _LAST_OUTCOME, True) if _is_repeatable(pieces) and not is_misread else None


def _collecting(opening: str) -> Callable[[Pieces], Probe | None]:
    def place(pieces: Pieces) -> Probe | None:
        helper = 'local function stepped(value) local garbage = {} collectgarbage("step") return value end'
        probe = pieces.after([opening, helper], pieces.spelt(lambda each: f"stepped({each.text})"))
        return probe if pieces.constants and _is_repeatable(pieces) else None

    return place


def _is_repeatable(pieces: Pieces) -> bool:
    return not pieces.is_heavy and pieces.features.isdisjoint(_UNREPEATABLE)


_PLACES: dict[str, Callable[[Pieces], Probe | None]] = {
    "variables": _variables,
    "fields": _fields,
    "varargs": _varargs,
    "far-constants": _far_constants,
    "far-registers": _far_registers,
    "hot": _hot,
    "collector": _collecting(""),
    "generational": _collecting('pcall(collectgarbage, "generational")'),
}
COLLECTING = ("collector", "generational")


def in_setting(case: Case, setting: str) -> Case | None:
    """None if the setting could change the case's answer. The id stays."""
    pieces = pieces_of(case.probe)
    if not pieces or (case.workload is Workload.ORDINARY and "__mode" in pieces.features):
        return None
    if not (probe := _PLACES[setting](pieces)):
        return None
    is_hot, needs = probe.is_heavy and not case.probe.is_heavy, ("collector",) * (setting in COLLECTING)
    if is_hot and surroundings(case.probe.source).changed:  # a global would last from turn to turn
        return None
    return case._replace(
        probe=probe,
        title=f"{case.title or case.id}, {SETTING_WORDS[setting]}",
        topics=tuple(dict.fromkeys((*case.topics, "setting", *needs, *("hot",) * is_hot))),
        needs=tuple(dict.fromkeys((*case.needs, *needs))),
        myth="",
        expect=None,
        workload=Workload.HOT if is_hot else case.workload,
        setting=setting,
        plain=case.probe,
    )


# No fraction, since what a library function makes of one depends on the build.
_OTHER_VALUES = ("false", "false", "true", "nil", "0", "(-1)", "1", "2", "3", '"a"', '""', '"2"', "{}")


def with_other_value(case: Case, pick: Callable[[int], int]) -> Case | None:
    """The case with one constant changed, which has a new answer. `pick(n)` draws a number below n."""
    pieces = pieces_of(case.probe)
    # Another value could make a loop endless, or a metamethod unlawful.
    constants = [each for each in pieces.constants if not each.is_nested] if pieces else []
    if not (pieces and constants and _is_repeatable(pieces)) or "coroutine" in pieces.features:
        return None
    chosen, value = constants[pick(len(constants))], _OTHER_VALUES[pick(len(_OTHER_VALUES))]
    probe = pieces.after([], pieces.spelt(lambda each: value if each is chosen else each.text))
    return Case(case.id, probe, topics=case.topics, needs=case.needs)
