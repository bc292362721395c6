import itertools

import pytest


@pytest.fixture
def export(cli, tmp_path):
    """Exports plain tests to a new folder, and gives that."""
    numbers = itertools.count(1)

    def run(*options, lua="5.4"):
        folder = tmp_path / f"tests{next(numbers)}"
        done = cli("export", "--format", "tests", "--lua", lua, "--output", folder, *options)
        assert done.returncode == 0, done.stderr
        run.said = done.words
        return folder

    return run
