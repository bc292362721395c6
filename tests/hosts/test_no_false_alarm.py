"""Hosts that are real Lua pass the default level with no baseline."""

import subprocess

import pytest

REDIS = "examples/hosts/redis.sh"
WASM = "env NODE_PATH={}/node_modules node examples/hosts/lua-wasm.js {}"

# Early releases of Lua 5.4 miscompile a comparison that is the key of an upvalue.
COMPARED_KEYS = {
    f"generated/grammar/boolean/{name}/upvalue"
    for name in ("less", "at-most", "greater", "string-order", "equal", "unequal")
}


def failures(done):
    verdicts = list(done.verdicts.values())
    assert verdicts.count("pass") > 1000, "too few cases ran for the result to mean anything"
    failed = {key for key, verdict in done.verdicts.items() if verdict not in ("pass", "allowed", "skip")}
    assert done.returncode == int(bool(failed))
    return failed


@pytest.mark.parametrize(
    ("program", "version"),
    [("lua5.1", "5.1"), ("lua5.2", "5.2"), ("lua5.3", "5.3"), ("luajit -joff", "jit2.1")],
)
def test_debians_lua_is_detected_and_passes(cli, program, version):
    done = cli("check", f"cmd:{program}", "--format", "json")
    assert failures(done) == set()
    assert done.json["runs"][0]["lua"] == version


@pytest.mark.shrinks
def test_debians_lua_5_4_fails_for_its_one_fault_which_a_later_release_mends(cli):
    done = cli("check", "cmd:lua5.4", "--format", "json")
    (fault,) = done.json["runs"][0]["faults"]
    assert fault["title"].startswith("u[1 < 2] raises") and set(fault["confirmed"]) == failures(done)
    assert failures(done) == COMPARED_KEYS
    assert any("Lua 5.4.4" in note and "later" in note for note in done.json["notes"])
    again = cli("check", "cmd:.hosts/bin/lua54", "--format", "json")
    assert failures(again) == set() and again.json["notes"] == []


@pytest.mark.parametrize(
    ("command", "version"),
    [
        pytest.param(".hosts/bin/lua534", "5.3", id="5.3.4"),
        pytest.param(WASM.format(".hosts/early", "5.4"), "5.4", id="5.4.2"),
        pytest.param(WASM.format(".hosts", "5.5"), "5.5", id="5.5.0"),
    ],
)
def test_an_early_release_is_detected_and_fails_only_for_its_known_fault(cli, command, version):
    done = cli("check", f"cmd:{command}", "--format", "json")
    assert failures(done) == (COMPARED_KEYS if version == "5.4" else set())
    assert done.json["runs"][0]["lua"] == version


@pytest.mark.parametrize(
    ("build", "version", "differing"),
    [
        ("lua53-32", "5.3", "concat/float-notation/large"),
        ("lua54-32", "5.4", "concat/float-notation/large"),
        ("luajit-compat52 -joff", "jit2.1", "length/len"),
    ],
)
def test_a_lawful_build_is_detected_and_passes(cli, build, version, differing):
    done = cli("check", f"cmd:.hosts/bin/{build}", "--format", "json")
    assert failures(done) == set()
    assert done.json["runs"][0]["lua"] == version
    assert done.verdicts[differing] == "allowed", "the build flag had no effect"


def test_a_build_without_coercions_breaks_the_manual(cli):
    done = cli("check", "cmd:.hosts/bin/lua54-nocvt", "--level", "manual", "--format", "json")
    assert "concat/integers" in failures(done)


def test_wasmoon_fails_only_for_the_fault_of_its_release_of_lua(check_host):
    assert failures(check_host("wasmoon")) == COMPARED_KEYS


def test_redis_passes_as_a_command(cli, redis_socket):
    assert failures(cli("check", f"cmd:{REDIS} {redis_socket}", "--format", "json")) == set()


def test_redis_passes_through_an_exported_script(cli, redis_socket, tmp_path):
    script, log = tmp_path / "suite.lua", tmp_path / "redis.log"
    script.write_text(cli("export", "--lua", "5.1").stdout)
    log.write_bytes(subprocess.check_output([tmp_path / REDIS, redis_socket, script], timeout=120))
    assert failures(cli("check", f"log:{log}", "--format", "json")) == set()


def test_fengari_fails_for_its_own_divergences_and_not_for_narrow_integers(check_host):
    done = check_host("fengari")
    assert failures(done) == {
        "concat/float-2p53",  # writes floats as JavaScript does
        "concat/float-exponent",
        "concat/float-notation/larger",
        "concat/float-notation/smaller",
        "concat/negative-zero",
    }
    assert done.verdicts["move/to-maxinteger"] == "allowed"
    assert done.verdicts["concat/integer-limits"] == "skip"


def test_gopher_luas_lost_upvalues_do_not_reach_the_log_of_accesses(check_host, write):
    cases = write("cases: [{id: a, given: {p: 'proxy({})'}, steps: 'pcall(error) p[1] = 1', run: 'p[1]'}]")
    assert check_host("gopher-lua", "--cases", cases, "--level", "exact").verdicts == {"a": "pass"}


def test_lua_in_js_is_not_failed_for_escapes_that_only_the_driver_doubles(check_host):
    ids = ["length/string/high", "concat/high-bytes", "keys/distinct/high-bytes", "raw/len-bytes"]
    done = check_host("lua-in-js", *(f"--only={case_id}" for case_id in ids))
    assert done.verdicts == dict.fromkeys(ids, "pass")
