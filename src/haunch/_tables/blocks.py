"""What a table's readers give: a header, and blocks of rows."""

import itertools
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from .columns import identify

ROWS_AT_ONCE = 4096
HEADER_WITHIN = 100  # lines
NO_HEADER = f"no header row in the first {HEADER_WITHIN} lines: expected column names such as L, E, b, h"

Row = tuple[int, Sequence[Any]]  # its line number and its cells


class Block(NamedTuple):
    """Many rows, with their cells in one list: a list for each row would cost more than evaluating it."""

    lines: Sequence[int]
    widths: list[int]
    cells: list[Any]

    @classmethod
    def of(cls, lines: Sequence[int], rows: Sequence[Sequence[Any]]) -> "Block":
        return cls(lines, list(map(len, rows)), list(itertools.chain.from_iterable(rows)))

    def rows(self) -> Iterator[Row]:
        for line, width, end in zip(self.lines, self.widths, itertools.accumulate(self.widths), strict=True):
            yield line, self.cells[end - width : end]


class Table(NamedTuple):
    header: Sequence[str]
    blocks: Iterator[Block]
    delimiter: str | None  # None for a workbook, whose cells need not be text


def header_at(rows: Iterable[Sequence[Any]]) -> tuple[int, int]:
    """How many known names the likeliest header has, and its position."""
    scores = [len({identify(cell) for cell in row if isinstance(cell, str)} - {None}) for row in rows]
    return max(scores, default=0), scores.index(max(scores)) if scores else 0


class Uncomputed(str):
    """The text of a formula whose value no spreadsheet has worked out."""
