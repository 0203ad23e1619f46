"""The load table. docs/extending.md shows how to add a row."""

import sympy as sp

from .parameters import UNIT_WEIGHT, Parameter, position
from .rows import FRACTION as xi
from .rows import Force, Imposed, Load, Moment, Patch, Requirements

AT = position("a", "distance from the member's start")
FROM = position("a", "where the load begins", "number")
TO = position("b", "where the load ends", "member_end")
INTENSITY = Parameter("w", "force per length")
PEAK = Parameter("w", "peak force per length")


def in_order(*values: sp.Symbol) -> Requirements:
    """For a row whose last two parameters are FROM and TO."""
    return {"a must not lie beyond b": values[-2] <= values[-1]}


LOADS = (
    Load("Point", "A force along y.", (Parameter("P", "force"), AT), lambda L, P, a: [Force(P, a)]),
    Load("Couple", "A counter-clockwise couple.", (Parameter("M", "couple"), AT), lambda L, M, a: [Moment(M, a)]),
    Load(
        "Uniform",
        "A constant load along y from a to b.",
        (INTENSITY, FROM, TO),
        lambda L, w, a, b: [Patch(w, a, b)],
        in_order,
    ),
    Load(
        "Ramp",
        "A load along y that varies linearly from w1 at a to w2 at b.",
        (Parameter("w1", "force per length at a"), Parameter("w2", "force per length at b"), FROM, TO),
        lambda L, w1, w2, a, b: [Patch(w1 * (1 - xi) + w2 * xi, a, b)],
        in_order,
    ),
    Load(
        "Triangle",
        "A triangle with its peak at midspan.",
        (PEAK,),
        lambda L, w: [Patch(w * xi, 0, L / 2), Patch(w * (1 - xi), L / 2, L)],
    ),
    Load(
        "TwinTriangle",
        "Two triangles with their peaks at the quarter points.",
        (PEAK,),
        lambda L, w: [Patch(w * (1 - xi if k % 2 else xi), k * L / 4, (k + 1) * L / 4) for k in range(4)],
    ),
    Load(
        "Trapezoid",
        "A load that rises over a from each end and is w between.",
        (PEAK, position("a", "length of each ramp")),
        lambda L, w, a: [Patch(w * xi, 0, a), Patch(w, a, L - a), Patch(w * (1 - xi), L - a, L)],
        lambda L, w, a: {"must not exceed half the member's length": a <= L / 2},
    ),
    Load(
        "AxialPoint",
        "A force along x.",
        (Parameter("P", "force"), AT),
        lambda L, P, a: [Force(P, a, axial=True)],
    ),
    Load(
        "AxialUniform",
        "A constant load along x from a to b.",
        (INTENSITY, FROM, TO),
        lambda L, w, a, b: [Patch(w, a, b, axial=True)],
        in_order,
    ),
    Load(
        "SelfWeight",
        "The member's own weight, acting along -y.",
        (Parameter("unit_weight", "weight per volume", UNIT_WEIGHT),),
        lambda L, unit_weight: [Imposed(weight=-unit_weight)],
    ),
    Load(
        "Thermal",
        "A temperature change that varies linearly through the depth.",
        (
            Parameter("alpha", "coefficient of expansion"),
            Parameter("top", "temperature change of the top face"),
            Parameter("bottom", "temperature change of the bottom face"),
        ),
        lambda L, alpha, top, bottom: [Imposed(strain=alpha * (top + bottom) / 2, gradient=alpha * (bottom - top))],
    ),
    Load(
        "Curvature",
        "An imposed curvature, sagging positive.",
        (Parameter("kappa", "curvature"),),
        lambda L, kappa: [Imposed(curvature=kappa)],
    ),
)
