"""A plane frame as the user describes it. Each addition is checked as it is made."""

import math
import numbers
import os
from collections.abc import Container, Iterable, Sequence
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from .._errors import InputError, ModelError, unknown
from .._member import Member
from .._parts import Load, Part, Segment
from .._problem import MOST_PARTS, check_parts

if TYPE_CHECKING:
    from .solution import Solution

FREEDOMS = ("ux", "uy", "rz")
FORCES = ("fx", "fy", "mz")
SUPPORTS = {"fixed": FREEDOMS, "pinned": ("ux", "uy"), "roller": ("uy",)}
DIRECTIONS = ("local", "gravity", "projected")
METHODS = ("exact", "hermite")
LENGTH_TOLERANCE = 1e-9
MOST_NODES = 1_000_000

Direction = Literal["local", "gravity", "projected"]
Triples = dict[str, list[float]]  # by node: along x, along y, about z


class Bar(NamedTuple):
    start: str
    end: str
    member: Member
    length: float
    cos: float
    sin: float
    loads: list[Load]


def _finite(place: str, name: str, value: Any) -> float:
    if isinstance(value, bool) or not isinstance(value, float | numbers.Real) or not -1e40 <= float(value) <= 1e40:
        raise ModelError(f"{place}: {name}={value!r} must be a finite number (at most 1e40 in size)")
    return float(value)


def _new_name(kind: str, name: object, taken: Container[str]) -> None:
    if not isinstance(name, str) or not name or not name.isprintable():
        raise ModelError(f"a {kind}'s name must be printable text, not {name!r}")
    if name in taken:
        raise ModelError(f"{kind} {name!r}: duplicate name")


def _check_single(place: str, part: Part[Any]) -> None:
    for spec, value in zip(part._spec.values, part._values, strict=True):
        if value is None or type(value) is float or (value is ... and spec.name == "L"):
            continue
        if not isinstance(value, numbers.Real) and not getattr(value, "is_number", False):
            raise ModelError(f"{place}: {part._spec.name} {spec.name} must be a single number in a frame")


def _fitted(place: str, member: Member, length: float) -> Member:
    """The member with its open length, if it has one, filled in."""
    lengths = [segment._values[0] for segment in member.segments]
    given = sum(float(L) for L in lengths if L is not ...)
    open_count = lengths.count(...)
    if open_count > 1:
        raise ModelError(f"{place}: only one segment may leave out L, but {open_count} do")
    if not (given <= length * (1 + LENGTH_TOLERANCE) and (open_count or given >= length * (1 - LENGTH_TOLERANCE))):
        advice = "" if open_count else "; one segment may leave out L and take what remains"
        raise ModelError(f"{place}: the segments add up to {given:.12g}, but its nodes are {length:.12g} apart{advice}")
    if not open_count:
        return member
    rest = max(length - given, 0.0)
    segments = (s._with_values([rest, *s._values[1:]]) if s._values[0] is ... else s for s in member.segments)
    return Member(*segments, hinges=member.hinges)


