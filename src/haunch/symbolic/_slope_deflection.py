"""A member's slope-deflection equations, in that method's clockwise convention."""

from dataclasses import dataclass

import sympy as sp

from haunch._derive.mechanics.compatibility import HINGES, bind, end_forces, solve_ends
from haunch._errors import InputError
from haunch._members.member import Member
from haunch._parts import Load
from haunch._pickling import public

from ._beam import Beam
from ._working import Line, Working


@public("haunch.symbolic")
@dataclass(frozen=True)
class SlopeDeflection(Working):
    """Moments, rotations and the chord rotation R are all CLOCKWISE positive. Pairs are for the start and the end."""

    joints: tuple[str, str]
    rotations: tuple[sp.Symbol, sp.Symbol]
    R: sp.Symbol
    elastic_terms: tuple[sp.Expr, ...]
    fixed_end_moments: tuple[sp.Expr, ...]

    @property
    def moments(self) -> tuple[sp.Expr, ...]:
        return tuple(elastic + fixed for elastic, fixed in zip(self.elastic_terms, self.fixed_end_moments, strict=True))

    def _lines(self) -> list[Line]:
        names = (sp.Symbol("M_" + "".join(pair)) for pair in (self.joints, self.joints[::-1]))
        sides = zip(names, self.elastic_terms, self.fixed_end_moments, strict=True)
        heading = "Slope-deflection equations (moments, rotations and the chord rotation R are clockwise positive)"
        return [heading, *((str(name), sp.latex(name), [elastic, fixed]) for name, elastic, fixed in sides)]


def slope_deflection(member: Member, *loads: Load, joints: tuple[str, str] = ("A", "B")) -> SlopeDeflection:
    """Loads keep haunch's signs, so gravity is negative. `joints` names the symbols: theta_A, theta_B, R_AB."""
    if len(joints) != 2 or joints[0] == joints[1] or not all(isinstance(j, str) and j.isalnum() for j in joints):
        raise InputError(f'joints={joints!r} must be two different names of letters and digits, such as ("A", "B")')
    beam, ends = Beam(member, loads), HINGES[member.hinges or "none"]
    column, base = beam.column()
    start, end, R = sp.Symbol(f"theta_{joints[0]}"), sp.Symbol(f"theta_{joints[1]}"), sp.Symbol("R_" + "".join(joints))
    stiffness = solve_ends(*ends).stiffness.xreplace(bind(column, beam.length - column.centre))
    elastic = -stiffness * sp.Matrix([0, -start, -R * beam.length, -end])
    fixed = -end_forces(column, base, beam.length, ends)
    terms = tuple(
        sp.factor_terms(sp.collect(sp.expand(sp.factor(elastic[k])), [start, end, R], sp.factor)) for k in (1, 3)
    )
    return SlopeDeflection((joints[0], joints[1]), (start, end), R, terms, tuple(sp.factor(fixed[k]) for k in (1, 3)))
