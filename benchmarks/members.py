"""A million members through the public call, on one core, beside the peers."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

import haunch as hn
from tests.oracle import Oracle

from . import peer_numba, peer_pycba, peer_sympy
from .harness import Contender, compare, differences

COUNT = 1_000_000
FEW = 10  # for PyCBA, which takes one member at a time
ACCURACY = 1e-12  # what haunch promises; the Numba loop gets the lowest order that reaches it
Build = Callable[..., tuple[hn.Member, tuple[Any, ...]]]  # from the arrays, or from one member's numbers
Rows = list[list[str]]

_random = np.random.default_rng(2026)


def draw(low: float, high: float) -> np.ndarray:
    return _random.uniform(low, high, COUNT)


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


class General:
    """Members with shear, a uniform load and a point load. Subclasses give the section to haunch and to PyCBA."""

    work: str
    loop: Callable[[int], peer_numba.Loop]

    def __init__(self) -> None:
        length = draw(6, 12)
        self.common = length, draw(25e6, 35e6), draw(10e6, 14e6), draw(-50, -5), draw(-100, -10), length * draw(0, 1)
        self.arrays = self.common + self.sizes(length)

    def sizes(self, length: np.ndarray) -> tuple[np.ndarray, ...]:
        raise NotImplementedError

    def member(self, L: Any, E: Any, G: Any, *sizes: Any) -> hn.Member:
        raise NotImplementedError

    def pieces(self, L: float, *sizes: float) -> list[tuple[float, float, Callable[[float], Any], int, int]]:
        """From, to, (I, As) at x, and their degrees."""
        raise NotImplementedError

    def build(self, L: Any, E: Any, G: Any, w: Any, P: Any, a: Any, *sizes: Any) -> Any:
        return self.member(L, E, G, *sizes), (hn.Uniform(w=w), hn.Point(P=P, a=a))

    def in_pycba(self, L: float, E: float, G: float, w: float, P: float, a: float, *sizes: float) -> list[float]:
        pieces = self.pieces(L, *sizes)
        EI = [(start, end, lambda x, at=at: E * at(x)[0], degree) for start, end, at, degree, _ in pieces]
        GAs = [(start, end, lambda x, at=at: G * at(x)[1], degree) for start, end, at, _, degree in pieces]
        return peer_pycba.constants(EI, GAs, w, (P, a))

    def rows(self) -> Rows:
        ours = np.column_stack(constants(self.build, self.arrays))
        for order in range(8, 65, 4):
            numba = partial(type(self).loop(order), self.common, *self.arrays[len(self.common) :])
            if differences(numba().T, ours).max() <= ACCURACY:
                break
        few = [numbers(self.arrays, index) for index in range(FEW)]
        contenders = [
            Contender("haunch", partial(constants, self.build, self.arrays), COUNT),
            Contender(f"Numba, {order} points", numba, COUNT, target=">= 2"),
            Contender("PyCBA", lambda: [self.in_pycba(*values) for values in few], FEW, np.array, ">= 1000"),
        ]
        return compare(self.work, contenders, partial(exact_constants, self.build, self.arrays))


def _rectangle(b: float, depth: Callable[[float], float]) -> Callable[[float], Any]:
    return lambda x: (b * depth(x) ** 3 / 12, 5 / 6 * b * depth(x))


class Haunched(General):
    work, loop = "Three-segment haunched beam", peer_numba.haunched

    def sizes(self, length: np.ndarray) -> tuple[np.ndarray, ...]:
        h = draw(0.3, 0.6)
        return draw(0.2, 0.5), h, length * draw(0.1, 0.3), h * draw(1, 4), length * draw(0.1, 0.3), h * draw(1, 4)

    def member(self, L: Any, E: Any, G: Any, *sizes: Any) -> hn.Member:
        return hn.haunched_beam(L, E, *sizes[:2], start=sizes[2:4], end=sizes[4:], G=G)

    def pieces(self, L: float, *sizes: float) -> Any:
        b, h, La, ha, Lb, hb = sizes
        return [
            (0, La, _rectangle(b, lambda x: ha + (h - ha) * x / La), 3, 1),
            (La, L - Lb, _rectangle(b, lambda x: h), 0, 0),
            (L - Lb, L, _rectangle(b, lambda x: hb + (h - hb) * (L - x) / Lb), 3, 1),
        ]


class Parabolic(General):
    work, loop = "Parabolic rectangle", peer_numba.parabolic

    def sizes(self, length: np.ndarray) -> tuple[np.ndarray, ...]:
        middle = draw(0.3, 0.6)
        return draw(0.2, 0.5), middle * draw(1, 4), middle, middle * draw(1, 4)

    def member(self, L: Any, E: Any, G: Any, *sizes: Any) -> hn.Member:
        return hn.Member(hn.Rectangle(L=L, E=E, G=G, b=sizes[0], h=hn.quadratic(*sizes[1:])))

    def pieces(self, L: float, *sizes: float) -> Any:
        b, h1, hm, h2 = sizes
        return [
            (
                0,
                L,
                _rectangle(b, lambda x: h1 + x / L * (4 * hm - 3 * h1 - h2 + x / L * (2 * h1 + 2 * h2 - 4 * hm))),
                6,
                2,
            )
        ]


class Tapered(General):
    work, loop = "Tapered I section", peer_numba.i_shape

    def sizes(self, length: np.ndarray) -> tuple[np.ndarray, ...]:
        return draw(0.3, 1.2), draw(0.3, 1.2), draw(0.15, 0.3), draw(0.01, 0.025), draw(0.005, 0.012)

    def member(self, L: Any, E: Any, G: Any, *sizes: Any) -> hn.Member:
        return hn.Member(hn.IShape(L, E, hn.linear(*sizes[:2]), *sizes[2:], G=G))

    def pieces(self, L: float, *sizes: float) -> Any:
        h1, h2, bf, tf, tw = sizes

        def at(x: float) -> tuple[float, float]:
            h = h1 + (h2 - h1) * x / L
            return (bf * h**3 - (bf - tw) * (h - 2 * tf) ** 3) / 12, h * tw

        return [(0, L, at, 3, 1)]


GENERAL = (Haunched, Parabolic, Tapered)
CASES: dict[str, Callable[[], Rows]] = {
    "linear": linear_depth,
    "hermite": hermite,
    "prismatic": prismatic,
    **{case.__name__.lower(): lambda case=case: case().rows() for case in GENERAL},
    "single": one_member,
}
