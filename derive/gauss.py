"""Gauss-Legendre moments of a function on -1..1, with an estimate of how well it is resolved."""

from collections.abc import Callable
from functools import cache

import mpmath
import sympy as sp

from .kernel import Steps

ORDER = 20

# The last two Legendre coefficients that the samples give fall as rho**-ORDER, where rho measures the
# distance to the nearest pole, and the rule's error falls as rho**(-2 ORDER). A panel is halved until
# they are below this share of the mean.
ROUGHNESS_LIMIT = 3e-7


@cache
def positive_nodes() -> tuple[tuple[mpmath.mpf, mpmath.mpf], ...]:
    with mpmath.workdps(60):
        nodes, weights = mpmath.gauss_quadrature(ORDER, "legendre")
        return tuple((node, weight) for node, weight in zip(nodes, weights, strict=True) if node > 0)


class Sampled:
    """A function's values at the nodes, folded into even and odd parts to halve the work of each sum."""

    def __init__(self, name: str, value_at: Callable[[sp.Expr], sp.Expr], let: Steps) -> None:
        self._name, self._let = name, let
        self._parts = []
        for index, (node, _) in enumerate(positive_nodes()):
            s = sp.Float(node, 55)
            right, left = let(f"{name}_right{index}", value_at(s)), let(f"{name}_left{index}", value_at(-s))
            self._parts.append((let(f"{name}_even{index}", right + left), let(f"{name}_odd{index}", right - left)))

    def _against(self, label: str, degree: int, polynomial: Callable[[mpmath.mpf], mpmath.mpf]) -> sp.Expr:
        with mpmath.workdps(60):
            weights = [sp.Float(weight * polynomial(node), 55) for node, weight in positive_nodes()]
        terms = (weight * parts[degree % 2] for weight, parts in zip(weights, self._parts, strict=True))
        return self._let(f"{self._name}_{label}{degree}", sp.Add(*terms))

    def moment(self, k: int) -> sp.Expr:
        return self._against("moment", k, lambda s: s**k)

    def _legendre(self, n: int) -> sp.Expr:
        return self._against("legendre", n, lambda s: (2 * n + 1) * mpmath.legendre(n, s))

    def unresolved(self) -> sp.Basic:
        tail = abs(self._legendre(ORDER - 2)) + abs(self._legendre(ORDER - 1))
        return tail > ROUGHNESS_LIMIT * self.moment(0)
