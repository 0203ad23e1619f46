"""A section of known form at the nodes of a rule: one at a time, or in mirrored pairs, which share their divisions."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import sympy as sp

from ..mechanics.forms import Form, base, is_normalised
from ..mechanics.kinematics import densities
from ..mechanics.program.polynomials import stretched, value_at
from ..mechanics.program.reading import Piece, Sample, Series, Value
from ..mechanics.program.scopes import Scope
from ..mechanics.program.sections import Questions, sample_of
from ..mechanics.statics import coefficients, horner
from .gauss import ONE_LINE, SEVERAL, GaussRule, rule_for
from .quadrature import WATCHED, Pairs, even_and_odd, pairs_of
from .segments import LEAN, is_lean, sampled_plane
from .tracer import Tracer

HIGHEST_DEGREE = 9  # of a product of divisors: with sizes up to 1e15, a pair of them stays within range
Known = dict[sp.Basic, Value]


def _by_horner(expression: sp.Expr, bases: list[sp.Symbol]) -> sp.Expr:
    """Each sum that is a polynomial in one dimension is nested, so that its coefficients leave the loop."""
    used = [name for name in bases if expression.has(name)]
    if expression.is_Add and len(used) == 1 and expression.is_polynomial(*used):
        return horner(coefficients(expression, used[0]), used[0])
    if used and (expression.is_Add or expression.is_Mul or expression.is_Pow):
        return expression.func(*(_by_horner(part, bases) for part in expression.args))
    return expression


@cache
def _formulas(form: Form, plane: str) -> Sample:
    """The plane "lean" leaves out the constant factors."""
    formulas = list(sample_of(form, plane))
    if plane == "lean":
        formulas = [form.split(formula)[1] for formula in formulas[: len(LEAN)]]
    return Sample(*(_by_horner(formula, list(map(base, form.varying))) for formula in formulas))


def _poles(form: Form, formula: sp.Expr) -> dict[sp.Expr, int]:
    """What it divides by, and how often."""
    powers = (p for p in sp.sympify(formula).atoms(sp.Pow) if p.exp.is_Integer and p.exp < 0)
    ordered = sorted((p for p in powers if p.has(*map(base, form.varying))), key=lambda p: (-p.exp, str(p)))
    return {p.base: -int(p.exp) for p in ordered}


def _divisors(form: Form, formulas: Iterable[sp.Expr]) -> list[sp.Expr]:
    """The polynomials among the poles. A normalised rigidity is left alone, as it may be infinite."""
    finite = [base(p) for p in form.varying if not is_normalised(p)]
    found = (pole for formula in formulas for pole in _poles(form, formula))
    return list(dict.fromkeys(pole for pole in found if pole.has(*finite) and pole.is_polynomial()))


def _is_line(form: Form, divisor: sp.Expr) -> bool:
    used = [p for p in form.varying if divisor.has(base(p))]
    return all(form.degrees[p.name] == 1 for p in used) and sp.total_degree(divisor, *map(base, used)) == 1


def _reciprocals(run: Tracer, values: list[Value]) -> list[Value]:
    """All of them from one division, which costs as much as sixteen multiplications."""
    if len(values) <= 1:
        return [run.let("inverse", run.reciprocal(value)) for value in values]
    pairs = [values[k : k + 2] for k in range(0, len(values), 2)]
    inverses = _reciprocals(run, [pair[0] * pair[-1] if len(pair) == 2 else pair[0] for pair in pairs])
    return [
        inverse * pair[1 - k] if len(pair) == 2 else inverse
        for pair, inverse in zip(pairs, inverses, strict=True)
        for k in range(len(pair))
    ]


def _inverted(run: Tracer, values: Mapping[sp.Expr, Value], highest: int) -> Known:
    """By divisor, with as few divisions as keep each product's degree within `highest`."""
    groups: list[list[sp.Expr]] = []
    for divisor in values:
        if not groups or sum(map(sp.total_degree, (*groups[-1], divisor))) > highest:
            groups.append([])
        groups[-1].append(divisor)
    return {d: v for own in groups for d, v in zip(own, _reciprocals(run, [values[d] for d in own]), strict=True)}


def _one_over(divisor: sp.Expr) -> sp.Expr:
    return sp.Pow(divisor, -1, evaluate=False)


def _local_terms(run: Tracer, segment: Questions, piece: Piece) -> dict[sp.Symbol, Series]:
    """Each dimension in the piece's own coordinate, which runs from -1 to 1."""
    half = piece.width / 2
    middle = run.let("behind", piece.behind + half), run.let("ahead", piece.ahead + half)
    return {base(p): stretched(segment.terms(p, *middle), half) for p in segment.form.varying}


def recorder(run: Tracer, segment: Questions, plane: str, piece: Piece, nodes: Value) -> Callable[[Value], Sample]:
    """The section at each node of a piece."""
    formulas, local = _formulas(segment.form, plane), _local_terms(run, segment, piece)
    divisors = _divisors(segment.form, formulas[: len(LEAN)])

    def record(node: Value) -> Sample:
        known = {name: run.let(name.name, value_at(terms, run.element(nodes, node))) for name, terms in local.items()}
        known |= (values := {divisor: segment.evaluate(divisor, known) for divisor in divisors})
        known |= {_one_over(d): inverse for d, inverse in _inverted(run, values, 2 * HIGHEST_DEGREE).items()}
        return Sample(*(segment.evaluate(sp.sympify(formula), known) for formula in formulas))

    return record


