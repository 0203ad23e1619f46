"""Writes the input's columns and the results, as CSV or xlsx. A user's text never becomes a formula."""

import csv
import io
import math
import re
from collections.abc import Iterable, Sequence
from typing import Any, BinaryIO

import numpy as np
import orjson

from .._errors import InputError
from .._specs import Floats
from .chunks import Chunk

Results = Iterable[tuple[Chunk, Floats]]
MOST_SHEET_ROWS, LONGEST_CELL = 1_048_576, 32_767  # Excel's limits

_STARTS_A_FORMULA = re.compile(r"\n\s*[-+=@]")
_HARMLESS = re.compile(r"\s*[-+][\d.,\s]*([eE][-+]?\d+)?%?\s*")  # a signed number, or a lone dash


def _as_csv_text(cells: Sequence[Any]) -> Sequence[Any]:
    """CSV has no types: an apostrophe is how a spreadsheet is told that a cell is text."""
    if not _STARTS_A_FORMULA.search("\n" + "\n".join(cell for cell in cells if type(cell) is str)):
        return cells
    return [
        f"'{cell}"
        if type(cell) is str and _STARTS_A_FORMULA.match(f"\n{cell}") and not _HARMLESS.fullmatch(cell)
        else cell
        for cell in cells
    ]


def _shortest(values: Floats) -> list[str]:
    """The shortest text that reads back exactly. orjson writes it ten times as fast as repr."""
    if not np.isfinite(values).all():
        return list(map(repr, values.tolist()))
    return orjson.dumps(np.ascontiguousarray(values), option=orjson.OPT_SERIALIZE_NUMPY)[1:-1].decode().split(",")


def _csv_column(chunk: Chunk, index: int) -> Sequence[Any]:
    if index not in chunk.used:
        return _as_csv_text(chunk.cells[index])
    parsed = chunk.numbers[index]
    texts = parsed.texts if chunk.all_text else [t or c for t, c in zip(parsed.texts, chunk.cells[index], strict=True)]
    return _as_csv_text(texts) if parsed.problems else texts


def write_csv(stream: BinaryIO, header: Sequence[str], results: Results) -> None:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(_as_csv_text(header))
    for chunk, constants in results:
        columns = [_csv_column(chunk, index) for index in range(len(chunk.cells))]
        writer.writerows(zip(*columns, *map(_shortest, constants.T), strict=True))
        stream.write(text.getvalue().encode())
        text.seek(0)
        text.truncate()
    stream.write(text.getvalue().encode())


def write_workbook(stream: BinaryIO, header: Sequence[str], results: Results) -> None:
    import openpyxl
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet("members")

    def cell(value: Any, line: object) -> Any:
        if isinstance(value, float) and not math.isfinite(value):
            value = repr(value)
        if not isinstance(value, str):
            return value
        if len(value) > LONGEST_CELL or ILLEGAL_CHARACTERS_RE.search(value):
            raise InputError(f"line {line}: {value[:40]!r} is too long for xlsx or has a control character; write CSV")
        text = WriteOnlyCell(sheet, value)
        text.data_type = "s"
        return text if value else None

    try:
        sheet.append([cell(heading, "of the header") for heading in header])
        count = 1
        for chunk, constants in results:
            if (count := count + len(constants)) > MOST_SHEET_ROWS:
                raise InputError(f"an xlsx sheet holds at most {MOST_SHEET_ROWS:,} rows; write CSV")
            columns = list(chunk.cells)
            for index in chunk.used:
                values = chunk.numbers[index].values.tolist()
                columns[index] = [
                    c if math.isnan(value) else value for value, c in zip(values, columns[index], strict=True)
                ]
            for line, *row in zip(chunk.lines, *columns, *constants.T.tolist(), strict=True):
                sheet.append([cell(value, line) for value in row])
    except BaseException:
        sheet.close()
        raise
    book.save(stream)
