"""From named values to results: broadcasting, output arrays, and refusals put into the caller's words."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from haunch._engines.blocks import run_blocks
from haunch._engines.sharing import Shape
from haunch._errors import InputError
from haunch._specs import Floats, Output, Refusal, Runner, Value

Names = Callable[[], list[str]]  # of the values; only needed for a message
Explain = Callable[[Refusal, list[Value]], InputError]  # gets the bad member's own numbers


def broadcast_shape(values: list[Value], names: Names) -> Shape | None:
    """None if there is no array. Turns exact numbers into floats, in place."""
    shape = None
    for index, value in enumerate(values):
        if value is None or type(value) is float:
            continue
        if not isinstance(value, np.ndarray):
            try:
                values[index] = float(value)
            except TypeError:
                advice = "only a frame can fill it in" if value is ... else "see haunch.symbolic"
                raise InputError(f"{names()[index]}={value} is not a number; {advice}") from None
        elif shape is None:
            shape = value.shape
        elif shape != value.shape:
            try:
                shape = np.broadcast_shapes(shape, value.shape)
            except ValueError:
                shapes = (f"{n} {v.shape}" for n, v in zip(names(), values, strict=True) if isinstance(v, np.ndarray))
                raise InputError(f"the shapes do not broadcast: {', '.join(shapes)}") from None
    return shape


def _checked_out(out: Any, shape: Shape, values: list[Value]) -> Floats:
    if not isinstance(out, np.ndarray) or out.dtype != np.float64 or out.shape != shape:
        found = f"{out.dtype} of shape {out.shape}" if isinstance(out, np.ndarray) else type(out).__name__
        raise InputError(f"out must be a float64 array of shape {shape}, not {found}")
    if not (out.flags.writeable and out.flags.aligned):
        raise InputError("out must be writable and aligned")
    if any(
        isinstance(value, np.ndarray) and np.may_share_memory(out, value) and np.shares_memory(out, value)
        for value in values
    ):
        raise InputError("out must not share memory with an argument or with another output")
    return out


class Call:
    """One request to the back end."""

    __slots__ = ("_explain", "_on_numpy", "_request", "_runner", "_scalar", "_values", "shape")

    def __init__(
        self,
        runner: Runner,
        request: Any,
        values: list[Value],
        names: Names,
        explain: Explain,
        on_numpy: bool | None = None,
    ) -> None:
        self._on_numpy = on_numpy
        self._runner, self._request, self._values, self._explain = runner, request, values, explain
        shape = broadcast_shape(values, names)
        self._scalar = shape is None
        self.shape: Shape = shape or ()

    def _run(self, output: Output) -> None:
        try:
            if self._scalar:
                self._runner(self._request, self._values, 1, output)
            else:
                run_blocks(self._runner, self._request, self._values, self.shape, output, self._on_numpy)
        except Refusal as refusal:
            index = tuple(map(int, np.unravel_index(refusal.index, self.shape)))
            numbers = [
                float(np.broadcast_to(v, self.shape)[index]) if isinstance(v, np.ndarray) else v for v in self._values
            ]
            error = self._explain(refusal, numbers)
            located = InputError(error.message, index or None)
            located.part, located.arguments, located.reason = error.part, error.arguments, refusal.reason
            raise located from None

    def rows(self, layout: Shape, out: Floats | None = None) -> Floats:
        """One array, with each member's results in its last axes."""
        width = math.prod(layout)
        result = np.empty(self.shape + layout) if out is None else _checked_out(out, self.shape + layout, self._values)
        if not result.flags.c_contiguous:
            raise InputError("out must be C-contiguous")
        self._run(result.reshape(-1, width))
        return result

    def fields(self, wanted: Sequence[int], out: Any = None) -> Sequence[Floats]:
        """The results with these numbers, in rising order, each as an array of its own."""
        if self._scalar and out is None:
            self._run(rows := np.empty((1, wanted[-1] + 1)))
            return list(map(rows[0].__getitem__, wanted))
        if out is None:
            arrays = list(np.empty((len(wanted), *self.shape)))
        elif not hasattr(out, "__len__") or len(out) != len(wanted):
            raise InputError(f"out must hold {len(wanted)} arrays, one for each result")
        else:
            arrays = [out[k, ...] for k in range(len(out))] if isinstance(out, np.ndarray) else list(out)
            for k, array in enumerate(arrays):
                _checked_out(array, self.shape, self._values + arrays[:k])
        by_number = dict(zip(wanted, arrays, strict=True))
        self._run([by_number.get(number) for number in range(wanted[-1] + 1)])
        return arrays
