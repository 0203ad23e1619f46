"""Families of members and loads. A narrower family needs fewer moments, and so runs faster."""

from dataclasses import dataclass
from typing import Literal

Plane = Literal["centred", "aligned", "lateral", "hermite"]


@dataclass(frozen=True)
class Scope:
    name: str
    terms: int  # of the bending moment, as a polynomial
    plane: Plane = "centred"
    weight: bool = False
    axial: bool = False  # whether loads may act along x, or impose strains

    @property
    def counts(self) -> dict[str, int]:
        """How many moments of each flexibility are needed."""
        terms, in_plane = self.terms, self.plane != "lateral"
        if self.plane == "hermite":
            return {"bending": 3, "shear": 0, "axial": 1}
        counts = {"bending": terms + 1, "shear": terms - 1, "axial": terms - 1 if self.axial else 1}
        counts |= {"aligned": {"arching": terms}, "lateral": {"skew": terms - 1}}.get(self.plane, {})
        if self.axial and in_plane:
            counts |= {"thermal": 2, "warp": 1, "lift": int(self.plane == "aligned")}
        return counts

    @property
    def is_plain(self) -> bool:
        """Whether its loads only bend the member, and leave its length alone."""
        return self.plane == "centred" and not self.axial

    @property
    def integrals(self) -> "Scope":
        """The family whose integrals over a piece serve this one."""
        return SLOPED if self == WEIGHED else self


LEVEL = Scope("level", 3)  # forces, couples and constant intensities
SLOPED = Scope("sloped", 4)  # linear intensities
WEIGHED = Scope("weighed", 4, weight=True)  # and the weight of linear areas
ALIGNED = Scope("aligned", 3, "aligned")
LATERAL = Scope("lateral", 3, "lateral")
HERMITE = Scope("hermite", 2, "hermite")


def library_scopes(load_terms: int, area_terms: int, lever_terms: int) -> dict[str, Scope]:
    """Narrowest first. The widest hold the most terms that any row's moment, area, or area times e can have."""
    terms = max(load_terms, area_terms + 2)
    wider = (
        Scope("curved", 5, weight=True),  # intensities and areas up to parabolic
        Scope("full", terms, weight=True, axial=True),
        Scope("coupled", max(terms, lever_terms + 1), "aligned", weight=True, axial=True),
        Scope("twisted", max(terms, lever_terms + 2), "lateral", weight=True, axial=True),
    )
    return {scope.name: scope for scope in (LEVEL, ALIGNED, LATERAL, HERMITE, SLOPED, WEIGHED, *wider)}
