"""A prismatic member with shear: its stiffness, and every fixed-end force from that of a point load."""

from functools import cache

import sympy as sp

from ...tables.functions import clip
from ...tables.kernel import Kernel, Steps
from ...tables.parameters import LENGTH, MODULUS, POSITION, SPAN_LENGTH, Parameter, optional_rigidity
from ...tables.rows import FRACTION, Action, Force, Load, Moment, Patch
from ...tables.rules import load_rules, value_rule
from ..compatibility import (
    HINGES,
    BaseEnds,
    bind,
    column_of,
    end_forces,
    member_forces,
    member_matrix,
    solve_ends,
)
from ..statics import coefficients, couple_moment, force_moment, integral

FLEXURAL = Parameter("EI", "flexural rigidity", MODULUS)
AXIAL = Parameter("EA", "axial rigidity", MODULUS)
SHEAR = optional_rigidity("GAs", "shear rigidity")

L, BETA = LENGTH.symbol, sp.Symbol("beta")  # beta = EI/GAs
NEAR, FAR = sp.symbols("near far")  # the distances from a load to the start and to the end
DENOMINATOR = L**2 + 12 * BETA
_X = sp.Symbol("x")


@cache
def influence(couple: bool = False) -> sp.Matrix:
    """DENOMINATOR times the four end forces under a unit force or couple, as products that do not cancel."""
    M0 = couple_moment(sp.S.One) if couple else force_moment(sp.S.One, _X - NEAR)
    column = column_of([(sp.S.Zero, NEAR, sp.S.One, BETA, sp.S.Zero), (NEAR, L, sp.S.One, BETA, M0)], _X)
    forces = end_forces(column, BaseEnds(0, 0, M0.subs(_X, L), M0.diff(_X)), L)

    def in_both_distances(force: sp.Expr) -> sp.Expr:
        terms = coefficients(sp.cancel(force * DENOMINATOR), BETA)
        factored = (sp.factor(term.subs(L, NEAR + FAR)).xreplace({NEAR + FAR: L}) for term in terms)
        return sp.factor_terms(sp.Add(*(term * BETA**k for k, term in enumerate(factored))))

    return forces.applyfunc(in_both_distances)


def _action_forces(action: Action, let: Steps) -> sp.Matrix:
    if isinstance(action, Force | Moment):
        places = {NEAR: action.at, FAR: let("a_far", L - action.at)}
        return action.size * influence(isinstance(action, Moment)).xreplace(places)
    assert isinstance(action, Patch)
    # About the middle of the patch, so that a very short one loses nothing.
    width, s = let("c", action.end - action.start), sp.Symbol("s")
    near, far = let("x_a", action.start + width / 2), let("x_b", let("gap", L - action.end) + width / 2)
    intensity = sp.sympify(action.intensity).xreplace({FRACTION: s + sp.S.Half})
    resultants = [
        let(f"W_{k}", width ** (k + 1) * sp.factor(integral(intensity * s**k, s, -sp.S.Half, sp.S.Half)))
        for k in range(4)
    ]

    def spread(force: sp.Expr) -> sp.Expr:
        terms = coefficients(force.xreplace({NEAR: near + s, FAR: far - s}), s)
        return sp.Add(*(W * sp.factor(term) for W, term in zip(resultants, terms, strict=False)))

    return influence().applyfunc(spread)


def _whole_span_forces(patches: list[Patch]) -> sp.Matrix:
    def total(force: sp.Expr) -> sp.Expr:
        parts = []
        for patch in patches:
            width = patch.end - patch.start
            at = patch.start + width * FRACTION
            integrand = sp.expand(patch.intensity * force.xreplace({NEAR: at, FAR: L - at}))
            parts.append(width * integral(integrand, FRACTION, sp.S.Zero, sp.S.One))
        return sp.factor(sp.Add(*parts) / DENOMINATOR)

    return influence().applyfunc(total)


def fixed_end_kernel(load: Load, whole_span: bool = False) -> Kernel:
    """`whole_span` leaves the row's optional positions at their defaults."""
    let = Steps()
    parameters = tuple(p for p in load.parameters if not whole_span or p.fallback == "required")
    defaults = {"number": sp.S.Zero, "member_end": L}
    values = [p.symbol if p in parameters else defaults[p.fallback] for p in load.parameters]
    beta = let("beta", FLEXURAL.symbol / SHEAR.symbol)
    patches = [action for action in load.define(L, *values) if isinstance(action, Patch)]
    if len(patches) == len(load.actions) and sp.expand(sum(patch.end - patch.start for patch in patches)) == L:
        forces = _whole_span_forces(patches)
    else:
        # Positions that miss the member by round-off are moved onto it.
        placed = (let(f"{p.name}_on", clip(p.symbol, 0, L)) if p.domain is POSITION else p.symbol for p in parameters)
        parts = [_action_forces(action, let) for action in load.define(L, *placed)]
        forces = sum(parts, sp.zeros(4, 1)) / let("D", DENOMINATOR.xreplace({BETA: beta}))
    member = (SPAN_LENGTH, FLEXURAL, SHEAR)
    rules = [*map(value_rule, member), *load_rules(parameters, {} if whole_span else load.requires(L, *values), L)]
    name = f"prismatic_{load.key}" + ("_full" if whole_span else "")
    summary = f"Fixed-end forces of a prismatic member under {load.name}{' on the whole span' if whole_span else ''}."
    outputs = member_forces(forces.xreplace({BETA: beta}))
    return Kernel(name, summary, member + parameters, let, outputs, tuple(rules), public=True)


def stiffness_kernel() -> Kernel:
    let, EI = Steps(), FLEXURAL.symbol
    column = column_of([(sp.S.Zero, L, 1 / EI, BETA / EI, sp.S.Zero)], _X)
    bending = solve_ends(*HINGES["none"]).stiffness.xreplace(bind(column, L - column.centre)).applyfunc(sp.factor)
    outputs = member_matrix(AXIAL.symbol / L, bending.xreplace({BETA: let("beta", EI / SHEAR.symbol)}))
    arguments = (SPAN_LENGTH, FLEXURAL, AXIAL, SHEAR)
    summary = "Stiffness of a prismatic member with shear."
    return Kernel("prismatic_stiffness", summary, arguments, let, outputs, tuple(map(value_rule, arguments)), True)
