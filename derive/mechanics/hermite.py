"""The displacement method with cubic shapes: an upper bound on the stiffness of a tapered member."""

from functools import cache
from typing import NamedTuple

import sympy as sp

from ..tables.parameters import Parameter
from .compatibility import Column, member_matrix
from .statics import coefficients, integral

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


EQUIVALENT = sp.symbols("total mean variance length")  # the integral of EI; of s under that weight; the member's


@cache
def equivalent_column() -> Column:
    """The column with the same stiffness, so that hinges are released in one way for both methods."""
    total, mean, variance, length = EQUIVALENT
    K = hermite_matrix([total, total * mean, total * (variance + mean**2)], length)
    centre = sp.factor(K[0, 1] / K[0, 0])
    return Column(sp.factor(1 / (K[1, 1] - centre * K[0, 1])), centre, sp.factor(1 / K[0, 0]), sp.S.Zero, sp.S.Zero)


class AGForm(NamedTuple):
    """Each group is in the symbols of those before it. They are dummies, since E and G are not moduli here."""

    given: dict[sp.Symbol, str]  # with the name of each among a rectangle's values
    shape: dict[sp.Symbol, sp.Expr]
    terms: dict[sp.Symbol, sp.Expr]
    table: dict[sp.Symbol, tuple[int, list[sp.Expr]]]  # the power of 1/L, and the moments of the curvatures' product
    entries: dict[sp.Symbol, sp.Expr]
    matrix: sp.ImmutableMatrix


@cache
def ag_form() -> AGForm:
    names = {"L": "L", "Young": "E"} | {
        f"{s}_{k}": f"{s}_{at}" for s in "bh" for k, at in ((1, "start"), (2, "end"), (3, "mid"))
    }
    given = {sp.Dummy(name): own for name, own in names.items()}
    (L, young, b1, b2, b3, h1, h2, h3), (xi, u, v, p, q) = given, sp.symbols("xi u v p q", cls=sp.Dummy)
    shape: dict[sp.Symbol, sp.Expr] = {}
    for (start, mid, end), (square, linear) in (((b1, b3, b2), (u, v)), ((h1, h3, h2), (p, q))):
        _, slope, bend = coefficients(sp.expand(sp.interpolate([(0, start), (sp.S.Half, mid), (1, end)], xi)), xi)
        shape |= {square: sp.factor(bend), linear: -slope}
    width, depth = b1 - v * xi + u * xi**2, h1 - q * xi + p * xi**2
    terms = dict(zip(sp.symbols("A:G", cls=sp.Dummy), coefficients(sp.expand(depth**3), xi), strict=True))
    area = (
        factor * integral(xi**k * depth, xi, sp.S.Zero, sp.S.One) for k, factor in enumerate(coefficients(width, xi))
    )
    entries, table = {sp.Dummy("k_axial"): young / L * sp.Add(*area)}, {}
    B, bending = curvatures(L).subs(S, 2 * xi - 1), sp.zeros(4)
    for i, j in ((0, 0), (0, 1), (0, 3), (1, 1), (1, 3), (3, 3)):
        shapes = sp.factor(B[i] * B[j] * L)
        scale, entry = sp.Mul(*(f for f in sp.Mul.make_args(shapes) if f.has(L))), sp.Dummy(f"k_{i + 1}{j + 1}")
        c = [integral(sp.expand(shapes / scale * xi**n), xi, sp.S.Zero, sp.S.One) for n in range(9)]
        table[entry] = sp.degree(1 / scale, L), c
        sums = (
            factor * sp.Add(*(c[n + k] * T for n, T in enumerate(terms)))
            for k, factor in enumerate(coefficients(width, xi))
        )
        entries[entry] = young * scale / 12 * sp.Add(*sums)
        bending[i, j] = bending[j, i] = entry
    bending[2, :] = -bending[0, :]
    bending[:, 2] = -bending[:, 0]
    return AGForm(
        given,
        shape,
        terms,
        table,
        entries,
        sp.ImmutableMatrix(6, 6, list(member_matrix(next(iter(entries)), bending).values())),
    )
