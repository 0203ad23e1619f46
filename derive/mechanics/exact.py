"""Reads the member program with SymPy expressions for values, which gives closed forms as a list of named steps."""

import operator
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import sympy as sp

from ..tables.functions import Larger, Select, Smaller
from ..tables.kernel import Status
from ..tables.parameters import POSITION
from .exact_pieces import ExactSegment
from .program.known import KnownMember, KnownSegment, Refused, Unrolling
from .program.reading import State, Value
from .signs import Signs

LONGEST_FACTORED = 700  # operations; past this, factoring is slow and gives nothing shorter
LONGEST_IN_PLACE = 6  # a step that simplifies to no more is not named
_SIGNS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}


class Step(NamedTuple):
    symbol: sp.Symbol
    value: sp.Expr  # in earlier steps
    meaning: sp.Expr | None = None  # such as the integral that it is


def _facts(member: KnownMember) -> Iterator[sp.Expr]:
    """What is positive. Where it may be zero, the formulas are continuous."""
    lengths = [segment.values["L"] for segment in member.segments]
    yield from lengths
    length = sp.Add(*lengths)
    for load in member.loads:
        values = {
            p.name: load.given.get(p.name, length if p.fallback == "member_end" else sp.S.Zero)
            for p in load.row.parameters
        }
        limits = load.row.requires(length, *values.values()).values()
        yield from (limit.gts - limit.lts for limit in limits if getattr(limit, "is_Relational", False))
        places = [values[p.name] for p in load.row.parameters if p.domain is POSITION]
        yield from (fact for place in places[::-1] for fact in (place, length - place))


@lru_cache(4096)
def _size(expression: sp.Basic) -> int:
    return 1 + sum(map(_size, expression.args)) if expression.args else 0


