"""A slip that leaves the gate green gets a note."""

import pytest

BROKEN = [
    ("run: 'tabel.concat({1})'", "`tabel` is not defined"),
    ("run: 'table.concatt({1})'", "`table.concatt` is not defined"),
    ("run: 'table.concatt({1})', expect: {error: true}", "`table.concatt` is not defined"),
    ("given: {t: '{}'}, run: 'table.insert(tt, 1)'", "`tt` is not defined"),
    ("run: 'table.insert(nil, 1)'", "has no `expect`"),
    ("run: 'assert(false)'", "raises on real Lua (assertion failed!)"),
    ("run: 'assert(false)', expect: {error: true}", None),
    ("run: 'assert(_VERSION == \"Lua 5.1\")'", "has no `expect`"),
    ("run: 'table.concat(${t})', matrix: {t: {list: '{}', none: nil}}", None),
    ("run: '1', steps: 'assert(false, \"oops\")'", "its set-up raises: oops"),
    ("run: 'unpack({1})'", None),
    ("run: 'table.move({}, 1, 0, 1)'", None),
    ("run: '({}).absent()'", "has no `expect`"),
    ("given: {list: '{}'}, run: 'table.insert(t, 9, 1)', expect: {error: true}", "`t` is not defined"),
    ("run: 'absent()', expect: {error: true}", None),
]


def test_a_broken_case_is_noted_once(cli, write):
    lines = (f"- {{id: n{line}, {case}}}" for line, (case, _) in enumerate(BROKEN, 2))
    cases = write("\n".join(["cases:", *lines]), "mine.yaml")
    done = cli("check", "--lua", "5.1,5.4,jit2.1", "--cases", cases, "--format", "json")
    assert done.returncode == 0
    assert len(done.json["notes"]) == sum(bool(note) for _, note in BROKEN)
    for line, (case, note) in enumerate(BROKEN, 2):
        own = [text for text in done.json["notes"] if f"mine.yaml:{line}: n{line} " in text]
        assert [note in text for text in own] == [True] * bool(note), case


@pytest.mark.parametrize(("after", "is_told"), [("{}", True), ("{u: '{}'}", True), ("{t: '{9}'}", False)])
def test_a_changed_table_that_after_omits_is_named(cli, write, after, is_told):
    case = f"given: {{t: '{{}}', u: '{{}}'}}, run: 'table.insert(t, 1)', expect: {{after: {after}}}"
    done = cli("check", "lua54", "--cases", write(f"cases: [{{id: a, {case}}}]"))
    assert done.returncode == 1
    assert ("The call changes t, which `after` does not list" in done.words) == is_told


@pytest.mark.parametrize(("returns", "status"), [("3", 0), ("4", 1)])
def test_the_constant_results_of_a_heavy_case_are_checked(cli, write, returns, status):
    case = f"heavy: true, given: {{t: '{{1, 2, 3}}'}}, run: '#t', expect: {{returns: '{returns}'}}"
    assert cli("check", "lua54", "--cases", write(f"cases: [{{id: a, {case}}}]")).returncode == status


@pytest.mark.parametrize(
    ("option", "good", "bad"), [("--only", "pack", "mvoe"), ("--topic", "overlap", "hole")]
)
def test_a_filter_that_matches_nothing_is_noted(cli, option, good, bad):
    done = cli("check", "lua54", option, good, option, bad, "--format", "json")
    assert done.json["notes"] == [f"{option} {bad} matches no case"]
