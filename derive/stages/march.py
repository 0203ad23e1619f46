"""The stages that step along a member and add each piece to the running integrals."""

from dataclasses import astuple

import sympy as sp

from ..functions import Smaller, clip, guarded_reciprocal
from ..kernel import Kernel, Rule, Slot, Steps, slots
from ..parameters import LENGTH, SPAN
from ..rules import value_rule, within
from ..statics import coefficients, integral, series, spread_moment
from . import state
from .scopes import Scope, full_scope, load_terms, transverse_scope

L = LENGTH.symbol
_Y = sp.Dummy("y")


def _dot(terms: list[sp.Expr], moments: list[Slot]) -> sp.Expr:
    return sp.Add(*(term * moment for term, moment in zip(terms, moments[: len(terms)], strict=True)))


def _bending_totals(moment: list[sp.Expr], scope: Scope, let: Steps) -> dict[Slot, sp.Expr]:
    """Adds a piece as one merges the means and covariances of two samples, so that no sum cancels."""
    b, shear = slots("bending", scope.bending), slots("shear", scope.shear)
    origin = let("origin", state.x + state.offset)
    piece_load, piece_moment = let("piece_load", _dot(moment, b)), let("piece_moment", _dot(moment, b[1:]))
    area = let("new_area", state.area + b[0])
    per_area = let("per_area", guarded_reciprocal(area))
    shift = let("shift", (b[1] + let("old_arm", origin - state.centre) * b[0]) * per_area)
    load = let("new_load", state.load_sum + piece_load)
    centre, mean = let("new_centre", state.centre + shift), let("new_mean", load * per_area)
    rise = let("rise", mean - state.mean_moment)
    arm = let("arm", origin - centre)
    own_covariance = let("own_covariance", piece_moment - mean * b[1] + arm * (piece_load - mean * b[0]))
    return {
        state.area: area,
        state.centre: centre,
        state.load_sum: load,
        state.mean_moment: mean,
        state.spread: state.spread + state.area * shift**2 + let("own_spread", b[2] + arm * (2 * b[1] + arm * b[0])),
        state.covariance: state.covariance + state.area * shift * rise + own_covariance,
        state.shear_flexibility: state.shear_flexibility + shear[0],
        state.shear_slip: state.shear_slip + _dot([k * term for k, term in enumerate(moment)][1:], shear),
        state.axial_flexibility: state.axial_flexibility + Slot("axial_0"),
        state.x: state.piece_end,
    }


def _add_transverse(purpose: str) -> Kernel:
    let, scope = Steps(), transverse_scope(purpose)
    updates = _bending_totals(list(slots("moment", scope.bending - 1)), scope, let)
    return Kernel(f"add_{purpose}", "Adds a piece under forces along y and couples.", (), let, {}, updates)


def _add_full(widest_area: int) -> Kernel:
    let, scope = Steps(), full_scope(widest_area)
    # The weight of everything behind a point is carried to the member's end; `volume` is that weight per unit.
    section = series(list(slots("section_area", widest_area)), _Y)
    from_start = [let(f"start_area{k}", c) for k, c in enumerate(coefficients(section.subs(_Y, _Y - state.offset), _Y))]

    def carried(distance: sp.Expr, label: str) -> list[sp.Expr]:
        moment = (
            state.volume_moment + state.volume * (distance + _Y) + spread_moment(from_start, distance, distance + _Y)
        )
        return [let(f"{label}{k}", term) for k, term in enumerate(coefficients(moment, _Y))]

    own = [term / ((k + 1) * (k + 2)) for k, term in enumerate(slots("section_area", widest_area))]
    weight = series(carried(state.offset, "carried") + own, _Y)
    moment = series(list(slots("moment", load_terms() + 2)), _Y) + state.weight_across * weight
    normal = series(list(slots("normal", load_terms() + 1)), _Y) - state.weight_along * weight.diff(_Y)
    moments = [let(f"M{k}", term) for k, term in enumerate(coefficients(moment, _Y))]
    normals = [let(f"N{k}", term) for k, term in enumerate(coefficients(normal, _Y))]

    updates = _bending_totals(moments, scope, let)
    thermal = slots("thermal", 2)
    origin, remainder = let("origin", state.x + state.offset), let("remainder", state.extent - state.offset)
    turn = let("turn", state.curvature * state.extent + state.gradient * thermal[0])
    turn_moment = state.curvature * integral(_Y, _Y, -state.offset, remainder) + state.gradient * thermal[1]
    volume_moment, volume = carried(state.extent, "passed")
    updates |= {
        state.imposed_turn: state.imposed_turn + turn,
        state.imposed_moment: state.imposed_moment + origin * turn + turn_moment,
        state.extension: state.extension + _dot(normals, slots("axial", scope.axial)),
        state.normal_sum: state.normal_sum + integral(series(normals, _Y), _Y, -state.offset, remainder),
        state.volume: volume,
        state.volume_moment: volume_moment,
    }
    return Kernel("add_full", "Adds a piece under any loads.", (), let, {}, updates)


def _open_segment() -> Kernel:
    let = Steps()
    end = let("end", state.segment_end + L)
    per_span = let("new_per_span", guarded_reciprocal(let("span", end - state.segment_end)))
    updates = {
        state.segment_start: state.segment_end,
        state.segment_end: end,
        state.segment_stop: clip(state.stop, state.segment_end, end),
        state.x: state.segment_end,
        state.per_span: per_span,
        state.stretch: L * per_span,
        state.reach: sp.oo,
    }
    return Kernel("open_segment", "Moves on to the next segment.", (LENGTH,), let, {}, updates)


def march_stages(widest_area: int) -> list[Kernel]:
    imposed = (state.strain, state.curvature, state.gradient, state.weight_across, state.weight_along)
    member = (state.length, *astuple(state.base), state.start_normal, state.end_normal, *imposed)
    diagram = dict.fromkeys([*slots("moment", load_terms() + 2), *slots("normal", load_terms() + 1)], 0)
    has_length = Rule(within(state.length, SPAN), "BAD_VALUE", "L", f"the total length {SPAN.text}")
    # The middle, not an end, tells the side: two kernels might round a computed load point differently.
    middle = (state.x + state.piece_end) / 2
    return [
        Kernel("clear_member", "Starts a member.", updates={**dict.fromkeys(member, 0), state.stop: sp.oo}),
        Kernel(
            "add_length",
            "Adds a segment's length.",
            (LENGTH,),
            updates={state.length: state.length + L},
            rules=(value_rule(LENGTH),),
        ),
        Kernel("check_length", "Checks the member's length.", rules=(has_length,)),
        Kernel("clear_totals", "Starts a march.", updates=dict.fromkeys((*state.TOTALS, state.segment_end), 0)),
        _open_segment(),
        Kernel(
            "open_piece",
            "Proposes the longest piece.",
            updates={state.piece_end: Smaller(state.segment_stop, state.x + state.reach)},
        ),
        Kernel("clear_diagram", "Starts the diagrams on a piece.", updates={**diagram, state.probe: middle}),
        *map(_add_transverse, ("level", "transverse")),
        _add_full(widest_area),
    ]
