"""Where a report goes, and in which formats."""

import importlib
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import click

from conformance.cli import console, options
from conformance.storage.files import check_writable
from oracles.errors import InputError

if TYPE_CHECKING:
    from conformance.model.results import Report

_RENDERERS = {
    "text": "terminal.gate",
    "json": "results_json",
    "junit": "ci.junit",
    "tap": "ci.tap",
    "markdown": "ci.markdown",
    "github": "ci.github",
}
LISTING_PASSES = ("json", "junit", "tap")  # the other formats get only a count of the cases that pass
_BY_SUFFIX = {".json": "json", ".xml": "junit", ".tap": "tap", ".md": "markdown", ".sarif": "sarif"}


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
    format: str
    path: Path | None  # None: standard output

    @property
    def has_colour(self) -> bool:
        return self.path is None and console.wants_colour()


def single_output(*formats: str) -> Callable[[options.F], options.F]:
    """The options of a command that writes one text. `plan_output` reads them."""
    description = f"Write this format.  [default: by the suffix of --output, else {formats[0]}]"
    return options.combined(
        click.option("--format", "format_name", type=click.Choice(formats), help=description), options.output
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
            console.deliver(render(output), output.path, output.format)
        except InputError as error:
            failure = failure or error
    if failure:
        raise failure


def rendered(report: "Report", everything: bool, output: Output) -> str:
    render: Callable[..., str] = importlib.import_module(
        f"conformance.reporting.{_RENDERERS[output.format]}"
    ).render
    style = {"text": (everything, output.has_colour, console.width()), "markdown": (everything,)}
    return render(report, *style.get(output.format, ()))
