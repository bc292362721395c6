"""Where a report goes, and in which formats."""

import importlib
import os
import shutil
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import click

from conformance.cli import options
from conformance.storage.files import check_writable, encode, is_closed_pipe, is_stream, write_text
from conformance.storage.job_summary import append_to_summary, is_job_summary
from oracles.ci_log import discard_stream, escape_commands, print_message
from oracles.errors import InputError

if TYPE_CHECKING:
    from conformance.model.results import Report
    from conformance.reporting.colours import Screen

_RENDERERS = {
    "text": "terminal.gate",
    "json": "results_json",
    "junit": "ci.junit",
    "tap": "ci.tap",
    "markdown": "ci.markdown",
    "github": "ci.github",
}
_BY_SUFFIX = {".json": "json", ".xml": "junit", ".tap": "tap", ".md": "markdown", ".sarif": "sarif"}
_WIDEST = 120  # columns; longer lines of prose are hard to read


def format_options(formats: Sequence[str], suffixes: str) -> Callable[[options.F], options.F]:
    """The options of a command that writes several outputs. `plan_outputs` reads them."""
    return options.combined(
        click.option(
            "--format",
            "formats",
            type=click.Choice(formats),
            multiple=True,
            help="Write this format. If repeated, the first goes to the first --output, and so on. One "
            "that is left over goes to standard output.  [default: text]",
        ),
        click.option(
            "--output",
            "outputs",
            type=options.PATH,
            metavar="FILE",
            multiple=True,
            help=f"Write to FILE. Repeatable. Without a --format, the suffix ({suffixes}) decides.",
        ),
    )


output_options = options.combined(
    format_options(list(_RENDERERS), ".json, .xml, .tap or .md"),
    click.option("--all", "everything", is_flag=True, help="Show every difference and every skipped case."),
)


class Output(NamedTuple):
    format: str  # also decides how text is escaped for a CI log
    path: Path | None = None  # None: standard output

    @property
    def screen(self) -> "Screen":
        from conformance.reporting.colours import PLAIN, Screen

        if not sys.stdout.isatty():
            return PLAIN
        colour = self.path is None and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
        return Screen(colour, min(shutil.get_terminal_size().columns, _WIDEST))

    def write(self, text: str) -> None:
        if self.path is None or str(self.path) == "-":
            _print(escape_commands(text, self.format))
        elif is_job_summary(self.path):
            if not append_to_summary(self.path, text + "\n"):
                print_message("luaconform: the job summary is full, so the report there is cut short")
        else:
            text = escape_commands(text, self.format) if is_stream(self.path) else text
            write_text(self.path, text + "\n")


def _print(text: str) -> None:
    """A reader that closes the pipe, as `head` does, changes nothing about the exit status."""
    try:
        if sys.stdout.isatty():
            sys.stdout.write(text + "\n")
        else:
            sys.stdout.buffer.write(encode(text + "\n"))  # files are UTF-8, whatever the locale
        sys.stdout.flush()
    except OSError as error:
        discard_stream(sys.stdout)
        if not is_closed_pipe(error):
            raise


def single_output(*formats: str) -> Callable[[options.F], options.F]:
    """The options of a command that writes one text. `plan_output` reads them."""
    description = f"Write this format.  [default: by the suffix of --output, else {formats[0]}]"
    return options.combined(
        click.option("--format", "format_name", type=click.Choice(formats), help=description),
        options.file_option("--output", "Write to FILE, not to standard output."),
    )


def plan_output(given: options.Options, *by_suffix: str) -> Output:
    """`by_suffix` are the formats that a file's suffix of the same name selects."""
    path = given["output"]
    check_destinations([path] if path else [], given)
    suffix = path.suffix.lower()[1:] if path else ""
    return Output(given.get("format_name") or (suffix if suffix in by_suffix else "text"), path)


def plan_outputs(
    given: options.Options,
    targets: Sequence[str],
    kept: Path | None = None,
    known: Sequence[str] = tuple(_RENDERERS),
) -> list[Output]:
    formats, paths = given["formats"], given["outputs"]
    check_destinations(paths, given, targets, kept)
    if len(formats) > len(paths) + 1:
        raise click.UsageError("only one --format can go to standard output; give the others an --output")
    if any(path.suffix.lower() in (".html", ".htm") for path in paths[len(formats) :]):
        raise click.UsageError("this command writes no HTML; `luaconform report` does")
    names = [*formats, *(_BY_SUFFIX.get(path.suffix.lower(), "text") for path in paths[len(formats) :])]
    for name, path in zip(names, paths, strict=False):
        if name not in known:
            raise click.UsageError(f"this command writes no {name}; give {path} a --format")
    if not formats and "text" not in names:
        names.append("text")
    return [Output(name, path) for name, path in zip(names, [*paths, None], strict=False)]


def check_destinations(
    paths: Sequence[Path], given: options.Options, targets: Sequence[str] = (), kept: Path | None = None
) -> None:
    """`kept` is a file that the command reads or adds to, beside its targets and the shared options."""
    stored = [Path(name.removeprefix("log:")) for name in targets if not name.startswith(("cmd:", "py:"))]
    inputs = [kept, given.get("preload"), given.get("baseline"), given.get("results")]
    inputs += [*given.get("cases", ()), *stored]
    taken = {path.resolve() for path in inputs if path}
    for path in paths:
        if path.resolve() in taken:
            raise click.UsageError(f"--output {path} would overwrite a file that this command uses")
        taken.add(path.resolve())
        check_writable(path)


def write_outputs(outputs: Sequence[Output], render: Callable[[Output], str]) -> None:
    """If one file cannot be written, the other outputs still are."""
    failure = None
    for output in outputs:
        try:
            output.write(render(output))
        except InputError as error:
            failure = failure or error
    if failure:
        raise failure


def rendered(report: "Report", everything: bool, output: Output) -> str:
    render: Callable[..., str] = importlib.import_module(
        f"conformance.reporting.{_RENDERERS[output.format]}"
    ).render
    style = {"text": (everything, output.screen), "markdown": (everything,)}
    return render(report, *style.get(output.format, ()))
