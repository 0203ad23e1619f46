"""A member in three dimensions: its two bending planes and its torsion."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.integrate import quad

from haunch._engines.flat import evaluate_fields
from haunch._errors import InputError
from haunch._generated.tables import FLAT, SECTIONS
from haunch._members.member import Member
from haunch._members.split import between, dimension_at
from haunch._parts import Segment

Chain = Sequence[Segment]


def _about_minor_axis(segment: Segment) -> Segment:
    spec = SECTIONS.get(f"{segment.spec.name}Minor")
    if spec is None:
        raise InputError(f"{segment.spec.name} says nothing of the other bending plane: give minor=Member(...)")
    return segment.with_values(segment.values, spec)


class Taper(NamedTuple):
    major: Chain
    minor: Chain
    G: float | None
    GJ: float | None

    @staticmethod
    def of(member: Member, minor: Member | None, G: float | None, GJ: float | None) -> "Taper":
        for name, value in (("G", G), ("GJ", GJ)):
            if value is not None and not 0 < value < np.inf:
                raise InputError(f"{name}={value!r} must be positive and finite")
        for plane in filter(None, (member, minor)):
            if plane.stiffness().shape != (6, 6):
                raise InputError("a Pynite member takes single numbers, not arrays")
        if minor is not None and (minor.hinges or not np.isclose(minor.length, member.length, rtol=1e-9, atol=0)):
            raise InputError("minor must be as long as the member, and have no hinges: use def_releases for those")
        for segment in member.segments if GJ is None else ():
            if segment.spec.torsion not in FLAT:
                raise InputError(f"{segment.spec.name} has no torsion constant: give GJ")
            if G is None and not 0 < (segment.G or 0) < np.inf:
                raise InputError("torsion needs a shear modulus: give G here, or in the segments to include shear too")
        return Taper(member.segments, minor.segments if minor else list(map(_about_minor_axis, member.segments)), G, GJ)

    @property
    def length(self) -> float:
        return float(sum(segment.L for segment in self.major))

    def between(self, start: float, end: float) -> "Taper":
        return self._replace(major=between(self.major, start, end), minor=between(self.minor, start, end))

    def twist(self, end: float) -> float:
        """The integral of 1/GJ from the start: the twist under a unit torque, with free warping."""
        if self.GJ is not None:
            return end / self.GJ
        return sum(self._segment_twist(segment) for segment in between(self.major, 0, end))

    def _segment_twist(self, segment: Segment) -> float:
        kernel = FLAT[segment.spec.torsion]

        def flexibility(t: float) -> float:
            sizes = (dimension_at(getattr(segment, size.name), t) for size in kernel.values)
            return 1 / float(evaluate_fields(kernel.name, *sizes)[0])

        return quad(flexibility, 0, 1, epsabs=0, epsrel=1e-11, limit=200)[0] * segment.L / (self.G or segment.G)
