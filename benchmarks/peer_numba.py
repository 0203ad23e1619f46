"""Gauss-Legendre loops in Numba. The order is a compile-time constant, so the loops unroll and vectorise."""

from collections.abc import Callable
from typing import Any

import numba
import numpy as np

jit = numba.njit(fastmath=True, error_model="numpy")
inline = numba.njit(fastmath=True, error_model="numpy", inline="always")
Loop = Callable[..., np.ndarray]


def rule(order: int) -> tuple[np.ndarray, np.ndarray]:
    nodes, weights = np.polynomial.legendre.leggauss(order)
    return (nodes + 1) / 2, weights / 2


@inline
def _store(out: np.ndarray, i: int, axial: float, sums: Any) -> None:
    f_aa, f_ab, f_bb, r_a, r_b = sums
    inverse = 1 / (f_aa * f_bb - f_ab * f_ab)
    k_aa, k_ab, k_bb = f_bb * inverse, -f_ab * inverse, f_aa * inverse
    out[0, i], out[1, i], out[2, i], out[3, i] = 1 / axial, k_aa, k_ab, k_bb
    out[4, i], out[5, i] = -(k_aa * r_a + k_ab * r_b), -(k_ab * r_a + k_bb * r_b)


def linear_depth(order: int) -> Loop:
    nodes, weights = rule(order)

    @jit
    def loop(out: np.ndarray, L: Any, E: Any, b: Any, h1: Any, h2: Any, w: Any) -> np.ndarray:
        for i in range(L.size):
            axial = f_aa = f_ab = f_bb = r_a = r_b = 0.0
            for k in range(order):
                t = nodes[k]
                inverse = 1 / (h1[i] + (h2[i] - h1[i]) * t)
                bending = weights[k] * inverse**3
                axial += weights[k] * inverse
                f_aa += bending * (t - 1) ** 2
                f_ab += bending * (t - 1) * t
                f_bb += bending * t * t
                r_a += bending * t * (t - 1) ** 2
                r_b += bending * t * t * (t - 1)
            scale = L[i] / (E[i] * b[i])
            f, r = 12 * scale, 6 * scale * w[i] * L[i] ** 2
            _store(out, i, axial * scale, (f * f_aa, f * f_ab, f * f_bb, r * r_a, r * r_b))
        return out

    return lambda *values: loop(np.empty((6, values[0].size)), *values)


@inline
def _rectangle(h: float, sizes: Any) -> tuple[float, float, float]:
    """1/I, 1/A and 1/As, with one division."""
    inverse = 1 / (sizes[0] * h**3)
    return 12 * inverse, inverse * h * h, 1.2 * inverse * h * h


@inline
def _i_shape(h: float, sizes: Any) -> tuple[float, float, float]:
    bf, tf, tw = sizes
    web = h - 2 * tf
    inertia, area, shear_area = (bf * h**3 - (bf - tw) * web**3) / 12, 2 * bf * tf + tw * web, h * tw
    inverse = 1 / (inertia * area * shear_area)
    return inverse * area * shear_area, inverse * inertia * shear_area, inverse * inertia * area


def _segment(section: Any, order: int) -> Any:
    """Adds one segment, of depth h0 + h1 t + h2 t^2, to the sums. It is split at the point load."""
    nodes, weights = rule(order)

    @inline
    def add(sums: Any, start: float, length: float, depth: Any, sizes: Any, member: Any) -> Any:
        L, per_E, per_G, w, P, a = member
        axial, f_aa, f_ab, f_bb, r_a, r_b = sums
        per_L, per_length, cut = 1 / L, 1 / length, min(max(a, start), start + length)
        for side in range(2):
            low, high = (start, cut) if side == 0 else (cut, start + length)
            if high > low:
                # The simply supported diagram of the point load is M = offset + slope x.
                offset, slope = (0.0, -P * (L - a) * per_L) if side == 0 else (-P * a, P * a * per_L)
                for k in range(order):
                    x, dx = low + (high - low) * nodes[k], (high - low) * weights[k]
                    t, xi = (x - start) * per_length, x * per_L
                    per_I, per_A, per_As = section(depth[0] + t * (depth[1] + t * depth[2]), sizes)
                    bending, shear = dx * per_I * per_E, dx * per_As * per_G * per_L
                    curvature = bending * (offset + slope * x - w * x * (L - x) / 2)
                    slip = shear * (slope + w * (x - L / 2))
                    axial += dx * per_A * per_E
                    f_aa += bending * (xi - 1) ** 2 + shear * per_L
                    f_ab += bending * (xi - 1) * xi + shear * per_L
                    f_bb += bending * xi * xi + shear * per_L
                    r_a += curvature * (xi - 1) + slip
                    r_b += curvature * xi + slip
        return axial, f_aa, f_ab, f_bb, r_a, r_b

    return add


_ZEROS = (0.0,) * 6


def haunched(order: int) -> Loop:
    """`common` is the arrays L, E, G, w, P, a."""
    tapered, level = _segment(_rectangle, order), _segment(_rectangle, 2)

    @jit
    def loop(out: np.ndarray, common: Any, b: Any, h: Any, La: Any, ha: Any, Lb: Any, hb: Any) -> np.ndarray:
        L, E, G, w, P, a = common
        for i in range(L.size):
            member, sizes = (L[i], 1 / E[i], 1 / G[i], w[i], P[i], a[i]), (b[i],)
            sums = tapered(_ZEROS, 0.0, La[i], (ha[i], h[i] - ha[i], 0.0), sizes, member)
            sums = level(sums, La[i], L[i] - La[i] - Lb[i], (h[i], 0.0, 0.0), sizes, member)
            sums = tapered(sums, L[i] - Lb[i], Lb[i], (h[i], hb[i] - h[i], 0.0), sizes, member)
            _store(out, i, sums[0], sums[1:])
        return out

    return lambda common, *sizes: loop(np.empty((6, common[0].size)), common, *sizes)


def parabolic(order: int) -> Loop:
    add = _segment(_rectangle, order)

    @jit
    def loop(out: np.ndarray, common: Any, b: Any, h1: Any, hm: Any, h2: Any) -> np.ndarray:
        L, E, G, w, P, a = common
        for i in range(L.size):
            depth = (h1[i], 4 * hm[i] - 3 * h1[i] - h2[i], 2 * (h1[i] + h2[i]) - 4 * hm[i])
            sums = add(_ZEROS, 0.0, L[i], depth, (b[i],), (L[i], 1 / E[i], 1 / G[i], w[i], P[i], a[i]))
            _store(out, i, sums[0], sums[1:])
        return out

    return lambda common, *sizes: loop(np.empty((6, common[0].size)), common, *sizes)


def i_shape(order: int) -> Loop:
    add = _segment(_i_shape, order)

    @jit
    def loop(out: np.ndarray, common: Any, h1: Any, h2: Any, bf: Any, tf: Any, tw: Any) -> np.ndarray:
        L, E, G, w, P, a = common
        for i in range(L.size):
            member = (L[i], 1 / E[i], 1 / G[i], w[i], P[i], a[i])
            sums = add(_ZEROS, 0.0, L[i], (h1[i], h2[i] - h1[i], 0.0), (bf[i], tf[i], tw[i]), member)
            _store(out, i, sums[0], sums[1:])
        return out

    return lambda common, *sizes: loop(np.empty((6, common[0].size)), common, *sizes)
