"""Supports and inextensible members as exact constraints: each one removes an unknown, or is found redundant."""

from collections import defaultdict

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.linalg import splu

from .._errors import ModelError
from .._specs import Floats
from .elements import Elements

NEGLIGIBLE = 1e-10  # members that are in line to this many radians count as in line
MOST_TERMS = 3_000_000
_CONSTANT = -1  # stands beside the freedoms in a linear expression

Expression = dict[int, float]


class Constraints:
    """displacements = basis @ unknowns + offset."""

    def __init__(self, elements: Elements, held: NDArray[np.bool_], settlements: Floats) -> None:
        self._elements, self._members = elements, elements.inextensible
        axes = np.column_stack([elements.cos, elements.sin])[self._members]
        freedoms, directions = elements.freedoms[self._members][:, [0, 1, 3, 4]], np.hstack([-axes, axes])
        rows = np.repeat(np.arange(len(self._members)), 4)
        self._matrix = sparse.csc_array(
            (directions.ravel(), (rows, freedoms.ravel())), (len(self._members), elements.size)
        )

        self._solved: dict[int, Expression] = {}
        self._users: dict[int, set[int]] = defaultdict(set)
        self._terms = 0
        is_held, moves = held.tolist(), settlements.tolist()
        for member, own, factors in zip(self._members.tolist(), freedoms.tolist(), directions.tolist(), strict=True):
            parts = [(-float(elements.elongation[member]), {_CONSTANT: 1.0})]
            for freedom, factor in zip(own, factors, strict=True):
                parts.append(
                    (
                        factor,
                        {_CONSTANT: moves[freedom]} if is_held[freedom] else self._solved.get(freedom, {freedom: 1.0}),
                    )
                )
            self._impose(member, parts)

        free = ~held
        free[list(self._solved)] = False
        self.unknowns = np.flatnonzero(free)
        self.offset = settlements.copy()
        self.offset[list(self._solved)] = [expression.pop(_CONSTANT, 0.0) for expression in self._solved.values()]
        terms = [(row, column, c) for row, expression in self._solved.items() for column, c in expression.items()]
        row, column, c = np.array(terms).reshape(-1, 3).T
        dependent = sparse.csc_array((c, (row.astype(int), column.astype(int))), (elements.size,) * 2)
        self.basis = (dependent + sparse.eye_array(elements.size, format="csc"))[:, self.unknowns]

    def _impose(self, member: int, parts: list[tuple[float, Expression]]) -> None:
        total: Expression = defaultdict(float)
        for factor, expression in parts:
            for freedom, coefficient in expression.items() if factor else ():
                total[freedom] += factor * coefficient
        constant = total.pop(_CONSTANT, 0.0)
        equation = {freedom: c for freedom, c in total.items() if abs(c) > NEGLIGIBLE}
        if not equation:
            size = max(abs(parts[0][0]), *(abs(expression.get(_CONSTANT, 0.0)) for _, expression in parts[1:]))
            if abs(constant) > NEGLIGIBLE * size:
                name = self._elements.names[member]
                raise ModelError(
                    f"member {name!r} is inextensible, but settlements or strains change its length: give EA"
                )
            return
        # Among the large coefficients, the freedom that the fewest others depend on.
        largest = max(map(abs, equation.values()))
        pivot = min((f for f, c in equation.items() if abs(c) >= largest / 2), key=lambda f: len(self._users[f]))
        scale = -1 / equation.pop(pivot)
        value = {freedom: c * scale for freedom, c in equation.items()} | {_CONSTANT: constant * scale}
        self._solved[pivot] = {pivot: 1.0}
        for user in self._users.pop(pivot) | {pivot}:
            expression = self._solved[user]
            factor = expression.pop(pivot)
            for freedom, coefficient in value.items():
                expression[freedom] = expression.get(freedom, 0.0) + factor * coefficient
                self._users[freedom].add(user)
            self._terms += len(value)
        if self._terms > MOST_TERMS:
            raise ModelError(
                "too many inclined inextensible members depend on one another (over about 2,000): give them EA"
            )

    def tensions(self, unbalanced: Floats) -> Floats:
        """The axial forces that carry these node forces. Redundant members share as if all had one EA."""
        tension = np.zeros(len(self._members))
        if self._solved:
            dependent = list(self._solved)
            matrix = self._matrix[:, dependent]
            weighted = sparse.diags_array(1 / self._elements.length[self._members]) @ matrix
            factors = splu((matrix.T @ weighted).tocsc())
            for _ in range(3):
                tension += weighted @ factors.solve(unbalanced[dependent] - matrix.T @ tension)
        return tension
