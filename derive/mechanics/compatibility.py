"""The force method: from the analogous column of a member to its end forces and stiffness.

The bending moment is a base diagram M0, in equilibrium with the loads, plus a straight line that
the supports decide. Everything the supports need to know is five integrals, here called the column.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import combinations, product
from typing import NamedTuple

import sympy as sp

# Whether each kind of end holds the deflection and the rotation.
HOLDS = {"fixed": (True, True), "pinned": (True, False), "guided": (False, True), "free": (False, False)}
HINGES = {
    "none": ("fixed", "fixed"),
    "start": ("pinned", "fixed"),
    "end": ("fixed", "pinned"),
    "both": ("pinned", "pinned"),
}
STABLE_ENDS = tuple(
    (a, b) for a, b in product(HOLDS, HOLDS) if (HOLDS[a][0] or HOLDS[b][0]) and sum(HOLDS[a] + HOLDS[b]) >= 2
)


class Column(NamedTuple):
    """Integrals from the member's start, with x measured from the elastic centre."""

    area: sp.Expr  # of 1/EI
    centre: sp.Expr
    inertia: sp.Expr  # of x**2/EI + 1/GAs
    load: sp.Expr  # of M0/EI + imposed curvature
    load_moment: sp.Expr  # of (M0/EI + imposed curvature) x + V0/GAs


class BaseEnds(NamedTuple):
    """M0 and V0 just outside each end, so that a load on the very end is counted."""

    start_moment: sp.Expr
    start_shear: sp.Expr
    end_moment: sp.Expr
    end_shear: sp.Expr


class Line(NamedTuple):
    """The moment that the supports add to the base diagram."""

    anchor: sp.Expr
    moment: sp.Expr
    shear: sp.Expr

    def at(self, x: sp.Expr) -> sp.Expr:
        return self.moment + self.shear * (x - self.anchor)


def column_of(
    pieces: Sequence[tuple[sp.Expr, sp.Expr, sp.Expr, sp.Expr, sp.Expr]], x: sp.Symbol, curvature: sp.Expr = sp.S.Zero
) -> Column:
    """The column by exact integration, for pieces (from, to, 1/EI, 1/GAs, M0) with polynomial integrands."""

    def total(integrands: Sequence[sp.Expr]) -> sp.Expr:
        primitives = (sp.Poly(integrand, x).integrate().as_expr() for integrand in integrands)
        return sp.factor(sum(F.subs(x, p[1]) - F.subs(x, p[0]) for F, p in zip(primitives, pieces, strict=True)))

    area = total([bending for _, _, bending, _, _ in pieces])
    centre = sp.factor(total([x * bending for _, _, bending, _, _ in pieces]) / area)
    arm = x - centre
    return Column(
        area,
        centre,
        total([arm**2 * bending + shear for _, _, bending, shear, _ in pieces]),
        total([M0 * bending + curvature for _, _, bending, _, M0 in pieces]),
        total([(M0 * bending + curvature) * arm + sp.diff(M0, x) * shear for _, _, bending, shear, M0 in pieces]),
    )


