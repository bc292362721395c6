"""Makes a probe of a pasted snippet, which also reports what it prints and leaves in its variables."""

from typing import NamedTuple

from conformance.model.case import Case
from oracles.driver.wire import Answer, unescape
from oracles.errors import InputError
from oracles.observation import NIL, POSITION, Observation, Value, unquote
from oracles.probe import Probe
from oracles.python.evaluator.source import Source
from oracles.python.traits import TRAITS
from oracles.python.values import LuaError
from oracles.targets.real import syntax_error
from oracles.uses import uses
from oracles.versions import Version

PRINTED, VARIABLES = "printed", "__variables"
_VALUES, _RETURN = '{n = select("#", ...), ...}', "return ..."  # which Lua 5.0 spells otherwise
_PRINT = f"""local __pieces = 0
local function __write(separator, values, last)
  local text = ""
  for i = 1, values.n do text = text .. (i > 1 and separator or "") .. tostring(values[i]) end
  __pieces = __pieces + 1
  {PRINTED}[__pieces] = text .. last
end
local function print(...) __write("  ", {_VALUES}, "\\n") end
local function __absent() error("attempt to index global 'io'", 2) end
local io = setmetatable({{stdout = {{}}}}, {{__index = __absent}})
function io.write(...) __write("", {_VALUES}, "") end
function io.stdout:write(...) __write("", {_VALUES}, "") return self end"""
_FINISH = f"""local __readers = {{}}
local function __finish(...)
  if ({_VALUES}).n == 0 then
    for name, read in next, __readers do {VARIABLES}[name] = {{(read())}} end
  end
  {_RETURN}
end"""
_OUTSIDE_SANDBOX = ("os", "debug", "package", "require", "dofile", "loadfile", "setfenv", "getfenv", "module")
_OUTPUT = ("io.write", "io.stdout")
_START_OF_RECORD = 100  # characters, which hold the status and the position of an error


class Snippet(NamedTuple):
    case: Case
    variables: tuple[str, ...]  # those that its top level declares or assigns, in order
    outside_sandbox: tuple[str, ...]  # the standard names that it reads, and that a probe lacks

    def probe_for(self, version: Version) -> Probe:
        probe = self.case.probe
        if TRAITS[version.name].has_operators_of_51:
            return probe
        steps = probe.steps.replace(_VALUES, "arg").replace(_RETURN, "return unpack(arg)")
        return Probe(probe.given, steps, probe.run)

    @property
    def lines_before(self) -> int:
        return self.case.probe.setup.count("\n")

    def printed(self, observation: Observation) -> list[str]:
        """Its lines."""
        text = b"".join(unquote(piece) for _, piece in self._given(observation, PRINTED))
        return text.decode(errors="replace").removesuffix("\n").split("\n") if text else []

    def left(self, observation: Observation) -> dict[str, Value]:
        """The variables' last values, if the snippet returned nothing."""
        boxes = dict(self._given(observation, VARIABLES))
        held = {
            name: observation.contents(boxes[f'"{name}"']) for name in self.variables if f'"{name}"' in boxes
        }
        return {name: entries[0][1] if entries else NIL for name, entries in held.items()}

    def error_line(self, answer: Answer) -> int | None:
        """The decoder drops an error's position, so this reads the record."""
        start = unescape(answer[:_START_OF_RECORD]).partition(" s")[2] if isinstance(answer, str) else ""
        match = POSITION.match(start) if start.startswith("case:") else None
        return max(int(match[1]) - self.lines_before, 1) if match else None

    def _given(self, observation: Observation, name: str) -> tuple[tuple[Value, Value], ...]:
        return observation.contents(observation.given_as(name, self.case.probe.names)) or ()


def read_snippet(code: str) -> Snippet:
    """`code` is an expression list or a chunk."""
    code = f"--{code}" if code.startswith("#!") else code
    as_expression = syntax_error(f"return {code}")
    if as_expression and (as_chunk := syntax_error(code)):
        raise _not_lua(f"as an expression, {as_expression}; as statements, {as_chunk}")
    given, steps, run = [], [], code.rstrip("; \n")
    variables: tuple[str, ...] = ()
    read = uses(code if as_expression else f"return {code}")
    if {"print", *_OUTPUT} & {*read.names}:
        given, steps = [(PRINTED, "{}")], [_PRINT]
    if as_expression:
        body, names = _with_readers(code)
        run, variables = f"(function(...) {body}\nend)()", tuple(names)
    if variables:
        given, steps, run = [*given, (VARIABLES, "{}")], [*steps, _FINISH], f"__finish({run})"
    probe = Probe(tuple(given), "\n".join(steps), run)
    if complaint := syntax_error(probe.source):  # `...` compiles alone, and not inside a probe
        raise _not_lua(complaint)
    outside = [
        name.partition(".")[0]
        for name in read.names
        if name in _OUTSIDE_SANDBOX or (name.startswith("io.") and name not in _OUTPUT)
    ]
    return Snippet(Case("snippet", probe), variables, tuple(n for n in outside if n not in read.declared))


def _with_readers(chunk: str) -> tuple[str, list[str]]:
    """After each top-level declaration or assignment, on its line, a function that reads its variables."""
    source = Source(chunk.encode(errors="surrogateescape"), TRAITS["5.5"])
    try:
        statements = source.parse().named_children
    except LuaError:
        return chunk, []
    edits, names = [], list[str]()
    for statement in statements:
        targets = statement
        while targets.type in ("variable_declaration", "assignment_statement"):
            targets = targets.named_children[0]
        nodes = targets.named_children if targets.type == "variable_list" else []
        own = [source.spelling(node).decode(errors="replace") for node in nodes if node.type == "identifier"]
        readers = "".join(f" __readers.{name} = function() return {name} end" for name in own)
        edits.append((statement.end_byte, 0, readers.encode()))
        names += own
    return source.edited(edits), list(dict.fromkeys(names))


def _not_lua(complaint: str) -> InputError:
    return InputError(
        f"no version compiles this: {complaint}", "Give an expression, statements, or the name of a Lua file."
    )
