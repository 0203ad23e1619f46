"""The description of a flat kernel, from which its C, NumPy, handbook entry and cross-test all follow."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Literal

import sympy as sp

from .parameters import Parameter

Status = Literal["BAD_VALUE", "BAD_SECTION", "BAD_POSITION", "UNSUPPORTED_LOAD", "RIGID", "OUT_OF_RANGE"]


class Step(sp.Symbol):
    """A named intermediate value of one kernel."""


@dataclass(frozen=True)
class Rule:
    """A condition on the input. It is written so that a NaN fails it."""

    holds: sp.Basic
    status: Status
    argument: str
    reason: str


class Steps:
    """Collects a kernel's steps. Naming a value also stops SymPy from regrouping its arithmetic."""

    def __init__(self) -> None:
        self.definitions: dict[Step, sp.Basic] = {}
        self.for_reader: set[Step] = set()
        self._names: dict[sp.Basic, Step] = {}

    def __call__(self, name: str, value: sp.Basic | float) -> sp.Expr:
        value = sp.sympify(value)
        if value.is_Atom:
            return value
        if value not in self._names:
            step, repeat = Step(name), 1
            while step in self.definitions:
                repeat += 1
                step = Step(f"{name}_{repeat}")
            self.definitions[step] = value
            self._names[value] = step
        return self._names[value]

    def explain(self, name: str, value: sp.Expr) -> sp.Expr:
        """A step for the handbook alone. The code gets its value in place, where its factors can cancel."""
        step = self(name, value)
        if step != value:
            self.for_reader.add(step)
        return step


@dataclass(frozen=True, eq=False)
class Kernel:
    name: str
    summary: str
    arguments: tuple[Parameter, ...] = ()
    steps: Steps = field(default_factory=Steps)
    outputs: Mapping[str, sp.Expr] = field(default_factory=dict)  # results, in order
    rules: tuple[Rule, ...] = ()
    public: bool = False

    @property
    def results(self) -> list[sp.Expr]:
        return [sp.sympify(value) for value in self.outputs.values()]

    @property
    def expressions(self) -> list[sp.Basic]:
        return [*self.results, *(rule.holds for rule in self.rules)]

    @property
    def live_steps(self) -> dict[Step, sp.Basic]:
        return needed(self.steps.definitions, self.expressions)


def symbols_in(expressions: Iterable[sp.Basic]) -> set[sp.Symbol]:
    return {symbol for expression in expressions for symbol in expression.free_symbols}


def needed(steps: Mapping[Step, sp.Basic], expressions: Iterable[sp.Basic]) -> dict[Step, sp.Basic]:
    """The steps that the expressions depend on, each after those that it uses."""
    used = symbols_in(expressions)
    for step, value in reversed(list(steps.items())):
        if step in used:
            used |= value.free_symbols
    return {step: value for step, value in steps.items() if step in used}


def inlined(kernel: Kernel) -> dict[str, sp.Expr]:
    """Each output as one expression in the kernel's arguments."""
    known: dict[Step, sp.Basic] = {}
    for step, value in kernel.live_steps.items():
        known[step] = value.xreplace(known)
    return {name: sp.sympify(value).xreplace(known) for name, value in kernel.outputs.items()}
