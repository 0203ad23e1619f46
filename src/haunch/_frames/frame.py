"""The public frame: described in Python or read from a file, and then analysed."""

import os
from typing import TYPE_CHECKING, Any, Literal

from haunch._pickling import public

from .building import Builder
from .model import Model
from .reader import read_into

if TYPE_CHECKING:
    from .analysis import Analysis
    from .solution import Solution

Method = Literal["exact", "hermite"]


@public("haunch")
class Frame(Builder):
    """Global x is to the right and y is up; rotations and moments are positive counter-clockwise."""

    @staticmethod
    def read(path: str | os.PathLike[str], encoding: str | None = None) -> "Frame":
        """Reads a TOML or JSON model."""
        read_into(frame := Frame(), path, encoding)
        return frame

    def __getstate__(self) -> dict[str, Any]:
        return self._model.stored()

    def __setstate__(self, state: dict[str, Any]) -> None:
        self._model = Model.from_release_0_1(state) if "_bars" in state else Model.restored(state)

    def _analysis(self, method: Method = "exact") -> "Analysis":
        from .analysis import Analysis  # SciPy is slow to import, and members alone do not need it

        return Analysis(self._model.copy(), method)

    def solve(self, method: Method = "exact") -> "Solution":
        """The method "hermite" is the approximate A-G stiffness with column-analogy end forces, without shear."""
        from .solution import Solution

        return Solution(*self._analysis(method).first_order([None]))
