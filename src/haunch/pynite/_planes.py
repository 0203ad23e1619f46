"""Places the library's results among Pynite's twelve freedoms."""

import math
from typing import NamedTuple

import numpy as np

from haunch._derive.mechanics.kinematics import IN_PLANE, OUT_OF_PLANE, OUT_OF_PLANE_SIGNS
from haunch._errors import InputError
from haunch._generated.rows import Prismatic
from haunch._members.problem import Problem
from haunch._parts import Load, Segment
from haunch._specs import Floats, Value

from ._taper import Taper

_ALL, _BENDING, _TWIST = (1,) * 6, (0, 1, 1) * 2, (1, 0, 0) * 2
_MAJOR, _SIDEWAYS = np.eye(12)[list(IN_PLANE)], np.eye(12)[list(OUT_OF_PLANE)] * np.c_[list(OUT_OF_PLANE_SIGNS)]


class Plane(NamedTuple):
    """Six freedoms: along, across and turning at each end. Out of the member's plane, twist is the first."""

    problem: Problem
    is_major: bool
    kept: tuple[int, ...] = _ALL
    lateral_shear: float | None = None  # None if the problem is solved in its own plane

    @property
    def freedoms(self) -> Floats:
        """From the twelve to the six."""
        return (_MAJOR if self.is_major else _SIDEWAYS) * np.c_[list(self.kept)]

    def matrix(self, task: str, **given: Value) -> Floats:
        if self.lateral_shear is None:
            own = self.problem.array(task, **given)
        else:
            own = _SIDEWAYS @ self.problem.array(f"{task}_3d", lateral_shear=self.lateral_shear, **given) @ _SIDEWAYS.T
        return self.freedoms.T @ own @ self.freedoms

    def forces(self, loads: list[Load]) -> Floats:
        loaded = self.problem._replace(loads=tuple(loads))
        if self.lateral_shear is None:
            return loaded.array("fixed_end_forces") @ self.freedoms
        return loaded.array("lateral_forces", lateral_shear=self.lateral_shear) @ _SIDEWAYS.T @ self.freedoms

    def at(self, name: str, x: Value, side: Value) -> Floats:
        if self.lateral_shear is None:
            return self.problem.at(name, x, side)
        return self.problem.named("lateral_response", [name], x=x, side=side, lateral_shear=self.lateral_shear)[name]


def _shear_modulus(segment: Segment) -> float | None:
    G = getattr(segment, "G", None)
    return G if G is not None and math.isfinite(G) else None


def _lacks(segment: Segment, name: str) -> bool:
    return getattr(segment, name, True) is None and not segment.is_infinite("EI")


def _check(taper: Taper) -> None:
    for segment in taper.major:
        if taper.GJ is None and _lacks(segment, "GJ"):
            raise InputError(f"{segment.spec.name} has no torsion constant: give GJ")
        if taper.GJ is None and hasattr(segment, "G") and not (taper.G or _shear_modulus(segment)):
            raise InputError("torsion needs a shear modulus: give G here, or in the segments to include shear too")
        if taper.minor is None and _lacks(segment, "EIy"):
            advice = "give minor=Member(...), or the segment's EIy"
            raise InputError(f"{segment.spec.name} says nothing of the other bending plane: {advice}")


def _completed(segment: Segment, G: float | None) -> Segment:
    """What is still missing takes no part in the freedoms that are kept."""
    missing = {key: 1.0 for name in ("EIy", "GJ") if _lacks(segment, name) for key in (name, f"{name}_start")}
    return segment.changed(**missing, G=G or 1e16 * getattr(segment, "E", 1))


def planes_of(taper: Taper) -> list[Plane]:
    """The member's own plane first, then the other, and last the one that twists."""
    _check(taper)
    major = Problem(tuple(taper.major), align=taper.align, offset=taper.offset)

    def sideways(kept: tuple[int, ...], G: float | None, has_shear: bool = True) -> Plane:
        segments = tuple(_completed(segment, G or _shear_modulus(segment)) for segment in taper.major)
        return Plane(major._replace(segments=segments), False, kept, float(has_shear))

    moduli = {_shear_modulus(segment) for segment in taper.major if hasattr(segment, "G")}
    has_shear = moduli != {None}
    agrees = taper.G is None or moduli <= {taper.G} or not has_shear
    loses_shear = not has_shear and any(getattr(segment, "GAsz", None) is not None for segment in taper.major)
    if taper.minor is None and taper.GJ is None and agrees and not loses_shear:
        return [Plane(major, True), sideways(_ALL, taper.G, has_shear)]
    if not major.is_centred:
        advice = "give no minor or GJ, and one G: put EIy and GJ on the segments"
        raise InputError(f"a member with an align or an offset twists as it bends sideways, so {advice}")
    minor = taper.minor and Plane(Problem(tuple(taper.minor), constrained=True), False, _BENDING)
    twist = taper.GJ and Plane(Problem((Prismatic(taper.length, 1, taper.GJ, mass=0),)), False, _TWIST)
    return [Plane(major, True), minor or sideways(_BENDING, None), twist or sideways(_TWIST, taper.G)]


def matrix_of(planes: list[Plane], task: str, **given: Value) -> Floats:
    return np.sum([plane.matrix(task, **given) for plane in planes], axis=0)
