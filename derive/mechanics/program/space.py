"""The member in three dimensions. Out of its plane it is the same program, with twist in place of lengthening."""

from collections.abc import Callable
from functools import partial

from ..kinematics import IN_PLANE, OUT_OF_PLANE, OUT_OF_PLANE_SIGNS
from .element import Matrix, fixed_end_forces
from .reading import Reader, Value
from .scopes import LATERAL, Scope

Planar = Callable[[Reader, Scope], Matrix]


def in_plane(planar: Planar, run: Reader, scope: Scope) -> Matrix:
    return run.shared(f"{planar.__name__}_matrix_{scope.name}", partial(planar, run, scope))


def in_space(planar: Planar, run: Reader, scope: Scope) -> Matrix:
    matrix: Matrix = [[0] * 12 for _ in range(12)]
    for own, freedoms, signs in ((scope, IN_PLANE, (1,) * 6), (LATERAL, OUT_OF_PLANE, OUT_OF_PLANE_SIGNS)):
        for i, row_sign, row in zip(freedoms, signs, in_plane(planar, run, own), strict=True):
            for j, sign, entry in zip(freedoms, signs, row, strict=True):
                matrix[i][j] = row_sign * sign * entry
    return matrix


def lateral_forces(run: Reader, scope: Scope) -> list[Value]:
    """Of twelve freedoms. Loads along y are taken along z, and loads along x as torques."""
    forces: list[Value] = [0] * 12
    for freedom, sign, force in zip(OUT_OF_PLANE, OUT_OF_PLANE_SIGNS, fixed_end_forces(run, scope), strict=True):
        forces[freedom] = sign * force
    return forces
