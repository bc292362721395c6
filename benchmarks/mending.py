"""Mends five faults in a copy of Debian's gopher-lua, and counts the confirmed cases that clear."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, NamedTuple

from tabulate import tabulate

_GO_PATH = Path("/usr/share/gocode")
_PACKAGE = "github.com/yuin/gopher-lua"


class Mend(NamedTuple):
    case: str  # one that the fault must claim
    file: str
    after: str  # a piece of the file
    addition: str


_MENDS = {
    "a loop's control value is not set": Mend(
        "next/in-for-after-other-values",
        "compile.go",
        'RegisterLocalVar("(for control)")\n',
        "names := stmt.Names\nstmt.Names = make([]string, 3)\n",
    ),
    "rawset returns nothing": Mend(
        "raw/set", "baselib.go", "L.CheckAny(2), L.CheckAny(3))\n", "if true { L.SetTop(1); return 1 }\n"
    ),
    "concat returns a lone number": Mend(
        "concat/single-number", "tablelib.go", "retbottom := L.GetTop()\n", 'L.Push(LString(""))\n'
    ),
    "remove counts trailing nils": Mend(
        "remove/last-after-trailing-nils",
        "table.go",
        "func (tb *LTable) Remove(pos int) LValue {\n",
        "if pos == -1 && tb.array != nil { tb.array = tb.array[:tb.Len()] }\n",
    ),
    "unpack misses keys below 1": Mend(
        "unpack/zero-and-negative",
        "table.go",
        "func (tb *LTable) RawGetInt(key int) LValue {\n",
        "if key < 1 { return tb.RawGetH(LNumber(key)) }\n",
    ),
}
# Where the first mend has lent the loop three names, it gets its own back.
_RESTORING = ("context.RegTop()-3, 3, sline(stmt))\n", "stmt.Names = names\n")


def check(lua: Path, *options: str) -> dict[str, Any]:
    command = [sys.executable, "-m", "luaconform", "check", f"cmd:{lua}", "--lua", "5.1", "--format", "json"]
    run: dict[str, Any] = json.loads(subprocess.run([*command, *options], capture_output=True).stdout)[
        "runs"
    ][0]
    return run


def build(mend: Mend, folder: Path) -> Path:
    sources = shutil.copytree(_GO_PATH / "src" / _PACKAGE, folder / "src" / _PACKAGE)
    text = (sources / mend.file).read_text()
    for after, addition in [
        (mend.after, mend.addition),
        *([_RESTORING] if mend.file == "compile.go" else []),
    ]:
        assert text.count(after) == 1, after
        text = text.replace(after, after + addition)
    (sources / mend.file).write_text(text)
    settings = os.environ | {"GO111MODULE": "off", "GOPATH": f"{folder}:{_GO_PATH}"}
    subprocess.run(["go", "build", "-o", folder / "glua", f"{_PACKAGE}/cmd/glua"], env=settings, check=True)
    return folder / "glua"


def main() -> None:
    started = time.monotonic()
    check(Path(".hosts/glua"), "--no-shrink")
    alone = time.monotonic() - started
    faults = check(Path(".hosts/glua"))["faults"]
    confirmed, failing = (sum(len(fault[key]) for fault in faults) for key in ("confirmed", "cases"))
    print(f"{confirmed} of {failing} failures are confirmed, in {len(faults)} faults.")
    print(f"The gate took {alone:.0f} s, and {time.monotonic() - started - alone:.0f} s with shrinking.")
    rows = []
    for name, mend in _MENDS.items():
        own = next(fault for fault in faults if mend.case in fault["cases"])
        listed = {fault["id"] for fault in faults if fault is not own and fault["confirmed"]}
        with tempfile.TemporaryDirectory() as folder:
            only = (f"--only={case}" for case in own["confirmed"])
            left = check(build(mend, Path(folder)), "--shrink-seconds", "120", *only)["faults"]
        ids = {case: fault["id"] for fault in left for case in fault["cases"] if case in own["confirmed"]}
        others = sum(each in listed for each in ids.values())
        rows.append(
            (name, len(own["confirmed"]), len(own["confirmed"]) - len(ids), others, len(ids) - others)
        )
    print(
        tabulate(rows, ["fault", "confirmed", "clear", "fail for another listed fault", "neither"], "github")
    )


if __name__ == "__main__":
    main()
