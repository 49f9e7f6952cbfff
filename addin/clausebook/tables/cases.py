"""Which rows of a table of forces are factored loads, by what they say of their case."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase

from clausebook.errors import ClausebookError
from clausebook.tables.table import name_key

_ENVELOPE = re.compile(r"(.*\S) +(max|min)", re.IGNORECASE)
_MODAL_KIND = re.compile(r".*(modal|buckling).*|mode")
_MODAL_NAME = re.compile(r"(modal|mode|buckling)[ _-]?\d*")
_GRAVITY = re.compile(r"(super ?)?dead( load)?|s?dl"), re.compile(r"(roof )?live( load)?|ll")
_UNFACTORED = re.compile(
    r"(super ?)?dead|s?dl?|(roof )?live|ll?r?|snow|(wind|w|e|eq|quake|spec|rs|s)[ _-]?[xy]?[pn+-]?"
)


@dataclass(frozen=True)
class Label:
    """What a row says of its load."""

    written: str
    kind: str
    step: str
    number: str

    @property
    def case(self) -> str:
        """Older exports put Max or Min after the name."""
        match = _ENVELOPE.fullmatch(self.written)
        return match[1] if match and not self.step else self.written

    @property
    def bound(self) -> int:
        word = self.step or self.written.removeprefix(self.case)
        return {"max": 1, "min": -1}.get(name_key(word), 0)

    @property
    def title(self) -> str:
        step = "" if self.bound else f"{self.step} {self.number}".strip()
        return f"{self.case} ({step})" if step else self.case

    def why_left_out(self, chosen: Sequence[str], *, may_be_unfactored: bool) -> str:
        kind, case = name_key(self.kind), name_key(self.case)
        by_kind = any(map(_MODAL_KIND.fullmatch, [kind, name_key(self.step)]))
        if by_kind or (not kind and _MODAL_NAME.fullmatch(case)):
            return "A mode shape is not a load"
        if chosen:
            return "" if matches(self.case, chosen) else "Not among --cases"
        if kind:
            return "" if "comb" in kind else "A load case, and not a combination"
        is_named = any(pattern.fullmatch(case) for pattern in (*_GRAVITY, _UNFACTORED))
        return "Named like an unfactored case" if may_be_unfactored and is_named else ""


def has_dead_and_live(labels: Sequence[Label]) -> bool:
    """A plain table is taken to be factored, unless it shows in this way that it is not."""
    return all(any(one.fullmatch(name_key(label.case)) for label in labels) for one in _GRAVITY)


def matches(name: str, patterns: Sequence[str]) -> bool:
    key = name_key(name)
    return any(key == (p := name_key(pattern)) or fnmatchcase(key, p) for pattern in patterns)


def require_matched(flag: str, patterns: Sequence[str], cases: Sequence[str]) -> None:
    for pattern in patterns:
        if not any(matches(case, [pattern]) for case in cases):
            raise ClausebookError(f"{flag}: no case in the forces is named '{pattern}'.")
