"""The slots that the stages of the general member share."""

import sympy as sp

from ..compatibility import BaseEnds, Column, Line
from ..kernel import Slot

length = Slot("length", positive=True)
constrained = Slot("constrained")  # 1 if the caller treats an inextensible member as a constraint

# The march along the member: a piece runs from x to piece_end, within one segment and between load points.
stop = Slot("stop")
segment_start, segment_end, segment_stop = Slot("segment_start"), Slot("segment_end"), Slot("segment_stop")
per_span = Slot("per_span")  # 1/(segment_end - segment_start)
stretch = Slot("stretch")  # the segment's true length over that rounded difference
x, piece_end = Slot("x"), Slot("piece_end")
reach = Slot("reach")  # the longest piece that the quadrature will try next
extent = Slot("extent")
offset = Slot("offset")  # from x to the origin of the piece's polynomials and moments
probe = Slot("probe")  # the position that decides which side of a load point we are on

# What the loads impose on the whole member.
strain, curvature, gradient = Slot("strain"), Slot("curvature"), Slot("gradient")
weight_across, weight_along = Slot("weight_across"), Slot("weight_along")
base = BaseEnds(Slot("start_moment"), Slot("start_shear"), Slot("end_moment"), Slot("end_shear"))
start_normal, end_normal = Slot("start_normal"), Slot("end_normal")

# Running integrals. Those of bending are kept about the running elastic centre.
area, centre, spread = Slot("area"), Slot("centre"), Slot("spread")
load_sum, mean_moment, covariance = Slot("load_sum"), Slot("mean_moment"), Slot("covariance")
shear_flexibility, shear_slip = Slot("shear_flexibility"), Slot("shear_slip")
axial_flexibility, extension, normal_sum = Slot("axial_flexibility"), Slot("extension"), Slot("normal_sum")
imposed_turn, imposed_moment = Slot("imposed_turn"), Slot("imposed_moment")
volume, volume_moment = Slot("volume"), Slot("volume_moment")
TOTALS = (
    *(area, centre, spread, load_sum, mean_moment, covariance, shear_flexibility, shear_slip),
    *(axial_flexibility, extension, normal_sum, imposed_turn, imposed_moment, volume, volume_moment),
)

column = Column(*sp.symbols("column_area column_centre column_inertia column_load column_load_moment", cls=Slot))

# The supports, and what they add to the base diagrams.
holds_start, holds_end = Slot("holds_start"), Slot("holds_end")  # along x
line = Line(Slot("line_anchor"), Slot("line_moment"), Slot("line_shear"))
line_normal = Slot("line_normal")
start_deflection, start_rotation, start_shift = Slot("start_deflection"), Slot("start_rotation"), Slot("start_shift")
end_deflection_free, end_rotation_free = Slot("end_deflection_free"), Slot("end_rotation_free")

# The section at the probe, and the first step or load point past it.
sampled = {name: Slot(f"sampled_{name}") for name in ("EI", "EA", "GAs", "area", "depth")}
next_joint = Slot("next_joint")
bulk_flexibility = Slot("bulk_flexibility")  # the sum over segments of L/sqrt(EI), with EI at their middles
