"""A user's Lua file that runs on a target before the cases."""

import re
from typing import NamedTuple

from oracles.driver.script import lines_before_preload
from oracles.errors import InputError

# A chunk's name and a line, as Lua puts them before a message.
_POSITION = re.compile(r'(?:\[string "[^"]*"\]|[^\s:]*):(\d+): ?')


class Preload(NamedTuple):
    source: str = ""
    path: str = ""

    def error(self, problem: str, message: str) -> InputError:
        """`message` is the host's. Its line numbers are the whole script's, and become this file's."""
        where = self.path
        for position in _POSITION.finditer(message):
            line = int(position[1][:9]) - lines_before_preload()
            if line > 0:
                last = self.source.rstrip().count("\n") + 1
                where, message = f"{self.path}:{min(line, last)}", message[position.end() :]
                break
        return InputError(f"{problem}: {message}", "Mend the preloaded file.", where)


NO_PRELOAD = Preload()
