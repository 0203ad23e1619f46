"""The flat kernels by name: A-G terms, the Hermite stiffness, the prismatic table and the linear-depth constants."""

from haunch._generated.flat import *  # noqa: F403
from haunch._generated.flat import __all__  # noqa: F401
