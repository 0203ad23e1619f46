"""Decides the sign of an expression, given that every symbol and some expressions are positive."""

from collections.abc import Iterable

import sympy as sp


def sign(value: sp.Expr) -> int | None:
    """With every symbol taken as positive. None if that does not decide it."""
    value = sp.sympify(value)
    value = sp.factor(value.xreplace({s: sp.Dummy(positive=True) for s in value.free_symbols}))
    if value.is_number and value.is_finite and abs(value) == 0:
        return 0
    return 1 if value.is_extended_positive else -1 if value.is_extended_negative else None


class Signs:
    """Each fact replaces one symbol by an expression that meets the fact for all positive values."""

    def __init__(self, positive: Iterable[sp.Expr]) -> None:
        self._changes: list[dict[sp.Symbol, sp.Expr]] = []
        for fact in positive:
            if self(fact) is None:
                self._learn(self._changed(fact))

    def _changed(self, value: sp.Expr) -> sp.Expr:
        for change in self._changes:
            value = value.xreplace(change)
        return value

    def _learn(self, fact: sp.Expr) -> None:
        for symbol in sorted(fact.free_symbols, key=str):
            slope, rest = sp.factor(fact.diff(symbol)), fact.xreplace({symbol: sp.S.Zero})
            if not slope.has(symbol) and {sign(slope), sign(rest)} == {1, -1}:
                # In its new meaning, the symbol says how far past its limit it is.
                self._changes.append({symbol: -rest / slope * (1 + symbol) ** sign(slope)})
                return

    def __call__(self, value: sp.Expr) -> int | None:
        plain = sign(value)
        return sign(self._changed(sp.sympify(value))) if plain is None and self._changes else plain
