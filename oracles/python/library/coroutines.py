"""The coroutine library. Each coroutine runs on a stack of its own, which greenlet provides."""

from collections.abc import Callable

from greenlet import getcurrent, greenlet

from oracles.python.choices import Freedom
from oracles.python.library.arguments import Arguments, builtin, by_name
from oracles.python.runtime import ITERATOR, METAMETHOD, Runtime
from oracles.python.values import Closing, LuaError, Thread, Value

_DEEPEST = 190  # coroutines that resume each other; real Lua's C stack ends near 200


def create(lua: Runtime, args: Arguments) -> list[Value]:
    body = args.function(1)
    if body.held is None and not lua.traits.resumes_builtins:
        raise args.error(1, "Lua function expected")
    return [Thread(body)]


def resume(lua: Runtime, args: Arguments) -> list[Value]:
    thread = _thread(args)
    try:
        return [True, *_resume(lua, thread, args.values[1:])]
    except LuaError as failure:
        return [False, lua.catch(failure)]


def wrap(lua: Runtime, args: Arguments) -> list[Value]:
    (thread,) = create(lua, args)
    assert isinstance(thread, Thread)

    def step(lua: Runtime, args: Arguments) -> list[Value]:
        try:
            return _resume(lua, thread, args.values)
        except LuaError as failure:
            failure = _close_variables(lua, thread, failure) or failure
            raise LuaError(failure.caught, positioned=True) from None

    function = builtin("resume", step)
    function.held = [thread]
    return [function]


def yield_(lua: Runtime, args: Arguments) -> list[Value]:
    thread = lua.thread
    if thread.runner is None:
        raise LuaError("attempt to yield from outside a coroutine")
    if barrier := _barrier(lua, thread):
        is_optional = barrier == ITERATOR and lua.traits.may_yield_in_iterators
        if not lua.choices.flag(
            Freedom.BUILD if is_optional else Freedom.UNSTATED, f"a yield across {barrier}"
        ):
            raise LuaError("attempt to yield across a C-call boundary")
    given: list[Value] = thread.runner.parent.switch(args.values)
    return given


def status(lua: Runtime, args: Arguments) -> list[Value]:
    return [_thread(args).status.encode()]


def running(lua: Runtime, args: Arguments) -> list[Value]:
    is_main = lua.thread.runner is None
    may_name = lua.traits.may_name_main_thread
    if lua.traits.names_main_thread or (may_name and lua.choices.flag(Freedom.BUILD, "the main coroutine")):
        return [lua.thread, is_main]
    return [None if is_main else lua.thread]


def isyieldable(lua: Runtime, args: Arguments) -> list[Value]:
    thread = args[1] if isinstance(args[1], Thread) and lua.traits.has_attributes else lua.thread
    assert isinstance(thread, Thread)
    return [thread.body is not None and not _barrier(lua, thread)]


def close(lua: Runtime, args: Arguments) -> list[Value]:
    thread = _thread(args)
    if thread.status not in ("suspended", "dead"):
        raise LuaError(f"cannot close a {thread.status} coroutine")
    if thread.runner:
        try:
            _switch(lua, thread, lambda: thread.runner.throw(Closing()))
        except LuaError as failure:
            thread.failure = None if type(failure) is Closing else failure
    thread.status = "dead"
    error = _close_variables(lua, thread, thread.failure) or thread.failure
    thread.failure = None
    return [False, error.caught] if error else [True]


def end_all(lua: Runtime) -> None:
    """Unwinds those that are still suspended, without running any Lua."""
    for thread in lua.started:
        if thread.runner:
            thread.runner.parent = getcurrent()
            thread.runner.throw()
    lua.started.clear()


def _thread(args: Arguments) -> Thread:
    if not isinstance(thread := args[1], Thread):
        raise args.wrong_type(1, "coroutine")
    return thread


def _resume(lua: Runtime, thread: Thread, values: list[Value]) -> list[Value]:
    if thread.status != "suspended":
        raise LuaError(f"cannot resume {'dead' if thread.status == 'dead' else 'non-suspended'} coroutine")
    if len(lua.resumers) > _DEEPEST:
        raise LuaError("C stack overflow")
    lua.spend()
    if thread.runner is None:
        thread.runner = greenlet(lambda given: lua.call(thread.body, given))
        lua.started.append(thread)
    try:
        return _switch(lua, thread, lambda: thread.runner.switch(values))
    except LuaError as failure:
        thread.failure = failure
        raise


def _switch(lua: Runtime, thread: Thread, enter: Callable[[], list[Value]]) -> list[Value]:
    lua.resumers.append(lua.thread)
    lua.thread.status, thread.status, lua.thread = "normal", "running", thread
    thread.runner.parent, lua.switches = getcurrent(), lua.switches + 1
    try:
        return enter()
    finally:
        thread.status = "dead" if thread.runner.dead else "suspended"
        if thread.runner.dead:
            thread.stack.clear()
        lua.thread = lua.resumers.pop()
        lua.thread.status = "running"


def _close_variables(lua: Runtime, thread: Thread, failure: LuaError | None) -> LuaError | None:
    """Those that an error or `close` has left open. Gives the last error of their handlers."""
    latest = None
    while thread.unclosed:
        try:
            lua.close_variable(thread.unclosed.pop(0), latest or failure, may_yield=False)
        except LuaError as error:
            latest = error
    return latest


def _barrier(lua: Runtime, thread: Thread) -> str:
    """A call under way that the coroutine cannot yield across."""
    traits = lua.traits
    passable = {"yield", "isyieldable", *traits.yields_in_functions}
    passable |= {METAMETHOD, ITERATOR} if traits.yields_in_callbacks else set()
    passable |= {"pairs"} if traits.yields_in_pairs else set()
    return next((each for each in thread.calls if each not in passable), "")


FUNCTIONS = by_name(create, resume, wrap, yield_, status, running, isyieldable, close)
