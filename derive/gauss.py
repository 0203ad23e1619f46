"""Gauss-Legendre moments of functions on -1..1, with an estimate of how well each is resolved.

The nodes come in pairs at s and -s. A function's even and odd parts there halve the work of each sum.
"""

from bisect import bisect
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


@cache
def steepest_line(rule: GaussRule) -> sp.Rational:
    """To three decimals, the largest tau for which 1/(1 + tau s) passes the test of `Sampled.unresolved`."""

    def roughness(thousandths: int) -> mpmath.mpf:
        def against(kind: str, k: int) -> mpmath.mpf:
            nodes, weights = (node_values(rule.constant(*constant).name) for constant in (("node", 1), (kind, k)))
            rises = [s * thousandths / 1000 for s in nodes]
            return abs(sum(w * rise ** (k % 2) / (1 - rise**2) for rise, w in zip(rises, weights, strict=True)))

        return sum(against("legendre", rule.order - back) for back in (1, 2)) / against("weight", 0)

    return sp.Rational(bisect(range(1000), rule.roughness, key=roughness) - 1, 1000)


@dataclass(frozen=True)
class SampledLine:
    """1/(mean + slope s). Its even and odd parts share one denominator, and where its pole lies is known."""

    rule: GaussRule
    name: str
    mean: sp.Expr
    slope: sp.Expr
    per_product: sp.Expr  # its value at a node times that at the mirror image
    let: Steps

    def moment(self, k: int) -> sp.Expr:
        even = k + k % 2
        total = self.let(f"{self.name}_weight{even}", NodeSum(self.rule.constant("weight", even) * self.per_product))
        return 2 * (-self.slope if k % 2 else self.mean) * total

    def unresolved(self) -> sp.Basic:
        return abs(self.slope) > steepest_line(self.rule) * self.mean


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
