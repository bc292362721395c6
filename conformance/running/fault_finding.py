"""Finds the faults behind a run's failures, with experiments on the target if it is live."""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor

from conformance.model.results import Fault, Result
from oracles.driver.wire import Answer
from oracles.probe import Probe
from oracles.targets import Target


def faults_of(results: Sequence[Result], lua: str, live: tuple[Target, Target] | None = None) -> list[Fault]:
    """`live` is the target and its reference. A clean run does not even import the diagnosis."""
    if not any(result.verdict.breaks_gate for result in results):
        return []
    from conformance.diagnosis.faults.causes import find_faults

    if live is None:
        return find_faults(results, lua)
    target, oracle = live

    def rerun(probes: list[Probe]) -> tuple[list[Answer], list[Answer]]:
        with ThreadPoolExecutor(1) as pool:
            real = pool.submit(oracle.run, probes)
            return target.run(probes), real.result()

    return find_faults(results, lua, rerun)
