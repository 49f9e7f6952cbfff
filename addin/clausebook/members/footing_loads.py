"""The load combinations of a footing: service ones for the soil, and factored ones for strength."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from clausebook.arrays import Flags, Floats
from clausebook.errors import ClausebookError
from clausebook.members.codes import Code
from clausebook.members.load_combinations import (
    FACTORED,
    LATERAL,
    SERVICE,
    Combination,
    combinations,
    factors,
)

KINDS = {"service": SERVICE, "factored": FACTORED}
# N, Mx, My, Vx and Vy.
EFFECTS = 5


@dataclass(frozen=True)
class LoadRow:
    """A load case such as D, or a combination of one of the KINDS that is already made."""

    kind: str
    name: str
    # A row for each column.
    effects: Floats


@dataclass(frozen=True)
class Combinations:
    names: list[str]
    # By column, effect and combination, at the top of the footing.
    effects: Floats
    # The factor on the footing's own weight.
    dead: Floats
    # With wind or earthquake, as far as is known.
    is_lateral: Flags

    def at_underside(self, h: float) -> Floats:
        """N, Mx and My, with the moments that the shears add over the thickness."""
        n, mx, my, vx, vy = self.effects.swapaxes(0, 1)
        return np.stack([n, mx + vy * h, my + vx * h], axis=1)


@dataclass(frozen=True)
class FootingLoads:
    service: Combinations | None
    factored: Combinations | None
    # The code's greatest factor on live load, for a surcharge.
    on_live: float


def combine(code: Code, rows: Sequence[LoadRow]) -> FootingLoads:
    cases: dict[str, Floats] = {}
    for case in dict.fromkeys(row.kind for row in rows if row.kind not in KINDS):
        each = np.array([row.effects.ravel() for row in rows if row.kind == case])
        cases[case] = each if case in LATERAL else each.sum(axis=0, keepdims=True)
    if cases and "D" not in cases:
        raise ClausebookError("loads: load cases need a row for the dead load.")
    service, factored = (_of_kind(code, kind, cases, rows) for kind in KINDS)
    return FootingLoads(service, factored, float(factors(code, FACTORED)[:, 1].max()))


def _of_kind(
    code: Code, kind: str, cases: dict[str, Floats], rows: Sequence[LoadRow]
) -> Combinations | None:
    own = combinations(code, cases, KINDS[kind]) if cases else []
    found = [(str(one), one.effects(cases, "total"), *_dead_and_lateral(one)) for one in own]
    if made := [row for row in rows if row.kind == kind]:
        # Its factor on dead load is unknown, and either extreme may govern the footing's bending.
        on_dead = factors(code, FACTORED)[:, 0] if kind == "factored" else np.ones(1)
        extremes = sorted({on_dead.min(), on_dead.max()})
        found += [(row.name, row.effects.ravel(), dead, False) for row in made for dead in extremes]
    if not found:
        return None
    names, effects, dead, is_lateral = zip(*found, strict=True)
    by_column = np.array(effects).T.reshape(-1, EFFECTS, len(names))
    return Combinations(list(names), by_column, np.array(dead), np.array(is_lateral))


def _dead_and_lateral(combination: Combination) -> tuple[float, bool]:
    dead = sum((term.factor for term in combination.terms if term.case == "D"), 0.0)
    return dead, any(term.case in LATERAL for term in combination.terms)
