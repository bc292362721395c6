import hashlib
from itertools import islice

import pytest

from conformance.generating.abilities import abilities
from conformance.generating.drawing import Repertoire, draw_programs
from conformance.generating.forms import FORMS, YIELDING_FORMS
from conformance.generating.grammar import CALLS, STATEMENTS
from conformance.generating.odd_calls import OPEN_CALLS
from conformance.judging.permitted import PermittedOutcomes
from oracles.driver.wire import observe
from oracles.observation import Status
from oracles.python.choices import Freedom
from oracles.python.traits import TRAITS
from oracles.targets.real import open_real
from oracles.versions import VERSIONS
from tests.support.marks import slow


def drawn(version, count, hot_share=0.0, without=(), seed=1):
    repertoire = Repertoire(abilities(TRAITS[version]) - set(without), hot_share)
    return [each.program for each in islice(draw_programs(repertoire, seed), count)]


@pytest.mark.slow
def test_every_form_is_drawn_on_some_version():
    forms = {form for version in TRAITS for program in drawn(version, 1500) for form in program.forms}
    assert forms == {*FORMS, *YIELDING_FORMS, *OPEN_CALLS, *STATEMENTS, *CALLS}


def test_a_seed_gives_the_same_programs_and_another_seed_others():
    def digest(seed):
        return hashlib.sha256("".join(p.probe.source for p in drawn("5.4", 50, seed=seed)).encode()).digest()

    assert digest(1) == digest(1) != digest(2)


def test_what_a_host_lacks_is_not_drawn():
    programs = drawn("5.4", 2000, without=("coroutines", "collector", "table.move", "userdata", "int64"))
    text = "".join(program.probe.source for program in programs)
    assert [
        word for word in ("coroutine", "collectgarbage", ".move", "userdata", "42949") if word in text
    ] == []


@pytest.mark.slow
@pytest.mark.parametrize("version", VERSIONS)
def test_no_program_with_a_fixed_answer_raises_on_real_lua(version):
    probes = [program.probe for program in drawn(version, 2500, hot_share=0.1) if not program.last_call]
    answers = open_real(VERSIONS[version]).run(probes)
    assert len(probes) > 1500
    failing = [
        p.source for p, a in zip(probes, answers, strict=True) if observe(a).status is not Status.RETURNED
    ]
    assert failing[:1] == []


@pytest.mark.parametrize("version", ["5.1", "5.2", "5.4", "jit2.1"])
@pytest.mark.parametrize("count", [150, slow(1000)])
def test_no_lawful_choice_changes_a_fixed_answer(version, count):
    for program in drawn(version, count, without=("coroutines", "collector")):
        if program.last_call:
            continue
        permitted = PermittedOutcomes(program.probe, VERSIONS[version])
        patterns = [outcome.pattern for outcome in islice(permitted, 6)]
        asked = {question.freedom for sample in permitted.samples for question in sample.choices.asked}
        assert patterns and all(pattern == patterns[0] for pattern in patterns), program.probe.source
        assert Freedom.BORDER not in asked, program.probe.source
