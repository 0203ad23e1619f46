"""What a row of the section table or the load table is made of."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property

import sympy as sp

from .parameters import LENGTH, SHEAR_MODULUS, YOUNG, Parameter, dimension

Requirements = Mapping[str, sp.Basic]  # the message for a user, and the inequality behind it


class RowError(Exception):
    """A table row cannot be derived or emitted."""


@contextmanager
def blame(row: str) -> Iterator[None]:
    try:
        yield
    except RowError:
        raise
    except Exception as problem:
        raise RowError(f"{row}: {type(problem).__name__}: {problem}") from problem


@dataclass(frozen=True, eq=False)
class Row:
    name: str
    summary: str
    parameters: tuple[Parameter, ...]

    @property
    def key(self) -> str:
        """The name in C: `IShape` becomes `i_shape`."""
        return re.sub(r"(?<=.)(?=[A-Z])", "_", self.name).lower()

    @property
    def symbols(self) -> dict[str, sp.Symbol]:
        return {parameter.name: parameter.symbol for parameter in self.parameters}


@dataclass(frozen=True)
class Geometry:
    """A cross-section's properties. The three optional ones are for hosts in three dimensions."""

    area: sp.Expr
    inertia: sp.Expr
    shear_area: sp.Expr
    depth: sp.Expr
    minor_inertia: sp.Expr | None = None
    minor_shear_area: sp.Expr | None = None
    torsion: sp.Expr | None = None
    requires: Requirements = field(default_factory=dict)


@dataclass(frozen=True)
class Rigidities:
    EI: sp.Expr
    EA: sp.Expr
    GAs: sp.Expr
    area: sp.Expr | None = None
    depth: sp.Expr | None = None
    requires: Requirements = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Section(Row):
    define: Callable[..., Rigidities]
    geometry: Callable[[], Geometry] | None = None
    public: bool = True

    @cached_property
    def rigidities(self) -> Rigidities:
        return self.define(**self.symbols)

    @property
    def varying(self) -> tuple[Parameter, ...]:
        return tuple(parameter for parameter in self.parameters if parameter.degree)


def shape(name: str, summary: str, sizes: Mapping[str, str], define: Callable[..., Geometry]) -> Section:
    """A section of one material whose every size may be constant, linear or parabolic."""
    dimensions = tuple(dimension(*size) for size in sizes.items())

    def geometry() -> Geometry:
        return define(**{size.name: size.symbol for size in dimensions})

    def rigidities(E: sp.Symbol, G: sp.Symbol, **_: sp.Symbol) -> Rigidities:
        g = geometry()
        return Rigidities(E * g.inertia, E * g.area, G * g.shear_area, g.area, g.depth, g.requires)

    return Section(name, summary, (LENGTH, YOUNG, *dimensions, SHEAR_MODULUS), rigidities, geometry)


def minor_axis(section: Section) -> Section | None:
    """The same segment bent about its other axis."""
    if section.geometry is None or (g := section.geometry()).minor_inertia is None:
        return None
    E, G = YOUNG.symbol, SHEAR_MODULUS.symbol
    bent = Rigidities(E * g.minor_inertia, E * g.area, G * g.minor_shear_area, g.area, None, g.requires)
    summary = f"`{section.name}` bent about its minor axis."
    return Section(f"{section.name}Minor", summary, section.parameters, lambda **_: bent, public=False)


FRACTION = sp.Symbol("xi")  # runs from 0 to 1 across a patch


@dataclass(frozen=True)
class Force:
    size: sp.Expr
    at: sp.Expr
    axial: bool = False


@dataclass(frozen=True)
class Moment:
    size: sp.Expr
    at: sp.Expr


@dataclass(frozen=True)
class Patch:
    """A distributed force whose intensity is a polynomial in FRACTION."""

    intensity: sp.Expr
    start: sp.Expr
    end: sp.Expr
    axial: bool = False


@dataclass(frozen=True)
class Imposed:
    """What acts on the whole member: strain, curvature, curvature times depth, force per volume."""

    strain: sp.Expr = sp.S.Zero
    curvature: sp.Expr = sp.S.Zero
    gradient: sp.Expr = sp.S.Zero
    weight: sp.Expr = sp.S.Zero


Action = Force | Moment | Patch | Imposed


@dataclass(frozen=True, eq=False)
class Load(Row):
    """`define` and `requires` take the member's length L and then the parameters."""

    define: Callable[..., list[Action]]
    requires: Callable[..., Requirements] = lambda *_: {}

    @cached_property
    def actions(self) -> list[Action]:
        return self.define(LENGTH.symbol, *self.symbols.values())

    @property
    def transverse(self) -> bool:
        """Whether it is made only of forces along y and couples."""
        return all(
            isinstance(action, Moment) or (isinstance(action, Force | Patch) and not action.axial)
            for action in self.actions
        )

    @property
    def inclinable(self) -> bool:
        """Whether it is made only of forces along y, so that it can be given another direction."""
        return self.weighs or all(isinstance(action, Force | Patch) and not action.axial for action in self.actions)

    @property
    def distributed(self) -> bool:
        return all(isinstance(action, Patch) for action in self.actions)

    @property
    def imposes(self) -> bool:
        """Whether it strains the member without a force."""
        return not self.weighs and any(isinstance(action, Imposed) for action in self.actions)

    @property
    def spans(self) -> bool:
        """Whether it reaches the member's end unless told otherwise."""
        return any(parameter.fallback == "member_end" for parameter in self.parameters)

    @property
    def weighs(self) -> bool:
        """Whether it is the member's own weight, which in a frame acts downwards."""
        return all(isinstance(action, Imposed) and action == Imposed(weight=action.weight) for action in self.actions)
