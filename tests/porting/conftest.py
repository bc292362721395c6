import pytest


@pytest.fixture
def port(cli):
    def run(source, destinations, *more, **options):
        return cli("port", "--from", source, "--to", destinations, *more, **options)

    return run


@pytest.fixture
def found(port, write):
    """The line and the change of each finding in one text."""

    def run(text, source="5.1", destinations="5.5"):
        write(text, "a.lua")
        done = port(source, destinations, "--format", "json")
        assert done.returncode == bool(done.json["findings"])
        return [(each["line"], each["change"]) for each in done.json["findings"]]

    return run
