"""The table of a footing's loads: a row for each case or combination, with its name first."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from clausebook.arrays import Floats
from clausebook.errors import ClausebookError, blaming, suggest
from clausebook.functions.cells import as_grid, is_blank, read_amount, read_text, single
from clausebook.members.codes import Code
from clausebook.members.footing_loads import EFFECTS, KINDS, FootingLoads, LoadRow, combine
from clausebook.units import Quantity, System

MOST_ROWS = 2000
CASES = {"dead": "D", "live": "L", "roof live": "Lr", "snow": "S", "wind": "W", "earthquake": "E"}
_EFFECTS = {
    "N": Quantity.FORCE,
    "Mx": Quantity.MOMENT,
    "My": Quantity.MOMENT,
    "Vx": Quantity.FORCE,
    "Vy": Quantity.FORCE,
}
_WORDS = "|".join([*CASES, *KINDS])
_NAME = re.compile(rf"({_WORDS})(?![a-z])[ ,:]*(.*)", re.IGNORECASE)
# After a case's name, these show that the row is not that case alone.
_MORE = re.compile(rf"[+&]|\b({_WORDS})\b", re.IGNORECASE)


def read_loads(value: Any, code: Code, columns: int) -> FootingLoads:
    found = []
    with blaming("loads"):
        for number, (name, *cells) in enumerate(_rows(value), start=1):
            # A template names every case, and leaves the numbers of unused ones blank.
            if not all(map(is_blank, cells)):
                with blaming(f"row {number}"):
                    kind, label = _kind(read_text(name), number)
                    found.append(LoadRow(kind, label, _effects(cells, columns, code.system)))
        if not found:
            raise ClausebookError("there are none. Give a row for each case: its name, then N.")
    return combine(code, found)


def _rows(value: Any) -> list[Sequence[Any]]:
    """From Python, rows may differ in length, and a single one may stand alone."""
    grid = as_grid(value)
    if grid.size == 1 and not isinstance(grid.item(), list | tuple):
        single(grid)
    rows = grid.tolist() if grid.ndim else []
    if not all(isinstance(row, list | tuple) for row in rows):
        rows = [rows]
    if len(rows) > MOST_ROWS:
        raise ClausebookError(f"there are more than the limit of {MOST_ROWS} rows.")
    return [row or [None] for row in rows]


def _kind(text: str, number: int) -> tuple[str, str]:
    if symbol := next((s for s in CASES.values() if s.casefold() == text.casefold()), None):
        return symbol, text
    match = _NAME.fullmatch(text)
    if match and match[1].lower() in KINDS:
        return match[1].lower(), match[2] or f"Row {number}"
    if match and not _MORE.search(match[2]):
        return CASES[match[1].lower()], text
    raise ClausebookError(
        f"'{text}' is not one of {', '.join(CASES)}. Start a combination that is already made with "
        f"{' or '.join(KINDS)}.{suggest(text, [*CASES, *KINDS])}"
    )


def _effects(cells: Sequence[Any], columns: int, system: System) -> Floats:
    each, left_over = divmod(len(cells), columns)
    if left_over or each > EFFECTS or (columns > 1 and each % 2 == 0):
        ways = "N, Mx, My, Vx, Vy, or as many of them as there are"
        if columns > 1:
            ways = "column A's and then B's: N alone; or N, Mx, My; or N, Mx, My, Vx, Vy"
        raise ClausebookError(f"it has {len(cells)} numbers. After the name come {ways}.")
    effects = np.zeros((columns, EFFECTS))
    for at, cell in enumerate(cells):
        name, quantity = list(_EFFECTS.items())[at % each]
        with blaming(name):
            if not is_blank(cell):
                effects[at // each, at % each] = read_amount(cell, quantity).value(system)
    return effects
