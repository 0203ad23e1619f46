"""Which column means what. The names of section and load columns follow from the tables."""

import re
import unicodedata
import warnings
from collections.abc import Sequence
from inspect import signature
from typing import Any

from haunch._errors import InputError, nearest
from haunch._generated import rows
from haunch._generated.tables import LOADS, SECTIONS
from haunch._members.member import Constants
from haunch._specs import LoadSpec, ParameterSpec, SectionSpec

ALIGN, OFFSET = "section_align", "section_offset"
CHOICES = ("type", "hinges", "haunch_shape", ALIGN)
HAUNCH = {side: (f"haunch_{side}_length", f"haunch_{side}_depth") for side in ("start", "end")}
COUPLING = ("thrust", "k_ua", "k_ub")


def read_parameters(section: SectionSpec) -> list[ParameterSpec]:
    """The keyword-only ones, such as a density, do not affect the constants, so their columns pass through."""
    listed = signature(getattr(rows, section.name)).parameters
    return [p for p in section.parameters if listed[p.name].kind != listed[p.name].KEYWORD_ONLY]


SECTION_COLUMNS = list(
    dict.fromkeys(
        p.name + suffix
        for section in SECTIONS.values()
        for p in read_parameters(section)
        for suffix in (("", "_start", "_mid", "_end") if p.degree else ("",))
    )
)
_PLAIN = [*CHOICES, OFFSET, *SECTION_COLUMNS, *(name for pair in HAUNCH.values() for name in pair)]
_SHORT = {"w": "Uniform_w", "P": "Point_P", "a": "Point_a", "unit_weight": "SelfWeight_unit_weight"}
_LOAD_COLUMNS = {f"{load.name}_{p.name}": (load, p.name) for load in LOADS.values() for p in load.parameters}
MOST_COLUMNS = 2000


def squeezed(text: Any) -> str:
    """Letter case, spaces, hyphens and underscores do not matter in a name."""
    return re.sub(r"[\s_\-\u200b\ufeff]+", "", unicodedata.normalize("NFKC", str(text))).casefold()


_KNOWN = {squeezed(name): name for name in (*_PLAIN, *_LOAD_COLUMNS)} | {
    squeezed(s): name for s, name in _SHORT.items()
}
_NUMBERED = re.compile(rf"({'|'.join(map(squeezed, LOADS))})(\d+)(\D.*)")


def identify(heading: Any) -> tuple[str, str] | None:
    """The column's proper name, and the number that tells loads of one kind apart, as in point2_P."""
    key = squeezed(heading)
    if key in _KNOWN:
        return _KNOWN[key], ""
    if (match := _NUMBERED.fullmatch(key)) and match[1] + match[3] in _KNOWN:
        return _KNOWN[match[1] + match[3]], match[2]
    return None


def _lookalike(heading: str) -> str | None:
    bare = re.sub(r"\s*[(\[].*", "", heading)  # as in "w (kN/m)"
    if identify(bare):
        return bare
    by_parameter = {squeezed(parameter): name for name, (_, parameter) in reversed(_LOAD_COLUMNS.items())}
    spelled_out = {
        "hinge": "hinges",
        "align": ALIGN,
        "length": "L",
        "span": "L",
        "depth": "h",
        "width": "b",
        "load": "w",
        "udl": "w",
        "q": "w",
    }
    key = squeezed(bare)
    if guess := (by_parameter | spelled_out).get(key):
        return guess
    if len(key) <= 3:  # too short to judge by likeness: only a doubled letter or an added digit
        stem = re.sub(r"(.)\1|\d+$", r"\1", key)
        return stem if stem in _KNOWN else None
    close = nearest(key, _KNOWN, 0.75)
    return _KNOWN[close] if close and len(close) > 2 else None


class Columns:
    """The positions of the columns that haunch reads."""

    def __init__(self, header: Sequence[str]) -> None:
        if len(header) > MOST_COLUMNS:
            raise InputError(f"a table has at most {MOST_COLUMNS} columns")
        self.header = [heading.strip() for heading in header]
        self.plain: dict[str, int] = {}
        self.loads: dict[tuple[LoadSpec, str], dict[str, int]] = {}
        for index, heading in enumerate(self.header):
            if found := identify(heading):
                self._add(*found, index)
            elif heading in Constants._fields:
                warnings.warn(f"the input already has a column {heading!r}; the new one comes after it", stacklevel=1)
            elif guess := _lookalike(heading):
                warnings.warn(f"column {heading!r} is only passed through; did you mean {guess!r}?", stacklevel=1)
        self.is_aligned = ALIGN in self.plain or OFFSET in self.plain
        self.results = [*Constants._fields, *COUPLING * self.is_aligned]
        self.numeric = [index for name, index in self.plain.items() if name not in CHOICES]
        self.numeric += [index for own in self.loads.values() for index in own.values()]

    def _add(self, name: str, number: str, index: int) -> None:
        table = self.plain
        if name in _LOAD_COLUMNS:
            load, name = _LOAD_COLUMNS[name]
            table = self.loads.setdefault((load, number), {})
        if name in table:
            first = f"{table[name] + 1} ({self.header[table[name]]!r})"
            raise InputError(f"columns {first} and {index + 1} ({self.header[index]!r}) mean the same; rename one")
        table[name] = index
