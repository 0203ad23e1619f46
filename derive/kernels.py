"""The kernel table: the flat kernels, and the calls of `Member` that each one takes over from the general stages."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from . import analogy, fused, prismatic
from .compatibility import HINGES
from .functions import Larger
from .kernel import Kernel
from .loads import LOADS
from .parameters import position
from .rows import Load, Section
from .rules import load_rules, value_rule
from .sections import SECTIONS

_SECTION = {section.name: section for section in SECTIONS}
PRISMATIC, RECTANGLE = _SECTION["Prismatic"], _SECTION["Rectangle"]
_LOAD = {load.name: load for load in LOADS}
UNIFORM = _LOAD["Uniform"]
COMMON_LOADS = (UNIFORM, _LOAD["Point"])  # in C, their plain stages are inlined into the loop over the pieces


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


def torsion_kernel(section: Section) -> Kernel:
    assert section.geometry is not None
    sizes = tuple(replace(size, degree=0) for size in section.varying)
    summary = f"The torsion constant of {section.name}."
    return Kernel(f"{section.key}_torsion", summary, sizes, outputs={"J": section.geometry().torsion})


def middle_length_kernel() -> Kernel:
    arguments = (
        prismatic.SPAN_LENGTH,
        *(position(end, f"length of the haunch at the {end}") for end in ("start", "end")),
    )
    L, start, end = (argument.symbol for argument in arguments)
    fit = {"the haunch lengths must add up to no more than L": start + end <= L}
    rules = (value_rule(arguments[0]), *load_rules(arguments[1:], fit, L))
    outputs = {"length": Larger(L - start - end, 0)}
    return Kernel("haunched_beam", "The length between two haunches.", arguments, outputs=outputs, rules=rules)


def kernel_table() -> list[KernelRow]:
    """Of two shortcuts that fit a call, the earlier is taken."""
    forces = partial(Shortcut, "forces", PRISMATIC, ignores="EA")
    return [
        KernelRow("A-G terms", partial(fused.cube_terms_kernel, RECTANGLE.varying[1])),
        KernelRow("Hermite", partial(fused.hermite_kernel, RECTANGLE), Shortcut("hermite", RECTANGLE, ignores="G")),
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
        KernelRow("middle length", middle_length_kernel),
        KernelRow("analogy strip", analogy.strip_kernel),
        *(KernelRow("analogy stress", partial(analogy.stress_kernel, hinges)) for hinges in HINGES),
        *(
            KernelRow(f"{section.name} torsion", partial(torsion_kernel, section))
            for section in SECTIONS
            if section.geometry and section.geometry().torsion is not None
        ),
    ]
