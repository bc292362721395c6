import re
from itertools import islice, pairwise

import pytest

from conformance.cases.behaviours import announced_changes
from conformance.faults.causes import faults_by_shrinking
from conformance.generating.abilities import abilities
from conformance.generating.drawing import Repertoire, draw_programs
from conformance.judging.judge import Judge
from conformance.model.case import Case
from conformance.model.results import Cause, Level
from conformance.model.version_changes import BY_BUILD, MISSING, NOT_RUN, RAISES, Risk
from conformance.running.batches import check_cases
from conformance.running.runner import Runner
from conformance.running.settings import Settings
from conformance.running.version_table import version_table
from conformance.shrinking.shrinker import Shrinker
from oracles.functions import TABLE_MEMBERS
from oracles.python.traits import TRAITS
from oracles.targets.opening import open_reference
from oracles.versions import ALL_VERSIONS
from tests.support.judging import SHIPPED

STEPS = [
    *pairwise(["5.0", "5.1", "5.2", "5.3", "5.4", "5.5"]),
    *(("5.1", n) for n in ("jit2.0", "jit2.1", "luau")),
]


@pytest.fixture(scope="module")
def table():
    return version_table(list(ALL_VERSIONS.values()), Settings())


def changes(table, old, new):
    return {each.behaviour.case.id: each for each in table.changes(ALL_VERSIONS[old], ALL_VERSIONS[new])}


def test_every_cell_is_a_word(table):
    words = {cell.word for row in table.rows for cell in row.cells.values()}
    assert words == {"yes", "no", "raw", "loses data", MISSING, RAISES, BY_BUILD}


def test_every_word_of_a_row_is_that_of_some_version(table):
    for row in table.rows:
        seen = {word for cell in row.cells.values() for word in cell.words}
        assert seen >= set(row.behaviour.words.values()), row.behaviour.case.id


def test_the_rows_cite_clauses_of_the_suite(table):
    assert {clause for row in table.rows for clause in row.behaviour.clauses} <= set(SHIPPED.clauses)


def test_every_function_of_every_version_has_a_row(table):
    named = {
        name
        for row in table.sections["Functions and syntax"]
        for name in re.findall(r"`table\.(\w+)`", row.behaviour.case.title)
    }
    assert named == set(TABLE_MEMBERS)


def test_removed_functions_come_first_and_new_ones_last(table):
    found = changes(table, "5.1", "5.4")
    assert list(found)[:3] == ["unpack/global", "getn/exists", "maxn/exists"]
    assert (
        found["move/exists"].risk is Risk.NONE
        and changes(table, "5.4", "5.1")["move/exists"].risk is Risk.LIKELY
    )
    assert "move/metamethods" not in found and "setn/exists" not in found


def test_what_only_some_builds_have_is_a_change(table):
    change = changes(table, "5.3", "5.4")["ipairs/metamethod"]
    assert change.risk is Risk.POSSIBLE
    assert dict(change.answers) == {
        "Lua 5.3": "own",
        "Lua 5.3 with LUA_COMPAT_5_2": "custom",
        "Lua 5.4": "own",
    }
    assert changes(table, "5.2", "5.1")["unpack/global"].risk is Risk.NONE


@pytest.mark.slow
@pytest.mark.parametrize(("old", "new"), STEPS)
def test_every_clause_on_which_two_versions_differ_has_a_row(table, old, new):
    """Plain Lua cannot make a userdata on every version, so those cases have no example.

    A generated case mixes several rules, and cites only the nearest clause.
    """
    [run] = Runner(Settings()).diff(ALL_VERSIONS[old].reference, ALL_VERSIONS[new].reference).runs
    covered = {clause for change in changes(table, old, new).values() for clause in change.behaviour.clauses}
    differing = [result.case for result in run.results if result.cause is Cause.DIFFERS]
    lacking = {
        case.clause.id: case.id
        for case in differing
        if "userdata" not in case.needs and "generated" not in case.topics and case.clause.id not in covered
    }
    assert lacking == {}


def kinds(lua):
    """The functions and operators of a program, and its metamethods."""
    lua = lua.replace("table.unpack", "unpack").replace("proxy(", "__index __newindex __len(")
    return set(re.findall(r"table\.\w+|\b(?:unpack|i?pairs|next)\b|#|==", lua)), set(
        re.findall(r"__\w+", lua)
    )


