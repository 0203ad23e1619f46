"""Closed-form integrals over a linear taper, in a form that does not cancel near a ratio of one.

On -1 <= s <= 1 a linear dimension is proportional to 1 + tau s, with tau = (end - start)/(end + start).
Moments are taken about s = -tau, which is the elastic centre of a depth taper and close to that of the others.
"""

from functools import cache
from itertools import count

import sympy as sp

from .functions import AtanhTail
from .kernel import Steps

TAU, U = sp.symbols("tau u")  # u = 1 - tau**2
_LOGARITHM = sp.Symbol("atanh_tau")


def tail(order: int) -> sp.Symbol:
    return sp.Symbol(f"T_{order}")


def leading_terms(order: int, tau: sp.Expr) -> sp.Expr:
    return sp.Add(*(tau ** (2 * j + 1) / (2 * j + 1) for j in range(order)))


def _antiderivative_form(k: int, n: int) -> sp.Expr:
    g = sp.Symbol("g")  # g = 1 + tau s
    terms = sp.Poly((g - 1 + TAU**2) ** k, g).terms()

    def power_integral(p: int) -> sp.Expr:
        return 2 * _LOGARITHM if p == -1 else ((1 + TAU) ** (p + 1) - (1 - TAU) ** (p + 1)) / (p + 1)

    return sp.Add(*(c * power_integral(j - n) for (j,), c in terms)) / TAU ** (k + 1)


@cache
def taper_moment(k: int, n: int) -> sp.Expr:
    """The integral of (s + tau)**k / (1 + tau s)**n, in TAU, U and one tail of atanh."""
    field = sp.QQ.frac_field(TAU, _LOGARITHM)
    scale = max(n - 1, 0)
    plain = field.to_sympy(field.from_sympy(_antiderivative_form(k, n) * (1 - TAU**2) ** scale))
    numerator, denominator = sp.fraction(plain)
    for order in count():
        # Take out leading terms of the logarithm until no division by tau is left.
        logarithm = leading_terms(order, TAU) + TAU ** (2 * order + 1) * tail(order)
        quotient, rest = sp.div(
            numerator.xreplace({_LOGARITHM: logarithm}), denominator, TAU, tail(order), domain=sp.QQ
        )
        if rest == 0:
            break
    # In u, a steep taper's small terms stay small instead of being differences of powers of tau.
    terms = sp.Poly(quotient, TAU).terms()
    in_u = sp.expand(sp.Add(*(c * (1 - U) ** (j // 2) for (j,), c in terms)))
    return TAU ** (k % 2) * sp.factor_terms(sp.collect(in_u, tail(order), sp.factor)) / U**scale


class Taper:
    """One linear dimension between two values, as named steps of a kernel."""

    def __init__(self, start: sp.Expr, end: sp.Expr, let: Steps, suffix: str = "") -> None:
        self._let, self._suffix = let, suffix
        self.mean = let(f"mean{suffix}", (start + end) / 2)
        self.tau = let(f"tau{suffix}", (end - start) / self.mean / 2)
        self.u = let(f"u{suffix}", start * end / self.mean**2)
        self._known = {TAU: self.tau, U: self.u}

    def prepare(self, wanted: list[tuple[int, int]]) -> None:
        """Evaluate the deepest tail that these (k, n) need. The others follow from it by sums of positive terms."""
        used = {symbol for k, n in wanted for symbol in taper_moment(k, n).free_symbols}
        deepest = max((order for order in range(len(wanted) + 8) if tail(order) in used), default=-1)
        value = AtanhTail(deepest, self.u)
        for order in range(deepest, -1, -1):
            self._known[tail(order)] = self._let(f"T{self._suffix}_{order}", value)
            value = sp.Rational(1, 2 * order - 1) + self.tau**2 * self._known[tail(order)]

    def moment(self, k: int, n: int) -> sp.Expr:
        return taper_moment(k, n).xreplace(self._known)
