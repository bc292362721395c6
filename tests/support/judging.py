"""Judges cases in the test's own process, for tests that are about verdicts and not about the command."""

from collections import defaultdict

from conformance.cases.suite import load_suite
from conformance.running.batches import check_cases
from conformance.running.settings import make_settings
from conformance.running.sides import open_judge, open_sides

SHIPPED = load_suite()
_REAL_ANSWERS = defaultdict(dict)  # by version and probe


def results_of(target, cases=None, **options):
    """By id. `options` are those of `check`, and `cases` is a case file or a list of cases."""
    settings = make_settings(options)
    [side] = open_sides(target, settings)
    judge, _ = open_judge(side, settings)
    _share_answers(judge.reference, _REAL_ANSWERS[side.version])
    if not isinstance(cases, list):
        cases = settings.selection.cases(load_suite([cases]) if cases else SHIPPED, side.version)
    return {result.case.id: result for result in check_cases(cases, judge, settings.batching)}


def verdicts_of(target, cases=None, **options):
    return {key: str(result.verdict) for key, result in results_of(target, cases, **options).items()}


def failures_of(target, cases=None, **options):
    results = results_of(target, cases, **options)
    assert results
    return [key for key, result in results.items() if result.breaks_gate]


def _share_answers(real, known):
    """Real Lua answers each probe once for all tests. A run that logs its choices is always made."""
    run = real.run

    def run_new(probes, patience=None):
        if patience:
            return run(probes, patience=patience)
        new = [probe for probe in probes if probe not in known]
        known.update(zip(new, run(new), strict=True))
        return [known[probe] for probe in probes]

    real.run = run_new
