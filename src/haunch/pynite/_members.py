"""Subclasses of Pynite's members. They override private methods, which is why its version is pinned."""

import math
from collections.abc import Callable
from functools import cached_property
from importlib.metadata import version
from typing import Any, NoReturn

import numpy as np
from Pynite.Member3D import Member3D
from Pynite.PhysMember import PhysMember

from haunch._errors import InputError, unknown
from haunch._members.member import Member
from haunch._members.problem import Problem
from haunch._members.response import Response
from haunch._specs import Floats

from ._loads import cut, local_loads, weight_as_ramps
from ._taper import Taper

SUPPORTED = "3.2."

# Where each plane's six freedoms are among Pynite's twelve. A rotation about +y lowers z, hence the signs.
MAJOR, MINOR, TWIST = [0, 1, 5, 6, 7, 11], [0, 2, 4, 6, 8, 10], [3, 9]
MINOR_SIGNS = np.array([0, 1, -1, 0, 1, -1])


class _Tapered(Member3D):
    taper: Taper

    @cached_property
    def _twist(self) -> float:
        return self.taper.twist(self.taper.length)

    @cached_property
    def _stiffness(self) -> Floats:
        k = np.zeros((12, 12))
        k[np.ix_(MAJOR, MAJOR)] += Member(*self.taper.major).stiffness()
        k[np.ix_(MINOR, MINOR)] += Member(*self.taper.minor).stiffness() * np.outer(MINOR_SIGNS, MINOR_SIGNS)
        k[np.ix_(TWIST, TWIST)] = np.array([[1, -1], [-1, 1]]) / self._twist
        return k

    def _ke_unc(self) -> Floats:
        return self._stiffness.copy()

    def _fer_unc(self, combo_name: str = "Combo 1") -> Floats:
        loads, forces = local_loads(self, combo_name, self.taper.length), np.zeros(12)
        forces[MAJOR] += Member(*self.taper.major).fixed_end_forces(*loads.major)
        forces[MINOR] += Member(*self.taper.minor).fixed_end_forces(*loads.minor) * MINOR_SIGNS
        for torque, at in (load for load in loads.torques if load[0]):
            behind = self.taper.twist(at) / self._twist
            forces[TWIST] -= torque * np.array([1 - behind, behind])
        return forces[:, None]

    def _segment_member(self, combo_name: str = "Combo 1") -> None:
        """Pynite's forces along the member are statics, and stand. Its deflections assume one EI, and are replaced."""
        super()._segment_member(combo_name)
        loads, length = local_loads(self, combo_name, self.taper.length), self.taper.length
        forces, motion = self.f(combo_name).ravel(), self.d(combo_name).ravel()
        planes = (
            (self.SegmentsZ, self.taper.major, loads.major, forces[MAJOR], motion[MAJOR], 1),
            (self.SegmentsY, self.taper.minor, loads.minor, forces[MINOR] * MINOR_SIGNS, motion[MINOR], -1),
        )
        for segments, chain, own, f, d, turn in planes:
            problem = Problem(tuple(chain), tuple(own)).as_simple_span(f, (d[0], d[1], (d[4] - d[1]) / length))
            span = Response(problem, ("pinned", "roller"))
            for segment in segments:
                segment.deflection = _from(segment.x1, span.deflection, length)
                segment.slope = _from(segment.x1, span.rotation, length, turn)
                if turn == 1:
                    segment.axial_deflection = _from(segment.x1, span.axial_displacement, length)

    def _prismatic_only(self, what: str) -> NoReturn:
        raise NotImplementedError(f"member {self.name!r} is tapered, and Pynite's {what} is for prismatic members")

    def kg(self, *_: Any, **__: Any) -> NoReturn:
        self._prismatic_only("geometric stiffness (P-Delta analysis)")

    def km(self, *_: Any, **__: Any) -> NoReturn:
        self._prismatic_only("plastic hinge (pushover analysis)")

    def m(self, *_: Any, **__: Any) -> NoReturn:
        self._prismatic_only("mass matrix (modal analysis)")

    _m_unc = consistent_m = lumped_m = m


