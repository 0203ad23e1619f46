"""The elastic curve by double integration, with step functions and fictitious loads at the steps."""

from collections import defaultdict
from functools import cmp_to_key
from typing import Any, NamedTuple

import sympy as sp

from haunch._derive.mechanics.compatibility import LINE_MOMENT, LINE_SHEAR, STABLE_ENDS, bind, solve_ends
from haunch._derive.mechanics.program.ends import in_bending
from haunch._derive.mechanics.signs import sign
from haunch._derive.mechanics.statics import coefficients, couple_moment
from haunch._errors import InputError
from haunch._members.member import Member
from haunch._members.response import End, checked_ends
from haunch._parts import Load
from haunch._pickling import public

from ._beam import Beam
from ._known import exact
from ._working import Line, Working

Terms = dict[tuple[sp.Expr, int], sp.Expr]  # the coefficient of (x - at)**power H(x - at), by (at, power)


@public("haunch.symbolic")
class H(sp.Function):
    """The unit step: 1 from zero on."""

    @classmethod
    def eval(cls, argument: sp.Expr) -> sp.Expr | None:
        return sp.S.One if argument.is_nonnegative else sp.S.Zero if argument.is_negative else None


@public("haunch.symbolic")
class FictitiousLoads(NamedTuple):
    """In haunch's signs: upward and counter-clockwise. The distributed load runs from the step to the end."""

    at: sp.Expr
    couple: sp.Expr
    force: sp.Expr
    distributed: sp.Expr


def _terms(steps: list[tuple[sp.Expr, sp.Expr]], beam: Beam) -> Terms:
    terms: Terms = defaultdict(int)
    for at, polynomial in steps:
        if beam.sign(at - beam.length) != 0:
            for power, c in enumerate(coefficients(sp.expand(polynomial.subs(beam.x, beam.x + at)), beam.x)):
                terms[sp.factor(at), power] += c

    def compare(first: tuple[sp.Expr, int], second: tuple[sp.Expr, int]) -> float:
        gap = first[0] - second[0]
        return beam.sign(gap) or float(gap.subs(dict.fromkeys(gap.free_symbols, 1))) or first[1] - second[1]

    ordered = sorted(terms, key=cmp_to_key(compare))  # type: ignore[arg-type]
    return {key: c for key in ordered if (c := sp.factor(terms[key])) != 0}


def _integrated(terms: Terms, factor: sp.Expr, constant: sp.Expr) -> Terms:
    integral = {(at, power + 1): sp.factor(factor * c / (power + 1)) for (at, power), c in terms.items()}
    return {(sp.S.Zero, 0): constant, **integral}


def _least(rigidities: list[sp.Expr]) -> sp.Expr:
    finite = [EI for EI in rigidities if sp.oo != EI]
    return next((EI for EI in finite if all(sign(other - EI) in (0, 1) for other in finite)), finite[0])


