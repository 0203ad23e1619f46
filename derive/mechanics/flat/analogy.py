"""The column analogy as an engineer tabulates it: one strip's terms, and the stresses at the two ends."""

import math

import sympy as sp

from ...tables.kernel import Kernel
from ...tables.parameters import RIGIDITY, SIZE, SPAN_LENGTH, Parameter
from ..compatibility import HINGES, BaseEnds, Column, end_forces, moment_about

_COLUMN = (
    Parameter("area", "area of the column", SIZE),
    Parameter("centre", "its centroid", SIZE),
    Parameter("inertia", "its second moment about the centroid", SIZE),
    Parameter("load", "the load on it"),
    Parameter("load_moment", "that load's moment about the centroid"),
)


def strip_kernel() -> Kernel:
    arguments = (
        Parameter("width", "length of the strip", SIZE),
        Parameter("arm", "distance of its middle from the reference point"),
        Parameter("EI", "flexural rigidity at its middle", RIGIDITY),
        Parameter("GAs", "shear rigidity there", RIGIDITY),
        Parameter("M", "simply supported moment there"),
        Parameter("V", "simply supported shear there"),
        Parameter("kappa", "imposed curvature there"),
    )
    width, arm, EI, GAs, M, V, kappa = (argument.symbol for argument in arguments)
    integrands = {
        "area": 1 / EI,
        "first_moment": arm / EI,
        "inertia": arm**2 / EI + 1 / GAs,
        "load": M / EI + kappa,
        "load_moment": (M / EI + kappa) * arm + V / GAs,
    }
    outputs = {name: width * integrand for name, integrand in integrands.items()}
    return Kernel("analogy_strip", "One strip's share of the column, by its middle values.", arguments, outputs=outputs)


def stress_kernel(hinges: str) -> Kernel:
    """A hinge is a point of infinite area, which draws the centroid to itself."""
    L, column = SPAN_LENGTH.symbol, Column(*(argument.symbol for argument in _COLUMN))
    forces = end_forces(column, BaseEnds(0, 0, 0, 0), L, HINGES[hinges])
    centre = {"none": column.centre, "start": sp.S.Zero, "end": L, "both": L / 2}[hinges]
    inertia, load_moment = moment_about(column, centre)
    hinged = Column(
        column.area if hinges == "none" else math.inf,
        centre,
        math.inf if hinges == "both" else inertia,
        column.load,
        load_moment,
    )
    outputs = hinged._asdict() | {"m_a": forces[1], "m_b": forces[3]}
    summary = f"The column with its hinges ({hinges}), and the end moments as its stresses."
    return Kernel(f"analogy_stress_{hinges}", summary, (SPAN_LENGTH, *_COLUMN), outputs=outputs)
