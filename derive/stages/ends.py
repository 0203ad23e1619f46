"""The stages that turn the running integrals into stiffness and end forces."""

from dataclasses import astuple

import sympy as sp

from ..compatibility import (
    HINGES,
    HOLDS,
    LINE_MOMENT,
    LINE_SHEAR,
    STABLE_ENDS,
    Column,
    Line,
    bind,
    member_constants,
    member_forces,
    member_matrix,
    solve_ends,
    without_line,
)
from ..functions import Select
from ..hermite import equivalent_column
from ..kernel import Kernel, Rule, Steps
from . import state

LEAST_GYRATION = 1e-4  # of the column, in member lengths; round-off grows as its inverse

NEEDS_EA = "is inextensible, so its axial stiffness is infinite: give EA"
_extensible = state.axial_flexibility > 0
_constrained = state.constrained > 0


def running_column() -> Column:
    imposed_moment = state.imposed_moment - state.centre * state.imposed_turn
    return Column(
        state.area,
        state.centre,
        state.spread + state.shear_flexibility,
        state.load_sum + state.imposed_turn,
        state.covariance + imposed_moment + state.shear_slip,
    )


def flexibility_rules(least_gyration: float) -> tuple[Rule, ...]:
    column = state.column
    rigid = "is rigid from end to end: at least one segment needs a length and a finite EI"
    narrow = (
        f"bends almost only at one point (its flexibility spreads over less than {least_gyration:g} of its length); "
        "split it there, or use a hinge"
    )
    return (
        Rule(column.area > 1e-100, "RIGID", "", rigid),
        Rule(column.inertia >= column.area * (least_gyration * state.length) ** 2, "OUT_OF_RANGE", "", narrow),
    )


def _close_column() -> Kernel:
    updates = dict(zip(astuple(state.column), astuple(running_column()), strict=True))
    updates |= {
        state.base.end_moment: state.base.end_moment + state.weight_across * state.volume_moment,
        state.base.end_shear: state.base.end_shear + state.weight_across * state.volume,
        state.end_normal: state.end_normal - state.weight_along * state.volume,
    }
    return Kernel("close_column", "The analogous column, from the running integrals.", updates=updates)


def _close_hermite() -> Kernel:
    let = Steps()
    mean = let("mean", 2 * state.centre / state.length - 1)
    variance = let("variance", 4 * state.spread / (state.area * state.length**2))
    column = equivalent_column(state.area, mean, variance, state.length)
    updates = dict(zip(astuple(state.column), astuple(column), strict=True))
    updates[state.axial_flexibility] = state.length**2 / state.axial_flexibility
    rules = (
        Rule(state.area < 1e100, "RIGID", "", "has a rigid segment, and the Hermite form needs a finite EI throughout"),
        Rule((state.axial_flexibility < sp.oo) | _constrained, "RIGID", "", "needs EA throughout for the Hermite form"),
    )
    summary = "The column equivalent to the Hermite stiffness, after a march over EI and EA."
    return Kernel("close_hermite", summary, (), let, {}, updates, rules)


def _known(let: Steps) -> dict[sp.Symbol, sp.Expr]:
    return bind(state.column, let("far", state.length - state.column.centre), state.base)


def _support(start: str, end: str) -> Kernel:
    let, solution = Steps(), solve_ends(start, end)
    known = _known(let)
    known[LINE_MOMENT] = let("M_r", solution.line.moment.xreplace(known))
    known[LINE_SHEAR] = let("V_r", solution.line.shear.xreplace(known))
    anchor = solution.line.anchor.xreplace(known)
    updates = {
        state.line.anchor: state.length if anchor.is_Add else anchor,
        state.line.moment: known[LINE_MOMENT],
        state.line.shear: known[LINE_SHEAR],
        state.start_deflection: solution.start_deflection.xreplace(known),
        state.start_rotation: solution.start_rotation.xreplace(known),
        state.end_deflection_free: int(not HOLDS[end][0]),
        state.end_rotation_free: int(not HOLDS[end][1]),
    }
    return Kernel(f"support_{start}_{end}", f"The redundants of a {start}-{end} span.", (), let, {}, updates)


def _support_axially() -> Kernel:
    let = Steps()
    elongation = let("elongation", state.extension + state.strain * state.length)
    # Between two supports, an inextensible member shares its load as one of any constant EA would.
    flexibility = let("flexibility", Select(_extensible, state.axial_flexibility, state.length))
    redundant = -Select(_extensible, elongation, state.normal_sum) / flexibility
    start_held, end_held = state.holds_start > 0, state.holds_end > 0
    normal = let("normal", Select(start_held, Select(end_held, redundant, -state.end_normal), -state.start_normal))
    updates = {
        state.line_normal: normal,
        state.start_shift: Select(start_held, 0, -elongation - normal * state.axial_flexibility),
    }
    unrestrained = sp.Eq(state.strain * state.holds_start * state.holds_end, 0)
    reason = "is inextensible, so holding it against an imposed strain takes an infinite force: give EA"
    rule = Rule(_extensible | unrestrained | _constrained, "RIGID", "", reason)
    return Kernel("support_axially", "The axial redundant.", (), let, {}, updates, (rule,))


def _results(hinges: str) -> list[Kernel]:
    solution = solve_ends(*HINGES[hinges])
    far_step = Steps()
    known = _known(far_step) | {LINE_MOMENT: state.line.moment, LINE_SHEAR: state.line.shear}
    bending, forces = solution.stiffness.xreplace(known), solution.forces.xreplace(known)
    axial = 1 / state.axial_flexibility
    normal = -(state.start_normal + state.line_normal), state.end_normal + state.line_normal
    outputs = {
        "stiffness": member_matrix(Select(_extensible, axial, 0), bending),
        "forces": member_forces(forces, *normal),
        "constants": member_constants(axial, bending, forces),
    }
    rules = {"stiffness": (Rule(_extensible | _constrained, "RIGID", "", NEEDS_EA),)}
    return [
        Kernel(f"{name}_{hinges}", f"The {name}, hinges: {hinges}.", (), far_step, values, {}, rules.get(name, ()))
        for name, values in outputs.items()
    ]


def _analogy() -> Kernel:
    let = Steps()
    chord = Line(0, state.base.start_moment, let("V", (state.base.end_moment - state.base.start_moment) / state.length))
    outputs = vars(without_line(state.column, chord)) | {"elongation": state.strain * state.length}
    return Kernel("analogy", "The column, loaded with the simply supported moment diagram.", (), let, outputs)


def end_stages() -> list[Kernel]:
    return [
        _close_column(),
        _close_hermite(),
        Kernel("check_column", "Checks that the member can bend.", rules=flexibility_rules(LEAST_GYRATION)),
        *(_support(*ends) for ends in STABLE_ENDS),
        _support_axially(),
        *(kernel for hinges in HINGES for kernel in _results(hinges)),
        _analogy(),
    ]
