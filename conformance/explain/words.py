"""Small pieces of English."""

from collections.abc import Iterable

ELLIPSIS = "..."


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def listed(items: Iterable[object], most: int = 8) -> str:
    words = [str(item) for item in items]
    if len(words) > most:
        words[most - 1 :] = [f"{len(words) - most + 1} more"]
    return f"{', '.join(words[:-1])} and {words[-1]}" if len(words) > 1 else "".join(words)


def elide(text: str, limit: int) -> str:
    """`text` in at most `limit` characters. The end stays, since it closes quotes and brackets."""
    if len(text) <= limit:
        return text
    room = max(limit - len(ELLIPSIS), 2)
    tail = max(room // 4, 1)
    return text[: room - tail] + ELLIPSIS + text[-tail:]
