"""Evaluates a kernel's symbolic steps at 50 digits, with a bound on what rounding to doubles may do to each result."""

import operator

import mpmath
import sympy as sp

from derive.lowering.approximation import SWITCH, exact_tail
from derive.lowering.gauss import node_values, pair_count
from derive.tables.functions import AtanhTail, Larger, NodeSum, Select, Smaller
from derive.tables.kernel import PerNode

_RELATIONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "==": operator.eq}
ZERO = mpmath.mpf(0)


def _rounded(value, inherited):
    """A value and its first-order error bound, in units of one rounding."""
    return value, inherited + abs(value) if mpmath.isfinite(value) else ZERO


class Evaluation:
    def __init__(self, kernel, values):
        self.definitions, self.pair = kernel.steps.definitions, None
        self.known = {symbol: (mpmath.mpf(value), ZERO) for symbol, value in values.items()}
        self.at_node = {}
        self.switches = set()  # which side of each change of form was taken
        with mpmath.workdps(50):
            self.results = [self.evaluate(result) for result in kernel.results]

    def symbol(self, symbol):
        if type(symbol) is PerNode:
            self.uses_node = True
            return _rounded(node_values(symbol.name)[self.pair], ZERO)
        if symbol in self.known:
            return self.known[symbol]
        if (symbol, self.pair) in self.at_node:
            self.uses_node = True
            return self.at_node[symbol, self.pair]
        outer, self.uses_node = getattr(self, "uses_node", False), False
        result = self.evaluate(self.definitions[symbol])
        if self.uses_node:
            self.at_node[symbol, self.pair] = result
        else:
            self.known[symbol] = result
        self.uses_node |= outer
        if symbol.name == "retry":
            self.switches.add(("retry", result))
        return result

    def node_sum(self, term):
        terms = []
        for self.pair in range(pair_count(term)):  # noqa: B020
            terms.append(self.evaluate(term))
        self.pair, self.uses_node = None, False
        return self.add(terms)

    @staticmethod
    def add(terms):
        return _rounded(sum(value for value, _ in terms), sum(abs(value) + error for value, error in terms))

    def evaluate(self, e):
        if e.is_Symbol:
            return self.symbol(e)
        if e is sp.true or e is sp.false:
            return bool(e)
        if e.is_Number or e.is_NumberSymbol:
            return _rounded(mpmath.mpf(sp.Float(e.evalf(55), 55)._mpf_) if e.is_finite else mpmath.mpf(float(e)), ZERO)
        if isinstance(e, NodeSum):
            return self.node_sum(e.args[0])
        if isinstance(e, Select):
            return self.evaluate(e.args[1 if self.evaluate(e.args[0]) else 2])
        parts = [self.evaluate(part) for part in e.args]
        if e.is_Relational:
            # As doubles, so that a tie such as x == L - a falls the same way in both.
            return _RELATIONS[e.rel_op](float(parts[0][0]), float(parts[1][0]))
        if isinstance(e, sp.And | sp.Or):
            return (all if isinstance(e, sp.And) else any)(parts)
        if isinstance(e, Smaller | Larger):
            return (min if isinstance(e, Smaller) else max)(value for value, _ in parts), max(
                error for _, error in parts
            )
        if isinstance(e, sp.Abs):
            return abs(parts[0][0]), parts[0][1]
        if e.is_Add:
            return self.add(parts)
        if e.is_Mul:
            product, error = parts[0]
            for value, own in parts[1:]:
                product, error = _rounded(product * value, abs(product) * own + (abs(value) * error if error else 0))
            return product, error if mpmath.isfinite(error) else ZERO
        if e.is_Pow:
            (base, error), (exponent, _) = parts
            if base == 0 or mpmath.isinf(base):
                return (mpmath.inf if (base == 0) == (exponent < 0) else ZERO), ZERO
            value = base**exponent
            sensitivity = error / abs(base) + 1 + (0 if e.exp.is_Integer else abs(mpmath.log(base)))
            return _rounded(value, abs(value * exponent) * sensitivity)
        assert isinstance(e, AtanhTail)
        u, error = parts[1]
        self.switches.add(("tail", u >= SWITCH))
        value = exact_tail(int(e.args[0]), u)
        return _rounded(value, value * (error / u + 2))
