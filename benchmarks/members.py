"""A million members through the public call, on one core, beside the peers."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

import haunch as hn
from tests.oracle import Oracle

from . import harness, peer_numba, peer_pycba, peer_sympy
from .harness import Contender, Rows, compare

COUNT = 1_000_000
FEW = 10  # for PyCBA, which takes one member at a time
Build = Callable[..., tuple[hn.Member, tuple[Any, ...]]]  # from the arrays, or from one member's numbers
draw = partial(harness.draw, count=COUNT)


def numbers(arrays: tuple[np.ndarray, ...], index: int) -> list[float]:
    return [float(array[index]) for array in arrays]


def constants(build: Build, arrays: Any, out: Any = None) -> Any:
    member, loads = build(*arrays)
    return member.constants(*loads, out=out)


def exact_constants(build: Build, arrays: tuple[np.ndarray, ...], index: int) -> np.ndarray:
    oracle = Oracle(*build(*numbers(arrays, index)))
    return np.array([*oracle.stiffness()[[0, 2, 2, 5], [0, 2, 5, 5]], *oracle.fixed_end_forces()[[2, 5]]])


def linear_member(L: Any, E: Any, b: Any, h1: Any, h2: Any, w: Any) -> Any:
    return hn.Member(hn.Rectangle(L=L, E=E, b=b, h=hn.linear(h1, h2))), (hn.Uniform(w=w),)


def linear_arrays() -> tuple[np.ndarray, ...]:
    return draw(4, 12), draw(25e6, 35e6), draw(0.2, 0.5), draw(0.3, 1.2), draw(0.3, 1.2), draw(-50, -5)


def linear_depth() -> Rows:
    arrays, out = linear_arrays(), np.zeros((6, COUNT))
    lambdified, exact = partial(peer_sympy.linear_depth(), *arrays), partial(exact_constants, linear_member, arrays)
    fresh = [
        Contender("haunch", partial(constants, linear_member, arrays), COUNT),
        Contender("lambdify", lambdified, COUNT, target=">= 10"),
        Contender("Numba, 16 points", partial(peer_numba.linear_depth(16), *arrays), COUNT, target=">= 2"),
        Contender("np.stack of the inputs", partial(np.stack, arrays), COUNT, None, ">= 0.714"),
    ]
    in_place = [
        Contender("haunch", partial(constants, linear_member, arrays, out), COUNT),
        Contender("lambdify", lambdified, COUNT, target=">= 20"),
        Contender("np.stack into out", partial(np.stack, arrays, out=out), COUNT, None),
    ]
    return compare("Linear depth", fresh, exact) + compare("Linear depth, `out=`", in_place, exact)


def one_member() -> Rows:
    arrays = linear_arrays()
    members = [numbers(arrays, index) for index in range(50 * FEW)]

    def peer(L: float, E: float, b: float, h1: float, h2: float, w: float) -> list[float]:
        return peer_pycba.constants([(0, L, lambda x: E * b * (h1 + (h2 - h1) * x / L) ** 3 / 12, 3)], [], w)

    contenders = [
        Contender("haunch", lambda: [constants(linear_member, values) for values in members], len(members), np.array),
        Contender("PyCBA", lambda: [peer(*values) for values in members[:FEW]], FEW, np.array, ">= 20"),
    ]
    return compare("One member from Python", contenders, partial(exact_constants, linear_member, arrays))


def _beside_a_copy(work: str, ours: Callable[..., Any], peer: Any, arrays: Any, exact: Callable[..., Any]) -> Rows:
    """The target is either ratio. The copy reads and writes as many bytes as the call, into a fresh array."""

    def flat(result: np.ndarray) -> np.ndarray:
        return result.reshape(COUNT, -1)

    width, source = ours(*arrays)[0].size, np.stack(arrays).ravel()

    def copy() -> np.ndarray:
        result = np.empty(width * COUNT)
        shared = min(result.size, source.size)
        result[:shared], result[shared:] = source[:shared], 1.0
        return result

    contenders = [
        Contender("haunch", partial(ours, *arrays), COUNT, flat),
        Contender("lambdify", partial(peer, *arrays), COUNT, flat, ">= 4"),
        Contender("or a copy of the same bytes", copy, COUNT, None, ">= 0.714"),
    ]
    return compare(work, contenders, lambda index: exact(*numbers(arrays, index)).ravel())


def hermite() -> Rows:
    arrays = draw(4, 12), draw(25e6, 35e6), *(draw(0.3, 0.5) for _ in range(3)), *(draw(0.5, 1.2) for _ in range(3))

    def member(L: Any, E: Any, *sizes: Any) -> hn.Member:
        return hn.Member(hn.Rectangle(L=L, E=E, b=hn.quadratic(*sizes[:3]), h=hn.quadratic(*sizes[3:])))

    return _beside_a_copy(
        "A-G Hermite stiffness",
        lambda *values: member(*values).hermite_stiffness(),
        peer_sympy.hermite(),
        arrays,
        lambda *values: Oracle(member(*values)).hermite_stiffness(),
    )


def prismatic() -> Rows:
    length = draw(4, 12)
    arrays = length, draw(1e4, 1e5), draw(1e5, 1e6), draw(-50, -5), length * draw(0, 1)
    return _beside_a_copy(
        "Prismatic fixed-end forces",
        lambda L, EI, GAs, P, a: hn.Member(hn.Prismatic(L=L, EI=EI, GAs=GAs)).fixed_end_forces(hn.Point(P=P, a=a)),
        peer_sympy.prismatic_point(),
        arrays,
        lambda L, EI, GAs, P, a: Oracle(hn.Member(hn.Prismatic(L, EI, 1, GAs)), [hn.Point(P, a)]).fixed_end_forces(),
    )


CASES: dict[str, Callable[[], Rows]] = {
    "linear": linear_depth,
    "hermite": hermite,
    "prismatic": prismatic,
    "single": one_member,
}
