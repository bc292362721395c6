"""The statements that cases test, and the versions that a clause or a case applies to."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cache

from conformance.model.case import Basis, Citation
from conformance.storage.yaml_nodes import Node
from oracles.errors import InputError
from oracles.versions import ALL_VERSIONS, MANUALS, VERSIONS, Version, parse_versions

EVERY_VERSION = frozenset(ALL_VERSIONS)


def read_versions(node: Node, fill: Callable[[Node, str], str]) -> frozenset[str]:
    texts = tuple(fill(item, item.text("a Lua version")) for item in node.one_or_many())
    if not texts:
        raise node.error("`lua` names no version", "Name some, as in [5.3+, jit2.1], or remove the key.")
    try:
        return _parse(texts)
    except InputError as error:
        raise node.error(error.problem, error.cure) from None


def applying(
    fields: Mapping[str, Node],
    default: frozenset[str],
    fill: Callable[[Node, str], str] = lambda _, text: text,
) -> frozenset[str]:
    """The versions under `lua`, or else `default`, without those under `except`."""
    versions = read_versions(fields["lua"], fill) if "lua" in fields else default
    return versions - read_versions(fields["except"], fill) if "except" in fields else versions


@cache
def _parse(texts: tuple[str, ...]) -> frozenset[str]:
    return frozenset(version.name for version in parse_versions(*texts))


@cache
def spell_versions(names: frozenset[str]) -> str:
    return ", ".join(name for name in ALL_VERSIONS if name in names)


_NO_SECTION = "none"  # for Luau, which would otherwise cite the manual of Lua 5.1
CLAUSE_KEYS = ("id", "says", "lua", "except", "basis", "sections", "anchor")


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
    manual = version.name if version.name in clause.sections else version.manual
    if version.is_jit and manual not in clause.versions:
        # LuaJIT borrowed the feature from the first version that has it.
        manual = next((name for name in VERSIONS if name in clause.sections), manual)
    if clause.sections.get(manual, _NO_SECTION) == _NO_SECTION:
        is_only_elsewhere = clause.sections and clause.basis is Basis.MANUAL
        return Citation(clause.id, clause.says), Basis.REFERENCE if is_only_elsewhere else clause.basis
    anchor = clause.anchors.get(manual, "")
    return Citation(clause.id, clause.says, manual, clause.sections[manual], anchor), clause.basis


def _read_clause(node: Node) -> Clause:
    fields = node.fields("a clause", CLAUSE_KEYS, required=("id", "says"))
    return Clause(
        id=fields["id"].text("id"),
        says=fields["says"].text("says").strip(),
        versions=applying(fields, EVERY_VERSION),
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
        return dict.fromkeys(MANUALS, node.value)
    return {manual: value.text(what) for manual, value in node.fields(what, MANUALS).items()}


def read_clauses(nodes: Iterable[Node]) -> dict[str, Clause]:
    index: dict[str, Clause] = {}
    for clause in [_read_clause(node) for node in nodes]:
        first = index.setdefault(clause.id, clause)
        if first is not clause:
            raise InputError(f"clause {clause.id} is also at {first.origin}", "Rename one.", clause.origin)
    return index