def _from(start: float, curve: Callable[[Any], Floats], length: float, sign: int = 1) -> Callable[..., Floats]:
    return lambda x, *_, **__: sign * curve(np.clip(start + x, 0, length))


def _tapered_copy(member: Any, taper: Taper, distributed_loads: list[Any]) -> _Tapered:
    copy: Any = object.__new__(_Tapered)
    vars(copy).update(vars(member), taper=taper, DistLoads=distributed_loads)
    return copy


def _check_length(name: str, taper: Taper, distance: float) -> None:
    if not math.isclose(taper.length, distance, rel_tol=1e-9):
        raise InputError(f"member {name!r} is {taper.length:.12g} long, but its nodes are {distance:.12g} apart")


class TaperedMember(_Tapered, PhysMember):
    """Pynite analyses only the pieces between the nodes on a member, and makes them anew each time."""

    has_density: bool

    def _distributed_loads(self) -> list[Any]:
        slack, length, loads = 1e-9 * self.L(), self.L(), []
        for low, high in [(load[2], load[2]) for load in self.PtLoads] + [load[3:5] for load in self.DistLoads]:
            if not (0 <= low <= high + slack and high <= length + slack):
                raise InputError(
                    f"member {self.name!r}: a load from {low} to {high} does not lie on it, from 0 to {length}"
                )
        for load in self.DistLoads:
            is_weight = load[6] and math.isclose(load[4] - load[3], length)
            if is_weight and not self.has_density:
                raise InputError(f"member {self.name!r} has self-weight but no density: give rho")
            loads += weight_as_ramps(load, self.taper, self.section.A) if is_weight else [load]
        return loads

    def descritize(self) -> None:
        _check_length(self.name, self.taper, self.L())
        loads = self._distributed_loads()
        super().descritize()
        scale = self.taper.length / self.L()
        for name, plain in self.sub_members.items():
            start, end = (self.i_node.distance(node) for node in (plain.i_node, plain.j_node))
            own = [part for load in loads if (part := cut(load, start, end))]
            self.sub_members[name] = _tapered_copy(plain, self.taper.between(start * scale, end * scale), own)

    def _fer_unc(self, combo_name: str = "Combo 1") -> Floats:
        return _tapered_copy(self, self.taper, self._distributed_loads())._fer_unc(combo_name)


def add_member(
    model: Any,
    name: str,
    i_node: str,
    j_node: str,
    member: Member,
    *,
    G: float | None = None,
    rho: float | None = None,
    rotation: float = 0.0,
    minor: Member | None = None,
    GJ: float | None = None,
) -> str:
    """Adds a haunch member to a Pynite `FEModel3D`, with its depth along local y, and returns its name.

    G is the shear modulus for torsion, by default the segments' own. rho is the weight per volume, for
    `add_member_self_weight`. Segments given by their rigidities need `minor`, the member as it bends about
    local y, and the torsional rigidity GJ. Hinges release Rz.
    """
    if not version("PyNiteFEA").startswith(SUPPORTED):
        raise ImportError(f"haunch.pynite supports PyNiteFEA {SUPPORTED}x, not {version('PyNiteFEA')}")
    if not isinstance(member, Member):
        raise InputError(f"{member!r} is not a haunch Member")
    taper = Taper.of(member, minor, G, GJ)
    if not name or name in model.members:
        raise InputError(f"member name {name!r} is empty or already in the model")
    for node in (i_node, j_node):
        if node not in model.nodes:
            raise InputError(unknown("node", node, model.nodes))
    _check_length(name, taper, model.nodes[i_node].distance(model.nodes[j_node]))

    # Pynite wants a material and a section. No result is taken from these, apart from the density.
    label = model.unique_name(model.materials | model.sections, "haunch ")
    model.add_material(label, 1.0, 1.0, 0.0, rho or 0.0)
    model.add_section(label, 1.0, 1.0, 1.0, 1.0)
    tapered = model.members[name] = TaperedMember(
        model, name, model.nodes[i_node], model.nodes[j_node], label, label, rotation
    )
    tapered.taper, tapered.has_density = taper, rho is not None
    model.def_releases(name, Rzi=member.hinges in ("start", "both"), Rzj=member.hinges in ("end", "both"))
    model.solution = None
    return name
