"""Draws programs from the grammar. Each uses a few forms, keys and values, so that its statements meet.

Except for the open ones, programs have one permitted answer: they measure only lists without holes, and sum
what a traversal visits. The numbers here are odds and not limits. Changing one changes what a seed draws.
"""

import random
import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from conformance.generating import factors, grammar, odd_calls
from conformance.generating.deriving import Deriving
from conformance.generating.forms import FORMS, YIELDING_FORMS, Form
from conformance.generating.table_program import (
    HOT_TURNS,
    YIELD,
    Holder,
    Phases,
    Place,
    Statement,
    TableProgram,
)
from oracles.functions import TABLE_MEMBERS

_OPEN_SHARE = 0.4  # of the cold programs; an open one ends in one call with any arguments
_STORE, _READ = ("store", "$t[$k] = $v"), ("read", "<<$t[$k]>>")
_CONSTRUCTOR = ("constructor", "$t = {[$k] = $v}")
_GROWTHS = [("growth", template) for template in FORMS["growth"].anywhere[:3]]
# What all code does. Every program has some of these beside its few forms, so that those meet plain accesses.
_PLAIN = (*[_STORE] * 4, *[_READ] * 2, *[("rebinding", "$t = $u")] * 2, *_GROWTHS, _CONSTRUCTOR)
_LISTS = (
    "{}",
    "{}",
    "{1}",
    "{1, 2}",
    "{4, 5, 6}",
    "{1, 2, x = 3}",
    "{x = 1, y = 2}",
    "{[$o] = 4}",
    "{$x}",
    "{$x}",
    "{$x, 20}",
)
_MAPS = ("{nil, 2}", "{1, nil, 3}", "{[0] = 1, 2}", "{[$k] = 4}", "{[$k] = 4}", "{[$k] = $v}", "{[$k] = $v}")
_CHANGING_KEYS = {  # by whether they may be positions
    False: ("-i", '"k" .. i % 3', "i % 2 == 0", "-(i % 4)", "-i - 0.5"),
    True: ("i", "i % 4", "i % 3 + 1", "i % 32 + 1", "i % 2 + 0.5", "i % 4 / 2", "300"),
}
_CONDITIONS = (f"i == {HOT_TURNS}", "i > 150", "i > 150", "i % 2 == 0", "i % 16 == 0", "i < 100", "i < 100")
_COLD_CONDITIONS = ("i == 3", "i < 2", "i ~= 2")
_COLD_TURNS = 3  # enough for one turn to meet what another left
_ON_NO_TABLE = "do local ok = pcall(function(a, ...) $s end, $a) <<ok>> end"
_HISTORY_FORMS = ("store", "store", "growth", "length", "insert", "remove", "move")
_FINAL_SUM = FORMS["traversal"].anywhere[1]


class Repertoire(NamedTuple):
    """What may be drawn."""

    abilities: Collection[str]  # in the words of a form's `needs`
    hot_share: float
    focus: Collection[str] = ()  # if any: each program calls one of these functions


class Drawn(NamedTuple):
    program: TableProgram
    topics: tuple[str, ...]


def draw_programs(repertoire: Repertoire, seed: int) -> Iterator[Drawn]:
    """Without end, and the same for one seed: Python promises that of `random()`, and of no other method."""
    drawing = _Drawing(repertoire, random.Random(str(seed)))
    while True:
        yield drawing.program()


