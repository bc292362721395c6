import json
from importlib.resources import files
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft202012Validator

from conformance.cases.clauses import CLAUSE_KEYS
from conformance.cases.entries import CASE_KEYS, EXPECT_KEYS
from conformance.cases.suite import FILE_KEYS, SHIPPED, read_suite
from conformance.model.results import Cause, Level, Verdict
from conformance.reporting.results_json import render
from conformance.storage.yaml_nodes import parse_documents
from oracles.errors import InputError
from oracles.identity import CAPABILITIES
from oracles.observation import Status
from oracles.python.choices import Freedom

SCHEMAS = {
    name: json.loads((files("conformance") / "schemas" / f"{name}.schema.json").read_text(encoding="utf-8"))
    for name in ("results", "cases", "baseline", "hazards", "run", "eval", "features")
}


def problems(schema, document):
    return [f"{e.json_path}: {e.message}" for e in Draft202012Validator(schema).iter_errors(document)]


def closed(schema):
    """`schema` without room for fields that it does not describe."""
    if not isinstance(schema, dict):
        return schema
    inner = {key: closed(value) for key, value in schema.items()}
    return inner | {"additionalProperties": False} if "properties" in schema else inner


def as_an_editor_reads(text):
    # The trip through JSON makes keys such as 5.1 into strings.
    return json.loads(json.dumps(yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))))


@pytest.mark.parametrize("name", SCHEMAS)
def test_each_schema_is_valid(name):
    assert problems(Draft202012Validator.META_SCHEMA, SCHEMAS[name]) == []


def test_the_results_schema_describes_every_field_written(report):
    assert problems(closed(SCHEMAS["results"]), json.loads(render(report))) == []


@pytest.mark.slow
@pytest.mark.shrinks
def test_the_results_of_a_faulty_target_are_valid(cli, host):
    target = host("table.remove = function() end")
    done = cli("check", target, "--only", "remove/last", "--only", "length/hole*", "--format", "json")
    assert {"pass", "fail"} <= set(done.verdicts.values())
    assert problems(closed(SCHEMAS["results"]), done.json) == []


def test_the_version_table_as_data_is_valid_and_has_each_answer(cli):
    document = cli("report", "--format", "json", "--only", "unpack/global").json
    assert problems(closed(SCHEMAS["features"]), document) == []
    [row] = document["features"]
    assert (row["id"], row["example"].strip()) == ("unpack/global", 'print(unpack({"a", "b"}))')
    assert [row["answers"][lua]["word"] for lua in ("5.1", "5.2", "5.4")] == [
        *("yes", "depends on the build", "missing")
    ]
    assert "table.unpack" in row["cure"] and list(row["answers"]) == [
        each["lua"] for each in document["versions"]
    ]
    published = Path(__file__).parents[2] / "reports/features.json"
    assert problems(closed(SCHEMAS["features"]), json.loads(published.read_text(encoding="utf-8"))) == []


def results(run=None, result=None, **top):
    only = {"id": "a", "verdict": "pass"} | (result or {})
    return {"format": 1, "runs": [{"target": "t", "lua": "5.4", "results": [only]} | (run or {})]} | top


def test_results_may_gain_fields():
    assert problems(SCHEMAS["results"], results({"new": 1}, {"new": 1}, new=1)) == []


@pytest.mark.parametrize(
    "document",
    [
        {"format": 1},
        results(format=2),
        results(stale=[{"pattern": "a"}]),
        results(fixed=[{"id": "a", "lua": "5.4", "before": "broken", "after": None}]),
        results(run={"shard": [0, 2]}),
        results(run={"known": "1"}),
        results(result={"verdict": "ok"}),
        results(result={"known": True}),
        results(result={"observed": {"status": "returned", "values": [1]}}),
    ],
)
def test_wrong_results_are_rejected(document):
    assert problems(SCHEMAS["results"], document)


