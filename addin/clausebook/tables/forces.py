"""The forces of an ETABS or SAP2000 export, or of a plain table, in Clausebook's signs."""

from collections.abc import Mapping, Sequence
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


def _layout(
    name: str, names: tuple[str, ...], others: Mapping[str, Field], **headers: str
) -> Layout:
    """A header in brackets is optional. Those after a bar are other programs' for it."""
    components = {
        key: Field(
            tuple(text.strip("[]").split("|")), _MOMENT if key[0] == "m" else _FORCE, text[0] != "["
        )
        for key, text in headers.items()
    }
    return Layout(
        name, {"name": Field(names, None, required=True), **_CASE, **others, **components}
    )


_PLAIN = {"nu": "Nu|Pu|N", "mux": "Mux|Mx", "muy": "[Muy|My]"}
_FRAMES = _layout("a force export", MEMBER, _ALONG, nu="P", mux="M3", muy="M2")
_REACTIONS = _layout(
    "joint reactions", JOINT, {}, nu="FZ|F3", mux="MX|M1", muy="MY|M2", vx="FX|F1", vy="FY|F2"
)
OF_MEMBERS = [_layout("a table of forces", MEMBER, _ALONG, **_PLAIN), _FRAMES]
OF_FOOTINGS = [
    _layout("a table of forces", JOINT, {}, **_PLAIN, vx="[Vux|Vx]", vy="[Vuy|Vy]"),
    _REACTIONS,
]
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
    path: Path, layouts: Sequence[Layout], system: System, hints: Hints, choice: Choice
) -> Forces:
    table = find_table(path, layouts, hints)
    is_export = table.layout in _SIGNS
    _settle_units(table, choice.units, is_export=is_export)
    members, pieces, labels = (
        _Names(table, "story", "name"),
        _Names(table, "piece"),
        _Names(table, "case", "kind", "step", "number"),
    )
    frames = [
        pd.DataFrame(
            {
                "row": block.numbers,
                "member": members.of(block),
                "piece": pieces.of(block),
                "label": labels.of(block),
            }
            | _numbers(table, block, system)
        )
        for block in table.blocks
    ]
    if not frames:
        raise ClausebookError(f"{table.source}: there are no rows under its headers.")
    rows = pd.concat(frames, ignore_index=True)
    named = [Label(*names) for names in labels.names]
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
    names = [(story, name) for story, name in members.names]
    return Forces(names, cases, rows, is_export, left_out + passed_over(table), table.sheet)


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
                self.names += [names] * (at == len(self.names))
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
    return {
        name: signs.get(name, 1) * table.numbers(block, name, system) + 0.0
        if name in table.headers
        else np.nan
        if name == "station"
        else 0.0
        for name in ["station", *COMPONENTS]
        if name in table.layout.fields
    }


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
        quantity = _MOMENT if name[0] == "m" else _FORCE
        table.units[name] = column_unit(
            f"{force}-{length}" if quantity is _MOMENT else force, quantity
        )
