"""Reads text in whatever encoding it was saved, and writes files whole or not at all."""

import codecs
import io
import os
import re
import secrets
import shutil
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import BinaryIO

from haunch._errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)

STARTS_A_FORMULA = re.compile(r"\n\s*[-+=@]")
_HARMLESS = re.compile(r"\s*[-+][\d.,\s]*([eE][-+]?\d+)?%?\s*")  # a signed number, or a lone dash
NEEDS_QUOTES = re.compile('[,"\r\n]')
_guessed = ContextVar("guessed", default=False)


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    """Numbers are the same in every legacy code page, so only names can be affected by the guess."""
    assert isinstance(error, UnicodeDecodeError)
    _guessed.set(True)
    warnings.warn(
        "the text is not UTF-8 and was read as Windows-1252; if names look wrong, give --encoding", stacklevel=1
    )
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error("haunch.legacy", _as_windows_1252)


@contextmanager
def blaming_the_encoding(kind: type[InputError]) -> Iterator[None]:
    """In Shift JIS, GBK or Big5, half of a character may be a backslash, or two names may decode alike."""
    token = _guessed.set(False)
    try:
        yield
    except InputError as error:
        if not _guessed.get():
            raise
        cause = "the file is not UTF-8 and was read as Windows-1252, so its encoding is the likely cause"
        raise kind(f"{error} ({cause}: give --encoding, or save it as UTF-8)") from None
    finally:
        _guessed.reset(token)


def _marked_encoding(head: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    if len(head) >= 4 and head.count(0) >= len(head) // 4:  # ASCII in UTF-16 is half zero bytes
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    return None


def open_text(stream: BinaryIO, encoding: str | None = None) -> io.TextIOWrapper:
    """Line ends are left as they are. Reading may raise UnicodeError."""
    buffered = stream if isinstance(stream, io.BufferedReader) else io.BufferedReader(stream)  # type: ignore[type-var]
    marked = _marked_encoding(buffered.peek(256)[:256])
    try:
        errors = "strict" if marked or encoding else "haunch.legacy"
        return io.TextIOWrapper(buffered, marked or encoding or "utf-8", errors, newline="")
    except LookupError:
        raise InputError(f"unknown encoding {encoding!r}") from None


def printable(text: str) -> str:
    """So that a user's text cannot steer a terminal."""
    return "".join(character if character.isprintable() else " " for character in text)


def csv_cell(text: str) -> str:
    """CSV has no types: an apostrophe is how a spreadsheet is told that a cell is text."""
    if STARTS_A_FORMULA.match(f"\n{text}") and not _HARMLESS.fullmatch(text):
        text = f"'{text}"
    return '"' + text.replace('"', '""') + '"' if NEEDS_QUOTES.search(text) else text


def same_file(first: str | os.PathLike[str], second: str | os.PathLike[str]) -> bool:
    return os.path.exists(first) and os.path.exists(second) and os.path.samefile(first, second)


@contextmanager
def written_whole(path: str | os.PathLike[str]) -> Iterator[BinaryIO]:
    """The file takes its name only once the block has finished."""
    if os.path.exists(path) and not os.path.isfile(path):  # a device or pipe cannot be replaced
        with open(path, "wb") as stream:
            yield stream
        return
    target = Path(path).resolve()
    draft = target.with_name(f".haunch-{secrets.token_hex(6)}.part")
    try:
        with open(draft, "xb") as stream:
            yield stream
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        if error.filename is not None and os.fspath(error.filename) == os.fspath(draft):
            error.filename = os.fspath(path)
        raise
    finally:
        draft.unlink(missing_ok=True)
