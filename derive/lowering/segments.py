"""One form of a section as arithmetic: its constant factors, its samples, and the method that integrates it."""

from collections.abc import Callable, Mapping
from functools import cache, partial
from typing import Any, NamedTuple

import sympy as sp

from ..mechanics.forms import Form, base, is_normalised
from ..mechanics.program.polynomials import stretched, value_at
from ..mechanics.program.reading import Moments, Piece, Sample, Value
from ..mechanics.program.scopes import Scope
from ..mechanics.program.sections import FACE, TOP, Questions, sample_of
from ..mechanics.statics import coefficients, horner
from .gauss import MIDDLE
from .quadrature import Sampler, integrands
from .tapers import constant_moments, tapered_moments
from .tracer import Tracer

LEAN = ("bending", "shear", "axial")  # all that a centred member under forces along y needs
Inline = Callable[..., Any]  # as `Tracer.routine`


class Known(NamedTuple):
    """What is worked out once for a segment: its constant factors, and the ends of its normalised dimensions."""

    factors: list[Value]
    ends: list[Value]


def is_lean(scope: Scope) -> bool:
    return scope.plane == "centred" and not scope.axial and scope.name != "shapes"


def sampled_plane(scope: Scope) -> str:
    return "lean" if is_lean(scope) else "lateral" if scope.plane == "lateral" else "aligned"


def is_closed(form: Form, scope: Scope) -> bool:
    return form.method == "closed form" and scope.plane == "centred"


def known_of(segment: Questions) -> Known:
    segment.check()
    form, factors = segment.form, []
    for name in ("EI", "GAs", "EA"):
        # With the number apart, rigidities that share their symbols share one division.
        constant = form.split(form.properties[name])[0]
        number, rest = constant.as_independent(*constant.free_symbols, as_Add=False)
        factors.append(segment.run.evaluate(1 / number, {}) * segment.run.reciprocal(segment.evaluate(rest)))  # type: ignore[attr-defined]
    normalised = filter(is_normalised, form.varying) if form.method == "closed form" else ()
    return Known(factors, [segment.ends(p)[1] for p in normalised])


def _by_horner(expression: sp.Expr, bases: list[sp.Symbol]) -> sp.Expr:
    """Each sum that is a polynomial in one dimension is nested, so that its coefficients leave the loop."""
    used = [name for name in bases if expression.has(name)]
    if expression.is_Add and len(used) == 1 and expression.is_polynomial(*used):
        return horner(coefficients(expression, used[0]), used[0])
    if used and (expression.is_Add or expression.is_Mul or expression.is_Pow):
        return expression.func(*(_by_horner(part, bases) for part in expression.args))
    return expression


@cache
def _sampled_formulas(form: Form, plane: str) -> tuple[Sample, list[sp.Expr]]:
    """And the varying polynomials that they divide by. The plane "lean" leaves out the constant factors."""
    formulas = list(sample_of(form, plane))
    if plane == "lean":
        formulas = [form.split(formula)[1] for formula in formulas[: len(LEAN)]]
    bases = [base(p) for p in form.varying]
    formulas = [_by_horner(formula, bases) for formula in formulas]
    finite = [base(p) for p in form.varying if not is_normalised(p)]
    powers = (factor for formula in formulas[: len(LEAN)] for factor in sp.Mul.make_args(formula) if factor.is_Pow)
    divisors = (
        p.base for p in powers if p.exp.is_Integer and p.exp < 0 and p.base.has(*finite) and p.base.is_polynomial()
    )
    return Sample(*formulas), list(dict.fromkeys(divisors))[:4]


def simple_poles(form: Form) -> list[str]:
    """The flexibilities that are one over a line."""
    if list(form.degrees.values()) != [1]:
        return []
    dimension, formulas = base(form.varying[0]), _sampled_formulas(form, "lean")[0]
    rigidities = {stem: 1 / getattr(formulas, stem) for stem in LEAN}
    return [stem for stem, own in rigidities.items() if own.is_polynomial(dimension) and sp.degree(own, dimension) == 1]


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


def recorder(run: Tracer, segment: Questions, plane: str, piece: Piece, nodes: Value) -> Callable[[Value], Sample]:
    """The section at each node of a piece."""
    formulas, divisors = _sampled_formulas(segment.form, plane)
    half = piece.width / 2
    middle = run.let("behind", piece.behind + half), run.let("ahead", piece.ahead + half)
    local = {base(p): stretched(segment.terms(p, *middle), half) for p in segment.form.varying}

    def record(node: Value) -> Sample:
        known = {name: run.let(name.name, value_at(terms, run.element(nodes, node))) for name, terms in local.items()}
        known |= {divisor: segment.evaluate(divisor, known) for divisor in divisors}
        inverses = _reciprocals(run, [known[divisor] for divisor in divisors])
        known |= {sp.Pow(d, -1, evaluate=False): inverse for d, inverse in zip(divisors, inverses, strict=True)}
        return Sample(*(segment.evaluate(sp.sympify(formula), known) for formula in formulas))

    return record


def constant_piece(run: Tracer, sampler: Sampler, scope: Scope, piece: Piece) -> Moments:
    factors = sampler.factors(scope) or integrands(run, scope, sampler.samples(scope, piece, MIDDLE)(0))
    return constant_moments(run, scope.counts, factors, run.let("half", piece.width * sampler.length / 2))


def tapered_piece(run: Tracer, segment: Questions, known: Known, scope: Scope, piece: Piece, inline: Inline) -> Moments:
    form, near, far, ends = segment.form, {}, {}, iter(known.ends)
    for p in form.varying:
        own = (1, next(ends)) if is_normalised(p) else None
        near[p.name] = run.let(f"{p.name}_near", segment.terms(p, piece.behind, piece.ahead + piece.width, own)[0])
        far[p.name] = run.let(f"{p.name}_far", segment.terms(p, piece.behind + piece.width, piece.ahead, own)[0])
    sample = sample_of(form, "centred")
    formulas = {stem: getattr(sample, stem) for stem in LEAN}
    formulas |= {"thermal": sample.per_depth, "warp": sample.warp.xreplace({FACE: 0, TOP: 0}), "lift": sp.S.Zero}
    factors: dict[str, Value] = dict(zip(LEAN, known.factors, strict=True))
    powers = {}
    for stem in (stem for stem in formulas if stem in scope.counts):
        constant, shape = form.split(sp.cancel(formulas[stem]) if stem == "warp" else formulas[stem])
        factors[stem] = factors[stem] if stem in LEAN else segment.evaluate(constant)
        if shape != 1:
            powers[stem] = shape.as_base_exp()[0].name, -int(shape.as_base_exp()[1])
    integrate = partial(tapered_moments, run, scope.counts, powers)
    summary = "Moments of the flexibilities over a linear taper, in a form that does not cancel at equal ends."
    half = run.let("half", piece.width * segment.length / 2)
    return inline("taper", (scope, *powers.items()), integrate, summary, factor=factors, near=near, far=far, half=half)


def lean_factors(known: Known, scope: Scope) -> Mapping[str, Value]:
    return dict(zip(LEAN, known.factors, strict=True)) if is_lean(scope) else {}
