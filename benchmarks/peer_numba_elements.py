"""Numba loops for an aligned T beam and for element matrices, by the flexibility of a cantilever that is free at B."""

from typing import Any

import numpy as np

from .peer_numba import Loop, inline, jit, rule


@inline
def _tee(h: float, bf: float, tf: float, tw: float) -> tuple[float, float, float, float]:
    """1/I, 1/A, 1/As and the centroid's height above the top."""
    flange, web = bf * tf, tw * (h - tf)
    per_area = 1 / (flange + web)
    inertia = (flange * tf * tf + web * (h - tf) ** 2) / 12 + flange * web * per_area * h * h / 4
    inverse = 1 / (inertia * h * tw)
    return inverse * h * tw, per_area, inverse * inertia, -(flange * tf + web * (h + tf)) * per_area / 2


def _tee_segment(order: int) -> Any:
    nodes, weights = rule(order)

    @inline
    def add(sums: Any, start: float, length: float, h1: float, h2: float, sizes: Any, member: Any) -> Any:
        L, per_E, per_G, w, P, a = member
        nn, nv, nm, vv, vm, mm, n, v, m = sums
        cut, slope = min(max(a, start), start + length), (h2 - h1) / length
        for side in range(2):
            low, high, force = (start, cut, P) if side == 0 else (cut, start + length, 0.0)
            if high > low:
                for k in range(order):
                    x, dx = low + (high - low) * nodes[k], (high - low) * weights[k]
                    per_I, per_A, per_As, e = _tee(h1 + slope * (x - start), sizes[0], sizes[1], sizes[2])
                    bending, shear, arm = dx * per_I * per_E, dx * per_As * per_G, L - x
                    curvature = bending * (w * arm * arm / 2 + force * (a - x))
                    nn += dx * per_A * per_E + bending * e * e
                    nv += bending * e * arm
                    nm += bending * e
                    vv += bending * arm * arm + shear
                    vm += bending * arm
                    mm += bending
                    n += curvature * e
                    v += curvature * arm + shear * (w * arm + force)
                    m += curvature
        return nn, nv, nm, vv, vm, mm, n, v, m

    return add


def aligned_tee(order: int) -> Loop:
    tapered, level, zeros = _tee_segment(order), _tee_segment(2), (0.0,) * 9

    @jit
    def loop(out: np.ndarray, values: Any) -> np.ndarray:
        L, E, G, w, P, a, bf, tf, tw, h, La, ha, Lb, hb = values
        for i in range(L.size):
            member, sizes, span = (L[i], 1 / E[i], 1 / G[i], w[i], P[i], a[i]), (bf[i], tf[i], tw[i]), L[i]
            sums = tapered(zeros, 0.0, La[i], ha[i], h[i], sizes, member)
            sums = level(sums, La[i], span - La[i] - Lb[i], h[i], h[i], sizes, member)
            nn, nv, nm, vv, vm, mm, n, v, m = tapered(sums, span - Lb[i], Lb[i], h[i], hb[i], sizes, member)
            c_nn, c_nv, c_nm = vv * mm - vm * vm, nm * vm - nv * mm, nv * vm - nm * vv
            c_vv, c_vm, c_mm = nn * mm - nm * nm, nv * nm - nn * vm, nn * vv - nv * nv
            inverse = 1 / (nn * c_nn + nv * c_nv + nm * c_nm)
            V, M = -inverse * (c_nv * n + c_vv * v + c_vm * m), -inverse * (c_nm * n + c_vm * v + c_mm * m)
            out[0, i], out[3, i], out[5, i] = c_nn * inverse, c_mm * inverse, M
            out[1, i] = (c_vv * span * span + 2 * c_vm * span + c_mm) * inverse
            out[2, i] = -(c_vm * span + c_mm) * inverse
            out[4, i] = -(M + V * span + w[i] * span * span / 2 + P[i] * a[i])
        return out

    return lambda *values: loop(np.empty((6, values[0].size)), values)


@inline
def _bending(k: np.ndarray, at: Any, sign: float, span: float, vv: float, vm: float, mm: float) -> None:
    """Places the stiffness on (v_a, theta_a, v_b, theta_b), whose rotations have that sign."""
    inverse = 1 / (vv * mm - vm * vm)
    shears, moments = (-1.0, -span * sign, 1.0, 0.0), (0.0, -sign, 0.0, sign)
    for r in range(4):
        V, M = (mm * shears[r] - vm * moments[r]) * inverse, (vv * moments[r] - vm * shears[r]) * inverse
        for c in range(4):
            k[at[r], at[c]] = V * shears[c] + M * moments[c]


