"""The stiffness and fixed-end forces of any member, as formulas."""

from functools import cached_property
from typing import Any

import sympy as sp

from haunch._derive.mechanics.exact import Exact, simplest
from haunch._derive.mechanics.program import element
from haunch._derive.mechanics.program.scopes import HERMITE
from haunch._members.member import Constants, Member, centred, problem_of
from haunch._parts import Load
from haunch._pickling import public

from ._known import known_member, refusing
from ._working import Line, Working, equation

_MEANINGS = {
    "A_c": "area of the analogous column, the integral of 1/EI",
    "x_c": "its centroid, the elastic centre",
    "e_c": "mean height of the sections' centroids, under the same weight",
    "I_c": "its second moment about the centre, with the flexibility in shear",
    "N_c": "load on the column, the integral of M/EI in a cantilever that is free at A",
    "M_c": "moment of that load about the centre",
    "M_0": "moment at B in that cantilever",
    "V_0": "shear at B in that cantilever",
    "P_c": "product of area, which couples thrust with shear",
    "f_a": "axial flexibility",
    "H_c": "redundant tension",
}


@public("haunch.symbolic")
class ClosedForm(Working):
    """SymPy expressions in the member's own symbols. A taper's are 0/0 at equal ends; generated code is not."""

    def __init__(self, member: Member, loads: tuple[Load, ...]) -> None:
        self._member, self._loads, known = member, loads, known_member(member, loads)
        with refusing():
            self._run = run = Exact(known)
            solved = element.checked(run, known.scope())
        self._constants = [sp.sympify(value) for value in element.constants_of(run, solved)]
        self._forces, self._stiffness = element.forces_of(solved), sp.Matrix(element.stiffness_of(run, solved))
        if self._constants[0] == sp.oo:
            self._stiffness[0, 0] = self._stiffness[3, 3] = sp.oo
            self._stiffness[0, 3] = self._stiffness[3, 0] = -sp.oo
        self._known: dict[sp.Expr, sp.Expr] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return ClosedForm, (self._member, self._loads)

    def _written_out(self, value: Any) -> sp.Expr:
        if value not in self._known:
            self._known[value] = simplest(self._run.written_out(value))
        return self._known[value]

    @property
    def k_axial(self) -> sp.Expr:
        return self._written_out(self._constants[0])

    @property
    def k_aa(self) -> sp.Expr:
        return self._written_out(self._constants[1])

    @property
    def k_ab(self) -> sp.Expr:
        return self._written_out(self._constants[2])

    @property
    def k_bb(self) -> sp.Expr:
        return self._written_out(self._constants[3])

    @property
    def m_a(self) -> sp.Expr:
        return self._written_out(self._constants[4])

    @property
    def m_b(self) -> sp.Expr:
        return self._written_out(self._constants[5])

    @cached_property
    def stiffness(self) -> sp.ImmutableMatrix:
        """6 by 6. An inextensible member's axial entries are infinite."""
        return sp.ImmutableMatrix(self._stiffness.applyfunc(self._written_out))

    @cached_property
    def fixed_end_forces(self) -> sp.ImmutableMatrix:
        return sp.ImmutableMatrix([self._written_out(force) for force in self._forces])

    @cached_property
    def hermite_stiffness(self) -> sp.ImmutableMatrix:
        """The upper bound from cubic shapes. `ag_form` writes it out for a rectangle."""
        centred(problem_of(self._member), "the Hermite stiffness")
        with refusing():
            matrix = element.hermite_stiffness(run := Exact(known_member(self._member)), HERMITE)
        return sp.ImmutableMatrix(matrix).applyfunc(lambda entry: simplest(run.written_out(entry)))

    def _results(self) -> dict[str, sp.Expr]:
        results = dict(zip(Constants._fields[: 6 if self._loads else 4], self._constants, strict=False))
        more = {"k_ua": self._stiffness[0, 2], "k_ub": self._stiffness[0, 5]}
        more |= zip(("n_a", "v_a", "n_b", "v_b"), (self._forces[k] for k in (0, 1, 3, 4)), strict=True)
        results |= {name: sp.sympify(value) for name, value in more.items() if value != 0}
        return {name: self._shortest(value) for name, value in results.items()}

    def _shortest(self, value: sp.Expr) -> sp.Expr:
        """A result that is short in the user's own symbols needs no steps."""
        written = self._written_out(value)
        is_short = all(count < 45 for count, _ in enumerate(sp.preorder_traversal(written)))
        return self._run.upright(written) if is_short and written.is_rational_function() else value

    def _lines(self) -> list[Line]:
        results = self._results()
        steps = self._run.needed(list(results.values()))
        integrals = [step for step in steps if step.symbol.name.startswith(("J", "theta"))]
        ratios = [step for step in steps if step not in integrals and step.symbol.name[:3] not in _MEANINGS]
        lines: list[Line] = []
        for title, group in (("Ratios and positions", ratios), ("Integrals", integrals)):
            lines += [title] * bool(group) + [equation(step.symbol, step.value, step.meaning) for step in group]
        for step in (step for step in steps if step not in ratios and step not in integrals):
            meaning = _MEANINGS[step.symbol.name[:3]]
            lines += [meaning[0].upper() + meaning[1:], equation(step.symbol, step.value)]
        title = "Stiffness and fixed-end forces" if self._loads else "Stiffness"
        return [*lines, title, *(equation(sp.Symbol(name), value) for name, value in results.items())]


def closed_form(member: Member, *loads: Load) -> ClosedForm:
    """Values may be numbers or SymPy expressions. Every symbol, and every segment's length, is taken as positive."""
    return ClosedForm(member, loads)
