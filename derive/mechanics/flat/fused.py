"""Whole members in one kernel, for the commonest sections and loads. They come from the same rows as the stages."""

from dataclasses import replace

import sympy as sp

from ...tables.kernel import Kernel, Steps
from ...tables.parameters import LENGTH, SHEAR_MODULUS, SPAN_LENGTH, Parameter, flatten
from ...tables.rows import Load, Section
from ...tables.rules import profile_rules, section_rules, value_rule
from ..compatibility import HINGES, BaseEnds, Column, bind, end_forces, member_constants, member_matrix, solve_ends
from ..forms import Form, base
from ..hermite import S, hermite_matrix, parabola
from ..statics import coefficients, integral, moment_steps, series
from ..taper import Taper

L = LENGTH.symbol


def cube_terms_kernel(depth: Parameter) -> Kernel:
    let, xi = Steps(), sp.Symbol("xi")
    start, linear, square = coefficients(sp.expand(parabola(depth, xi)), xi)
    # Differences of the given values, which are exact when the member is nearly prismatic.
    h1, h3, h2 = (value.symbol for value in depth.values)
    rises = {h2: h1 + let("rise_end", h2 - h1), h3: h1 + let("rise_mid", h3 - h1)}
    p, q = let("p", sp.expand(square.xreplace(rises))), let("q", -sp.expand(linear.xreplace(rises)))
    terms = coefficients(sp.expand((start - q * xi + p * xi**2) ** 3), xi)
    summary = "The terms A to G of a parabolic depth cubed: h^3 = A + B xi + ... + G xi^6, with xi = x/L."
    rules = tuple(profile_rules(depth, 2, let))
    return Kernel("ag_terms", summary, depth.values, let, dict(zip("ABCDEFG", terms, strict=True)), rules, True)


def hermite_kernel(section: Section) -> Kernel:
    """Expanded about midspan, the A-G polynomial is the same function with far smaller terms to cancel."""
    let, xi = Steps(), sp.Symbol("xi")
    form = Form(section, "general", "quadrature", {p.name: p.degree for p in section.varying})
    bases = {}
    for p in form.varying:
        centred = sp.expand(parabola(p, xi).subs(xi, (1 + S) / 2))
        bases[base(p)] = [let(f"{p.name}_{k}", term) for k, term in enumerate(coefficients(centred, S))]

    def moments(name: str, count: int) -> list[sp.Expr]:
        constant, shape = form.split(form.properties[name])
        product = sp.S.One
        for factor in sp.Mul.make_args(shape):
            root, power = factor.as_base_exp()
            terms = coefficients(sp.expand(series(bases[root], S) ** power), S)
            product *= series([let(f"{root}{power}_{k}", term) for k, term in enumerate(terms)], S)
        terms = [let(f"{name}_{k}", term) for k, term in enumerate(coefficients(sp.expand(product), S))]
        integrals = (integral(series(terms, S) * S**k, S, -sp.S.One, sp.S.One) for k in range(count))
        return [let(f"S_{name}_{k}", constant * L * value / 2) for k, value in enumerate(integrals)]

    outputs = member_matrix(moments("EA", 1)[0] / L**2, hermite_matrix(moments("EI", 3), L))
    arguments = (SPAN_LENGTH, *flatten(section.positional[1:-1]))
    checks = section_rules(section, form.degrees, let)
    rules = (value_rule(SPAN_LENGTH), *(rule for rule in checks if rule.argument != SHEAR_MODULUS.name))
    summary = f"The A-G Hermite stiffness of a {section.name} with parabolic dimensions: an upper bound."
    return Kernel(f"hermite_{section.key}", summary, arguments, let, outputs, rules, public=True)


def linear_depth_kernel(section: Section, load: Load, shear: bool) -> Kernel:
    """For a section whose elastic centre is the taper's own origin, under a load on the whole span."""
    let, y = Steps(), sp.Symbol("y")
    depth = next(p for p in section.varying if p.symbol == section.rigidities.depth)
    form = Form(section, "linear", "closed form", {depth.name: 1})
    start, _, end = depth.values
    taper = Taper(start.symbol, end.symbol, let)
    near, far = let("x_c", L * start.symbol / taper.mean / 2), let("x_far", L * end.symbol / taper.mean / 2)

    # The base diagram is free at the elastic centre, where the member is most flexible.
    magnitudes = tuple(p for p in load.parameters if p.fallback == "required")
    (patch,) = load.define(L, *(p.symbol for p in magnitudes), sp.S.Zero, L)
    M0 = series([sp.S.Zero, sp.S.Zero, *coefficients(moment_steps(patch, y)[0][1].subs(y, y + near), y)[2:]], y)

    powers = {name: int(form.split(form.properties[name])[1].as_base_exp()[1]) for name in ("EI", "GAs", "EA")}
    taper.prepare([(k, powers["EI"]) for k in range(int(sp.degree(M0, y)) + 2)] + [(1, powers["GAs"])])
    constants = {p.values[0].symbol: p.symbol for p in section.varying if p is not depth}

    def over(name: str, polynomial: sp.Expr) -> sp.Expr:
        rigidity = let(f"{name}_m", form.properties[name].xreplace({base(depth): taper.mean, **constants}))
        terms = enumerate(coefficients(polynomial, y))
        return sp.Add(*(c * (L / 2) ** (k + 1) * taper.moment(k, powers[name]) for k, c in terms if c != 0)) / rigidity

    def sheared(polynomial: sp.Expr) -> sp.Expr:
        return over("GAs", polynomial) if shear else sp.S.Zero

    assert over("EI", y) == 0
    exact = (
        over("EI", 1),
        near,
        over("EI", y**2) + sheared(1),
        over("EI", M0),
        over("EI", M0 * y) + sheared(M0.diff(y)),
    )
    column = Column(
        *(let.explain(name, value) for name, value in zip(("A", "x_c", "I_y", "N", "M_y"), exact, strict=True))
    )
    ends = BaseEnds(*(M0.diff(y, order).subs(y, at) for at in (-near, far) for order in (0, 1)))
    bending = solve_ends(*HINGES["none"]).stiffness.xreplace(bind(column, far)).applyfunc(sp.expand)
    forces = end_forces(column, ends, near + far)
    outputs = member_constants(1 / over("EA", 1), bending, forces)

    plain = [replace(p, degree=0) for p in section.positional[1:] if shear or p is not SHEAR_MODULUS]
    arguments = [value for p in plain for value in ((start, end) if p.name == depth.name else (p,))]
    rules = [value_rule(p) for p in (SPAN_LENGTH, *plain, *magnitudes) if p.name != depth.name]
    name = "linear_depth_shear_constants" if shear else "linear_depth_constants"
    summary = (
        f"Exact constants of a {section.name} of linear depth under {load.name} on the whole span, "
        f"{'with' if shear else 'without'} shear."
    )
    all_rules = (*rules, *profile_rules(depth, 1, let))
    return Kernel(name, summary, (SPAN_LENGTH, *arguments, *magnitudes), let, outputs, all_rules, public=True)
