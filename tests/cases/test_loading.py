import pytest

from conformance.cases.selection import Selection
from conformance.cases.suite import load_suite
from conformance.model.case import Basis
from oracles.errors import InputError
from oracles.versions import VERSIONS


@pytest.fixture
def load(write):
    def load_cases(text, version="5.4"):
        suite = load_suite([write(text, "my.yaml")])
        return {case.id: case for case in Selection().cases(suite, VERSIONS[version])}

    return load_cases


def test_an_id_and_a_run_are_enough(load):
    case = load("cases: [{id: a, run: '1'}]")["a"]
    assert (case.probe.run, case.expect, case.basis, case.only_for) == ("1", None, None, "")


def test_every_scalar_stays_text(load):
    case = load("cases: [{id: 5.10, title: no, given: {a: 1.0, b: 0x10, c: 1e3}, run: 010}]")["5.10"]
    assert case.title == "no"
    assert case.probe.setup + case.probe.run == "local a = 1.0\nlocal b = 0x10\nlocal c = 1e3\n010"


def test_a_clause_gives_versions_basis_and_the_section_of_each_manual(load):
    text = """
        clauses:
          - {id: c, says: so, lua: [5.2+, jit2.1], sections: {5.3: 6.6, 5.5: 6.7}}
        cases:
          - {id: a, clause: c, run: "1"}
    """
    assert load(text, "5.1")["a"].only_for == "5.2, 5.3, 5.4, 5.5, jit2.1"
    assert load(text, "5.2")["a"].basis is Basis.REFERENCE
    assert load(text, "5.5")["a"].clause.url == "https://www.lua.org/manual/5.5/manual.html#6.7"
    assert load(text, "jit2.1")["a"].clause.manual == "5.3"


def test_a_user_case_can_cite_a_shipped_clause(load):
    assert load("cases: [{id: a, clause: move.overlap, run: '1'}]")["a"].clause.section == "6.6"


def test_the_first_expectation_that_fits_the_version_counts(load):
    text = "cases: [{id: a, run: '1', expect: [{lua: 5.1-5.2, error: true}, {returns: ''}]}]"
    assert load(text, "5.2")["a"].expect.error
    assert load(text, "jit2.0")["a"].expect.returns == ""


def test_a_matrix_expands_with_stable_ids(load):
    cases = load("""
        cases:
          - id: m
            matrix:
              t: {literal: "{1}", keyed: "{[1] = 1}"}
              at: ["-1", "1"]
              how: {raw: {call: rawget, gives: nil}}
            run: ${how.call}(t, ${at})
    """)
    assert list(cases) == ["m/literal/minus-1/raw", "m/literal/1/raw", "m/keyed/minus-1/raw", "m/keyed/1/raw"]
    assert cases["m/keyed/minus-1/raw"].probe[:3:2] == ((("t", "{[1] = 1}"),), "rawget(t, -1)")


@pytest.mark.parametrize(
    ("lines", "line", "words"),
    [
        (["run: '1'", "titel: x"], 4, "Did you mean 'title'?"),
        (["title: x"], 2, "has no 'run'"),
        (["run: '1'", "run: '2'"], 4, "repeated"),
        (["run: '1'", "lua: 5.9"], 4, "unknown Lua version"),
        (["run: '1'", "clause: move.overlaps"], 4, "Did you mean 'move.overlap'?"),
        (["run: '1'", "needs: [int46]"], 4, "Did you mean 'int64'?"),
        (["run: '1'", "basis: law"], 4, "manual, reference"),
        (["run: t", "given:", "  t: {1, 2}"], 5, "reads it as a mapping"),
        (["run: '1'", "given:", "  end: '1'"], 5, "cannot be a Lua name"),
        (["given: {t: '{}'}", "run: t[1], #t"], 4, "for a comment"),
        (["given: {t: '{}'}", "run: #t"], 4, "for a comment"),
        (["run: s", "given:", '  s: "abc"'], 5, "'\"abc\"'"),
        ([r'''run: "'\0'"'''], 3, "undoes the escape"),
        (["run: x", "steps:", "  x = 1 -- first", "  x = 2"], 5, "swallows the code"),
        (["run: x", "steps: >", "  x = 1 -- first", "  x = 2"], 4, "swallows the code"),
        (["run: 'a' .. 'b'"], 3, "not valid YAML"),
        (["run: '1'", "expect: {error: true, returns: '1'}"], 4, "both"),
        (["run: '1'", "expect: {error: out of bounds}"], 4, "true or false"),
        (["run: '1'", "expect:", "  returns:"], 5, 'No values is ""'),
        (["run: '1'", "given: {t: '{}'}", "expect: {after: {u: '{}'}}"], 5, "unknown key 'u'"),
        (["matrix: {a: ['1']}", "run: ${b}"], 4, "no ${b}"),
        (["matrix: {a: ['1', '(1)']}", "run: a"], 3, "cannot label"),
        (["matrix: {a: {x: '${a}'}}", "run: ${a}"], 4, "each other"),
        (["run: !!python/name:os.system ''"], 3, "as a tag"),
    ],
)
def test_a_mistake_is_named_with_its_file_line_and_cure(load, lines, line, words):
    with pytest.raises(InputError) as caught:
        load("cases:\n  - id: a\n" + "".join(f"    {text}\n" for text in lines))
    assert caught.value.where.endswith(f"my.yaml:{line}")
    assert words in str(caught.value)


def test_an_id_may_appear_once_in_all_files(write):
    files = [write("cases: [{id: a, run: '1'}]") for _ in range(2)]
    with pytest.raises(InputError, match=r"also at .*file1\.yaml:1"):
        load_suite(files)


@pytest.mark.parametrize(
    ("selection", "ids"),
    [
        (Selection(only=("move",)), ["move/a", "move/b/1"]),
        (Selection(only=("*/b", "sort/*")), ["move/b/1", "sort/a"]),
        (Selection(skip=("move/b",)), ["move/a", "mover/a", "sort/a"]),
        (Selection(topics=("holes",)), ["sort/a"]),
    ],
)
def test_selection(write, selection, ids):
    path = write("""
        cases:
          - {id: move/a, run: "1"}
          - {id: move/b, matrix: {x: ["1"]}, run: x}
          - {id: mover/a, run: "1"}
          - {id: sort/a, topics: [holes], run: "1"}
    """)
    assert [entry.case.id for entry in selection.entries(load_suite([path]))] == ids


@pytest.mark.parametrize(
    "steps", ['x = "--"\n      y = 2', "x = 1\n      y = 2 -- last", ">\n      y = 2 -- last"]
)
def test_joined_lines_that_lose_nothing_are_taken(load, steps):
    assert load(f"cases:\n  - id: a\n    run: y\n    steps: {steps}\n")
