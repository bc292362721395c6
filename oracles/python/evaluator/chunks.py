"""Turns source into a function, compiling each source once."""

from collections.abc import Callable
from functools import lru_cache

from oracles.python.evaluator.source import Source
from oracles.python.evaluator.statements import Compiler
from oracles.python.runtime import Runtime
from oracles.python.traits import Traits
from oracles.python.values import Function, Value

_LONGEST_SMALL_SOURCE = 4096


def _compile(text: bytes, traits: Traits) -> Callable[[Runtime, Value], Function]:
    return Compiler(Source(text, traits)).chunk()


# A source is run again at once, for each set of choices, so the caches can be small.
_compile_small = lru_cache(maxsize=256)(_compile)
_compile_large = lru_cache(maxsize=2)(_compile)


def load_chunk(lua: Runtime, text: bytes, environment: Value) -> Function:
    compile_cached = _compile_small if len(text) <= _LONGEST_SMALL_SOURCE else _compile_large
    return compile_cached(text, lua.traits)(lua, environment)
