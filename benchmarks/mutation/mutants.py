"""Lists the one-line changes to the C code behind tables."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

# For each file, a pattern for the functions and opcodes to mutate.
SCOPE = {
    "ltablib.c": r"\w+",
    "ltable.c": r"\w+",
    "lbaselib.c": r"luaB_(next|pairs|ipairs|select|raw\w+)|pairscont|ipairsaux",
    "lparser.c": r"constructor|field|recfield|listfield|closelistfield|lastlistfield"
    r"|fieldsel|yindex|adjust_assign|check_conflict|restassign",
    "lcode.c": r"luaK_(settablesize|setlist|indexed|storevar|self|dischargevars|exp2K)|isKstr|isCint",
    "lvm.c": r"OP_(NEWTABLE|SETLIST|LEN|SELF|[GS]ET(TABUP|TABLE|I|FIELD))|luaV_(objlen|finishget|finishset)",
    "ltm.c": r"luaT_gettm|luaT_gettmbyobj",
}

# Lua's sources put spaces round binary operators, which tells them from pointers and signs.
_OPERATORS = {
    "<": ["<=", ">="],
    "<=": ["<", ">"],
    ">": [">=", "<="],
    ">=": [">", "<"],
    "==": ["!="],
    "!=": ["=="],
    "&&": ["||"],
    "||": ["&&"],
    "+": ["-"],
    "-": ["+"],
    "*": ["/"],
    "/": ["*"],
    "+=": ["-="],
    "-=": ["+="],
    "<<": [">>"],
    ">>": ["<<"],
    "|": ["&"],
    "&": ["|"],
}
_NOT_CODE = re.compile(
    r"""/\*.*?\*/ | "(\\.|[^"\\])*" | '(\\.|[^'\\])*' | ^\#(\\\n|[^\n])* | lua_assert\([^;]*;""",
    re.DOTALL | re.MULTILINE | re.VERBOSE,
)
_CALL_OR_ASSIGNMENT = re.compile(r" +(\w+\(.*\)|[^ ]+ [-+*]?= .*|[^ ]+(?:\+\+|--)); *")


@dataclass(frozen=True)
class Mutant:
    file: str
    line: int
    number: int  # among the mutants of its line
    before: str
    after: str

    @property
    def name(self) -> str:
        return f"{self.file.removesuffix('.c')}-{self.line}-{self.number}"

    def apply(self, source: str) -> str:
        lines = source.split("\n")
        lines[self.line - 1] = self.after
        return "\n".join(lines)


def find_mutants(sources: Path) -> Iterator[Mutant]:
    for file, names in SCOPE.items():
        source = (sources / file).read_text(encoding="utf-8")
        code = _NOT_CODE.sub(lambda match: re.sub(r".", " ", match[0]), source)
        source_lines, code_lines = source.split("\n"), code.split("\n")
        for line in sorted(set(_body_lines(code, names))):
            before = source_lines[line - 1]
            for number, (start, end, text) in enumerate(_edits(code_lines[line - 1]), 1):
                yield Mutant(file, line, number, before, before[:start] + text + before[end:])


def _body_lines(code: str, names: str) -> Iterator[int]:
    definition = rf"^\w.*\b(?:{names}) \([^;{{]*\) \{{|vmcase\((?:{names})\) \{{"
    for opening in re.finditer(definition, code, re.MULTILINE):
        depth = 1
        first = code.count("\n", 0, opening.end()) + 2
        for line, text in enumerate(code[opening.end() :].split("\n")[1:], first):
            depth += text.count("{") - text.count("}")
            if depth == 0:
                break
            yield line


def _edits(code: str) -> Iterator[tuple[int, int, str]]:
    """Each edit is a span of the line and the text to put there."""
    for match in re.finditer(r"(?<= )[-+*/<>=!&|]+(?= |$)", code):
        for operator in _OPERATORS.get(match[0], []):
            yield *match.span(), operator
    for match in re.finditer(r"\+\+|--", code):
        yield *match.span(), "--" if match[0] == "++" else "++"
    for match in re.finditer(r"\b\d+(?=u?\b)", code):
        yield *match.span(), str(int(match[0]) + 1)
        if int(match[0]) > 0:
            yield *match.span(), str(int(match[0]) - 1)
    for match in re.finditer(r"!(?!=)", code):
        yield *match.span(), ""
    if condition := re.search(r"\bif \((.*)\)[ {]*$", code):
        yield *condition.span(1), "0"
        yield *condition.span(1), "1"
    if statement := _CALL_OR_ASSIGNMENT.fullmatch(code):
        yield *statement.span(1), ""
