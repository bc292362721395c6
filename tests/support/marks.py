import pytest


def slow(*values):
    """One set of parameters that `make test` leaves to `make test-slow`."""
    return pytest.param(*values, marks=pytest.mark.slow)


def slow_where(is_slow, values):
    return [slow(value) if is_slow(value) else value for value in values]


def thorough(*values):
    """One set of parameters that CI leaves to `make test-thorough`, to stay within its time."""
    return pytest.param(*values, marks=[pytest.mark.slow, pytest.mark.thorough])


def thorough_where(is_thorough, values):
    return [thorough(value) if is_thorough(value) else value for value in values]
