"""The buckling load and the natural frequencies of a single span."""

import math
from collections.abc import Callable

import numpy as np

from haunch._errors import InputError
from haunch._specs import Floats

from .energies import Bowing, Energy, Vibration
from .meshing import EIGENVALUES, Mesh
from .problem import Problem

MOST_MODES = 100
MOST_ROUNDS = 60
_MEMBERS_AT_ONCE = 2048
_HELD = {"fixed": (0, 1, 2), "pinned": (0, 1), "guided": (0, 2), "free": (), "roller": (1,)}


def checked_count(n: int) -> int:
    if isinstance(n, bool) or not isinstance(n, int | np.integer) or not 1 <= n <= MOST_MODES:
        raise InputError(f"n={n!r} must be a whole number from 1 to {MOST_MODES}")
    return int(n)


def _whitening(problem: Problem, count: int) -> Floats:
    """The inverse of K's Cholesky factor, with zero for each freedom that cannot move."""
    K = np.broadcast_to(problem._replace(ends=("fixed", "fixed"), constrained=True).array("stiffness"), (count, 6, 6))
    free = np.einsum("mii->mi", K) > 0
    free[:, [*_HELD[problem.ends[0]], *(3 + k for k in _HELD[problem.ends[1]])]] = False
    K = np.where(free[:, :, None] & free[:, None, :], K, np.eye(6))
    return np.linalg.inv(np.linalg.cholesky(K)) * free[:, None, :]


def _lowest(problem: Problem, count: int, n: int, energy_of: Callable[[Mesh], Energy]) -> Floats:
    whiten = _whitening(problem, count)
    energy, values = energy_of(mesh := Mesh(problem, count, EIGENVALUES)), np.empty((count, n))
    mesh.resolve(lambda: 4 * np.bincount(mesh.member)[mesh.member] < n + 1)
    for _ in range(MOST_ROUNDS):
        for batch, matrix in energy.matrices():
            matrix[:, :6] = whiten[batch.members] @ matrix[:, :6]
            matrix[:, :, :6] = matrix[:, :, :6] @ whiten[batch.members].transpose(0, 2, 1)
            inverses = np.linalg.eigvalsh(matrix)[:, : -n - 1 : -1]
            values[batch.members] = 1 / np.maximum(inverses, 1e-13 * inverses[:, :1] + 1e-300)
        if not energy.refine(values[:, -1]):
            return values
    raise InputError("the member's eigenvalues do not converge")


def _broadcast(problem: Problem, n: int, energy_of: Callable[[Mesh], Energy]) -> Floats:
    problem.named("span", ["length"])  # bad input is refused here, with its own index
    shape = problem.shape
    values = np.empty((math.prod(shape), n))
    for first in range(0, len(values), _MEMBERS_AT_ONCE):
        part = slice(first, first + _MEMBERS_AT_ONCE)
        some = problem.map_arrays(lambda array, part=part: np.broadcast_to(array, shape).flat[part])  # type: ignore[misc]
        values[part] = _lowest(some, len(values[part]), n, energy_of)
    return values.reshape(*shape, n)


def buckling_load(problem: Problem) -> Floats:
    return _broadcast(problem, 1, lambda mesh: Bowing(mesh, lambda own: -np.ones_like(own.places)))[..., 0][()]


def frequencies(problem: Problem, n: int, rotary: bool) -> Floats:
    checked_count(n)
    masses = problem._replace(ends=("fixed", "fixed"), constrained=True).array("mass", rotary=float(rotary))
    if np.any(massless := masses[..., 1, 1] + masses[..., 4, 4] <= 0):
        raise InputError("the member has no mass", tuple(map(int, np.argwhere(massless)[0])) or None)
    values = _broadcast(problem, n, lambda mesh: Vibration(mesh, rotary))
    if np.any(values[..., -1] > 1e12 * values[..., 0]):
        raise InputError(f"the member has fewer than {n} frequencies: too little of its mass can move")
    return np.sqrt(values) / (2 * np.pi)
