"""Checks a member, and puts it into a model."""

import math
from importlib.metadata import version
from typing import Any

from haunch._errors import InputError, unknown
from haunch._members.member import Member, centred, problem_of
from haunch._parts import as_value

from ._members import TaperedMember, fitted_taper
from ._planes import matrix_of, planes_of
from ._taper import Taper

SUPPORTED = "3.2."


def _number(name: str, given: Any, may_be_zero: bool = False) -> float | None:
    value = None if given is None else as_value(name, given)
    if value is not None and not (type(value) is float and 0 <= value < math.inf and (value or may_be_zero)):
        raise InputError(f"{name}={given!r} must be positive and finite")
    return value


def _taper(member: Member, minor: Member | None, G: float | None, GJ: float | None) -> Taper:
    for plane in (member, *([] if minor is None else [minor])):
        if not isinstance(plane, Member):
            raise InputError(f"{plane!r} is not a haunch Member")
        if any(getattr(v, "shape", ()) for v in (plane.offset, *(v for s in plane.segments for v in s.values))):
            raise InputError("a Pynite member takes single numbers, not arrays")
    if minor is not None and centred(problem_of(minor), "minor=").hinges:
        raise InputError("minor must have no hinges: use def_releases for those")
    sideways = minor.segments if minor else None
    return Taper(member.segments, sideways, _number("G", G), _number("GJ", GJ), member.align, member.offset)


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
    `add_member_self_weight`. `minor`, the member as it bends about local y, and the torsional rigidity GJ replace
    the segments' own. Hinges release Rz.
    """
    if not version("PyNiteFEA").startswith(SUPPORTED):
        raise ImportError(f"haunch.pynite supports PyNiteFEA {SUPPORTED}x, not {version('PyNiteFEA')}")
    taper, rho = _taper(member, minor, G, GJ), _number("rho", rho, may_be_zero=True)
    if not name or name in model.members:
        raise InputError(f"member name {name!r} is empty or already in the model")
    for node in (i_node, j_node):
        if node not in model.nodes:
            raise InputError(unknown("node", node, model.nodes))
    taper = fitted_taper(name, taper, model.nodes[i_node].distance(model.nodes[j_node]))
    matrix_of(planes_of(taper), "stiffness")  # bad values are refused here, before the model changes

    label = model.unique_name(model.materials | model.sections, "haunch ")
    model.add_material(label, math.nan, math.nan, math.nan, rho or 0.0)
    model.add_section(label, *[math.nan] * 4)
    tapered = model.members[name] = TaperedMember(
        model, name, model.nodes[i_node], model.nodes[j_node], label, label, rotation
    )
    tapered.taper, tapered.rho, tapered.hinges = taper, rho, member.hinges
    tapered.join_model()
    model.solution = None
    return name
