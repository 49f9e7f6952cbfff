"""What a report is made from: a formula, a workbook or a schedule."""

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from math import isclose
from pathlib import Path

from clausebook.errors import CellError, ClausebookError
from clausebook.functions.cells import Cell, Table
from clausebook.hosts.embedded.alone import evaluate_with_calls
from clausebook.hosts.embedded.calculation import Calculation, recalculate
from clausebook.hosts.xlsx.addresses import Address, Position
from clausebook.hosts.xlsx.book import Book
from clausebook.hosts.xlsx.package import Package
from clausebook.reports.items import FAILS, PASSES, REFUSED, Item, items_of
from clausebook.tables.layouts import Field, Layout
from clausebook.tables.reading import Hints, find_table
from clausebook.tables.table import Table as FoundTable
from clausebook.tables.writing import unguarded
from clausebook.units import Quantity

_USUAL, _ALIKE = 40, 2
_SHOWN = ("Case", "Check", "Clause", "Note")
_CHANGE = ("Changes", "Clauses responsible")
_SCHEDULE = Layout(
    "a schedule",
    {
        "name": Field(("Column", "Footing", "Mark"), required=True),
        "Ratio": Field(("Ratio",), Quantity.NUMBER, required=True),
        **{name: Field((name,), required=True) for name in ("Status", "Formula")},
        **{name: Field((name,)) for name in ("Story", *_SHOWN, *_CHANGE)},
    },
)


@dataclass(frozen=True)
class Row:
    """Of the summary."""

    cells: list[Cell]
    verdict: str
    # If its working is shown.
    item: Item | None = None


@dataclass(frozen=True)
class Report:
    source: str
    header: list[str]
    rows: list[Row]
    # Whether each item is a member of its own, whose working must stand alone.
    by_member: bool = False
    remarks: list[str] = field(default_factory=list)
    # What a formula as a whole gives, where that is not one of its calls.
    result: Table = field(default_factory=list)
    # The members of a schedule whose verdict is another under a second code, below a header.
    changes: Table = field(default_factory=list)


def of_formula(formula: str, most: int) -> Report:
    result, calls = evaluate_with_calls(formula)
    items, errors = items_of(calls), [c for row in result for c in row if isinstance(c, CellError)]
    if not items:
        why = errors[0].reason if errors else "the formula calls no function that takes a code."
        raise ClausebookError(why or f"the formula gives {errors[0]}.")
    report = _of_items(formula, items, most)
    if result == items[-1].result:
        return report
    refused = [Row(["", "The whole formula", "", errors[0]], REFUSED)] if errors else []
    return replace(report, result=result, rows=report.rows + refused)


def of_file(path: Path, most: int) -> Report:
    if path.suffix.lower() not in (".xlsx", ".xlsm"):
        return _of_schedule(path, find_table(path, [_SCHEDULE], Hints()), most)
    table = None
    with suppress(ClausebookError):
        table = find_table(path, [_SCHEDULE], Hints())
    return _of_schedule(path, table, most) if table else _of_workbook(path, most)


def _of_workbook(path: Path, most: int) -> Report:
    book = Book(Package.open(path))
    calculation, items = recalculate(book), dict[str, Item]()
    for address, calls in calculation.calls.items():
        label = _label(calculation, address) if address.sheet in book.visible else ""
        for item in items_of(calls, label, str(address)):
            items.setdefault(repr((item.function.name, item.values)), item)
    if not items:
        raise ClausebookError(f"{path}: no formula in it calls a function that takes a code.")
    report = _of_items(path.name, list(items.values()), most)
    explained = {item.place for item in items.values() if item.refusal}
    others = [(str(a), error) for a, error in calculation.errors.items() if str(a) not in explained]
    rows = [Row([place, "A cell in error", "", error], REFUSED) for place, error in others[:_USUAL]]
    more = [f"{len(others) - _USUAL} more cells are in error."] * (len(others) > _USUAL)
    return replace(report, rows=report.rows + rows, remarks=report.remarks + more)


def _label(calculation: Calculation, address: Address) -> str:
    """The nearest words to its left that no formula wrote."""
    row, column = address.position
    for left in (Address(address.sheet, Position(row, at)) for at in range(column - 1, 0, -1)):
        if isinstance(text := calculation.values.get(left), str) and left not in calculation.calls:
            return text
    return ""


