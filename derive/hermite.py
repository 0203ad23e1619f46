"""The displacement method with cubic shapes: an upper bound on the stiffness of a tapered member."""

from functools import cache

import sympy as sp

from .compatibility import Column
from .parameters import Parameter
from .statics import coefficients

S = sp.Symbol("s")  # runs from -1 at the start to 1 at the end


def parabola(dimension: Parameter, xi: sp.Symbol) -> sp.Expr:
    start, mid, end = (value.symbol for value in dimension.values)
    return sp.interpolate([(0, start), (sp.S.Half, mid), (1, end)], xi)


@cache
def curvatures(length: sp.Symbol) -> sp.Matrix:
    """The second derivatives of the four cubics that each move one end freedom."""
    x = sp.Dummy("x")
    powers = sp.Matrix([[1, x, x**2, x**3]])
    freedoms = sp.Matrix.vstack(*(powers.diff(x, order).subs(x, at) for at in (0, length) for order in (0, 1)))
    return (powers * freedoms.inv()).diff(x, 2).subs(x, length * (1 + S) / 2).applyfunc(sp.factor)


def hermite_matrix(moments: list[sp.Expr], length: sp.Symbol) -> sp.Matrix:
    """The integral of B' EI B, given the integrals of EI s**k dx for k = 0, 1, 2."""
    B = curvatures(length)
    return (B.T * B).applyfunc(
        lambda entry: sp.factor(sp.Add(*(c * m for c, m in zip(coefficients(entry, S), moments, strict=True))))
    )


def equivalent_column(total: sp.Expr, mean: sp.Expr, variance: sp.Expr, length: sp.Symbol) -> Column:
    """The column with the same stiffness, so that hinges are released in one way for both methods.

    The arguments are the integral of EI, and the mean and variance of s under that weight.
    """
    K = hermite_matrix([total, total * mean, total * (variance + mean**2)], length)
    centre = sp.factor(K[0, 1] / K[0, 0])
    return Column(sp.factor(1 / (K[1, 1] - centre * K[0, 1])), centre, sp.factor(1 / K[0, 0]), sp.S.Zero, sp.S.Zero)
