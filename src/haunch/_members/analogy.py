"""The column analogy: gathers the generated kernels' terms into what an engineer tabulates."""

from typing import NamedTuple

import numpy as np

from haunch._engines.flat import evaluate_fields
from haunch._errors import InputError
from haunch._members.problem import Problem
from haunch._pickling import public
from haunch._specs import Floats

MOST_PIECES = 1_000_000
_AT_ONCE = 1 << 17  # pieces times members


@public("haunch.results")
class ColumnAnalogy(NamedTuple):
    """A strip of width 1/EI, loaded with the simply supported moment diagram.

    The end moments are its edge stresses: m_a = load/area - load_moment*centre/second_moment, and
    m_b = -load/area - load_moment*(L - centre)/second_moment. A hinge has infinite area, and shear
    flexibility adds to the second moment.
    """

    area: Floats
    centre: Floats  # the elastic centre, from the member's start
    second_moment: Floats  # about the centre
    load: Floats
    load_moment: Floats  # about the centre
    m_a: Floats
    m_b: Floats


def _strip_sums(problem: Problem, pieces: int, length: Floats, about: Floats) -> Floats:
    span = problem._replace(hinges=None, ends=("pinned", "roller"))
    sums = np.zeros((5, *problem.shape))
    step = max(1, _AT_ONCE // max(1, sums[0].size))
    for first in range(0, pieces, step):
        middles = np.arange(first, min(first + step, pieces)).reshape(-1, *[1] * len(problem.shape)) + 0.5
        x = middles * length / pieces
        # A middle that falls on a step or a jump takes the mean of the two sides.
        for side in (-1.0, 1.0):
            section = span.section(["EI", "GAs"], x, side)
            forces = span.named("response", ["moment", "shear"], x=x, side=side, wanted=1.0)
            forces |= span.named("loading", ["curvature"], x=x, side=side)
            terms = evaluate_fields("analogy_strip", length / pieces, x - about, *section.values(), *forces.values())
            sums += np.sum(terms, axis=1) / 2
    return sums


def column_analogy(problem: Problem, pieces: int | None) -> ColumnAnalogy:
    exact = problem.named("analogy", ["area", "centre", "inertia", "load", "load_moment"])
    length, column = problem.length(), list(exact.values())
    if pieces is not None:
        if not isinstance(pieces, int | np.integer) or not 2 <= pieces <= MOST_PIECES:
            raise InputError(f"pieces={pieces!r} must be a whole number from 2 to {MOST_PIECES:,}")
        area, first_moment, *_ = _strip_sums(problem, pieces, length, exact["centre"])
        centre = exact["centre"] + first_moment / np.where(area > 0, area, 1)
        area, _, inertia, load, load_moment = _strip_sums(problem, pieces, length, centre)
        if np.any(inertia <= 1e-20 * area * length**2):
            raise InputError(f"pieces={pieces} is too few: at least two must have their middle where the member bends")
        column = [area, centre, inertia, load, load_moment]
    return ColumnAnalogy(*evaluate_fields(f"analogy_stress_{problem.hinges or 'none'}", length, *column))
