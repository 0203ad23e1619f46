"""A solved frame: results by name, and along its members."""

import os
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from .._errors import ModelError, unknown
from .._extremes import RATES, find_extremes
from .._problem import Problem
from .._response import Response
from .._specs import Floats
from .elements import Elements, Group
from .model import Frame
from .solver import solve


class Displacement(NamedTuple):
    ux: float
    uy: float
    rz: float


class Reaction(NamedTuple):
    fx: float
    fy: float
    mz: float


class Solution:
    """Displacements and reactions are in global axes, end forces in each member's own."""

    def __init__(self, frame: Frame, method: str) -> None:
        self.method, self._frame = method, frame
        self._elements = Elements(frame, hermite=method == "hermite")
        self._state = solve(frame, self._elements)

    @cached_property
    def displacements(self) -> dict[str, Displacement]:
        rows = (self._state.displacements + 0.0).reshape(-1, 3).tolist()
        return dict(zip(self._frame._nodes, map(Displacement._make, rows), strict=True))

    @cached_property
    def reactions(self) -> dict[str, Reaction]:
        """At each node with a support or a spring."""
        frame, rows = self._frame, (self._state.reactions + 0.0).reshape(-1, 3).tolist()
        by_node = zip(frame._nodes, rows, strict=True)
        return {node: Reaction(*row) for node, row in by_node if node in frame._held or node in frame._springs}

    @cached_property
    def end_forces(self) -> dict[str, Floats]:
        """What the nodes exert on each member: [N_a, V_a, M_a, N_b, V_b, M_b]."""
        return dict(zip(self._elements.names, self._state.end_forces + 0.0, strict=True))

    @cached_property
    def _chords(self) -> Floats:
        """For each member, u_a, v_a and the rotation of its chord."""
        elements, displacements = self._elements, self._state.displacements
        start = elements.to_local(displacements[elements.freedoms])[:, :2]
        return np.column_stack([start, elements.deformation(displacements)[1]])

    def _span(self, group: Group, off_chord: bool) -> Problem:
        members, problem = group
        return problem.as_simple_span(
            self._state.end_forces[members], () if off_chord else tuple(self._chords[members].T)
        )

    def response(self, member: str, *, off_chord: bool = False) -> Response:
        """Results along a member, in its own axes. `off_chord` measures from the line between its ends."""
        if member not in self.end_forces:
            raise ModelError(unknown("member", member, self.end_forces))
        number = self._elements.names.index(member)
        group = next(group for group in self._elements.groups if number in group.members)
        place = int(np.searchsorted(group.members, number))
        with self._elements.blaming(group.members[place:]):
            return Response(
                self._span(group, off_chord).map_arrays(lambda array: float(array[place])), ("pinned", "roller")
            )

    @cached_property
    def _extremes(self) -> dict[str, Floats]:
        """By quantity, rows of (min, x_min, max, x_max). Deflection is off the chord."""
        found = {quantity: np.empty((len(self._elements.names), 4)) for quantity in RATES}
        for group in self._elements.groups:
            span = self._span(group, off_chord=True)
            with self._elements.blaming(group.members):
                span.named("respond", ["moment"], 0.0, 1.0)  # a refusal here has the member's own index
            for quantity, extremes in find_extremes(span).items():
                found[quantity][group.members] = np.column_stack(extremes)
        return found

    def to_dict(self) -> dict[str, Any]:
        """What `haunch solve --json` prints."""
        return {
            "title": self._frame.title,
            "method": self.method,
            "nodes": {node: motion._asdict() for node, motion in self.displacements.items()},
            "reactions": {node: force._asdict() for node, force in self.reactions.items()},
            "members": {name: {"end_forces": forces.tolist()} for name, forces in self.end_forces.items()},
        }

    def report(self, *, working: bool = False) -> str:
        """Tables for a reader. `working` adds each member's slope-deflection equations."""
        from .report import report

        return report(self, working)

    def plot(self, path: str | os.PathLike[str]) -> None:
        """Writes the frame, its M, V and N diagrams and its deflected shape to a PNG, SVG or PDF file."""
        from .._figures import save_figure
        from .plot import draw_solution

        save_figure(path, lambda figure: draw_solution(figure, self))
