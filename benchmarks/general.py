"""Haunched, parabolic and I-section members, beside Gauss loops of equal accuracy and PyCBA."""

import statistics
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
import sympy as sp

import haunch as hn
from haunch import codegen

from . import peer_jax, peer_numba, peer_pycba
from .harness import Contender, Rows, compare, differences, verdict
from .members import COUNT, FEW, constants, draw, exact_constants, numbers

ACCURACY = 1e-12  # what haunch promises; the loops get the lowest order that reaches it


class General:
    """Members with shear, a uniform load and a point load. Subclasses give the section to haunch and to PyCBA."""

    work: str
    loop: Callable[[int], peer_numba.Loop]
    segments: peer_jax.Segments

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

    def in_numba(self) -> tuple[int, Callable[[], Any]]:
        ours = np.column_stack(constants(self.build, self.arrays))
        for order in range(8, 65, 4):
            numba = partial(type(self).loop(order), self.common, *self.arrays[len(self.common) :])
            if differences(numba().T, ours).max() <= ACCURACY:
                break
        return order, numba

    def rows(self) -> tuple[Rows, float]:
        """And the time of the faster loop over haunch's."""
        order, numba = self.in_numba()
        jitted = partial(peer_jax.loop(type(self).segments, order), *map(peer_jax.jnp.asarray, self.arrays))
        few = [numbers(self.arrays, index) for index in range(FEW)]
        ours, *loops = contenders = [
            Contender("haunch", partial(constants, self.build, self.arrays), COUNT),
            Contender(f"Numba, {order} points", numba, COUNT),
            Contender(f"JAX, {order} points", jitted, COUNT),
            Contender("PyCBA", lambda: [self.in_pycba(*values) for values in few], FEW, np.array, ">= 1000"),
        ]
        rows = compare(self.work, contenders, partial(exact_constants, self.build, self.arrays))
        return rows, min(loop.over(ours) for loop in loops)


def _rectangle(b: float, depth: Callable[[float], float]) -> Callable[[float], Any]:
    return lambda x: (b * depth(x) ** 3 / 12, 5 / 6 * b * depth(x))


class Haunched(General):
    work, loop, segments = "Three-segment haunched beam", peer_numba.haunched, peer_jax.haunched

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
    work, loop, segments = "Parabolic rectangle", peer_numba.parabolic, peer_jax.parabolic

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
    work, loop, segments = "Tapered I section", peer_numba.i_shape, peer_jax.i_shape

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


def general() -> Rows:
    rows, gains = zip(*(kind().rows() for kind in GENERAL), strict=True)
    mean = statistics.geometric_mean(gains)
    last = ["Those three, in the geometric mean", "the faster loop", "", "", f"{mean:.2f}", verdict(mean, ">= 3")]
    return [*(row for own in rows for row in own), last]


def generated() -> Rows:
    case, symbols = Haunched(), sp.symbols("L E G w P a b h La ha Lb hb")
    member, loads = case.build(*symbols)
    kernel = codegen.generate("haunched", member, *loads, arguments=symbols).compile()
    order, numba = case.in_numba()
    contenders = [
        Contender("haunch", partial(kernel, *case.arrays), COUNT),
        Contender(f"Numba, {order} points", numba, COUNT, target=">= 4"),
    ]
    return compare("The haunched beam by `generate`", contenders, partial(exact_constants, case.build, case.arrays))


CASES: dict[str, Callable[[], Rows]] = {"general": general, "generated": generated}
