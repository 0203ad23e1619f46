"""Inputs for every kernel. Those of the stages are recorded while real members are evaluated."""

import contextlib
import math
from collections import defaultdict
from functools import cache
from unittest import mock

import numpy as np
from derive.catalogue import derive_catalogue

import haunch as hn
from derive.mechanics.compatibility import STABLE_ENDS
from derive.tables.parameters import POSITION
from haunch._engines import numpy_engine as _numpy_engine
from haunch._generated import kernels as numpy_kernels
from haunch._generated.tables import SECTIONS
from haunch._specs import HINGES, Job, Refusal

from .sampling import RATIOS, STEEP_RATIOS, draw_load, draw_place, draw_segment, profile_points, seeded, takes, typical

MOST_POINTS = 40


def edges(parameter):
    return [] if parameter.domain is POSITION else [parameter.domain.low, parameter.domain.high]


def flat_points(kernel):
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
            points.append((list(given.values()), {}))
    return points


def _evaluate(task, segments, loads=(), hinges=None, ends=("fixed", "fixed"), point=()):
    values = [value for part in (*segments, *loads) for value in part.values]
    job = Job(task, [segment.spec for segment in segments], [load.spec for load in loads], hinges, ends)
    with contextlib.suppress(Refusal):
        _numpy_engine._evaluate_job(job, [*values, *point])


def _exercise_form(section, form, loads, random):
    row = next(s for s in derive_catalogue().sections if s.public and s.parameters is section.parameters)
    drawn = [draw_segment(row, random, form.degrees, ratio, form.fixed) for ratio in STEEP_RATIOS + RATIOS]
    for spec, value in zip(SECTIONS[row.name].values[1:], drawn[-1].values[1:], strict=True):
        parameter = next(v for p in row.parameters for v in p.values if v.name == spec.name)
        if value is not None and spec.name not in form.fixed:
            drawn += [drawn[4].changed(**{spec.name: edge}) for edge in edges(parameter)]
    for index, segment in enumerate(drawn):
        segment = segment.with_values(segment.values, SECTIONS[section.name])
        load = draw_load(random.choice([load for load in loads if takes(section, load)]), random, segment.L)
        _evaluate("forces", [segment])
        _evaluate("forces", [segment], [hn.Ramp(1, -2)])
        _evaluate("forces", [segment], [hn.Curvature(1e-3), *[load] * (index >= len(STEEP_RATIOS))])
        _evaluate("section", [segment], point=(segment.L * draw_place(random), 1.0))
        if section.public:
            _evaluate("hermite", [segment])


def _exercise_members(sections, loads, random):
    for ends in STABLE_ENDS:
        for hinges in HINGES:
            segments = [draw_segment(random.choice(sections), random, ratio=2) for _ in range(2)]
            segments.insert(random.integers(3), hn.Prismatic(random.choice([0.0, 0.5]), math.inf))
            length = sum(segment.L for segment in segments)
            forces = [load for load in loads if all(takes(section, load) for section in sections)]
            chosen = [draw_load(load, random, length) for load in random.choice(forces, 2)]
            _evaluate(
                "response", segments, chosen, None, ends, (length * draw_place(random), random.choice([-1.0, 1.0]))
            )
            for task in ("stiffness", "forces", "constants", "analogy"):
                _evaluate(task, segments, chosen if task != "stiffness" else (), hinges)
    for load in loads:
        for _ in range(12):
            segment = hn.Rectangle(6, 1e5, 0.3, hn.linear(0.4, 0.9))
            drawn = draw_load(load, random, 6.0)
            drawn = drawn.inclined(0.6, -0.8) if load.inclinable and random.random() < 0.5 else drawn
            _evaluate("response", [segment], [drawn], point=(6 * draw_place(random), 1.0))


@cache
def stage_points():
    catalogue, recorded = derive_catalogue(), defaultdict(list)
    stage = _numpy_engine._Evaluation.stage

    def record(self, name, arguments=(), **blame):
        before = {slot: float(value) for slot, value in self.state.items()}
        result = stage(self, name, arguments, **blame)
        recorded[name].append((list(map(float, arguments)), before))
        return result

    loads = [row.load for row in catalogue.loads]
    with mock.patch.object(_numpy_engine._Evaluation, "stage", record):
        for section, forms in catalogue.sections.items():
            for stages in forms:
                _exercise_form(section, stages.form, loads, seeded(stages.form.name))
        _exercise_members([section for section in catalogue.sections if section.public], loads, seeded("members"))
    return recorded


def points_of(kernel):
    """Pairs of arguments and state. The first few are the steep tapers; the rest are spread evenly."""
    if kernel in derive_catalogue().flat:
        return flat_points(kernel)
    points = stage_points()[kernel.name]
    chosen = {*range(min(8, len(points))), *np.linspace(0, len(points) - 1, MOST_POINTS - 8).astype(int)}
    return [points[index] for index in sorted(chosen) if points]
