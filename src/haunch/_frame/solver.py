"""Assembles and solves the stiffness equations, and tells a mechanism from a merely flexible frame."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.linalg import splu

from .._errors import ModelError
from .._extremes import Indices
from .._specs import Floats
from .constraints import Constraints
from .elements import Elements
from .model import FREEDOMS, Frame, Triples

MECHANISM = 1e-21  # strain energy of the softest unit motion, with the stiffness scaled to a unit diagonal
MOST_REFINEMENTS = 40
LARGEST_RESIDUAL = 1e-11  # of the largest force
_MOTIONS = ("move in x (ux)", "move in y (uy)", "rotate (rz)")


class Equilibrium(NamedTuple):
    displacements: Floats  # these two by freedom, in global axes
    reactions: Floats
    end_forces: Floats
    node_loads: Floats
    unbalanced: Floats
    unknowns: Indices


def _by_freedom(frame: Frame, table: Triples | dict[str, list[bool]]) -> Floats:
    return np.array([table.get(node, (0, 0, 0)) for node in frame._nodes], dtype=float).ravel()


def _free_motion(frame: Frame, freedom: int) -> str:
    return f"node {list(frame._nodes)[freedom // 3]!r} is free to {_MOTIONS[freedom % 3]}"


def _assemble(elements: Elements, springs: Floats) -> sparse.csc_array:
    freedoms = elements.freedoms.astype(np.int32)
    places = np.repeat(freedoms, 6, axis=1).ravel(), np.tile(freedoms, 6).ravel()
    matrix = sparse.coo_array((elements.global_stiffness().ravel(), places), (elements.size,) * 2)
    return matrix.tocsc() + sparse.diags_array(springs, format="csc")


def _factorise(stiffness: sparse.csc_array, basis: sparse.csc_array) -> tuple[Callable[[Floats], Floats], Floats]:
    """A function from node forces to displacements, and the frame's softest motion."""
    diagonal = stiffness.diagonal().reshape(-1, 3)
    diagonal[:, :2] = diagonal[:, :2].sum(axis=1, keepdims=True)  # so that the scale does not depend on the axes
    scale = basis.power(2).T @ diagonal.ravel()
    basis = basis @ sparse.diags_array(1 / np.sqrt(np.where(scale > 0, scale, 1)))
    reduced = (basis.T @ stiffness @ basis).tocsc()
    options = {"permc_spec": "MMD_AT_PLUS_A", "diag_pivot_thresh": 0, "options": {"SymmetricMode": True}}
    try:
        factors = splu(reduced, **options)
    except RuntimeError:  # exactly singular
        factors = splu(reduced + 1e-14 * sparse.eye_array(len(scale), format="csc"), **options)
    motion = np.random.default_rng(0).standard_normal(len(scale))
    for _ in range(4):
        motion = factors.solve(motion)
        motion /= np.abs(motion).max()
    return lambda forces: basis @ factors.solve(basis.T @ forces), basis @ (motion / np.linalg.norm(motion))


def _largest(motion: Floats, length: float) -> int:
    """Translations are preferred: they say more about a mechanism."""
    return int(np.argmax(np.abs(motion).reshape(-1, 3) * [1, 1, 1e-3 * length]))


def _supports(frame: Frame) -> tuple[NDArray[np.bool_], Floats]:
    held = _by_freedom(frame, {node: [name in own for name in FREEDOMS] for node, own in frame._held.items()}) > 0
    settlements = _by_freedom(frame, frame._settlements)
    for freedom in np.flatnonzero((settlements != 0) & ~held):
        node = list(frame._nodes)[freedom // 3]
        raise ModelError(f"settlement at {node!r}: no support holds {FREEDOMS[freedom % 3]} there")
    return held, settlements


def solve(frame: Frame, elements: Elements) -> Equilibrium:
    held, settlements = _supports(frame)
    springs, loads = _by_freedom(frame, frame._springs), _by_freedom(frame, frame._node_loads)
    stiffness = _assemble(elements, springs)

    # A joint where every member is hinged has no rotation of its own.
    unjointed = (stiffness.diagonal() == 0) & (np.arange(elements.size) % 3 == 2) & ~held
    for freedom in np.flatnonzero(unjointed & (loads != 0)).tolist():
        raise ModelError(f"mechanism: {_free_motion(frame, freedom)} under its moment; every member is hinged there")
    constraints = Constraints(elements, held | unjointed, settlements)
    displacements = constraints.offset.copy()
    end_forces = elements.fixed_end_forces + elements.elastic_forces(displacements)

    def unbalanced() -> Floats:
        return loads - elements.on_nodes(end_forces) - springs * displacements

    if constraints.unknowns.size:
        displace, softest = _factorise(stiffness, constraints.basis)
        where = _free_motion(frame, _largest(softest, elements.length.mean()))
        energy = np.sum(elements.deformation(softest)[0] * elements.elastic_forces(softest)) + springs @ softest**2
        if not energy > MECHANISM:
            raise ModelError(f"mechanism: {where}")
        # Each pass adds its own forces, so they gain digits that the displacements cannot hold.
        arms = np.tile([1, 1, elements.length.mean()], len(frame._nodes))
        size, residuals = max(np.abs(end_forces / arms[elements.freedoms]).max(), np.abs(loads / arms).max()), [np.inf]
        for _ in range(MOST_REFINEMENTS):
            step = displace(unbalanced())
            displacements += step
            end_forces += elements.elastic_forces(step)
            residuals.append(np.abs(constraints.basis.T @ (unbalanced() / arms)).max())
            if residuals[-1] <= 1e-15 * size or (len(residuals) > 4 and residuals[-1] > residuals[-3] / 2):
                break
        if not residuals[-1] <= LARGEST_RESIDUAL * max(size, np.abs(end_forces / arms[elements.freedoms]).max()):
            advice = "leave EA out instead of making it huge, and use one member for a whole taper"
            raise ModelError(f"too close to a mechanism to solve accurately: {where} almost unresisted; {advice}")

    end_forces[elements.inextensible, 0::3] += constraints.tensions(unbalanced())[:, None] * [-1, 1]
    rest = unbalanced()
    reactions = np.where(held, -rest, 0) - springs * displacements
    return Equilibrium(displacements, reactions, end_forces, loads, np.where(held, 0, rest), constraints.unknowns)