def bend(column: Column, centre_moment: sp.Expr, shear: sp.Expr, beyond_centre: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    """The moment-area theorems: rotation and deflection off the start's tangent, at the column's far end."""
    turn = column.load + column.area * centre_moment
    return turn, beyond_centre * turn - column.load_moment - shear * column.inertia


def moment_about(column: Column, point: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    """The column's inertia and load moment about another point."""
    arm = column.centre - point
    return column.inertia + column.area * arm**2, column.load_moment + column.load * arm


def without_line(column: Column, line: Line) -> Column:
    """The same column when the line is taken off the base diagram."""
    load = column.load - column.area * line.at(column.centre)
    return Column(column.area, column.centre, column.inertia, load, column.load_moment - line.shear * column.inertia)


# The problem is solved once in these symbols. The length is written as c + c_far, so that no
# result subtracts two nearly equal lengths.
COLUMN = Column(*sp.symbols("A_c c I_c N_c M_c"))
BASE = BaseEnds(*sp.symbols("M0_a V0_a M0_b V0_b"))
FAR = sp.Symbol("c_far")
LINE_MOMENT, LINE_SHEAR, START_DEFLECTION, START_ROTATION = UNKNOWNS = sp.symbols("M_r V_r v_0 theta_0")
DISPLACEMENTS = sp.symbols("v_a theta_a v_b theta_b")


@dataclass(frozen=True)
class Solution:
    line: Line
    start_deflection: sp.Expr  # these two are in terms of LINE_MOMENT and LINE_SHEAR
    start_rotation: sp.Expr
    forces: sp.Matrix  # on (v_a, theta_a, v_b, theta_b)
    stiffness: sp.Matrix


@cache
def solve_ends(start: str, end: str) -> Solution:
    length = COLUMN.centre + FAR
    held = HOLDS[start] + HOLDS[end]
    # Anchored where the moment is known, the line's value there is exact.
    anchor = sp.S.Zero if not held[1] else length if not held[3] else COLUMN.centre
    line = Line(anchor, LINE_MOMENT, LINE_SHEAR)
    turn, lift = bend(COLUMN, line.at(COLUMN.centre), LINE_SHEAR, FAR)
    motions = [
        START_DEFLECTION,
        START_ROTATION,
        START_DEFLECTION + START_ROTATION * length + lift,
        START_ROTATION + turn,
    ]
    forces = sp.Matrix(
        [
            BASE.start_shear + LINE_SHEAR,
            -(BASE.start_moment + line.at(0)),
            -(BASE.end_shear + LINE_SHEAR),
            BASE.end_moment + line.at(length),
        ]
    )
    equations = [m - d if h else f for h, m, d, f in zip(held, motions, DISPLACEMENTS, forces, strict=True)]
    solved = dict(zip(UNKNOWNS, next(iter(sp.linsolve(equations, UNKNOWNS))), strict=True))
    at_rest = dict.fromkeys(DISPLACEMENTS, sp.S.Zero)
    redundants = [sp.factor(solved[unknown].xreplace(at_rest)) for unknown in (LINE_MOMENT, LINE_SHEAR)]

    start_motion = [START_DEFLECTION, START_ROTATION]
    restraints = [motions[k] for k in (0, 1, 3, 2) if held[k]]
    enough = next(pair for pair in combinations(restraints, 2) if sp.Matrix(pair).jacobian(start_motion).det() != 0)
    deflection, rotation = next(iter(sp.linsolve(list(enough), start_motion)))
    return Solution(
        Line(anchor, *redundants),
        deflection,
        rotation,
        sp.Matrix([force if h else 0 for h, force in zip(held, forces, strict=True)]),
        forces.xreplace(solved).jacobian(DISPLACEMENTS).applyfunc(sp.factor),
    )


def bind(column: Column, far: sp.Expr, base: BaseEnds | None = None) -> dict[sp.Symbol, sp.Expr]:
    """The substitution that turns a Solution into that of one member."""
    known = {FAR: far, **dict(zip(COLUMN, column, strict=True))}
    return known if base is None else known | dict(zip(BASE, base, strict=True))


def end_forces(column: Column, base: BaseEnds, length: sp.Expr, ends: tuple[str, str] = HINGES["none"]) -> sp.Matrix:
    solution = solve_ends(*ends)
    forces = solution.forces.xreplace({LINE_MOMENT: solution.line.moment, LINE_SHEAR: solution.line.shear})
    return forces.xreplace(bind(column, length - column.centre, base))


BENDING_FREEDOMS = (1, 2, 4, 5)
FORCE_NAMES = ("n_a", "v_a", "m_a", "n_b", "v_b", "m_b")


def member_matrix(axial: sp.Expr, bending: sp.Matrix) -> dict[str, sp.Expr]:
    """The 6 by 6 stiffness, row by row."""
    matrix = sp.zeros(6)
    matrix[0, 0] = matrix[3, 3] = axial
    matrix[0, 3] = matrix[3, 0] = -axial
    for (i, row), (j, column) in product(enumerate(BENDING_FREEDOMS), repeat=2):
        matrix[row, column] = bending[i, j]
    return {f"k_{i}{j}": matrix[i, j] for i, j in product(range(6), repeat=2)}


def member_forces(bending: sp.Matrix, start: sp.Expr = sp.S.Zero, end: sp.Expr = sp.S.Zero) -> dict[str, sp.Expr]:
    return dict(zip(FORCE_NAMES, (start, *bending[:2], end, *bending[2:]), strict=True))


def member_constants(axial: sp.Expr, bending: sp.Matrix, forces: sp.Matrix) -> dict[str, sp.Expr]:
    stiffness = {"k_axial": axial, "k_aa": bending[1, 1], "k_ab": bending[1, 3], "k_bb": bending[3, 3]}
    return stiffness | {"m_a": forces[1], "m_b": forces[3]}
