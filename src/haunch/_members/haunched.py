"""The usual haunched beam, built from its overall dimensions."""

from typing import Literal

import numpy as np

from haunch._engines.evaluate import broadcast_shape
from haunch._engines.flat import evaluate_fields
from haunch._errors import InputError
from haunch._generated.rows import Rectangle
from haunch._members.member import Align, Hinges, Member
from haunch._parts import Number, Profile, Segment, as_value, is_symbolic, linear, quadratic
from haunch._specs import Value

HaunchShape = Literal["straight", "parabolic"]
Haunch = tuple[Number, Number]  # its length, and the depth at the member's end


def _haunch_depth(outer: Value, inner: Value, shape: HaunchShape, at_start: bool) -> Profile:
    start, end = (outer, inner) if at_start else (inner, outer)
    if shape == "straight":
        return linear(start, end)
    # A parabola that is level where it meets the middle part has a quarter of its rise half way along.
    if is_symbolic(outer) or is_symbolic(inner):
        return quadratic(start, inner + (outer - inner) / 4, end)
    mid = np.subtract(outer, inner, dtype=float)
    mid *= 0.25
    mid += inner
    return quadratic(start, mid, end)


def with_haunches(middle: Segment, start: Haunch | None, end: Haunch | None, shape: HaunchShape) -> list[Segment]:
    """`middle` has the whole span as its length. The haunches are copies of it in which the depth varies."""
    if (depth := middle.spec.depth) is None:
        raise InputError(f"{middle.spec.name} has no depth, so it cannot have a haunch")
    if shape not in ("straight", "parabolic"):
        raise InputError(f'shape={shape!r} must be "straight" or "parabolic"')
    given = {"L": middle.L, depth: getattr(middle, depth)}
    if any(
        value is not None
        for spec, value in zip(middle.spec.values, middle.values, strict=True)
        if spec.fallback == "start"
    ):
        raise InputError("a haunched beam takes constant dimensions between its haunches")
    for name, haunch in (("start", start), ("end", end)):
        if haunch is not None and (not isinstance(haunch, tuple | list) or len(haunch) != 2):
            raise InputError(
                f"{name}={haunch!r} must be a pair: the haunch's length, and the depth at the member's end"
            )
        given[f"{name} length"] = as_value(f"{name} length", haunch[0]) if haunch else 0.0
        given[f"{name} depth"] = as_value(f"{name} depth", haunch[1]) if haunch else None
    values = list(given.values())
    if not (has_symbols := any(map(is_symbolic, values))):
        broadcast_shape(values, lambda: list(given))
    span, inner, start_length, start_depth, end_length, end_depth = values

    def haunch_segment(length: Value, outer: Value, at_start: bool) -> list[Segment]:
        if outer is None:
            return []
        points = _haunch_depth(outer, inner, shape, at_start).points
        names = (f"{depth}_start", f"{depth}_mid", f"{depth}_end")
        return [middle.changed(L=as_value("L", length), **dict(zip(names, points, strict=True)))]

    if has_symbols:  # a whole number must not turn the formulas into floats
        span, start_length, end_length = (int(v) if type(v) is float and v.is_integer() else v for v in values[::2])
    lengths = span, start_length, end_length
    rest = (
        span - start_length - end_length
        if any(map(is_symbolic, lengths))
        else evaluate_fields("haunched_beam", *lengths)[0]
    )
    return [
        *haunch_segment(start_length, start_depth, True),
        middle.changed(L=as_value("L", rest)),
        *haunch_segment(end_length, end_depth, False),
    ]


def haunched_beam(
    L: Number,
    E: Number,
    b: Number,
    h: Number,
    *,
    start: Haunch | None = None,
    end: Haunch | None = None,
    shape: HaunchShape = "straight",
    G: Number | None = None,
    hinges: Hinges = None,
    align: Align = "centroid",
    offset: Number = 0,
    density: Number | None = None,
) -> Member:
    """A rectangular beam of span L and depth h, with a haunch (length, depth at the support) at either end.

    A parabolic haunch is tangent to the middle part.
    """
    segments = with_haunches(Rectangle(L, E, b, h, G, density=density), start, end, shape)
    return Member(*segments, hinges=hinges, align=align, offset=offset)
