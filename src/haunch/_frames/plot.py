"""The frame, its M, V and N diagrams and its deflected shape, on one page."""

from typing import Any

import numpy as np
from matplotlib.collections import LineCollection, PolyCollection

from haunch._specs import Floats
from haunch._text import printable

from .curves import Curve, sample_members
from .sketch import INK, MOST_LABELLED, draw_frame, label
from .solved import Solved, cleaned

_DIAGRAMS = {
    "moment": ("Bending moment M, on the tension side", "#1565c0", -1),
    "shear": ("Shear V", "#2e7d32", 1),
    "axial": ("Axial force N, tension positive", "#ef6c00", 1),
}


def _centre_lines(axes: Any, curves: list[Curve], colour: str) -> None:
    axes.add_collection(LineCollection([curve.points()[[0, -1]] for curve in curves], color=colour, linewidth=1))


def _peaks(curve: Curve, values: Floats, extremes: Floats) -> list[tuple[float, float]]:
    """The positions and values to label: a constant once, or else the two extremes and the two ends."""
    least, x_least, most, x_most = extremes
    length = curve.x[-1]
    if most - least <= 1e-9 * max(abs(least), abs(most)):
        return [(length / 2, most)]
    peaks = [(x_least, least), (x_most, most)]
    return peaks + [
        (x, v) for x, v in ((0, values[0]), (length, values[-1])) if all(abs(x - at) > length / 8 for at, _ in peaks)
    ]


def _diagram(axes: Any, solved: Solved, curves: list[Curve], quantity: str, unit: float) -> None:
    title, colour, side = _DIAGRAMS[quantity]
    noise_scale = solved.force_scale[2 if quantity == "moment" else 0]
    extremes = solved.extremes(quantity).copy()
    extremes[:, ::2] = cleaned(extremes[:, ::2], noise_scale)
    largest = np.abs(extremes[:, ::2]).max()
    scale = side * 3.2 * unit / largest if largest else 0
    shapes = [np.vstack([curve.points(scale * curve.values[quantity]), curve.points()[[-1, 0]]]) for curve in curves]
    axes.add_collection(PolyCollection(shapes, facecolor=colour + "30", edgecolor=colour, linewidth=0.9))
    _centre_lines(axes, curves, INK)
    chosen = range(len(curves)) if len(curves) <= MOST_LABELLED else {extremes[:, 0].argmin(), extremes[:, 2].argmax()}
    peaks = [(curves[k], *peak) for k in chosen for peak in _peaks(curves[k], curves[k].values[quantity], extremes[k])]
    done: list[tuple[float, Floats]] = []
    # Where two labels would collide, the larger value gets the place.
    for curve, x, value in sorted(peaks, key=lambda peak: -abs(peak[2])):
        point = curve.points(scale * value, np.array([x]))[0]
        crowded = any(value * other > 0 and np.all(np.abs(point - place) < [3 * unit, unit]) for other, place in done)
        if abs(value) > 1e-6 * largest > 0 and not crowded:
            done.append((value, point))
            inwards = curve.axis * ((x == 0) - 1.0 * (x >= curve.x[-1] * (1 - 1e-9)))
            label(axes, f"{value:.4g}", point, curve.normal * np.sign(scale * value) + 0.8 * inwards, colour)
    axes.set_title(title + ("" if largest else ": zero throughout"), loc="left")


def _deflected(axes: Any, curves: list[Curve], unit: float) -> None:
    moves = [
        np.outer(c.values["axial_displacement"], c.axis) + np.outer(c.values["deflection"], c.normal) for c in curves
    ]
    every_move, every_point = np.vstack(moves), np.vstack([curve.points() for curve in curves])
    sizes = np.hypot(*every_move.T)
    scale = float(f"{2.5 * unit / sizes.max():.2g}") if sizes.max() else 1
    _centre_lines(axes, curves, "#b0bec5")
    shapes = [curve.points() + scale * move for curve, move in zip(curves, moves, strict=True)]
    axes.add_collection(LineCollection(shapes, color="#6a1b9a", linewidth=1.6))
    peak = sizes.argmax()
    label(axes, f"{sizes[peak]:.4g}", every_point[peak] + scale * every_move[peak], every_move[peak], "#6a1b9a")
    axes.set_title(f"Deflected shape, drawn {scale:g} times its size", loc="left")


def draw_solution(figure: Any, solved: Solved) -> None:
    solved.extremes("moment")  # a member that has no diagrams is refused by name here
    curves = sample_members(solved)
    width, height = np.ptp(solved.layout.points, axis=0)
    unit = min(max(width, height) / 32, float(np.median(solved.layout.length)) / 9)
    aspect = float(np.clip((height + 9 * unit) / (width + 9 * unit), 0.12, 1.5))
    layout = ["F", "M", "V", "N", "D"] if aspect < 0.3 else ["FF", "MV", "ND"] if aspect < 0.6 else ["FMV", "FND"]
    heights = [1.7, 1, 1] if len(layout) == 3 else [1] * len(layout)
    page = 8 + 2 * (len(layout[0]) - 1)
    figure.set_size_inches(page, page / len(layout[0]) * aspect * sum(heights) + 0.3 * len(layout) + 0.3)
    panels = figure.subplot_mosaic([list(row) for row in layout], height_ratios=heights)

    draw_frame(panels["F"], solved, curves, unit)
    for key, quantity in zip("MVN", _DIAGRAMS, strict=True):
        _diagram(panels[key], solved, curves, quantity, unit)
    _deflected(panels["D"], curves, unit)
    for axes in panels.values():
        axes.set_aspect("equal", adjustable="datalim")
        axes.margins(0.08)
        axes.autoscale_view()
        axes.set_axis_off()
    approximate = " (approximate: Hermite stiffness)" * (solved.assembly.method == "hermite")
    figure.suptitle(printable(solved.model.title) + approximate, fontweight="bold", wrap=False)
