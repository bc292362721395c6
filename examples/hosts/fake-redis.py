"""Runs a Lua file as an EVAL script of fakeredis, which like Redis has no `print`."""

import sys
from pathlib import Path

from fakeredis import FakeRedis

sys.stdout.buffer.write(FakeRedis().eval(Path(sys.argv[1]).read_bytes(), 0) or b"")
