"""The stages that give deflection, internal forces and the section at a point."""

import sympy as sp

from ..compatibility import bend
from ..functions import Select, clip, guarded_reciprocal
from ..kernel import Kernel, Rule, Steps, slots
from ..parameters import ROUND_OFF, Parameter, position
from ..rules import value_rule
from . import state
from .ends import flexibility_rules, running_column
from .scopes import load_terms

LEAST_GYRATION = 1e-3  # round-off in a deflection grows as the inverse square
LEAST_SHARE = 5e-5  # of the flexibility that is not at a few weak points; round-off grows as its inverse

POINT = (position("x", "distance from the member's start"), Parameter("side", "-1 just before x, +1 just after"))
X, SIDE = (parameter.symbol for parameter in POINT)


def _locate() -> Kernel:
    updates = {state.stop: clip(X, 0, state.length)}
    return Kernel("locate", "Checks the point.", POINT, updates=updates, rules=(value_rule(POINT[0], state.length),))


def _open_point() -> Kernel:
    let = Steps()
    # A load point within round-off of x counts as at x; at the ends only the member's own side exists.
    margin = let("margin", 2 * ROUND_OFF * state.length)
    probe = let("new_probe", clip(state.stop + SIDE * margin, margin, state.length - margin))
    cleared = [*slots("moment", load_terms() + 2), *slots("normal", load_terms() + 1), *state.sampled.values()]
    updates = dict.fromkeys([*cleared, state.offset, state.segment_end, state.bulk_flexibility], 0)
    updates |= {state.probe: probe, state.next_joint: state.length}
    return Kernel("open_point", "Starts the diagrams at a point.", POINT, let, {}, updates)


def _respond() -> Kernel:
    let, x, section = Steps(), state.stop, state.sampled
    M, N = slots("moment", 3), slots("normal", 2)
    column = running_column()
    turn, lift = bend(column, state.line.at(column.centre), state.line.shear, let("beyond", x - column.centre))
    # What a support holds is exactly zero there.
    inside = let("inside", x < state.length)
    rotation = let("theta", Select(inside | (state.end_rotation_free > 0), state.start_rotation + turn, 0))
    deflection = Select(
        inside | (state.end_deflection_free > 0), state.start_deflection + state.start_rotation * x + lift, 0
    )
    moment = let("M", M[0] + state.weight_across * state.volume_moment + state.line.at(x))
    shear = let("V", M[1] + state.weight_across * state.volume + state.line.shear)
    imposed = let("kappa", state.curvature + state.gradient * guarded_reciprocal(section["depth"]))
    stretch = state.extension + state.line_normal * state.axial_flexibility + state.strain * x
    outputs = {
        "deflection": deflection,
        "rotation": rotation,
        "moment": moment,
        "shear": shear,
        "axial": N[0] - state.weight_along * state.volume + state.line_normal,
        "axial_displacement": state.start_shift + stretch,
        "deflection_rate": rotation - shear / section["GAs"],
        "rotation_rate": moment / section["EI"] + imposed,
        "shear_rate": 2 * M[2] + state.weight_across * section["area"],
        "axial_rate": N[1] - state.weight_along * section["area"],
        "imposed_curvature": imposed,
        "next_break": state.piece_end,
    }
    spread_out = state.bulk_flexibility**2 >= LEAST_SHARE * state.length * state.column.area
    reason = "bends almost only at a few weak points, so its deflection would not be accurate; use hinges there"
    rules = (Rule(spread_out, "OUT_OF_RANGE", "", reason),)
    return Kernel("respond", "The response at a point, after a march that stops there.", (), let, outputs, {}, rules)


def response_stages() -> list[Kernel]:
    search = {state.x: state.probe, state.piece_end: state.next_joint}
    return [
        _locate(),
        Kernel("check_span", "Checks that the deflection can be accurate.", rules=flexibility_rules(LEAST_GYRATION)),
        _open_point(),
        Kernel("open_search", "Starts the search for the next load point.", updates=search),
        Kernel("close_search", "Returns to the point.", updates={state.x: state.stop}),
        _respond(),
        Kernel("section", "The section at a point.", outputs={**state.sampled, "length": sp.sympify(state.length)}),
    ]
