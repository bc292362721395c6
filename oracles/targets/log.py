"""`log:`: what a host printed when it ran an exported script."""

from collections.abc import Iterable, Sequence

from oracles import RELEASE
from oracles.ci_log import without_colour
from oracles.driver.script import probe_key
from oracles.driver.transcript import Transcript, TranscriptReader
from oracles.driver.wire import Answer, is_garbled
from oracles.errors import InputError
from oracles.observation import Mishap, Observation, Status
from oracles.probe import Probe

MOST_RECORDS = 1_000_000  # several times the number of all cases and sweeps
_LONGEST_QUOTE = 60  # characters: enough to recognise a case


class Log:
    def __init__(self, name: str, pieces: Iterable[str], suite_may_grow: bool) -> None:
        """`suite_may_grow`: the cases are the shipped ones, of which another release has others."""
        self.name = name
        self._path = name.partition(":")[2]
        self._transcript = transcript = self._read(pieces)
        if transcript.preload_error:
            raise InputError(f"the preloaded file raised: {transcript.preload_error}", "Mend it.", self._path)
        if transcript.greeting is None:
            raise InputError(
                "holds no greeting from the driver",
                "Run the script from `luaconform export`, and save all that it prints or returns.",
                self._path,
            )
        self.identity = transcript.identity(self._place("hello"))
        if not self.identity.has("load") and not transcript.is_inline:
            raise InputError(
                "this host cannot `load` the cases", "Export them again with --inline.", self._path
            )
        if symptom := transcript.misreport(self._place("hello")):
            cure = "Give this host the plain tests of `luaconform export --format tests`."
            raise InputError(f"on this host the driver {symptom}", cure, self._path)
        if not transcript.is_closed:
            last = next(reversed(transcript.records), None)
            place = f'the case after the one marked "{last}" in the script' if last else "the first case"
            raise InputError(
                f"stops before the closing line, after {len(transcript.records)} cases",
                f"Save the whole log. If the host died, it was in {place}: export with --skip and its id.",
                self._path,
            )
        several = f"{self._path} holds {transcript.runs} runs, and only the last is judged"
        self.notes = [several] if transcript.runs > 1 else []
        self._lacks_newer_cases = suite_may_grow and transcript.release != RELEASE

    def run(self, probes: Sequence[Probe]) -> list[Answer]:
        return [self._answer(probe_key(probe.source)) or self._absent(probe) for probe in probes]

    def stop(self) -> None:
        """Nothing runs."""

    def _read(self, pieces: Iterable[str]) -> Transcript:
        reader = TranscriptReader(MOST_RECORDS)
        for piece in pieces:
            reader.feed(without_colour(piece).replace("\xa0", " "))
            if reader.is_flooded:
                cure = "Save one run in each log, and export a large selection in shards."
                raise InputError(f"holds more than {MOST_RECORDS:,} records", cure, self._path)
        return reader.transcript

    def _answer(self, key: str) -> str | None:
        record = self._transcript.records.get(key)
        # A garbled record from a live target is a crash; in a log, it is more likely damage in transit.
        if record is not None and is_garbled(record):
            cure = "Save the host's output as it is, with no line broken or cut."
            raise InputError("this record is damaged", cure, self._place(key))
        return record

    def _place(self, key: str) -> str:
        return f"{self._path}:{self._transcript.lines[key]}"

    def _absent(self, probe: Probe) -> Observation:
        if self._lacks_newer_cases:
            return Observation.of(Status.UNSUPPORTED, self._transcript.release, Mishap.NOT_EXPORTED)
        raise InputError(
            f"was made from other cases: it has no answer for `{probe.run[:_LONGEST_QUOTE]}`",
            "Give `check` the --lua, --cases and selection that `export` had, or export and run again.",
            self._path,
        )
