"""The section table. docs/extending.md shows how to add a row."""

from dataclasses import replace

from sympy import Rational, pi

from .functions import Larger, Smaller
from .parameters import EXPONENT, LENGTH, MASS, RIGIDITY, Parameter, extra, optional_rigidity
from .rows import Geometry, Section, as_given, plates, shape


def _extras(degree: int = 0, power: str | None = None) -> tuple[Parameter, ...]:
    return (
        extra("mass", "mass per length", MASS, "mass", degree),
        replace(extra("EIy", "flexural rigidity out of plane", RIGIDITY, "space", degree), power=power),
        replace(optional_rigidity("GAsz", "shear rigidity out of plane", degree), needed_for="space"),
        extra("GJ", "torsional rigidity", RIGIDITY, "space", degree),
    )


SECTIONS = (
    Section(
        "Prismatic",
        "Constant rigidities; EI=inf is a rigid end zone.",
        (
            LENGTH,
            Parameter("EI", "flexural rigidity", RIGIDITY),
            optional_rigidity("EA", "axial rigidity"),
            optional_rigidity("GAs", "shear rigidity"),
            *_extras(),
        ),
        as_given,
    ),
    Section(
        "PowerLaw",
        "The n-th root of EI, and of EIy, varies linearly, as do the other rigidities and the mass.",
        (
            LENGTH,
            Parameter("EI", "flexural rigidity", RIGIDITY, degree=1, power="n"),
            Parameter("n", "exponent", EXPONENT),
            optional_rigidity("EA", "axial rigidity", degree=1),
            optional_rigidity("GAs", "shear rigidity", degree=1),
            *_extras(degree=1, power="n"),
        ),
        as_given,
    ),
    shape(
        "Rectangle",
        "A solid rectangle.",
        {"b": "width", "h": "depth"},
        lambda b, h: Geometry(
            area=b * h,
            inertia=b * h**3 / 12,
            shear_area=Rational(5, 6) * b * h,
            depth=h,
            centroid=h / 2,
            minor_inertia=h * b**3 / 12,
            minor_shear_area=Rational(5, 6) * b * h,
            # Roark's approximation to Saint-Venant's series.
            torsion=(long := Larger(b, h))
            * (short := Smaller(b, h)) ** 3
            * (Rational(1, 3) - Rational(21, 100) * short / long * (1 - (short / long) ** 4 / 12)),
        ),
    ),
    shape(
        "IShape",
        "A doubly symmetric I section without fillets.",
        {"h": "overall depth", "bf": "flange width", "tf": "flange thickness", "tw": "web thickness"},
        lambda h, bf, tf, tw: Geometry(
            area=2 * bf * tf + tw * (h - 2 * tf),
            # A sum of plates: the difference of two rectangles would cancel for thin ones.
            inertia=tw * (h - 2 * tf) ** 3 / 12 + bf * tf**3 / 6 + bf * tf * (h - tf) ** 2 / 2,
            shear_area=h * tw,
            depth=h,
            centroid=h / 2,
            minor_inertia=tf * bf**3 / 6 + (h - 2 * tf) * tw**3 / 12,
            minor_shear_area=Rational(5, 6) * 2 * bf * tf,
            torsion=(2 * bf * tf**3 + (h - 2 * tf) * tw**3) / 3,
            requires={
                "the depth must exceed the two flange thicknesses": h > 2 * tf,
                "the web must not be wider than the flanges": bf >= tw,
            },
        ),
    ),
    shape(
        "Circle",
        "A solid circle.",
        {"d": "diameter"},
        lambda d: Geometry(
            area=(area := pi * d**2 / 4),
            inertia=(inertia := pi * d**4 / 64),
            shear_area=Rational(9, 10) * area,
            depth=d,
            centroid=d / 2,
            minor_inertia=inertia,
            minor_shear_area=Rational(9, 10) * area,
            torsion=2 * inertia,
        ),
    ),
    shape(
        "Pipe",
        "A circular tube.",
        {"d": "outer diameter", "t": "wall thickness"},
        lambda d, t: Geometry(
            area=(area := pi * t * (d - t)),
            inertia=(inertia := area * ((d - t) ** 2 + t**2) / 8),
            shear_area=area / 2,
            depth=d,
            centroid=d / 2,
            minor_inertia=inertia,
            minor_shear_area=area / 2,
            torsion=2 * inertia,
            requires={"the diameter must exceed twice the wall thickness": d > 2 * t},
        ),
    ),
    shape(
        "TShape",
        "A T section with its flange on top.",
        {"h": "overall depth", "bf": "flange width", "tf": "flange thickness", "tw": "web thickness"},
        lambda h, bf, tf, tw: Geometry(
            **plates((tw, h - tf), (bf, tf)),
            shear_area=h * tw,
            minor_shear_area=Rational(5, 6) * bf * tf,
            torsion=(bf * tf**3 + (h - tf) * tw**3) / 3,
            requires={
                "the depth must exceed the flange thickness": h > tf,
                "the web must not be wider than the flange": bf >= tw,
            },
        ),
    ),
    shape(
        "Girder",
        "An I section with unequal flanges.",
        {
            "h": "overall depth",
            "bf_top": "width of the top flange",
            "tf_top": "its thickness",
            "bf_bottom": "width of the bottom flange",
            "tf_bottom": "its thickness",
            "tw": "web thickness",
        },
        lambda h, bf_top, tf_top, bf_bottom, tf_bottom, tw: Geometry(
            **plates((bf_bottom, tf_bottom), (tw, web := h - tf_top - tf_bottom), (bf_top, tf_top)),
            shear_area=h * tw,
            minor_shear_area=Rational(5, 6) * (bf_top * tf_top + bf_bottom * tf_bottom),
            torsion=(bf_top * tf_top**3 + bf_bottom * tf_bottom**3 + web * tw**3) / 3,
            requires={
                "the depth must exceed the two flange thicknesses": h > tf_top + tf_bottom,
                "the web must not be wider than the top flange": bf_top >= tw,
                "the web must not be wider than the bottom flange": bf_bottom >= tw,
            },
        ),
    ),
    shape(
        "Box",
        "A rectangular tube.",
        {"b": "outer width", "h": "outer depth", "tf": "flange thickness", "tw": "thickness of each web"},
        lambda b, h, tf, tw: Geometry(
            area=2 * b * tf + 2 * tw * (h - 2 * tf),
            inertia=tw * (h - 2 * tf) ** 3 / 6 + b * tf**3 / 6 + b * tf * (h - tf) ** 2 / 2,
            shear_area=2 * h * tw,
            depth=h,
            centroid=h / 2,
            minor_inertia=tf * (b - 2 * tw) ** 3 / 6 + h * tw**3 / 6 + h * tw * (b - tw) ** 2 / 2,
            minor_shear_area=2 * b * tf,
            # Bredt's, on the walls' centre lines.
            torsion=2 * tf * tw * (b - tw) ** 2 * (h - tf) ** 2 / ((b - tw) * tw + (h - tf) * tf),
            requires={
                "the depth must exceed the two flange thicknesses": h > 2 * tf,
                "the width must exceed the two web thicknesses": b > 2 * tw,
            },
        ),
    ),
)
