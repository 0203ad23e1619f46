"""The general member on the generated NumPy kernels. The stages run in the order of src/c/member.h and march.h."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np

from haunch._generated import kernels
from haunch._generated.tables import SUPPORTS
from haunch._specs import (
    FlatSpec,
    FormSpec,
    Job,
    LoadKernels,
    LoadSpec,
    Output,
    Refusal,
    SectionSpec,
    Value,
    ValueSpec,
    ends_in_bending,
)

Results = dict[str, Any]


def _filled(specs: Sequence[ValueSpec], values: Sequence[Value], length: Value) -> list[Value]:
    filled = list(values)
    for index, (_, fallback, start, number) in reversed(list(enumerate(specs))):
        if filled[index] is None:
            filled[index] = {"number": number, "member_end": length}.get(fallback)
        if filled[index] is None and fallback == "start":
            filled[index] = specs[start].number if values[start] is None else values[start]
    for index, spec in enumerate(specs):
        if filled[index] is None and spec.fallback == "straight":
            with np.errstate(all="ignore"):
                filled[index] = 0.5 * (filled[index - 1] + filled[index + 1])
    return filled


def _fastest_form(spec: SectionSpec, values: Sequence[Value], purpose: str) -> FormSpec:
    given = {index for index, value in enumerate(values) if value is not None}

    def fits(form: FormSpec) -> bool:
        index, number = form.fixed or (None, None)
        has_number = index is None or (type(values[index]) is float and values[index] == number)
        return given <= form.accepts and purpose in form.work and has_number

    return next(filter(fits, spec.forms))


def _fastest_kernels(spec: LoadSpec, values: Sequence[Value]) -> LoadKernels:
    is_plain = all(
        value is None
        or s.fallback == "required"
        or (s.fallback == "number" and type(value) is float and value == s.number)
        for s, value in zip(spec.values, values, strict=True)
    )
    return spec.plain if spec.plain and is_plain else spec.general


class _Evaluation:
    def __init__(self, job: Job, values: list[Value]) -> None:
        self.job = job
        self.state: dict[str, Any] = {"constrained": float(job.constrained)}
        remaining = iter(values)
        self.segments = [(spec, [next(remaining) for _ in spec.values]) for spec in job.segments]
        self.loads = [(spec, [next(remaining) for _ in spec.values]) for spec in job.loads]
        self.point = list(remaining)
        needs = ["level", *(spec.purpose if given[0] is None else "full" for spec, given in self.loads)]
        widest = max(needs, key=("level", "transverse", "full").index)
        self.purpose = {"hermite": "hermite", "section": "sample"}.get(job.task, widest)

    def stage(self, name: str, arguments: Sequence[Value] = (), segment: int = -1, load: int = -1) -> Results:
        try:
            return getattr(kernels, name)(self.state, *arguments)
        except kernels.DomainError as error:
            raise Refusal(error.index, segment, load, error.argument, error.reason) from None

    def for_loads(self, step: str) -> None:
        for index, (spec, values) in enumerate(self.loads):
            if kernel := getattr(_fastest_kernels(spec, values), step):
                self.stage(kernel, _filled(spec.values, values, self.state["length"]), load=index)

    def begin(self) -> None:
        self.stage("clear_member")
        for index, (_, values) in enumerate(self.segments):
            self.stage("add_length", values[:1], segment=index)
        self.stage("check_length")
        self.for_loads("begin")

    def enter(self, index: int, purpose: str) -> Callable[[], Results]:
        spec, given = self.segments[index]
        form, values = _fastest_form(spec, given, purpose), _filled(spec.values, given, None)
        self.stage(form.enter, values, segment=index)
        self.stage("open_segment", values[:1])
        return partial(self.stage, form.work[purpose], values)

    def march(self) -> None:
        self.stage("clear_totals")
        for index in range(len(self.segments)):
            integrate = self.enter(index, self.purpose)
            while np.any(self.state["x"] < self.state["segment_stop"]):
                self.stage("open_piece")
                self.for_loads("split")
                integrate()
                self.stage("clear_diagram")
                self.for_loads("diagram")
                self.stage("add_level" if self.purpose == "hermite" else f"add_{self.purpose}")

    def at_point(self) -> Results:
        self.stage("locate", self.point)
        if self.job.task == "response":
            self.march()
        self.stage("open_point", self.point)
        for index in range(len(self.segments)):
            self.enter(index, "sample")()
        if self.job.task == "section":
            return self.stage("section")
        self.stage("open_search")
        self.for_loads("split")
        self.stage("close_search")
        self.for_loads("diagram")
        return self.stage("respond")

    def support(self) -> None:
        ends = ends_in_bending(self.job.ends, self.job.hinges)
        held = [float(end not in ("free", "roller")) for end in self.job.ends]
        if ends not in SUPPORTS or not any(held):
            raise Refusal(0, -1, -1, "ends", "leave the member free to move")
        self.state["holds_start"], self.state["holds_end"] = held
        self.stage("support_{}_{}".format(*ends))
        if self.purpose == "full":
            self.stage("support_axially")
        else:
            self.state["line_normal"] = self.state["start_shift"] = 0.0

    def evaluate(self) -> Results:
        task, hinges = self.job.task, self.job.hinges or "none"
        self.begin()
        if task == "section":
            return self.at_point()
        self.march()
        if task == "hermite":
            self.stage("close_hermite")
            return self.stage(f"stiffness_{hinges}")
        self.stage("close_column")
        if task == "response":
            self.stage("check_span")
            self.support()
            return self.at_point()
        if hinges != "both" or task == "analogy":
            self.stage("check_column")
        if task == "analogy":
            return self.stage("analogy")
        if task != "stiffness":
            self.support()
        return self.stage(f"{task}_{hinges}")


def _evaluate_job(job: Job, values: list[Value]) -> Results:
    results = _Evaluation(job, values).evaluate()
    for result in results.values():
        if np.any(lost := np.isnan(result)):
            raise Refusal(int(np.argmax(lost)), -1, -1, "", "has values so far apart in size that the result overflows")
    return results


def _evaluate_flat(kernel: FlatSpec, values: list[Value]) -> Results:
    try:
        return getattr(kernels, kernel.name)(*_filled(kernel.values, values, values[0]))
    except kernels.DomainError as error:
        raise Refusal(error.index, -1, -1, error.argument, error.reason) from None


def _store(evaluate: Callable[[list[Value]], Results], values: list[Value], output: Output) -> None:
    try:
        results = evaluate(values)
    except Refusal as refusal:
        if refusal.index:
            # An earlier member may break a rule that is checked later.
            _store(evaluate, [v[: refusal.index] if isinstance(v, np.ndarray) else v for v in values], [])
        raise
    for field, result in zip(output if isinstance(output, list) else output.T, results.values(), strict=False):
        if field is not None:
            field[...] = result


class NumpyEngine:
    name = "numpy"

    def run(self, job: Job, values: list[Value], count: int, output: Output) -> None:
        _store(partial(_evaluate_job, job), values, output)

    def map(self, kernel: FlatSpec, values: list[Value], count: int, output: Output) -> None:
        _store(partial(_evaluate_flat, kernel), values, output)
