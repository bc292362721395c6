"""Rewrites a call as simpler Lua that does about the same. Each gives nothing where it does not apply."""

from conformance.shrinking.scopes import mentions_after
from conformance.shrinking.syntax import (
    PREFIXES,
    Syntax,
    assigning,
    calling,
    changed,
    declaration,
    declared,
    in_parentheses,
    joined,
    leaf,
    listed,
    returning,
)

_NO_TEXT = Syntax("string", '""', 0)  # it weighs nothing, so that no other constant takes its place


def called_body(call: Syntax) -> Syntax | None:
    """For the call of a function that is written in place: its body, with its parameters as locals."""
    if call.kind != "function_call":
        return None
    callee, arguments = call.children
    function = callee.children[0] if callee.kind == "parenthesized_expression" else callee
    if function.kind != "function_definition" or function.children[0].evaluates("vararg_expression"):
        return None
    parameters, *body = function.children
    is_renaming = parameters.children and parameters.children != arguments.children
    return listed(
        "block", [declaration(parameters.children, arguments.children), *body] if is_renaming else body
    )


def applied(call: Syntax) -> Syntax | None:
    """For the call of a function that is written in place and only returns a value: that value."""
    body = called_body(call)
    if not body or not body.children or body.children[-1].kind != "return_statement":
        return None
    *opening, last = body.children
    names, values = declared(opening[0]) if opening else ((), ())
    if opening[1:] or (opening and not names) or not last.children or len(last.children[0].children) != 1:
        return None
    changes = {
        path: values[place] if place < len(values) else leaf("nil", "nil")
        for place, name in enumerate(names)
        for path in mentions_after(body, 0, name.text)
    }
    return changed(body, changes).children[-1].children[0].children[0]


def plain_accesses(call: Syntax, is_statement: bool) -> list[Syntax]:
    """An operator in the place of rawget or rawset, or of appending, removing or joining one item."""
    callee, arguments = call.children
    shape = callee.text, len(arguments.children) if arguments.kind == "arguments" else 0, is_statement
    if shape == ("rawget", 2, False):
        return [_slot(*arguments.children)]
    if shape == ("rawset", 3, True):
        return [assigning([_slot(*arguments.children[:2])], arguments.children[2:])]
    if shape == ("table.concat", 1, False) and arguments.children[0].kind == "table_constructor":
        items = (
            field.children[-1] if field.children else field for field in arguments.children[0].children[:1]
        )
        return [joined("binary_expression", ("", " .. ", ""), item, _NO_TEXT) for item in items]
    keys = "123" if shape in (("table.remove", 1, True), ("table.insert", 2, True)) else ""
    values = arguments.children[1:] or [leaf("nil", "nil")]
    return [assigning([_slot(arguments.children[0], leaf("number", key))], values) for key in keys]


def unlogged_proxy(call: Syntax) -> Syntax | None:
    """For `proxy(store, length)`: a table that leads to that store too."""
    if call.kind != "function_call" or call.children[0].text != "proxy" or not call.children[1].children:
        return None
    store, *length = call.children[1].children
    size = length[0] if length else joined("unary_expression", ("#", ""), store)
    measure = joined(
        "function_definition",
        ("function", " ", " end"),
        listed("parameters", ()),
        listed("block", [returning([size])]),
    )
    handlers = {"__index": store, "__newindex": store, "__len": measure}
    fields = [joined("field", ("", " = ", ""), leaf("name", name), value) for name, value in handlers.items()]
    tables = listed("table_constructor", ()), listed("table_constructor", fields)
    return calling(leaf("identifier", "setmetatable"), *tables)


def _slot(table: Syntax, key: Syntax) -> Syntax:
    prefix = table if table.kind in PREFIXES else in_parentheses(table)
    return joined("bracket_index_expression", ("", "[", "]"), prefix, key)


def unprotected(call: Syntax) -> Syntax | None:
    if call.kind != "function_call" or call.children[0].text != "pcall" or not call.children[1].children:
        return None
    return calling(*call.children[1].children)
