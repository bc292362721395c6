"""Cases in settings, as entries. An id reads `setting/hot/move/overlap-right`."""

import zlib
from collections.abc import Callable, Iterable, Iterator

from conformance.cases.entries import Entry
from conformance.model.case import SETTING_WORDS

SETTING_PREFIX = "setting/"
_ONE_IN = 100  # of the shipped cases in settings, so many are in the default gate


def is_in_gate(case_id: str) -> bool:
    """By id, so that the selection stays as cases come and go."""
    return zlib.crc32(case_id.encode()) % _ONE_IN == 0


def setting_ids(entries: Iterable[Entry]) -> Iterator[tuple[str, str, Entry]]:
    """With those that do not exist, since the case does not fit the setting."""
    plain = [entry for entry in entries if not entry.case.setting]
    for setting in SETTING_WORDS:
        prefix = f"{SETTING_PREFIX}{setting}/"
        yield from ((prefix + entry.case.id, setting, entry) for entry in plain)


def setting_entries(entries: Iterable[Entry], takes_id: Callable[[str], bool]) -> Iterator[Entry]:
    from conformance.generating.case_settings import in_setting

    for case_id, setting, entry in setting_ids(entries):
        versions = takes_id(case_id) and entry.stated_versions - {"5.0"}  # it lacks `...` and `select`
        if versions and (case := in_setting(entry.case, setting)):
            yield Entry(case._replace(id=case_id), case_id, versions, entry.clause, (), entry.is_generated)
