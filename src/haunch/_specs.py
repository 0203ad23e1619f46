"""The shapes of the generated tables, and of a request to a back end."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.intp]
Value: TypeAlias = Any  # None if omitted, a float, an array, or a fraction or SymPy expression kept exact

TASKS = ("stiffness", "forces", "constants", "hermite", "analogy", "response", "section")
ENDS = ("fixed", "pinned", "guided", "free", "roller")
HINGES = (None, "start", "end", "both")


def ends_in_bending(ends: tuple[str, str], hinges: str | None) -> tuple[str, str]:
    """The ends as bending sees them: a hinge frees the rotation, and a roller is a pin."""

    def seen(end: str, side: str) -> str:
        released = end == "roller" or hinges in (side, "both")
        return end if not released else "free" if end in ("guided", "free") else "pinned"

    return seen(ends[0], "start"), seen(ends[1], "end")


class ValueSpec(NamedTuple):
    name: str
    fallback: str
    start: int
    number: float


class ParameterSpec(NamedTuple):
    name: str
    first_value: int
    degree: int
    required: bool


class FormSpec(NamedTuple):
    accepts: frozenset[int]
    fixed: tuple[int, int] | None
    enter: str
    work: dict[str, str]


@dataclass(frozen=True, eq=False)
class RowSpec:
    name: str
    kind: int
    parameters: tuple[ParameterSpec, ...]
    values: tuple[ValueSpec, ...]


@dataclass(frozen=True, eq=False)
class SectionSpec(RowSpec):
    forms: tuple[FormSpec, ...]
    torsion: str
    depth: str | None  # the parameter that a haunch varies


class LoadKernels(NamedTuple):
    begin: str
    split: str | None
    diagram: str | None


@dataclass(frozen=True, eq=False)
class LoadSpec(RowSpec):
    purpose: str
    inclinable: bool
    weighs: bool
    distributed: bool
    imposes: bool
    positions: tuple[tuple[int, float], ...]  # which values lie along the member, and up to what part of it
    general: LoadKernels
    plain: LoadKernels | None  # for when every optional value has its default


class FlatSpec(NamedTuple):
    name: str
    number: int
    values: tuple[ValueSpec, ...]
    outputs: list[str]


class Job(NamedTuple):
    """Its values come separately: those of the segments, of the loads, and for a point x and its side."""

    task: str
    segments: Sequence[SectionSpec]
    loads: Sequence[LoadSpec]
    hinges: str | None
    ends: tuple[str, str] = ("fixed", "fixed")
    constrained: bool = False


class Refusal(Exception):
    """A back end's account of the first bad member. `segment` and `load` are -1 if none is at fault."""

    def __init__(self, index: int, segment: int, load: int, argument: str, reason: str) -> None:
        super().__init__(reason)
        self.index, self.segment, self.load, self.argument, self.reason = index, segment, load, argument, reason


Output: TypeAlias = Floats | list[Floats | None]  # a row for each member, or an array for each wanted result
Runner: TypeAlias = Callable[[Any, list[Value], int, Output], None]  # request, values, count, output
