"""Segments and loads together, as one request to the back end."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from ._backend import engine
from ._blocks import Shape
from ._errors import InputError
from ._evaluate import Call
from ._generated.tables import OUTPUTS
from ._parts import Load, Part, Segment
from ._specs import Floats, Job, Refusal, Value

MOST_PARTS = 4096  # segments, and loads, of one member: the work grows as their product


def check_parts(parts: Sequence[Any], kind: type, example: str) -> None:
    for part in parts:
        if not isinstance(part, kind):
            hint = "; unpack a list with *" if isinstance(part, list | tuple) else ""
            raise InputError(f"{part!r} is not a {kind.__name__.lower()} such as {example}{hint}")
    if len(parts) > MOST_PARTS:
        raise InputError(f"a member takes at most {MOST_PARTS} {kind.__name__.lower()}s, not {len(parts)}")


class Problem(NamedTuple):
    segments: tuple[Segment, ...]
    loads: tuple[Load, ...] = ()
    hinges: str | None = None
    ends: tuple[str, str] = ("fixed", "fixed")
    constrained: bool = False

    def call(self, task: str, *point: Value) -> Call:
        values: list[Value] = []
        for part in (*self.segments, *self.loads):
            values += part._values
        values += point
        segments, loads = [s._spec for s in self.segments], [load._spec for load in self.loads]
        job = Job(task, segments, loads, self.hinges, self.ends, self.constrained)
        return Call(engine().run, job, values, lambda: self._names()[: len(values)], self._explain)

    @property
    def shape(self) -> Shape:
        return self.call("constants").shape

    def named(self, stage: str, names: Sequence[str], *point: Value) -> dict[str, Floats]:
        """Some of the results of the stage that ends a task. Those at a point take x and the side."""
        numbers = sorted(OUTPUTS[stage].index(name) for name in names)
        results = self.call("response" if stage == "respond" else stage, *point).fields(numbers)
        return {OUTPUTS[stage][number]: result for number, result in zip(numbers, results, strict=True)}

    def length(self) -> Floats:
        return self._replace(loads=()).named("section", ["length"], 0.0, 1.0)["length"]

    def map_arrays(self, change: Callable[[Floats], Value]) -> "Problem":
        def changed(part: Any) -> Any:
            return part._with_values(change(v) if isinstance(v, np.ndarray) else v for v in part._values)

        return self._replace(segments=tuple(map(changed, self.segments)), loads=tuple(map(changed, self.loads)))

    def _names(self) -> list[str]:
        parts: list[Part[Any]] = [*self.segments, *self.loads]
        return [f"{part._spec.name} {spec.name}" for part in parts for spec in part._spec.values] + ["x", "side"]

    def _explain(self, refusal: Refusal, numbers: list[Value]) -> InputError:
        remaining = iter(numbers)
        originals: list[Part[Any]] = [*self.segments, *self.loads]
        parts = [part._with_values([next(remaining) for _ in part._values]) for part in originals]
        length = sum(segment._values[0] for segment in parts[: len(self.segments)])
        reason = refusal.reason + (
            f" (the member's length is {length!r})" if "its length" in refusal.reason and refusal.argument else ""
        )
        if refusal.segment < 0 and refusal.load < 0:
            subjects = {"": "the member", "L": f"L={length!r}:", "x": f"x={next(remaining, None)!r}:"}
            hinged = f" with hinges={self.hinges!r}" if self.hinges else ""
            return InputError(f"{subjects.get(refusal.argument, f'ends={self.ends!r}{hinged}')} {reason}")

        is_load = refusal.load >= 0
        number, group = (refusal.load, self.loads) if is_load else (refusal.segment, self.segments)
        part = parts[number + is_load * len(self.segments)]
        place = part._spec.name + (
            f" ({'load' if is_load else 'segment'} {number + 1} of {len(group)})" * (len(group) > 1)
        )
        arguments = [name for name in refusal.argument.split(", ") if name]
        shown = ", ".join(f"{name}={getattr(part, name, None)!r}" for name in arguments)
        error = InputError(f"{place}: {shown}: {reason}" if shown else f"{place} {reason}")
        error.part, error.arguments = group[number], arguments
        return error
