"""Tells the exceptions with which a user's Python library refuses a call from those that are its bugs."""

import dis
import inspect
import re
import sys
import traceback
from collections.abc import Iterable
from pathlib import Path
from types import FrameType


class LibraryBug(BaseException):
    """Ends the probe. Neither `pcall` nor the library's own `except Exception` catches it."""


class NotALuaValue(TypeError):
    """The library gave Lua something that it has no type for."""


_OUR_FOLDER = Path(__file__).parents[2]
_ALWAYS_BUGS = (NameError, ImportError, SyntaxError, NotImplementedError, RecursionError, NotALuaValue)
# Python refuses an argument of the wrong type or size with these, so a library need not check it first.
_REFUSALS = (TypeError, ValueError, OverflowError, MemoryError)
_WRONG_SIGNATURE = re.compile(r"\w\(\) (?:takes|missing|got) |expected (?:at \w+ )?\d+ arguments?, got")
_MISUSE = re.compile(r"must derive from BaseException|for format string|during string formatting")


def is_lua_error(error: Exception, samples: Iterable[object]) -> bool:
    """`samples` has a value of each Python type in which Lua's values reach the library."""
    frame, instruction = _origin(error)
    if isinstance(error, _ALWAYS_BUGS) or (isinstance(error, TypeError) and _MISUSE.search(str(error))):
        return False
    if isinstance(error, AttributeError) and error.name:
        # As in `t.items()` where `t` is a number. No type of argument has a misspelt attribute.
        has_it = {type(sample): hasattr(sample, error.name) for sample in samples}
        return type(error.obj) in has_it and any(has_it.values())
    if instruction == "RAISE_VARARGS" and not _is_standard(frame):
        return True
    if isinstance(error, IndexError):  # an absent argument, in `args[1]`
        return bool(frame.f_code.co_flags & inspect.CO_VARARGS) and str(error).startswith("tuple index")
    if isinstance(error, TypeError) and _WRONG_SIGNATURE.search(str(error)):
        return instruction == "CALL_FUNCTION_EX"  # only in `f(*args)` does Lua decide how many there are
    return isinstance(error, _REFUSALS)


def describe_exception(error: Exception, function: object = None) -> str:
    """With the last line of the user's that ran, or else the first of `function`."""
    places = (
        [(code.co_filename, code.co_firstlineno)] if (code := getattr(function, "__code__", None)) else []
    )
    places += [
        (frame.f_code.co_filename, line)
        for frame, line in traceback.walk_tb(error.__traceback__)
        if not _is_standard(frame) and not Path(frame.f_code.co_filename).is_relative_to(_OUR_FOLDER)
    ]
    problem = str(error)
    if isinstance(error, SyntaxError) and error.filename and error.lineno:
        places, problem = [(error.filename, error.lineno)], error.msg
    text = f"{type(error).__name__}: {problem}".removesuffix(": ")
    if places:
        path, line = Path(places[-1][0]), places[-1][1]
        text = f"{path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path}:{line}: {text}"
    return text.encode(errors="backslashreplace").decode()


def _origin(error: Exception) -> tuple[FrameType, str]:
    """The frame and the name of the instruction that raised it."""
    entry = error.__traceback__
    assert entry
    while entry.tb_next:
        entry = entry.tb_next
    return entry.tb_frame, dis.opname[entry.tb_frame.f_code.co_code[entry.tb_lasti]]


def _is_standard(frame: FrameType) -> bool:
    return str(frame.f_globals.get("__name__")).partition(".")[0] in sys.stdlib_module_names
