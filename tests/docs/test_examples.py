import re

import pytest

from tests.support.doc_examples import PAGES, pages_with_examples, run_examples
from tests.support.marks import slow_where

# Their examples fuzz, shrink many failures, search for hazards, or run the whole suite.
COSTLY = ("fuzzing.md", "gating.md", "python-libraries.md", "your-own-lua.md")
WITH_EXAMPLES = slow_where(lambda page: page.name in COSTLY, pages_with_examples(needs_hosts=False))


@pytest.mark.parametrize("page", WITH_EXAMPLES, ids=lambda page: page.name)
def test_the_examples_print_what_the_page_shows(page, tmp_path):
    assert run_examples(page, tmp_path, needs_hosts=False) == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []
