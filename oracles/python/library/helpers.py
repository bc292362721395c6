"""The helpers that the driver gives to cases: `proxy`, `userdata`, and `__expect` for expectations."""

from oracles.observation import LIMIT_MESSAGE, MOST_ACCESSES
from oracles.python.library.arguments import Arguments, LibraryFunction
from oracles.python.runtime import Runtime
from oracles.python.values import Function, LuaError, Table, Userdata, Value


def proxy(lua: Runtime, args: Arguments) -> list[Value]:
    store, length, front = args[1], args[2], Table()

    def log(operation: str, key: Value) -> None:
        if len(lua.accesses) == MOST_ACCESSES:
            lua.accesses.append(("limit", front, None))
        if len(lua.accesses) > MOST_ACCESSES:
            raise LuaError(LIMIT_MESSAGE.encode())
        lua.accesses.append((operation, front, key))

    def read(lua: Runtime, values: list[Value]) -> list[Value]:
        key = Arguments(lua, "__index", values)[2]
        log("get", key)
        return [lua.index(store, key)]

    def write(lua: Runtime, values: list[Value]) -> list[Value]:
        access = Arguments(lua, "__newindex", values)
        log("set", access[2])
        lua.assign(store, access[2], access[3])
        return []

    def measure(lua: Runtime, _: list[Value]) -> list[Value]:
        log("len", None)
        return [lua.length(store) if length is None else length]

    lua.proxies.add(front)
    front.metatable = Table()
    for event, handler in ((b"__index", read), (b"__newindex", write), (b"__len", measure)):
        front.metatable.set(event, Function(handler, [store, length, front]))
    return [front]


def userdata(lua: Runtime, args: Arguments) -> list[Value]:
    metatable = Table()
    if args[1] is not None:
        for event, handler in args.table(1).items():
            metatable.set(event, handler)
    lua.collector.notice(value := Userdata(metatable))
    return [value]


def expect(lua: Runtime, args: Arguments) -> list[Value]:
    """Gives each table in its first argument the contents that follow it there, and returns the rest."""
    changes = [value for _, value in args.table(1).items()]
    for subject, contents in zip(changes[::2], changes[1::2], strict=False):
        if not (isinstance(subject, Table) and isinstance(contents, Table)):
            raise args.wrong_type(1, "table")
        subject.is_frozen = False
        for key, value in [*((key, None) for key, _ in subject.items()), *contents.items()]:
            subject.set(key, value)
    return args.values[1:]


FUNCTIONS: dict[str, LibraryFunction] = {"proxy": proxy, "userdata": userdata, "__expect": expect}
