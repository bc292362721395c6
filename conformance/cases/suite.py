"""Loads case files, the shipped ones or a user's, and looks cases up by id."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, partial
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from conformance.cases.clauses import EVERY_VERSION, Clause, read_clauses
from conformance.cases.entries import Entry, read_entries
from conformance.cases.in_settings import SETTING_PREFIX, is_in_gate, setting_entries, setting_ids
from conformance.cases.sweeps import SWEEP_MARK, sweep_entries
from conformance.model.case import SHIPPED_ORIGIN, literal_start, source_size
from conformance.model.glob_index import IdIndex
from conformance.storage.files import read_text
from conformance.storage.yaml_nodes import MOST_MIB, Node, check_format, parse_documents, suggest
from oracles.errors import InputError

FORMAT = 1
FILE_KEYS = ("format", "define", "clauses", "cases")
MOST_CASES = 250_000  # with the next, it bounds the memory that a case file can take
MOST_LUA_MIB = 128  # of all cases together

_GENERATED = "generated/"
_PACKAGE = Path(__file__).parents[1]
# A wheel carries the cases inside the package; a checkout has them at its top level.
SHIPPED = _PACKAGE / "suite" if (_PACKAGE / "suite").is_dir() else _PACKAGE.parent / "cases"


class Part(NamedTuple):
    """Cases that are read only when they are needed."""

    prefix: str  # with which all their ids start
    read: Callable[[], Sequence["Entry | Part"]]


@dataclass(frozen=True)
class Suite:
    contents: Sequence[Entry | Part]
    clauses: dict[str, Clause]
    is_shipped: bool

    @cached_property
    def entries(self) -> list[Entry]:
        return list(self.candidates())

    @property
    def written(self) -> Iterator[Entry]:
        """Without the generated cases, and those in settings."""
        made = (_GENERATED, SETTING_PREFIX)
        return _opened([e for e in self.contents if isinstance(e, Entry) or e.prefix not in made], ("",))

    def candidates(self, globs: Sequence[str] = ()) -> Iterator[Entry]:
        """The entries, without the parts in which none of `globs` can match an id."""
        return _opened(self.contents, tuple(map(literal_start, globs)) or ("",))

    def find(self, case_id: str) -> Entry:
        entries = self.candidates([case_id])
        if SWEEP_MARK in case_id:
            subject = case_id.partition(SWEEP_MARK)[0]
            entries = chain(sweep_entries(self.clauses, EVERY_VERSION, subject), entries)
        if found := next((entry for entry in entries if entry.case.id == case_id), None):
            return found
        if case_id.startswith(SETTING_PREFIX) and case_id.count("/") > 1:
            plain = self.find(case_id.split("/", 2)[2])
            fitting = {entry.case.id: entry for entry in setting_entries([plain], lambda _: True)}
            if case_id in fitting:
                return fitting[case_id]
            cure = suggest(case_id, list(fitting)) if fitting else "A setting could change its answer."
            raise InputError(f"{plain.case.id} is not run in that setting", cure)
        if variants := [entry.case.id for entry in self.entries if entry.written_id == case_id]:
            raise InputError(f"{case_id} has {len(variants)} variants", f"Name one, such as {variants[0]}.")
        ids = [entry.case.id for entry in self.entries]
        below = [known for known in ids if known.startswith(f"{case_id}/")]
        raise InputError(f"there is no case {case_id!r}", suggest(case_id, below or ids))


def _opened(contents: Sequence[Entry | Part], starts: tuple[str, ...]) -> Iterator[Entry]:
    for each in contents:
        if isinstance(each, Entry):
            yield each
        elif each.prefix.startswith(starts) or any(start.startswith(each.prefix) for start in starts):
            yield from _opened(each.read(), starts)


def load_suite(paths: Sequence[Path] = ()) -> Suite:
    """The cases in the files and folders `paths`, or the shipped ones. Any may cite a shipped clause."""
    if not paths:
        return _shipped_suite()
    files = {file.resolve(): file for path in paths for file in _case_files(path)}
    return read_suite([document for file in files.values() for document in _read_own(file)])


def read_suite(documents: list[Node]) -> Suite:
    """A user's cases, which are read at once so that a mistake in any is reported."""
    clauses = _shipped_clauses() | read_clauses(_listed(documents, "clauses"))
    return Suite(_entries(documents, clauses), clauses, is_shipped=False)


