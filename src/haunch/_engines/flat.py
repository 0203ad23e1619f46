"""Calls a flat kernel by name."""

from collections.abc import Sequence
from typing import Any

from haunch._engines.backend import engine
from haunch._engines.evaluate import Call
from haunch._errors import InputError
from haunch._generated.tables import FLAT
from haunch._parts import as_value
from haunch._specs import Floats, Refusal, Value


def _call(name: str, given: Sequence[Any]) -> Call:
    kernel = FLAT[name]
    names = [spec.name for spec in kernel.values]
    values = [
        None if value is None and spec.fallback != "required" else as_value(f"{name}: {spec.name}", value)
        for spec, value in zip(kernel.values, given, strict=True)
    ]

    def explain(refusal: Refusal, numbers: list[Value]) -> InputError:
        culprits = refusal.argument.split(", ")
        shown = (
            f"{n}={v!r}" for n, v in zip(names, numbers, strict=True) if v is not None and n.split("_")[0] in culprits
        )
        return InputError(f"{name}: {', '.join(shown) or refusal.argument}: {refusal.reason}")

    return Call(engine().map, kernel, values, lambda: names, explain)


def evaluate_rows(name: str, layout: tuple[int, ...], *given: Any) -> Floats:
    return _call(name, given).rows(layout)


def evaluate_fields(name: str, *given: Any) -> Sequence[Floats]:
    return _call(name, given).fields(range(len(FLAT[name].outputs)))
