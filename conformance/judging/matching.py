"""The one matcher. A pattern is an observation, as named slots, in which single values may be open.

`~"..."` is any string, `^"text"` a string that contains the text, and `?"text"` one with free parts.
`*` is any value or none, and as a slot's name, any further slots. `any number` is the same for numbers.
"""

import re

from oracles.observation import (
    ANY_BOOLEAN,
    ANY_MORE,
    ANY_NUMBER,
    ANY_WORDING,
    ANYTHING,
    CONTAINING,
    ERRORS,
    PARTLY_FREE,
    Observation,
    Value,
    fixed_parts,
    is_marked,
    is_object,
    is_string,
    kind_of,
)

Slots = dict[str, Value]
Graph = dict[Value, Slots]  # by the name of a table, or of another part of the observation

ROOT, RESULTS = "root#1", "results#1"
ABSENT = "absent"
METATABLE = "metatable"
_NUMBER = re.compile(r"-?(\d.*|inf)|nan|any number")


def graph(observation: Observation) -> Graph:
    """Accesses count as a set, and not at all once a proxy's limit has cut them short."""
    given = {f"given {place}": value for place, value in enumerate(observation.given, 1)}
    results = {str(place): value for place, value in enumerate(observation.values, 1)}
    parts = {ROOT: {"status": str(observation.status), **given, "results": RESULTS}}
    parts[RESULTS] = results | {"count": str(len(results))}
    if ANY_MORE in observation.values[-1:]:
        known = {place: value for place, value in results.items() if value not in (ANYTHING, ANY_MORE)}
        parts[RESULTS] = known | {"count": ANYTHING, ANYTHING: ANYTHING}
    for number, entries in enumerate(observation.tables, 1):
        slots = parts[f"table#{number}"] = {key: value for key, value in entries if not is_object(key)}
        for place, (key, value) in enumerate(entry for entry in entries if is_object(entry[0])):
            slots |= {f"key {place}": key, f"value {place}": value}
    for table, metatable in observation.metatables:
        parts[table][METATABLE] = metatable
    is_cut_short = any(access.operation == "limit" for access in observation.accesses)
    for operation, proxy, key in () if is_cut_short else observation.accesses:
        if operation != "len":
            log = f"log#{observation.given.index(proxy) + 1 if proxy in observation.given else 0}"
            parts[ROOT][log] = ANYTHING if key == ANYTHING else parts[ROOT].get(log, log)
            parts.setdefault(log, {})[f"{operation} {kind_of(key) if is_object(key) else key}"] = "true"
    return parts


def matches(pattern: Graph, observed: Graph) -> bool:
    """Objects match by their place, one to one, since an open value may shift the numbers of the rest."""
    paired, taken, waiting = {ROOT: ROOT}, {ROOT}, [ROOT]
    for name in waiting:
        further = () if ANYTHING in pattern[name] else observed[paired[name]].keys() - pattern[name].keys()
        if further and not (ANY_NUMBER in pattern[name] and all(map(_NUMBER.fullmatch, further))):
            return False
        for slot, wanted in pattern[name].items():
            found = observed[paired[name]].get(slot, ABSENT)
            if not is_object(wanted):
                if not _fits(wanted, found):
                    return False
            elif wanted not in paired and found not in taken and found.startswith(f"{kind_of(wanted)}#"):
                paired[wanted] = found
                taken.add(found)
                waiting += [wanted] if wanted in pattern else []
            elif paired.get(wanted) != found:
                return False
    return True


def is_reworded(observed: Observation, reference: Observation) -> bool:
    """Whether nothing differs but an error's message and the order of accesses."""
    if reference.status in ERRORS and is_string(reference.values[0]):
        reference = reference._replace(values=(f'{ANY_WORDING}""',))
    return matches(graph(reference), graph(observed))


def _fits(wanted: Value, found: Value) -> bool:
    if wanted in (found, ANYTHING, ANY_MORE):
        return True
    if not is_string(found):
        is_boolean = wanted == ANY_BOOLEAN and found in ("true", "false")
        return is_boolean or (wanted == ANY_NUMBER and bool(_NUMBER.fullmatch(found)))
    if wanted[0] == CONTAINING and not is_marked(found):
        return wanted[2:-1] in found
    if PARTLY_FREE in (wanted[0], found[0]) and not (is_marked(wanted) and is_marked(found)):
        template, text = (wanted, found) if wanted[0] == PARTLY_FREE else (found, wanted)
        first, *middle, last = fixed_parts(template)
        # Atomic groups, so that many free parts take linear time.
        inner = "".join(f"(?>.*?{re.escape(part)})" for part in middle)
        return bool(re.fullmatch(f"{re.escape(first)}{inner}.*{re.escape(last)}", text))
    return is_string(wanted) and (is_marked(wanted) or is_marked(found))
