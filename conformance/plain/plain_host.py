"""Opens a command for plain tests: shows that they work there, and asks what the driver's greeting would say."""

from collections.abc import Mapping

from conformance.diagnosis.words import elide, listed
from conformance.plain.case_text import Checked
from conformance.plain.helper_code import ability, preloading
from conformance.plain.plain_target import PASSED, PlainTarget
from oracles.driver.transcript import claimed_version, printing
from oracles.errors import InputError
from oracles.identity import CAPABILITIES, Identity
from oracles.probe import Probe
from oracles.python.traits import TRAITS
from oracles.targets.command import NoDriver
from oracles.targets.opening import unknown_version
from oracles.targets.program import SLOW_START, LaunchOptions
from oracles.versions import VERSIONS, Version, newest

_TABLE = 'holds({[1] = "a", [2] = 5}, {[1] = "a", [2] = %d})'
_RESULTS = 'same(results(5, "a"), results(5, "%s"))'
_LONGEST_SYMPTOM = 300  # characters


def open_plain(problem: NoDriver, asked: Version | None, options: LaunchOptions) -> PlainTarget:
    """Raises if the host cannot run even one plain test."""
    claims = [printing("hello", "_VERSION"), f"if jit then {printing('hello', 'jit.version')} end"]
    script = "\n".join([*preloading(options.preload.source), *claims, ""])
    ending = problem.launcher.run(script, problem.limit, [problem.limit])
    release = ending.transcript.greeting or ""
    version = asked or claimed_version(release)
    target = PlainTarget(
        problem.where, problem.launcher, version or newest(VERSIONS.values()), options, ending.seconds
    )
    if not _tells_apart(target, _TABLE % 5, _TABLE % 6, "holds"):
        raise _refusal(problem)
    if version is None:
        raise unknown_version(release, problem.where)
    target.has_pcall = bool(_found(target, ["pcall"]))
    target.has_varargs = _tells_apart(target, _RESULTS % "a", _RESULTS % "b", "same", "results")
    real = target.reference.identity
    options_and_names = {*TRAITS[version.name].build_options, *(real.names or ())}
    found = _found(target, [*CAPABILITIES, "float32", *sorted(options_and_names)])
    target.found = Identity(
        release=release,
        version=claimed_version(release),
        integer_bits=64 if "int64" in found else 32 if "integers" in found else 0,
        features=found & CAPABILITIES.keys(),
        names=found & (real.names or frozenset()),
        float_bits=32 if "float32" in found else 64,
        build_options=found,
        sees_metatables=False,
        is_slow_to_start=ending.seconds > SLOW_START,
    )
    target.notes.append(f"the cases ran as plain tests, since {_reason(problem)}")
    return target


def _reason(problem: NoDriver) -> str:
    if not problem.lacking:
        return f"on this target the driver {elide(problem.symptom, _LONGEST_SYMPTOM)}"
    example = next(iter(problem.lacking.values()))
    needed = listed(problem.lacking, most=len(problem.lacking))
    return f"the driver needs {needed}, which the target lacks or gets wrong: `{example}` should print y"


def _refusal(problem: NoDriver) -> InputError:
    return InputError(
        f"the target cannot run even one plain test, and {problem.problem}",
        problem.cure,
        problem.where,
        problem.excerpt,
    )


def _tells_apart(target: PlainTarget, right: str, wrong: str, *helpers: str) -> bool:
    """Whether one check passes, and the other fails without stopping the host."""
    passing, failing = _run(target, dict.fromkeys([right, wrong], frozenset(helpers)))
    return passing == PASSED and failing != PASSED and isinstance(failing, str)


def _found(target: PlainTarget, names: list[str]) -> frozenset[str]:
    checks = {
        f"same(has({ability(name)}), true)": frozenset(["same", "has", ability(name)]) for name in names
    }
    return frozenset(
        name for name, record in zip(names, _run(target, checks), strict=True) if record == PASSED
    )


def _run(target: PlainTarget, checks: Mapping[str, frozenset[str]]) -> list[object]:
    """`checks` are lines of Lua, each with the helpers that it calls."""
    tests = {
        Probe((), line, ""): Checked(f"function() {line} end", helpers) for line, helpers in checks.items()
    }
    return list(target.run_tests(tests, list(tests), patience=1))
