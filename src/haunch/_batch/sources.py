"""Rows from CSV or xlsx, starting at the header, which need not be the first line."""

import csv
import io
import itertools
import re
import warnings
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, BinaryIO, NamedTuple

from .._errors import InputError, unknown
from .._text import open_text
from .columns import identify

DELIMITERS = ",;\t|"
ROWS_AT_ONCE = 4096
HEADER_WITHIN = 100  # lines
LONGEST_LINE = 1 << 20
LARGEST_WORKBOOK = 2 << 30  # unpacked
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


def _header_at(rows: Iterable[Sequence[Any]]) -> tuple[int, int]:
    """How many known names the likeliest header has, and its position."""
    scores = [len({identify(cell) for cell in row if isinstance(cell, str)} - {None}) for row in rows]
    return max(scores, default=0), scores.index(max(scores)) if scores else 0


def _line_groups(text: io.TextIOWrapper) -> Iterator[list[str]]:
    count = 0
    try:
        while group := text.read(1 << 16) + text.readline(LONGEST_LINE):
            lines = io.StringIO(group.removesuffix("\x1a"), newline="").readlines()  # less DOS's end-of-file mark
            if "\0" in group or len(group) >= LONGEST_LINE:
                for number, line in enumerate(lines, count + 1):
                    if "\0" in line or len(line) >= LONGEST_LINE:
                        cause = f"it has a zero byte or over {LONGEST_LINE:,} characters"
                        raise InputError(f"line {number} is not a row of text: {cause}")
            count += len(lines)
            yield lines
    except UnicodeError as error:
        raise InputError(f"after line {count}: cannot be decoded: {error}") from None


def _line_numbers(first: int, rows: list[list[str]]) -> list[int]:
    """Where each row starts, and then where the next would: a quoted cell may hold line breaks."""
    heights = (1 + len(re.findall(r"\r\n?|\n", ",".join(row))) for row in rows)
    return list(itertools.accumulate(heights, initial=first))


def _parsed_block(lines: Iterator[str], count: int, delimiter: str, first: int) -> tuple[Block, int]:
    """That many rows, and the number of the line after them."""
    # Strict, because an unclosed quote would otherwise swallow the rows after it.
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    rows: list[list[str]] = []
    try:
        rows.extend(itertools.islice(reader, count))
    except csv.Error as error:
        line = _line_numbers(first, rows)[-1]
        raise InputError(f"line {line}: not valid CSV ({error}); check its quotes") from None
    read = range(first, first + reader.line_num)
    return Block.of(read if len(read) == len(rows) else _line_numbers(first, rows)[:-1], rows), read.stop


def _plain_block(lines: list[str], delimiter: str, first: int) -> tuple[Block, int] | None:
    """The same, three times as fast, if no cell has a quote or a leading space."""
    text = delimiter + delimiter.join(map(str.rstrip, lines, itertools.repeat("\r\n")))
    if '"' in text or (" " in text and f"{delimiter} " in text):
        return None
    read = range(first, first + len(lines))
    return Block(read, [line.count(delimiter) + 1 for line in lines], text[1:].split(delimiter)), read.stop


def _csv_blocks(lines: Iterator[str], delimiter: str, first: int) -> Iterator[Block]:
    """The header alone comes first."""
    for size in itertools.chain([1], itertools.repeat(ROWS_AT_ONCE)):
        if not (some := list(itertools.islice(lines, size))):
            return
        plain = _plain_block(some, delimiter, first)
        block, first = plain or _parsed_block(itertools.chain(some, lines), len(some), delimiter, first)
        yield block


def _read_csv(stream: BinaryIO, encoding: str | None) -> Table:
    lines = itertools.chain.from_iterable(_line_groups(open_text(stream, encoding)))
    head = list(itertools.islice(lines, HEADER_WITHIN))

    def split(line: str, delimiter: str) -> list[str]:
        return [cell.strip(' "') for cell in line[:100_000].split(delimiter)]

    found = {delimiter: _header_at(split(line, delimiter) for line in head) for delimiter in DELIMITERS}
    delimiter = max(found, key=lambda d: found[d][0])
    score, position = found[delimiter]
    if score < 2:
        raise InputError(NO_HEADER)
    blocks = _csv_blocks(itertools.chain(head[position:], lines), delimiter, position + 1)
    return Table(next(blocks).cells, blocks, delimiter)


def _sheet_rows(values: Any, formulas: Any) -> Iterator[Row]:
    """A formula that no program has computed must not pass for an empty cell."""
    for sheet in (values, formulas):
        sheet.reset_dimensions()  # some programs write them wrongly
    written = enumerate(formulas.iter_rows(values_only=True), 1)
    for line, cells in enumerate(values.iter_rows(), 1):
        row = [cell.value for cell in cells]
        blanks = [
            k for k, cell in enumerate(cells) if cell.value is None and cell.data_type == "n" and hasattr(cell, "row")
        ]
        if blanks:
            own = next(own for number, own in written if number == line)
            for k in blanks:
                row[k] = own[k]
        yield line, row


def _read_workbook(stream: BinaryIO, wanted: str | None) -> Table:
    import openpyxl

    stream = stream if stream.seekable() else io.BytesIO(stream.read(LARGEST_WORKBOOK))
    if sum(entry.file_size for entry in zipfile.ZipFile(stream).infolist()) > LARGEST_WORKBOOK:
        raise InputError("the workbook unpacks to over 2 GiB: save the table as CSV")
    values, formulas = (
        openpyxl.load_workbook(stream, read_only=True, data_only=computed) for computed in (True, False)
    )
    if wanted is not None and wanted not in values.sheetnames:
        raise InputError(unknown("sheet", wanted, values.sheetnames))
    tables = {}
    for sheet in values.worksheets:
        if sheet.title == wanted or (wanted is None and sheet.sheet_state == "visible"):
            rows = _sheet_rows(sheet, formulas[sheet.title])
            head = list(itertools.islice(rows, HEADER_WITHIN))
            score, position = _header_at(cells for _, cells in head)
            if score >= 2:
                header = ["" if cell is None else str(cell) for cell in head[position][1]]
                tables[sheet.title] = Table(header, _sheet_blocks(itertools.chain(head[position + 1 :], rows)), None)
    if len(tables) != 1:
        raise InputError(
            f"the sheets {', '.join(map(repr, tables))} all hold members: give --sheet" if tables else NO_HEADER
        )
    return next(iter(tables.values()))


# What a damaged workbook raises, from the zip layer up to the XML.
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, KeyError, IndexError, SyntaxError, TypeError, ValueError, OSError)


def _sheet_blocks(rows: Iterator[Row]) -> Iterator[Block]:
    try:
        while some := list(itertools.islice(rows, ROWS_AT_ONCE)):
            yield Block.of([line for line, _ in some], [cells for _, cells in some])
    except _DAMAGE as error:
        raise InputError(f"the workbook is damaged: {error}") from None


def read_table(stream: io.BufferedReader, encoding: str | None, sheet: str | None) -> Table:
    """The content, not the name, tells the format."""
    start = stream.peek(4)[:4]
    if start == b"\xd0\xcf\x11\xe0":
        raise InputError("this is an old or password-protected Excel file: save it as .xlsx or CSV")
    if start != b"PK\x03\x04":
        return _read_csv(stream, encoding)
    warnings.filterwarnings("ignore", module="openpyxl")  # about styles and other things that are not read
    try:
        return _read_workbook(stream, sheet)
    except InputError:
        raise
    except _DAMAGE as error:
        raise InputError(f"not a readable .xlsx workbook: {error}") from None
