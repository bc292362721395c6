"""Opens a command for plain tests: shows that they work there, and finds out what the host has."""

from conformance.diagnosis.words import elide, listed
from conformance.plain.case_text import Checked
from conformance.plain.helper_code import ability, helpers_called
from conformance.plain.plain_target import PASSED, PlainTarget
from oracles.driver.transcript import claimed_version, printing
from oracles.driver.wire import Answer
from oracles.errors import InputError
from oracles.identity import CAPABILITIES, Identity
from oracles.observation import Observation
from oracles.probe import Probe
from oracles.python.traits import TRAITS
from oracles.targets.command import NoDriver
from oracles.targets.essentials import lacking_essentials
from oracles.targets.opening import unknown_version
from oracles.targets.program import LaunchOptions
from oracles.versions import VERSIONS, Version, newest

_TABLE = "holds({[1] = {}, [2] = 5}, {[1] = new({}), [2] = %d})"
_RESULTS = 'same(results(5, "a"), results(5, "%s"))'
_LONGEST_SYMPTOM = 300  # characters


def open_plain(problem: NoDriver, asked: Version | None, options: LaunchOptions) -> PlainTarget:
    """Raises if the host cannot run even one plain test."""
    claims = [printing("hello", '(_VERSION or "")'), f"if jit then {printing('hello', 'jit.version')} end"]
    script = "\n".join([*options.preload.as_statements, *claims, ""])
    ending = problem.launcher.run(script, problem.limit, [problem.limit])
    release = ending.transcript.greeting or ""
    version = asked or claimed_version(release)
    target = PlainTarget(
        problem.name, problem.launcher, version or newest(VERSIONS.values()), options, ending.seconds
    )
    lacking = lacking_essentials(problem.launcher, problem.limit)
    lacks = f"the target lacks or gets wrong {listed(lacking, most=len(lacking))}" if lacking else ""
    if flaw := _flaw(target, _TABLE % 5, _TABLE % 6):
        cure = "Each of these lines should print y. " if lacking else ""
        raise InputError(
            f"not even one plain test runs, since {lacks or f'the target {flaw}'}",
            f"{cure}Mend the implementation, then try again.",
            problem.name,
            list(lacking.values()),
        )
    if version is None:
        raise unknown_version(release, problem.name)
    target.has_pcall = bool(_found(target, ["pcall"]))
    target.has_varargs = not _flaw(target, _RESULTS % "a", _RESULTS % "b")
    target.prove_descriptions()
    reference = target.reference.identity
    found = _found(
        target,
        sorted({*CAPABILITIES, "float32", *TRAITS[version.name].build_options, *(reference.names or ())}),
    )
    target.found = Identity(
        release=release,
        version=claimed_version(release),
        integer_bits=64 if "int64" in found else 32 if "integers" in found else 0,
        features=found & CAPABILITIES.keys(),
        names=found & (reference.names or frozenset()),
        float_bits=32 if "float32" in found else 64,
        build_options=found,
        sees_metatables=False,
        start_seconds=ending.seconds,
    )
    if lacking:
        reason = f"{lacks}, which the driver needs: `{next(iter(lacking.values()))}` should print y"
    else:
        reason = f"on this target the driver {elide(problem.symptom, _LONGEST_SYMPTOM)}"
    target.notes.append(f"the cases ran as plain tests, since {reason}")
    return target


def _flaw(target: PlainTarget, right: str, wrong: str) -> str:
    """Nothing, if the one check passes and the other fails without stopping the host."""
    passing, failing = _run(target, [right, wrong])
    if stopped := [each for each in (passing, failing) if isinstance(each, Observation)]:
        return f"stops in `{right}`: {stopped[0].message}"
    return f"fails `{right}`" if passing != PASSED else f"passes `{wrong}`" if failing == PASSED else ""


def _found(target: PlainTarget, names: list[str]) -> frozenset[str]:
    records = _run(target, [f"same(has({ability(name)}), true)" for name in names])
    return frozenset(name for name, record in zip(names, records, strict=True) if record == PASSED)


def _run(target: PlainTarget, lines: list[str]) -> list[Answer]:
    tests = {Probe((), line, ""): Checked(f"function() {line} end", helpers_called(line)) for line in lines}
    return target.run_tests(tests, list(tests), patience=1)
