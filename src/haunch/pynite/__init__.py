"""Tapered members in a Pynite `FEModel3D`."""

try:
    import Pynite as _pynite  # noqa: F401
except ImportError as error:
    raise ImportError("haunch.pynite needs PyNiteFEA: install haunch with its `pynite` extra") from error

from ._members import add_member

__all__ = ["add_member"]
