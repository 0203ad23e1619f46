"""Tapered members in a Pynite `FEModel3D`."""

try:
    import Pynite as _pynite  # noqa: F401
except ImportError as error:
    raise ImportError("haunch.pynite needs PyNiteFEA: install haunch with its `pynite` extra") from error

# All but `add_member` are here only because a pickled model names them.
from ._adding import add_member
from ._members import TaperedMember as TaperedMember
from ._members import add_self_weight as add_self_weight
from ._members import geometric_stiffness as geometric_stiffness
from ._piece import TaperedPiece as TaperedPiece

__all__ = ["add_member"]
