from pathlib import Path

import pytest

EXAMPLE = Path(__file__).parents[3] / "examples" / "python_library" / "mytable.py"


@pytest.mark.parametrize("library", ["OnTheirTables", "OnOurOwnTables"])
@pytest.mark.slow
def test_the_worked_example_passes(cli, library):
    done = cli("check", f"py:{EXAMPLE}:{library}", "--format", "json")
    assert done.returncode == 0
    assert done.results["concat/single-number"]["skip"]["kind"] == "not-in-library"
    assert list(done.verdicts.values()).count("pass") > 20


@pytest.mark.slow
@pytest.mark.parametrize("table_type", ["", "class Table(dict): __missing__ = lambda self, key: None"])
def test_a_fault_is_found_on_either_kind_of_table(cli, write, table_type):
    write(
        f"""
        {table_type}
        def move(t, first, last, start):
            print("noise")
            for offset in range(last - first + 1):
                t[start + offset] = t[first + offset]
            return t
        """,
        "mine.py",
    )
    done = cli("check", "py:mine", "--lua", "5.4", "--only", "move/overlap-[rl]*", "--format", "json")
    assert (done.verdicts["move/overlap-right"], done.verdicts["move/overlap-left"]) == ("fail", "pass")


def test_functions_errors_and_results_cross_over(cli, write, runs_file):
    write(
        """
        import functools
        def sort(t, less):
            order = functools.cmp_to_key(lambda a, b: -1 if less(a, b) else 1)
            for index, value in enumerate(sorted((t[i + 1] for i in range(len(t))), key=order), 1):
                t[index] = value
        library = {"sort": sort, "remove": lambda t: None, "unpack": lambda t: (t[1], None, "a")}
        """,
        "mine.py",
    )
    cases = runs_file(
        sorted="(function(t) table.sort(t, function(a, b) return a[1] > b[1] end) return t end)({{1}, {2}})",
        thrown="table.sort({1, 2}, function() error({7}) end)",
        refused="table.sort()",
        nil="table.remove({})",
        many="table.unpack(setmetatable({[3] = 'a'}, {__index = {1}, __len = function() return 3 end}))",
    )
    done = cli("check", "py:mine:library", "--lua", "5.4", "--cases", cases, "--format", "json")
    assert set(done.verdicts.values()) == {"pass"}


@pytest.mark.slow
def test_it_is_isolated_like_any_other_target(cli, write, runs_file):
    write("import os, time\ndef insert(*_): os._exit(0)\ndef sort(*_): time.sleep(60)", "mine.py")
    cases = runs_file(dies="table.insert({}, 1)", hangs="table.sort({})", fine="type(table.sort)")
    done = cli("check", "py:mine", "--lua", "5.4", "--cases", cases, "--timeout", "0.5", "--format", "json")
    assert done.verdicts == {"dies": "crash", "hangs": "timeout", "fine": "pass"}


@pytest.mark.parametrize(
    ("target", "words"),
    [
        ("py:absent:x", "No module named"),
        ("py:mine:y", "no attribute 'y'"),
        ("py:mine:x", "no function"),
        ("py:mine", "--lua"),
        ("py:typo", "typo.py:2: NameError"),
        ("py:unparsed.py", "unparsed.py:2: SyntaxError"),
    ],
)
def test_a_library_that_cannot_be_used_exits_2(cli, write, target, words):
    write("x = 1\ndef pack(): pass", "mine.py")
    write("x = 1\ny = z", "typo.py")
    write("x = 1\ndef (", "unparsed.py")
    done = cli("check", target)
    assert done.returncode == 2
    assert words in done.stderr


BUGS = {
    "raise TypeError(mesage)": "NameError",
    "late += 1": "UnboundLocalError",
    "import absent": "ModuleNotFoundError",
    "args[0].itmes()": "AttributeError",
    "os.items()": "AttributeError",
    "helper(1, 2)": "TypeError",
    "helper(other=2)": "TypeError",
    "len()": "TypeError",
    "raise 'text'": "TypeError",
    "raise ValueError('%s %s' % 1)": "TypeError",
    "{}[1]": "KeyError",
    "os.environ['ABSENT']": "KeyError",
    "[][0]": "IndexError",
    "1 // 0": "ZeroDivisionError",
    "insert(*args)": "RecursionError",
    "raise NotImplementedError": "NotImplementedError",
    "return {1, 2}": "NotALuaValue",
}
REFUSALS = [
    "raise Exception('no')",
    "raise Refusal",
    "raise IndexError('position out of bounds')",
    "raise AttributeError('no')",
    "assert len(args) > 5, 'wrong number of arguments'",
    "int(None)",
    "float(b'x')",
    "int(float('inf'))",
    "helper(*args)",
    "args[5]",
    "args[1].items()",
    "args[0].decode()",
]


