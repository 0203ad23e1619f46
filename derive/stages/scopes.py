"""How many moments of each kind a piece needs, which depends on the loads that are present."""

from dataclasses import dataclass
from functools import cache

import sympy as sp

from ..forms import Form, base
from ..loads import LOADS
from ..rows import FRACTION, Load, Patch, blame
from ..statics import coefficients


@dataclass(frozen=True)
class Scope:
    """The number of moments, or of polynomial terms, under each slot name."""

    bending: int
    shear: int
    axial: int
    thermal: int = 0
    section_area: int = 0


def intensity_terms(load: Load) -> int:
    with blame(f"load {load.name}"):
        patches = [action for action in load.actions if isinstance(action, Patch)]
        return max((len(coefficients(patch.intensity, FRACTION)) for patch in patches), default=1)


@cache
def load_terms() -> int:
    """The number of terms in the table's highest-degree distributed load."""
    return max(map(intensity_terms, LOADS))


def purpose_of(load: Load) -> str:
    """The cheapest kernels that can take it."""
    return "full" if not load.transverse else "level" if intensity_terms(load) == 1 else "transverse"


def area_terms(form: Form) -> int:
    if "area" not in form.properties:
        return 0
    y = sp.Dummy("y")
    along = {base(p): base(p) * (1 + y ** form.degrees[p.name]) for p in form.varying}
    if not (area := form.properties["area"].xreplace(along)).is_polynomial(y):
        raise ValueError("the area must be a polynomial in the dimensions")
    return int(sp.degree(area, y)) + 1


def transverse_scope(purpose: str = "transverse") -> Scope:
    """For forces along y and couples. "level" is the commonest case: no intensity varies."""
    terms = 1 if purpose == "level" else load_terms()
    return Scope(terms + 3, terms + 1, 1)


def full_scope(section_area: int) -> Scope:
    terms = max(load_terms(), section_area)
    return Scope(terms + 3, terms + 1, terms + 1, 2, section_area)


HERMITE_SCOPE = Scope(3, 0, 1)
