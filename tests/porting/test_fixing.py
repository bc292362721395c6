import subprocess

import pytest

from tests.conftest import HOST_COMMAND


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("for i = 1, 2 do i = i + 1 i = 3 end", "for i = 1, 2 do local i = i i = i + 1 i = 3 end"),
        (
            "for k in f do -- keys\r\n\tk = '\xe9'\r\nend\r\n",
            "for k in f do -- keys\r\n\tlocal k = k\r\n\tk = '\xe9'\r\nend\r\n",
        ),
        ("for k in f do (g)() k = 1 end", "for k in f do local k = k; (g)() k = 1 end"),
        ("\xef\xbb\xbf#!lua\nreturn unpack(t)", "\xef\xbb\xbf#!lua\nreturn (table.unpack or unpack)(t)"),
        ("local unpack = unpack unpack(t)", "local unpack = table.unpack or unpack unpack(t)"),
        ("x = f\nloadstring(s)()", "x = f;\n(loadstring or load)(s)()"),
        ("x = {goto = t.goto}", 'x = {["goto"] = t["goto"]}'),
    ],
)
def test_a_fix_changes_no_other_byte(port, tmp_path, before, after):
    (path := tmp_path / "a.lua").write_bytes(before.encode("latin-1"))
    path.chmod(0o755)
    assert port("5.1", "5.5", "--fix").returncode == 0
    assert (path.read_bytes().decode("latin-1"), path.stat().st_mode & 0o777) == (after, 0o755)
    assert [each.name for each in tmp_path.iterdir()] == ["a.lua"]


@pytest.mark.parametrize(
    "text",
    [
        "local table = {} return unpack(t)",
        "setfenv(1, {unpack = print}) return unpack(t)",
        "return math.pow(2, 3)",
        f"for i = 1, 2 do local {', '.join(f'v{number}' for number in range(196))} i = 1 end",
    ],
    ids=["hidden table", "own environment", "no safe change", "too many locals"],
)
def test_what_is_not_safe_to_change_stays_a_finding(port, write, text):
    path = write(text, "a.lua")
    assert (port("5.1", "5.5", "--fix").returncode, path.read_text()) == (1, text)


def test_an_excused_line_is_not_changed(port, write):
    path = write(text := "unpack(a) -- luaconform: ignore\nunpack(b)", "a.lua")
    port("5.1", "5.5", "--baseline", "known.yaml", "--update-baseline")
    assert (port("5.1", "5.5", "--baseline", "known.yaml", "--fix").returncode, path.read_text()) == (0, text)


def test_the_mended_program_prints_the_same_on_both_versions(port, write):
    text = """\
        local seen = {}
        for i = 1, 3 do
          i = i * 10
          seen[#seen + 1] = function() return i end
        end
        print(seen[1](), seen[3](), unpack({"a"}), loadstring("return 2")())
    """
    path = write(text, "a.lua")

    def printed(lua):
        return subprocess.check_output([*HOST_COMMAND, lua, write("", "empty.txt"), path], text=True)

    before = printed("lua51")
    assert port("5.1", "5.5", "--fix").returncode == 0
    assert printed("lua51") == printed("lua55") == before == "10\t30\ta\t2\n"


def test_diff_prints_a_patch_and_changes_nothing(port, write):
    path = write("f()\nreturn unpack(t)", "a.lua")
    done = port("5.1", "5.5", "--diff")
    ending = "\n\\ No newline at end of file\n"
    changed = f"-return unpack(t){ending}+return (table.unpack or unpack)(t){ending}"
    assert done.stdout == f"--- a/a.lua\n+++ b/a.lua\n@@ -1,2 +1,2 @@\n f()\n{changed}"
    assert (done.returncode, path.read_text()) == (1, "f()\nreturn unpack(t)")
