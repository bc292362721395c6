"""Real hosts choose orders and borders of their own, and the judge replays them."""

import pytest

from tests.hosts.conftest import FOLDER

CASES = ("--cases", FOLDER / "many_choices.yaml")


@pytest.mark.parametrize("name", ["LuaJIT", "Luau", "fengari", "gopher-lua", "abstra-lua"])
def test_lawful_choices_are_decided(check_host, name):
    done = check_host(name, *CASES)
    assert (done.returncode, done.json["runs"][0]["undecided"], len(done.results)) == (0, 0, 4)
    assert "allowed" in done.verdicts.values()


def test_no_order_excuses_keys_that_lua_in_js_turns_into_strings(check_host):
    verdicts = check_host("lua-in-js", *CASES).verdicts
    assert (verdicts["order-of-keys"], verdicts["order-of-objects"]) == ("allowed", "fail")


def test_a_host_that_dies_of_the_logging_is_undecided(check_host):
    done = check_host("luerl", *CASES, "--only", "order-of-keys")
    assert (done.returncode, done.results["order-of-keys"]["cause"]) == (0, "undecided")