def _shipped_suite() -> Suite:
    """A shipped file is named after the start of its ids, with a dot for a slash."""
    clauses = _shipped_clauses()

    def variants(node: Node) -> list[Entry]:
        return list(read_entries(node, clauses))

    def written(path: Path) -> list[Part]:
        nodes = _listed(_read_shipped(path), "cases")
        return [
            Part(node.mapping("a case")["id"].text("id"), cache(partial(variants, node))) for node in nodes
        ]

    def generated() -> list[Part]:
        from conformance.cases.generated import generated_parts

        return [Part(prefix, cache(read)) for prefix, read in generated_parts(clauses)]

    files = [path for path in sorted(SHIPPED.glob("*.yaml")) if path.stem != "clauses"]
    parts = [Part(f"{path.stem.replace('.', '/')}/", cache(partial(written, path))) for path in files]
    written_only = Suite(parts, clauses, is_shipped=True)
    in_settings = Part(SETTING_PREFIX, cache(lambda: list(setting_entries(written_only.entries, is_in_gate))))
    return Suite([*parts, Part(_GENERATED, cache(generated)), in_settings], clauses, is_shipped=True)


@cache
def _shipped_clauses() -> dict[str, Clause]:
    return read_clauses(_listed(_read_shipped(SHIPPED / "clauses.yaml"), "clauses"))


def _entries(documents: list[Node], clauses: Mapping[str, Clause]) -> list[Entry]:
    entries: dict[str, Entry] = {}
    characters = 0
    for node in _listed(documents, "cases"):
        for entry in read_entries(node, clauses):
            first = entries.setdefault(entry.case.id, entry)
            if first is not entry:
                raise node.error(f"the id {entry.case.id} is also at {first.case.origin}", "Rename one.")
            characters += source_size(entry.case)
            if len(entries) > MOST_CASES or characters > MOST_LUA_MIB << 20:
                limits = f"{MOST_CASES:,} cases or {MOST_LUA_MIB} MiB of Lua"
                raise node.error(f"there are more than {limits} in all", "Run them in parts.")
    return list(entries.values())


def _read_own(path: Path) -> list[Node]:
    if documents := parse_documents(read_text(path, MOST_MIB), str(path)):
        return documents
    raise InputError("is empty", "Start it with `cases:` and list them below.", f"{path}:1")


def _read_shipped(path: Path) -> list[Node]:
    return parse_documents(path.read_text(encoding="utf-8"), SHIPPED_ORIGIN + path.name)


def _case_files(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    files = sorted(
        file
        for file in path.rglob("*")
        if file.suffix.lower() in (".yaml", ".yml")
        and not any(part.startswith(".") for part in file.relative_to(path).parts)
    )
    if not files:
        raise InputError("holds no .yaml file", "Give a case file, or a folder of them.", str(path))
    return files


def _listed(documents: list[Node], key: str) -> Iterator[Node]:
    for document in documents:
        if not isinstance(document.value, dict):
            raise document.error("this is not a case file", "Start it with `cases:` and list them below.")
        check_format(document.value, FORMAT)
        fields = document.fields("a case file", FILE_KEYS)
        if key in fields:
            yield from fields[key].items(key)


class CaseIds:
    def __init__(self, suite: Suite) -> None:
        # A baseline may serve both the shipped suite and a user's own cases.
        shipped = () if suite.is_shipped else load_suite().candidates()
        sources = suite.candidates(), shipped, sweep_entries(suite.clauses, EVERY_VERSION)
        self._indexes = [IdIndex(entry.case.id for entry in source) for source in sources]
        self._indexes.insert(2, IdIndex(each[0] for each in setting_ids(suite.candidates())))

    def __call__(self, pattern: str) -> list[str]:
        """The matching ids of the first source that has any."""
        return next(filter(None, (index.matching(pattern) for index in self._indexes)), [])


def assume_case_exists(pattern: str) -> list[str]:
    """Replaces `CaseIds` where the cases are unavailable: every entry may name one."""
    return [pattern]
