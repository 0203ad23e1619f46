"""The segment and load classes, one for each table row.

Generated from templates/rows.py.j2 by `make regenerate`. Do not edit.
"""

from haunch._generated.tables import LOADS, SECTIONS
from haunch._parts import Dimension, Load, Number, Segment

__all__ = [
    "Prismatic",
    "PowerLaw",
    "Rectangle",
    "IShape",
    "Circle",
    "Pipe",
    "Point",
    "Couple",
    "Uniform",
    "Ramp",
    "Triangle",
    "TwinTriangle",
    "Trapezoid",
    "AxialPoint",
    "AxialUniform",
    "SelfWeight",
    "Thermal",
    "Curvature",
]


class Prismatic(Segment):
    """Constant rigidities; EI=inf is a rigid end zone.

    L: length
    EI: flexural rigidity
    EA: axial rigidity; if omitted, infinite
    GAs: shear rigidity; if omitted, infinite
    """

    __module__ = "haunch"
    __slots__ = ()

    def __init__(
        self,
        L: Number,
        EI: Number,
        EA: Number | None = None,
        GAs: Number | None = None,
    ) -> None:
        self._take(SECTIONS["Prismatic"], L, EI, EA, GAs)


class PowerLaw(Segment):
    """The n-th root of EI varies linearly, as do EA and GAs.

    L: length
    EI: flexural rigidity
    n: exponent
    EA: axial rigidity; if omitted, infinite
    GAs: shear rigidity; if omitted, infinite
    """

    __module__ = "haunch"
    __slots__ = ()

    def __init__(
        self,
        L: Number,
        EI: Dimension,
        n: Number,
        EA: Dimension | None = None,
        GAs: Dimension | None = None,
    ) -> None:
        self._take(SECTIONS["PowerLaw"], L, EI, n, EA, GAs)


class Rectangle(Segment):
    """A solid rectangle.

    L: length
    E: Young's modulus
    b: width
    h: depth
    G: shear modulus; if omitted, infinite
    """

    __module__ = "haunch"
    __slots__ = ()

    def __init__(
        self,
        L: Number,
        E: Number,
        b: Dimension,
        h: Dimension,
        G: Number | None = None,
    ) -> None:
        self._take(SECTIONS["Rectangle"], L, E, b, h, G)


class IShape(Segment):
    """A doubly symmetric I section without fillets.

    L: length
    E: Young's modulus
    h: overall depth
    bf: flange width
    tf: flange thickness
    tw: web thickness
    G: shear modulus; if omitted, infinite
    """

    __module__ = "haunch"
    __slots__ = ()

    def __init__(
        self,
        L: Number,
        E: Number,
        h: Dimension,
        bf: Dimension,
        tf: Dimension,
        tw: Dimension,
        G: Number | None = None,
    ) -> None:
        self._take(SECTIONS["IShape"], L, E, h, bf, tf, tw, G)


class Circle(Segment):
    """A solid circle.

    L: length
    E: Young's modulus
    d: diameter
    G: shear modulus; if omitted, infinite
    """

    __module__ = "haunch"
    __slots__ = ()

    def __init__(
        self,
        L: Number,
        E: Number,
        d: Dimension,
        G: Number | None = None,
    ) -> None:
        self._take(SECTIONS["Circle"], L, E, d, G)


class Pipe(Segment):
    """A circular tube.

    L: length
    E: Young's modulus
    d: outer diameter
    t: wall thickness
    G: shear modulus; if omitted, infinite
    """

    __module__ = "haunch"
    __slots__ = ()

    def __init__(
        self,
        L: Number,
        E: Number,
        d: Dimension,
        t: Dimension,
        G: Number | None = None,
    ) -> None:
        self._take(SECTIONS["Pipe"], L, E, d, t, G)


class Point(Load):
    """A force along y.

    P: force
    a: distance from the member's start
    """

    __module__ = "haunch"
    __slots__ = ()

    def __init__(
        self,
        P: Number,
        a: Number,
    ) -> None:
        self._take(LOADS["Point"], P, a)


