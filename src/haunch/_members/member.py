"""The member: a chain of segments, with hinges."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

import numpy as np

from haunch._errors import InputError
from haunch._members.analogy import ColumnAnalogy, column_analogy
from haunch._members.problem import Problem, check_parts
from haunch._members.response import End, Response
from haunch._parts import Load, Segment
from haunch._pickling import public
from haunch._specs import HINGES, Floats

Hinges = Literal["start", "end", "both"] | None
_SIX = range(6)


@public("haunch.results")
class Constants(NamedTuple):
    """K[0,0], K[2,2], K[2,5], K[5,5] of the stiffness, and f[2], f[5] of the fixed-end forces."""

    k_axial: Floats
    k_aa: Floats
    k_ab: Floats
    k_bb: Floats
    m_a: Floats
    m_b: Floats

    @property
    def c_ab(self) -> Floats:
        """The carry-over factor from A to B; zero if an end is hinged."""
        return self.k_ab / np.where(self.k_aa == 0, 1, self.k_aa)

    @property
    def c_ba(self) -> Floats:
        """The carry-over factor from B to A; zero if an end is hinged."""
        return self.k_ab / np.where(self.k_bb == 0, 1, self.k_bb)


@public("haunch")
class Member:
    """Segments from the start (A) to the end (B). Any number in them may be an array.

    Arrays are not copied, and values are checked when a result is computed.
    """

    __slots__ = ("_hinges", "_segments")

    def __init__(self, *segments: Segment, hinges: Hinges = None) -> None:
        if not segments:
            raise InputError("a member needs at least one segment")
        check_parts(segments, Segment, "Rectangle(...)")
        if not isinstance(hinges, str | None) or hinges not in HINGES:
            raise InputError(f'hinges={hinges!r} must be None, "start", "end" or "both"')
        self._segments, self._hinges = segments, hinges

    @property
    def segments(self) -> tuple[Segment, ...]:
        return self._segments

    @property
    def hinges(self) -> Hinges:
        return self._hinges

    @property
    def length(self) -> Floats:
        return self._under(()).length()

    def with_segments(self, segments: Sequence[Segment]) -> "Member":
        return Member(*segments, hinges=self._hinges)

    def with_hinges(self, hinges: Hinges) -> "Member":
        return Member(*self._segments, hinges=hinges)

    def _under(self, loads: tuple[Load, ...]) -> Problem:
        check_parts(loads, Load, "Uniform(w=-10)")
        return Problem(self._segments, loads, self._hinges)

    def stiffness(self, *, out: Floats | None = None) -> Floats:
        """The exact stiffness, (..., 6, 6), on [u_a, v_a, theta_a, u_b, v_b, theta_b]."""
        return self._under(()).call("stiffness").rows((6, 6), out)

    def hermite_stiffness(self, *, out: Floats | None = None) -> Floats:
        """The A-G stiffness from cubic shapes, without shear. It is an upper bound: too stiff for a tapered member."""
        return self._under(()).call("hermite").rows((6, 6), out)

    def fixed_end_forces(self, *loads: Load, out: Floats | None = None) -> Floats:
        """What the supports exert on the member when its ends are held, (..., 6)."""
        return self._under(loads).call("forces").rows((6,), out)

    def constants(self, *loads: Load, out: Constants | tuple[Floats, ...] | Floats | None = None) -> Constants:
        """The six numbers that define the element. `out` is an earlier result, six arrays, or one of shape (6, ...)."""
        return Constants(*self._under(loads).call("constants").fields(_SIX, out))

    def response(self, *loads: Load, ends: tuple[End, End] = ("fixed", "free")) -> Response:
        """Deflection and internal forces along the member as a single span."""
        return Response(self._under(loads), ends)

    def column_analogy(self, *loads: Load, pieces: int | None = None) -> ColumnAnalogy:
        """The analogous column and its end moments: exact, or by the hand method with so many equal pieces."""
        return column_analogy(self._under(loads), pieces)

    def __repr__(self) -> str:
        hinges = f", hinges={self._hinges!r}" if self._hinges else ""
        return f"Member({', '.join(map(repr, self._segments))}{hinges})"
