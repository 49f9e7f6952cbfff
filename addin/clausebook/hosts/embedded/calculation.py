"""Recalculates a whole workbook, trusting none of the values stored with its formulas."""

import re
from dataclasses import dataclass, field
from typing import Any

import formualizer

from clausebook.errors import CellError, ClausebookError, as_cell, blaming
from clausebook.functions import FUNCTIONS
from clausebook.functions.cells import Cell, Table
from clausebook.hosts.embedded.engine import Engine, Record
from clausebook.hosts.embedded.formulas import UnsupportedError, rewrite
from clausebook.hosts.embedded.references import References
from clausebook.hosts.embedded.values import unwrapped
from clausebook.hosts.xlsx.addresses import Address, Area, Position
from clausebook.hosts.xlsx.book import Book
from clausebook.hosts.xlsx.package import Package
from clausebook.hosts.xlsx.sheet import Formula

_COMPUTED_REFERENCE = re.compile(r"\b(INDIRECT|OFFSET)\(")
_SKIPS_HIDDEN = re.compile(r"\b(SUBTOTAL|AGGREGATE)\(")
_INTERSECTION = CellError(
    "#VALUE!",
    "it gives a range where one value is expected. Refer to one cell, or make it an array formula.",
)


@dataclass
class Calculation:
    # Every cell that is not blank, constants included.
    values: dict[Address, Cell] = field(default_factory=dict)
    # The formula cells that are in error.
    errors: dict[Address, CellError] = field(default_factory=dict)
    # Whole results of which the cell or range has room for a part only.
    cut_short: dict[Address, Table] = field(default_factory=dict)
    # The calls of our functions in each formula.
    calls: dict[Address, list[tuple[str, tuple[Any, ...]]]] = field(default_factory=dict)


def recalculate(book: Book) -> Calculation:
    """Stores the results in `book` as well."""
    with blaming(book.package.name):
        return _Run(book).finish()


class _Run:
    def __init__(self, book: Book) -> None:
        self._book = book
        self._formulas = {
            Address(name, formula.area.first): formula
            for name, sheet in book.sheets.items()
            for formula in sheet.formulas()
        }
        self._references = References(book)
        self._untraceable: list[Address] = []
        self._may_be_tables: set[Address] = set()
        self._hides_rows = any(sheet.hides_rows for sheet in book.sheets.values())
        self._engine = Engine(self._load_constants())
        self._records: dict[Address, Record] = {}
        self._uncomputed: dict[Address, CellError] = {}

    def finish(self) -> Calculation:
        for address, formula in self._formulas.items():
            self._place(address, formula)
        self._engine.run()
        self._find_uncomputed()
        self._spread_uncomputed()
        self._book.clear_results()
        calculation = Calculation()
        for address, formula in self._formulas.items():
            self._store(address, formula, calculation)
        self._add_constants(calculation)
        return calculation

    def _add_constants(self, calculation: Calculation) -> None:
        for name, sheet in self._book.sheets.items():
            occupied = (Address(name, position) for position in sheet.occupied())
            for address in (a for a in occupied if a not in calculation.values):
                if (value := self._engine.value(address)) is not None:
                    calculation.values[address] = value

    def _load_constants(self) -> formualizer.Workbook:
        """The workbook with no formula and no stored result, so that none can survive."""
        bare = Book(Package(self._book.to_bytes(compress=False), self._book.package.name))
        for address, formula in self._formulas.items():
            for position in formula.area.positions():
                bare.sheets[address.sheet].clear(position)
        try:
            return formualizer.Workbook.from_bytes(bare.to_bytes(compress=False))
        except (OSError, RuntimeError, ValueError, formualizer.ExcelEvaluationError) as error:
            raise UnsupportedError(f"the embedded engine cannot load it: {error}") from None

    def _place(self, address: Address, formula: Formula) -> None:
        shape = None if formula.spills else formula.area.shape
        try:
            if formula.problem:
                raise UnsupportedError(formula.problem)
            plain = self._references.expand(
                formula.text, address, formula.origin or address.position
            )
            part = rewrite(plain, self._engine.next_tag)
            if self._hides_rows and _SKIPS_HIDDEN.search(part.text):
                raise UnsupportedError(
                    "the embedded engine's SUBTOTAL cannot leave out hidden rows."
                )
            self._records[address] = self._engine.place(address, part.text, shape)
            if _COMPUTED_REFERENCE.search(part.text):
                self._untraceable.append(address)
            # The first value of a table stands for itself. That of many loads would hide the rest.
            if formula.is_array or (part.function and not FUNCTIONS[part.function].returns):
                self._may_be_tables.add(address)
        except ClausebookError as error:
            self._uncomputed[address] = as_cell(error)
            self._records[address] = self._engine.place(address, "NA()", shape)

    def _find_uncomputed(self) -> None:
        for address, record in self._records.items():
            if failure := self._engine.failure(address, record):
                self._uncomputed.setdefault(address, failure)
            elif isinstance(unwrapped(record.result), list) and address not in self._may_be_tables:
                self._uncomputed.setdefault(address, _INTERSECTION)

    def _spread_uncomputed(self) -> None:
        """IFERROR or COUNT downstream would otherwise pass off a gap as a number."""
        if self._uncomputed:
            origin = next(iter(self._uncomputed))
            reason = (
                f"through INDIRECT or OFFSET it may depend on {origin}, which was not computed."
            )
            for address in self._untraceable:
                self._uncomputed.setdefault(address, CellError("#N/A", reason))
        waiting = [(address, address) for address in self._uncomputed]
        while waiting:
            address, origin = waiting.pop()
            for position in self._formulas[address].area.positions():
                for dependent in self._engine.dependents(Address(address.sheet, position)):
                    if dependent in self._formulas and dependent not in self._uncomputed:
                        reason = f"it depends on {origin}, which could not be computed."
                        self._uncomputed[dependent] = CellError("#N/A", reason)
                        waiting.append((dependent, origin))

    def _store(self, address: Address, formula: Formula, calculation: Calculation) -> None:
        sheet, record, area = self._book.sheets[address.sheet], self._records[address], formula.area
        calculation.calls[address] = record.calls
        if failure := self._uncomputed.get(address):
            cells: list[Cell] = [failure for _ in area.positions()]
        else:
            if formula.spills:
                area = self._spilled(address, record)
                sheet.set_spill(area)
            found = (self._engine.value(Address(address.sheet, p)) for p in area.positions())
            cells = record.explained([[0.0 if cell is None else cell for cell in found]])[0]
            if len(record.result) > area.shape[0] or len(record.result[0]) > area.shape[1]:
                calculation.cut_short[address] = record.explained(record.result)
        for position, cell in zip(area.positions(), cells, strict=True):
            sheet.set_result(position, cell)
            calculation.values[Address(address.sheet, position)] = cell
            if isinstance(cell, CellError):
                calculation.errors[Address(address.sheet, position)] = cell

    def _spilled(self, address: Address, record: Record) -> Area:
        first = address.position
        if self._engine.value(address) == CellError("#SPILL!"):
            return Area(first, first)
        rows, columns = len(record.result), len(record.result[0])
        return Area(first, Position(first.row + rows - 1, first.column + columns - 1))
