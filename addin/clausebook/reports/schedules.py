"""The report of a schedule that `clausebook check` wrote."""

import re
from dataclasses import replace
from math import isclose
from pathlib import Path

from clausebook.errors import ClausebookError
from clausebook.functions import FUNCTIONS
from clausebook.functions.cells import Cell, Table
from clausebook.hosts.embedded.alone import evaluate_with_calls
from clausebook.hosts.xlsx.package import Package
from clausebook.members.results import FAILS, PASSES, is_met
from clausebook.reports.items import Item, items_of
from clausebook.reports.summary import USUAL, Report, Row, left_unworked, worst
from clausebook.tables.building import KINDS
from clausebook.tables.layouts import Field, Layout
from clausebook.tables.reading import Hints, find_table
from clausebook.tables.table import Table as FoundTable
from clausebook.tables.writing import unguarded
from clausebook.units import Quantity

_DIFFERS = "DIFFERS"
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
_LEFT_OUT = Layout(
    "the rows left out",
    {"name": Field(("Left out",), required=True)}
    | {name: Field((name,)) for name in ("Case", "Count", "File")},
)
_OUR_FORMULA = re.compile(rf"<f[ >][^<]*\b({'|'.join(FUNCTIONS)})\(".encode())


def schedule_in(path: Path) -> FoundTable | None:
    """None for a workbook that has no schedule."""
    if path.suffix.lower() not in (".xlsx", ".xlsm"):
        return find_table(path, [_SCHEDULE], Hints())
    try:
        table = find_table(path, [_SCHEDULE], Hints())
    except ClausebookError:
        return None
    if any(map(_OUR_FORMULA.search, Package.open(path).parts.values())):
        raise ClausebookError(
            f"{path}: it has both a schedule and formulas. Keep them in two files."
        )
    return table


def of_schedule(path: Path, table: FoundTable, most: int) -> Report:
    records = [{k: unguarded(v) for k, v in record.items()} for _, record in table.records()]
    worked = [at for at, record in enumerate(records) if "Formula" in record]
    ranks = [(records[at].get("Status", ""), float(records[at].get("Ratio", -1))) for at in worked]
    detailed = {worked[at] for at in worst(ranks, most or USUAL)}
    kind = table.headers["name"]
    rows = [_scheduled(one, kind, is_detailed=at in detailed) for at, one in enumerate(records)]
    changed = (record for record in records if "Changes" in record)
    changes: Table = [[one.get(key, "") for key in ("Story", "name", *_CHANGE)] for one in changed]
    remarks = [f"What is checked: {one.scope}" for one in KINDS.values() if one.header == kind]
    remarks += left_unworked(len(worked), len(detailed))
    tables: dict[str, Table] = {"Verdicts that change": [["Story", kind, *_CHANGE], *changes]}
    if left_out := _left_out(path):
        tables["Rows that were left out"] = left_out
    else:
        remarks.append("This file does not record which rows of the forces were left out.")
    header = ["Story", kind, "Ratio", *_SHOWN]
    return Report(path.name, header, rows, by_member=True, remarks=remarks, tables=tables)


def _scheduled(record: dict[str, str], kind: str, *, is_detailed: bool) -> Row:
    story, name, status = (record.get(key, "") for key in ("Story", "name", "Status"))
    ratio: Cell = float(record["Ratio"]) if "Ratio" in record else ""
    cells: list[Cell] = [story, name, ratio, *(record.get(key, "") for key in _SHOWN)]
    if status == PASSES and isinstance(ratio, float) and not is_met(ratio):
        status = _DIFFERS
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
        status = _DIFFERS
        item.remarks.append("This is not the schedule's result. Run the check again.")
    return Row(cells, status, item)


def _agrees(item: Item, ratio: float, status: str) -> bool:
    """A formula refuses a column that buckles, for which the schedule gives a ratio."""
    if item.refusal:
        return status == FAILS
    return isclose(item.ratio, ratio, rel_tol=1e-6, abs_tol=1e-9) and (
        status != PASSES or item.verdict == PASSES
    )


def _left_out(path: Path) -> Table | None:
    try:
        table = find_table(path, [_LEFT_OUT], Hints())
    except ClausebookError:
        return None
    rows: Table = [[one.get(name, "") for name in table.headers] for _, one in table.records()]
    return [list(table.headers.values()), *rows]