@pytest.mark.slow
@pytest.mark.parametrize(("old", "new"), [step for step in STEPS if "5.0" not in step])
def test_every_kind_of_difference_in_generated_programs_has_a_row(table, old, new):
    """The newer version is judged as the older one, so each kind of difference shrinks to a fault."""
    version, settings = ALL_VERSIONS[old], Settings()
    able = abilities(TRAITS[old]) & abilities(TRAITS[new]) - {"coroutines", "collector"}
    drawn = islice(draw_programs(Repertoire(able, 0), seed=1), 1000)
    cases = [Case(f"drawn/{at}", program.probe, topics=topics) for at, (program, topics) in enumerate(drawn)]
    older, newer = (open_reference(ALL_VERSIONS[name]) for name in (old, new))
    judge = Judge(version, Level.REFERENCE, newer, older, is_users_reference=True)
    results = check_cases(cases, judge, settings.batching)
    differing = [result for result in results if result.verdict.breaks_gate]
    rows = [each.behaviour for each in changes(table, old, new).values()]
    lacking = []
    for fault in faults_by_shrinking(differing, Shrinker(judge, 2), 300)[0]:
        functions, metamethods = kinds(fault.program or fault.title)
        if not any(
            (functions & kinds(row.lua)[0] or (not functions and "numbers" in row.case.topics))
            and (metamethods & kinds(row.lua)[1] or not metamethods)
            for row in rows
        ):
            lacking.append(fault.title)
    assert lacking == []


def test_each_announced_change_has_rows_that_show_a_difference_or_a_reason(table):
    rows = {row.behaviour.case.id: row for row in table.rows}
    answers = [answer for items in announced_changes().values() for answer in items.values()]
    for answer in answers:
        for row_id in [] if answer.startswith("It has no row, since ") else answer.split(", "):
            assert len({cell.word for cell in rows[row_id].cells.values()}) > 1, row_id


@pytest.mark.parametrize(
    ("row_id", "name", "word"),
    [
        ("pairs/assign-key", "5.4", "yes"),
        ("pairs/assign-key", "5.5", "no"),
        ("remove/fraction", "jit2.1", "loses data"),
        ("collector/ephemeron", "5.2", "yes"),
        ("collector/finalizer", "5.1", "no"),
        ("constructor/goto-key", "5.2", "no"),
        ("index/yield", "5.1", RAISES),
        ("remove/negative", "5.2", RAISES),
        ("next/float-key", "5.3", RAISES),
        ("keys/above-2p53", "jit2.1", "no"),
        ("length/trailing-nil", "luau", "yes"),
        ("move/beyond-32-bits", "luau", RAISES),
    ],
)
def test_a_cell_says_what_the_version_does(table, row_id, name, word):
    (row,) = (row for row in table.rows if row.behaviour.case.id == row_id)
    assert row.cells[ALL_VERSIONS[name]].word == word


def test_a_row_of_a_case_shows_no_free_choice_of_the_model_and_names_a_build(runs_file):
    settings = Settings(case_paths=(runs_file(hole="#{7, nil, 9}", old="type(unpack)"),))
    versions = [ALL_VERSIONS["luau"], ALL_VERSIONS["5.2"]]
    hole, old = ([cell.word for cell in row.cells.values()] for row in version_table(versions, settings).rows)
    assert (hole[0], old) == (NOT_RUN, ['"function"', BY_BUILD])


@pytest.mark.slow
def test_diff_lists_the_changes_before_anything_else(cli):
    done = cli("diff", "lua51", "lua54")
    assert done.returncode == 1
    assert done.stdout.splitlines()[3] == " 1  `unpack`: yes -> missing"
    assert '    print(unpack({"a", "b"}))\n    --> Lua 5.1: a  b\n    --> Lua 5.4: error: ' in done.stdout
    assert "DIFFERS" not in done.stdout


@pytest.mark.slow
def test_diff_of_a_function_that_one_version_lacks_says_so_in_every_format(cli):
    arguments = ["diff", "lua51", "lua54", "--only", "move", "--format"]
    [change] = cli(*arguments, "json").json["version_changes"]
    assert (change["id"], change["before"], change["after"]) == ("move/exists", "missing", "yes")
    for name in ("text", "markdown", "junit", "tap"):
        done = cli(*arguments, name)
        assert done.returncode == 1 and re.search(r"`table.move`: missing -\\?(>|&gt;) yes", done.stdout)


def test_diff_of_other_targets_names_the_functions_that_each_lacks(cli, host):
    notes = cli("diff", "lua51", host(""), "--only", "concat/empty*", "--format", "json").json["notes"]
    assert any(re.search(r"lacks .*table\.getn.* and unpack$", note) for note in notes)
    assert "lua51 lacks rawlen, table.move, table.pack and table.unpack" in notes


def test_show_says_where_to_find_a_row(cli):
    done = cli("show", "unpack/global")
    assert done.returncode == 2 and "luaconform report --only unpack/global" in done.stderr
