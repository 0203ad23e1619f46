"""Derivation: from the tables to the description of every kernel."""

import keyword
from collections import Counter
from dataclasses import dataclass
from functools import cache, cached_property

from .forms import Form, forms_of
from .kernel import Kernel, PerNode, Slot, symbols_in
from .kernels import COMMON_LOADS, Shortcut, kernel_table
from .loads import LOADS
from .names import C_WORDS
from .parameters import INCLINATION, flatten
from .rows import Row, RowError, Section, blame, minor_axis
from .sections import SECTIONS
from .stages.ends import end_stages
from .stages.loads import LoadStages, load_stages
from .stages.march import march_stages
from .stages.response import response_stages
from .stages.scopes import area_terms
from .stages.sections import FormStages, form_stages

# The sizes of the public C structs, which therefore never change.
SEGMENT_VALUES, LOAD_VALUES = 24, 12


@dataclass(frozen=True)
class Catalogue:
    sections: dict[Section, list[FormStages]]
    loads: list[LoadStages]
    member: list[Kernel]
    flat: dict[Kernel, Shortcut | None]

    @cached_property
    def owners(self) -> dict[Kernel, str]:
        """Every kernel, with the table row that it comes from."""
        found = {kernel: f"kernel {kernel.name}" for kernel in (*self.flat, *self.member)}
        for section, forms in self.sections.items():
            found |= {k: f"section {section.name}" for form in forms for k in (form.enter, *form.work.values())}
        for row in self.loads:
            found |= dict.fromkeys(row.kernels, f"load {row.load.name}")
        return found

    @property
    def kernels(self) -> list[Kernel]:
        return list(self.owners)

    @cached_property
    def slots(self) -> list[str]:
        return sorted({slot.name for kernel in self.kernels for slot in (*kernel.reads, *kernel.updates)})


def _check_row(row: Row, values: int, capacity: int) -> None:
    names = [value.name for value in flatten(row.parameters)]
    for name in (row.name, *names):
        if not (name.isidentifier() and name.isascii()) or keyword.iskeyword(name) or name == "self":
            raise ValueError(f"{name!r} cannot be a name in Python")
    if row.key in C_WORDS:
        raise ValueError(f"haunch_{row.key} is already a name in the C interface")
    if len(set(names)) < len(names):
        raise ValueError("two parameters share a name")
    if values > capacity:
        raise ValueError(f"it takes {values} numbers, and the C interface holds {capacity}")


def _check_symbols(kernel: Kernel) -> None:
    steps = kernel.live_steps
    known = {argument.symbol for argument in kernel.arguments} | set(steps)
    if len(known) < len(kernel.arguments) + len(steps):
        raise ValueError(f"two arguments of {kernel.name} share a name")
    unknown = {
        s for s in symbols_in([*steps.values(), *kernel.expressions]) - known if not isinstance(s, Slot | PerNode)
    }
    if unknown:
        raise ValueError(f"{kernel.name} uses {', '.join(sorted(map(str, unknown)))}, which is not a parameter")


@cache
def derive_catalogue() -> Catalogue:
    for name, repeats in Counter(row.key for row in (*SECTIONS, *LOADS)).items():
        if repeats > 1:
            raise RowError(f"two rows are named {name}")
    loads = []
    for load in LOADS:
        with blame(f"load {load.name}"):
            _check_row(load, len(INCLINATION + load.parameters), LOAD_VALUES)
            loads.append(load_stages(load, load in COMMON_LOADS))

    forms: dict[Section, list[Form]] = {}
    widest_area = 0
    for row in SECTIONS:
        with blame(f"section {row.name}"):
            _check_row(row, len(flatten(row.parameters)), SEGMENT_VALUES)
            forms |= {section: forms_of(section) for section in (row, minor_axis(row)) if section}
            widest_area = max(widest_area, area_terms(forms[row][-1]))
    sections = {}
    for section, own in forms.items():
        with blame(f"section {section.name}"):
            sections[section] = [form_stages(form, widest_area, form is own[-1]) for form in own]

    flat = {}
    for entry in kernel_table():
        with blame(f"kernel {entry.label}"):
            flat[entry.derive()] = entry.shortcut
    catalogue = Catalogue(sections, loads, [*march_stages(widest_area), *end_stages(), *response_stages()], flat)
    for kernel, owner in catalogue.owners.items():
        with blame(owner):
            _check_symbols(kernel)
    return catalogue
