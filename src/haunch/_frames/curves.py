"""Each member's section, loads and results, sampled along it for drawing."""

from typing import NamedTuple

import numpy as np

from haunch._members.stretches import Stretches
from haunch._specs import Floats

from .solved import Solved

_WANTED = {"response": ["deflection", "moment", "shear", "axial", "axial_displacement"], "loading": ["across", "along"], "section": ["EI", "depth", "centroid", "height"]}


class Curve(NamedTuple):
    """Both sides of every jump are among the points."""

    start: Floats
    axis: Floats
    normal: Floats
    x: Floats
    values: dict[str, Floats]
    end_forces: Floats

    def points(self, across: Floats | float = 0.0, x: Floats | None = None) -> Floats:
        along = self.x if x is None else x
        return self.start + np.multiply.outer(along, self.axis) + np.multiply.outer(across + 0 * along, self.normal)


def sample_members(solved: Solved) -> list[Curve]:
    layout, found = solved.layout, {}
    for group in solved.loading.groups:
        span = solved.span(group, off_chord=False)
        stretches = Stretches(span, len(group.members))
        stretch, x = stretches.sample(32 if len(layout.members) <= 200 else 4)
        values = {name: value for task, names in _WANTED.items() for name, value in stretches.evaluate(task, names, stretch, x).items()}
        bounds = np.searchsorted(stretches.member[stretch], np.arange(len(group.members) + 1))
        for member, first, last in zip(group.members, bounds, bounds[1:], strict=False):
            cos, sin = layout.axes[member]
            own = {name: value[first:last] for name, value in values.items()}
            found[member] = Curve(
                layout.points[layout.ends[member, 0]],
                np.array([cos, sin]),
                np.array([-sin, cos]),
                x[first:last],
                own,
                solved.state.end_forces[member],
            )
    return [found[member] for member in sorted(found)]
