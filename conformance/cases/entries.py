"""Reads one entry of a `cases:` list: a written case, for every version at once."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from conformance.cases.clauses import EVERY_VERSION, Clause, applying, cite, spell_versions
from conformance.cases.lua50_subset import is_lua50
from conformance.cases.lua_text import check_not_a_bare_string, lua_text
from conformance.cases.matrix import Variant, expand
from conformance.model.case import Basis, Case, Expectation, Workload
from conformance.storage.yaml_nodes import Node
from oracles.identity import CAPABILITIES
from oracles.probe import Probe
from oracles.uses import KEYWORDS, NAME
from oracles.versions import Version

CASE_KEYS = (
    *("id", "title", "clause", "topics", "lua", "except", "given", "steps", "run", "expect"),
    *("basis", "matrix", "needs", "heavy", "myth"),
)
EXPECT_KEYS = ("lua", "returns", "error", "after")
_BASES = tuple(map(str, Basis))
_TRUTH = {"true": True, "yes": True, "false": False, "no": False}
_HEAVINESS = {word: Workload.ORDINARY if is_true else None for word, is_true in _TRUTH.items()} | {
    "hot": Workload.HOT,
    "large": Workload.LARGE,
}


class Entry(NamedTuple):
    case: Case  # without what depends on the version
    written_id: str  # before the matrix added to it
    stated_versions: frozenset[str]
    clause: Clause | None
    expectations: tuple[tuple[frozenset[str], Expectation], ...]
    is_generated: bool = False  # its clause is only the nearest, and cannot say what a difference breaks

    def is_for(self, version: str) -> bool:
        """A case that Lua 5.0 shares with later versions is for it only if it can run there."""
        if version != "5.0" or self.stated_versions <= {version} or version not in self.stated_versions:
            return version in self.stated_versions
        expect = self._expectation_for(version)
        texts = [expect.returns or "", *dict(expect.after).values()] if expect else []
        return all(map(is_lua50, [self.case.probe.source, *(f"return {text}" for text in texts)]))

    def _expectation_for(self, version: str) -> Expectation | None:
        return next((expect for names, expect in self.expectations if version in names), None)

    @property
    def versions(self) -> frozenset[str]:
        return frozenset(filter(self.is_for, self.stated_versions))

    @property
    def written_title(self) -> str:
        return self.case.title.removesuffix(_labels(self.case.id.removeprefix(self.written_id)))

    def for_version(self, version: Version) -> Case:
        citation, basis = cite(self.clause, version) if self.clause else (None, None)
        case = self.case
        expect = self._expectation_for(version.name) if self.expectations else None
        only_for = "" if self.is_for(version.name) else spell_versions(self.versions)
        basis = None if self.is_generated else case.basis or basis
        # Three times as fast as `_replace`, which matters in a sweep.
        return Case(
            case.id,
            case.probe,
            case.title,
            case.topics,
            citation,
            basis,
            case.needs,
            case.myth,
            expect,
            only_for,
            case.origin,
            case.workload,
            case.setting,
            case.plain,
        )


def read_entries(node: Node, clauses: Mapping[str, Clause]) -> Iterator[Entry]:
    fields = node.fields("a case", CASE_KEYS, required=("id", "run"))
    written_id = fields["id"].text("id")
    if not written_id or not written_id.isprintable() or any(mark in written_id for mark in " *?["):
        raise fields["id"].error(
            f"{written_id!r} cannot be an id", "Use a name without spaces or *?[, such as move/overlap-right."
        )
    for variant in expand(fields.get("matrix"), node):
        yield _Reader(fields, variant).entry(written_id, node.where, clauses)


def _labels(suffix: str) -> str:
    return suffix and f" ({', '.join(suffix.split('/')[1:])})"


class _Reader:
    def __init__(self, fields: dict[str, Node], variant: Variant) -> None:
        self._fields = fields
        self._variant = variant
        steps = fields.get("steps")
        self._steps = "" if steps is None else variant.fill(steps, lua_text(steps, "steps"))
        self._given = {axis: variant.fill(fields["matrix"], variant.texts[axis]) for axis in variant.unused}

    def entry(self, written_id: str, origin: str, clauses: Mapping[str, Clause]) -> Entry:
        fields = self._fields
        clause = clauses[self._choice(fields["clause"], "clause", clauses)] if "clause" in fields else None
        versions = clause.versions if clause else EVERY_VERSION
        workload = (
            _HEAVINESS[self._choice(fields["heavy"], "heavy", _HEAVINESS)] if "heavy" in fields else None
        )
        case = Case(
            id=written_id + self._variant.suffix,
            probe=self._probe(is_heavy=workload is not None),
            title=self._title(),
            topics=tuple(word for word, _ in self._words("topics")),
            basis=Basis(self._choice(fields["basis"], "basis", _BASES)) if "basis" in fields else None,
            needs=tuple(node.choice("capability", CAPABILITIES, word) for word, node in self._words("needs")),
            myth=self._prose("myth"),
            origin=origin,
            workload=workload or Workload.ORDINARY,
        )
        expected = fields["expect"].one_or_many() if "expect" in fields else []
        expectations = tuple(map(self._expectation, expected))
        return Entry(case, written_id, applying(fields, versions, self._variant.fill), clause, expectations)

    def _title(self) -> str:
        """With the labels of the variant, so that no two read alike."""
        title = self._prose("title")
        return title and title + _labels(self._variant.suffix)

    def _probe(self, is_heavy: bool) -> Probe:
        given = self._fields["given"].mapping("given") if "given" in self._fields else {}
        for name, node in given.items():
            if not NAME.fullmatch(name) or name in KEYWORDS:
                raise node.error(f"{name!r} cannot be a Lua name", "Use letters, digits and underscores.")
            self._given[name] = self._expressions(node, f"given {name}")
        return Probe(
            tuple(self._given.items()), self._steps, self._expressions(self._fields["run"], "run"), is_heavy
        )

    def _expectation(self, node: Node) -> tuple[frozenset[str], Expectation]:
        fields = node.fields("expect", EXPECT_KEYS)
        error = "error" in fields and _TRUTH.get(self._text(fields["error"], "error").lower())
        if error is None:
            raise fields["error"].error(
                "error must be true or false", "Messages are free: write `error: true`."
            )
        if error and "returns" in fields:
            raise node.error("expect has both an error and returns", "Keep one of them.")
        returns = self._expressions(fields["returns"], "returns") if "returns" in fields else None
        after = fields["after"].fields("after", self._given) if "after" in fields else {}
        contents = tuple((name, self._expressions(value, f"after {name}")) for name, value in after.items())
        versions = applying(fields, EVERY_VERSION, self._variant.fill)
        return versions, Expectation(returns, error, contents, node.where)

    def _expressions(self, node: Node, what: str) -> str:
        text = self._variant.fill(node, lua_text(node, what))
        check_not_a_bare_string(node, text, self._given, self._steps)
        return text

    def _text(self, node: Node, what: str) -> str:
        return self._variant.fill(node, node.text(what)).strip()

    def _prose(self, key: str) -> str:
        return self._text(self._fields[key], key) if key in self._fields else ""

    def _choice(self, node: Node, what: str, known: Mapping[str, object] | tuple[str, ...]) -> str:
        return node.choice(what, known, self._text(node, what))

    def _words(self, key: str) -> list[tuple[str, Node]]:
        nodes = self._fields[key].one_or_many() if key in self._fields else []
        words = [(word.strip(), node) for node in nodes for word in self._text(node, key).split(",")]
        return [(word, node) for word, node in words if word]
