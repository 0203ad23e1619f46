"""Each member's section, loads and results, sampled along it for drawing."""

from typing import NamedTuple

import numpy as np

from .._extremes import Stretches
from .._specs import Floats
from .solution import Solution

_RESULTS = ["deflection", "moment", "shear", "axial", "axial_displacement", "shear_rate", "axial_rate"]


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


def sample_members(solution: Solution) -> list[Curve]:
    elements, found = solution._elements, {}
    nodes = np.array(list(solution._frame._nodes.values()))
    for group in elements.groups:
        span = solution._span(group, off_chord=False)
        stretches = Stretches(span, len(group.members))
        stretch, x = stretches.sample(32 if len(elements.names) <= 200 else 4)
        values = stretches.evaluate(_RESULTS, stretch, x) | stretches.evaluate(["EI", "depth"], stretch, x, "section")
        bounds = np.searchsorted(stretches.member[stretch], np.arange(len(group.members) + 1))
        for member, first, last in zip(group.members, bounds, bounds[1:], strict=False):
            cos, sin = elements.cos[member], elements.sin[member]
            own = {name: value[first:last] for name, value in values.items()}
            found[member] = Curve(
                nodes[elements.nodes[member, 0]],
                np.array([cos, sin]),
                np.array([-sin, cos]),
                x[first:last],
                own,
                solution._state.end_forces[member],
            )
    return [found[member] for member in sorted(found)]
