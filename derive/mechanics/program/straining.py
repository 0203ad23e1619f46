"""Integrates the diagrams of loads over the flexibilities of segments, on the whole member or up to a point."""

from functools import partial
from typing import NamedTuple

from . import weight
from .diagrams import Effects
from .polynomials import term
from .reading import Moments, Part, Reader, State, Value
from .scopes import Scope
from .walking import Diagram, Place, Strains, offset_of, strains_of, walk


class Base(NamedTuple):
    """The loaded base structure."""

    length: Value
    cut: Value
    effects: Effects
    carried: weight.Carried  # at the start


def sized(part: Part, scope: Scope) -> Diagram:
    return Diagram(part.moment[: scope.terms], part.normal[: scope.terms - 1] if scope.axial else [])


def _part_strains(
    run: Reader, scope: Scope, diagram: Diagram, low: Value, high: Value, anchor: Value, pivot: Value
) -> Strains:
    state = State(strains=Strains())
    for place in walk(run, state, scope):
        first, last = run.let("first", place.clipped(run, low)), run.let("last", place.clipped(run, high))
        for _ in run.when(own := State(strains=state.strains), last > first):
            moments = place.segment.moments(scope, place.piece(run, first, last))
            local = diagram.about(run.let("reach", first - anchor + moments.origin))
            arm = run.let("arm", first - pivot + moments.origin)
            own.strains = own.strains.plus(strains_of(local, moments, arm, offset_of(run, scope)))
        state.strains = own.strains
    return state.strains


def load_strains(
    run: Reader, scope: Scope, length: Value, cut: Value, pivot: Value, stop: Value | None = None
) -> tuple[Effects, Strains]:
    """What the loads do to the whole member, and the strains under their parts."""
    state = State(effects=Effects([], []).sized(scope.terms, scope.weight, scope.axial), strains=Strains())
    for load in run.loads(state, scope):
        effects = load.describe(length, cut).sized(scope.terms, scope.weight, scope.axial)
        for part in load.parts(own := State(strains=state.strains)):
            low, high = part[:2] if stop is None else (run.lesser(part.low, stop), run.lesser(part.high, stop))
            name, integrate = f"part_{scope.integrals.name}", partial(_part_strains, run, scope.integrals)
            for _ in run.when(inner := State(strains=own.strains), high > low):
                found = run.shared(name, integrate, sized(part, scope), low, high, part.anchor, pivot)
                inner.strains = inner.strains.plus(found)
            own.strains = inner.strains
        state.effects, state.strains = state.effects.plus(effects), own.strains
    return state.effects, state.strains


def spanwise_diagram(
    run: Reader, scope: Scope, base: Base, place: Place, distance: Value, carried: weight.Carried
) -> tuple[Diagram, weight.Carried]:
    """What holds on a whole segment, about a point that far into it; and the weight carried past the segment."""
    effects = base.effects
    diagram = Diagram(effects.moment, effects.normal).about(run.let("reach", place.start - base.cut + distance))
    if not scope.weight:
        return diagram, carried
    state = State(
        diagram=diagram._replace(couple=[0] * scope.terms if scope.plane == "aligned" else []), carried=carried
    )
    for _ in run.when(state, weight.is_wanted(run, scope, effects)):
        own, state.carried = weight.on_segment(run, scope, effects, place, carried)
        state.diagram = state.diagram.plus(own.about(distance))
    return state.diagram, state.carried


def imposed_on_piece(effects: Effects, moments: Moments, arm: Value) -> Strains:
    turn = effects.gradient * term(moments.thermal, 0)
    stretch = effects.gradient * term(moments.warp, 0) + effects.curvature * term(moments.lift, 0)
    return Strains(turn, effects.gradient * term(moments.thermal, 1) + arm * turn, stretch)


def imposed_up_to(effects: Effects, stop: Value, pivot: Value) -> Strains:
    turn = effects.curvature * stop
    return Strains(turn, turn * (stop / 2 - pivot), effects.strain * stop)
