"""Deflection and internal forces along one span."""

from functools import cached_property
from typing import Any, Literal

import numpy as np

from haunch._errors import InputError, unknown
from haunch._members.extremes import Extremes, find_extremes
from haunch._members.problem import Problem
from haunch._parts import Number, as_value
from haunch._pickling import public
from haunch._specs import ENDS, Floats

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


@public("haunch.results")
class Response:
    """What `Member.response` returns. Positions x broadcast with the member's own arrays.

    At a jump, a value is that just to the right of x (towards the end), unless side="left".
    At the member's two ends it is always the value inside the member.
    """

    def __init__(self, problem: Problem, ends: tuple[End, End], slack: float = 0.0) -> None:
        """A station that misses an end by up to `slack` is taken at that end."""
        self._problem, self._slack = problem._replace(ends=checked_ends(ends)), slack
        self.moment(0)  # bad input is refused here, not at the first use

    def __getstate__(self) -> dict[str, Any]:
        return {"problem": self._problem._asdict(), "slack": self._slack}

    def __setstate__(self, state: dict[str, Any]) -> None:
        self._problem = Problem(**state["problem"]) if "problem" in state else state["_problem"]  # as in 0.1.0
        self._slack = state.get("slack", 0.0)

    def _at(self, name: str, x: Number, side: Side = "right") -> Floats:
        if side not in _SIDES:
            raise InputError(f'side={side!r} must be "left" or "right"')
        station = as_value("x", x)
        if self._slack and isinstance(station, float | np.ndarray):
            nearest = np.clip(station, 0, self._problem.length())
            station = as_value("x", np.where(np.abs(station - nearest) <= self._slack * (1 + 1e-6), nearest, station))
        return self._problem.named("respond", [name], station, _SIDES[side])[name]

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
