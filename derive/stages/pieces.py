"""The moments of a section's properties over one piece, by each of the three methods."""

import sympy as sp

from ..forms import Form, base, end_base, is_normalised
from ..functions import Select
from ..gauss import Sampled, SampledLine, reciprocals
from ..kernel import Slot, Step, Steps
from ..parameters import Parameter
from ..statics import coefficients, horner, integral, series
from ..taper import Taper
from . import state

Wanted = list[tuple[sp.Expr, int]]  # the varying factor of each integrand, and how many of its moments are used
Expansions = dict[Step, list[sp.Expr]]  # the terms of each base, as a polynomial
_S = sp.Dummy("s")


def fractions(position: sp.Expr, let: Steps, label: str) -> tuple[sp.Expr, sp.Expr]:
    """The parts of the segment behind and ahead of a position. Each is accurate when it is small."""
    behind = let(f"behind_{label}", (position - state.segment_start) * state.per_span)
    ahead = Select(state.per_span > 0, (state.segment_end - position) * state.per_span, 1)
    return behind, let(f"ahead_{label}", ahead)


def profile(form: Form, parameter: Parameter, behind: sp.Expr, ahead: sp.Expr, let: Steps) -> sp.Expr:
    start, mid, end = (value.symbol for value in parameter.values)
    if is_normalised(parameter):
        return ahead + end_base(parameter) * behind
    chord = start * ahead + end * behind
    if form.degrees[parameter.name] == 1:
        return chord
    return chord + 4 * let(f"{parameter.name}_bulge", mid - (start + end) / 2) * behind * ahead


class ConstantPiece:
    """A piece runs over -1 <= s <= 1. Its moments are about `origin`, in that coordinate."""

    def __init__(self, form: Form, wanted: Wanted, let: Steps) -> None:
        self.form, self.let = form, let
        self.origin = sp.S.Zero
        self.end = state.piece_end
        self.updates: dict[Slot, sp.Expr] = {}

    def moment(self, shape: sp.Expr, k: int) -> sp.Expr:
        return integral((_S - self.origin) ** k, _S, -sp.S.One, sp.S.One)

    def expand_about(self, behind: sp.Expr, ahead: sp.Expr) -> Expansions:
        """Each base in powers of the distance along the segment, as a fraction of it."""
        found = {}
        for p in self.form.varying:
            terms = coefficients(profile(self.form, p, behind + _S, ahead - _S, self.let), _S)
            found[base(p)] = [self.let(f"{p.name}_term{k}", term) for k, term in enumerate(terms)]
        return found

    def area_terms(self) -> list[sp.Expr]:
        """The area in powers of the distance from the origin."""
        along = {}
        if self.form.varying:
            (behind, _), (_, ahead) = fractions(state.x, self.let, "x"), fractions(self.end, self.let, "end")
            width = self.let("width", (self.end - state.x) * state.per_span / 2)
            behind = self.let("behind_origin", behind + width * (1 + self.origin))
            ahead = self.let("ahead_origin", ahead + width * (1 - self.origin))
            expansions = self.expand_about(behind, ahead)
            along = {name: series(terms, _S * state.per_span) for name, terms in expansions.items()}
        return coefficients(self.form.properties["area"].xreplace(along), _S)


class TaperedPiece(ConstantPiece):
    def __init__(self, form: Form, wanted: Wanted, let: Steps) -> None:
        super().__init__(form, wanted, let)
        self.tapers: dict[Step, Taper] = {}
        for p in form.varying:
            near = let(f"{p.name}_near", profile(form, p, *fractions(state.x, let, "x"), let))
            far = let(f"{p.name}_far", profile(form, p, *fractions(self.end, let, "end"), let))
            self.tapers[base(p)] = taper = Taper(near, far, let, f"_{p.name}")
            own = [(shape.as_base_exp()[1], terms) for shape, terms in wanted if shape.has(base(p))]
            taper.prepare([(k, -int(power)) for power, terms in own for k in range(terms)])
        bent = wanted[0][0].as_base_exp()[0]
        self.origin = -self.tapers[bent].tau if bent in self.tapers else sp.S.Zero

    def moment(self, shape: sp.Expr, k: int) -> sp.Expr:
        if shape == 1:
            return super().moment(shape, k)
        root, power = shape.as_base_exp()
        taper = self.tapers[root]
        own = [self.let(f"J{j}{-power}_{root}", taper.moment(j, -int(power))) for j in range(k + 1)]
        shift = self.let(f"shift_{root}", -taper.tau - self.origin)
        return taper.mean**power * sp.Add(*(sp.binomial(k, j) * shift ** (k - j) * own[j] for j in range(k + 1)))


def _powers(shape: sp.Expr) -> dict[sp.Expr, sp.Expr]:
    return dict(factor.as_base_exp() for factor in sp.Mul.make_args(shape))


def _milder(shape: sp.Expr, other: sp.Expr) -> bool:
    """Whether the other has all its poles, at least as strongly, so that resolving the other is enough."""
    theirs = _powers(other)
    return shape != other and all(
        n.is_negative and (n - theirs.get(factor, 0)).is_nonnegative for factor, n in _powers(shape).items()
    )


