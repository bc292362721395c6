"""What every format says of a fault."""

from conformance.diagnosis.words import counted, visible
from conformance.model.case import SETTING_WORDS
from conformance.model.results import Dependence, Fault

_DEPENDENCES = {
    Dependence.COMPILER: "It depends on the JIT compiler: it shows only in compiled code.",
    Dependence.EARLIER_CALLS: "It depends on earlier calls: it does not show at once in a new process.",
    Dependence.CHANCE: "It depends on chance: the same code fails only in some runs.",
    Dependence.SURROUNDINGS: "It depends on the code around it: it did not show in a file of its own.",
}


def case_count(fault: Fault) -> str:
    """The cases that were shown to have this cause, apart from the rest."""
    confirmed = len(fault.confirmed)
    alike = len(fault.cases) - confirmed
    if not alike or len(fault.cases) == 1:
        return counted(len(fault.cases), "case")
    if not confirmed:
        return f"{counted(alike, 'case')} that look alike"
    return f"{counted(confirmed, 'case')}, and {alike:,} that {'looks' if alike == 1 else 'look'} alike"


def dependence(fault: Fault) -> str:
    words = SETTING_WORDS.get(fault.setting)
    setting = f"Its example passes as it is written, and fails {words}." if words else ""
    return " ".join(filter(None, [_DEPENDENCES[fault.depends_on] if fault.depends_on else "", setting]))


def labelled_answers(fault: Fault) -> list[tuple[str, str]]:
    return [("expected", _legible(fault.expected)), ("got", _legible(fault.got))]


def _legible(answer: str) -> str:
    """In quotes where it is empty, or has a blank at either end."""
    text = visible(answer)
    return text if text and text == text.strip() else f'"{text}"'
