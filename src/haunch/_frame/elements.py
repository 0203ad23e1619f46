"""A frame's members, gathered into groups of like structure so that each group is one bulk call."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

import numpy as np

from .._errors import InputError, ModelError
from .._extremes import Indices
from .._problem import Problem
from .._specs import Floats, Value
from .model import Bar, Frame


class Group(NamedTuple):
    members: Indices
    problem: Problem  # its arrays run over those members


def _column(values: tuple[Value, ...]) -> Value:
    if values[0] is None or values.count(values[0]) == len(values):
        return None if values[0] is None else float(values[0])
    return np.array(values, dtype=float)


def _stacked(parts: tuple[Any, ...]) -> Any:
    return parts[0]._with_values(map(_column, zip(*(part._values for part in parts), strict=True)))


def _groups(bars: list[Bar], shear: bool) -> Iterator[Group]:
    by_structure: dict[tuple[Any, ...], list[int]] = defaultdict(list)
    for index, bar in enumerate(bars):
        parts: tuple[Any, ...] = (*bar.member.segments, *bar.loads)
        structure = ((part._spec, *[value is None for value in part._values]) for part in parts)
        by_structure[bar.member.hinges, *structure].append(index)
    for (hinges, *_), members in by_structure.items():
        segments = map(_stacked, zip(*(bars[index].member.segments for index in members), strict=True))
        loads = map(_stacked, zip(*(bars[index].loads for index in members), strict=True))
        kept = tuple(segment if shear else segment._without_shear() for segment in segments)
        yield Group(np.array(members), Problem(kept, tuple(loads), hinges, constrained=True))


class Elements:
    """Stiffness and fixed-end forces in local axes. An inextensible member has no axial stiffness here."""

    def __init__(self, frame: Frame, hermite: bool) -> None:
        self.names, bars = list(frame._bars), list(frame._bars.values())
        numbers = {name: number for number, name in enumerate(frame._nodes)}
        self.nodes = np.array([(numbers[bar.start], numbers[bar.end]) for bar in bars])
        self.freedoms = (3 * self.nodes[:, :, None] + np.arange(3)).reshape(-1, 6)
        self.size = 3 * len(numbers)
        self.length, self.cos, self.sin = np.array([(bar.length, bar.cos, bar.sin) for bar in bars]).T
        self.groups = list(_groups(bars, shear=not hermite))

        self.stiffness, self.fixed_end_forces = np.empty((len(bars), 6, 6)), np.empty((len(bars), 6))
        self.elongation = np.zeros(len(bars))  # imposed on the inextensible ones
        for members, problem in self.groups:
            with self.blaming(members):
                self._evaluate(members, problem, hermite)
        self.inextensible = np.flatnonzero(self.stiffness[:, 0, 0] == 0)

    def _evaluate(self, members: Indices, problem: Problem, hermite: bool) -> None:
        unloaded = problem._replace(loads=())
        stiffness = unloaded.call("stiffness").rows((6, 6))
        if hermite:
            exact, stiffness = stiffness, unloaded.call("hermite").rows((6, 6))
            # One inextensible segment makes the Hermite axial term infinite, but not the member's.
            partly_rigid = stiffness[..., :1, :1] == 0
            stiffness[..., ::3, ::3] += partly_rigid * exact[..., ::3, ::3]
        self.stiffness[members] = stiffness
        self.fixed_end_forces[members] = problem.call("forces").rows((6,))
        if np.any(stiffness[..., 0, 0] == 0) and any(load._spec.purpose == "full" for load in problem.loads):
            self.elongation[members] = problem.named("analogy", ["elongation"])["elongation"]

    @contextmanager
    def blaming(self, members: Indices) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            name = self.names[members[error.index[0] if error.index else 0]]
            raise ModelError(f"member {name!r}: {error.message}") from None

    def _turned(self, vectors: Floats, sin: Floats) -> Floats:
        shape = (-1, *[1] * (vectors.ndim - 1))
        cos, sin = self.cos.reshape(shape), sin.reshape(shape)
        turned, x, y = vectors.copy(), vectors[..., 0::3], vectors[..., 1::3]
        turned[..., 0::3], turned[..., 1::3] = cos * x + sin * y, cos * y - sin * x
        return turned

    def to_local(self, vectors: Floats) -> Floats:
        return self._turned(vectors, self.sin)

    def to_global(self, vectors: Floats) -> Floats:
        return self._turned(vectors, -self.sin)

    def global_stiffness(self) -> Floats:
        return self.to_global(self.to_global(self.stiffness).transpose(0, 2, 1))

    def on_nodes(self, end_forces: Floats) -> Floats:
        """The sum at each freedom of the forces on the members."""
        return np.bincount(self.freedoms.ravel(), self.to_global(end_forces).ravel(), self.size).astype(float)

    def deformation(self, displacements: Floats) -> tuple[Floats, Floats]:
        """End displacements less the rigid motion, whose forces would be round-off; and the chord's rotation."""
        ends = displacements[self.freedoms]
        ends[:, 3:5] -= ends[:, :2]
        ends[:, :2] = 0
        ends = self.to_local(ends)
        chord = ends[:, 4] / self.length
        ends[:, 4] = 0
        ends[:, 2::3] -= chord[:, None]
        return ends, chord

    def elastic_forces(self, displacements: Floats) -> Floats:
        return np.einsum("mij,mj->mi", self.stiffness, self.deformation(displacements)[0])
