"""Steps along a member, and turns diagrams on a piece into what they do to it."""

from collections.abc import Iterator
from typing import NamedTuple

from .polynomials import added, derivative, dot, scaled, shifted
from .reading import SHORTEST, Moments, Piece, Reader, Segment, Series, State, Value, clip, is_zero
from .scopes import Scope


class Place(NamedTuple):
    """A segment, and where it lies on the member."""

    segment: Segment
    start: Value
    end: Value

    def per_length(self, run: Reader) -> Value:
        """Of the rounded difference, so that a point at either end is exactly there."""
        return run.let("per_length", run.inverse(self.end - self.start, SHORTEST))

    def clipped(self, run: Reader, x: Value) -> Value:
        return clip(run, x, self.start, self.end)

    def piece(self, run: Reader, low: Value, high: Value) -> Piece:
        per_length = self.per_length(run)
        ahead = run.choose(per_length > 0, (self.end - high) * per_length, 1)
        return Piece((low - self.start) * per_length, (high - low) * per_length, ahead)

    def holds(self, probe: Value) -> Value:
        return (probe >= self.start) & (probe < self.end)


def walk(run: Reader, state: State, scope: Scope | None) -> Iterator[Place]:
    """Leaves the member's length in `state.start`."""
    state.start = 0
    for segment in run.segments(state, scope):
        place = Place(segment, state.start, run.let("end", state.start + segment.length))
        yield place
        state.start = place.end


class Diagram(NamedTuple):
    """About the member's axis, the moment is `bending + couple`, and the shear is the slope of `bending` alone."""

    bending: Series = ()
    normal: Series = ()
    couple: Series = ()

    def about(self, distance: Value) -> "Diagram":
        return Diagram(*(shifted(series, distance) for series in self))

    def plus(self, other: "Diagram") -> "Diagram":
        return Diagram(*map(added, self, other))

    def moment(self, height: Value) -> Series:
        """About a line at that height."""
        return added(self.bending, self.couple, [] if is_zero(height) else scaled(self.normal, height))


class Strains(NamedTuple):
    """Integrals along the line on which the sections are aligned."""

    turn: Value = 0  # of the curvature
    turn_moment: Value = 0  # of the curvature times the distance from a pivot, and of the shear strain
    stretch: Value = 0

    def plus(self, other: "Strains") -> "Strains":
        return Strains(*added(self, other))


def strains_of(diagram: Diagram, moments: Moments, arm: Value, offset: Value) -> Strains:
    """The diagram is about the moments' origin, which lies `arm` past the pivot."""
    M, V, N = diagram.moment(offset), derivative(diagram.bending), diagram.normal
    turn = dot(M, moments.bending) + dot(N, moments.arching)
    slip = dot(V, moments.shear) + dot(N, moments.skew)
    own_moment = dot(M, moments.bending[1:]) + dot(N, moments.arching[1:])
    stretch = dot(N, moments.axial) + dot(M, moments.arching) + dot(V, moments.skew)
    return Strains(turn, own_moment + slip + arm * turn, stretch)


def offset_of(run: Reader, scope: Scope) -> Value:
    """Out of plane, the offset is part of each section's height."""
    return run.given("offset") if scope.plane == "aligned" else 0
