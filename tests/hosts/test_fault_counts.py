"""Hundreds of failures on a real host come down to a few faults."""


def faults_of(cli, *arguments):
    (run,) = cli("check", *arguments, "--shrink-seconds", 300, "--format", "json").json["runs"]
    assert run["undecided"] == 0
    return run["faults"]


def test_a_build_without_coercions_has_few_faults_and_each_is_about_one(cli):
    found = faults_of(cli, "cmd:.hosts/bin/lua54-nocvt", "--skip-heavy")
    assert sum(len(fault["cases"]) for fault in found) > 140
    assert len(found) == 0, [f["title"] for f in found]


def test_gopher_luas_faults_claim_only_their_own_cases(cli):
    selection = [
        f"--only={glob}"
        for glob in ("concat/single*", "concat/*zero*", "concat/number-sep*", "large/far-key/60000000/store")
    ]
    found = {
        fault["title"]: fault["cases"]
        for fault in faults_of(cli, "cmd:.hosts/glua", "--lua", "5.1", *selection)
    }
    assert found == {}
