"""The types of haunch's results, for annotations and pickles. They are made by the methods that return them."""

from haunch._frames.solution import Displacement, Reaction, Solution
from haunch._members.analogy import ColumnAnalogy
from haunch._members.member import Constants
from haunch._members.response import Extremes, Response

__all__ = ["ColumnAnalogy", "Constants", "Displacement", "Extremes", "Reaction", "Response", "Solution"]
