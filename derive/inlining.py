"""Which kernels the C loops inline. That takes code, and pays only where a call costs as much as the arithmetic."""

from dataclasses import dataclass

from .catalogue import Catalogue
from .kernel import Kernel, Slot
from .kernels import COMMON_LOADS
from .stages.sections import FormStages


@dataclass(frozen=True)
class Inlining:
    looped: list[Kernel]  # flat kernels, into a loop over the members
    forms: list[FormStages]  # into a loop over the pieces, with the loads' stages
    load_stages: list[tuple[str, Kernel]]
    kernels: set[Kernel]  # all of these
    slots_taken: list[Slot]
    slots_left: list[Slot]  # the running totals


def _read_before_written(kernels: list[Kernel]) -> set[Slot]:
    needed: set[Slot] = set()
    for kernel in reversed(kernels):
        needed = (needed - set(kernel.updates)) | set(kernel.reads)
    return needed


def choose_inlining(catalogue: Catalogue) -> Inlining:
    looped = [kernel for kernel, shortcut in catalogue.flat.items() if shortcut and shortcut.own_loop]
    forms = [stages for own in catalogue.sections.values() for stages in own if stages.form.method != "quadrature"]
    plain = [row.plain for row in catalogue.loads if row.plain and row.load in COMMON_LOADS]
    load_stages = [(step, kernel) for own in plain for step in ("split", "diagram") if (kernel := getattr(own, step))]
    member = {kernel.name: kernel for kernel in catalogue.member}

    def in_order(stages: FormStages) -> list[Kernel]:
        """As `cross` in src/c/march.h runs them."""
        splits, diagrams = ([kernel for its, kernel in load_stages if its == step] for step in ("split", "diagram"))
        opening = [stages.enter, member["open_segment"], member["open_piece"], *splits]
        return [*opening, stages.work["level"], member["clear_diagram"], *diagrams, member["add_level"]]

    loops = [in_order(stages) for stages in forms]
    taken = {slot for loop in loops for slot in _read_before_written(loop)}
    kernels = {kernel for loop in loops for kernel in loop}
    left = taken & {slot for kernel in kernels for slot in kernel.updates}
    return Inlining(looped, forms, load_stages, kernels | set(looped), sorted(taken, key=str), sorted(left, key=str))
