"""Text files in the encodings that editors and shells produce, and writing that loses nothing."""

import codecs
import errno
import io
import os
import shutil
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from oracles.errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_MIB = 1 << 20  # bytes
MOST_LUA_FILE_MIB = 32  # a larger file is not Lua that someone wrote


def read_text(path: Path, most_mib: int, errors: str = "strict") -> str:
    """The text of `path`, with any byte-order mark dropped and every line ending made a newline."""
    with _reading(path, most_mib) as file:
        data = file.read(most_mib * _MIB + 1)
    _check_size(path, len(data), most_mib)
    encoding = _encoding(data)
    try:
        text = data.decode(encoding, errors if encoding == "utf-8-sig" or errors == "strict" else "replace")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError("is not UTF-8 text", "Save the file as UTF-8.", f"{path}:{line}") from None
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_baseline_text(path: Path, most_mib: int, may_be_absent: bool) -> str:
    if not (path.exists() or may_be_absent):
        raise InputError("there is no such baseline", "Create it with --update-baseline.", str(path))
    return read_if_present(path, most_mib)


def read_if_present(path: Path, most_mib: int) -> str:
    return read_text(path, most_mib) if path.exists() else ""


def blank_unprintable(text: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in text)


def require_lua_text(path: Path) -> None:
    """Lua reads a file's bytes as they are, and would only say that a character is unexpected."""
    read_text(path, most_mib=MOST_LUA_FILE_MIB, errors="replace")
    with path.open("rb") as file:
        encoding = _encoding(file.read(4))
    if encoding != "utf-8-sig":
        problem = f"is saved as {encoding[:6].upper()}, which Lua cannot read"
        raise InputError(problem, "Save the file as UTF-8.", f"{path}:1")


def stream_text(path: Path, most_mib: int) -> Iterator[str]:
    """As `read_text`, in pieces that end with a line unless it is very long. Bad bytes are replaced."""
    with _reading(path, most_mib) as file:
        text, size = io.TextIOWrapper(file, _encoding(file.peek(4)), errors="replace"), 0
        while piece := text.read(_MIB) + text.readline(_MIB):
            _check_size(path, size := size + len(piece), most_mib)
            yield piece


@contextmanager
def _reading(path: Path, most_mib: int) -> Iterator[io.BufferedReader]:
    """A pipe tells no size beforehand, so the reader must check what it gets too."""
    try:
        with path.open("rb") as file:
            _check_size(path, os.fstat(file.fileno()).st_size, most_mib)
            yield file
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror}", "Check the path.", str(path)) from None


def _check_size(path: Path, size: int, most_mib: int) -> None:
    if size > most_mib * _MIB:
        raise InputError(f"is larger than the limit of {most_mib} MiB", "Split it into parts.", str(path))


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if len(data) >= 4 and data[1] == data[3] == 0 and data[0] and data[2]:
        return "utf-16-le"
    if len(data) >= 4 and data[0] == data[2] == 0 and data[1] and data[3]:
        return "utf-16-be"
    return "utf-8-sig"


def write_text(path: Path, text: str) -> None:
    """Replaces the file at `path` whole or not at all."""
    if is_stream(path):
        append_bytes(path, encode(text))
    else:
        with _writing(path):
            _replace(path.resolve(), encode(text))


def rewrite_text(path: Path, text: str) -> None:
    """As `write_text`, with the line ending that most lines of the file have. A new file gets newlines."""
    data = path.read_bytes().replace(b"\0", b"") if path.is_file() else b""  # UTF-16 has the zeros
    both = data.count(b"\r\n")
    counts = {"\n": data.count(b"\n") - both, "\r\n": both, "\r": data.count(b"\r") - both}
    write_text(path, text.replace("\n", max(counts, key=counts.__getitem__)))


@contextmanager
def exclusive(path: Path) -> Iterator[None]:
    """Keeps other processes from changing the file meanwhile, except on Windows.

    The lock is on its folder, since the file itself is replaced and a lock file would stay behind.
    """
    with _writing(path), ExitStack() as stack:
        if sys.platform != "win32":
            import fcntl

            folder = path.resolve().parent
            folder.mkdir(parents=True, exist_ok=True)
            descriptor = os.open(folder, os.O_RDONLY)
            stack.callback(os.close, descriptor)
            with suppress(OSError):  # some network file systems have no locks
                fcntl.flock(descriptor, fcntl.LOCK_EX)
        yield


def append_bytes(path: Path, data: bytes) -> None:
    with _writing(path), path.open("ab") as file:
        file.write(data)


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    check_writable(path)
    try:
        yield
    except OSError as error:
        if not (is_stream(path) and is_closed_pipe(error)):
            raise _unwritable(path, str(error.strerror)) from None


def is_closed_pipe(error: OSError) -> bool:
    """Whether a write failed because the reader is gone. Windows says EINVAL."""
    return isinstance(error, BrokenPipeError) or error.errno == errno.EINVAL


def check_writable(path: Path) -> None:
    """Refuses what plainly cannot be written, so that a long run need not end in that."""
    nearest = next(place for place in (path, *path.absolute().parents) if os.path.exists(place))  # noqa: PTH110
    if nearest.is_dir() == (nearest == path):
        raise _unwritable(path, "it is a folder" if nearest == path else f"{nearest} is not a folder")
    if not os.access(nearest, os.W_OK):
        raise _unwritable(path, "Permission denied")


def encode(text: str) -> bytes:
    """UTF-8, with the undecodable bytes of a preloaded file as they were."""
    try:
        return text.encode(errors="surrogateescape")
    except UnicodeEncodeError:
        return text.encode(errors="backslashreplace")


def is_stream(path: Path) -> bool:
    return path.parts[1:3] in (("dev", "stdout"), ("dev", "stderr"), ("dev", "fd")) or (
        path.exists() and not path.is_file()
    )


def _unwritable(path: Path, reason: str) -> InputError:
    cure = "Choose a place that you can write to and that has room. Nothing there was changed."
    return InputError(f"cannot be written: {reason}", cure, str(path))


def _replace(path: Path, data: bytes) -> None:
    draft = path.with_name(f".luaconform-{os.getpid()}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if path.exists():
            shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        with suppress(OSError):
            draft.unlink()
