"""A member's section, loads and results, sampled along it for drawing."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from haunch._derive.mechanics.kinematics import stress_of
from haunch._members.stretches import Stretches
from haunch._specs import Floats

from .bowing import Bow
from .problem import Problem

_WANTED = {
    "response": ["deflection", "moment", "shear", "axial", "axial_displacement"],
    "loading": ["across", "along"],
    "section": ["EI", "depth", "centroid", "height", "area", "gyration"],
}


class Curve(NamedTuple):
    """Both sides of every jump are among the points."""

    start: Floats
    axis: Floats
    normal: Floats
    x: Floats
    values: dict[str, Floats]
    end_forces: Floats | None = None

    def points(self, across: Floats | float = 0.0, x: Floats | None = None) -> Floats:
        along = self.x if x is None else x
        return self.start + np.multiply.outer(along, self.axis) + np.multiply.outer(across + 0 * along, self.normal)


def sample_spans(span: Problem, count: int, bow: Bow | None, samples: int) -> list[Curve]:
    """Each lies along x from the origin. `height` is that of the centroid above the axis."""
    stretches = Stretches(span, count)
    stretch, x = stretches.sample(samples)
    values = {
        name: value
        for task, names in _WANTED.items()
        for name, value in stretches.evaluate(task, names, stretch, x).items()
    }
    member, side = stretches.member[stretch], stretches.inwards(stretch, x)
    values["height"] = values["height"] + span.taken(member).offset
    for name in _WANTED["response"] if bow else ():
        values[name] = values[name] + bow.added(span, name, bow.panel_at(member, x, side), x, side)  # type: ignore[union-attr]
    area, gyration = (np.where(values["area"] > 0, values[name], np.nan) for name in ("area", "gyration"))
    for fibre, height in (("top", values["depth"] - values["centroid"]), ("bottom", -values["centroid"])):
        values[fibre] = stress_of(values["axial"], values["moment"], area, gyration, height)
    bounds = np.searchsorted(member, np.arange(count + 1))
    along, across = np.eye(2)
    return [
        Curve(np.zeros(2), along, across, x[first:last], {name: value[first:last] for name, value in values.items()})
        for first, last in pairwise(bounds)
    ]
