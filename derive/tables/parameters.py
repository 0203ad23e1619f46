"""The arguments of table rows and kernels, and the values that each may take."""

import math
from dataclasses import dataclass, replace
from typing import Literal

import sympy as sp

Fallback = Literal["required", "number", "member_end", "straight", "start"]


@dataclass(frozen=True)
class Domain:
    low: float
    high: float
    text: str
    typical: tuple[float, float]  # where the cross-tests draw their points
    max_ratio: float = 1e3  # between the largest and smallest value along one segment


# The bounds keep every intermediate product far from overflow and underflow.
SIZE = Domain(1e-15, 1e15, "must be positive (1e-15 to 1e15)", (0.01, 2))
SPAN = replace(SIZE, typical=(1, 12))
SEGMENT_LENGTH = Domain(0, 1e15, "must be zero or positive (up to 1e15)", (1, 12))
MODULUS = Domain(1e-40, 1e40, "must be positive and finite (1e-40 to 1e40)", (1e4, 1e6))
RIGIDITY = Domain(1e-40, math.inf, "must be positive (at least 1e-40)", (1e4, 1e6), max_ratio=1e6)
MAGNITUDE = Domain(-1e40, 1e40, "must be a finite number (at most 1e40 in size)", (-50, 50))
UNIT_WEIGHT = Domain(0, 1e40, "must be zero or positive (up to 1e40)", (1, 80))
MASS = Domain(0, 1e40, "must be zero or positive (up to 1e40)", (1, 8), max_ratio=math.inf)
EXPONENT = Domain(1, 4, "must be from 1 to 4", (1, 4))
POSITION = Domain(0, 1, "must lie on the member, from 0 to its length", (0, 1))  # in member lengths

ROUND_OFF = 1e-12  # a position may miss an end by this many member lengths


@dataclass(frozen=True)
class Parameter:
    name: str
    meaning: str
    domain: Domain = MAGNITUDE
    fallback: Fallback = "required"
    default: float = 0.0
    degree: int = 0  # 1 accepts linear(...), 2 also quadratic(...)
    power: str | None = None  # the parameter n for which value**(1/n) is what varies linearly
    needed_for: Literal["", "mass", "space"] = ""  # such a parameter is keyword-only, and checked only there

    @property
    def symbol(self) -> sp.Symbol:
        return sp.Symbol(self.name)

    @property
    def values(self) -> tuple["Parameter", ...]:
        """The plain numbers that a kernel receives for this parameter."""
        if not self.degree:
            return (self,)

        def at(suffix: str, place: str, fallback: Fallback) -> Parameter:
            name, meaning = f"{self.name}_{suffix}", f"{self.meaning} {place}"
            return Parameter(name, meaning, self.domain, fallback, self.default, needed_for=self.needed_for)

        return (
            at("start", "at the start", self.fallback),
            at("mid", "at mid-length", "straight"),
            at("end", "at the end", "start"),
        )


def flatten(parameters: tuple[Parameter, ...]) -> tuple[Parameter, ...]:
    return tuple(value for parameter in parameters for value in parameter.values)


def dimension(name: str, meaning: str) -> Parameter:
    return Parameter(name, meaning, SIZE, degree=2)


def optional_rigidity(name: str, meaning: str, degree: int = 0) -> Parameter:
    """Left out, it is infinite: that kind of deformation does not occur."""
    return Parameter(name, meaning, RIGIDITY, "number", math.inf, degree)


def extra(name: str, meaning: str, domain: Domain, needed_for: Literal["mass", "space"], degree: int = 0) -> Parameter:
    """Left out, it is NaN, and the results that need it are refused."""
    return Parameter(name, meaning, domain, "number", math.nan, degree, needed_for=needed_for)


def position(name: str, meaning: str, fallback: Fallback = "required") -> Parameter:
    return Parameter(name, meaning, POSITION, fallback)


LENGTH = Parameter("L", "length", SEGMENT_LENGTH)
SPAN_LENGTH = replace(LENGTH, domain=SPAN)
YOUNG = Parameter("E", "Young's modulus", MODULUS)
SHEAR_MODULUS = optional_rigidity("G", "shear modulus")
DENSITY = extra("density", "mass per volume", MASS, "mass")
INCLINATION = (
    Parameter("along", "factor on the load along x", fallback="number", default=0),
    Parameter("across", "factor on the load itself", fallback="number", default=1),
)
