"""How many written cases each clause has on each version."""

from collections import Counter
from collections.abc import Iterable

from conformance.cases.clauses import Clause
from conformance.cases.entries import Entry
from oracles.versions import VERSIONS


def coverage(clauses: Iterable[Clause], entries: Iterable[Entry]) -> dict[Clause, dict[str, int]]:
    """The count for each version that the clause applies to."""
    counts = Counter((entry.clause, version) for entry in entries for version in entry.versions)
    return {
        clause: {version: counts[clause, version] for version in VERSIONS if version in clause.versions}
        for clause in clauses
    }
