"""Working that can be checked by hand, for prismatic and stepped members whose values may be symbols or fractions."""

try:
    import sympy as _sympy  # noqa: F401
except ImportError as error:
    raise ImportError("haunch.symbolic needs SymPy: install haunch with its `symbolic` extra") from error

from ._elastic_curve import ElasticCurve, FictitiousLoads, H, elastic_curve
from ._slope_deflection import SlopeDeflection, slope_deflection

__all__ = ["ElasticCurve", "FictitiousLoads", "H", "SlopeDeflection", "elastic_curve", "slope_deflection"]
