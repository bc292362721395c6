"""What a result, a stale entry or a change means for the report's conclusion, and the words for it."""

from enum import IntEnum

from conformance.results import Change, Result, StaleEntry, Verdict

STALE_CURE = "Remove stale entries, or run with --update-baseline."
REPRODUCTION_HINT = "`luaconform show ID --format lua` gives stand-alone Lua for a case."


class Standing(IntEnum):
    """The worst first."""

    DIED = 0
    FAILED = 1
    ALLOWED = 2
    KNOWN = 3
    SKIPPED = 4
    PASSED = 5

    @property
    def breaks_gate(self) -> bool:
        return self <= Standing.FAILED


_BY_VERDICT = {
    Verdict.PASS: Standing.PASSED,
    Verdict.ALLOWED: Standing.ALLOWED,
    Verdict.FAIL: Standing.FAILED,
    Verdict.CRASH: Standing.DIED,
    Verdict.TIMEOUT: Standing.DIED,
    Verdict.SKIP: Standing.SKIPPED,
}


def standing_of(result: Result, is_diff: bool) -> Standing:
    if result.known is not None and not is_diff:
        return Standing.KNOWN
    return standing_of_verdict(result.verdict, is_diff)


def standing_of_verdict(verdict: Verdict, is_diff: bool) -> Standing:
    """Between peers, a lawful difference is still a difference."""
    return Standing.FAILED if is_diff and verdict is Verdict.ALLOWED else _BY_VERDICT[verdict]


def known_words(result: Result) -> str:
    return f"known failure: {result.known}" if result.known else "known failure"


def stale_words(entry: StaleEntry) -> str:
    return f"{entry.where}: {entry.pattern} {entry.problem}"


def change_words(change: Change) -> str:
    return f"{change.id} on {change.lua}: {change.before or 'absent'} -> {change.after or 'absent'}"
