"""Elementary integrals of powers of xi over powers of lines and parabolas that are 1 at xi = 0."""

from collections.abc import Mapping
from functools import cache
from math import comb
from typing import Any, Literal

import sympy as sp

XI, R, R2, M = sp.symbols("xi r r2 m", cls=sp.Dummy)  # r and m are a factor's values at xi = 1 and 1/2
LOG, LOG2, ARC = sp.symbols("log log2 arc", cls=sp.Dummy)  # of each factor; and the integral of 1/parabola
Curve = Literal["line", "level at start", "level at end", "parabola"]
CURVES: dict[Curve, sp.Expr] = {
    "line": 1 + (R - 1) * XI,
    "level at start": 1 + (R - 1) * XI**2,
    "level at end": R + (1 - R) * (1 - XI) ** 2,
    "parabola": 1 + (4 * M - 3 - R) * XI + 2 * (1 + R - 2 * M) * XI**2,
}
_FIELD, _xi, _r, _r2, _ = sp.field((XI, R, R2, M), sp.QQ)
Terms = dict[sp.Expr, Any]  # the rational function that multiplies 1, LOG, LOG2 or ARC


def _combined(*parts: tuple[Any, Terms]) -> Terms:
    total: Terms = {}
    for factor, terms in parts:
        for key, value in terms.items():
            total[key] = total.get(key, 0) + factor * value
    return total


def _power(base: Any, exponent: int, logarithm: sp.Expr) -> Terms:
    """The integral of base**exponent with respect to the base."""
    return {logarithm: _FIELD.one} if exponent == -1 else {sp.S.One: base ** (exponent + 1) / (exponent + 1)}


@cache
def _over_lines(k: int, n: int, n2: int) -> Terms:
    first, second = _r - 1, _r2 - 1
    if n and n2:  # second (1 + first xi) - first (1 + second xi) is a constant
        lowered = (second, _over_lines(k, n - 1, n2)), (-first, _over_lines(k, n, n2 - 1))
        return _combined((1 / (second - first), _combined(*lowered)))
    if not (n or n2):
        return _power(_xi, k, LOG)
    slope, logarithm = (first, LOG) if n else (second, LOG2)
    powers = ((comb(k, j) * (-1) ** (k - j), _power(1 + slope * _xi, j - n - n2, logarithm)) for j in range(k + 1))
    return _combined((1 / slope ** (k + 1), _combined(*powers)))


@cache
def _over_parabola(curve: Curve, k: int, n: int) -> Terms:
    c, b, a = map(_FIELD, sp.Poly(CURVES[curve], XI).all_coeffs()[::-1])
    q, discriminant = _FIELD(CURVES[curve]), 4 * a * c - b * b
    if not n:
        return _power(_xi, k, LOG)
    if k >= 2:
        parts = (1, (k - 2, n - 1)), (-b, (k - 1, n)), (-c, (k - 2, n))
        return _combined(*((factor / a, _over_parabola(curve, *orders)) for factor, orders in parts))
    if k == 1:
        return _combined((1 / (2 * a), _power(q, -n, LOG)), (-b / (2 * a), _over_parabola(curve, 0, n)))
    if n == 1:
        return {ARC: _FIELD.one}
    terms = (1, {sp.S.One: (2 * a * _xi + b) / q ** (n - 1)}), (2 * a * (2 * n - 3), _over_parabola(curve, 0, n - 1))
    return _combined((1 / ((n - 1) * discriminant), _combined(*terms)))


@cache
def _from_zero(curve: Curve, k: int, n: int, n2: int, whole: bool) -> sp.Expr:
    terms = _over_lines(k, n, n2) if curve == "line" else _over_parabola(curve, k, n)
    rational = terms.get(sp.S.One, _FIELD.zero)
    terms = terms | {sp.S.One: rational - rational.subs(_xi, 0)}
    return sp.Add(
        *(sp.factor((value.subs(_xi, 1) if whole else value).as_expr()) * key for key, value in terms.items())
    )


def arc(curve: Curve, ratios: Mapping[sp.Expr, sp.Expr], end: sp.Expr, sign: Any) -> sp.Expr:
    """The integral of 1/parabola from 0. `sign` decides, where it can, which of its two forms is real."""
    c, b, a = (term.xreplace(ratios) for term in sp.Poly(CURVES[curve], XI).all_coeffs()[::-1])
    quarter, along = sp.factor(a * c - b * b / 4), sp.factor(c + b * end / 2)
    if curve == "parabola":  # by the half angle, which needs no choice of branch
        along += sp.sqrt(sp.factor(CURVES[curve].xreplace({XI: end}).xreplace(ratios)))
    circular, hyperbolic = (
        (1 + (curve == "parabola")) * inverse(sp.sqrt(square) * end / along) / sp.sqrt(square)
        for inverse, square in ((sp.atan, quarter), (sp.atanh, -quarter))
    )
    return {1: circular, -1: hyperbolic}.get(sign(quarter)) or sp.Piecewise((circular, quarter > 0), (hyperbolic, True))


def from_zero(
    curve: Curve, k: int, powers: tuple[int, int], ratios: Mapping[sp.Expr, sp.Expr], end: sp.Expr
) -> sp.Expr:
    """The integral of xi**k / (curve**n line**n2) from 0 to `end`, with ARC left in it. The line ends at R2."""
    if end == 0:
        return sp.S.Zero
    first, second = (
        sp.factor(CURVES[c].xreplace({XI: end, R: r})) if end == 1 else CURVES[c].xreplace({XI: end, R: r})
        for c, r in ((curve, R), ("line", R2))
    )
    found = _from_zero(curve, k, *powers, end == 1).xreplace({XI: end, LOG: sp.log(first), LOG2: sp.log(second)})
    return found.xreplace(ratios)


def over_real_power(k: int, n: sp.Expr, ratio: sp.Expr, end: sp.Expr) -> sp.Expr:
    """The same over a line to a power from 1 to 4 that need not be whole."""
    line = 1 + (ratio - 1) * end

    def power(j: int) -> sp.Expr:
        general = (line ** (j + 1 - n) - 1) / (j + 1 - n)
        return general if n.is_number or j > 3 else sp.Piecewise((sp.log(line), sp.Eq(n, j + 1)), (general, True))

    return sp.Add(*(comb(k, j) * (-1) ** (k - j) * power(j) for j in range(k + 1))) / (ratio - 1) ** (k + 1)
