"""A section defined in the user's own program. It is a table row like any other, but has no compiled methods."""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import sympy as sp

from haunch._derive.output import interface
from haunch._derive.tables.kernel import Steps
from haunch._derive.tables.rows import Geometry, Section, shape
from haunch._derive.tables.rules import section_rules
from haunch._errors import InputError, unknown
from haunch._parts import Segment
from haunch._specs import ParameterSpec, SectionSpec, ValueSpec
from haunch.symbolic._known import real

MOST_DIMENSIONS = 32
_REQUIRED = ("area", "inertia", "shear_area", "depth")
_OPTIONAL = ("centroid", "minor_inertia", "minor_shear_area", "torsion", "requires")
_TAKEN = ("L", "E", "G", "density", "self", "spec", "values")


@dataclass(frozen=True, eq=False)
class OwnSectionSpec(SectionSpec):
    row: Section


def _dimensions(name: str, define: Callable[..., Any]) -> list[str]:
    if not callable(define):
        raise InputError(f"section {name}: {define!r} must be a function of the section's dimensions")
    parameters = inspect.signature(define).parameters.values()
    names = [p.name for p in parameters]
    for p in parameters:
        clashes = (
            p.name in _TAKEN
            or p.name.rpartition("_")[2] in ("start", "mid", "end")
            and p.name.rpartition("_")[0] in names
        )
        if clashes or p.kind not in (p.POSITIONAL_OR_KEYWORD, p.KEYWORD_ONLY):
            raise InputError(
                f"section {name}: {p} cannot be a dimension; L, E, G and density are added to every section"
            )
    if not 1 <= len(names) <= MOST_DIMENSIONS:
        raise InputError(f"section {name}: it must have 1 to {MOST_DIMENSIONS} dimensions")
    return names


def _geometry(name: str, given: Any, sizes: Mapping[str, sp.Symbol]) -> Geometry:
    if not isinstance(given, Mapping):
        raise InputError(f"section {name}: its function must return a dict of {', '.join(_REQUIRED)}")
    for key in given.keys() - {*_REQUIRED, *_OPTIONAL}:
        raise InputError(f"section {name}: {unknown('property', key, _REQUIRED + _OPTIONAL)}")
    for key in (key for key in _REQUIRED if key not in given):
        raise InputError(f"section {name}: {key} is missing")
    found = {key: real(f"section {name}: {key}", value) for key, value in given.items() if key != "requires"}
    for key, value in found.items():
        for symbol in sorted(value.free_symbols - set(sizes.values()), key=str):
            raise InputError(f"section {name}: {key} uses {symbol}, which is not one of its dimensions")
    requires = dict(given.get("requires", {}))
    for reason, inequality in requires.items():
        if not isinstance(inequality, sp.Gt | sp.Ge | sp.Lt | sp.Le):
            raise InputError(f"section {name}: requires: {reason!r} must be an inequality in its dimensions")
    return Geometry(**{"centroid": found["depth"] / 2} | found, requires=requires)


def section(name: str, define: Callable[..., Mapping[str, Any]]) -> type[Segment]:
    """A kind of segment, for `closed_form` and `generate`. It takes L, E, the function's parameters, G and density.

    The function returns `area`, `inertia`, `shear_area` and `depth`; and optionally `centroid` (above the bottom
    fibre), `minor_inertia`, `minor_shear_area`, `torsion`, and `requires`, a dict of messages and linear inequalities.
    """
    if not isinstance(name, str) or not name.isidentifier():
        raise InputError(f"a section's name must be like a class's, not {name!r}")
    sizes = {size: sp.Symbol(size) for size in _dimensions(name, define)}
    geometry = _geometry(name, define(**sizes), sizes)
    row = shape(name, "", dict.fromkeys(sizes, ""), lambda **_: geometry, is_trusted=False)
    try:
        section_rules(row, {}, Steps())
    except ValueError as problem:
        raise InputError(f"section {name}: {problem}") from None
    values = interface.row_values(row)
    parameters = (
        ParameterSpec(p.name, values.index(p.values[0]), p.degree, p.fallback == "required") for p in row.parameters
    )
    specs = (
        ValueSpec(value.name, value.fallback, start, value.default) for value, start in interface.value_specs(values)
    )
    spec = OwnSectionSpec(name, 0, tuple(parameters), tuple(specs), (), None, True, row)
    kind = inspect.Parameter
    signature = inspect.Signature(
        [
            kind(
                p.name,
                kind.KEYWORD_ONLY if p.needed_for else kind.POSITIONAL_OR_KEYWORD,
                default=kind.empty if p.fallback == "required" else None,
            )
            for p in row.parameters
        ]
    )

    def take(self: Segment, *arguments: Any, **named: Any) -> None:
        bound = signature.bind(*arguments, **named)
        bound.apply_defaults()
        self.take(spec, *bound.arguments.values())

    return type(name, (Segment,), {"__slots__": (), "__init__": take, "__signature__": signature})
