"""Programs with known answers, which show that the driver works on a host before any case trusts it."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

from oracles.driver.wire import observe
from oracles.observation import Observation, Status, is_string
from oracles.probe import Probe


class Proof(NamedTuple):
    probe: Probe
    record: str  # an error may have any wording
    needs: str = ""  # a function without which the host does not run it

    def holds(self, observed: Observation) -> bool:
        expected = observe(self.record)
        if expected.status is Status.RAISED and all(map(is_string, observed.values)):
            expected = expected._replace(values=observed.values)
        return observed == expected


PROOFS = {
    "proof_results": Proof(Probe((), "", '7, -2, "a b", true'), "returned 7 -2 sa%32;b T"),
    "proof_globals": Proof(Probe((), "", "type(type), type(pcall)"), "returned sfunction sfunction"),
    "proof_library": Proof(Probe((), "", "type(table.concat)"), "returned sfunction", needs="table.concat"),
    "proof_tables": Proof(
        Probe((("t", "{}"),), 't[1] = "a" t.n = {} t.n[1] = t', "t"), "returned t1 / t1 / / 1 sa sn t2 / 1 t1"
    ),
    "proof_errors": Proof(Probe((("t", "{}"),), "t[1] = 5", "t.absent()"), "raised s / t1 / / 1 5"),
}


def failed_proof(records: Mapping[str, str], names: Collection[str]) -> str:
    """What the first proof that failed shows, or nothing. `names` are the functions in the greeting."""
    for key, record in records.items():
        proof, observed = PROOFS[key], observe(record)
        if not proof.holds(observed):
            error = "" if observed.status is Status.RETURNED else f" ({observed.message[:80]})"
            return f"misreports `{' '.join(proof.probe.chunk.split())}`{error}"
        if proof.needs and proof.needs not in names:
            return f"does not see {proof.needs}"
    return ""