def space_stiffness(order: int) -> Loop:
    """Of an I section of linear depth."""
    nodes, weights = rule(order)

    @jit
    def loop(out: np.ndarray, values: Any) -> np.ndarray:
        L, E, G, h1, h2, bf, tf, tw = values
        for i in range(L.size):
            axial = twist = vv = vm = mm = ww = wn = nn = slip = 0.0
            for k in range(order):
                h, arm = h1[i] + (h2[i] - h1[i]) * nodes[k], L[i] * (1 - nodes[k])
                web = h - 2 * tf[i]
                major = weights[k] * 12 / (bf[i] * h**3 - (bf[i] - tw[i]) * web**3)
                minor = weights[k] * 12 / (2 * tf[i] * bf[i] ** 3 + web * tw[i] ** 3)
                axial += weights[k] / (2 * bf[i] * tf[i] + tw[i] * web)
                twist += weights[k] * 3 / (2 * bf[i] * tf[i] ** 3 + web * tw[i] ** 3)
                slip += weights[k] / (h * tw[i])
                vv, vm, mm = vv + major * arm * arm, vm + major * arm, mm + major
                ww, wn, nn = ww + minor * arm * arm, wn + minor * arm, nn + minor
            f, g, K = L[i] / E[i], L[i] / G[i], out[i]
            _bending(K, (1, 5, 7, 11), 1.0, L[i], f * vv + g * slip, f * vm, f * mm)
            _bending(K, (2, 4, 8, 10), -1.0, L[i], f * ww + g * 0.6 / (bf[i] * tf[i]), f * wn, f * nn)
            for first, stiffness in ((0, 1 / (f * axial)), (3, 1 / (g * twist))):
                K[first, first] = K[first + 6, first + 6] = stiffness
                K[first, first + 6] = K[first + 6, first] = -stiffness
        return out

    return lambda *values: loop(np.zeros((values[0].size, 12, 12)), values)


def _running(order: int) -> np.ndarray:
    """Column i integrates the polynomial through the samples from the start to node i."""
    legendre, s = np.polynomial.legendre, 2 * rule(order)[0] - 1
    return legendre.legval(s, legendre.legint(np.linalg.inv(legendre.legvander(s, order - 1)), lbnd=-1)) / 2


def shape_matrix(order: int, is_mass: bool) -> Loop:
    """Mass or geometric stiffness of a rectangle of linear depth. The last array is the density or the tension."""
    (nodes, weights), running = rule(order), np.ascontiguousarray(_running(order))

    @jit
    def loop(out: np.ndarray, values: Any) -> np.ndarray:
        L, E, G, b, h1, h2, scale = values
        rates, sums, shapes = np.empty((4, order)), np.empty((4, order)), np.empty((6, order))
        weighted = np.empty(order)
        for i in range(L.size):
            span, f, shear = L[i], L[i] / (E[i] * b[i]), 1.2 * E[i] / G[i]
            t0 = t1 = t2 = axial = 0.0
            for k in range(order):
                h, x = h1[i] + (h2[i] - h1[i]) * nodes[k], span * nodes[k]
                rates[0, k] = 12 * f / h**3
                rates[1, k], rates[2, k], rates[3, k] = rates[0, k] * x, rates[0, k] * x * x, rates[0, k] * h * h / 12
                weighted[k] = weights[k] * span * scale[i] * (b[i] * h if is_mass else 1.0)
                t0, t1 = t0 + weights[k] * rates[0, k], t1 + weights[k] * rates[1, k]
                t2, axial = t2 + weights[k] * rates[2, k], axial + weights[k] * rates[3, k]
            sums[:] = 0.0
            for j in range(order):
                for row in range(4 if is_mass else 2):
                    for k in range(order):
                        sums[row, k] += running[j, k] * rates[row, j]
            p, q = span * t0 - t1, span * t1 - t2 - shear * axial
            inverse = 1 / (t0 * q - t1 * p)
            for row, v, theta, lift, turn in (
                (1, 1.0, 0.0, -1.0, 0.0),
                (2, 0.0, 1.0, -span, -1.0),
                (5, 0.0, 0.0, 0.0, 1.0),
            ):
                M, V = (turn * q - lift * t1) * inverse, (lift * t0 - turn * p) * inverse
                for k in range(order):
                    x, turned = span * nodes[k], theta + M * sums[0, k] + V * sums[1, k]
                    moved = v + x * turned - M * sums[1, k] - V * (sums[2, k] + shear * sums[3, k])
                    shapes[row, k] = moved if is_mass else turned - V * shear * rates[3, k] / span
            for k in range(order):
                shapes[4, k] = (1.0 if is_mass else 0.0) - shapes[1, k]
                shapes[3, k] = sums[3, k] / axial
                shapes[0, k] = 1 - shapes[3, k]
            for r in range(6):
                for c in range(r + 1):
                    total = 0.0
                    if (r % 3 == 0) == (c % 3 == 0) and (is_mass or r % 3):
                        for k in range(order):
                            total += weighted[k] * shapes[r, k] * shapes[c, k]
                    out[i, r, c] = out[i, c, r] = total
        return out

    return lambda *values: loop(np.empty((values[0].size, 6, 6)), values)
