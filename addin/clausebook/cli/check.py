"""Check a building's columns, footings or steel members, and write a schedule."""

import argparse
from collections import Counter
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from clausebook.cli.printing import print_table, show
from clausebook.errors import ClausebookError, blaming
from clausebook.files import require_apart, write_whole
from clausebook.functions.calls import require_one_system
from clausebook.members.codes import Code, find_code
from clausebook.members.results import PASSES

if TYPE_CHECKING:
    from clausebook.tables.building import Schedule

_MOST_LISTED = 20


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("forces", type=Path, help="an ETABS or SAP2000 export, a plain table, or a steel schedule")
    add("--sections", type=Path, help="a table of columns, footings or steel members")
    add("--code", required=True, help="a rule set and any unit system, as in 'ACI 318-19, US'")
    add("-o", "--output", type=Path, help="the schedule: an .xlsx or a .csv")
    add("--compare", metavar="CODE", help="check under this code too, and say what changes and why")
    many: dict[str, Any] = {"action": "append", "default": [], "metavar": "NAME"}
    add("--cases", help="take only these cases as the loads; * stands for anything", **many)
    add("--service", help="the service combinations of footings; * stands for anything", **many)
    add("--sheet", help="the sheet to read, where several could be meant", **many)
    add("--units", default="", help="of an export that has no row of them, as in 'kN, m'")
    add("--decimal", choices=["point", "comma"], help="for a file whose numbers do not show it")
    add("--encoding", default="", help="for a file whose letters do not show it, as in cp1256")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    # These are slow to load, and the other commands do without them.
    from tqdm import tqdm

    from clausebook.tables import building, forces, reading, writing

    files = [path for path in (options.forces, options.sections) if path]
    if output := options.output:
        require_apart(output, files)
        if output.suffix.lower() not in writing.SUFFIXES:
            raise ClausebookError(f"-o {output} must end in {' or '.join(writing.SUFFIXES)}.")
    code, other = _codes(options)
    decimal = {"point": ".", "comma": ","}.get(options.decimal, "")
    hints = reading.Hints(options.sheet, options.encoding, decimal)
    choice = forces.Choice(options.cases, options.units)
    # Shown in a terminal only, and only once a run has proved long.
    shown = partial(tqdm, delay=1, leave=False, disable=None)
    with shown(desc="Reading", unit=" rows", unit_scale=True) as bar:
        given = options.forces, options.sections, code.system
        read = building.read_building(*given, hints, choice, options.service, bar.update)
    with shown(
        desc="Checking", unit=" members", total=len(read.members) * (1 + bool(other))
    ) as bar:
        found = building.schedule_of(read, code, other, bar.update)
    if output and output.suffix.lower() == ".csv":
        write_whole(output, writing.as_csv(found))
    elif output:
        write_whole(output, writing.as_workbook(found, [path.name for path in files]))
    _print(found, output)
    return int(any(verdict.status != PASSES for verdict in found.verdicts))


def _codes(options: argparse.Namespace) -> tuple[Code, Code | None]:
    with blaming("--code"):
        code = find_code(options.code)
    if not options.compare:
        return code, None
    with blaming("--compare"):
        other = find_code(options.compare)
        other = other if "," in options.compare else Code(other.rules, code.system)
        require_one_system(code, other)
    return code, other


def _print(found: "Schedule", output: Path | None) -> None:
    """Every member if there is no schedule to hold them, and otherwise those that need a look."""
    from clausebook.tables.writing import left_out_rows, schedule_rows

    header, *rows = schedule_rows(found)
    both = zip(rows, found.verdicts, strict=True)
    listed = [row for row, one in both if one.status != PASSES or one.warning or not output]
    _print_some([[*row[:5], row[6], row[-2]] for row in [header, *listed]], output)
    changed = [header, *(rows[at] for at in found.changes)]
    _print_some(
        [[*row[:3], row[4], row[7], row[9], row[11]] for row in changed] if found.other else [],
        output,
    )
    if found.building.left_out:
        _print_some(left_out_rows(found, 3), None)
    for code, verdicts in ((found.code, found.verdicts), (found.other, found.others)):
        if code:
            counts = Counter(verdict.status for verdict in verdicts)
            print(show(f"{code}: {', '.join(f'{n} {status}' for status, n in counts.items())}"))
    if found.other:
        print(f"Verdicts that change: {len(found.changes)}")
    if output:
        print(f"Wrote {output}")


def _print_some(rows: list[list[str | float]], rest_in: Path | None) -> None:
    if len(rows) > 1:
        print_table(rows[: _MOST_LISTED + 1] if rest_in else rows)
        more = len(rows) - 1 - _MOST_LISTED
        print(f"and {more} more in {rest_in}\n" if rest_in and more > 0 else "")
