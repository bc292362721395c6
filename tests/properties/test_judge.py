"""The judge never fails a lawful choice, and never passes a change that no freedom reaches."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from conformance.judging.judge import Judge
from conformance.model.case import Case
from conformance.model.results import Level, Verdict
from oracles.driver.wire import observe
from oracles.probe import Probe
from oracles.python.execute import execute
from oracles.python.traits import TRAITS
from oracles.targets.program import ProgramTarget
from oracles.targets.real import open_real
from oracles.versions import VERSIONS
from tests.support.marks import slow, thorough
from tests.support.strategies import ANY_SIZE, SMALL, DrawnChoices, probes, seeded


class Chooser(ProgramTarget):
    """The Python implementation as a target, with drawn choices and perhaps a change to its answers."""

    def __init__(self, real, seed, change=lambda observation: observation):
        self.identity, self._seed, self._change = real.identity, seed, change

    def run(self, probes, patience=None):
        traits = TRAITS[self.identity.version.name]
        records = [execute(probe.source, traits, DrawnChoices(self._seed)).record for probe in probes]
        return [self._change(observe(record)) for record in records]


def judged(version, probe, seed, *change):
    real = open_real(VERSIONS[version])
    target = Chooser(real, seed, *change)
    judge = Judge(VERSIONS[version], Level.REFERENCE, target, real)
    return judge.decide(Case("a", probe), *target.run([probe]), *real.run([probe]))


def with_fixed(entries):
    return lambda seen: seen._replace(tables=(entries, *seen.tables[1:]))


CHANGES = [
    lambda seen: seen._replace(values=(seen.values[0], "-1")),
    lambda seen: seen._replace(values=("10007", seen.values[1])),  # the sum is taken modulo this
    lambda seen: seen._replace(values=(*seen.values, "nil")),
    with_fixed((("1", "1"), ("2", "2"))),
    with_fixed((("1", "1"), ("2", "2.0"), ('"x"', "3"))),
    lambda seen: seen._replace(tables=(seen.tables[0], (*seen.tables[1], ('"y"', "1")), *seen.tables[2:])),
]


KINDS = [("5.4", SMALL), thorough("5.1", ANY_SIZE), slow("5.4", ANY_SIZE)]


@pytest.mark.parametrize(("version", "sizes"), KINDS)
def test_lawful_choices_are_never_failed(version, sizes):
    @seeded(25)
    @given(probes(sizes), st.integers())
    def check(probe, seed):
        result = judged(version, probe, seed)
        assert (result.verdict.breaks_gate, result.is_undecided) == (False, False)

    check()


@pytest.mark.slow
@pytest.mark.parametrize(("version", "sizes"), KINDS)
def test_a_change_that_no_freedom_reaches_always_fails(version, sizes):
    @seeded(15)
    @given(probes(sizes), st.integers(), st.sampled_from(CHANGES))
    def check(probe, seed, change):
        assert judged(version, probe, seed, change).verdict is Verdict.FAIL

    check()


UNKNOWN_USES = [
    "u[1] == 2",
    "#u",
    "tostring(u[2]) .. '!'",
    "u[1] and 'there' or 'gone'",
    "(pcall(table.concat, u))",
    "(function(n) for _, v in ipairs(u) do n = n + 1 end return n end)(0)",
    "(function(n) for k in pairs(u) do n = n + 1 end return n end)(0)",
    "select('#', (table.unpack or unpack)(u))",
    "table.remove(u) or 0",
]


@pytest.mark.slow
@pytest.mark.parametrize("version", ["5.1", "5.4"])
def test_any_outcome_of_an_undefined_call_is_permitted_and_excuses_nothing_else(version):
    real = open_real(VERSIONS[version])
    judge = Judge(VERSIONS[version], Level.REFERENCE, real, real)

    @seeded(25)
    @given(
        st.lists(st.sampled_from(["nil", "2", "7", "'a'", "false"]), max_size=5),
        st.sampled_from(UNKNOWN_USES),
    )
    def check(left, use):
        steps = "local u = {1, 2, 3} pcall(table.sort, u, function() return true end)"
        probe, as_if = Probe((), steps, f"({use}), 5"), f"local u = {{{', '.join(left)}}}"
        reference, *answers = real.run([probe, Probe((), as_if, probe.run), Probe((), as_if, f"({use}), 6")])
        lawful, wrong = (judge.decide(Case("a", probe), answer, reference) for answer in answers)
        assert (lawful.verdict.breaks_gate, lawful.is_undecided, wrong.verdict) == (
            False,
            False,
            Verdict.FAIL,
        )

    check()
