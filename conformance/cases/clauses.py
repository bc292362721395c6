"""The statements that cases test, each with its place in the manuals."""

from dataclasses import dataclass
from functools import cache

from conformance.cases.applicability import EVERY_VERSION, read_versions
from conformance.cases.model import Basis, Citation
from conformance.files.nodes import Node
from oracles.errors import InputError
from oracles.versions import VERSIONS, Version

CLAUSE_KEYS = ("id", "says", "lua", "basis", "sections", "anchor")
_MANUALS = sorted({version.manual for version in VERSIONS.values()})


@dataclass(frozen=True, eq=False)
class Clause:
    id: str
    says: str
    versions: frozenset[str]
    basis: Basis
    sections: dict[str, str]  # by manual
    anchors: dict[str, str]
    origin: str


@cache
def cite(clause: Clause, version: Version) -> tuple[Citation, Basis]:
    """Where `version` has the clause. What its manual does not state is only reference behaviour."""
    manual = version.manual
    if version.is_jit and manual not in clause.versions and clause.sections:
        manual = min(clause.sections)  # LuaJIT borrowed the feature from that version
    if manual not in clause.sections:
        return Citation(clause.id, clause.says), Basis.REFERENCE if clause.sections else clause.basis
    anchor = clause.anchors.get(manual, "")
    return Citation(clause.id, clause.says, manual, clause.sections[manual], anchor), clause.basis


def read_clause(node: Node) -> Clause:
    fields = node.fields("a clause", CLAUSE_KEYS, required=("id", "says"))
    return Clause(
        id=fields["id"].text("id"),
        says=fields["says"].text("says").strip(),
        versions=read_versions(fields["lua"]) if "lua" in fields else EVERY_VERSION,
        basis=Basis(
            fields["basis"].choice("basis", tuple(map(str, Basis))) if "basis" in fields else "manual"
        ),
        sections=_by_manual(fields.get("sections"), "sections"),
        anchors=_by_manual(fields.get("anchor"), "anchor"),
        origin=node.where,
    )


def _by_manual(node: Node | None, what: str) -> dict[str, str]:
    """A text for each manual, or one text for all of them."""
    if node is None:
        return {}
    if isinstance(node.value, str):
        return dict.fromkeys(_MANUALS, node.value)
    return {manual: value.text(what) for manual, value in node.fields(what, _MANUALS).items()}


def index_clauses(clauses: list[Clause]) -> dict[str, Clause]:
    index: dict[str, Clause] = {}
    for clause in clauses:
        first = index.setdefault(clause.id, clause)
        if first is not clause:
            raise InputError(f"clause {clause.id} is also at {first.origin}", "Rename one.", clause.origin)
    return index
