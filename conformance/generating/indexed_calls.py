"""The calls of a library function with which the sweeps and the gate vary its indices."""

from oracles.functions import FunctionEntry, Parameter

_INDEX = "{}"
_ARGUMENTS = {
    **dict.fromkeys([Parameter.POSITION, Parameter.FIRST, Parameter.LAST, Parameter.SIZE], _INDEX),
    Parameter.TABLE: "t",
    Parameter.VALUE: '"x"',
    Parameter.VALUES: '"x", "y", "z"',
    Parameter.SOUGHT: '"c"',
    Parameter.SEPARATOR: '","',
}


def indexed_calls(function: FunctionEntry) -> dict[int, str]:
    """For each number of indices, the longest call that `_ARGUMENTS` can fill. `{}` stands for an index."""
    signatures = [each for each in function.signatures if set(each) <= _ARGUMENTS.keys()]
    lists = [[_ARGUMENTS[parameter] for parameter in signature] for signature in signatures]
    return {arguments.count(_INDEX): f"{function.name}({', '.join(arguments)})" for arguments in lists}
