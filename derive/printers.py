"""Lowered expressions as C and as NumPy. Both call the same few helpers, so most of the text is shared."""

import math
from collections.abc import Mapping

import sympy as sp
from sympy.logic.boolalg import BooleanFunction

from .functions import AtanhTail, Larger, Reciprocal, Select, Smaller

_CALLS = {Select: "choose", Smaller: "lesser", Larger: "greater", sp.Abs: "magnitude", sp.log: "logarithm"}
_ROOTS = {sp.Rational(1, 2): "root({})", sp.Rational(1, 3): "cube_root({})", sp.Rational(1, 4): "root(root({}))"}


class NumpyPrinter:
    infinity = "math.inf"
    truth = {True: "np.True_", False: "np.False_"}

    def __init__(self, names: Mapping[sp.Symbol, str], reciprocal: str = "reciprocal") -> None:
        self.names = names
        self.calls = _CALLS | {Reciprocal: reciprocal}

    def number(self, value: sp.Expr | float) -> str:
        """Always a floating-point literal, rounded once, so that 1/2 and huge rationals are safe."""
        rounded = float(value.evalf(40) if isinstance(value, sp.Basic) else value)
        if math.isinf(rounded):
            return self.infinity if rounded > 0 else f"-{self.infinity}"
        return repr(rounded)

    def value(self, expression: sp.Basic) -> str:
        """As a whole value: an argument of a helper, or the right side of an assignment."""
        return self.text(expression)

    def relation(self, relation: sp.Rel) -> str:
        return f"({self.text(relation.lhs)} {relation.rel_op} {self.text(relation.rhs)})"

    def text(self, e: sp.Basic) -> str:
        if e.is_Symbol:
            return self.names[e]
        if e is sp.true or e is sp.false:
            return self.truth[bool(e)]
        if e.is_Relational:
            return self.relation(e)
        if isinstance(e, sp.And | sp.Or):
            parts = (
                f"({self.text(part)})" if isinstance(part, BooleanFunction) else self.text(part) for part in e.args
            )
            return (" & " if isinstance(e, sp.And) else " | ").join(parts)
        if e.is_number:
            return self.number(e)
        if e.is_Add:
            terms = sorted(map(self.text, e.args), key=lambda term: term.startswith("-"))
            return terms[0] + "".join(f" - {t[1:]}" if t.startswith("-") else f" + {t}" for t in terms[1:])
        if e.is_Mul:
            return self._product(e)
        if e.is_Pow:
            return self._power(e.base, e.exp)
        if isinstance(e, AtanhTail):
            return f"atanh_tail_{e.args[0]}({self.value(e.args[1])})"
        if type(e) in self.calls:
            return f"{self.calls[type(e)]}({', '.join(map(self.value, e.args))})"
        raise ValueError(f"{type(e).__name__} cannot be emitted: formulas are limited to arithmetic and powers")

    def _factor(self, e: sp.Expr) -> str:
        return f"({self.text(e)})" if e.is_Add or e.is_Mul else self.text(e)

    def _product(self, e: sp.Expr) -> str:
        constant = sp.Mul(*(factor for factor in e.args if factor.is_number))
        factors = "*".join(self._factor(factor) for factor in e.args if not factor.is_number)
        return {"1.0": factors, "-1.0": f"-{factors}"}.get(literal := self.number(constant), f"{literal}*{factors}")

    def _power(self, base: sp.Expr, exponent: sp.Expr) -> str:
        if exponent in _ROOTS:
            return _ROOTS[exponent].format(self.value(base))
        if not (exponent.is_Integer and exponent > 0):
            return f"power({self.value(base)}, {self.value(exponent)})"
        if exponent == 1:
            return self._factor(base)
        if exponent % 2:
            return f"({self._factor(base)}*{self._power(base, exponent - 1)})"
        return f"square({self.text(base) if exponent == 2 else self._power(base, exponent / 2)})"


class CPrinter(NumpyPrinter):
    """A `real` is a vector, to which C converts a scalar in arithmetic but not in a call."""

    infinity = "HUGE_VAL"
    truth = {True: "equal(splat(0.0), splat(0.0))", False: "below(splat(0.0), splat(0.0))"}

    def value(self, expression: sp.Basic) -> str:
        constant = isinstance(expression, sp.Expr) and expression.is_number
        return f"splat({self.number(expression)})" if constant else self.text(expression)

    def relation(self, relation: sp.Rel) -> str:
        if relation.rel_op == "==":
            return f"equal({self.value(relation.lhs)}, {self.value(relation.rhs)})"
        test = "at_most" if "=" in relation.rel_op else "below"
        return f"{test}({self.value(relation.lts)}, {self.value(relation.gts)})"


def is_condition(expression: sp.Basic) -> bool:
    return bool(expression.is_Relational or isinstance(expression, BooleanFunction))
