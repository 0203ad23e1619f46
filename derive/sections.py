"""The section table. docs/extending.md shows how to add a row."""

from sympy import Rational, pi

from .functions import Larger, Smaller
from .parameters import EXPONENT, LENGTH, RIGIDITY, Parameter, optional_rigidity
from .rows import Geometry, Rigidities, Section, shape

SECTIONS = (
    Section(
        "Prismatic",
        "Constant rigidities; EI=inf is a rigid end zone.",
        (
            LENGTH,
            Parameter("EI", "flexural rigidity", RIGIDITY),
            optional_rigidity("EA", "axial rigidity"),
            optional_rigidity("GAs", "shear rigidity"),
        ),
        lambda L, EI, EA, GAs: Rigidities(EI, EA, GAs),
    ),
    Section(
        "PowerLaw",
        "The n-th root of EI varies linearly, as do EA and GAs.",
        (
            LENGTH,
            Parameter("EI", "flexural rigidity", RIGIDITY, degree=1, power="n"),
            Parameter("n", "exponent", EXPONENT),
            optional_rigidity("EA", "axial rigidity", degree=1),
            optional_rigidity("GAs", "shear rigidity", degree=1),
        ),
        lambda L, EI, n, EA, GAs: Rigidities(EI, EA, GAs),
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
            minor_inertia=inertia,
            minor_shear_area=area / 2,
            torsion=2 * inertia,
            requires={"the diameter must exceed twice the wall thickness": d > 2 * t},
        ),
    ),
)
