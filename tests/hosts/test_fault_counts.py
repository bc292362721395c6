"""Hundreds of failures on a real host come down to a few faults."""

import pytest


@pytest.mark.parametrize(
    ("arguments", "count", "title"),
    [
        (["cmd:.hosts/bin/lua54-nocvt"], 3, "numbers are not converted to strings"),
        (["cmd:lua5.2", "--lua", "5.3"], 3, "table.move is missing"),
        (
            ["cmd:.hosts/glua", "--lua", "5.1"],
            18,
            "trailing nils count toward the length in insert, remove and sort",
        ),
    ],
    ids=["no-coercions", "5.2-as-5.3", "gopher-lua"],
)
def test_the_faults_are_few_and_name_the_main_cause(cli, arguments, count, title):
    (run,) = cli("check", *arguments, "--format", "json").json["runs"]
    assert run["counts"]["fail"] > 140
    assert len(run["faults"]) == count
    assert run["undecided"] == 0
    assert title in [fault["title"] for fault in run["faults"]]