@public("haunch.symbolic")
class ElasticCurve(Working):
    """As the method has it, y is positive DOWNWARD: y'' = -M/EI0, where M includes the fictitious loads.

    Each method gives the whole expression in `x`, or its value at a point.
    """

    def __init__(self, beam: Beam, ends: tuple[str, str], EI0: sp.Expr) -> None:
        self._beam, self.x, self.EI0 = beam, beam.x, EI0
        column, base = beam.column()
        solution, known = solve_ends(*ends), bind(column, beam.length - column.centre, base)
        known[LINE_MOMENT], known[LINE_SHEAR] = (
            sp.factor(e.xreplace(known)) for e in (solution.line.moment, solution.line.shear)
        )
        self.C1, self.C2 = (sp.factor(-e.xreplace(known)) for e in (solution.start_rotation, solution.start_deflection))
        real = [(sp.S.Zero, solution.line.at(self.x).xreplace(known)), *beam.steps]

        def share(at: sp.Expr) -> sp.Expr:
            """A load at a step belongs to the piece before it."""
            return EI0 / next(piece.EI for piece in beam.pieces if beam.reached(at, piece.end))

        equivalent = [(at, share(at) * M) for at, M in real]
        self.fictitious_loads: list[FictitiousLoads] = []
        for before, after in zip(beam.pieces, beam.pieces[1:], strict=False):
            step = after.start
            change = (EI0 / after.EI - EI0 / before.EI) * sp.Add(*(M for at, M in real if beam.reached(at, step)))
            equivalent.append((step, change))
            jump, force = (sp.factor(change.diff(self.x, order).subs(self.x, step)) for order in (0, 1))
            couple = jump / couple_moment(sp.S.One)
            self.fictitious_loads.append(FictitiousLoads(step, couple, force, sp.factor(change.diff(self.x, 2))))

        self._moment, self._equivalent = _terms(real, beam), _terms(equivalent, beam)
        self._slope = _integrated(self._equivalent, -1 / EI0, self.C1)
        self._y = _integrated(self._slope, sp.S.One, self.C2)

    def __getstate__(self) -> dict[str, Any]:
        beam = self._beam
        return vars(self) | {"_beam": (beam.member, beam.loads)} if hasattr(beam, "member") else vars(self)

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Release 0.1.0 stored the beam itself."""
        beam = state["_beam"]
        vars(self).update(state, _beam=Beam(*beam) if isinstance(beam, tuple) else beam)

    def _written(self, terms: Terms) -> list[sp.Expr]:
        def term(at: sp.Expr, power: int, c: sp.Expr) -> sp.Expr:
            return c * self.x**power if at == 0 else sp.Mul(c, (self.x - at) ** power, H(self.x - at))

        return [term(at, power, c) for (at, power), c in terms.items()]

    def _value(self, terms: Terms, point: Any) -> sp.Expr:
        if point is None:
            return sp.Add(*self._written(terms))
        x, beam = exact("x", point), self._beam
        if -1 in (beam.sign(x), beam.sign(beam.length - x)):
            raise InputError(f"x={x} must lie on the member, from 0 to {beam.length}")
        return sp.factor(sp.Add(*(c * (x - at) ** power for (at, power), c in terms.items() if beam.reached(at, x))))

    def moment(self, x: Any = None) -> sp.Expr:
        """The true bending moment, sagging positive."""
        return self._value(self._moment, x)

    def equivalent_moment(self, x: Any = None) -> sp.Expr:
        """The single M(x) that bends a prismatic beam of rigidity EI0 into the same curve."""
        return self._value(self._equivalent, x)

    def slope(self, x: Any = None) -> sp.Expr:
        return self._value(self._slope, x)

    def y(self, x: Any = None) -> sp.Expr:
        return self._value(self._y, x)

    def _lines(self) -> list[Line]:
        x = self.x
        lines: list[Line] = ["Elastic curve by double integration (y is positive downward, H is the unit step)"]
        lines.append(("EI0", "EI_0", self.EI0))
        for number, loads in enumerate(self.fictitious_loads, 1):
            lines.append(f"Fictitious loads at step {number} (upward and counter-clockwise are positive)")
            lines += [(name, rf"\text{{{name}}}", value) for name, value in loads._asdict().items()]
        return [
            *lines,
            "One moment equation for the whole span, as if prismatic",
            (f"M({x})", f"M({x})", self._written(self._equivalent)),
            "The two constants, from the supports",
            ("C1 = y'(0)", "C_1 = y'(0)", self.C1),
            ("C2 = y(0)", "C_2 = y(0)", self.C2),
            "Integrating the curvature twice",
            (f"y'({x})", f"y'({x})", self._written(self._slope)),
            (f"y({x})", f"y({x})", self._written(self._y)),
        ]


def elastic_curve(
    member: Member, *loads: Load, ends: tuple[End, End] = ("fixed", "free"), EI0: Any = None
) -> ElasticCurve:
    """The loads keep haunch's signs, so gravity is negative. EI0 is by default the least rigidity."""
    beam, held = Beam(member, loads), in_bending(checked_ends(ends), member.hinges or "none")
    if held not in STABLE_ENDS:
        raise InputError(f"ends={ends!r} leave the member free to move")
    if any(piece.GAs != sp.oo for piece in beam.pieces):
        raise InputError("double integration covers bending only: leave out G and GAs, or use Member.response")
    reference = _least([piece.EI for piece in beam.pieces]) if EI0 is None else exact("EI0", EI0)
    if sign(reference) in (0, -1) or reference == sp.oo:
        raise InputError(f"EI0={reference} must be positive and finite")
    return ElasticCurve(beam, held, reference)
