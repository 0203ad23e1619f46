"""Gauss-Legendre moments of functions on -1..1, with an estimate of how well each is resolved.

The nodes come in pairs at s and -s. A function's even and odd parts there halve the work of each sum.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import mpmath
import sympy as sp

from .functions import NodeSum
from .kernel import PerNode, Steps


@dataclass(frozen=True)
class GaussRule:
    """The last two Legendre coefficients that the samples give fall as rho**-order, where rho measures the
    distance to the nearest pole, and the rule's error falls as rho**(-2 order). So a piece is halved until
    they are below `roughness` times the mean.
    """

    order: int
    roughness: float

    def constant(self, kind: str, k: int) -> PerNode:
        return PerNode(f"gauss{self.order}_{kind}_{k}")


# Set so that the worst error over random shapes stays near 1e-14. Where several dimensions vary, a weak
# pole of one can hide behind another's, which takes the tighter limit.
ONE_LINE, ONE_PARABOLA, SEVERAL = GaussRule(16, 3e-6), GaussRule(32, 3e-6), GaussRule(24, 3e-8)


@cache
def node_values(name: str) -> tuple[mpmath.mpf, ...]:
    """A constant's value at each positive node: node_k is s**k, and the other two kinds include the weight."""
    rule, kind, number = name.split("_")
    order, k = int(rule.removeprefix("gauss")), int(number)
    formulas: dict[str, Callable[[mpmath.mpf, mpmath.mpf], mpmath.mpf]] = {
        "node": lambda s, weight: s**k,
        "weight": lambda s, weight: weight * s**k,
        "legendre": lambda s, weight: weight * (2 * k + 1) * mpmath.legendre(k, s),
    }
    with mpmath.workdps(60):
        nodes, weights = mpmath.gauss_quadrature(order, "legendre")
        return tuple(formulas[kind](s, weight) for s, weight in zip(nodes, weights, strict=True) if s > 0)


class Sampled:
    """A function, given by its values at a positive node and at its mirror image."""

    def __init__(self, rule: GaussRule, name: str, right: sp.Expr, left: sp.Expr, let: Steps) -> None:
        self._rule, self._name, self._let = rule, name, let
        right, left = let(f"{name}_right", right), let(f"{name}_left", left)
        self._parts = let(f"{name}_even", right + left), let(f"{name}_odd", right - left)

    def _against(self, kind: str, k: int) -> sp.Expr:
        return self._let(f"{self._name}_{kind}{k}", NodeSum(self._rule.constant(kind, k) * self._parts[k % 2]))

    def moment(self, k: int) -> sp.Expr:
        return self._against("weight", k)

    def unresolved(self) -> sp.Basic:
        tail = sum(abs(self._against("legendre", self._rule.order - back)) for back in (1, 2))
        return tail > self._rule.roughness * self.moment(0)


def reciprocals(values: list[sp.Expr], let: Steps) -> list[sp.Expr]:
    """All of them from one division, which costs as much as thirty multiplications."""
    if len(values) <= 1:
        return [let("inverse", 1 / value) for value in values]
    pairs = [values[k : k + 2] for k in range(0, len(values), 2)]
    inverses = reciprocals([let("product", sp.Mul(*pair)) for pair in pairs], let)
    return [
        let("inverse", inverse * sp.Mul(*pair[:k], *pair[k + 1 :]))
        for pair, inverse in zip(pairs, inverses, strict=True)
        for k in range(len(pair))
    ]


def pair_count(term: sp.Basic) -> int:
    """How many terms a NodeSum has."""
    return len(node_values(min(symbol.name for symbol in term.atoms(PerNode))))
