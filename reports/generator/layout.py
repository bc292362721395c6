"""The frame of a published page, and links within it."""

import re


def page(title: str, *blocks: str) -> str:
    notice = "<!-- Written by `make reports`. Change the generator or the cases, not this file. -->"
    return "\n\n".join(filter(None, [notice, f"# {title}", *blocks])) + "\n"


def link_to(heading: str, text: str = "") -> str:
    """A link within the page, to the anchor that code hosts give `heading`."""
    anchor = re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
    return f"[{text or heading}](#{anchor})"