class _Study(NamedTuple):
    """What the formulas show about some integrands."""

    divisors: list[sp.Expr]
    lines: list[sp.Expr]  # among the divisors
    simple: dict[str, tuple[sp.Expr, sp.Expr]]  # each is a constant over a line
    twins: dict[str, str]
    watched: list[str]


@cache
def _study(form: Form, plane: str, sampled: str, stems: tuple[str, ...]) -> _Study:
    everything = densities(_formulas(form, sampled), plane)
    formulas = {stem: sp.sympify(everything[stem]) for stem in stems}
    divisors = [d for d in _divisors(form, formulas.values()) if sp.total_degree(d) <= HIGHEST_DEGREE]
    lines = [divisor for divisor in divisors if _is_line(form, divisor)]
    twins = {stem: next(first for first in stems if formulas[first] == formulas[stem]) for stem in stems}
    parts = {stem: form.split(formulas[stem]) for stem in stems if stem != "bending"}
    simple = {stem: (constant, 1 / rest) for stem, (constant, rest) in parts.items() if 1 / rest in lines}
    # A pole needs no watch of its own if it is a line's, whose place is known, or as strong in the bending.
    seen = dict.fromkeys(lines, 1) | _poles(form, formulas.get("bending", 0))

    def is_covered(formula: sp.Expr) -> bool:
        is_rational = formula.is_rational_function(*map(base, form.varying))
        return bool(is_rational) and all(n <= seen.get(pole, 0) for pole, n in _poles(form, formula).items())

    watched = [s for s in WATCHED if twins.get(s) == s and (s == "bending" or not is_covered(formulas[s]))]
    return _Study(divisors, lines, simple, twins, watched)


def is_product_of_lines(form: Form, scope: Scope) -> bool:
    """Whether all its poles are known, so that none can hide behind another, and they are no stronger than a cone's."""
    study, bending = _study(form, "centred", "lean", LEAN), _formulas(form, "lean").bending
    is_product = all(factor.as_base_exp()[0] in study.lines for factor in sp.Mul.make_args(bending))
    return is_lean(scope) and is_product and study.watched == ["bending"] and sum(_poles(form, bending).values()) <= 4


def own_rule(form: Form, scope: Scope) -> GaussRule:
    """A zero of the flexibility, as a T section has, can weaken a pole until it hardly shows in the samples."""
    rule = ONE_LINE if is_product_of_lines(form, scope) else rule_for(form)
    exponents = (factor.as_base_exp()[1] for factor in sp.Mul.make_args(_formulas(form, "lean").bending))
    has_zero = rule is not SEVERAL and any(exponent.is_positive for exponent in exponents)
    return replace(rule, roughness=2e-7 if form.is_one_parabola else 1e-6) if has_zero else rule


def mirrored(
    run: Tracer, segment: Questions, scope: Scope, rule: GaussRule, piece: Piece, stems: Collection[str]
) -> Pairs:
    """With D and D' a divisor at the two nodes, 1/D is D'/(D D'). For a line, that product is one operation."""
    form, plane = segment.form, sampled_plane(scope)
    if scope.plane == "hermite":
        return pairs_of(run, scope, rule, recorder(run, segment, plane, piece, rule.nodes), stems)
    study, local = _study(form, scope.plane, plane, tuple(stems)), _local_terms(run, segment, piece)
    middle, lines = {name: terms[0] for name, terms in local.items()}, {}
    for line in study.lines:
        slope = sum(segment.evaluate(line.diff(name)) * terms[1] for name, terms in local.items() if line.has(name))
        lines[line] = run.let("mean", segment.evaluate(line, middle)), run.let("slope", slope)

    def at(pair: Value) -> dict[str, Series]:
        node, square = run.element(rule.nodes, pair), run.element(rule.squares, pair)
        evens = {name: value_at(terms[::2], square) for name, terms in local.items()}
        sides: list[Known] = [
            {name: run.let(name.name, evens[name] + sign * terms[1] * node) for name, terms in local.items()}
            for sign in (1, -1)
        ]
        for side in sides:
            side |= {divisor: segment.evaluate(divisor, side) for divisor in study.divisors}
        products = {divisor: sides[0][divisor] * sides[1][divisor] for divisor in study.divisors}
        products |= {line: mean * mean - slope * slope * square for line, (mean, slope) in lines.items()}
        inverses, found = _inverted(run, products, HIGHEST_DEGREE), []
        for side, other in (sides, sides[::-1]):
            known = side | {_one_over(divisor): other[divisor] * inverse for divisor, inverse in inverses.items()}
            sample = Sample(*(segment.evaluate(sp.sympify(formula), known) for formula in _formulas(form, plane)))
            found.append(densities(sample, scope.plane))
        return even_and_odd(run, *found) | {stem: [inverses[line]] for stem, (_, line) in study.simple.items()}

    scales = {
        stem: [2 * segment.evaluate(constant) * lines[line][0], -2 * segment.evaluate(constant) * lines[line][1]]
        for stem, (constant, line) in study.simple.items()
    }
    excesses = [abs(slope) - rule.steepest * abs(mean) for mean, slope in lines.values()]
    return Pairs(at, study.watched, study.twins, scales, excesses)
