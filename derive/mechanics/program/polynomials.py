"""Arithmetic on lists of coefficients, lowest power first. The coefficients are values of any reader."""

from fractions import Fraction
from itertools import zip_longest

from .reading import Series, Value, is_zero


def added(*terms: Series) -> list[Value]:
    return [sum(like) for like in zip_longest(*terms, fillvalue=0)]


def scaled(series: Series, factor: Value) -> list[Value]:
    return [factor * term for term in series]


def dot(series: Series, moments: Series) -> Value:
    """The polynomial's integral, given those of the powers. No moments means a flexibility of zero."""
    assert not moments or all(map(is_zero, series[len(moments) :])), "the scope has too few moments"
    return sum(term * moment for term, moment in zip(series, moments, strict=False))


def term(series: Series, power: int) -> Value:
    return series[power] if power < len(series) else 0


def value_at(series: Series, x: Value) -> Value:
    total = 0
    for coefficient in reversed(series):
        total = coefficient + x * total
    return total


def shifted(series: Series, by: Value) -> list[Value]:
    """The same polynomial about a point `by` further on."""
    terms = list(series)
    for first in range(len(terms) - 1):
        for k in range(len(terms) - 2, first - 1, -1):
            terms[k] = terms[k] + by * terms[k + 1]
    return terms


def stretched(series: Series, factor: Value) -> list[Value]:
    """p(factor x)."""
    return [factor**k * coefficient for k, coefficient in enumerate(series)]


def derivative(series: Series) -> list[Value]:
    return [k * coefficient for k, coefficient in enumerate(series)][1:]


def primitive(series: Series, constant: Value = 0) -> list[Value]:
    return [constant, *(Fraction(1, k) * coefficient for k, coefficient in enumerate(series, 1))]


def product(first: Series, second: Series, count: int) -> list[Value]:
    """Its first few terms."""
    return [sum(term(first, j) * term(second, k - j) for j in range(k + 1)) for k in range(count)]
