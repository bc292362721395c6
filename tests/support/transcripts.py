from oracles.driver.transcript import TranscriptReader


def read_transcript(output):
    """What the last run in `output` printed."""
    reader = TranscriptReader(most_records=len(output))
    reader.feed(output)
    return reader.transcript
