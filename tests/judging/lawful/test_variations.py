"""What builds, releases and the manual's silences vary passes, alone and together."""

import random
from pathlib import Path

import pytest

from tests.support.judging import failures_of, results_of
from tests.support.marks import slow

IMPLEMENTATIONS = sorted((Path(__file__).parent / "implementations").glob("*.lua"))
ADDED_UNPACK = """
    function table.unpack(t, first, last)
      first, last = first or 1, last or #t
      if first <= last then return t[first], table.unpack(t, first + 1, last) end
    end
"""
STRICT_PAIRS = """
    local real = pairs
    function pairs(t)
      local metatable = debug.getmetatable(t)
      assert(type(t) == "table" or metatable and metatable.__pairs, "table expected")
      return real(t)
    end
"""
INSERT_RETURNS_LIST = "local insert = table.insert function table.insert(...) insert(...) return (...) end"


def together(*sources):
    return "\n".join(f"do\n{source}\nend" for source in sources)


@pytest.mark.parametrize("seed", [1, *(slow(seed) for seed in range(2, 8))])
def test_any_combination_of_the_lawful_implementations_passes(host, seed):
    chance = random.Random(seed)
    chosen = chance.sample(IMPLEMENTATIONS, chance.randint(3, 6))
    # Wording goes last, since it rewords the errors of whichever functions are in place.
    chosen.sort(key=lambda path: path.stem == "other_wording")
    assert failures_of(host(together(*(path.read_text() for path in chosen)))) == [], [
        path.stem for path in chosen
    ]


@pytest.mark.parametrize(
    ("prelude", "lua", "only"),
    [
        (ADDED_UNPACK, "lua51", "*unpack*"),
        (STRICT_PAIRS, "lua53", "pairs"),
    ],
    ids=["added-unpack", "strict-pairs"],
)
def test_a_variation_passes_the_default_level(host, prelude, lua, only):
    assert failures_of(host(prelude, lua), only=only) == []


def test_an_early_refusal_counts_at_the_exact_level(cli, host):
    done = cli("check", host(STRICT_PAIRS, "lua53"), "--only", "pairs/not-a-table", "--level", "exact")
    assert done.returncode == 1


def test_an_added_unpack_does_not_hide_a_fault_of_the_versions_own(cli, host):
    broken = together(ADDED_UNPACK, "function unpack(t) return t[1] end")
    assert cli("check", host(broken, "lua51"), "--only", "unpack", "--fail-fast").returncode == 1


def test_a_border_and_a_silence_combine_at_the_manual_level(cli, host):
    first_border = next(path for path in IMPLEMENTATIONS if path.stem == "first_border").read_text()
    target = host(together(first_border, INSERT_RETURNS_LIST))
    assert failures_of(target, only="insert", level="manual") == []
    assert cli("check", target, "--only", "insert/no-results").returncode == 1


@pytest.mark.parametrize(
    ("prelude", "lua", "run"),
    [
        ("function table.unpack(t, i, j) assert(j >= i - 1) end", "lua54", "table.unpack({}, 5, 1)"),
        ("function table.move(t, i, j) assert(j >= i - 1) return t end", "lua54", "table.move({}, 5, 1, 1)"),
        (
            "local set = rawset function rawset(t, k, v) return k == nil and t or set(t, k, v) end",
            "lua54",
            "rawset({}, nil, 1)",
        ),
        ("function unpack() error('too many') end", "lua51", "select('#', unpack({}, 1, 300))"),
    ],
)
def test_what_no_manual_promises_is_reference_behaviour(host, runs_file, prelude, lua, run):
    result = results_of(host(prelude, lua), runs_file(a=run))["a"]
    assert (result.verdict, result.basis) == ("fail", "reference")


def test_a_library_is_not_held_to_our_own_operator(cli, write):
    library = """
        def concat(t, separator=b""):
            items = (t[i] for i in range(1, len(t) + 1))
            return separator.join(item if isinstance(item, bytes) else b"%.3f" % item for item in items)
    """
    write(library, "own.py")
    done = cli(
        "check",
        "py:own.py",
        "--lua",
        "5.4",
        "--only",
        "concat/*separator",
        "--only",
        "concat/same-as-operator",
        "--level",
        "manual",
        "--format",
        "json",
    )
    assert {done.verdicts[case_id] for case_id in done.verdicts if "same-as" in case_id} == {"skip"}
