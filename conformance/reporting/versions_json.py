"""The version table as data, which schemas/features.schema.json describes."""

import json

from conformance.model.version_changes import BehaviourRow, VersionTable, release_label
from conformance.storage.saved_results import Json
from oracles import RELEASE

FORMAT = 1


def render_features(table: VersionTable) -> str:
    versions = [
        {"lua": version.name, "label": version.label, "release": release_label(release)}
        for version, release in zip(table.versions, table.releases, strict=True)
    ]
    head = {"format": FORMAT, "kind": "features", "luaconform": RELEASE, "notes": table.notes}
    return json.dumps(head | {"versions": versions, "features": list(map(_feature, table.rows))}, indent=1)


def _feature(row: BehaviourRow) -> Json:
    behaviour = row.behaviour
    return {
        "id": behaviour.case.id,
        "title": behaviour.case.title,
        "kind": behaviour.kind.name.lower(),
        "risk": behaviour.risk.name.lower(),
        "topics": behaviour.case.topics,
        "example": behaviour.lua,
        "cure": behaviour.cure,
        "free": behaviour.is_free,
        "not_ported": behaviour.not_ported,
        "answers": {
            version.name: {"word": cell.word, "builds": [build._asdict() for build in cell.builds]}
            for version, cell in row.cells.items()
        },
    }
