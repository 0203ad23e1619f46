"""Results along a piece, in the form and the signs in which Pynite asks its `BeamSegZ` for them."""

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.polynomial import Chebyshev

from haunch._specs import Floats

from ._loads import NODES, WEIGHTS
from ._planes import Plane


class SecondOrder(NamedTuple):
    """The tension at each end, and the forces that the geometric stiffness adds on a plane's six freedoms."""

    start: float = 0.0
    end: float = 0.0
    forces: Floats = np.zeros(6)


class Results:
    """Pynite has one of these between each two loads. Here one serves a plane of the whole piece."""

    x1 = 0.0

    def __init__(self, span: Plane, twisting: Plane, breaks: Floats, second_order: SecondOrder) -> None:
        self._span, self._twisting, self._breaks, self._second = span, twisting, breaks, second_order
        self._length = float(breaks[-1])
        self.x2 = self._length * (1 + 1e-9)

    def _at(self, name: str, x: Any, side: Any = 1.0, plane: Plane | None = None) -> Any:
        x = np.clip(np.asarray(x, float), 0, self._length)
        return (plane or self._span).at(name, x if x.ndim else float(x), side)

    def deflection(self, x: Any, P_delta: bool = False) -> Any:
        return self._at("deflection", x)

    def slope(self, x: Any, P_delta: bool = False) -> Any:
        return self._at("rotation", x) * (1 if self._span.is_major else -1)

    def axial_deflection(self, x: Any) -> Any:
        return self._at("axial_displacement", x)

    def axial(self, x: Any, side: Any = 1.0) -> Any:
        return -self._at("axial", x, side)

    def torsion(self, x: Any = 0.0, side: Any = 1.0) -> Any:
        return -self._at("axial", x, side, self._twisting)

    def shear(self, x: Any, side: Any = 1.0) -> Any:
        return self._at("shear", x, side) + self._second.forces[1]

    def moment(self, x: Any, P_delta: bool = False, side: Any = 1.0) -> Any:
        start, end, forces = self._second
        moment, rate = self._at("moment", x, side), (end - start) / self._length
        if start or end:
            x, first = np.asarray(x, float), self.deflection(0.0)
            area = (self.deflection(x[..., None] * (1 + NODES) / 2) - first) @ WEIGHTS * x / 2
            moment = (
                moment + forces[1] * x - forces[2] + (start + rate * x) * (self.deflection(x) - first) - rate * area
            )
        return -moment

    def _extreme(self, name: str, pick: Callable[..., float], *_: Any) -> float:
        curve, found = getattr(self, name), []
        for low, high in zip(self._breaks, self._breaks[1:], strict=False):
            fit = Chebyshev.interpolate(curve, 16, (low, high))
            turning = fit.trim(1e-14 * np.abs(fit.coef).max()).deriv().roots().real
            x = np.array([low, high, *turning[(low < turning) & (turning < high)]])
            found.append(pick(curve(x, side=np.where(x < (low + high) / 2, 1.0, -1.0))))
        return float(pick(found))

    def __getattr__(self, name: str) -> Callable[..., float]:
        """`max_moment`, `min_shear` and the like."""
        pick, _, quantity = name.partition("_")
        if pick not in ("max", "min"):
            raise AttributeError(name)
        return partial(self._extreme, quantity, getattr(np, pick))
