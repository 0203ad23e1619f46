"""Exact stiffness, fixed-end forces and deflection of tapered, haunched and stepped members."""

from pathlib import Path

from . import _generated, kernels
from ._backend import backend, get_threads, set_threads
from ._errors import InputError, ModelError
from ._frame.model import Frame
from ._generated import rows as _rows
from ._generated.rows import *  # noqa: F403
from ._haunched import haunched_beam
from ._member import Member
from ._parts import linear, quadratic

__version__ = _generated.VERSION
__all__ = [
    "Frame",
    "InputError",
    "Member",
    "ModelError",
    "backend",
    "get_include",
    "get_threads",
    "haunched_beam",
    "kernels",
    "linear",
    "quadratic",
    "set_threads",
]
__all__ += _rows.__all__


def get_include() -> str:
    """The folder with haunch.c and haunch.h, the whole C library in two files."""
    return str(Path(_generated.__file__).resolve().parent / "dropin")
