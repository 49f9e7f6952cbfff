"""One formula, outside any workbook."""

import re
from typing import Any

import formualizer
from formualizer import TokenSubType

from clausebook.errors import ClausebookError
from clausebook.functions.cells import Table
from clausebook.hosts.embedded.engine import Engine
from clausebook.hosts.embedded.formulas import rewrite, tokens_of
from clausebook.hosts.xlsx.addresses import Address, Position

_CELL = re.compile(r"\$?[A-Za-z]{1,3}\$?\d+(:.*)?|.*[!:].*")


def evaluate(formula: str) -> Table:
    return evaluate_with_calls(formula)[0]


def evaluate_with_calls(formula: str) -> tuple[Table, list[tuple[str, tuple[Any, ...]]]]:
    formula = formula.strip().removeprefix("=")
    for token in tokens_of(formula):
        # The engine would read it as a blank cell.
        if token.subtype == TokenSubType.Range and _CELL.fullmatch(token.value):
            raise ClausebookError(f"{token.value} refers to a cell, but there is no workbook.")
    engine = Engine(formualizer.Workbook())
    engine.workbook.add_sheet("Sheet")
    address = Address("Sheet", Position(1, 1))
    record = engine.place(address, rewrite(formula, engine.next_tag).text, (1, 1))
    engine.run()
    failure = engine.failure(address, record)
    return [[failure]] if failure else record.explained(record.result), record.calls