class Couple(Load):
    """A counter-clockwise couple.

    M: couple
    a: distance from the member's start
    """

    __module__ = "haunch"
    __slots__ = ()

    def __init__(
        self,
        M: Number,
        a: Number,
    ) -> None:
        self._take(LOADS["Couple"], M, a)


class Uniform(Load):
    """A constant load along y from a to b.

    w: force per length
    a: where the load begins; if omitted, 0
    b: where the load ends; if omitted, the member's end
    """

    __module__ = "haunch"
    __slots__ = ()

    def __init__(
        self,
        w: Number,
        a: Number = 0,
        b: Number | None = None,
    ) -> None:
        self._take(LOADS["Uniform"], w, a, b)


class Ramp(Load):
    """A load along y that varies linearly from w1 at a to w2 at b.

    w1: force per length at a
    w2: force per length at b
    a: where the load begins; if omitted, 0
    b: where the load ends; if omitted, the member's end
    """

    __module__ = "haunch"
    __slots__ = ()

    def __init__(
        self,
        w1: Number,
        w2: Number,
        a: Number = 0,
        b: Number | None = None,
    ) -> None:
        self._take(LOADS["Ramp"], w1, w2, a, b)


class Triangle(Load):
    """A triangle with its peak at midspan.

    w: peak force per length
    """

    __module__ = "haunch"
    __slots__ = ()

    def __init__(
        self,
        w: Number,
    ) -> None:
        self._take(LOADS["Triangle"], w)


class TwinTriangle(Load):
    """Two triangles with their peaks at the quarter points.

    w: peak force per length
    """

    __module__ = "haunch"
    __slots__ = ()

    def __init__(
        self,
        w: Number,
    ) -> None:
        self._take(LOADS["TwinTriangle"], w)


class Trapezoid(Load):
    """A load that rises over a from each end and is w between.

    w: peak force per length
    a: length of each ramp
    """

    __module__ = "haunch"
    __slots__ = ()

    def __init__(
        self,
        w: Number,
        a: Number,
    ) -> None:
        self._take(LOADS["Trapezoid"], w, a)


class AxialPoint(Load):
    """A force along x.

    P: force
    a: distance from the member's start
    """

    __module__ = "haunch"
    __slots__ = ()

    def __init__(
        self,
        P: Number,
        a: Number,
    ) -> None:
        self._take(LOADS["AxialPoint"], P, a)


class AxialUniform(Load):
    """A constant load along x from a to b.

    w: force per length
    a: where the load begins; if omitted, 0
    b: where the load ends; if omitted, the member's end
    """

    __module__ = "haunch"
    __slots__ = ()

    def __init__(
        self,
        w: Number,
        a: Number = 0,
        b: Number | None = None,
    ) -> None:
        self._take(LOADS["AxialUniform"], w, a, b)


class SelfWeight(Load):
    """The member's own weight, acting along -y.

    unit_weight: weight per volume
    """

    __module__ = "haunch"
    __slots__ = ()

    def __init__(
        self,
        unit_weight: Number,
    ) -> None:
        self._take(LOADS["SelfWeight"], unit_weight)


class Thermal(Load):
    """A temperature change that varies linearly through the depth.

    alpha: coefficient of expansion
    top: temperature change of the top face
    bottom: temperature change of the bottom face
    """

    __module__ = "haunch"
    __slots__ = ()

    def __init__(
        self,
        alpha: Number,
        top: Number,
        bottom: Number,
    ) -> None:
        self._take(LOADS["Thermal"], alpha, top, bottom)


class Curvature(Load):
    """An imposed curvature, sagging positive.

    kappa: curvature
    """

    __module__ = "haunch"
    __slots__ = ()

    def __init__(
        self,
        kappa: Number,
    ) -> None:
        self._take(LOADS["Curvature"], kappa)
