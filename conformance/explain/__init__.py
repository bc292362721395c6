"""Says in plain words why two observations differ."""

from conformance.explain.values import describe, given_tables, literal
from conformance.results import Result

__all__ = ["describe", "explain", "given_tables", "literal"]


def explain(result: Result, target: str, oracle: str) -> str:
    return result.reason
