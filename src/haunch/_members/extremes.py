"""The true extremes along a span: at the ends of each smooth stretch, and where a derivative changes sign."""

import math
from typing import NamedTuple

import numpy as np

from haunch._members.problem import Problem
from haunch._pickling import public
from haunch._specs import Floats, Indices

# In this order, each derivative is monotonic between the roots already found, so no root is missed. Shear
# deformation, self-weight and imposed curvature add terms that break this; the even samples are for those.
RATES = {
    "axial": "axial_rate",
    "shear": "shear_rate",
    "moment": "shear",
    "rotation": "rotation_rate",
    "deflection": "deflection_rate",
}
SAMPLES = 16
TIE = 1e-12  # values this close, relative to the largest, are one flat stretch
_MEMBERS_AT_ONCE = 2048


@public("haunch.results")
class Extremes(NamedTuple):
    min: Floats
    x_min: Floats
    max: Floats
    x_max: Floats


class Stretches:
    """The parts between steps and load points, of members whose arrays are one-dimensional."""

    def __init__(self, problem: Problem, count: int) -> None:
        self._problem = problem
        length = np.broadcast_to(problem.length(), count)
        members, x, found = np.arange(count), np.zeros(count), []
        while members.size:
            end = self._of(members).named("respond", ["next_break"], x, 1.0)["next_break"]
            found.append((members, x, end))
            unfinished = end < length[members]
            members, x = members[unfinished], end[unfinished]
        member, start, end = map(np.concatenate, zip(*found, strict=True))
        order = np.lexsort((start, member))
        self.member: Indices = member[order]
        self.start: Floats = start[order]
        self.end: Floats = end[order]

    def _of(self, members: Indices) -> Problem:
        return self._problem.taken(members)

    def sample(self, count: int) -> tuple[Indices, Floats]:
        """Evenly spaced points on each stretch, with both of its ends."""
        x = np.linspace(self.start, self.end, count + 1, axis=1)
        return np.repeat(np.arange(self.member.size), count + 1), x.ravel()

    def evaluate(self, names: list[str], stretch: Indices, x: Floats, stage: str = "respond") -> dict[str, Floats]:
        inwards = np.where(2 * x < self.start[stretch] + self.end[stretch], 1.0, -1.0)
        problem = self._of(self.member[stretch])
        return (problem if stage == "respond" else Problem(problem.segments)).named(stage, names, x, inwards)


def _roots(stretches: Stretches, rate: str, stretch: Indices, low: Floats, high: Floats) -> Floats:
    from scipy.optimize.elementwise import find_root

    def value(x: Floats, which: Indices) -> Floats:
        return stretches.evaluate([rate], which.astype(np.intp), x)[rate]

    return find_root(value, (low, high), args=(stretch,), tolerances={"xrtol": 1e-14}, maxiter=100).x


def _pick(member: Indices, x: Floats, value: Floats) -> list[Floats]:
    """The points are in order, by member and then along it."""
    firsts = np.flatnonzero(np.diff(member, prepend=-1))
    slack = TIE * np.maximum.reduceat(np.abs(value), firsts)[member]
    picked = []
    for extreme in (np.minimum, np.maximum):
        best = extreme.reduceat(value, firsts)
        picked += [best, np.minimum.reduceat(np.where(np.abs(value - best[member]) <= slack, x, np.inf), firsts)]
    return picked


def _search(problem: Problem, count: int) -> dict[str, list[Floats]]:
    stretches = Stretches(problem, count)
    names = list({*RATES, *RATES.values()})
    stretch, x = stretches.sample(SAMPLES)
    values = stretches.evaluate(names, stretch, x)
    found = {}
    for quantity, rate in RATES.items():
        sign = np.sign(values[rate])
        after = 1 + np.flatnonzero((sign[:-1] * sign[1:] < 0) & (stretch[:-1] == stretch[1:]))
        candidate = (sign == 0) | (x == stretches.start[stretch]) | (x == stretches.end[stretch])
        if after.size:
            roots = _roots(stretches, rate, stretch[after], x[after - 1], x[after])
            at_roots = stretches.evaluate(names, stretch[after], roots)
            values = {name: np.insert(values[name], after, at_roots[name]) for name in names}
            stretch, x = np.insert(stretch, after, stretch[after]), np.insert(x, after, roots)
            candidate = np.insert(candidate, after, True)
        found[quantity] = _pick(stretches.member[stretch[candidate]], x[candidate], values[quantity][candidate])
    return found


def find_extremes(problem: Problem) -> dict[str, Extremes]:
    shape = problem.shape
    count = math.prod(shape)
    results = {quantity: np.empty((4, count)) for quantity in RATES}
    for first in range(0, count, _MEMBERS_AT_ONCE):
        part = slice(first, min(first + _MEMBERS_AT_ONCE, count))
        some = problem.map_arrays(lambda array, part=part: np.broadcast_to(array, shape).flat[part])  # type: ignore[misc]
        for quantity, picked in _search(some, part.stop - first).items():
            results[quantity][:, part] = picked
    return {quantity: Extremes(*result.reshape(4, *shape)) for quantity, result in results.items()}
