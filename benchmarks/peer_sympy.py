"""The closed forms as SymPy gives them, through lambdify(cse=True)."""

from collections.abc import Callable
from typing import Any

import numpy as np
import sympy as sp
from sympy.printing.numpy import NumPyPrinter

L, E, b, h1, h2, w, x = sp.symbols("L E b h1 h2 w x", positive=True)


class _Products(NumPyPrinter):
    """Small powers as products: NumPy's pow would make the peer several times slower than it need be."""

    def __init__(self) -> None:
        super().__init__({"fully_qualified_modules": False})

    def _print_Pow(self, power: sp.Pow, rational: bool = False) -> str:
        if not power.exp.is_Integer:
            return super()._print_Pow(power, rational)
        product = "*".join([f"({self._print(power.base)})"] * abs(int(power.exp)))
        return f"({product})" if power.exp > 0 else f"(1/({product}))"


def linear_depth() -> Callable[..., Any]:
    """(L, E, b, h1, h2, w) to k_axial, k_aa, k_ab, k_bb, m_a, m_b."""
    h, logarithm = sp.symbols("h logarithm", positive=True)
    xi = (h - h1) / (h2 - h1)

    def over_length(integrand: sp.Expr) -> sp.Expr:
        primitive = sp.integrate(sp.expand(integrand * (h2 - h1) ** 3), h)
        total = sp.expand(primitive.subs(h, h2) - primitive.subs(h, h1)).subs(sp.log(h2), logarithm + sp.log(h1))
        return sp.factor(total * L / (h2 - h1) ** 4)

    shapes, EI = sp.Matrix([xi - 1, xi]), E * b * h**3 / 12
    flexibility = (shapes * shapes.T / EI).applyfunc(over_length)
    stiffness = (flexibility.adjugate() / sp.factor(flexibility.det())).applyfunc(sp.factor)
    rotations = (shapes * -w * L**2 * xi * (1 - xi) / 2 / EI).applyfunc(over_length)
    moments = (-stiffness * rotations).applyfunc(sp.factor)
    results = [1 / over_length(1 / (E * b * h)), stiffness[0, 0], stiffness[0, 1], stiffness[1, 1], *moments]
    expressions = [result.subs(logarithm, sp.log(h2 / h1)) for result in results]
    return np.errstate(all="ignore")(sp.lambdify((L, E, b, h1, h2, w), expressions, cse=True, printer=_Products))


def hermite() -> Callable[..., np.ndarray]:
    """(L, E, three widths, three depths) to matrices, with the A-G terms as named subexpressions."""
    widths, depths = sp.symbols("b1:4"), sp.symbols("d1:4")
    width, depth = (
        sp.Poly(sp.interpolate(list(zip((0, sp.S.Half, 1), v, strict=True)), x), x) for v in (widths, depths)
    )
    bs, hs, terms = sp.symbols("B0:3"), sp.symbols("H0:3"), sp.symbols("T0:7")

    def polynomial(coefficients: tuple[sp.Symbol, ...]) -> sp.Poly:
        return sp.Poly(coefficients[::-1], x)

    def integral(integrand: sp.Poly) -> sp.Expr:
        return sp.collect(sp.expand(integrand.integrate().as_expr().subs(x, 1)), bs)

    named = [*zip(bs, width.all_coeffs()[::-1], strict=True), *zip(hs, depth.all_coeffs()[::-1], strict=True)]
    named += zip(terms, (polynomial(hs) ** 3).all_coeffs()[::-1], strict=True)
    a, c = 6 * x - 4, 6 * x - 2
    k_aa, k_ab, k_bb = (
        E / (12 * L) * integral(polynomial(bs) * polynomial(terms) * sp.Poly(p, x)) for p in (a * a, a * c, c * c)
    )
    results = [E / L * integral(polynomial(bs) * polynomial(hs)), k_aa, k_ab, k_bb]

    def with_named_terms(expressions: list[sp.Expr]) -> tuple[list[Any], list[sp.Expr]]:
        shared, reduced = sp.cse(expressions)
        return named + shared, reduced

    basic = sp.lambdify((L, E, *widths, *depths), results, cse=with_named_terms, printer=_Products)

    def matrices(length: np.ndarray, *others: np.ndarray) -> np.ndarray:
        n, aa, ab, bb = basic(length, *others)
        va, vb, o = (aa + ab) / length, (ab + bb) / length, np.zeros_like(n)
        vv = (va + vb) / length
        entries = [[n, o, o, -n, o, o], [o, vv, va, o, -vv, vb], [o, va, aa, o, -va, ab]]
        entries += [[-n, o, o, n, o, o], [o, -vv, -va, o, vv, -vb], [o, vb, ab, o, -vb, bb]]
        return np.array(entries).transpose(2, 0, 1)

    return matrices


def prismatic_point() -> Callable[..., np.ndarray]:
    """(L, EI, GAs, P, a) to rows of six end forces."""
    EI, GAs, P, a = sp.symbols("EI GAs P a")
    far, beta = L - a, EI / GAs
    m_a = -P * a * far * (far * L + 6 * beta) / (L * (L**2 + 12 * beta))
    m_b = P * a * far * (a * L + 6 * beta) / (L * (L**2 + 12 * beta))
    v_a = (m_a + m_b - P * far) / L
    forces = sp.lambdify((L, EI, GAs, P, a), [0, v_a, m_a, 0, -P - v_a, m_b], cse=True)
    return lambda *values: np.stack(np.broadcast_arrays(*forces(*values)), axis=-1)
