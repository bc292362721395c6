"""What to call the two sides of a run."""

import re

from conformance.diagnosis.words import elide, shared_start, visible
from conformance.model.results import Run

_LONGEST_NAME = 20  # characters; it stands before every answer
_REAL_LUA = re.compile(r"lua(jit)?\d\d")
_SETTING = re.compile(r"\w+=")
_RUNNER = re.compile(r"node|deno|bun|python[\d.]*|ruby|perl|escript|(ba)?sh")
_SUFFIX = re.compile(r"\.(m?js|py|rb|pl|escript|sh|exe)$")
_PLAIN = re.compile(r"[\w.=+-]+")
_WORD = re.compile(r""""((?:\\.|[^"\\])*)"|'([^']*)'|(\S+)""")


def side_names(run: Run) -> tuple[str, str]:
    """Names for the target and the reference: short enough to label a row, and never the same."""
    target, reference = visible(run.name) or _short(run.target), _short(run.reference)
    if target != reference:
        return target, reference
    if _REAL_LUA.fullmatch(run.reference):
        return (target, reference) if run.target == run.reference else (f"your {target}", f"real {reference}")
    for names in (_apart(run.target, run.reference), (run.release, run.reference_release)):
        target_name, reference_name = (elide(visible(name), _LONGEST_NAME) for name in names)
        if target_name and reference_name and target_name != reference_name:
            return target_name, reference_name
    return f"{target} (B)", f"{reference} (A)"


def _apart(first: str, second: str) -> tuple[str, str]:
    """Two paths from the first folder in which they differ: old/lua and new/lua."""
    shared = first[: shared_start(first, second)]
    start = max(map(shared.rfind, ":/\\")) + 1
    return first[start:], second[start:]


def _short(name: str) -> str:
    kind, _, rest = name.partition(":")
    whole = rest if kind in ("py", "log") and rest else name
    words = ["".join(parts) for parts in _WORD.findall(rest)] if kind == "cmd" else [whole]
    words = [word.removeprefix("./") for word in words if "{script}" not in word]
    if len(" ".join(words)) > _LONGEST_NAME or any(word.startswith("/") for word in words):
        words = _telling(words) if kind == "cmd" else [_file_name(word) for word in words]
    return elide(visible(" ".join(words)), _LONGEST_NAME) or "target"


def _telling(words: list[str]) -> list[str]:
    """Of a long command: the program, or the script that it runs, with as many plain options as fit."""
    while words[1:] and (_file_name(words[0]) == "env" or _SETTING.match(words[0])):
        words = words[1:]
    if words[1:] and _RUNNER.fullmatch(_file_name(words[0])) and not words[1].startswith("-"):
        words = words[1:]
    kept = [_SUFFIX.sub("", _file_name(words[0])), *map(_file_name, words[1:])] if words else []
    return kept if len(" ".join(kept)) <= _LONGEST_NAME and all(map(_PLAIN.fullmatch, kept)) else kept[:1]


def _file_name(path: str) -> str:
    return re.split(r"[/\\](?=.)", path)[-1]
