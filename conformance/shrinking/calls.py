"""Rewrites a call as simpler Lua that does about the same. Each gives None where it does not apply."""

from conformance.shrinking.scopes import mentions_after
from conformance.shrinking.syntax import (
    PREFIXES,
    Syntax,
    changed,
    declaration,
    declared,
    in_parentheses,
    joined,
    leaf,
    listed,
)


def called_body(call: Syntax) -> Syntax | None:
    """For the call of a function that is written in place: its body, with its parameters as locals."""
    if call.kind != "function_call":
        return None
    callee, arguments = call.children
    function = callee.children[0] if callee.kind == "parenthesized_expression" else callee
    if function.kind != "function_definition" or "..." in function.children[0].text:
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


def plain_access(call: Syntax, parent: Syntax) -> Syntax | None:
    """A call of rawget or rawset as the operator."""
    callee, arguments = call.children
    if arguments.kind != "arguments" or len(arguments.children) != {"rawget": 2, "rawset": 3}.get(
        callee.text
    ):
        return None
    table, key, *value = arguments.children
    slot = joined(
        "bracket_index_expression",
        ("", "[", "]"),
        table if table.kind in PREFIXES else in_parentheses(table),
        key,
    )
    if not value:
        return None if parent.kind == "block" else slot
    sides = listed("variable_list", [slot]), listed("expression_list", value)
    return joined("assignment_statement", ("", " = ", ""), *sides) if parent.kind == "block" else None


def unprotected(call: Syntax) -> Syntax | None:
    if call.kind != "function_call" or call.children[0].text != "pcall" or not call.children[1].children:
        return None
    callee, *arguments = call.children[1].children
    callee = in_parentheses(callee) if callee.kind == "function_definition" else callee
    return joined("function_call", ("", "", ""), callee, listed("arguments", arguments))
