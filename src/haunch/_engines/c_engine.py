"""Hands a request to the C library. cffi releases the GIL for the call."""

import struct
from collections.abc import Sequence
from functools import cache
from typing import Any

from haunch._core import ffi, lib
from haunch._generated.tables import LOAD_VALUES, SEGMENT_VALUES
from haunch._specs import ENDS, HINGES, TASKS, FlatSpec, Job, Output, Refusal, RowSpec, Value

FINGERPRINT = ffi.string(lib.HAUNCH_FINGERPRINT).decode()

# Packing the structs with `struct` takes a tenth of the time that cffi's initialisers do.
_VALUE = "dPni0P"
_VALUE_SIZE = struct.calcsize(_VALUE)
assert ffi.sizeof("haunch_value") == _VALUE_SIZE
_OMITTED = (0.0, 0, 0, 0)
_MEMBER, _JOB, _OUTPUT, _ERROR = (ffi.typeof(f"haunch_{name} *") for name in ("member", "job", "output", "error"))
_SEGMENTS, _LOADS, _VALUES = (ffi.typeof(f"haunch_{name}[]") for name in ("segment", "load", "value"))
_DOUBLES = ffi.typeof("double[]")


def _fields(values: Sequence[Value]) -> list[Any]:
    fields: list[Any] = []
    for value in values:
        if value is None:
            fields += _OMITTED
        elif type(value) is float:
            fields += (value, 0, 0, 1)
        else:
            fields += (0.0, value.ctypes.data, value.strides[0] // 8, 1)
    return fields


@cache
def _row_layout(count: int, capacity: int) -> struct.Struct:
    return struct.Struct(f"i0P{_VALUE * count}{(capacity - count) * _VALUE_SIZE}x")


def _pack_rows(specs: Sequence[RowSpec], capacity: int, values: list[Value], first: int) -> tuple[bytes, int]:
    packed = []
    for spec in specs:
        count = len(spec.values)
        packed.append(_row_layout(count, capacity).pack(spec.kind, *_fields(values[first : first + count])))
        first += count
    return b"".join(packed), first


def _pack_values(values: Sequence[Value]) -> Any:
    return ffi.from_buffer(_VALUES, struct.pack(_VALUE * len(values), *_fields(values)))


def _describe_output(count: int, output: Output) -> tuple[Any, Any]:
    """The struct, and what must stay alive while it is used."""
    if isinstance(output, list):
        fields = ffi.new("double *[]", [ffi.NULL if f is None else ffi.cast("double *", f.ctypes.data) for f in output])
        return ffi.new(_OUTPUT, (count, len(output), ffi.NULL, fields)), fields
    rows = ffi.from_buffer(_DOUBLES, output)
    return ffi.new(_OUTPUT, (count, output.shape[-1], rows)), rows


def _refusal(error: Any) -> Refusal:
    argument, reason = ffi.string(error.argument).decode(), ffi.string(error.reason).decode()
    return Refusal(error.index, error.segment, error.load, argument, reason)


class CEngine:
    def __init__(self, engine: Any) -> None:
        self.pointer = engine
        self.name: str = ffi.string(engine.name).decode()
        self._run, self._map = engine.run, engine.map

    def run(self, job: Job, values: list[Value], count: int, output: Output) -> None:
        segments, used = _pack_rows(job.segments, SEGMENT_VALUES, values, 0)
        loads, used = _pack_rows(job.loads, LOAD_VALUES, values, used)
        segments_view, loads_view = ffi.from_buffer(_SEGMENTS, segments), ffi.from_buffer(_LOADS, loads)
        member = ffi.new(
            _MEMBER, (segments_view, len(job.segments), loads_view, len(job.loads), HINGES.index(job.hinges))
        )
        point = _pack_values(values[used:]) if used < len(values) else ffi.NULL
        start, end = job.ends
        request = ffi.new(_JOB, (TASKS.index(job.task), job.constrained, ENDS.index(start), ENDS.index(end), point))
        described, _alive = _describe_output(count, output)
        error = ffi.new(_ERROR)
        if self._run(member, request, described, error):
            raise _refusal(error)

    def map(self, kernel: FlatSpec, values: list[Value], count: int, output: Output) -> None:
        described, _alive = _describe_output(count, output)
        error = ffi.new(_ERROR)
        if self._map(kernel.number, _pack_values(values), described, error):
            raise _refusal(error)


def engines() -> list[CEngine]:
    """Those that this processor can run, fastest first."""
    found: list[CEngine] = []
    while engine := lib.haunch_internal_engine(len(found)):
        found.append(CEngine(engine))
    return found
