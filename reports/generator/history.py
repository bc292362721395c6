"""history.html: early and late releases of Lua 5.4."""

from conformance.model.results import Report
from conformance.reporting.site.page import render
from reports.generator.hosts import Host, check_host

_WASM = "cmd:env NODE_PATH=.hosts/{}node_modules node examples/hosts/lua-wasm.js 5.4"
_RELEASES = {
    "5.4.2": _WASM.format("early/"),
    "5.4.4": "cmd:lua5.4",
    "5.4.7": _WASM.format(""),
    "5.4.8": "cmd:.hosts/bin/lua54",
}


def history_site() -> str:
    runs = [
        check_host(Host(f"Lua {each}", f"Lua {each}", target, "5.4")) for each, target in _RELEASES.items()
    ]
    return render(Report(runs, is_history=True), lists_every_case=False) + "\n"
