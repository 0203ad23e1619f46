"""Design tables for haunched beams, in the manner of the PCA Handbook of Frame Constants."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from tabulate import tabulate

from haunch._errors import InputError
from haunch._generated.rows import Point, Uniform
from haunch._members.haunched import HaunchShape, haunched_beam
from haunch._specs import Floats

MOST_ROWS = 100_000
GEOMETRY = ("a_A", "r_A", "a_B", "r_B")


def _check(option: str, values: Sequence[float], low: float, high: float) -> None:
    for value in values:
        if not low <= value <= high:
            raise InputError(f"{option} {value:g} must be from {low:g} to {high:g}")


@dataclass(frozen=True)
class DesignTable:
    """A haunch has length a L and depth (1 + r) h at the support. Without its own values, end B mirrors end A."""

    shape: HaunchShape
    lengths: Sequence[float]
    ratios: Sequence[float]
    end_lengths: Sequence[float] | None
    end_ratios: Sequence[float] | None
    points: Sequence[float]
    span_to_depth: float | None
    poisson: float

    def _geometry(self) -> Floats:
        for option, values in (
            ("--lengths", self.lengths),
            ("--end-lengths", self.end_lengths),
            ("--points", self.points),
        ):
            _check(option, values or (), 0, 1)
        _check("--ratios", self.ratios, -0.99, 99)
        _check("--end-ratios", self.end_ratios or (), -0.99, 99)
        _check("--span-to-depth", [self.span_to_depth] if self.span_to_depth is not None else [], 0.1, 1e6)
        _check("--poisson", [self.poisson], -0.99, 0.5)
        axes = (self.lengths, self.ratios, self.end_lengths or [math.nan], self.end_ratios or [math.nan])
        if math.prod(map(len, axes)) > MOST_ROWS:
            raise InputError(f"a table has at most {MOST_ROWS:,} rows")
        rows = np.array(list(itertools.product(*axes)))
        rows[:, 2:] = np.where(np.isnan(rows[:, 2:]), rows[:, :2], rows[:, 2:])
        for a_A, _, a_B, _ in rows[rows[:, 0] + rows[:, 2] > 1 + 1e-12]:
            raise InputError(f"haunch lengths of {a_A:g} and {a_B:g} overlap: they must add up to at most 1")
        return rows.T

    @cached_property
    def columns(self) -> dict[str, Floats]:
        a_A, r_A, a_B, r_B = geometry = self._geometry()
        h = 1 / (self.span_to_depth or 1)
        E = 12 / h**3  # so that EI of the middle part is 1, as are L and b
        G = E / (2 * (1 + self.poisson)) if self.span_to_depth else None
        beam = haunched_beam(1, E, 1, h, start=(a_A, h * (1 + r_A)), end=(a_B, h * (1 + r_B)), shape=self.shape, G=G)
        c = beam.constants(Uniform(-1))
        found = dict(zip(GEOMETRY, geometry, strict=True))
        found |= {"C_AB": c.c_ab, "C_BA": c.c_ba, "k_AB": c.k_aa, "k_BA": c.k_bb, "udl_M_AB": c.m_a, "udl_M_BA": -c.m_b}
        for place in self.points:
            c = beam.constants(Point(-1, place))
            found |= {f"P@{place:g}_M_AB": c.m_a + 0.0, f"P@{place:g}_M_BA": 0.0 - c.m_b}
        return found

    @property
    def title(self) -> str:
        shear = (
            f"with shear (L/h = {self.span_to_depth:g}, Poisson's ratio {self.poisson:g})"
            if self.span_to_depth
            else "bending only"
        )
        return f"Rectangular beams with {self.shape} haunches, {shear}"

    def formatted(self, style: str) -> str:
        rows = np.column_stack(list(self.columns.values())).tolist()
        if style == "csv":
            return "\n".join(",".join(map(str, row)) for row in [list(self.columns), *rows])
        formats = ["g" if name in GEOMETRY else ".3f" if name[0] == "k" else ".4f" for name in self.columns]
        key = (
            "A haunch has length a L, and depth (1 + r) h at the support. C: carry-over factor.\n"
            "Stiffness is k EI/L, with I of the middle part.\n"
            "Fixed-end moments are udl_M w L^2, and P@b_M P L for a force at b L from end A."
        )
        table = tabulate(rows, list(self.columns), "pipe" if style == "markdown" else "simple", formats)
        return f"{self.title}\n\n{key}\n\n{table}"

    def draw(self, figure: Any) -> tuple[float, float]:
        """Against r_A, with a line for each choice of the other values."""
        c = self.columns
        fixed = ["a_A", *["a_B"] * bool(self.end_lengths), *["r_B"] * bool(self.end_ratios)]
        keys = np.column_stack([c[name] for name in fixed])
        if len(curves := np.unique(keys, axis=0)) > 30:
            raise InputError(
                f"a chart of {len(curves)} lines cannot be read: give fewer lengths and end values (30 at most)"
            )
        titles = {"k_": "Stiffness factor", "C_": "Carry-over factor", "udl_M_": "Fixed-end moment / wL²"}
        ends = ("AB", "BA") if len(fixed) > 1 else ("AB",)
        panels = figure.subplots(len(ends), 3, squeeze=False).ravel()
        for axes, (end, stem) in zip(panels, itertools.product(ends, titles), strict=True):
            for number, curve in enumerate(curves):
                rows = np.flatnonzero((keys == curve).all(axis=1))
                rows = rows[np.argsort(c["r_A"][rows])]
                name = ", ".join(f"{name} = {value:g}" for name, value in zip(fixed, curve, strict=True))
                axes.plot(c["r_A"][rows], c[stem + end][rows], ("-", "--", ":")[number // 10], marker=".", label=name)
            axes.set(title=f"{titles[stem]}, {stem}{end}", xlabel="r_A (depth at A is (1 + r_A) h)")
            axes.grid(alpha=0.3)
        figure.legend(*panels[0].get_legend_handles_labels(), loc="outside right center")
        figure.suptitle(self.title, fontweight="bold")
        return 12, 3.8 * len(ends)
