"""A building's members under one code, or under two."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from clausebook.errors import ClausebookError
from clausebook.members.codes import Code
from clausebook.members.contracts import COLUMN, STEEL, WHOLE_FOOTING
from clausebook.members.results import PASSES
from clausebook.tables import columns, footings, steel
from clausebook.tables.forces import (
    OF_FOOTINGS,
    OF_MEMBERS,
    Choice,
    Forces,
    LeftOut,
    Progress,
    passed_over,
    read_forces,
)
from clausebook.tables.layouts import Layout
from clausebook.tables.reading import Hints, find_table
from clausebook.tables.schedule import Member, Verdict, listed, matched
from clausebook.tables.table import name_key
from clausebook.units import System


@dataclass(frozen=True)
class Kind:
    # Heads the members' names in a schedule.
    header: str
    # What a rule set must serve.
    member: str
    scope: str
    forces: Sequence[Layout]


KINDS = {
    columns.LAYOUT: Kind("Column", COLUMN, columns.SCOPE, OF_MEMBERS),
    footings.LAYOUT: Kind("Footing", WHOLE_FOOTING, footings.SCOPE, OF_FOOTINGS),
    steel.LAYOUT: Kind("Mark", STEEL, steel.SCOPE, OF_MEMBERS),
}


@dataclass(frozen=True)
class Building:
    kind: Kind
    members: list[Member]
    forces: Forces | None
    left_out: list[LeftOut]
    # Patterns for the names of a footing's service combinations.
    service: Sequence[str] = ()

    def check(self, code: Code, progress: Progress) -> list[Verdict]:
        code.rules.serve(self.kind.member)
        sound = [member for member in self.members if not member.verdict]
        progress(len(self.members) - len(sound))
        if self.kind.member == STEEL or self.forces is None:
            verdicts = iter(steel.check(code, sound, self.forces, progress))
        elif self.kind.member == COLUMN:
            verdicts = iter(columns.check(code, sound, self.forces, progress))
        else:
            verdicts = iter(footings.check(code, sound, self.forces, progress, self.service))
        return [member.verdict or next(verdicts) for member in self.members]


def read_building(
    forces: Path,
    sections: Path | None,
    system: System,
    hints: Hints,
    choice: Choice,
    service: Sequence[str],
    progress: Progress,
) -> Building:
    """With no `sections`, the first file is a steel schedule that holds its own loads."""
    if sections is None:
        return _steel_schedule(
            forces, hints, has_choices=bool(choice.cases or choice.units or service)
        )
    table = find_table(sections, list(KINDS), hints)
    kind, members = KINDS[table.layout], listed(table)
    if service and kind.member != WHOLE_FOOTING:
        raise ClausebookError("--service is for footings. To choose cases, give --cases.")
    if choice.cases and kind.member == WHOLE_FOOTING:
        choice = Choice([*choice.cases, *service], choice.units)
    loads = read_forces(forces, kind.forces, system, hints, choice, progress)
    _require_read(hints, table.sheet, loads.sheet)
    return Building(
        kind, list(matched(members, loads)), loads, loads.left_out + passed_over(table), service
    )


def _steel_schedule(path: Path, hints: Hints, *, has_choices: bool) -> Building:
    try:
        table = find_table(path, [steel.LAYOUT], hints)
    except ClausebookError as error:
        raise ClausebookError(f"{error} Unless it is a steel schedule, give --sections.") from None
    if has_choices:
        raise ClausebookError(
            "--units, --cases and --service are for a table of forces. In a steel schedule, give "
            "the unit in the header, as in Pr (tonf)."
        )
    _require_read(hints, table.sheet)
    return Building(KINDS[table.layout], listed(table), None, passed_over(table))


def _require_read(hints: Hints, *read: str) -> None:
    for name in hints.sheets:
        if name_key(name) not in map(name_key, read):
            raise ClausebookError(f"--sheet: no sheet '{name}' has the headers of a table to read.")


@dataclass(frozen=True)
class Schedule:
    building: Building
    code: Code
    verdicts: list[Verdict]
    other: Code | None = None
    others: list[Verdict] = field(default_factory=list)
    # By the place of each member whose status changes: the clauses responsible.
    changes: dict[int, str] = field(default_factory=dict)


def schedule_of(building: Building, code: Code, other: Code | None, progress: Progress) -> Schedule:
    verdicts = building.check(code, progress)
    if other is None:
        return Schedule(building, code, verdicts)
    others = building.check(other, progress)
    changes = {
        at: _responsible(code, other, *both)
        for at, both in enumerate(zip(verdicts, others, strict=True))
        if both[0].status != both[1].status
    }
    return Schedule(building, code, verdicts, other, others, changes)


def _responsible(code: Code, other: Code, first: Verdict, second: Verdict) -> str:
    """Under the load that governs where it does worse, since that one crosses the limit."""
    worse, better = (second, first) if first.status == PASSES else (first, second)
    call = worse.call or better.call
    causes = call.change(code, other).causes if call else []
    return " | ".join(f"{cause.clauses}: {cause.rule.title}" for cause in causes) or worse.note
