"""Bending moments of loads. All follow from one fact: a force P gives P times its lever arm."""

from itertools import zip_longest

import sympy as sp

from ..tables.rows import FRACTION, Action, Force, Moment, Patch


def force_moment(size: sp.Expr, arm: sp.Expr) -> sp.Expr:
    """The sagging moment in a cantilever, at `arm` from an upward force towards the support."""
    return size * arm


def couple_moment(size: sp.Expr, towards_end: sp.Expr = sp.S.One) -> sp.Expr:
    """A counter-clockwise couple is two opposite forces, so its moment is a force's rate of change with position."""
    x, at = sp.symbols("x at", cls=sp.Dummy)
    return sp.diff(force_moment(size, towards_end * (x - at)), at)


def integral(polynomial: sp.Expr, variable: sp.Symbol, low: sp.Expr, high: sp.Expr) -> sp.Expr:
    """Term by term, which leaves the coefficients as they were grouped."""
    return sp.Add(
        *(c * (high ** (k + 1) - low ** (k + 1)) / (k + 1) for k, c in enumerate(coefficients(polynomial, variable)))
    )


def coefficients(polynomial: sp.Expr, variable: sp.Symbol) -> list[sp.Expr]:
    """Lowest power first."""
    polynomial = sp.sympify(polynomial)
    if not polynomial.is_polynomial(variable):
        raise ValueError(f"{polynomial} is not a polynomial in {variable}")
    found = _terms(polynomial, variable)
    while len(found) > 1 and found[-1] == 0:
        found.pop()
    return found


def _terms(polynomial: sp.Expr, variable: sp.Symbol) -> list[sp.Expr]:
    """Only the variable is multiplied out: the rest stays as it was grouped."""
    if polynomial == variable or not polynomial.has(variable):
        return [sp.S.Zero, sp.S.One] if polynomial == variable else [polynomial]
    if polynomial.is_Add:
        return [sp.Add(*like) for like in zip_longest(*(_terms(a, variable) for a in polynomial.args), fillvalue=0)]
    found = [sp.S.One]
    for factor in [polynomial.base] * int(polynomial.exp) if polynomial.is_Pow else polynomial.args:
        own = _terms(factor, variable)
        found = [
            sp.Add(*(a * own[k - j] for j, a in enumerate(found) if 0 <= k - j < len(own)))
            for k in range(len(found) + len(own) - 1)
        ]
    return found


def series(terms: list[sp.Expr], variable: sp.Expr) -> sp.Expr:
    return sp.Add(*(term * variable**k for k, term in enumerate(terms)))


def horner(terms: list[sp.Expr], variable: sp.Expr) -> sp.Expr:
    nested = sp.S.Zero
    for term in reversed(terms):
        nested = term + variable * nested
    return nested


def spread_moment(intensity: list[sp.Expr], covered: sp.Expr, distance: sp.Expr) -> sp.Expr:
    """The moment at `distance` from a patch's edge, of the part within `covered` of that edge.

    `intensity` holds the coefficients of the load in powers of the distance from the edge.
    """
    eta = sp.Dummy("eta")
    return integral(force_moment(series(intensity, eta), distance - eta), eta, sp.S.Zero, covered)


def breakpoints(action: Action) -> list[sp.Expr]:
    if isinstance(action, Patch):
        return [sp.sympify(action.start), sp.sympify(action.end)]
    return [sp.sympify(action.at)] if isinstance(action, Force | Moment) else []


def moment_steps(action: Action, x: sp.Symbol) -> list[tuple[sp.Expr, sp.Expr]]:
    """Macaulay's form: pairs of a position and the polynomial that joins M(x) from there on."""
    if isinstance(action, Force):
        return [(action.at, force_moment(action.size, x - action.at))]
    if isinstance(action, Moment):
        return [(action.at, couple_moment(action.size))]
    assert isinstance(action, Patch)
    width = action.end - action.start
    if sp.simplify(width) == 0:
        return []
    intensity = [c / width**k for k, c in enumerate(coefficients(action.intensity, FRACTION))]
    inside = spread_moment(intensity, x - action.start, x - action.start)
    return [(action.start, inside), (action.end, spread_moment(intensity, width, x - action.start) - inside)]
