"""The two eigenproblems of meshed members, K d = value A d: A is minus the geometric stiffness, or the mass."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from haunch._derive.mechanics import interior
from haunch._derive.mechanics.interior import Section
from haunch._derive.mechanics.kinematics import bowing_terms, mass_terms
from haunch._specs import Floats, Indices

from .meshing import AT_ENDS, AT_POINTS, Batch, Mesh

Tension = Callable[[Mesh], Floats]  # at its places


class Block(NamedTuple):
    """A for some members. Their interior freedoms have unit stiffness, and are turned so that A is diagonal on them."""

    members: Indices
    ends: Floats  # 6 by 6
    coupling: Floats  # 6 by the interior freedoms
    diagonal: Floats
    x: Floats
    motions: NDArray[np.float32]  # along and across, for drawing: by point and freedom


class Energy:
    def __init__(self, mesh: Mesh) -> None:
        self.mesh = mesh

    def matrices(self) -> Iterator[tuple[Batch, Floats]]:
        raise NotImplementedError

    def refine(self, value: Floats) -> bool:
        """For eigenvalues up to each member's `value`. Whether the mesh changed."""
        raise NotImplementedError

    def blocks(self) -> Iterator[Block]:
        for batch, matrix in self.matrices():
            diagonal, turn = np.linalg.eigh(matrix[:, 6:, 6:])
            motions = np.array(batch.shapes[:2])
            motions[..., 6:] = motions[..., 6:] @ turn
            yield Block(
                batch.members,
                matrix[:, :6, :6],
                matrix[:, :6, 6:] @ turn,
                diagonal,
                batch.x,
                motions.astype(np.float32),
            )


def _by_point(section: Section) -> Section:
    return Section(*(values[:, :, None] for values in section))


class Vibration(Energy):
    def __init__(self, mesh: Mesh, rotary: bool) -> None:
        super().__init__(mesh)
        self._rotary = rotary

    def matrices(self) -> Iterator[tuple[Batch, Floats]]:
        for batch in self.mesh.batches(stretching=True):
            terms = mass_terms(_by_point(batch.section), batch.shapes, "aligned", 0, self._rotary)
            yield batch, interior.energy_matrix(terms[: 2 + self._rotary], batch.weights)

    def refine(self, value: Floats) -> bool:
        mesh = self.mesh
        return mesh.resolve(
            lambda: mesh.is_long(interior.vibrating_waves(mesh.section, value[mesh.member, None], self._rotary)), 2
        )


class Bowing(Energy):
    def __init__(self, mesh: Mesh, tension: Tension) -> None:
        super().__init__(mesh)
        self.change = np.zeros(mesh.count)  # added to each member's tension
        self._tension, self._places, self._sampled = tension, mesh.places, tension(mesh)

    @property
    def given_tension(self) -> Floats:
        """At the mesh's places, without the change."""
        if self._places is not self.mesh.places:
            self._places, self._sampled = self.mesh.places, self._tension(self.mesh)
        return self._sampled

    @property
    def tension(self) -> Floats:
        return self.given_tension + self.change[self.mesh.member, None]

    def matrices(self) -> Iterator[tuple[Batch, Floats]]:
        compression = -self.tension[AT_POINTS]
        for batch in self.mesh.batches(stretching=False):
            own = compression[batch.panels].reshape(*batch.x.shape, 1)
            yield batch, interior.energy_matrix(bowing_terms(None, batch.shapes, "aligned", own), batch.weights)

    def refine(self, value: Floats) -> bool:
        mesh = self.mesh

        def unresolved() -> NDArray[np.bool_]:
            scaled = value[mesh.member, None] * self.tension
            tension = scaled[AT_POINTS]
            is_long = mesh.is_long(interior.bowing_waves(mesh.section, tension), np.all(tension >= 0, axis=1))
            # A compression near GAs softens the member in shear, most of all at the end of a panel.
            at_ends = 1 + scaled[AT_ENDS] * mesh.shear_at_ends
            left = 1 + tension * mesh.section.shear
            is_past, is_smooth = at_ends.min(axis=1) < -1e-7, left.min(axis=1) > 1e-7
            is_rough = mesh.is_rough(1 / np.maximum(left, 1e-7))
            return np.where(is_smooth, is_long | is_rough, False) | (
                is_past & (at_ends.max(axis=1) > at_ends.min(axis=1) + 1e-7)
            )

        return mesh.resolve(unresolved, 2)
