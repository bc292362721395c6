"""Part of Lua 5.4's table library, written twice: for luaconform's tables, and for a table type of its own.

luaconform check py:examples/python_library/mytable.py:OnTheirTables
luaconform check py:examples/python_library/mytable.py:OnOurOwnTables
"""

LARGEST = 2**63 - 1


def integer(value):
    """Lua takes a whole float or a numeric string where it needs an integer."""
    if isinstance(value, bytes):
        text = value.decode().strip()
        value = int(text, 16) if text.startswith("0x") else float(text)
    if isinstance(value, bool) or value != int(value) or not -LARGEST - 1 <= value <= LARGEST:
        raise TypeError("number has no integer representation")
    return int(value)


def move(source, first, last, start, target=None, *_):
    first, last, start = integer(first), integer(last), integer(start)
    target = source if target is None else target
    if not all(hasattr(table, "items") for table in (source, target)):
        raise TypeError("table expected")
    if last >= first and max(last - first + 1, start + last - first) > LARGEST:
        raise OverflowError("too many elements to move")
    offsets = range(last - first + 1)
    for offset in reversed(offsets) if first < start <= last else offsets:
        target[start + offset] = source[first + offset]
    return target


class OnTheirTables:
    _VERSION = "Lua 5.4"

    @staticmethod
    def pack(*values):
        return dict(enumerate(values, 1), n=len(values))


class OnOurOwnTables(OnTheirTables):
    class Table:
        """Python takes False for 0, so each key is stored with whether it is a boolean."""

        def __init__(self):
            self.entries = {}

        def __getitem__(self, key):
            return self.entries.get((key, isinstance(key, bool)))

        def __setitem__(self, key, value):
            self.entries[key, isinstance(key, bool)] = value

        def items(self):
            return [(key, value) for (key, _), value in self.entries.items()]

    move = staticmethod(move)