class _Drawing(Deriving):
    def __init__(self, repertoire: Repertoire, numbers: random.Random) -> None:
        super().__init__(repertoire.abilities, numbers)
        self._repertoire = repertoire
        self._forms = self._possible(FORMS)
        self._yielding_forms = self._possible(YIELDING_FORMS)
        calls = [name for name, call in odd_calls.OPEN_CALLS.items() if self._has(call.needs)]
        calls += [name for name in calls if name in TABLE_MEMBERS] * 2  # they have the most ways to go wrong
        self._calls = [name for name in calls if name in repertoire.focus] or calls
        self._focus = [name for name in self._forms if name in repertoire.focus]
        far = self._able(odd_calls.FAR_INDICES)
        self._open_operands = odd_calls.OPEN_OPERANDS | {
            "G": far,
            "F": (*far, "math.mininteger") if self._has(["integers"]) else far,
        }
        self._results = [call for call in factors.RESULTS if "unpack" not in call or self._has(["unpack"])]

    def program(self) -> Drawn:
        self._richness = 0
        is_hot = self._number() < self._repertoire.hot_share
        if is_hot and self._one_in(4):
            return self._short_loop(self._branching if self._one_in(2) else self._whole_life)
        return self._open() if not is_hot and self._number() < _OPEN_SHARE else self._fixed(is_hot)

    def _short_loop(self, body: Callable[[], list[Statement]]) -> Drawn:
        """A few plain accesses of one table, with few keys and values."""
        self._choose_operands(on_lists=False, turns=HOT_TURNS)
        keys = ["1", "1", self._pick(factors.KEYS["small"]), self._pick(self._operands["k"])]
        self._operands |= {"t": ("t",), "k": keys, "v": [self._pick(self._operands["v"]), "i", "i", "nil"]}
        program = TableProgram((("t", "{}"),), tuple(body()), Place(turns=HOT_TURNS))
        return Drawn(program, ("generated", "hot", "holes"))

    def _branching(self) -> list[Statement]:
        """The table is stored into and replaced, mostly in only some turns, which gives many side exits."""
        templates = [self._pick((_STORE, _STORE, _CONSTRUCTOR)) for _ in range(self._pick((3, 4)))]
        return [self._guarded(self._filled(*each), HOT_TURNS, chances=1.7) for each in templates]

    def _whole_life(self) -> list[Statement]:
        """Each turn makes the table, changes it and reads it, so a compiler may predict the value."""
        self._operands["k"] = [self._pick(self._operands["k"])]
        changes = [self._pick((_STORE, self._pick(_GROWTHS))) for _ in range(self._pick((2, 3)))]
        return [self._filled(*each) for each in (_CONSTRUCTOR, *changes, _READ)]

    def _fixed(self, is_hot: bool) -> Drawn:
        """A program whose answer the manual fixes."""
        turns = HOT_TURNS if is_hot else self._pick((1, 1, _COLD_TURNS))
        in_coroutine = self._has(["coroutines"]) and self._one_in(12 if is_hot else 4)
        holder = self._pick((Holder.LOCAL, Holder.LOCAL, Holder.PARAMETER, *Holder))
        place = Place(holder, turns, turns > 1 and self._one_in(4), in_coroutine)
        on_lists = self._one_in(3)
        yields = in_coroutine and self._one_in(2)
        forms = self._forms | self._yielding_forms if yields and not is_hot else self._forms
        has_phases = self._one_in(3)
        offers = {grammar.READS, grammar.ON_LISTS if on_lists else grammar.ON_MAPS}
        offers |= {grammar.IN_PHASES} if has_phases else set()
        offers |= {grammar.COLD} if turns == 1 else set()
        self._offers = frozenset(offers)
        templates = self._templates(forms, on_lists) + ([("", YIELD)] if yields else [])
        kinds = [self._pick(list(factors.INDEXED)) if self._one_in(3) else "kept" for _ in "tu"]
        # What a weak table loses and how equal elements are sorted are free, so no other table may get there.
        is_anchored = "weak" in kinds or any(name == "sort" for name, _ in templates)
        self._offers |= frozenset() if is_anchored else {grammar.UNSORTED}
        self._choose_operands(on_lists, turns)
        tables = [
            (name, self._table(factors.INDEXED[kind], on_lists))
            for name, kind in zip("tu", kinds, strict=True)
        ]
        if self._one_in(3):
            tables[1] = ("u", "t")
        opening = [
            self._filled("", factors.INDEXED[kind].first_statement.replace("$t", name))
            for name, kind in zip("tu", kinds, strict=True)
            if factors.INDEXED[kind].first_statement
        ]
        names = [
            name if name == "c" else holder.name_of(name)
            for name in self._pick(("t", "c", "c", "tu", "tu", "tc", "tc", "tuc"))
        ]
        phases = self._phases(holder) if has_phases else None
        first = self._first_of_turn(turns, on_lists, opening, is_anchored, names)
        for name, kind in grammar.PHASE_PARAMETERS.items() if has_phases else ():
            self._operands[kind] = [*self._operands[kind], name]
        self._richness = self._pick((0, 0, 0.1, 0.25, 0.4))
        statements = [self._statement(templates, turns) for _ in range(self._pick((1, 2, 3, 4, 5, 6, 8, 12)))]
        if "c" in names[1:] and not self._one_in(3):  # the turn's table outlives it
            escape = self._guarded(Statement("rebinding", "$t = c", (names[0],)), turns, chances=1.5)
            statements.insert(self._pick(range(len(statements) + 1)), escape)
        statements.append(self._filled("", "<<#$t>>" if on_lists and self._one_in(2) else "<<$t[$k]>>"))
        # A table that took the place of a parameter or a field is seen only from within.
        kept = dict.fromkeys(names if holder in (Holder.PARAMETER, Holder.FIELD) else ())
        closing = [Statement("", _FINAL_SUM, (name,)) for name in kept if name != "c"]
        parts = tuple(tables), (*first, *statements), place, tuple(opening), tuple(closing)
        program = TableProgram(*parts, phases=phases)
        marks = {
            "generated": True,
            "hot": is_hot,
            "phases": has_phases,
            "coroutines": in_coroutine,
            "collector": "weak" in kinds,
            "holes": not on_lists,
        }
        return Drawn(program, tuple([topic for topic, is_on in marks.items() if is_on]))

    def _templates(self, forms: Mapping[str, Form], on_lists: bool) -> list[tuple[str, str]]:
        """One or two templates each of a few forms."""
        names = list(forms)
        chosen = [self._pick(names) for _ in range(self._pick((0, 1, 1, 2, 3, 5)))]
        chosen += [self._pick(self._focus)] * 3 if self._focus else []
        templates = [self._pick(_PLAIN) for _ in range(self._pick((0, 1, 2, 4) if chosen else (3, 4, 6)))]
        for name in chosen:
            form = forms[name]
            options = form.anywhere + (form.on_lists if on_lists else form.on_maps)
            templates += [(name, self._pick(options)) for _ in range(self._pick((1, 2)))] if options else []
        for kind in self._pick(("", "", "s", "s", "ss", "sc", "c")):
            templates.append(self._pick(self._derived(kind)))
        return templates or [_STORE]

    def _phases(self, holder: Holder) -> Phases:
        has_tables, calls = holder is Holder.PARAMETER, []
        for _ in range(self._pick((1, 2, 2, 3))):
            tables = [self._pick(("t, u", "t, u", "u, t", "t, t"))] if has_tables else []
            given = ["$v, $k", *map(self._pick, ("123", grammar.ITERATORS, grammar.APPLIED))]
            rest = self._pick(grammar.PHASE_VARARGS)
            calls.append(str(self._filled("", ", ".join([*tables, *given]) + rest)))
        parameters = [*(("t", "u") if has_tables else ()), *grammar.PHASE_PARAMETERS, "iterate, apply, ..."]
        return Phases(", ".join(parameters), tuple(calls), self._pick(grammar.PHASE_RESULTS))

    def _choose_operands(self, on_lists: bool, turns: int) -> None:
        """Only constants so far, since the tables are built before the first turn."""
        off_list = [factors.KEYS[kind] for kind in factors.KEYS if kind not in factors.POSITIVE_KEYS]
        off_list += [(factors.OFF_LIST_FRACTION,), factors.KEYS["name"][:2]]
        anywhere = [*factors.KEYS.values(), *[factors.KEYS["small"]] * 5, factors.KEYS["name"][:2]]
        keys = [
            self._pick(self._pick(off_list if on_lists else anywhere))
            for _ in range(self._pick((1, 1, 2, 3)))
        ]
        kinds = list(factors.VALUES.values())
        values = [self._pick(self._pick(kinds)) for _ in range(self._pick((1, 2, 3)))]
        values += ["nil"] if self._one_in(3) else []
        self._operands = {
            **grammar.LEAVES,
            "G": grammar.GARBAGE_COUNTS,
            "k": keys,
            "o": keys if on_lists else [self._pick(self._pick(off_list))],
            "v": values,
            "x": [value for value in values if value != "nil"] or ["5"],
            "n": ("1", "2", "3", "5", "9") if turns == HOT_TURNS else ("1", "2", "4", "5", "17", "33", "60"),
            "r": self._results,
            "h": factors.INDEX_HANDLERS,
            "g": factors.NEWINDEX_HANDLERS,
        }

    def _table(self, indexed: factors.Indexed, on_lists: bool) -> str:
        constructor = self._pick(_LISTS if on_lists else _LISTS + _MAPS)
        return str(self._filled("", indexed.value.replace("$c", constructor)))

    def _first_of_turn(
        self, turns: int, on_lists: bool, opening: list[Statement], is_anchored: bool, names: list[str]
    ) -> list[Statement]:
        """Adds the operands that change from turn to turn, and returns the statements that declare them."""
        operands, first = self._operands, []
        values = ["i"] * self._pick((0, 2, 4) if turns > 1 else (0, 0, 1))
        values += [self._pick(("{}", *names))] if not is_anchored and self._one_in(6) else []
        if self._one_in(3):  # a compiler cannot know its value
            opening.append(self._filled("", self._pick(("local outer = pass($x)", "local outer = pass(2)"))))
            values += ["outer"] * 2
        if self._one_in(4):
            first.append(
                self._filled("", self._pick(("local value = $x", "local value = i > 150 and 7 or $x")))
            )
            values.append("value")
        if self._one_in(2):
            changing = _CHANGING_KEYS[False] + _CHANGING_KEYS[True] * (0 if on_lists else 2)
            usual = self._pick((self._pick(operands["k"]), self._pick(changing)))
            if turns > 1 and self._one_in(2):
                # No branch tells a compiler that the last turn's key is another.
                fill = f"local keys = {{}} for i = 1, {turns} do keys[i] = {usual} end keys[{turns}] = $k"
                opening.append(self._filled("", fill))
                usual = "keys[i]"
            first.append(Statement("", "local key = $k", (usual,)))
            operands["k"] = [*operands["k"], *["key"] * self._pick((1, 3))]
        operands["v"], operands["x"] = [*operands["v"], *values], [*operands["x"], *values]
        if "c" in names:
            earlier = operands["v"], operands["x"]
            operands["v"], operands["x"] = ([value for value in each if value != "c"] for each in earlier)
            first.append(Statement("", "local c = $c", (self._table(factors.Indexed(), on_lists),)))
            operands["v"], operands["x"] = earlier
        operands["t"] = names
        return first

    def _statement(self, templates: Sequence[tuple[str, str]], turns: int) -> Statement:
        form, template = self._pick(templates)
        if "$s" in template:
            leaves = [each for each in templates if "$s" not in each[1]] or _PLAIN
            inner = {letter: self._statement(leaves, turns) for letter in "sq"}
            return Statement.of(form, template, lambda letter: inner.get(letter) or self._operand(letter))
        if self._one_in(40) and "$t" in template and not re.search("local a|yield", template):
            applied = self._filled(form, template.replace("$t", "a").replace("$u", "a"))
            return Statement(form, _ON_NO_TABLE, (applied, self._pick(factors.NOT_TABLES)))
        statement = self._filled(form, template)
        if form == "collector" and turns == HOT_TURNS:  # a step can take a millisecond
            return Statement(form, "if i % 50 == 0 then $s end", (statement,))
        if self._one_in(30):
            return Statement(form, "for _ = 1, 2 do $s end", (statement,))
        return self._guarded(statement, turns, chances=2 if form == "rebinding" else 6)

    def _guarded(self, statement: Statement, turns: int, chances: float) -> Statement:
        """Once in `chances`, it runs only in some turns."""
        if turns == 1 or not self._one_in(chances):
            return statement
        condition = self._pick(_CONDITIONS if turns == HOT_TURNS else _COLD_CONDITIONS)
        return Statement(statement.form, "if $c then $s end", (condition, statement))

    def _open(self) -> Drawn:
        """A short history on tables that may have holes, and then one call with any arguments."""
        values: Sequence[str] = self._pick(odd_calls.VALUE_KINDS)
        if self._has(["int64"]) and self._one_in(20):
            values = odd_calls.WIDE_VALUES
        positions = odd_calls.POSITIONS
        self._operands = {
            **self._open_operands,
            **{"t": ("t",), "u": ("t", "u"), "V": values, "v": (*values, "nil", "nil"), "x": values},
            **{"k": (*positions, '"n"'), "o": ("0", '"n"'), "n": ("1", "2", "3", "4", "5", "8", "17")},
            **{"r": self._results, "h": factors.INDEX_HANDLERS[:1], "g": factors.NEWINDEX_HANDLERS[:1]},
        }
        tables = [
            ("u", self._constructor(values) if self._one_in(3) else "{}"),
            ("t", self._constructor(values)),
        ]
        topics = ["holes"] if "nil" in tables[1][1] else []
        history: list[Statement] = []
        if self._one_in(6):
            tables[1:] = [("store", tables[1][1]), ("t", self._pick(self._able(odd_calls.STAND_INS)))]
            topics.append("metamethods")
        elif self._one_in(2):
            history = [self._filled(*self._history_template()) for _ in range(self._pick((1, 1, 2, 3, 5)))]
            topics.append("history")
        name = self._pick(self._calls)
        call = self._filled(name, self._pick(odd_calls.OPEN_CALLS[name].templates))
        return Drawn(TableProgram(tuple(tables), tuple(history), last_call=call), tuple(topics))

    def _history_template(self) -> tuple[str, str]:
        name = self._pick([name for name in _HISTORY_FORMS if name in self._forms])
        form = self._forms[name]
        return name, self._pick(form.on_maps or form.on_lists or form.anywhere[:1])

    def _constructor(self, values: Sequence[str]) -> str:
        style = self._pick(range(16))
        fields = [self._pick(values) for _ in range(self._pick((0, 1, 2, 3, 3, 4, 4, 5, 5, 6, 7)))]
        if style == 15:
            fields = [values[index * 7 % len(values)] for index in range(self._pick(odd_calls.SIZES))]
        elif style > 11:
            fields = [f"[{index}] = {field}" for index, field in enumerate(fields, 1)][:: self._pick((1, -1))]
        elif style == 11:
            fields.append("nil")
        if self._one_in(3):
            extra = f"{self._pick(odd_calls.EXTRA_FIELDS)} = {self._pick('123456')}"
            fields.insert(self._pick((0, len(fields))), extra)
        if self._one_in(3 if style == 15 else 10):
            fields.append(str(self._filled("", "pass($V, $L)")))
        return f"{{{', '.join(fields)}}}"

    def _possible(self, forms: Mapping[str, Form]) -> dict[str, Form]:
        return {name: form for name, form in forms.items() if self._has(form.needs)}

    def _able(self, by_need: Mapping[str, tuple[str, ...]]) -> tuple[str, ...]:
        return tuple(
            [each for need, some in by_need.items() if not need or self._has([need]) for each in some]
        )
