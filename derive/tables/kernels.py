"""The table of typed kernels: formulas from plain numbers. docs/extending.md shows how to add a row."""

from .formula import Formula
from .functions import Larger
from .parameters import SPAN_LENGTH, position

KERNELS = (
    Formula(
        "haunched_beam",
        "The length between two haunches.",
        (SPAN_LENGTH, *(position(end, f"length of the haunch at the {end}") for end in ("start", "end"))),
        lambda L, start, end: {"length": Larger(L - start - end, 0)},
        lambda L, start, end: {"the haunch lengths must add up to no more than L": start + end <= L},
        public=False,
    ),
)
