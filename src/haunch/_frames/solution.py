"""A solved frame: results by name, and along its members."""

import os
from functools import cached_property
from typing import Any, NamedTuple

from haunch._errors import ModelError, unknown
from haunch._figures import save_figure
from haunch._members.response import Response
from haunch._pickling import public
from haunch._specs import Floats

from .analysis import Analysis
from .model import Model
from .report import report
from .solved import Solved


@public("haunch.results")
class Displacement(NamedTuple):
    ux: float
    uy: float
    rz: float


@public("haunch.results")
class Reaction(NamedTuple):
    fx: float
    fy: float
    mz: float


@public("haunch.results")
class Solution:
    """Displacements and reactions are in global axes, end forces in each member's own."""

    def __init__(self, solved: Solved) -> None:
        self._solved = solved

    # A pickle holds the model, which is far smaller than its factors, and is solved again when it is opened.
    def __getstate__(self) -> dict[str, Any]:
        return {"model": self._solved.model.stored(), "method": self.method, "case": self._solved.name}

    def __setstate__(self, state: dict[str, Any]) -> None:
        model = Model.restored(state["model"] if "model" in state else state["_frame"].__getstate__())
        (self._solved,) = Analysis(model, state["method"], quiet=True).first_order([state.get("case")])

    @property
    def method(self) -> str:
        return self._solved.assembly.method

    @cached_property
    def displacements(self) -> dict[str, Displacement]:
        rows = map(Displacement._make, self._solved.displacements.tolist())
        return dict(zip(self._solved.layout.nodes, rows, strict=True))

    @cached_property
    def reactions(self) -> dict[str, Reaction]:
        """At each node with a support or a spring."""
        return {node: Reaction(*self._solved.reactions[k].tolist()) for node, k in self._solved.supported.items()}

    @cached_property
    def end_forces(self) -> dict[str, Floats]:
        """What the nodes exert on each member: [N_a, V_a, M_a, N_b, V_b, M_b]."""
        return dict(zip(self._solved.layout.members, self._solved.state.end_forces + 0.0, strict=True))

    def response(self, member: str, *, off_chord: bool = False) -> Response:
        """Results along a member, in its own axes. `off_chord` measures from the line between its ends."""
        numbers = self._solved.layout.member_numbers
        if member not in numbers:
            raise ModelError(unknown("member", member, numbers))
        return self._solved.response(numbers[member], off_chord)

    def to_dict(self) -> dict[str, Any]:
        """What `haunch solve --json` prints."""
        return {
            "title": self._solved.model.title,
            "method": self.method,
            "nodes": {node: motion._asdict() for node, motion in self.displacements.items()},
            "reactions": {node: force._asdict() for node, force in self.reactions.items()},
            "members": {name: {"end_forces": forces.tolist()} for name, forces in self.end_forces.items()},
        }

    def report(self, *, working: bool = False) -> str:
        """Tables for a reader. `working` adds each member's slope-deflection equations."""
        return report(self._solved, working)

    def plot(self, path: str | os.PathLike[str]) -> None:
        """Writes the frame, its M, V and N diagrams and its deflected shape to a PNG, SVG or PDF file."""

        def draw(figure: Any) -> None:
            from .plot import draw_solution

            draw_solution(figure, self._solved)

        save_figure(path, draw)
