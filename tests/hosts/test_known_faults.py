"""Each known fault of a third-party host is a `fail` of the case that is about it."""

import pytest

FAULTS = {
    "gopher-lua": [
        "remove/last-after-clearing",  # returns nil after t[#t] = nil
        "constructor/fifty-then-call",  # overwrites index 1
        "concat/many-elements/separator",  # raises
        "next/in-for-after-other-values",  # skips the array part
    ],
    "lua-in-js": [
        "unpack/hole-and-trailing-nil",  # drops the last nil
        "insert/nil-at-end",  # appends the position
        "pairs/key-types/zero",  # these keys become strings
        "pairs/key-types/negative",
        "pairs/key-types/true",
        "library/through-pcall",  # splits a string result into characters
        "constructor/call-in-parentheses",  # keeps every value
        "sort/error-value-kept",  # cannot raise a table
    ],
    "abstra-lua": ["remove/after-last"],  # deletes the last item
    "lua-compat53": ["remove/slot-zero"],  # keeps the slot
}
# Near the faults, or sharing a table with them, and yet right on that host.
SOUND = {
    "gopher-lua": ["raw/set-nil", "next/clear-current/sequence", "unpack/thousands"],
    "lua-in-js": ["insert/append", "sort/ties-any-order", "move/fractional-keys-stay"],
    "abstra-lua": ["insert/append", "move/overlap-right"],
    "lua-compat53": ["insert/proxy-shift", "move/overlap-right"],
}


@pytest.mark.parametrize("name", FAULTS)
def test_the_faults_fail_and_their_neighbours_do_not(check_host, name):
    done = check_host(name, *(f"--only={case_id}" for case_id in FAULTS[name] + SOUND[name]))
    verdicts = {case_id: verdict.replace("allowed", "pass") for case_id, verdict in done.verdicts.items()}
    assert verdicts == dict.fromkeys(FAULTS[name], "fail") | dict.fromkeys(SOUND[name], "pass")
    assert {done.results[case_id]["cause"] for case_id in FAULTS[name]} == {"differs"}
    assert done.returncode == 1


def test_a_hang_costs_only_its_own_case(check_host):
    hangs, works = "insert/position-at-limits/min", "move/overlap-right"
    done = check_host("abstra-lua", "--only", hangs, "--only", works, "--timeout", "2")
    assert done.verdicts == {hangs: "timeout", works: "pass"}


def test_moonpie_gets_verdicts_without_varargs_or_pcall(check_host):
    expected = {
        "length/nil-beyond-end": "fail",  # takes a key that was set to nil for the last
        "length/leading-hole/both-ends": "fail",
        "insert/append": "fail",  # it has no table library
        "length/empty": "pass",
        "concat/bad-element/true/only": "skip",  # it could not tell an error from the end of the run
    }
    done = check_host("moonpie", *(f"--only={case_id}" for case_id in expected))
    assert (done.returncode, done.verdicts) == (1, expected)
    assert done.results["insert/append"]["reason"] == "table.insert is missing"
    assert "plain tests, since the target lacks or gets wrong varargs (...)" in done.json["notes"][0]


@pytest.mark.thorough
def test_the_fuzzer_rediscovers_gopher_luas_stale_length(cli):
    budget = ("--seed", 1, "--programs", 200, "--hot", 0)
    done = cli("fuzz", "cmd:.hosts/glua", "--lua", "5.1", *budget, "--format", "json")
    programs = [
        f"{each.get('given')} {each.get('steps')} {each.get('run')}" for each in done.results.values()
    ]
    assert any("nil" in lua and "table.remove(" in lua for lua in programs)


def test_the_generated_cases_catch_gopher_luas_multiple_assignment(cli):
    check = ("check", "cmd:.hosts/glua", "--lua", "5.1", "--only", "generated/assignment", "--format", "json")
    assert any("a, t[" in each["steps"] for each in cli(*check).results.values() if each["verdict"] == "fail")
