"""Self-weight, whose diagrams are a different polynomial on each segment."""

from typing import NamedTuple

from .diagrams import Effects, Resultants
from .polynomials import added, derivative, primitive, scaled, term, value_at
from .reading import Reader, Series, State, Value
from .scopes import Scope
from .walking import Diagram, Place, offset_of, walk


class Carried(NamedTuple):
    """For a unit weight, what lies between the cut and a point."""

    volume: Value = 0
    moment: Value = 0  # about that point
    lever: Value = 0  # about the line on which the sections are aligned


def weighs(run: Reader, effects: Effects) -> Value:
    return abs(effects.weight_across) + abs(effects.weight_along) > 0


def is_wanted(run: Reader, scope: Scope, effects: Effects) -> Value:
    """A narrow scope has weight only because its members do, and then a test would cost more than it saves."""
    return not scope.axial or weighs(run, effects)


def _densities(place: Place, scope: Scope) -> tuple[Series, Series]:
    """The area, and the area times the centroid's height, in powers of the distance from the segment's start."""
    area = place.segment.ask("area")[: scope.terms - 2]
    has_lever = scope.plane == "lateral" or (scope.plane == "aligned" and scope.axial)
    lever = place.segment.ask("lever")[: scope.terms - 1 - (scope.plane == "lateral")] if has_lever else []
    return area, lever


def carried_to_start(run: Reader, scope: Scope, effects: Effects, cut: Value) -> Carried:
    state = State(carried=Carried())
    for _ in run.when(state, is_wanted(run, scope, effects)):
        for place in walk(run, inner := State(carried=Carried()), scope):
            place.segment.ask("needs_area", weighs(run, effects))
            (area, lever), behind = _densities(place, scope), place.clipped(run, cut) - place.start
            volume, own_moment, own_lever = (value_at(primitive(s), behind) for s in (area, [0, *area], lever))
            inner.carried = Carried(*added(inner.carried, (-volume, own_moment + place.start * volume, -own_lever)))
        state.carried = inner.carried
    return state.carried


def _diagram(run: Reader, scope: Scope, effects: Effects, moment: Series, lever: Series) -> Diagram:
    """Weight acts at the centroid, so off the axis it adds a couple, or out of plane a torque."""
    across, along, volume = effects.weight_across, effects.weight_along, derivative(moment)
    if scope.plane == "lateral":
        return Diagram(scaled(moment, across), scaled(added(lever, scaled(volume, run.given("offset"))), -across))
    couple = added(lever, scaled(volume, offset_of(run, scope))) if scope.plane == "aligned" else []
    return Diagram(scaled(moment, across), scaled(volume, -along) if scope.axial else [], scaled(couple, along))


def on_segment(run: Reader, scope: Scope, effects: Effects, place: Place, carried: Carried) -> tuple[Diagram, Carried]:
    """The diagram about the segment's start, and what is carried on past its end."""
    area, lever = _densities(place, scope)
    volume = primitive(area, carried.volume)
    moment, lever = primitive(volume, carried.moment), primitive(lever, carried.lever)
    passed = Carried(*(value_at(series, place.segment.length) for series in (volume, moment, lever)))
    return _diagram(run, scope, effects, moment, lever), passed


def at_end(run: Reader, scope: Scope, effects: Effects, carried: Carried) -> Resultants:
    diagram = _diagram(run, scope, effects, [carried.moment, carried.volume], [carried.lever])
    return Resultants(term(diagram.moment(0), 0), term(diagram.bending, 1), term(diagram.normal, 0))