def test_the_results_schema_has_the_words_of_the_code():
    parts = SCHEMAS["results"]["$defs"]
    assert parts["verdict"]["enum"] == list(Verdict)
    assert parts["run"]["properties"]["level"]["enum"] == list(Level)
    assert parts["result"]["properties"]["cause"]["enum"] == list(Cause)
    assert parts["observation"]["properties"]["status"]["enum"] == list(Status)
    assert parts["choice"]["properties"]["freedom"]["enum"] == list(Freedom)


@pytest.mark.parametrize("path", sorted(SHIPPED.glob("*.yaml")), ids=lambda path: path.name)
def test_shipped_case_files_are_valid(path):
    assert problems(SCHEMAS["cases"], as_an_editor_reads(path.read_text(encoding="utf-8"))) == []


def test_the_case_schema_has_the_keys_of_the_loader():
    schema = SCHEMAS["cases"]
    assert tuple(schema["properties"]) == FILE_KEYS
    for name, keys in {"case": CASE_KEYS, "expectation": EXPECT_KEYS, "clause": CLAUSE_KEYS}.items():
        assert tuple(schema["$defs"][name]["properties"]) == keys
    assert problems(schema, {"cases": [{"id": 1, "run": True, "needs": list(CAPABILITIES)}]}) == []


@pytest.mark.parametrize(
    "text",
    [
        "case: []",
        "format: 2",
        "clauses: [{id: a}]",
        "clauses: [{id: a, says: b, sections: {6.0: 1}}]",
        "cases: [{id: a}]",
        "cases: [{id: a b, run: 1}]",
        "cases: [{id: a, run: 1, expected: {}}]",
        "cases: [{id: a, run: 1, given: {t: {1, 2}}}]",
        "cases: [{id: a, run: 1, basis: folklore}]",
        "cases: [{id: a, run: 1, needs: [threads]}]",
        "cases: [{id: a, run: 1, lua: []}]",
        "cases: [{id: a, run: 1, matrix: {n: []}}]",
        "cases: [{id: a, run: 1, expect: {return: 1}}]",
        "cases: [{id: a, run: 1, expect: {error: out of bounds}}]",
        "cases: [{id: a, run: 1, expect: [{error: true, returns: 1}]}]",
    ],
)
def test_the_schema_and_the_loader_both_reject_a_wrong_case_file(text):
    assert problems(SCHEMAS["cases"], as_an_editor_reads(text))
    with pytest.raises(InputError):
        read_suite(parse_documents(text, "cases.yaml"))


@pytest.mark.parametrize("known", ["{a/b: a reason, 'sort/*': , c: 12}", "[a/b, 'sort/*']", "{}", ""])
def test_a_baseline_is_a_mapping_or_a_list(known):
    assert problems(SCHEMAS["baseline"], as_an_editor_reads(f"format: 1\nknown: {known}")) == []


@pytest.mark.parametrize(
    "text",
    [
        "[a]",
        "{format: 3, known: []}",
        "known: {a: {fails: 1}}",
        "known: a",
        "known: {a: [b]}",
        "known: [{a: b}]",
        "knwon: []",
    ],
)
def test_wrong_baselines_are_rejected(text):
    assert problems(SCHEMAS["baseline"], as_an_editor_reads(text))


def test_the_stored_baseline_of_format_2_is_valid():
    text = (Path(__file__).parents[1] / "samples" / "baseline-2.yaml").read_text()
    assert problems(SCHEMAS["baseline"], as_an_editor_reads(text)) == []


@pytest.mark.slow
def test_the_json_of_run_is_valid(cli, write):
    done = cli(
        "run", write("print(#{1, nil, 3}, unpack({1}))", "luck.lua"), "--lua", "5.1,5.2", "--format", "json"
    )
    assert done.json["hazards"] and done.json["notes"]
    assert problems(closed(SCHEMAS["run"]), done.json) == []


def test_the_json_of_eval_is_valid(cli):
    done = cli("eval", "--lua", "5.4,luau", "#{1, nil, 3}, {}", "--format", "json")
    assert done.json["hazards"] and any("permitted" in answer for answer in done.json["answers"])
    assert problems(closed(SCHEMAS["eval"]), done.json) == []
