"""The forces of an ETABS or SAP2000 export, or of a plain table, in Clausebook's signs."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from clausebook.arrays import Indices
from clausebook.errors import ClausebookError
from clausebook.functions.cells import clean
from clausebook.tables.cases import Label, has_dead_and_live, require_matched
from clausebook.tables.layouts import Field, Layout
from clausebook.tables.numbers import column_unit
from clausebook.tables.reading import Hints, find_table
from clausebook.tables.table import Block, Table, as_name, name_key
from clausebook.units import Quantity, System

STORY = Field(("Story", "Storey", "Level", "Floor"))
MEMBER = ("Column", "Frame", "Brace", "Beam", "Mark")
JOINT = ("Footing", "Label", "Joint", "Joint Label", "Column")
COMPONENTS = ["nu", "mux", "muy", "vx", "vy"]
# Told how many more rows have been read, or members checked.
Progress = Callable[[int], object]

_FORCE, _MOMENT = Quantity.FORCE, Quantity.MOMENT
_CASE = {
    "story": STORY,
    "case": Field(
        ("Case", "Output Case", "Load Case/Combo", "Combo", "Combination", "Load Case", "Load"),
        None,
        required=True,
    ),
    "kind": Field(("Case Type",)),
    "step": Field(("Step Type",)),
    "number": Field(("Step Number", "Step Num")),
}
_ALONG = {"piece": Field(("Unique Name",)), "station": Field(("Station", "Loc"), Quantity.LENGTH)}


def _force(*headers: str, required: bool = True) -> Field:
    return Field(headers, _FORCE, required)


def _moment(*headers: str, required: bool = True) -> Field:
    return Field(headers, _MOMENT, required)


_OF_A_MEMBER = {"name": Field(MEMBER, required=True), **_CASE, **_ALONG}
_OF_A_JOINT = {"name": Field(JOINT, required=True), **_CASE}
_PLAIN = {
    "nu": _force("Nu", "Pu", "N"),
    "mux": _moment("Mux", "Mx"),
    "muy": _moment("Muy", "My", required=False),
}
_SHEARS = {"vx": _force("Vux", "Vx", required=False), "vy": _force("Vuy", "Vy", required=False)}
_FRAMES = Layout(
    "a force export", _OF_A_MEMBER | {"nu": _force("P"), "mux": _moment("M3"), "muy": _moment("M2")}
)
_REACTIONS = Layout(
    "joint reactions",
    _OF_A_JOINT
    | {"nu": _force("FZ", "F3"), "mux": _moment("MX", "M1"), "muy": _moment("MY", "M2")}
    | {"vx": _force("FX", "F1"), "vy": _force("FY", "F2")},
)
OF_MEMBERS = [Layout("a table of forces", _OF_A_MEMBER | _PLAIN), _FRAMES]
OF_FOOTINGS = [Layout("a table of forces", _OF_A_JOINT | _PLAIN | _SHEARS), _REACTIONS]
# Compression is negative in a frame. A reaction is reversed to load a footing, and a moment about x
# by the right-hand rule is then -N·ey.
_SIGNS = {_FRAMES: {"nu": -1}, _REACTIONS: {"muy": -1, "vx": -1, "vy": -1}}


@dataclass(frozen=True)
class Choice:
    """Which of the rows are loads, and in what units."""

    # Patterns for the names of cases. With none, every combination.
    cases: Sequence[str] = ()
    # A force and a length, for an export that has no row of units.
    units: str = ""


@dataclass(frozen=True)
class LeftOut:
    reason: str
    source: str
    rows: Indices
    case: str = ""


@dataclass
class Forces:
    # The story and the name of each member, as first spelt.
    members: list[tuple[str, str]]
    cases: list[str]
    # The indices member, piece and case; bound, which is 1 for Max and -1 for Min; station; and the
    # components in N and mm.
    rows: pd.DataFrame
    # An export's local axes may point either way along a section's.
    is_export: bool
    left_out: list[LeftOut]
    sheet: str


def passed_over(table: Table) -> list[LeftOut]:
    """A misspelt header would otherwise drop a moment or a length in silence."""
    found = [LeftOut(why, table.source, np.array(rows)) for why, rows in table.passed_over.items()]
    if table.unread and table.layout not in _SIGNS:
        reason = f"Columns that are not read: {', '.join(table.unread)}"
        found.append(LeftOut(reason, table.source, np.array([table.header_row])))
    return found


def read_forces(
    path: Path,
    layouts: Sequence[Layout],
    system: System,
    hints: Hints,
    choice: Choice,
    progress: Progress,
) -> Forces:
    table = find_table(path, layouts, hints)
    is_export = table.layout in _SIGNS
    _settle_units(table, choice.units, is_export=is_export)
    rows, members, named = _read_rows(table, system, progress)
    require_matched("--cases", choice.cases, [label.case for label in named])
    mixed = is_export or has_dead_and_live(named)
    reasons = [label.why_left_out(choice.cases, may_be_unfactored=mixed) for label in named]
    left_out = _left_out(table, rows, named, reasons)
    rows = rows[np.array([not reason for reason in reasons])[rows["label"]]]
    if rows.empty:
        some = ", ".join(list(dict.fromkeys(label.case for label in named))[:12])
        raise ClausebookError(
            f"{table.source}: no row is a load combination. To check other cases as factored "
            f"loads, name them with --cases. It has {some}."
        )
    codes, _ = pd.factorize(np.array([name_key(label.title) for label in named]))
    cases = [named[at].title for at in np.unique(codes, return_index=True)[1]]
    bounds = np.array([label.bound for label in named])
    rows = rows.assign(case=codes[rows["label"]], bound=bounds[rows["label"]]).drop(columns="label")
    return Forces(members, cases, rows, is_export, left_out + passed_over(table), table.sheet)


def _read_rows(
    table: Table, system: System, progress: Progress
) -> tuple[pd.DataFrame, list[tuple[str, str]], list[Label]]:
    """Every row, and the members and labels that its indices stand for."""
    names = {
        "member": _Names(table, "story", "name"),
        "piece": _Names(table, "piece"),
        "label": _Names(table, "case", "kind", "step", "number"),
    }
    frames = []
    for block in table.blocks:
        indices = {column: one.of(block) for column, one in names.items()}
        frames.append(
            pd.DataFrame({"row": block.numbers, **indices, **_numbers(table, block, system)})
        )
        progress(len(block.numbers))
    if not frames:
        raise ClausebookError(f"{table.source}: there are no rows under its headers.")
    members = [(story, name) for story, name in names["member"].names]
    labels = [Label(*texts) for texts in names["label"].names]
    return pd.concat(frames, ignore_index=True), members, labels


class _Names:
    """Numbers each different name, or group of names, in the order of the file."""

    def __init__(self, table: Table, *fields: str) -> None:
        self._table, self._fields = table, fields
        self.names: list[tuple[str, ...]] = []
        self._by_key: dict[tuple[str, ...], int] = {}
        self._by_cells: dict[tuple[object, ...], int] = {}

    def of(self, block: Block) -> Indices:
        blank = [""] * len(block.numbers)
        rows = list(zip(*(block.cells.get(name, blank) for name in self._fields), strict=True))
        for number, cells in zip(block.numbers.tolist(), rows, strict=True):
            if cells not in self._by_cells:
                names = tuple(
                    self._name(number, *both) for both in zip(self._fields, cells, strict=True)
                )
                at = self._by_key.setdefault(tuple(map(name_key, names)), len(self.names))
                if at == len(self.names):
                    self.names.append(names)
                self._by_cells[cells] = at
        return np.array([self._by_cells[cells] for cells in rows])

    def _name(self, row: int, name: str, cell: object) -> str:
        if name not in self._table.headers:
            return ""
        with self._table.at(row, name):
            if not clean(text := as_name(cell)) and name in ("story", "name", "case"):
                raise ClausebookError("the cell is blank. Every row needs its own names.")
            return text


def _left_out(
    table: Table, rows: pd.DataFrame, labels: Sequence[Label], reasons: Sequence[str]
) -> list[LeftOut]:
    alike: dict[tuple[str, str], list[int]] = {}
    for at, (label, reason) in enumerate(zip(labels, reasons, strict=True)):
        if reason:
            alike.setdefault((reason, label.case), []).append(at)
    return [
        LeftOut(reason, table.source, rows["row"][rows["label"].isin(found)].to_numpy(), case)
        for (reason, case), found in alike.items()
    ]


def _numbers(table: Table, block: Block, system: System) -> dict[str, object]:
    signs = _SIGNS.get(table.layout, {})
    blanks = {"station": np.nan} | dict.fromkeys(COMPONENTS, 0.0)
    found: dict[str, object] = {n: blank for n, blank in blanks.items() if n in table.layout.fields}
    for name in [name for name in found if name in table.headers]:
        found[name] = signs.get(name, 1) * table.numbers(block, name, system) + 0.0
    return found


def _settle_units(table: Table, named: str, *, is_export: bool) -> None:
    force, _, length = (part.strip() for part in named.partition(","))
    lacking = [name for name in COMPONENTS if name in table.headers and name not in table.units]
    if lacking and is_export and not named:
        raise ClausebookError(
            f"{table.source}: column {table.headers[lacking[0]]} has no unit, and an export may be "
            'in any. Keep its row of units, or give them as in --units "kN, m".'
        )
    if lacking and not named and any(name in table.units for name in COMPONENTS):
        raise ClausebookError(
            f"{table.source}: column {table.headers[lacking[0]]} has no unit, though another has."
        )
    for name in lacking if named else ():
        quantity = table.layout.fields[name].quantity or _FORCE
        table.units[name] = column_unit(
            f"{force}-{length}" if quantity is _MOMENT else force, quantity
        )
