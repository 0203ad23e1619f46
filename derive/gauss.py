"""Gauss-Legendre moments of functions on -1..1, with an estimate of how well each is resolved.

The nodes come in pairs at s and -s. A function's even and odd parts there halve the work of each sum.
"""

from collections.abc import Callable
from functools import cache

import mpmath
import sympy as sp

from .functions import NodeSum
from .kernel import PerNode, Steps

ORDER = 24

# The last two Legendre coefficients that the samples give fall as rho**-ORDER, where rho measures the
# distance to the nearest pole, and the rule's error falls as rho**(-2 ORDER). A piece is halved until
# they are below this share of the mean.
ROUGHNESS_LIMIT = 1e-6

NODE, NODE_SQUARED = PerNode("node_1"), PerNode("node_2")


@cache
def node_values(name: str) -> tuple[mpmath.mpf, ...]:
    """A PerNode symbol's value at each positive node: node_k is s**k, and the other two include the weight."""
    kind, _, number = name.partition("_")
    k = int(number)
    formulas: dict[str, Callable[[mpmath.mpf, mpmath.mpf], mpmath.mpf]] = {
        "node": lambda s, weight: s**k,
        "weight": lambda s, weight: weight * s**k,
        "legendre": lambda s, weight: weight * (2 * k + 1) * mpmath.legendre(k, s),
    }
    with mpmath.workdps(60):
        nodes, weights = mpmath.gauss_quadrature(ORDER, "legendre")
        return tuple(formulas[kind](s, weight) for s, weight in zip(nodes, weights, strict=True) if s > 0)


class Sampled:
    """A function, given by its values at NODE and at -NODE."""

    def __init__(self, name: str, right: sp.Expr, left: sp.Expr, let: Steps) -> None:
        self._name, self._let = name, let
        right, left = let(f"{name}_right", right), let(f"{name}_left", left)
        self._parts = let(f"{name}_even", right + left), let(f"{name}_odd", right - left)

    def _against(self, kind: str, k: int) -> sp.Expr:
        return self._let(f"{self._name}_{kind}{k}", NodeSum(PerNode(f"{kind}_{k}") * self._parts[k % 2]))

    def moment(self, k: int) -> sp.Expr:
        return self._against("weight", k)

    def unresolved(self) -> sp.Basic:
        tail = abs(self._against("legendre", ORDER - 2)) + abs(self._against("legendre", ORDER - 1))
        return tail > ROUGHNESS_LIMIT * self.moment(0)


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
