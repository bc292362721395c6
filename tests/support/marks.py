import pytest


def slow(*values):
    """One set of parameters that `make test` leaves to `make test-slow`."""
    return pytest.param(*values, marks=pytest.mark.slow)


def slow_where(is_slow, values):
    return [slow(value) if is_slow(value) else value for value in values]