def _of_items(source: str, items: Sequence[Item], most: int) -> Report:
    def result(item: Item) -> Cell:
        if item.refusal or len(item.result) * len(item.result[0]) == 1:
            return item.refusal or item.result[0][0]
        return item.ratio if item.ratio >= 0 else "a table"

    ranks = [(item.verdict, item.ratio) for item in items]
    detailed = _worst(ranks, most) if most else _telling(items, _worst(ranks, len(items)))
    rows = [
        Row(
            [
                item.place,
                item.title,
                item.function.name,
                result(item),
                item.unit(item.function.returns),
            ],
            item.verdict,
            item if at in detailed else None,
        )
        for at, item in enumerate(items)
    ]
    header = ["Cell", "Label", "Function", "Result", "Unit"]
    return Report(source, header, rows, remarks=_left_unworked(len(items), len(detailed)))


def _of_schedule(path: Path, table: FoundTable, most: int) -> Report:
    records = [{k: unguarded(v) for k, v in record.items()} for _, record in table.records()]
    worked = [at for at, record in enumerate(records) if "Formula" in record]
    ranks = [(records[at].get("Status", ""), float(records[at].get("Ratio", -1))) for at in worked]
    detailed = {worked[at] for at in _worst(ranks, most or _USUAL)}
    kind = table.headers["name"]
    rows = [_scheduled(one, kind, is_detailed=at in detailed) for at, one in enumerate(records)]
    changed = (record for record in records if "Changes" in record)
    changes: Table = [[one.get(key, "") for key in ("Story", "name", *_CHANGE)] for one in changed]
    return Report(
        path.name,
        ["Story", kind, "Ratio", *_SHOWN],
        rows,
        by_member=True,
        remarks=_left_unworked(len(worked), len(detailed)),
        changes=[["Story", kind, *_CHANGE], *changes] if changes else [],
    )


def _scheduled(record: dict[str, str], kind: str, *, is_detailed: bool) -> Row:
    story, name, status = (record.get(key, "") for key in ("Story", "name", "Status"))
    ratio: Cell = float(record["Ratio"]) if "Ratio" in record else ""
    cells: list[Cell] = [story, name, ratio, *(record.get(key, "") for key in _SHOWN)]
    if not is_detailed:
        return Row(cells, status)
    calls = evaluate_with_calls(record["Formula"])[1]
    found = items_of(
        calls, ", ".join(filter(None, [f"{kind} {name}", story])), record.get("Case", "")
    )
    if not found:
        raise ClausebookError(f"the formula of {name} calls no function that takes a code.")
    item = replace(found[-1], remarks=[record["Note"]] if "Note" in record else [])
    if isinstance(ratio, float) and not _agrees(item, ratio, status):
        status = "DIFFERS"
        item.remarks.append("This is not the schedule's result. Run the check again.")
    return Row(cells, status, item)


def _agrees(item: Item, ratio: float, status: str) -> bool:
    """A formula refuses a column that buckles, for which the schedule gives a ratio."""
    if item.refusal:
        return status == FAILS
    return isclose(item.ratio, ratio, rel_tol=1e-6, abs_tol=1e-9) and (
        status != PASSES or item.verdict == PASSES
    )


def _worst(ranks: Sequence[tuple[str, float]], most: int) -> list[int]:
    order = sorted(range(len(ranks)), key=lambda at: (ranks[at][0] in (PASSES, ""), -ranks[at][1]))
    return order[:most]


def _telling(items: Sequence[Item], worst_first: Sequence[int]) -> list[int]:
    """Of the calls of one function on one section, the worst check or the first few results."""
    seen, kept = Counter[str](), []
    for at in worst_first:
        item = items[at]
        texts = [value for value in item.values[:2] if isinstance(value, str)]
        seen[key := repr([item.function.name, *texts])] += 1
        kept += [at] * (seen[key] <= (1 if item.verdict == PASSES else _ALIKE))
    return kept[:_USUAL]


def _left_unworked(count: int, most: int) -> list[str]:
    return [f"Working is shown for {most} of {count}. For all, give --most {count}."] * (
        count > most
    )
