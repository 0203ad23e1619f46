"""Rows from an xlsx workbook, as a spreadsheet would show them."""

import io
import itertools
import re
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from typing import Any, BinaryIO

from openpyxl.cell.text import Text
from openpyxl.reader.excel import ExcelReader
from openpyxl.utils import range_boundaries
from openpyxl.xml.constants import SHARED_STRINGS, SHEET_MAIN_NS
from openpyxl.xml.functions import iterparse

from haunch._errors import InputError, unknown
from haunch._xlsx import unescaped

from .blocks import HEADER_WITHIN, NO_HEADER, ROWS_AT_ONCE, Block, Table, Uncomputed, header_at
from .columns import MOST_COLUMNS

LARGEST_WORKBOOK = 2 << 30  # unpacked
# What a damaged workbook raises, from the zip layer up to the XML.
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, KeyError, IndexError, SyntaxError, TypeError, ValueError, OSError)
_RANGE = re.compile(rb"""<(?:\w+:)?(mergeCell|f(?=[^>]*\bt=["']array))\s[^>]*?\bref=["']([A-Z]+\d+:[A-Z]+\d+)""")
_NEVER_COMPUTED = re.compile(rb"""fullCalcOnLoad=["'](1|true)|calcOnSave=["'](0|false)""")

Rows = Iterator[tuple[int, list[Any]]]
Range = tuple[int, int, int, int]  # first column and row, last column and row; from 1


class _Reader(ExcelReader):
    def read_strings(self) -> None:
        """openpyxl's own drops `x005F_`, after which text that looks like an escape cannot be told from one."""
        if (part := self.package.find(SHARED_STRINGS)) is None:
            return
        with self.archive.open(part.PartName[1:]) as source:
            for _, node in iterparse(source):
                if node.tag == f"{{{SHEET_MAIN_NS}}}si":
                    self.shared_strings.append(Text.from_tree(node).content)
                    node.clear()


def _spread(rows: Rows, ranges: list[Range], only_uncomputed: bool = False) -> Rows:
    """Gives the first cell of each range to all its cells. An empty row stays empty."""
    ahead, active = sorted(ranges, key=lambda found: -found[1]), list[tuple[int, int, int, Any]]()
    for line, row in rows:
        active = [entry for entry in active if entry[2] >= line]
        while ahead and ahead[-1][1] <= line:
            first, top, last, bottom = ahead.pop()
            value = row[first - 1] if top == line and first <= len(row) else None
            if isinstance(value, Uncomputed) or not (only_uncomputed or value is None):
                active.append((first - 1, min(last, MOST_COLUMNS), bottom, value))
        for first, last, _, value in active if any(cell is not None for cell in row) else ():
            row += [None] * (last - len(row))
            row[first:last] = [value] * (last - first)
        yield line, row


class _Workbook:
    def __init__(self, stream: BinaryIO) -> None:
        values, formulas = (_Reader(stream, read_only=True, data_only=computed) for computed in (True, False))
        values.read()
        formulas.read()
        self.values, self._formulas = values.wb, formulas.wb
        # A program that cannot calculate asks the spreadsheet to do it on opening, or says nothing of calculation.
        settings = re.search(rb"<(?:\w+:)?calcPr\b[^>]*", values.archive.read(values.parser.workbook_part_name))
        self._computed = settings is not None and not _NEVER_COMPUTED.search(settings[0])
        self._has_chain = any(name.endswith("calcChain.xml") for name in values.valid_files)

    def _is_doubtful(self, cell: Any) -> bool:
        return hasattr(cell, "row") and (cell.value in (None, "") or (cell.value == 0 and not self._computed))

    def _shown(self, cell: Any, written: Any) -> Any:
        formula = str(getattr(written.value, "text", written.value))
        is_empty_text = self._computed and cell.data_type != "n" and (self._has_chain or '""' in formula)
        return Uncomputed(formula) if written.data_type == "f" and not is_empty_text else cell.value

    def rows(self, sheet: Any) -> Rows:
        formulas = self._formulas[sheet.title]
        for view in (sheet, formulas):
            view.reset_dimensions()  # some programs write them wrongly
        written = enumerate(formulas.iter_rows(), 1)
        for line, cells in enumerate(sheet.iter_rows(), 1):
            row = [unescaped(cell.value) if isinstance(cell.value, str) else cell.value for cell in cells]
            if doubtful := [k for k, cell in enumerate(cells) if self._is_doubtful(cell)]:
                own = next(own for number, own in written if number == line)
                for k in doubtful:
                    row[k] = self._shown(cells[k], own[k])
            yield line, row


def _ranges(sheet: Any) -> tuple[list[Range], list[Range]]:
    """Of merged cells and of array formulas. openpyxl gives neither while it streams."""
    found: dict[bytes, set[Range]] = {b"mergeCell": set(), b"f": set()}
    with sheet._get_source() as source:  # noqa: SLF001
        text = b""
        while more := source.read(1 << 20):
            text = text[-500:] + more
            for kind, reference in _RANGE.findall(text) if b"ref=" in text else ():
                found[kind].add(range_boundaries(reference.decode()))
    return list(found[b"mergeCell"]), list(found[b"f"])


def _blocks(sheet: Any, rows: Rows) -> Iterator[Block]:
    try:
        merged, arrays = _ranges(sheet)
        rows = _spread(_spread(rows, arrays, only_uncomputed=True), merged)
        while some := list(itertools.islice(rows, ROWS_AT_ONCE)):
            yield Block.of([line for line, _ in some], [cells for _, cells in some])
    except _DAMAGE as error:
        raise InputError(f"the workbook is damaged: {error}") from None


def _find_table(book: _Workbook, wanted: str | None) -> Table:
    if wanted is not None and wanted not in book.values.sheetnames:
        raise InputError(unknown("sheet", wanted, book.values.sheetnames))
    tables = {}
    for sheet in book.values.worksheets:
        if sheet.title == wanted or (wanted is None and sheet.sheet_state == "visible"):
            rows = book.rows(sheet)
            head = list(itertools.islice(rows, HEADER_WITHIN))
            score, position = header_at(cells for _, cells in head)
            if score >= 2:
                header = ["" if cell is None else str(cell) for cell in head[position][1]]
                tables[sheet.title] = Table(header, _blocks(sheet, itertools.chain(head[position + 1 :], rows)), None)
    if len(tables) != 1:
        raise InputError(
            f"the sheets {', '.join(map(repr, tables))} all hold members: give --sheet" if tables else NO_HEADER
        )
    return next(iter(tables.values()))


def read_workbook(stream: BinaryIO, sheet: str | None) -> Table:
    warnings.filterwarnings("ignore", module="openpyxl")  # about styles and other things that are not read
    stream = stream if stream.seekable() else io.BytesIO(stream.read(LARGEST_WORKBOOK))
    try:
        if sum(entry.file_size for entry in zipfile.ZipFile(stream).infolist()) > LARGEST_WORKBOOK:
            raise InputError("the workbook unpacks to over 2 GiB: save the table as CSV")
        return _find_table(_Workbook(stream), sheet)
    except InputError:
        raise
    except _DAMAGE as error:
        raise InputError(f"not a readable .xlsx workbook: {error}") from None
