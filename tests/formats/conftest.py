import pytest

from tests.formats.reports import REPORTS


@pytest.fixture(params=REPORTS)
def report(request):
    return REPORTS[request.param]
