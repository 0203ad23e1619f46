"""Rows from CSV or xlsx, starting at the header, which need not be the first line."""

import csv
import io
import itertools
import re
from collections.abc import Iterator
from typing import BinaryIO

from haunch._errors import InputError
from haunch._text import open_text

from .blocks import HEADER_WITHIN, NO_HEADER, ROWS_AT_ONCE, Block, Table, header_at

DELIMITERS = ",;\t|"
LONGEST_LINE = 1 << 20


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

    found = {delimiter: header_at(split(line, delimiter) for line in head) for delimiter in DELIMITERS}
    delimiter = max(found, key=lambda d: found[d][0])
    score, position = found[delimiter]
    if score < 2:
        raise InputError(NO_HEADER)
    blocks = _csv_blocks(itertools.chain(head[position:], lines), delimiter, position + 1)
    return Table(next(blocks).cells, blocks, delimiter)


def read_table(stream: io.BufferedReader, encoding: str | None, sheet: str | None) -> Table:
    """The content, not the name, tells the format."""
    start = stream.peek(4)[:4]
    if start == b"\xd0\xcf\x11\xe0":
        raise InputError("this is an old or password-protected Excel file: save it as .xlsx or CSV")
    if start != b"PK\x03\x04":
        return _read_csv(stream, encoding)
    from .workbooks import read_workbook  # openpyxl is slow to import

    return read_workbook(stream, sheet)
