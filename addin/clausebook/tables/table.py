"""A table that was found in a file: its cells as names and numbers."""

import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from clausebook.arrays import Floats, Indices
from clausebook.errors import ClausebookError, blaming
from clausebook.functions.cells import clean, is_blank, single
from clausebook.tables.layouts import Layout
from clausebook.tables.numbers import Notation
from clausebook.units import Quantity, System, Unit

# Windows-1256 has only the Arabic forms of these two letters.
_PERSIAN = str.maketrans("\u064a\u0649\u0643", "\u06cc\u06cc\u06a9")


@dataclass
class Block:
    """Some rows of a table, by field, and their numbers in the file."""

    numbers: Indices
    cells: dict[str, Sequence[Any]]


@dataclass
class Table:
    source: str
    layout: Layout
    headers: dict[str, str] = field(default_factory=dict)
    units: dict[str, Unit] = field(default_factory=dict)
    notation: Notation = field(default_factory=lambda: Notation("."))
    blocks: Iterator[Block] = field(default_factory=lambda: iter(()))
    # Rows that hold no data, by the reason.
    passed_over: dict[str, list[int]] = field(default_factory=dict)
    # The headers that its layout does not know, and their row.
    unread: list[str] = field(default_factory=list)
    header_row: int = 0
    sheet: str = ""

    @contextmanager
    def at(self, row: int, name: str) -> Iterator[None]:
        with blaming(f"{self.source}, row {row}, column {self.headers[name]}"):
            yield

    def numbers(self, block: Block, name: str, system: System) -> Floats:
        """In N and mm."""
        quantity, unit = self.layout.fields[name].quantity or Quantity.NUMBER, self.units.get(name)
        if (values := self.notation.at_once(block.cells[name])) is not None:
            return values * (unit or system.unit(quantity)).size
        values = np.empty(len(block.numbers))
        for at, cell in enumerate(block.cells[name]):
            try:
                values[at] = self.notation.amount(cell, quantity, unit).value(system)
            except ClausebookError:
                with self.at(block.numbers[at], name):
                    raise
        return values

    def records(self) -> Iterator[tuple[int, dict[str, str]]]:
        """Each row's cells that are not blank, as text that a function would take."""
        for block in self.blocks:
            for at, row in enumerate(block.numbers.tolist()):
                filled = (
                    (n, cells[at]) for n, cells in block.cells.items() if not is_blank(cells[at])
                )
                yield row, {name: self._text(row, name, cell) for name, cell in filled}

    def _text(self, row: int, name: str, cell: Any) -> str:
        with self.at(row, name):
            if quantity := self.layout.fields[name].quantity:
                return str(self.notation.amount(cell, quantity, self.units.get(name)))
            return as_name(cell)


def as_name(cell: Any) -> str:
    """A spreadsheet keeps a name such as 12 as a number."""
    if isinstance(cell, str):
        return cell.strip()
    if isinstance(cell := single(cell), bool) or not isinstance(cell, int | float):
        raise ClausebookError(f"expected a name, but got {cell}. Format the column as text.")
    return f"{cell:.15g}"


def name_key(name: str) -> str:
    """The same for two spellings that a person would take for one name."""
    return clean(unicodedata.normalize("NFKC", name)).translate(_PERSIAN).casefold()
