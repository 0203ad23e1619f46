"""Evaluates a chunk. Rows that fill in the same columns make one bulk call."""

import warnings
from typing import Any

import numpy as np

from haunch._errors import InputError
from haunch._generated import rows as classes
from haunch._generated.tables import ALIGNMENTS, SECTIONS
from haunch._members.haunched import with_haunches
from haunch._members.member import Member, problem_of
from haunch._parts import Load, Segment, linear, quadratic
from haunch._specs import HINGES, Floats, Indices, ParameterSpec, SectionSpec

from .chunks import Chunk, RowError
from .columns import ALIGN, HAUNCH, OFFSET, SECTION_COLUMNS, read_parameters

TYPES = ["Rectangle", *(name for name in SECTIONS if name != "Rectangle")]
SHAPES = ("straight", "parabolic")


class _Group:
    def __init__(self, chunk: Chunk, rows: Indices) -> None:
        self.chunk, self.rows, self.plain = chunk, rows, chunk.columns.plain
        self.used: set[int] = set()
        self.sources: dict[tuple[int, str], list[int]] = {}  # the columns behind each argument of each part

    def filled(self, index: int | None) -> bool:
        return index is not None and bool(self.chunk.numbers[index].given[self.rows[0]])

    def values(self, index: int) -> Any:
        self.used.add(index)
        parsed = self.chunk.numbers[index]
        for row in sorted(parsed.problems.keys() & set(self.rows.tolist())) if parsed.problems else ():
            raise self.chunk.error(row, [index], parsed.problems[row])
        values = parsed.values[self.rows]
        return float(values[0]) if np.all(values == values[0]) else values

    def lacks(self, name: str, index: int | None, who: str) -> RowError:
        if index is None:
            return self.chunk.error(self.rows[0], [], f"{who} needs a column {name}")
        return self.chunk.error(self.rows[0], [index], f"is empty, but {who} needs it")

    def argument(self, section: SectionSpec, parameter: ParameterSpec) -> tuple[Any, list[int]]:
        name = parameter.name
        ends = [f"{name}_start", f"{name}_end"]
        names = [name, ends[0], f"{name}_mid", ends[1]] if parameter.degree else [name]
        given = {n: self.plain[n] for n in names if self.filled(self.plain.get(n))}
        if name in given and len(given) > 1:
            raise self.chunk.error(
                self.rows[0], list(given.values()), f"give {name}, or {' and '.join(ends)}, but not both"
            )
        if name not in given and (given or parameter.required):
            for needed in ends if given or (name not in self.plain and ends[0] in self.plain) else [name]:
                if needed not in given:
                    raise self.lacks(needed, self.plain.get(needed), section.name)
        points = [self.values(index) for index in given.values()]
        makers: list[Any] = [lambda: None, lambda value: value, linear, quadratic]
        return makers[len(points)](*points), list(given.values())

    def haunch(self, side: str) -> Any:
        indices = [self.plain.get(name) for name in HAUNCH[side]]
        if not any(map(self.filled, indices)):
            return None
        for name, index in zip(HAUNCH[side], indices, strict=True):
            if not self.filled(index):
                raise self.lacks(name, index, "a haunch")
        return tuple(self.values(self.plain[name]) for name in HAUNCH[side])

    def segments(self, section: SectionSpec, shape: Any) -> list[Segment]:
        found = {parameter.name: self.argument(section, parameter) for parameter in read_parameters(section)}
        segments = [getattr(classes, section.name)(**{name: value for name, (value, _) in found.items()})]
        haunches = {side: self.haunch(side) for side in HAUNCH}
        sides: list[str | None] = [None]
        if any(haunches.values()):
            sides = [side for side in ("start", None, "end") if side is None or haunches[side]]
            try:
                segments = with_haunches(segments[0], haunches["start"], haunches["end"], shape)
            except InputError as error:
                raise self.located(error, [self.plain[HAUNCH[side][0]] for side in sides if side]) from None
        for segment, side in zip(segments, sides, strict=True):
            self.sources |= {(id(segment), name): indices for name, (_, indices) in found.items()}
            if side and section.depth:
                length, depth = (self.plain[name] for name in HAUNCH[side])
                self.sources |= {
                    (id(segment), "L"): [length],
                    (id(segment), section.depth): [*found[section.depth][1], depth],
                }
        return segments

    def loads(self) -> list[Load]:
        loads = []
        for (spec, number), own in self.chunk.columns.loads.items():
            given = {name: index for name, index in own.items() if self.filled(index)}
            if not given:
                continue
            for name in (p.name for p in spec.parameters if p.required and p.name not in given):
                raise self.lacks(f"{spec.name.lower()}{number}_{name}", own.get(name), f"the {spec.name} load")
            loads.append(getattr(classes, spec.name)(**{name: self.values(index) for name, index in given.items()}))
            self.sources |= {(id(loads[-1]), name): [index] for name, index in given.items()}
        return loads

    def located(self, error: InputError, indices: list[int]) -> RowError:
        return self.chunk.error(
            self.rows[error.index[0] if error.index else 0], indices, error.reason if indices else error.message
        )

    def constants(self, section: SectionSpec, hinges: Any, shape: str, align: Any) -> Any:
        offset = self.values(self.plain[OFFSET]) if self.filled(self.plain.get(OFFSET)) else 0.0
        member, loads = Member(*self.segments(section, shape), hinges=hinges, align=align, offset=offset), self.loads()
        for name, index in self.plain.items():
            if name in SECTION_COLUMNS and self.filled(index) and index not in self.used:
                warnings.warn(
                    f"{section.name} does not use column {name!r}, so it is only passed through", stacklevel=1
                )
        try:
            results = [*member.constants(*loads)]
            if self.chunk.columns.is_aligned:
                K = problem_of(member)._replace(constrained=True).array("stiffness")
                results += [member.fixed_end_forces(*loads)[..., 0], K[..., 0, 2], K[..., 0, 5]]
            return np.column_stack(np.broadcast_arrays(*results))
        except InputError as error:
            indices = [k for name in error.arguments for k in self.sources.get((id(error.part), name), [])]
            whole = {"L": "L", "offset": OFFSET}.get(error.message.partition("=")[0])
            raise self.located(error, [self.plain[whole]] if whole else indices) from None


def evaluate(chunk: Chunk) -> Floats:
    """A row of results for each row."""
    choices = (
        chunk.choices("type", TYPES),
        chunk.choices("hinges", ["none", "start", "end", "both"]),
        chunk.choices("haunch_shape", SHAPES),
        chunk.choices(ALIGN, ALIGNMENTS),
    )
    keys = np.column_stack([*choices, *(parsed.given for parsed in chunk.numbers.values())]).astype(np.uint8)
    _, kinds = np.unique(keys.view(f"V{keys.shape[1]}").ravel(), return_inverse=True)
    order = np.argsort(kinds, kind="stable")
    results, errors = np.empty((len(keys), len(chunk.columns.results))), []
    for rows in np.split(order, np.flatnonzero(np.diff(kinds[order])) + 1):
        kind, hinges, shape, align = keys[rows[0], :4]
        group = _Group(chunk, rows)
        try:
            results[rows] = group.constants(SECTIONS[TYPES[kind]], HINGES[hinges], SHAPES[shape], ALIGNMENTS[align])
        except RowError as error:
            errors.append(error)
        chunk.used |= group.used
    if errors:
        raise min(errors, key=lambda error: error.line)
    return results + 0.0