class SampledPiece(ConstantPiece):
    """Gauss-Legendre. Where the rule does not resolve the piece, the piece is left empty and tried again halved."""

    def __init__(self, form: Form, wanted: Wanted, let: Steps) -> None:
        super().__init__(form, wanted, let)
        (behind, _), (_, ahead) = fractions(state.x, let, "x"), fractions(state.piece_end, let, "end")
        tried = let("tried", state.piece_end - state.x)
        width = let("width_tried", tried * state.per_span / 2)
        expansions = self.expand_about(let("behind_mid", behind + width), let("ahead_mid", ahead + width))
        local = {
            name: [let(f"{name}_local{k}", term * width**k) for k, term in enumerate(terms)]
            for name, terms in expansions.items()
        }

        integrands = [shape for shape, _ in wanted if shape != 1]
        # A root's branch point hardly shows in the samples, but the pole of its reciprocal does.
        poles = [1 / factor for shape in integrands for factor, n in _powers(shape).items() if not n.is_Integer]
        shapes = list(dict.fromkeys(integrands + poles))
        self.samples = self._sample(shapes, local)
        checked = [self.samples[shape] for shape in shapes if not any(_milder(shape, other) for other in shapes)]
        # A piece of a few units in the last place cannot be halved, and weighs nothing.
        divisible = tried > 1e-15 * state.piece_end
        retry = let("retry", sp.Or(*(sampled.unresolved() for sampled in checked)) & divisible)
        self.end = let("accepted_end", Select(retry, state.x, state.piece_end))
        self.updates = {state.piece_end: self.end, state.reach: Select(retry, tried / 2, 2 * state.reach)}

    def _nested(self, factor: sp.Expr, bases: dict[Step, sp.Expr]) -> sp.Expr:
        """A polynomial in one base, with its coefficients worked out before the loop."""
        used = [name for name in bases if factor.has(name)]
        if len(used) > 1 or not factor.is_polynomial(*used):
            return factor.xreplace(bases)
        return horner([self.let("coefficient", term) for term in coefficients(factor, used[0])], bases[used[0]])

    def _sides(self, local: Expansions) -> list[dict[Step, sp.Expr]]:
        """The bases at the right and the left node."""
        node, node_squared = (self.form.rule.constant("node", k) for k in (1, 2))
        even = {name: self.let(f"{name}_even", series(terms[::2], node_squared)) for name, terms in local.items()}
        return [
            {name: self.let(f"{name}_{side}", even[name] + sign * terms[1] * node) for name, terms in local.items()}
            for side, sign in (("right", 1), ("left", -1))
        ]

    def _line(self, factor: sp.Expr, local: Expansions) -> tuple[sp.Expr, sp.Expr] | None:
        """The mean and slope of a factor that is linear along the piece."""
        along = factor.xreplace({name: series(terms, _S) for name, terms in local.items()})
        if not along.is_polynomial(_S) or (slope := along.diff(_S)).has(_S):
            return None
        return self.let("line_mean", along.xreplace({_S: 0})), self.let("line_slope", slope)

    def _sample(self, shapes: list[sp.Expr], local: Expansions) -> dict[sp.Expr, Sampled | SampledLine]:
        rule, let, sides = self.form.rule, self.let, self._sides(local)
        factors = dict.fromkeys(factor for shape in shapes for factor in _powers(shape))
        values = {f: [let("factor", self._nested(f, bases)) for bases in sides] for f in factors}
        lines = {f: self._line(f, local) for f in factors}

        def product(factor: sp.Expr) -> sp.Expr:
            if line := lines[factor]:
                return line[0] ** 2 - let("slope_squared", line[1] ** 2) * rule.constant("node", 2)
            return sp.Mul(*values[factor])

        def raised(factor: sp.Expr, n: sp.Expr, side: int) -> sp.Expr:
            if n.is_negative:
                return let("inverse", per_product[factor] * values[factor][1 - side]) ** -n
            return values[factor][side] ** n

        def sampled(name: str, shape: sp.Expr) -> Sampled | SampledLine:
            if line := lines.get(1 / shape):
                return SampledLine(rule, name, *line, per_product[1 / shape], let)
            right, left = (sp.Mul(*(raised(f, n, side) for f, n in _powers(shape).items())) for side in (0, 1))
            return Sampled(rule, name, right, left, let)

        divisors = [f for f in factors if any(_powers(shape).get(f, sp.S.Zero).is_negative for shape in shapes)]
        per_product = dict(zip(divisors, reciprocals([let("product", product(f)) for f in divisors], let), strict=True))
        return {shape: sampled(f"f{index}", shape) for index, shape in enumerate(shapes)}

    def moment(self, shape: sp.Expr, k: int) -> sp.Expr:
        return super().moment(shape, k) if shape == 1 else self.samples[shape].moment(k)


PIECES = {"constant": ConstantPiece, "closed form": TaperedPiece, "quadrature": SampledPiece}
