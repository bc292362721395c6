"""The catalogue agrees with real Lua, and each model of the freedoms knows what it lists."""

import pytest

from conformance.judging.permitted import REFERENCE_CLOSED, PermittedOutcomes
from conformance.running.settings import make_settings
from conformance.running.sides import open_sides
from oracles.functions import CATALOGUE, MEASURES, TABLE_MEMBERS, Parameter, functions_of, is_under_test
from oracles.probe import Probe
from oracles.python.choices import Freedom
from oracles.python.exploration import Exploration
from oracles.python.traits import TRAITS
from oracles.targets.real import open_real
from oracles.targets.second_runs import second_runs
from oracles.versions import VERSIONS

HOLEY = "{3, nil, 1}"  # real Lua takes 3, and the Python implementation's first option is 1
ARGUMENTS = {Parameter.TABLE: "t", Parameter.VALUE: "9", Parameter.VISITOR: "function(i) t.last = i end"}
each_measuring_function = pytest.mark.parametrize(
    "name", [name for name, entry in CATALOGUE.items() if MEASURES in entry.effects]
)


def call_of(name):
    return f"{name}({', '.join(ARGUMENTS[each] for each in CATALOGUE[name].signatures[0])})"


def version_with(name):
    return next(version for version in VERSIONS.values() if name in functions_of(version.name))


@pytest.mark.parametrize("version", VERSIONS)
def test_real_lua_has_the_functions_of_its_version(version):
    real = set(filter(is_under_test, open_real(VERSIONS[version]).identity.names))
    optional = {*TRAITS[version].compat_options, *TRAITS[version].build_options}
    assert real - optional == set(functions_of(version))


@each_measuring_function
def test_the_python_implementation_may_take_any_border(name):
    permitted = PermittedOutcomes(Probe((("t", HOLEY),), "", call_of(name)), version_with(name))
    list(permitted)
    made = {choice for sample in permitted.samples for choice in sample.choices.made}
    assert {choice.taken for choice in made if choice.freedom is Freedom.BORDER} == {"1", "3"}


@each_measuring_function
def test_the_choice_log_shows_the_border_that_the_target_took(name):
    # A sort that raises on the hole shows no length.
    call = call_of(name).replace("sort(t", "sort(t, function(a, b) return (a or 0) < (b or 0) end")
    version, probe = version_with(name), Probe((("t", HOLEY),), "", call)
    run = next(iter(second_runs(open_real(version), probe, version)))
    exploration = Exploration(probe.source, TRAITS[version.name], None, REFERENCE_CLOSED)
    replay = next(iter(exploration.following(run.source, run.log)))[0]
    assert [choice.taken for choice in replay.choices.made if choice.freedom is Freedom.BORDER] == ["3"]
    assert Freedom.BORDER not in {question.freedom for question in replay.choices.asked}


@pytest.mark.slow
@each_measuring_function
def test_the_preload_varies_the_border(cli, write, name):
    program = f"local t = {HOLEY}\nprint(pcall(function() return {call_of(name)} end))\n"
    path = write(f"{program}print(t[1], t[2], t[3], t[4], t.last)\n", "program.lua")
    done = cli("run", path.name, "--lua", version_with(name).name, "--format", "json")
    assert [(hazard["line"], hazard["freedom"]) for hazard in done.json["hazards"]] == [(2, "border")]


def test_a_faulty_next_hides_no_member_of_any_version(host):
    prelude = f"""
        for name in ("{" ".join(TABLE_MEMBERS)}"):gmatch("%S+") do table[name] = table[name] or print end
        local real_next, library = next, table
        function next(t, key) if t ~= library then return real_next(t, key) end end
    """
    [side] = open_sides(host(prelude), make_settings({}))
    assert {"table.clone", "table.find", "table.freeze", "table.isfrozen"} <= side.target.identity.names
    assert {f"table.{name}" for name in TABLE_MEMBERS} <= side.target.identity.names
