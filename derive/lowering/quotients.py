"""Integrands that are quotients of short polynomials along a piece, as they are for most linear tapers.

Only the denominators are sampled. Their moments, times the numerators' terms, give those of every integrand.
"""

from collections.abc import Mapping
from functools import cache, reduce
from typing import NamedTuple

import sympy as sp

from ..mechanics.forms import Form, base, is_normalised
from ..mechanics.kinematics import densities
from ..mechanics.program.polynomials import added, product, scaled, value_at
from ..mechanics.program.reading import Piece, Series, Value
from ..mechanics.program.sections import FACE, TOP, Questions
from .gauss import GaussRule
from .quadrature import Pairs
from .sampling import HIGHEST_DEGREE, by_horner, formulas_of, inverted, is_line, local_terms, poles
from .tracer import Tracer

LONGEST = 4  # in degree along the piece. About its middle, a longer polynomial would cancel at the thin end
_ALIGNMENTS = ((1 - FACE, {FACE: 0, TOP: 0}), (FACE - TOP, {FACE: 1, TOP: 0}), (TOP, {FACE: 1, TOP: 1}))


class Quotient(NamedTuple):
    numerator: sp.Expr
    denominator: sp.Expr  # of just the factors that vary


def _degree(form: Form, polynomial: sp.Expr) -> int:
    return int(sp.total_degree(polynomial, *map(base, form.varying)))


def _quotient(form: Form, term: sp.Expr, weight: sp.Expr = sp.S.One) -> Quotient:
    numerator, denominator = sp.fraction(sp.factor(term))
    constant, varying = form.split(denominator)
    return Quotient(weight * numerator / constant, varying)


def _quotients(form: Form, formula: sp.Expr) -> list[Quotient]:
    """Term by term, unless each alignment by itself has a shorter denominator, as a T section's axial strain has."""
    found = [_quotient(form, term) for term in sp.Add.make_args(formula) if term != 0]
    if formula.has(FACE) and any(_degree(form, quotient.denominator) > LONGEST for quotient in found):
        return [_quotient(form, formula.xreplace(case), weight) for weight, case in _ALIGNMENTS]
    return found


@cache
def quotients_of(form: Form, plane: str, sampled: str, stems: tuple[str, ...]) -> dict[str, list[Quotient]] | None:
    """None if the integrands are of another kind."""
    everything, bases = densities(formulas_of(form, sampled), plane), list(map(base, form.varying))
    formulas = {stem: sp.sympify(everything[stem]) for stem in stems}
    if set(form.degrees.values()) != {1} or any(map(is_normalised, form.varying)):
        return None
    for formula in formulas.values():
        is_exact = not formula.has(sp.Float) and formula.is_rational_function(*formula.free_symbols)
        if not is_exact or any(sp.total_degree(pole, *bases) > LONGEST for pole in poles(form, formula)):
            return None
    found = {stem: _quotients(form, formula) for stem, formula in formulas.items()}
    is_short = all(
        max(_degree(form, part) for part in quotient) <= LONGEST
        and sp.total_degree(quotient.denominator) <= HIGHEST_DEGREE
        for own in found.values()
        for quotient in own
    )
    return found if is_short else None


def _multiplied(first: Series, second: Series) -> Series:
    return product(first, second, len(first) + len(second) - 1)


def _terms(segment: Questions, local: Mapping[sp.Basic, Series], polynomial: sp.Expr) -> Series:
    """In the piece's own coordinate."""

    def terms(part: sp.Expr) -> Series:
        if part in local or not part.has(*local):
            return local.get(part) or [segment.evaluate(part)]
        if part.is_Add:
            return added(*map(terms, part.args))
        constant, varying = segment.form.split(part)
        factors = [varying.base] * int(varying.exp) if varying.is_Pow else sp.Mul.make_args(varying)
        return scaled(reduce(_multiplied, map(terms, factors)), segment.evaluate(constant))

    return terms(by_horner(polynomial, list(local)))


def _watched(form: Form, denominators: list[sp.Expr]) -> list[sp.Expr]:
    """A line needs no watch, as the place of its root is known; nor do lines that are part of another denominator."""

    def is_covered(own: sp.Expr) -> bool:
        factors = set(sp.Mul.make_args(own))
        is_part = any(other != own and factors <= other.as_powers_dict().keys() for other in denominators)
        return all(is_line(form, factor) for factor in factors) and (len(factors) == 1 or is_part)

    return [denominator for denominator in denominators if not is_covered(denominator)]


def denominator_pairs(
    run: Tracer, segment: Questions, rule: GaussRule, piece: Piece, quotients: Mapping[str, list[Quotient]]
) -> Pairs:
    """With D(s) = E + O in its even and odd parts, 1/D is (E - O)/(E**2 - O**2). For a line, that is one operation."""
    form, local = segment.form, local_terms(run, segment, piece)
    denominators = list(dict.fromkeys(q.denominator for own in quotients.values() for q in own if q.denominator != 1))
    names, watched = {d: f"inverse_{k}" for k, d in enumerate(denominators)}, _watched(form, denominators)
    factors = {d: dict(sorted(d.as_powers_dict().items(), key=str)) for d in denominators}
    lines = list(dict.fromkeys(factor for own in factors.values() for factor in own if is_line(form, factor)))
    factors = {d: own if own.keys() <= set(lines) else {d: 1} for d, own in factors.items()}
    series = {d: _terms(segment, local, d) for d in dict.fromkeys((*lines, *denominators))}

    def at(pair: Value) -> dict[str, Series]:
        node, square = run.element(rule.nodes, pair), run.element(rule.squares, pair)
        even = {d: run.let("even", value_at(terms[::2], square)) for d, terms in series.items()}
        odd = {d: run.let("odd", node * value_at(terms[1::2], square)) for d, terms in series.items()}
        products = {
            d: even[d] * even[d] - (series[d][1] * series[d][1] * square if d in lines else odd[d] * odd[d])
            for own in factors.values()
            for d in own
        }
        inverses, found = inverted(run, products, HIGHEST_DEGREE), {}
        for d, own in factors.items():
            inverse = reduce(lambda a, b: a * b, (inverses[factor] ** int(n) for factor, n in own.items()))
            found[names[d]] = [even[d] * inverse, -odd[d] * inverse] if d in watched else [inverse]
        return found

    def numerators(own: list[Quotient]) -> dict[str | None, Series]:
        found: dict[str | None, Series] = {}
        for numerator, d in own:
            terms = _terms(segment, local, numerator if d == 1 else 2 * numerator)
            if d != 1 and d not in watched:
                terms = _multiplied(terms, [(-1) ** k * term for k, term in enumerate(series[d])])
            found[names.get(d)] = added(found.get(names.get(d), []), terms)
        return found

    return Pairs(
        at,
        [names[d] for d in watched],
        {stem: numerators(own) for stem, own in quotients.items()},
        [names[d] for d in denominators if d not in watched],
        [abs(series[line][1]) - rule.steepest * abs(series[line][0]) for line in lines],
    )
