"""Puts the results of NumPy code where a call wants them, and finds the first member that it refuses."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from haunch._specs import Output, Refusal, Value


def store(evaluate: Callable[[list[Value]], Sequence[Any]], values: list[Value], output: Output) -> None:
    try:
        results = evaluate(values)
    except Refusal as refusal:
        if refusal.index:
            # An earlier member may break a rule that is checked later.
            store(evaluate, [v[: refusal.index] if isinstance(v, np.ndarray) else v for v in values], [])
        raise
    for field, result in zip(output if isinstance(output, list) else output.T, results, strict=False):
        if np.any(lost := np.isnan(result)):
            raise Refusal(int(np.argmax(lost)), -1, -1, "", "has values so far apart in size that the result overflows")
        if field is not None:
            field[...] = result