def simplest(expression: sp.Expr) -> sp.Expr:
    if _size(expression) > LONGEST_FACTORED or expression.has(sp.Integral, sp.Piecewise, sp.Min, sp.Max, sp.oo):
        return expression
    opaque = [*expression.atoms(sp.Function), *(p for p in expression.atoms(sp.Pow) if not p.exp.is_Integer)]
    if len(opaque) > 1 or (opaque and _size(expression) > LONGEST_FACTORED // 2):
        return expression
    hidden = {part: sp.Dummy() for part in opaque}
    factored = sp.factor(expression.xreplace(hidden)).xreplace({dummy: part for part, dummy in hidden.items()})
    return factored if _size(factored) <= 2 * _size(expression) else expression


class Exact(Unrolling):
    def __init__(self, member: KnownMember) -> None:
        self.member, self.signs = member, Signs(_facts(member))
        self.steps: dict[sp.Symbol, Step] = {}
        self._written_out: dict[sp.Symbol, sp.Expr] = {}
        self._taken = {symbol.name for value in member.expressions for symbol in value.free_symbols}
        self.variable = self._symbol("xi")

    # ---- Steps ----

    def _symbol(self, name: str, numbered: bool = False) -> sp.Symbol:
        candidates = (f"{name}_{k}" if numbered else name + "c" * (k - 1) for k in range(1, 10**6))
        self._taken.add(free := next(candidate for candidate in candidates if candidate not in self._taken))
        return sp.Symbol(free)

    def step(self, name: str, value: sp.Expr, meaning: sp.Expr | None = None, numbered: bool = True) -> sp.Expr:
        if value.is_Atom:
            return value
        for step in (step for step in self.steps.values() if step.value == value):
            return step.symbol
        symbol = self._symbol(name, numbered)
        self.steps[symbol], self._written_out[symbol] = Step(symbol, value, meaning), self.written_out(value)
        return symbol

    def written_out(self, expression: Value) -> sp.Expr:
        """In the user's own symbols."""
        return sp.sympify(expression).xreplace(self._written_out)

    def needed(self, results: Sequence[Value]) -> list[Step]:
        used = {symbol for result in results for symbol in sp.sympify(result).free_symbols}
        for step in reversed(self.steps.values()):
            if step.symbol in used:
                used |= step.value.free_symbols | (step.meaning or sp.S.Zero).free_symbols
        return [step for step in self.steps.values() if step.symbol in used]

    def _by_integral(self, value: sp.Expr) -> sp.Expr:
        """A term for each named integral. The value is linear in them."""
        integrals = [s for s, step in self.steps.items() if s.name.startswith("J") and value.has(s)]
        rest = value.xreplace(dict.fromkeys(integrals, sp.S.Zero))
        if not integrals or any(value.diff(J).has(*integrals) for J in integrals):
            return simplest(value)
        rest = min(sp.Add(*map(simplest, sp.Add.make_args(rest))), simplest(rest), key=_size)
        return sp.Add(*(simplest(value.diff(J)) * J for J in integrals), rest)

    def upright(self, value: sp.Expr) -> sp.Expr:
        """With L - a instead of -L + a, wherever a factor is known to be negative."""

        def turned(product: sp.Expr) -> sp.Expr:
            factors = []
            for root, power in (factor.as_base_exp() for factor in product.args):
                flips = root.is_Add and power.is_Integer and _size(root) < 6 and self.signs(root) == -1
                factors += [(-1) ** power, (-root) ** power] if flips else [root**power]
            return sp.Mul(*factors)

        return value.replace(lambda part: part.is_Mul, turned)

    def let(self, name: str, value: Value, shown: str = "") -> Value:
        if isinstance(value, sp.Min | sp.Max):
            return self.step("x", value)
        if not shown:
            return value
        value = sp.sympify(value)
        # What holds a named step keeps it, or its formulas would grow again.
        if value.free_symbols.isdisjoint(self.steps) and _size(short := simplest(value)) <= LONGEST_IN_PLACE:
            return short
        return self.step(shown, self.upright(self._by_integral(value)), numbered=False)

    # ---- The reader ----

    def sign(self, value: Value) -> int | None:
        value = sp.sympify(value)
        if value.free_symbols.isdisjoint(self.steps) or _size(written := self.written_out(value)) > 40:
            return self.signs(value)  # a named flexibility is positive
        return self.signs(written)

    def decide(self, condition: Value) -> bool | None:
        if isinstance(condition, bool) or condition in (sp.true, sp.false):
            return bool(condition)
        if isinstance(condition, sp.And | sp.Or):
            found, deciding = set(map(self.decide, condition.args)), isinstance(condition, sp.Or)
            return deciding if deciding in found else None if None in found else not deciding
        if getattr(condition, "rel_op", "") not in _SIGNS or _size(condition) > 200:
            return None
        if condition.gts.is_number and condition.gts > 1e12:
            return True
        sign = self.sign(sp.nsimplify(condition.lhs - condition.rhs, rational=True))
        return None if sign is None else _SIGNS[condition.rel_op](sign, 0)

    def value(self, expression: sp.Expr) -> Value:
        return expression

    def segment(self, known: KnownSegment) -> ExactSegment:
        return ExactSegment(self, known)

    def when(self, state: State, condition: Value) -> Iterator[None]:
        if self.decide(condition) is not False:
            yield

    def repeat(self, state: State, condition: Callable[[], Value]) -> Iterator[None]:
        raise NotImplementedError("a search has no closed form")

    def expansions(self, values: Any, slopes: Any, terms: int) -> Any:
        raise NotImplementedError("only a search needs these")

    def cut(self, centre: Value) -> Value:
        return sp.S.Zero

    def evaluate(self, expression: sp.Basic, values: Mapping[sp.Basic, Value]) -> Value:
        filled = sp.sympify(expression).xreplace({name: sp.sympify(value) for name, value in values.items()})
        if isinstance(filled, sp.Expr):
            for function, method in ((Select, self.choose), (Smaller, self.lesser), (Larger, self.greater)):
                filled = filled.replace(function, method) if filled.has(function) else filled
        return filled

    def require(self, holds: Value, status: Status, argument: str, reason: str) -> None:
        if self.decide(holds) is False:
            raise Refused(f"{self.subject(argument)} {reason}")

    def choose(self, condition: Value, chosen: Value, otherwise: Value) -> Value:
        if chosen == otherwise:
            return chosen
        # What stays undecided is a length or a flexibility that is positive for any real member.
        return sp.sympify(otherwise if self.decide(condition) is False else chosen)

    def lesser(self, a: Value, b: Value) -> Value:
        sign = self.sign(a - b)
        return sp.Min(a, b, evaluate=False) if sign is None else sp.sympify(a if sign <= 0 else b)

    def greater(self, a: Value, b: Value) -> Value:
        sign = self.sign(a - b)
        return sp.Max(a, b, evaluate=False) if sign is None else sp.sympify(a if sign >= 0 else b)

    def equal(self, a: Value, b: Value) -> Value:
        return sp.sympify(a) == sp.sympify(b)

    def negated(self, condition: Value) -> Value:
        return self.decide(condition) is False

    def inverse(self, value: Value, least: float = 0) -> Value:
        return sp.S.Zero if sp.expand(value) == 0 else 1 / sp.sympify(value)
