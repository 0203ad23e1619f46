"""The smooth stretches of a span, and points along them at which to draw it."""

import numpy as np

from haunch._specs import Floats, Indices

from .problem import Problem


class Stretches:
    """The parts between steps and load points, of members whose arrays are one-dimensional."""

    def __init__(self, problem: Problem, count: int) -> None:
        self._problem = problem
        length = np.broadcast_to(problem.length(), count)
        members, x, found = np.arange(count), np.zeros(count), []
        while members.size:
            end = self._of(members).named("loading", ["next_break"], x=x, side=1.0)["next_break"]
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

    def inwards(self, stretch: Indices, x: Floats) -> Floats:
        """The side of x on which its stretch lies."""
        return np.where(2 * x < self.start[stretch] + self.end[stretch], 1.0, -1.0)

    def evaluate(self, task: str, names: list[str], stretch: Indices, x: Floats) -> dict[str, Floats]:
        return self._of(self.member[stretch]).named(task, names, x=x, side=self.inwards(stretch, x))
