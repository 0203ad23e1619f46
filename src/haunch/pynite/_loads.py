"""Pynite's member loads, cut to a piece and turned into haunch's."""

import warnings
from typing import Any, NamedTuple

import numpy as np

from haunch._errors import InputError
from haunch._generated.rows import AxialPoint, Couple, Point, Ramp
from haunch._members.problem import Problem
from haunch._parts import Load

from ._taper import Taper

WEIGHT_RAMPS = 64  # for each segment whose area does not vary linearly


class LocalLoads(NamedTuple):
    major: list[Load]  # with the axial loads
    minor: list[Load]
    torques: list[tuple[float, float]]


def weight_as_ramps(load: Any, taper: Taper, nominal_area: float) -> list[Any]:
    """Pynite spreads self-weight evenly. Ramps follow the true area, and its diagrams understand them."""
    direction, weight, _, _, _, case, _ = load
    ramps, start = [], 0.0
    for segment in (segment for segment in taper.major if segment.L > 0):
        x = np.linspace(0, segment.L, WEIGHT_RAMPS + 1)
        area = Problem((segment,)).named("section", ["area"], x, 1.0)["area"]
        if not area.all():
            raise InputError(f"{segment.spec.name} has no area, so it cannot take self-weight")
        if np.allclose(area, np.linspace(area[0], area[-1], x.size), rtol=1e-12, atol=0):
            x, area = x[[0, -1]], area[[0, -1]]
        else:
            warnings.warn(f"the weight of a curved taper is approximated by {WEIGHT_RAMPS} ramps", stacklevel=2)
        w = weight * area / nominal_area
        ramps += [(direction, w[k], w[k + 1], start + x[k], start + x[k + 1], case, True) for k in range(x.size - 1)]
        start += segment.L
    return ramps


def cut(load: Any, start: float, end: float) -> list[Any] | None:
    """The part of a distributed load on a piece. Pynite 3.2's own gets a varying one wrong on inner pieces."""
    direction, w1, w2, x1, x2, *rest = load
    low, high = max(x1, start), min(x2, end)
    if high <= low:
        return None
    return [direction, *np.interp([low, high], [x1, x2], [w1, w2]).tolist(), low - start, high - start, *rest]


def local_loads(piece: Any, combo_name: str, length: float) -> LocalLoads:
    factors, axes = piece.model.load_combos[combo_name].factors, piece.T()[:3, :3]
    found = LocalLoads([], [], [])

    def components(direction: str, case: str) -> list[float]:
        unit = np.eye(3)["xyz".index(direction[1].lower())] * factors[case]
        return (axes @ unit if direction[1].isupper() else unit).tolist()

    def on_piece(x: float) -> float:
        return min(x * length / piece.L(), length)

    for direction, size, at, case in (load for load in piece.PtLoads if load[3] in factors):
        (x, y, z), a = (size * c for c in components(direction, case)), on_piece(at)
        if direction[0] == "F":
            found.major.extend([Point(y, a), AxialPoint(x, a)])
            found.minor.append(Point(z, a))
        else:
            found.torques.append((x, a))
            found.major.append(Couple(z, a))
            found.minor.append(Couple(-y, a))
    for direction, w1, w2, x1, x2, case, _ in (load for load in piece.DistLoads if load[5] in factors):
        (x, y, z), ramp = components(direction, case), Ramp(w1, w2, on_piece(x1), on_piece(x2))
        found.major.append(ramp.inclined(x, y))
        found.minor.append(ramp.inclined(0.0, z))
    return found
