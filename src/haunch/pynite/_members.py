"""A tapered member in a model, which Pynite analyses as pieces between the nodes on it."""

from functools import partial
from typing import Any

import numpy as np
from Pynite.PhysMember import PhysMember

from haunch._errors import InputError
from haunch._generated.rows import SelfWeight
from haunch._members.fitting import fitted_member
from haunch._members.member import Member
from haunch._members.problem import Problem
from haunch._pickling import public
from haunch._specs import Floats

from ._loads import LocalLoads, cut, fitted, local_loads, own_weight
from ._piece import Tapered, TaperedPiece
from ._section import common, properties_throughout
from ._taper import Taper

_Tapered = TaperedPiece  # as release 0.1.0 pickled it


def fitted_taper(name: str, taper: Taper, distance: float) -> Taper:
    major, minor = (
        chain and fitted_member(f"member {name!r}", Member(*chain), distance)[0].segments for chain in taper[:2]
    )
    return taper._replace(major=major or (), minor=minor or None)


def _piece(plain: Any, **changes: Any) -> TaperedPiece:
    piece: TaperedPiece = object.__new__(TaperedPiece)
    piece.__dict__.update(plain.__dict__, **changes)
    return piece


@public("haunch.pynite")
class TaperedMember(Tapered, PhysMember):
    hinges: str | None = None

    def __setstate__(self, state: dict[str, Any]) -> None:
        super().__setstate__(state)
        if "has_density" in state:
            self._upgrade()

    def _upgrade(self) -> None:
        """From release 0.1.0, where `minor` was a list unless the user gave it, and the section had unit area."""
        has_density, has_minor = self.__dict__.pop("has_density"), isinstance(self.taper.minor, tuple)
        for own in (self, *self.sub_members.values()):
            own.taper = own.taper._replace(minor=own.taper.minor if has_minor else None)
            own.rho = self.material.rho if has_density else None
        for k, load in enumerate(self.DistLoads):
            if load[6] and np.isclose(load[4] - load[3], self.taper.length):
                self.DistLoads[k] = own_weight(load, load[1] if has_density else None, self.mean_area())
        self.join_model()

    def join_model(self) -> None:
        """Two methods of the model work with a member's area itself, and must be told of ours."""
        self.section.__dict__.update(properties_throughout(self.taper))
        E, G = (common(getattr(segment, name, None) for segment in self.taper.major) for name in "EG")
        self.material.__dict__.update(E=E, G=self.taper.G or G, nu=np.nan)
        self.model.add_member_self_weight = partial(add_self_weight, self.model)
        self.model.Kg = partial(geometric_stiffness, self.model)

    def mean_area(self) -> float:
        """Zero if a segment has none, which is refused when its weight is needed."""
        try:
            forces = Problem(tuple(self.taper.major), (SelfWeight(1),)).array("fixed_end_forces")
        except InputError:
            return 0.0
        return float(forces[1] + forces[4]) / self.taper.length

    @property
    def Releases(self) -> list[bool]:
        """`def_releases` replaces the whole list, and must not close the member's own hinges."""
        releases = self.__dict__["Releases"]
        for index, end in ((5, "start"), (11, "end")):
            releases[index] = releases[index] or self.hinges in (end, "both")
        return releases

    @Releases.setter
    def Releases(self, releases: list[bool]) -> None:
        self.__dict__["Releases"] = list(releases)

    def descritize(self) -> None:
        self.set_taper(fitted_taper(self.name, self.taper, length := self.L()))
        points, spread = fitted(self)
        super().descritize()
        for name, plain in self.sub_members.items():
            start, end = (self.i_node.distance(node) for node in (plain.i_node, plain.j_node))
            own = (load for load in points if start <= load[2] < end or load[2] == end == length)
            self.sub_members[name] = _piece(
                plain,
                taper=self.taper.piece(start, end, self._stiffness),
                rho=self.rho,
                PtLoads=[[direction, P, at - start, case] for direction, P, at, case in own],
                DistLoads=[part for load in spread if (part := cut(load, start, end))],
            )

    def _loads(self, combo_name: str) -> LocalLoads:
        points, spread = fitted(self)
        return local_loads(_piece(self, PtLoads=points, DistLoads=spread), combo_name, self.taper.length)

    def f(self, combo_name: str = "Combo 1", *_: Any, **__: Any) -> Floats:
        """From its end pieces, since a node on it may carry a load or a support."""
        pieces = list(self.sub_members.values())
        return np.vstack([pieces[0].f(combo_name)[:6], pieces[-1].f(combo_name)[6:]])

    def rel_deflection_array(
        self, Direction: str, n_points: int, combo_name: str = "Combo 1", x_array: Any = None
    ) -> Floats:
        x, deflection = self.deflection_array(Direction, n_points, combo_name, x_array)
        ends = [self.deflection(Direction, at, combo_name) for at in (0, self.L())]
        return np.vstack([x, deflection - np.interp(x, [0, self.L()], ends)])


def _tapered(model: Any) -> list[TaperedMember]:
    return [member for member in model.members.values() if isinstance(member, TaperedMember)]


@public("haunch.pynite")
def add_self_weight(model: Any, global_direction: str, factor: float, case: str = "Case 1") -> None:
    type(model).add_member_self_weight(model, global_direction, factor, case)
    for member in _tapered(model):
        unit_weight = None if member.rho is None else factor * member.rho
        member.DistLoads[-1] = own_weight(member.DistLoads[-1], unit_weight, member.mean_area())


@public("haunch.pynite")
def geometric_stiffness(
    model: Any, combo_name: str = "Combo 1", log: bool = False, sparse: bool = True, first_step: bool = True
) -> Any:
    """Pynite takes the axial force as EA/L times the lengthening. Our pieces find their own."""
    pieces = [piece for member in _tapered(model) for piece in member.sub_members.values()]
    try:
        for piece in pieces:
            piece.combination = None if first_step else combo_name
        return type(model).Kg(model, combo_name, log, sparse, first_step)
    finally:
        for piece in pieces:
            piece.combination = None
