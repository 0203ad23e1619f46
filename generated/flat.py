"""The public flat kernels, on the back end in use.

Generated from templates/flat.py.j2 by `make regenerate`. Do not edit.
"""

from typing import NamedTuple

from haunch._engines.flat import evaluate_fields, evaluate_rows
from haunch._parts import Number
from haunch._pickling import public
from haunch._specs import Floats

__all__ = [
    "ag_terms",
    "AgTerms",
    "hermite_rectangle",
    "linear_depth_constants",
    "LinearDepthConstants",
    "linear_depth_shear_constants",
    "LinearDepthShearConstants",
    "prismatic_stiffness",
    "prismatic_uniform_full",
    "prismatic_point",
    "prismatic_couple",
    "prismatic_uniform",
    "prismatic_ramp",
    "prismatic_triangle",
    "prismatic_twin_triangle",
    "prismatic_trapezoid",
]


@public("haunch.kernels")
class AgTerms(NamedTuple):
    A: Floats
    B: Floats
    C: Floats
    D: Floats
    E: Floats
    F: Floats
    G: Floats


def ag_terms(
    h_start: Number,
    h_mid: Number | None = None,
    h_end: Number | None = None,
) -> AgTerms:
    """The terms A to G of a parabolic depth cubed: h^3 = A + B xi + ... + G xi^6, with xi = x/L."""
    return AgTerms(*evaluate_fields("ag_terms", h_start, h_mid, h_end))


def hermite_rectangle(
    L: Number,
    E: Number,
    b_start: Number,
    b_mid: Number | None,
    b_end: Number | None,
    h_start: Number,
    h_mid: Number | None = None,
    h_end: Number | None = None,
) -> Floats:
    """The A-G Hermite stiffness of a Rectangle with parabolic dimensions: an upper bound."""
    return evaluate_rows("hermite_rectangle", (6, 6), L, E, b_start, b_mid, b_end, h_start, h_mid, h_end)


@public("haunch.kernels")
class LinearDepthConstants(NamedTuple):
    k_axial: Floats
    k_aa: Floats
    k_ab: Floats
    k_bb: Floats
    m_a: Floats
    m_b: Floats


def linear_depth_constants(
    L: Number,
    E: Number,
    b: Number,
    h_start: Number,
    h_end: Number | None,
    w: Number,
) -> LinearDepthConstants:
    """Exact constants of a Rectangle of linear depth under Uniform on the whole span, without shear."""
    return LinearDepthConstants(*evaluate_fields("linear_depth_constants", L, E, b, h_start, h_end, w))


@public("haunch.kernels")
class LinearDepthShearConstants(NamedTuple):
    k_axial: Floats
    k_aa: Floats
    k_ab: Floats
    k_bb: Floats
    m_a: Floats
    m_b: Floats


def linear_depth_shear_constants(
    L: Number,
    E: Number,
    b: Number,
    h_start: Number,
    h_end: Number | None,
    G: Number | None,
    w: Number,
) -> LinearDepthShearConstants:
    """Exact constants of a Rectangle of linear depth under Uniform on the whole span, with shear."""
    return LinearDepthShearConstants(*evaluate_fields("linear_depth_shear_constants", L, E, b, h_start, h_end, G, w))


def prismatic_stiffness(
    L: Number,
    EI: Number,
    EA: Number,
    GAs: Number | None = None,
) -> Floats:
    """Stiffness of a prismatic member with shear."""
    return evaluate_rows("prismatic_stiffness", (6, 6), L, EI, EA, GAs)


def prismatic_uniform_full(
    L: Number,
    EI: Number,
    GAs: Number | None,
    w: Number,
) -> Floats:
    """Fixed-end forces of a prismatic member under Uniform on the whole span."""
    return evaluate_rows("prismatic_uniform_full", (6,), L, EI, GAs, w)


def prismatic_point(
    L: Number,
    EI: Number,
    GAs: Number | None,
    P: Number,
    a: Number,
) -> Floats:
    """Fixed-end forces of a prismatic member under Point."""
    return evaluate_rows("prismatic_point", (6,), L, EI, GAs, P, a)


def prismatic_couple(
    L: Number,
    EI: Number,
    GAs: Number | None,
    M: Number,
    a: Number,
) -> Floats:
    """Fixed-end forces of a prismatic member under Couple."""
    return evaluate_rows("prismatic_couple", (6,), L, EI, GAs, M, a)


def prismatic_uniform(
    L: Number,
    EI: Number,
    GAs: Number | None,
    w: Number,
    a: Number | None = None,
    b: Number | None = None,
) -> Floats:
    """Fixed-end forces of a prismatic member under Uniform."""
    return evaluate_rows("prismatic_uniform", (6,), L, EI, GAs, w, a, b)


def prismatic_ramp(
    L: Number,
    EI: Number,
    GAs: Number | None,
    w1: Number,
    w2: Number,
    a: Number | None = None,
    b: Number | None = None,
) -> Floats:
    """Fixed-end forces of a prismatic member under Ramp."""
    return evaluate_rows("prismatic_ramp", (6,), L, EI, GAs, w1, w2, a, b)


def prismatic_triangle(
    L: Number,
    EI: Number,
    GAs: Number | None,
    w: Number,
) -> Floats:
    """Fixed-end forces of a prismatic member under Triangle."""
    return evaluate_rows("prismatic_triangle", (6,), L, EI, GAs, w)


def prismatic_twin_triangle(
    L: Number,
    EI: Number,
    GAs: Number | None,
    w: Number,
) -> Floats:
    """Fixed-end forces of a prismatic member under TwinTriangle."""
    return evaluate_rows("prismatic_twin_triangle", (6,), L, EI, GAs, w)


def prismatic_trapezoid(
    L: Number,
    EI: Number,
    GAs: Number | None,
    w: Number,
    a: Number,
) -> Floats:
    """Fixed-end forces of a prismatic member under Trapezoid."""
    return evaluate_rows("prismatic_trapezoid", (6,), L, EI, GAs, w, a)
