"""A fault in what the driver rests on gets a note, and fails no case about something else."""

import pytest

from oracles.driver.transcript import TranscriptReader
from tests.support.transcripts import read_transcript

SKIPPING_NEXT = """
    local real = next
    function next(t, key)
      local value
      repeat key, value = real(t, key) until key == nil or not (%s)
      return key, value
    end
"""
TABLES = {
    "pack": "table.pack(1, nil, 3)",
    "fields": "{3, 1, n = 5, label = 'x', ['a b'] = 1, [1000] = true, [-2.5] = 0}",
    "libraries": "table.concat({string.rep('a', 2), math.floor(1.5)}), _G.type(_G.table.sort)",
}


@pytest.mark.parametrize(
    ("prelude", "words"),
    [
        (SKIPPING_NEXT % "type(key) == 'string' and rawget(t, 1) ~= nil", "`next`"),
        (SKIPPING_NEXT % "type(key) == 'string'", "`next`"),
        ("local real = next function next(t, key) if key == nil then return real(t) end end", "`next`"),
        ("function rawget() return nil end", "`rawget`"),
        ("local real = tostring function tostring(v) return real(v == -12 and 12 or v) end", "`tostring`"),
    ],
    ids=["next-beside-a-list", "next-without-strings", "next-stops-early", "rawget", "tostring"],
)
def test_tables_are_reported_truly_all_the_same(cli, host, runs_file, prelude, words):
    done = cli("check", host(prelude), "--cases", runs_file(**TABLES), "--level", "exact")
    assert "3 pass" in done.words, done.stdout + done.stderr
    assert f"the target's {words}" in done.words


def test_a_case_that_cannot_be_reported_is_skipped(cli, host, runs_file):
    cases = runs_file(plain="{1}", behind="setmetatable({1}, {})")
    done = cli("check", host("function rawget() return nil end"), "--cases", cases, "--format", "json")
    assert done.verdicts == {"plain": "pass", "behind": "skip"}


@pytest.mark.parametrize("size", [1, 2, 3, 7])
def test_output_reads_the_same_in_pieces_of_any_size(size):
    output = "noise\n@@lc hello|a|@@\n> @@lc 1|b|c|+@\n@@\n@@lc 1|d\ne|@@ @@lc end|1|@@\n"
    reader = TranscriptReader(most_records=10)
    for start in range(0, len(output), size):
        reader.feed(output[start : start + size])
    assert reader.transcript == read_transcript(output)
    assert (reader.transcript.records, reader.marks) == ({"1": "b|cd\ne"}, 4)
