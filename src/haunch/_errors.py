"""The errors that bad input raises."""

import difflib
import os
import sys
import warnings
from collections.abc import Iterable, Sequence

from haunch._pickling import public


@public("haunch")
class InputError(ValueError):
    """Input that haunch refuses. `index` is that of the first bad member of an array, else None."""

    def __init__(self, message: str, index: tuple[int, ...] | None = None) -> None:
        super().__init__(message if index is None else f"{message} (first at index {_shown(index)})")
        self.message, self.index = message, index
        # For front ends that name the place in their own terms.
        self.part: object = None
        self.arguments: list[str] = []
        self.reason = message


@public("haunch")
class ModelError(InputError):
    """A frame or file that cannot be read or solved."""


def _shown(index: tuple[int, ...]) -> str:
    return str(index[0] if len(index) == 1 else index)


def nearest(word: object, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    by_folded = {name.casefold(): name for name in known}
    close = difflib.get_close_matches(str(word).casefold(), by_folded, 1, cutoff)
    return by_folded[close[0]] if close else None


def unknown(what: str, word: object, known: Iterable[str]) -> str:
    """The message for a name that is not among those known."""
    names = list(known)
    if suggestion := nearest(word, names):
        return f"unknown {what} {word!r}; did you mean {suggestion!r}?"
    return f"unknown {what} {word!r}; expected one of {', '.join(names[:20])}{', ...' if len(names) > 20 else ''}"


def listed(names: Sequence[str], most: int = 20) -> str:
    return ", ".join(map(repr, names[:most])) + f" and {len(names) - most:,} more" * (len(names) > most)


def warn(message: str) -> None:
    """A warning at the caller's own line, however deep in the package it arises."""
    level, frame = 1, sys._getframe()  # noqa: SLF001
    while frame.f_back and frame.f_code.co_filename.startswith(os.path.dirname(__file__) + os.sep):
        level, frame = level + 1, frame.f_back
    warnings.warn(message, stacklevel=level)