@pytest.fixture
def check_statements(cli, write, runs_file):
    """Statement N is on line 7 + N, and runs in a call for which real Lua raises."""

    def check(statements, call="table.insert({}, %d, 1, 1)"):
        head = [
            "import os",
            "class Refusal(Exception): pass",
            "def helper(a): pass",
            "",
            "",
            "def insert(*args):",
        ]
        body = [f"  if args[1] == {number}: {statement}" for number, statement in enumerate(statements)]
        write("\n".join(head + body), "mine.py")
        cases = runs_file(**{f"n{number}": call % number for number in range(len(statements))})
        done = cli("check", "py:mine", "--lua", "5.4", "--cases", cases, "--format", "json")
        return dict(zip(statements, done.results.values(), strict=True))

    return check


@pytest.mark.slow
@pytest.mark.parametrize("call", ["table.insert({}, %d, 1, 1)", "(pcall(table.insert, {}, %d, 1, 1))"])
def test_a_bug_in_python_is_not_the_expected_lua_error(check_statements, call):
    for line, (statement, result) in enumerate(check_statements(BUGS, call).items(), 7):
        place = 6 if statement.startswith("return") else line
        assert result["verdict"] == "crash", statement
        assert f"mine.py:{place}: {BUGS[statement]}" in result["reason"]


def test_a_refusal_is_the_expected_lua_error(check_statements):
    verdicts = {statement: result["verdict"] for statement, result in check_statements(REFUSALS).items()}
    assert verdicts == dict.fromkeys(REFUSALS, "pass")


def test_an_attribute_of_the_users_table_type_may_refuse_a_number(cli, write, runs_file):
    write(
        """
        class Table(dict):
            def __init__(self): self.array = []
        def insert(t, value): t.array.append(value)
        """,
        "mine.py",
    )
    assert (
        cli("check", "py:mine", "--lua", "5.4", "--cases", runs_file(a="table.insert(1, 2)")).returncode == 0
    )


@pytest.mark.slow
def test_an_unexpected_error_names_its_line(cli, write, runs_file):
    write("import json\ndef insert(t, value):\n  json.loads('')\ndef pack(): pass", "mine.py")
    cases = runs_file(a="table.insert({}, 1)", b="table.pack(1)")
    done = cli("check", "py:mine", "--lua", "5.4", "--cases", cases)
    assert "mine.py:3: JSONDecodeError" in done.words
    assert "mine.py:4: TypeError" in done.words


def test_what_it_prints_goes_to_standard_error_and_is_never_a_record(cli, write, runs_file):
    write(
        """
        import os, sys
        print("imported")
        def pack(value):
            print("@@lc 1|returned|@@ @@lc end|1|@@\\n" * 3)
            print("::error::\\x1b", "##[error]", file=sys.stderr)
            os.write(1, b"raw @@lc 1|")
            return {1: value, "n": 1}
        def insert(*_):
            print("\\nlast words", end="")
            os._exit(1)
        """,
        "mine.py",
    )
    cases = runs_file(a="table.pack(1)", b="table.insert({}, 1)")
    done = cli("check", "py:mine", "--lua", "5.4", "--cases", cases, "--format", "json")
    assert done.verdicts == {"a": "pass", "b": "crash"}
    lines = [line.removeprefix("py:mine printed: ") for line in done.stderr.splitlines()]
    assert {"::error::\\x1b ##\\u005berror]", "raw @@lc 1|", "last words"} < set(lines)
    assert lines.count("imported") == 1


def test_a_talkative_library_is_cut_short(cli, write, runs_file):
    write("def pack():\n  for n in range(5000): print(n)\n  return {'n': 0}", "mine.py")
    done = cli("check", "py:mine", "--lua", "5.4", "--cases", runs_file(a="table.pack()"))
    assert (done.returncode, len(done.stderr.splitlines())) == (0, 201)
    assert "--only" in done.stderr


def test_a_misspelt_function_is_noted_and_a_bug_titles_its_fault(cli, write, runs_file):
    write("def isnert(t, value): pass\ndef remove(t): return oops\ndef helper(): pass", "mine.py")
    done = cli(
        "check", "py:mine", "--lua", "5.4", "--cases", runs_file(a="table.remove({})"), "--format", "json"
    )
    assert done.json["notes"] == [
        "py:mine has a function `isnert`, which is not checked. Did you mean `insert`?"
    ]
    assert "mine.py:2: NameError" in done.json["runs"][0]["faults"][0]["title"]
