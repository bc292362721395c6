import pytest


@pytest.fixture
def faulty(host, runs_file):
    """A target, and the option for cases of which those under `bad/` fail on it."""
    cases = runs_file(**{"good/a": "1", "good/b": "2", "bad/b": "table.pack(2)", "bad/a": "table.pack(1)"})
    return host("function table.pack(...) return {...} end"), "--cases", cases
