"""Deflection and internal forces along one span."""

from functools import cached_property
from typing import Literal

from ._errors import InputError, unknown
from ._extremes import Extremes, find_extremes
from ._parts import Number, as_value
from ._problem import Problem
from ._specs import ENDS, Floats

End = Literal["fixed", "pinned", "guided", "free", "roller"]
Side = Literal["left", "right"]
_SIDES = {"left": -1.0, "right": 1.0}


def checked_ends(ends: tuple[End, End]) -> tuple[End, End]:
    if isinstance(ends, str) or not hasattr(ends, "__len__") or len(ends) != 2:
        raise InputError(f'ends={ends!r} must be a pair such as ("fixed", "free")')
    for end in ends:
        if end not in ENDS:
            raise InputError(f"ends: {unknown('end', end, ENDS)}")
    return ends[0], ends[1]


class Response:
    """What `Member.response` returns. Positions x broadcast with the member's own arrays.

    At a jump, a value is that just to the right of x (towards the end), unless side="left".
    At the member's two ends it is always the value inside the member.
    """

    def __init__(self, problem: Problem, ends: tuple[End, End]) -> None:
        self._problem = problem._replace(ends=checked_ends(ends))
        self.moment(0)  # bad input is refused here, not at the first use

    def _at(self, name: str, x: Number, side: Side = "right") -> Floats:
        if side not in _SIDES:
            raise InputError(f'side={side!r} must be "left" or "right"')
        return self._problem.named("respond", [name], as_value("x", x), _SIDES[side])[name]

    def deflection(self, x: Number) -> Floats:
        """Along +y."""
        return self._at("deflection", x)

    def rotation(self, x: Number) -> Floats:
        """Of the cross-section, counter-clockwise. At a hinged end it is the member's own."""
        return self._at("rotation", x)

    def moment(self, x: Number, side: Side = "right") -> Floats:
        """Sagging is positive."""
        return self._at("moment", x, side)

    def shear(self, x: Number, side: Side = "right") -> Floats:
        """V = dM/dx."""
        return self._at("shear", x, side)

    def axial(self, x: Number, side: Side = "right") -> Floats:
        """Tension is positive."""
        return self._at("axial", x, side)

    def axial_displacement(self, x: Number) -> Floats:
        """Along +x."""
        return self._at("axial_displacement", x)

    @cached_property
    def _extremes(self) -> dict[str, Extremes]:
        return find_extremes(self._problem)

    def extremes(self, quantity: Literal["deflection", "rotation", "moment", "shear", "axial"]) -> Extremes:
        """The least and greatest value, counting both sides of every jump, and the first x at which each occurs."""
        if quantity not in self._extremes:
            raise InputError(unknown("quantity", quantity, self._extremes))
        return self._extremes[quantity]
