"""The few functions beyond arithmetic that a kernel may use.

SymPy's own Piecewise, Min and Max reason about their arguments, which is slow and may reorder a NaN test.
"""

from typing import Any

import sympy as sp


class Select(sp.Function):
    """Select(condition, a, b) is a where the condition holds, and b elsewhere."""

    @classmethod
    def eval(cls, condition: sp.Basic, a: sp.Expr, b: sp.Expr) -> sp.Expr | None:
        if condition is sp.true or a == b:
            return a
        return b if condition is sp.false else None

    def _eval_is_commutative(self) -> bool:
        return True


class Smaller(sp.Function):
    """The lesser of two values."""


class Larger(sp.Function):
    """The greater of two values."""


class Reciprocal(sp.Function):
    """1/x, kept apart from the products around it so that it is computed once."""


class AtanhTail(sp.Function):
    """AtanhTail(m, u), with u = 1 - tau**2: the series of atanh(tau) past m terms, over tau**(2m + 1)."""

    def _latex(self, printer: Any, exp: str | None = None) -> str:
        order, u = map(printer.doprint, self.args)
        return rf"T_{{{order}}}({u})" + (f"^{{{exp}}}" if exp else "")


def clip(value: sp.Expr, low: sp.Expr, high: sp.Expr) -> sp.Expr:
    return Smaller(Larger(value, low), high)
