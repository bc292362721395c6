"""Each program in programs.txt ends the lines that rely on a freedom with a comment that names it."""

import re
from pathlib import Path

import pytest

from tests.support.marks import slow_where

_, *PARTS = re.split(r"(?m)^== (.*)\n", Path(__file__).with_name("programs.txt").read_text())
PROGRAMS = dict(zip(PARTS[::2], PARTS[1::2], strict=True))
MARK = re.compile(r"-- (border|traversal|sort|repeated-key)$")


def marked(name):
    lines = enumerate(PROGRAMS[name].splitlines(), 1)
    return [(number, match[1]) for number, line in lines if (match := MARK.search(line))]


def found(cli, write, name, *options):
    done = cli("run", write(PROGRAMS[name], "program.lua").name, *options, "--format", "json")
    assert all(hazard["file"] == "program.lua" for hazard in done.json["hazards"])
    return [(hazard["line"], hazard["freedom"]) for hazard in done.json["hazards"]], done.returncode


def test_there_are_at_least_twenty_of_each_kind():
    hazardous = sum(bool(marked(name)) for name in PROGRAMS)
    assert min(hazardous, len(PROGRAMS) - hazardous) >= 20


@pytest.mark.parametrize("name", slow_where(lambda name: name not in list(PROGRAMS)[::10], PROGRAMS))
def test_exactly_the_marked_lines_are_hazards(cli, write, name):
    assert found(cli, write, name) == (marked(name), int(bool(marked(name))))


@pytest.mark.slow
@pytest.mark.parametrize("version", ["5.1", "5.2", "5.5", "jit2.1"])
@pytest.mark.parametrize(
    "name",
    [
        "three-at-once",
        "append-after-hole",
        "ties",
        "printed-keys",
        "keys-sorted-first",
        "constructor-on-the-next-line",
    ],
)
def test_any_one_version_finds_them(cli, write, name, version):
    # Up to 5.2 the manual says that the later of two keyed fields wins.
    free = [mark for mark in marked(name) if mark[1] != "repeated-key" or version not in ("5.1", "5.2")]
    assert found(cli, write, name, "--lua", version)[0] == free
