"""One loading of a frame, solved: the arrays that solutions, reports and plots are all read from."""

from functools import cached_property

import numpy as np

from haunch._members.fitting import TOLERANCE
from haunch._members.problem import Problem
from haunch._members.response import Response, find_extremes
from haunch._specs import Floats

from .elements import Group
from .loading import Loading
from .statics import Equilibrium

NOISE = 1e-11  # beside the largest value of its kind, this is shown as zero


def cleaned(values: Floats, scale: Floats | float) -> Floats:
    return np.where(np.abs(values) <= NOISE * scale, 0.0, values)


def has_stress(problem: Problem) -> bool:
    """Whether every segment has a section, apart from rigid zones."""
    bare = [s for s in problem.segments if not s.spec.is_shape]
    rigid = (np.all(np.isinf(s.values[1]) | (s.values[0] == 0)) for s in bare)
    return len(bare) < len(problem.segments) and all(rigid)


class Solved:
    def __init__(self, name: str | None, loading: Loading, state: Equilibrium) -> None:
        self.name, self.loading, self.state = name, loading, state
        self.assembly, self.layout, self.model = loading.assembly, loading.assembly.layout, loading.assembly.model
        self._extremes: dict[str, Floats] = {}
        self.displacements, self.reactions = (
            array[: self.assembly.node_freedoms].reshape(-1, 3) + 0.0 for array in state[:2]
        )

    @cached_property
    def supported(self) -> dict[str, int]:
        """The nodes with a support or a spring."""
        model = self.model
        return {node: k for node, k in self.layout.nodes.items() if node in model.held or node in model.springs}

    @cached_property
    def force_scale(self) -> Floats:
        """The size of the forces along x and y, and of the moments."""
        arms = np.array([1, 1, self.layout.length.max()])
        forces = np.vstack([self.state.end_forces, self.state.fixed_end_forces]).reshape(-1, 3)
        return np.abs(forces / arms).max() * arms

    @cached_property
    def motion_scale(self) -> Floats:
        arms = np.array([1, 1, 1 / self.layout.length.max()])
        return np.abs(self.displacements / arms).max() * arms

    @cached_property
    def chords(self) -> Floats:
        """For each member, u_a, v_a and the rotation of its chord."""
        start = (self.assembly.gather @ self.state.displacements).reshape(-1, 6)[:, :2]
        return np.column_stack([start, self.assembly.deformation(self.state.displacements)[1]])

    def span(self, group: Group, off_chord: bool) -> Problem:
        members, problem = group
        motion = () if off_chord else tuple(self.chords[members].T)
        return problem.as_simple_span(self.state.end_forces[members], motion)

    def response(self, member: int, off_chord: bool) -> Response:
        members, problem = next(group for group in self.loading.groups if member in group.members)
        one = Group(np.array([member]), problem.taken(np.flatnonzero(members == member)))
        length, typed = self.layout.length[member], self.assembly.elements.bars[member].typed_length
        with self.assembly.elements.blaming(one.members):
            span = self.span(one, off_chord).map_arrays(lambda array: float(array[0]))
            return Response(span, ("pinned", "roller"), slack=float(TOLERANCE * length + abs(typed - length)))

    @cached_property
    def _spans(self) -> list[Group]:
        return [Group(group.members, self.span(group, off_chord=True)) for group in self.loading.groups]

    def _search(self, span: Group, quantity: str) -> Floats:
        return np.column_stack(find_extremes(span.problem, quantity))

    def extremes(self, quantity: str) -> Floats:
        """Rows of (min, x_min, max, x_max). Deflection is off the chord, and stress is NaN without a section."""
        if quantity not in self._extremes:
            found = np.full((len(self.layout.members), 4), np.nan)
            for span in (s for s in self._spans if quantity != "stress" or has_stress(s.problem)):
                with self.assembly.elements.blaming(span.members):
                    found[span.members] = self._search(span, quantity)
            self._extremes[quantity] = found
        return self._extremes[quantity]
