"""One quirk of a host fails the cases that are about it, and no others."""

import pytest

from tests.support.judging import verdicts_of

SORT_RETURNS_NIL = """
    local sort = table.sort
    function table.sort(t, less)
      if less then sort(t, less) end
      return nil
    end
"""
SMALL_STACK = """
    local unpack = table.unpack
    function table.unpack(t, first, last)
      if last - first > 5000 then error("out of registers") end
      return unpack(t, first, last)
    end
"""


@pytest.mark.parametrize(
    ("case_id", "level", "verdict"),
    [
        ("sort/descending", "reference", "allowed"),
        ("sort/descending", "exact", "fail"),
        ("sort/no-results", "reference", "fail"),
        ("sort/strings", "reference", "fail"),  # left unsorted, which the nil does not excuse
    ],
)
def test_a_nil_for_no_result_fails_only_where_results_are_counted(host, case_id, level, verdict):
    assert verdicts_of(host(SORT_RETURNS_NIL), only=case_id, level=level) == {case_id: verdict}


def test_a_permitted_error_may_have_any_wording(host):
    assert verdicts_of(host(SMALL_STACK), only="unpack/thousands") == {"unpack/thousands": "allowed"}
