"""Bars as drawings name them: 8T20, 8Φ20, 8#9, 8-25M, 3x4T20."""

import math
import re
from dataclasses import dataclass
from functools import cache
from string import digits

from clausebook.engine.document import Node, read_document
from clausebook.errors import ClausebookError
from clausebook.functions.cells import read_amount
from clausebook.members.bars import BarSize
from clausebook.resources import RULES
from clausebook.units import Quantity, System

MAX_BARS = 500

# T, then every letter and sign that is typed for the diameter mark.
_DIAMETER = "Tt\u03a6\u03c6\u03d5\u00d8\u00f8\u2300\u2205\u0424\u0444\u0278"
SIZE = rf"[{_DIAMETER}] ?\d{{1,3}}(?:\.\d+)?|# ?\d+|(?<![\d.])\d+ ?[Mm]"
_BARS = re.compile(rf"(\d{{1,4}})(?: ?[xX\u00d7*] ?(\d{{1,4}}))? ?-? ?({SIZE})")


@dataclass(frozen=True)
class Bars:
    """One count, or the counts along b and along h."""

    counts: tuple[int, ...]
    size: BarSize

    def __str__(self) -> str:
        dash = "-" if self.size.name[0].isdigit() else ""
        return "x".join(map(str, self.counts)) + dash + self.size.name

    def on_faces(self, b: float, h: float) -> tuple[int, int]:
        """The bars along b and along h of a rectangle, corners counted in both."""
        if len(self.counts) == 2:
            if min(self.counts) < 2:
                raise ClausebookError(f"{self} leaves a corner empty: each face needs two bars.")
            return self.counts[0], self.counts[1]
        count = self.counts[0]
        if count < 4 or count % 2:
            raise ClausebookError(
                f"a rectangle takes an even number of bars from 4, not {count}. "
                "For another layout give a range of x, y and area."
            )
        few, many = count // 4 + 1, (count + 2) // 4 + 1
        if few != many and math.isclose(b, h):
            first, second = (Bars(counts, self.size) for counts in ((many, few), (few, many)))
            raise ClausebookError(
                f"{self} can lie two ways in a square. Write {first} or {second}."
            )
        return (many, few) if b > h else (few, many)

    def in_ring(self) -> int:
        if len(self.counts) == 2 or self.counts[0] < 3:
            raise ClausebookError(f"a circle takes one count of three or more bars, not {self}.")
        return self.counts[0]


def read_bars(text: str) -> Bars:
    match = _BARS.fullmatch(text)
    if not match:
        raise ClausebookError(
            f"cannot read '{text}'. Write a count and a size, as in 8T20, 8#9, 8-25M or 3x4T20, "
            "or give a range of x, y and area."
        )
    counts = tuple(int(count) for count in match.groups()[:2] if count)
    if (counts[0] if len(counts) == 1 else 2 * sum(counts) - 4) > MAX_BARS:
        raise ClausebookError(f"there are more than the limit of {MAX_BARS} bars.")
    return Bars(counts, read_bar_size(match[3]))


def is_bar_size(text: str) -> bool:
    return re.fullmatch(SIZE, text) is not None


def read_bar_size(text: str) -> BarSize:
    if not is_bar_size(text):
        raise ClausebookError(f"'{text}' is not a size such as T20, #9 or 25M.")
    name = text.replace(" ", "")
    if name[0] in _DIAMETER:
        diameter = float(name[1:])
        if not 4 <= diameter <= 80:
            raise ClausebookError(f"{diameter:g} mm is not plausible for the diameter of a bar.")
        return BarSize(f"T{diameter:g}", math.pi * diameter**2 / 4, diameter)
    sizes = _numbered_sizes()
    if name.upper() not in sizes:
        raise ClausebookError(f"there is no bar {name}. The numbered sizes are {', '.join(sizes)}.")
    return sizes[name.upper()]


def nominal_diameter(area: float) -> float:
    """That of the numbered bar with this area, or else of a circle."""
    sizes = _numbered_sizes().values()
    alike = (size.diameter for size in sizes if math.isclose(size.area, area, rel_tol=1e-9))
    return next(alike, math.sqrt(4 * area / math.pi))


def usual_sizes(use: str, area: float) -> list[BarSize]:
    """For `longitudinal`, `ties` or `footings`, in the series of the bar with this area."""
    names = (size.name for size in _numbered_sizes().values() if math.isclose(size.area, area))
    mark = next(names, "T").strip(digits)
    listed = (size.text() for series in _document().entry(use).items() for size in series.items())
    return [read_bar_size(name) for name in listed if name.strip(digits) == mark]


@cache
def _document() -> Node:
    return read_document(RULES / "bars.yaml")


@cache
def _numbered_sizes() -> dict[str, BarSize]:
    def read(node: Node, quantity: Quantity) -> float:
        return read_amount(node.text(), quantity).value(System.SI)

    return {
        name: BarSize(name, *map(read, node.items(), (Quantity.AREA, Quantity.LENGTH)))
        for name, node in _document().entry("numbered").entries().items()
    }
