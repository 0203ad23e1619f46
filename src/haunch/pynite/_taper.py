"""What a user says of a member in three dimensions, and its pieces between nodes."""

from collections.abc import Sequence
from itertools import accumulate
from typing import Any, NamedTuple

from haunch._members.split import between
from haunch._parts import Segment
from haunch._specs import Floats

Chain = Sequence[Segment]
STIFFER = 1e6  # than the whole member. It balances the error of a finite value against round-off
_SLIVER = 0.05


def _made_finite(chain: Chain, stiffness: dict[str, float]) -> list[Segment]:
    """Pynite cannot hold a piece that is rigid, as between a node and the face of a rigid zone."""
    segments, length = list(chain), sum(segment.L for segment in chain)
    for name, k in stiffness.items():
        if sum(segment.L for segment in segments if not segment.is_infinite(name)) < _SLIVER * length:
            value = float(STIFFER * k * length)
            changes = {name: value, f"{name}_start": value, f"{name}_end": None}
            segments = [segment.changed(**changes) if segment.is_infinite(name) else segment for segment in segments]
    return segments


class Taper(NamedTuple):
    major: Chain
    minor: Chain | None
    G: float | None
    GJ: float | None
    align: str = "centroid"
    offset: float = 0.0

    @property
    def length(self) -> float:
        return self.ends()[-1]

    def ends(self) -> list[float]:
        """Of the segments."""
        return list(accumulate(float(segment.L) for segment in self.major))

    def piece(self, start: float, end: float, whole: Floats) -> "Taper":
        """`whole` is the member's stiffness."""

        def cut(chain: Chain, **stiffness: float) -> Chain:
            kept = [segment for segment in between(chain, start, end) if segment.L / self.length > 1e-13]
            return _made_finite(kept, stiffness)

        EA, GJ, EIy, EI = whole[0, 0], whole[3, 3], max(whole[4, 4], whole[10, 10]), max(whole[5, 5], whole[11, 11])
        major = cut(self.major, EA=EA, GJ=GJ, EIy=EIy, EI=EI)
        return self._replace(major=major, minor=self.minor and cut(self.minor, EI=EIy))

    def changed(self, **values: Any) -> "Taper":
        major, minor = ([segment.changed(**values) for segment in chain or ()] for chain in self[:2])
        return self._replace(major=major, minor=minor or None)
