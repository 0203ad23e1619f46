"""A segment's moments in closed form. What is not elementary stays as an integral."""

from functools import lru_cache
from typing import Any

import mpmath
import sympy as sp

from .forms import base, is_normalised
from .integrals import ARC, CURVES, R2, XI, Curve, M, R, arc, from_zero, over_real_power
from .kinematics import densities
from .program.known import KnownSegment
from .program.reading import Moments, Piece, Sample, Value
from .program.scopes import Scope
from .program.sections import Questions, sample_of
from .statics import coefficients

Factor = tuple[Curve, dict[sp.Expr, sp.Expr], sp.Expr]  # its kind, its ratios and its power


class FlexibilityIntegral(sp.Integral):
    """A closed form repeats each integral many times, and `evalf` would work it out anew each time."""

    def _eval_evalf(self, precision: int) -> sp.Expr | None:
        return None if self.free_symbols else _numerically(sp.Integral(*self.args), -(-precision // 100) * 100)


@lru_cache(1024)
def _numerically(integral: sp.Integral, precision: int) -> sp.Expr:
    """SymPy's own quadrature takes minutes over a T section. A stretch that does not converge is halved."""
    ((variable, *limits),) = integral.limits
    function = sp.lambdify(variable, integral.function, "mpmath", cse=True)

    def over(low: mpmath.mpf, high: mpmath.mpf, depth: int) -> mpmath.mpf:
        scale = max(abs(function(x)) for x in mpmath.linspace(low, high, 5)) or 1
        value, error = mpmath.quad(lambda x: function(x) / scale, [low, high], error=True)
        if error < mpmath.ldexp(1, -precision):
            return value * scale
        if not depth:
            raise ArithmeticError(f"{integral} does not converge")
        return over(low, (low + high) / 2, depth - 1) + over((low + high) / 2, high, depth - 1)

    with mpmath.workprec(precision + 30):
        low, high = (mpmath.mpf(sp.Float(limit.evalf(mpmath.mp.dps), mpmath.mp.dps)) for limit in limits)
        return sp.Float(over(low, high, 30), precision=precision)


class ExactSegment:
    def __init__(self, run: Any, known: KnownSegment) -> None:
        self._run, self._form, self.length = run, known.form, known.values["L"]
        self._questions = Questions(run, known.form, known.values)

    def ask(self, question: str, *arguments: Value) -> Any:
        return getattr(self._questions, question)(*arguments)

    def prepare(self, scope: Scope) -> None:
        self._questions.check()

    def whole(self, scope: Scope) -> Moments:
        return self.moments(scope, Piece(0, 1, 0))

    def panels(self, *_: Any) -> Any:
        raise NotImplementedError("mass and geometric stiffness have no closed form here")

    def _integrands(self, scope: Scope) -> dict[str, sp.Expr]:
        own = self._form.properties
        if scope.plane == "hermite":
            formulas = {"bending": own["EI"], "shear": sp.S.Zero, "axial": own["EA"]}
        else:
            formulas = densities(Sample(*sample_of(self._form, scope.plane)), scope.plane)
        bases: dict[sp.Basic, Value] = {base(p): base(p) for p in self._form.varying}
        return {
            stem: self._questions.evaluate(sp.sympify(formulas[stem]), bases) for stem, n in scope.counts.items() if n
        }

    def moments(self, scope: Scope, piece: Piece) -> Moments:
        """About the segment's start, so that a piece of no length is no special case."""
        low, high = (sp.factor(end) for end in (piece.behind, piece.behind + piece.width))
        found: dict[str, list[Value]] = {stem: [] for stem in scope.counts}
        for stem, integrand in self._integrands(scope).items():
            terms = sp.Add.make_args(integrand)
            for k in range(scope.counts[stem]):
                found[stem].append(self.length ** (k + 1) * sp.Add(*(self._integral(t, k, low, high) for t in terms)))
        return Moments(-low * self.length, **found)

    def _along(self, expression: sp.Expr) -> sp.Expr:
        """With each dimension as a polynomial in XI."""
        along = {}
        for p in (p for p in self._form.varying if expression.has(base(p))):
            start, end = self._questions.ends(p)
            own = (1, self._run.step("r", end)) if is_normalised(p) else None
            along[base(p)] = sum(sp.factor(c) * XI**k for k, c in enumerate(self._questions.terms(p, 0, 1, own)))
        return expression.xreplace(along)

    def _factor(self, polynomial: sp.Expr, power: sp.Expr) -> Factor:
        start, mid, end = (sp.factor(polynomial.xreplace({XI: at})) for at in (sp.S.Zero, sp.S.Half, sp.S.One))
        ratio, middle = sp.factor(end / start), sp.factor(mid / start)
        for curve, shape in CURVES.items():
            if curve != "parabola" and sp.factor(shape.xreplace({XI: sp.S.Half, R: ratio}) - middle) == 0:
                return curve, {R: self._run.step("r", ratio)}, power
        if sp.factor((4 * middle - 3 - ratio) ** 2 - 8 * (1 + ratio - 2 * middle)) == 0:  # the square of a line
            return "line", {R: self._run.step("r", sp.factor((4 * middle - 1 - ratio) / 2))}, 2 * power
        return "parabola", {R: self._run.step("r", ratio), M: self._run.step("m", middle)}, power

    def _integral(self, integrand: sp.Expr, k: int, low: sp.Expr, high: sp.Expr) -> sp.Expr:
        """Of XI**k times one term, which is a product."""
        bases, run = [base(p) for p in self._form.varying], self._run
        constant, varying = integrand.as_independent(*bases, as_Add=False) if bases else (integrand, sp.S.One)
        if constant == 0 or low == high or self.length == 0:
            return sp.S.Zero
        above, factors, scale = XI**k, dict[Any, Factor](), constant
        for part in sp.Mul.make_args(varying):
            root, power = part.as_base_exp()
            if power.is_Integer and power > 0 and root.is_polynomial(*bases):
                above *= self._along(part)
            elif root in bases or (
                power.is_Integer and root.is_polynomial(*bases) and sp.degree(self._along(root), XI) == 1
            ):
                curve, ratios, n = self._factor(self._along(root), -power)
                key, scale = (curve, *ratios.values()), scale * self._along(root).xreplace({XI: 0}) ** power
                factors[key] = curve, ratios, n + (factors[key][2] if key in factors else 0)
            else:
                break
        else:
            kinds = [(curve, bool(n.is_Integer)) for curve, _, n in factors.values()]
            if kinds == [("line", True)] * 2 or (len(kinds) <= 1 and all(whole or c == "line" for c, whole in kinds)):
                terms = enumerate(coefficients(above, XI))
                return scale * sp.Add(
                    *(c * self._elementary(j, [*factors.values()], low, high) for j, c in terms if c != 0)
                )
        shape = (XI**k * self._along(varying)).xreplace({XI: run.variable})
        return constant * run.step("J", FlexibilityIntegral(shape, (run.variable, low, high)))

    def _elementary(self, k: int, factors: list[Factor], low: sp.Expr, high: sp.Expr) -> sp.Expr:
        if not factors:
            return (high ** (k + 1) - low ** (k + 1)) / (k + 1)
        run, ((curve, ratios, n), *others) = self._run, factors
        low, high = (end if end.is_number else run.step("t", end) for end in (low, high))
        ratios, n2 = (ratios | {R2: others[0][1][R]}, others[0][2]) if others else (ratios, 0)

        def up_to(end: sp.Expr) -> sp.Expr:
            if not n.is_Integer:
                return over_real_power(k, n, ratios[R], end) if end != 0 else sp.S.Zero
            found = from_zero(curve, k, (int(n), int(n2)), ratios, end)
            return (
                found.xreplace({ARC: run.step("theta", arc(curve, ratios, end, run.sign))}) if found.has(ARC) else found
            )

        shape = (XI**k / (CURVES[curve] ** n * CURVES["line"].xreplace({R: R2}) ** n2)).xreplace(ratios)
        meaning = sp.Integral(shape.xreplace({XI: run.variable}), (run.variable, low, high))
        return run.step("J", up_to(high) - up_to(low), meaning)
