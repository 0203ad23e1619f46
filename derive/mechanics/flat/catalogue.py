"""The flat kernels, and the calls of `Member` that each one takes over from the member program."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from ...tables.kernel import Kernel
from ...tables.kernels import KERNELS
from ...tables.loads import LOADS
from ...tables.rows import Load, Section
from ...tables.sections import SECTIONS
from ..compatibility import HINGES
from . import analogy, fused, prismatic

_SECTION = {section.name: section for section in SECTIONS}
PRISMATIC, RECTANGLE = _SECTION["Prismatic"], _SECTION["Rectangle"]
_LOAD = {load.name: load for load in LOADS}
UNIFORM = _LOAD["Uniform"]


@dataclass(frozen=True)
class Shortcut:
    """A member of one segment, with at most one load and no hinge, that a flat kernel can evaluate."""

    task: str
    section: Section
    load: Load | None = None
    ignores: str | None = None  # a rigidity that the result does not depend on
    own_loop: bool = False  # inlined into a loop: worth the code for a cheap kernel that is called in millions


@dataclass(frozen=True)
class KernelRow:
    label: str
    derive: Callable[[], Kernel]
    shortcut: Shortcut | None = None
    is_typed: bool = False  # by a user, who may not know where it cancels


def kernel_table() -> list[KernelRow]:
    """Of two shortcuts that fit a call, the earlier is taken."""
    forces = partial(Shortcut, "fixed_end_forces", PRISMATIC, ignores="EA")
    return [
        KernelRow("A-G terms", partial(fused.cube_terms_kernel, RECTANGLE.varying[1])),
        KernelRow(
            "Hermite", partial(fused.hermite_kernel, RECTANGLE), Shortcut("hermite_stiffness", RECTANGLE, ignores="G")
        ),
        *(
            KernelRow(
                "linear depth",
                partial(fused.linear_depth_kernel, RECTANGLE, UNIFORM, shear),
                Shortcut("constants", RECTANGLE, UNIFORM, own_loop=True),
            )
            for shear in (False, True)
        ),
        KernelRow("prismatic stiffness", prismatic.stiffness_kernel, Shortcut("stiffness", PRISMATIC)),
        KernelRow(
            "prismatic Uniform",
            partial(prismatic.fixed_end_kernel, UNIFORM, whole_span=True),
            forces(UNIFORM, own_loop=True),
        ),
        *(
            KernelRow(
                f"prismatic {load.name}",
                partial(prismatic.fixed_end_kernel, load),
                forces(load, own_loop=load.name == "Point"),
            )
            for load in LOADS
            if load.transverse
        ),
        KernelRow("analogy strip", analogy.strip_kernel),
        *(KernelRow("analogy stress", partial(analogy.stress_kernel, hinges)) for hinges in HINGES),
        *(KernelRow(row.name, row.kernel, is_typed=True) for row in KERNELS),
    ]
