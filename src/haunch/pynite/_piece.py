"""The part of a tapered member between two nodes. It overrides private methods, so Pynite's version is pinned."""

from functools import cached_property
from typing import Any, NoReturn

import numpy as np
from Pynite.Member3D import Member3D
from Pynite.Section import Section

from haunch._generated.rows import Point
from haunch._pickling import public
from haunch._specs import Floats

from ._loads import NODES, WEIGHTS, LocalLoads, carried_weights, local_loads
from ._planes import Plane, matrix_of, planes_of
from ._results import Results, SecondOrder
from ._section import properties_at
from ._taper import Taper

_DERIVED = ("_planes", "_stiffness", "_twist")


class Tapered(Member3D):
    """What a whole member and its pieces share."""

    taper: Taper
    rho: float | None = None
    combination: str | None = None  # while the model's geometric stiffness is being assembled

    def __getstate__(self) -> dict[str, Any]:
        state = {name: value for name, value in self.__dict__.items() if name not in _DERIVED}
        unsolved: dict[str, Any] = {"SegmentsX": [], "SegmentsY": [], "SegmentsZ": [], "_solved_combo": None}
        return state | unsolved | {"taper": self.taper._asdict()}

    def __setstate__(self, state: dict[str, Any]) -> None:
        taper = state["taper"]
        self.__dict__.update(state)
        self.set_taper(Taper(**taper) if isinstance(taper, dict) else taper)

    def set_taper(self, taper: Taper) -> None:
        self.taper, self._solved_combo = taper, None
        for name in _DERIVED:
            self.__dict__.pop(name, None)

    @cached_property
    def _planes(self) -> list[Plane]:
        return planes_of(self.taper)

    @cached_property
    def _stiffness(self) -> Floats:
        return matrix_of(self._planes, "stiffness")

    def _ke_unc(self) -> Floats:
        return self._stiffness.copy()

    def _loads(self, combo_name: str) -> LocalLoads:
        return local_loads(self, combo_name, self.taper.length)

    def _fer_unc(self, combo_name: str = "Combo 1") -> Floats:
        loads = self._loads(combo_name)
        return np.sum([plane.forces(loads[not plane.is_major]) for plane in self._planes], axis=0)[:, None]

    def _released(self, matrix: Floats) -> Floats:
        """A released freedom follows the others as the elastic stiffness makes it."""
        held, free = self._partition_D()
        shapes = np.diag(~np.array(self.Releases, bool)).astype(float)
        shapes[np.ix_(free, held)] = -np.linalg.solve(*(self._stiffness[np.ix_(free, k)] for k in (free, held)))
        return shapes.T @ matrix @ shapes

    # ---- Results along it ----

    def _breaks(self) -> Floats:
        places = [*(load[2] for load in self.PtLoads), *(x for load in self.DistLoads for x in load[3:5])]
        x = np.sort(np.clip([0, *self.taper.ends(), *places], 0, length := self.taper.length))
        return np.append(x[:-1][np.diff(x) > 1e-9 * length], length)

    def _spans(self, combo_name: str) -> list[Plane]:
        """Each plane cut out of the model, under its first-order end forces."""
        loads, motion, spans = self._loads(combo_name), self.d(combo_name).ravel(), []
        forces = self.ke() @ motion + self.fer(combo_name).ravel()
        for plane in self._planes:
            d, loaded = plane.freedoms @ motion, plane.problem._replace(loads=tuple(loads[not plane.is_major]))
            span = loaded.as_simple_span(plane.freedoms @ forces, (d[0], d[1], (d[4] - d[1]) / self.taper.length))
            spans.append(plane._replace(problem=span))
        return spans

    def _tension(self, combo_name: str) -> tuple[float, float]:
        """The ends of the line that fits the axial force best."""
        low, half = (breaks := self._breaks())[:-1, None], np.diff(breaks)[:, None] / 2
        x, weights = (low + half * (1 + NODES)).ravel(), (half * WEIGHTS).ravel()
        line = np.polynomial.Polynomial.fit(x, self._spans(combo_name)[0].at("axial", x, 1.0), 1, w=np.sqrt(weights))
        return float(line(0)), float(line(breaks[-1]))

    def _segment_member(self, combo_name: str = "Combo 1") -> None:
        self._refuse_pushover()
        spans, second = self._spans(combo_name), [SecondOrder()] * 2
        if self.model.solution == "P-Delta":
            tension = self._tension(combo_name)
            added = self._geometric(*tension) @ self.d(combo_name).ravel()
            second = [SecondOrder(*tension, span.freedoms @ added) for span in spans]
        self.SegmentsZ, self.SegmentsY = ([Results(spans[k], spans[-1], self._breaks(), second[k])] for k in (0, 1))
        self.SegmentsX = self.SegmentsY

    # ---- Second order and mass ----

    def _geometric(self, start: float, end: float) -> Floats:
        return self._released(matrix_of(self._planes, "geometric_stiffness", N_start=start, N_end=end))

    def kg(self, P: float = 0) -> Floats:
        return self._geometric(*(self._tension(self.combination) if self.combination else (float(P),) * 2))

    def f(self, combo_name: str = "Combo 1", *_: Any, **__: Any) -> Floats:
        self._refuse_pushover()
        added = self._geometric(*self._tension(combo_name)) if self.model.solution == "P-Delta" else 0
        return (self.ke() + added) @ self.d(combo_name) + self.fer(combo_name)

    def consistent_m(self, mass_combo_name: str, gravity: float = 1.0) -> Floats:
        """As in Pynite, rho counts where the combination has self-weight. Without rho, the segments' own mass does."""
        factors, taper = self.model.load_combos[mass_combo_name].factors, self.taper
        share = abs(sum(factors.get(load[5], 0) for load in self.DistLoads if load[6]))
        has_own = any(getattr(s, name, None) is not None for s in taper.major for name in ("density", "mass"))
        if not share and not (has_own and self.rho is None):
            return np.zeros((12, 12))
        if self.rho is not None:
            taper = taper.changed(density=float(share * self.rho / gravity))
        return matrix_of(planes_of(taper), "mass", rotary=0.0)

    def _m_unc(self, mass_combo_name: str, mass_direction: str = "Y", gravity: float = 1.0) -> Floats:
        mass = self.consistent_m(mass_combo_name, gravity)
        x, weights = carried_weights(self, mass_combo_name, mass_direction)
        unit = Point(1.0, np.minimum(x, self.taper.length))
        for plane in self._planes if x.size else ():
            # By Betti's theorem, a unit load's end forces are the shapes at its place.
            for load in (unit, unit.inclined(1.0, 0.0))[: 1 + plane.is_major]:
                shapes = plane.forces([load])
                mass += shapes.T @ (weights[:, None] / abs(gravity) * shapes)
        return mass

    def m(self, mass_combo_name: str, mass_direction: str = "Y", gravity: float = 1.0) -> Floats:
        return self._released(self._m_unc(mass_combo_name, mass_direction, gravity))

    # ---- What stays prismatic ----

    def km(self, *_: Any, **__: Any) -> NoReturn:
        reason = "Pynite's plastic hinge (pushover analysis) is for prismatic members"
        raise NotImplementedError(f"member {self.name!r} is tapered, and {reason}")

    lamb = km

    def _refuse_pushover(self) -> None:
        if self.model.solution == "Pushover":
            self.km()


@public("haunch.pynite")
class TaperedPiece(Tapered):
    _station: float | None = None  # of the last moment that was asked for

    @property
    def section(self) -> Any:
        """Pynite's VTK writer divides each moment that it asks for by this, so it is the section at that point."""
        if self._station is None:
            return self.__dict__["section"]
        return Section(self.model, self.__dict__["section"].name, **properties_at(self.taper, self._station))

    def moment(self, Direction: str, x: float, combo_name: str = "Combo 1") -> Any:
        self._station = x
        return super().moment(Direction, x, combo_name)

    def torque(self, x: float, combo_name: str = "Combo 1") -> Any:
        """Pynite's own takes it as constant on each of its segments."""
        found = super().torque(x, combo_name)
        return self.SegmentsX[0].torsion(x) if found is not None and self.active[combo_name] else found
