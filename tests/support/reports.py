"""Reports that every format must get right."""

from conformance.model.case import Citation
from conformance.model.results import Cause, Change, Report, Result, StaleEntry, Verdict
from conformance.model.skips import Skip, SkipKind
from oracles.observation import Observation, Status
from tests.support.records import FORWARD_COPY, OTHER_BORDER, differing, filed, run_of

FAILED = filed(FORWARD_COPY, id="move/failed", topics=("overlap",), origin="luaconform/cases/move.yaml:7")
KNOWN = filed(FAILED, id="move/known")._replace(known="copies forward")
ALLOWED = filed(OTHER_BORDER, id="length/allowed")
PASSED = Result(FAILED.case._replace(id="move/passed"), Verdict.PASS)
SKIPPED = filed(PASSED, id="move/skipped").skipped(Skip(SkipKind.LACK, "utf8.len"))
ELSEWHERE = filed(SKIPPED, id="move/elsewhere")._replace(cause=Cause.OTHER_VERSION)
CRASHED = filed(FAILED, id="sort/crashed")._replace(
    verdict=Verdict.CRASH, cause=Cause.TARGET_DIED, answer=Observation.of(Status.CRASH, "signal 11")
)
TIMED_OUT = filed(CRASHED, id="sort/timed-out")._replace(
    verdict=Verdict.TIMEOUT, answer=Observation.of(Status.TIMEOUT, "no answer in 5 s")
)
STALE = StaleEntry("sort/*", "now passes", "ci/known.yaml:4")
FIXED = Change("move/fixed", "5.4", Verdict.FAIL, Verdict.PASS)
REGRESSED = Change("move/regressed", "5.4", None, Verdict.CRASH)

MARKUP = (
    "x # TODO \\# SKIP\nnot ok 9\r\n  ...\nBail out!\n::warning::a,b=c %0A ##[error]"
    "\x00\x1b[2J\x85\u2028\ufffe\ud800 é ]]></failure></details><img src=x> &amp;"
    " | `a` **b** [c](d) ~~e~~\n```\n````\n# f"
)


def report_of(*results: Result, **fields) -> Report:
    run = run_of()
    for result in results:
        run.add(result)
    return Report([run], **fields)


def failures(count: int) -> list[Result]:
    return [filed(FAILED, id=f"subject{number}/case") for number in range(count)]


def with_text(text: str) -> Report:
    """A report with `text` wherever a case, a target or a baseline can put it."""
    result = differing(f"f([==[{text}]==])", "returned 1", "returned 2")._replace(
        detail=text, answer=Observation.of(Status.RAISED, text)
    )
    result = filed(
        result, id=text, title=text, topics=(text,), clause=Citation(text, text), origin=f"{text}:3"
    )
    report = report_of(
        result,
        result._replace(known=text),
        result.skipped(Skip(SkipKind.UNSUPPORTED, text)),
        result._replace(verdict=Verdict.ALLOWED),
        notes=[text],
        stale=[StaleEntry(text, "names no case", f"{text}:1")],
    )
    run = report.runs[0]
    run.target = run.release = run.reference_release = text
    return report


MIXED = report_of(PASSED, ALLOWED, FAILED, CRASHED, TIMED_OUT, SKIPPED, ELSEWHERE, KNOWN, stale=[STALE])
REPORTS = {
    "empty": report_of(),
    "passes": report_of(PASSED, SKIPPED, ELSEWHERE),
    "passes-only-counted": Report([run_of(PASSED)]),
    "allowed": report_of(ALLOWED),
    "failure": report_of(PASSED, FAILED),
    "crash": report_of(CRASHED),
    "known": report_of(KNOWN, CRASHED._replace(known="")),
    "stale": report_of(PASSED, stale=[STALE]),
    "mixed": MIXED,
    "second-run-fails": Report([run_of(PASSED, lua="5.3"), run_of(FAILED)]),
    "long-lua": report_of(differing("f()", "returned 1", "returned 2", "g()\n" * 100)),
    "diff-same": report_of(PASSED, is_diff=True),
    "diff-allowed": report_of(ALLOWED, is_diff=True),
    "diff-fixed": report_of(PASSED, is_diff=True, fixed=[FIXED]),
    "diff-regressed": Report([], is_diff=True, regressed=[REGRESSED]),
    "markup": with_text(MARKUP),
}
