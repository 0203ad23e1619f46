"""Factorises a frame's stiffness, and tells a mechanism from a merely flexible frame."""

from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from haunch._errors import ModelError
from haunch._specs import Floats

from .assembly import Assembly

MECHANISM = 1e-21  # strain energy of the softest unit motion, with the stiffness scaled to a unit diagonal


def symmetric_factors(matrix: sparse.csc_array) -> Any:
    """Pivots stay on the diagonal, so their signs are those of the eigenvalues."""
    options = {"permc_spec": "MMD_AT_PLUS_A", "diag_pivot_thresh": 0, "options": {"SymmetricMode": True}}
    try:
        return splu(matrix, **options)
    except RuntimeError:  # exactly singular
        return splu(matrix + 1e-14 * sparse.eye_array(matrix.shape[0], format="csc"), **options)


class Factorisation:
    """`basis` takes the unknowns, scaled to a stiffness near one, to the freedoms."""

    def __init__(self, assembly: Assembly) -> None:
        diagonal, basis = assembly.stiffness.diagonal(), assembly.constraints.basis
        by_node = diagonal[: assembly.node_freedoms].reshape(-1, 3)
        by_node[:, :2] = by_node[:, :2].sum(axis=1, keepdims=True)  # so that the scale does not depend on the axes
        scale = basis.power(2).T @ diagonal
        self.basis = basis @ sparse.diags_array(1 / np.sqrt(np.where(scale > 0, scale, 1)))
        self.reduced = (self.basis.T @ assembly.stiffness @ self.basis).tocsc()
        self.factors = symmetric_factors(self.reduced) if scale.size else None
        self.softest = self._softest(assembly) if scale.size else "the frame is"

    def _softest(self, assembly: Assembly) -> str:
        """Names the motion that is resisted least, and refuses the frame if nothing resists it."""
        motion = np.random.default_rng(0).standard_normal(self.basis.shape[1])
        for _ in range(4):
            motion = self.solve(motion)
            motion /= np.abs(motion).max()
        motion = self.basis @ (motion / np.linalg.norm(motion))
        # Translations are preferred: they say more about a mechanism.
        weights = np.where(assembly.is_rotation, 1e-3 * assembly.arms, 1)
        where = assembly.free_motion(int(np.argmax(np.abs(motion) * weights)))
        energy = np.sum(assembly.deformation(motion)[0] * assembly.elastic_forces(motion))
        if not energy + assembly.springs @ motion**2 > MECHANISM:
            raise ModelError(f"mechanism: {where}")
        return where

    def solve(self, reduced_forces: Floats) -> Floats:
        return reduced_forces if self.factors is None else self.factors.solve(reduced_forces)

    def displace(self, forces: Floats) -> Floats:
        return self.basis @ self.solve(self.basis.T @ forces)
