"""How a section's point moves, and the energies of that motion. Plain arithmetic, which NumPy can run as it stands."""

from typing import Any, NamedTuple

# Where each plane's six freedoms are among [ux, uy, uz, rx, ry, rz] at each end. A rotation about +y lowers z.
IN_PLANE, OUT_OF_PLANE = (0, 1, 5, 6, 7, 11), (3, 2, 4, 9, 8, 10)
OUT_OF_PLANE_SIGNS = (1, 1, -1, 1, 1, -1)


class Shape(NamedTuple):
    """Of the member's axis. Out of plane, `along` is the angle of twist."""

    along: Any
    across: Any
    rotation: Any
    slip: Any  # the shear strain, by which the slope falls short of the rotation
    twist: Any = 0  # per length


def densities(section: Any, plane: str) -> dict[str, Any]:
    """Strains by resultants about the line on which the sections are aligned, from the energies at the centroid.

    In plane the centroid's moment is M + e N. Out of plane its torque is T + e V.
    """
    height = 0 if plane == "centred" else section.height
    arching, skew = (0, height * section.axial) if plane == "lateral" else (height * section.bending, 0)
    shear, axial = section.shear + height * skew, section.axial + height * arching
    own = {"bending": section.bending, "shear": shear, "axial": axial, "arching": arching, "skew": skew}
    return own | {"thermal": section.per_depth, "warp": section.warp, "lift": height}


def mass_terms(section: Any, shape: Shape, plane: str, offset: Any, rotary: Any) -> list[tuple[Any, Any]]:
    """Densities, and the motions that they square. The mass moves with the centroid."""
    turning = rotary * section.mass * section.gyration, shape.rotation
    if plane == "lateral":
        sideways = shape.across + section.height * shape.along
        return [(section.mass * section.polar, shape.along), (section.mass, sideways), turning]
    height = 0 if plane == "centred" else offset + section.height
    return [(section.mass, shape.along - height * shape.rotation), (section.mass, shape.across), turning]


def bowing_terms(section: Any, shape: Shape, plane: str, tension: Any) -> list[tuple[Any, Any]]:
    """The same for the work of an axial force: Engesser's on the slope, and Wagner's on the twist."""
    bowing = tension, shape.rotation - shape.slip
    return [bowing, (tension * section.polar, shape.twist)] if plane == "lateral" else [bowing]


def stress_of(normal: Any, moment: Any, area: Any, gyration: Any, height: Any) -> Any:
    """In a fibre at that height above the centroid. Tension is positive."""
    return (normal - moment * height / gyration) / area
