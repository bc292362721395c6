"""The rows of the version table: the written ones in behaviours.yaml, and those made of cases."""

from collections.abc import Mapping
from functools import cache
from importlib.resources import files

from conformance.cases.clauses import EVERY_VERSION
from conformance.cases.entries import Entry
from conformance.model.case import Case
from conformance.model.version_changes import AN_ERROR, BuildOutcome, ListedBehaviour, Risk, RowKind
from conformance.storage.yaml_nodes import Node, parse_documents
from oracles.probe import Probe

_ERROR_KEY = "an error"  # how behaviours.yaml says that the example raises
_REQUIRED_KEYS = ("id", "title", "risk", "lua", "prints")
_KEYS = (
    *_REQUIRED_KEYS,
    "other_build",
    "mentions",
    "free",
    "cure",
    "topics",
    "clauses",
    "names",
    "not_ported",
)
_FILE = "behaviours.yaml"


@cache
def written_behaviours() -> list[ListedBehaviour]:
    """The functions, then the behaviours by risk."""
    lists = _lists()
    options = _texts(lists["other_builds"])
    functions = [_read(node, RowKind.FUNCTION, options) for node in lists["functions"].items("functions")]
    others = [_read(node, RowKind.BEHAVIOUR, options) for node in lists["behaviours"].items("behaviours")]
    return functions + sorted(others, key=lambda behaviour: list(Risk).index(behaviour.risk))


def announced_changes() -> dict[str, dict[str, str]]:
    """By source, each announced change that bears on tables, with the ids of its rows or why it has none."""
    return {source: _texts(items) for source, items in _lists()["announced"].mapping("announced").items()}


def _lists() -> Mapping[str, Node]:
    [document] = parse_documents((files("conformance.cases") / _FILE).read_text(encoding="utf-8"), _FILE)
    return document.mapping("the file")


def case_behaviour(entry: Entry) -> ListedBehaviour:
    case = entry.case
    return ListedBehaviour(
        case._replace(title=case.title or case.id),
        case.probe.chunk,
        RowKind.CASE,
        Risk.POSSIBLE,
        entry.versions,
    )


def _read(node: Node, kind: RowKind, options: dict[str, str]) -> ListedBehaviour:
    fields = node.fields("a behaviour", _KEYS, required=_REQUIRED_KEYS)
    blank = Node("", node.file, node.line)
    text = {
        key: fields.get(key, blank).text(key).strip()
        for key in ("id", "title", "risk", "lua", "cure", "mentions", "names", "not_ported")
    }
    topics, clauses = (
        tuple(item.text(key) for item in fields.get(key, blank).items(key)) for key in ("topics", "clauses")
    )
    steps, _, printed = text["lua"].rpartition("print(")
    answers = {
        word: AN_ERROR if each == _ERROR_KEY else each for word, each in _texts(fields["prints"]).items()
    }
    return ListedBehaviour(
        Case(text["id"], Probe((), steps, printed.removesuffix(")")), text["title"], topics),
        text["lua"],
        kind,
        Risk[text["risk"].upper()],
        EVERY_VERSION,
        words={answer: word for word, answer in answers.items()},
        other_build={
            version: BuildOutcome(word, answers[word], options[version])
            for version, word in _texts(fields.get("other_build", blank)).items()
        },
        mentions=text["mentions"],
        is_free="free" in fields,
        cure=text["cure"],
        clauses=clauses,
        names=tuple(text["names"].split()),
        not_ported=text["not_ported"],
    )


def _texts(node: Node) -> dict[str, str]:
    return {key: value.text(key) for key, value in node.mapping("this").items()}
