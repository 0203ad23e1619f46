"""Inputs for every flat kernel."""

import contextlib

from derive.tables.parameters import POSITION
from haunch._generated import kernels as numpy_kernels

from .sampling import RATIOS, STEEP_RATIOS, draw_place, profile_points, seeded, typical


def edges(parameter):
    return [] if parameter.domain is POSITION else [parameter.domain.low, parameter.domain.high]


def points_of(kernel):
    random, points = seeded(kernel.name), []
    plans = [(ratio, None, None) for ratio in RATIOS + STEEP_RATIOS]
    plans += [(2, argument, edge) for argument in kernel.arguments for edge in edges(argument)]
    for ratio, at_edge, edge in plans * 2:
        given = {argument.name: typical(argument, random) for argument in kernel.arguments}
        for stem in [name.removesuffix("_end") for name in given if name.endswith("_end")]:
            names = [name for name in (f"{stem}_start", f"{stem}_mid", f"{stem}_end") if name in given]
            given |= zip(names, profile_points(given[names[0]], len(names) - 1, ratio, random), strict=True)
        given |= {at_edge.name: edge} if at_edge else {}
        positions = [argument.name for argument in kernel.arguments if argument.domain is POSITION]
        given |= zip(positions, sorted(given["L"] * draw_place(random) for _ in positions), strict=True)
        with contextlib.suppress(numpy_kernels.DomainError):
            getattr(numpy_kernels, kernel.name)(*given.values())
            points.append(list(given.values()))
    return points
