"""formualizer, with our functions registered and those that make up for its gaps."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import formualizer

from clausebook.errors import CellError, ClausebookError, NotApplicableError
from clausebook.functions import FUNCTIONS
from clausebook.functions.cells import Cell, Table
from clausebook.hosts.embedded.cell_by_cell import CellByCell
from clausebook.hosts.embedded.values import (
    CIRCULAR,
    UNSUPPORTED,
    as_shown,
    as_table,
    fitted,
    from_engine,
    to_engine,
    unwrapped,
)
from clausebook.hosts.xlsx.addresses import Address, quoted, read_position, unquoted


@dataclass
class Record:
    """What passed through one cell's formula."""

    # The shape that the result must be given, or None to let it spill.
    shape: tuple[int, int] | None
    result: Table = field(default_factory=list)
    refusals: list[CellError] = field(default_factory=list)
    # Each of our functions that it called, with the arguments.
    calls: list[tuple[str, tuple[Any, ...]]] = field(default_factory=list)
    # Why the result cannot be trusted, if it cannot.
    problem: str = ""

    def explained(self, table: Table) -> Table:
        """Gives each error in the result the reason of the refusal behind it."""
        errors = [cell for row in table for cell in row if isinstance(cell, CellError)]
        # A table's own refusals are the last recorded, one for each of its errors.
        own = self.refusals[-len(errors) :]
        in_step = [error.value for error in errors] == [refusal.value for refusal in own]
        in_order, latest = iter(own), {refusal.value: refusal for refusal in self.refusals}

        def explain(cell: Cell) -> Cell:
            if not isinstance(cell, CellError):
                return cell
            return next(in_order) if in_step else latest.get(cell.value, cell)

        return [[explain(cell) for cell in row] for row in table]


class Engine:
    def __init__(self, workbook: formualizer.Workbook) -> None:
        self.workbook = workbook
        # By tag.
        self.records: list[Record] = []
        self._crash: BaseException | None = None
        workbook.set_temporal_egress("serial")
        self._cell_by_cell = CellByCell()
        helpers: dict[str, Callable[..., Any]] = {
            "CALL": _call,
            "FIT": _fit,
            "EACH": self._each,
            "ONE": _one,
            "SOUND": _sound,
            "SHOWN": lambda _, value: as_shown(value),
        }
        for name, helper in helpers.items():
            workbook.register_function(f"CLAUSEBOOK.{name}", self._guarded(helper))

    @property
    def next_tag(self) -> int:
        return len(self.records)

    def place(self, address: Address, text: str, shape: tuple[int, int] | None) -> Record:
        """The engine spills every array. Passing results through FIT gives them Excel's shapes."""
        formula = f"=CLAUSEBOOK.FIT({self.next_tag},({text}))"
        try:
            self.workbook.set_formula(address.sheet, *address.position, formula)
        except (formualizer.ExcelEvaluationError, RuntimeError) as error:
            failure = CIRCULAR if "#CIRC" in str(error) else UNSUPPORTED
            raise NotApplicableError(failure.reason) from None
        self.records.append(Record(shape))
        return self.records[-1]

    def run(self) -> None:
        try:
            self.workbook.evaluate_all()
        except (formualizer.ExcelEvaluationError, RuntimeError) as error:
            if self._crash is None:
                raise ClausebookError(f"the embedded engine gave up: {error}") from None
        if self._crash is not None:
            raise self._crash

    def failure(self, address: Address, record: Record) -> CellError | None:
        """Why that cell was not computed, if it was not. An ordinary error value is a result."""
        value = self.value(address)
        cells = [value, *(cell for row in record.result for cell in row)]
        if own := next((c for c in cells if c is CIRCULAR or c is UNSUPPORTED), None):
            return own
        if record.problem:
            return CellError("#N/A", record.problem)
        if not record.result and value == CellError("#NAME?"):
            return CellError("#NAME?", "it uses a name that is not defined. Text needs quotes.")
        # Some errors end the whole formula before FIT sees them.
        record.result = record.result or [[value or CellError("#N/A")]]
        return None

    def value(self, address: Address) -> Cell | None:
        cell: Cell | None = from_engine(self.workbook.get_value(address.sheet, *address.position))
        return cell

    def dependents(self, address: Address) -> list[Address]:
        name = f"{quoted(address.sheet)}!{address.position}"
        report = self.workbook.dependents(name, max_results=10**6, max_work=10**8)
        found = (dependent.cell.rpartition("!") for dependent in report.dependents)
        return [Address(unquoted(sheet), read_position(cell)) for sheet, _, cell in found]

    def _guarded(self, callback: Callable[..., Any]) -> Callable[..., Any]:
        """The engine turns any exception into #VALUE!, which would hide a fault of ours."""

        def guarded(tag: float, *values: Any) -> Any:
            try:
                return to_engine(callback(self.records[int(tag)], *map(from_engine, values)))
            except BaseException as error:
                self._crash = self._crash or error
                self.workbook.cancel()
                raise

        return guarded

    def _each(self, _: Record, name: str, *values: Any) -> Cell | Table:
        return unwrapped(self._cell_by_cell.apply(name, values))


def _call(record: Record, name: str, *values: Any) -> Cell | Table:
    # The engine may ask twice, and a call must not be handed its own refusal.
    if not record.calls or name != record.calls[-1][0]:
        values = tuple(_with_reason(value, record) for value in values)
    record.calls.append((name, values))
    result = FUNCTIONS[name].cells(values)
    cells = (cell for row in as_table(result) for cell in row)
    record.refusals += [cell for cell in cells if isinstance(cell, CellError)]
    return result


def _fit(record: Record, value: Any) -> Cell | Table:
    record.result = [[0.0 if cell is None else cell for cell in row] for row in as_table(value)]
    return unwrapped(fitted(record.result, *record.shape) if record.shape else record.result)


def _one(record: Record, name: str, value: Any) -> Any:
    if isinstance(one := unwrapped(as_table(value)), list):
        record.problem = f"the embedded engine's {name} cannot take an array there."
    return one


def _sound(record: Record, name: str, picked: Any, tested: Any) -> bool:
    picked, tested = as_table(picked), as_table(tested)
    if any(isinstance(cell, CellError) for row in picked for cell in row):
        record.problem = f"the embedded engine's {name} would pass over an error in its range."
    elif (len(picked), len(picked[0])) != (len(tested), len(tested[0])):
        record.problem = f"the embedded engine's {name} needs ranges of one size."
    return True


def _with_reason(value: Any, record: Record) -> Any:
    """The engine drops the reason of an error that one of our calls hands to another."""
    latest = record.refusals[-1] if record.refusals else None
    same = latest and isinstance(value, CellError) and value.value == latest.value
    return latest if same else value