class Frame:
    """Global x is to the right and y is up; rotations and moments are positive counter-clockwise."""

    def __init__(self, title: str = "") -> None:
        self.title = title
        self._nodes: dict[str, tuple[float, float]] = {}
        self._bars: dict[str, Bar] = {}
        self._held: dict[str, tuple[str, ...]] = {}
        self._springs: Triples = {}
        self._settlements: Triples = {}
        self._node_loads: Triples = {}

    @staticmethod
    def read(path: str | os.PathLike[str], encoding: str | None = None) -> "Frame":
        """Reads a TOML or JSON model."""
        from .reader import read_frame

        return read_frame(path, encoding)

    def _node(self, place: str, name: str) -> tuple[float, float]:
        if not isinstance(name, str) or name not in self._nodes:
            raise ModelError(f"{place}: {unknown('node', name, self._nodes)}")
        return self._nodes[name]

    def add_node(self, name: str, x: float, y: float) -> None:
        _new_name("node", name, self._nodes)
        if len(self._nodes) >= MOST_NODES:
            raise ModelError(f"a frame has at most {MOST_NODES:,} nodes")
        self._nodes[name] = _finite(f"node {name!r}", "x", x), _finite(f"node {name!r}", "y", y)

    def add_support(self, node: str, kind: str | Sequence[str]) -> None:
        """The kind is "fixed", "pinned", "roller" (holds uy), or the freedoms to hold, such as ["ux", "rz"]."""
        self._node("supports", node)
        place = f"support at {node!r}"
        if node in self._held:
            raise ModelError(f"{place}: the node already has a support")
        if isinstance(kind, str) and kind not in SUPPORTS:
            raise ModelError(f"{place}: {unknown('support', kind, SUPPORTS)}")
        held = SUPPORTS[kind] if isinstance(kind, str) else tuple(kind)
        for freedom in held:
            if freedom not in FREEDOMS:
                raise ModelError(f"{place}: {unknown('freedom', freedom, FREEDOMS)}")
        self._held[node] = held

    def _add_triple(self, table: Triples, what: str, node: str, names: Sequence[str], values: Sequence[float]) -> None:
        self._node(what, node)
        checked = [_finite(f"{what} at {node!r}", name, value) for name, value in zip(names, values, strict=True)]
        if table is self._springs and min(checked) < 0:
            raise ModelError(f"{what} at {node!r}: a stiffness of {min(checked)!r} must not be negative")
        table[node] = [old + new for old, new in zip(table.get(node, [0.0] * 3), checked, strict=True)]

    def add_spring(self, node: str, ux: float = 0, uy: float = 0, rz: float = 0) -> None:
        """Stiffnesses between the node and the ground. Their forces count among the reactions."""
        self._add_triple(self._springs, "spring", node, FREEDOMS, (ux, uy, rz))

    def add_settlement(self, node: str, ux: float = 0, uy: float = 0, rz: float = 0) -> None:
        """Moves freedoms that a support holds."""
        self._add_triple(self._settlements, "settlement", node, FREEDOMS, (ux, uy, rz))

    def add_node_load(self, node: str, fx: float = 0, fy: float = 0, mz: float = 0) -> None:
        self._add_triple(self._node_loads, "node load", node, FORCES, (fx, fy, mz))

    def add_member(self, name: str, start: str, end: str, member: Member | Segment, loads: Iterable[Load] = ()) -> None:
        """One segment may have `L=...` and takes what remains. `loads` are added as by `add_member_load`."""
        _new_name("member", name, self._bars)
        place = f"member {name!r}"
        (x_a, y_a), (x_b, y_b) = self._node(place, start), self._node(place, end)
        length = math.hypot(x_b - x_a, y_b - y_a)
        if length <= 1e-12 * max(abs(x_a), abs(y_a), 1e-3):
            raise ModelError(f"{place}: zero length, since nodes {start!r} and {end!r} are at the same point")
        member = Member(member) if isinstance(member, Segment) else member
        if not isinstance(member, Member):
            raise ModelError(f"{place}: {member!r} is not a Member or a segment")
        for segment in member.segments:
            _check_single(place, segment)
        bar = Bar(start, end, _fitted(place, member, length), length, (x_b - x_a) / length, (y_b - y_a) / length, [])
        for load in [loads] if isinstance(loads, Load) else loads:
            _add_load(place, bar, load, None)
        self._bars[name] = bar

    def add_member_load(self, member: str, load: Load, direction: Direction | None = None) -> None:
        """The direction "local" is the member's y, and the default for all but SelfWeight. "gravity" is global y,
        per length of member, and "projected" per horizontal length. In each, negative is down.
        """
        if member not in self._bars:
            raise ModelError(unknown("member", member, self._bars))
        _add_load(f"member {member!r}", self._bars[member], load, direction)

    def solve(self, method: Literal["exact", "hermite"] = "exact") -> "Solution":
        """The method "hermite" is the approximate A-G stiffness with column-analogy end forces, without shear."""
        from .solution import Solution

        if method not in METHODS:
            raise ModelError(unknown("method", method, METHODS))
        if not self._bars:
            raise ModelError("the frame has no members")
        return Solution(self._snapshot(), method)

    def _snapshot(self) -> "Frame":
        """A solution must not change when the frame is added to later."""
        copy = Frame(self.title)
        vars(copy).update({name: dict(table) for name, table in vars(self).items() if isinstance(table, dict)})
        copy._bars = {name: Bar(*bar[:-1], list(bar.loads)) for name, bar in self._bars.items()}
        return copy


def _add_load(place: str, bar: Bar, load: Load, direction: str | None) -> None:
    try:
        check_parts([load], Load, "Uniform(w=-10)")
        direction = direction or ("gravity" if load._spec.weighs else "local")
        if direction not in DIRECTIONS:
            raise InputError(unknown("direction", direction, DIRECTIONS))
        if direction == "projected" and not load._spec.distributed:
            raise InputError(f'{load._spec.name} is not a force per length, so it cannot be "projected"')
        if len(bar.loads) >= MOST_PARTS - 3:  # its end forces join them in the diagrams
            raise InputError(f"a member of a frame takes at most {MOST_PARTS - 3} loads")
        share = abs(bar.cos) if direction == "projected" else 1.0
        placed = load if direction == "local" else load._inclined(bar.sin * share, bar.cos * share)
    except InputError as error:
        raise ModelError(f"{place}: {error}") from None
    _check_single(place, load)
    bar.loads.append(placed)
