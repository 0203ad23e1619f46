"""Pynite's member loads, cut to a piece and turned into haunch's."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from haunch._errors import InputError
from haunch._generated.rows import Couple, Point, Ramp, SelfWeight
from haunch._members.fitting import within_tolerance
from haunch._parts import Load
from haunch._specs import Floats

NODES, WEIGHTS = np.polynomial.legendre.leggauss(12)


class LocalLoads(NamedTuple):
    major: list[Load]  # with the axial loads
    sideways: list[Load]  # with the torques


def own_weight(load: Any, unit_weight: float | None, mean_area: float) -> tuple[Any, ...]:
    """Pynite draws the mean intensity, and only tests the last field for truth, so that holds the exact load."""
    w = (unit_weight or 0.0) * mean_area
    return load[0], w, w, *load[3:6], {"unit_weight": unit_weight}


def _is_own_weight(load: Any) -> bool:
    return isinstance(load[6], dict)


def fitted(member: Any) -> tuple[list[Any], list[Any]]:
    """Its point loads and distributed loads, with positions that just miss it moved onto it."""
    length = member.L()

    def on_member(low: float, high: float) -> list[float]:
        if not within_tolerance(max(0, -low, high - length), length) or not low <= high + 1e-9 * length:
            raise InputError(
                f"member {member.name!r}: a load from {low} to {high} does not lie on it, from 0 to {length}"
            )
        return [min(max(x, 0.0), length) for x in (low, max(low, high))]

    points = [[direction, P, on_member(at, at)[0], case] for direction, P, at, case in member.PtLoads]
    spread = ((load, [0.0, length] if _is_own_weight(load) else on_member(*load[3:5])) for load in member.DistLoads)
    return points, [[*load[:3], *span, *load[5:]] for load, span in spread]


def cut(load: Any, start: float, end: float) -> list[Any] | None:
    """The part of a distributed load on a piece. Pynite 3.2's own gets a varying one wrong on inner pieces."""
    direction, w1, w2, x1, x2, *rest = load
    low, high = max(x1, start), min(x2, end)
    if high <= low:
        return None
    return [direction, *np.interp([low, high], [x1, x2], [w1, w2]).tolist(), low - start, high - start, *rest]


def _in_combination(piece: Any, combo_name: str, loads: list[Any], case: int) -> Iterator[tuple[Any, Floats]]:
    """Each with its factor times its direction, in the member's axes."""
    factors, axes = piece.model.load_combos[combo_name].factors, piece.T()[:3, :3]
    for load in (load for load in loads if load[case] in factors):
        unit = np.eye(3)["xyz".index(load[0][1].lower())] * factors[load[case]]
        yield load, axes @ unit if load[0][1].isupper() else unit


def local_loads(piece: Any, combo_name: str, length: float) -> LocalLoads:
    found = LocalLoads([], [])

    def on_piece(x: float) -> float:
        return min(x * length / piece.L(), length)

    for (direction, size, at, _), unit in _in_combination(piece, combo_name, piece.PtLoads, 3):
        (x, y, z), force, a = unit.tolist(), Point(size, on_piece(at)), on_piece(at)
        if direction[0] == "F":
            found.major.append(force.inclined(x, y))
            found.sideways.append(force.inclined(0.0, z))
        else:
            found.major.append(Couple(size * z, a))
            found.sideways.extend([Couple(-size * y, a), force.inclined(x, 0.0)])
    for load, unit in _in_combination(piece, combo_name, piece.DistLoads, 5):
        spread: Load = Ramp(load[1], load[2], on_piece(load[3]), on_piece(load[4]))
        if _is_own_weight(load):
            if load[6]["unit_weight"] is None:
                raise InputError(f"member {piece.name!r} has self-weight but no density: give rho")
            spread, unit = SelfWeight(1.0), -load[6]["unit_weight"] * unit
        x, y, z = unit.tolist()
        found.major.append(spread.inclined(x, y))
        found.sideways.append(spread.inclined(0.0, z))
    return found


def carried_weights(piece: Any, combo_name: str, direction: str) -> tuple[Floats, Floats]:
    """The loads that count as mass, as places and sizes of point loads along that global axis."""
    axis, places, sizes = piece.T()[:3, "XYZ".index(direction)], [], []
    for (kind, size, at, _), unit in _in_combination(piece, combo_name, piece.PtLoads, 3):
        places.append([at])
        sizes.append([size * (unit @ axis) * (kind[0] == "F")])
    for (_, w1, w2, low, high, _, is_weight), unit in _in_combination(piece, combo_name, piece.DistLoads, 5):
        if not is_weight:
            places.append(low + (high - low) * (1 + NODES) / 2)
            sizes.append((unit @ axis) * (w1 + (w2 - w1) * (1 + NODES) / 2) * (high - low) * WEIGHTS / 2)
    x, P = np.concatenate([[], *places]), np.concatenate([[], *sizes])
    return x, np.maximum(P * np.sign(P.sum()), 0)
