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
    "TShape",
    "Girder",
    "Box",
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
    mass: mass per length
    EIy: flexural rigidity out of plane
    GAsz: shear rigidity out of plane; if omitted, infinite
    GJ: torsional rigidity
    """

    __module__ = "haunch"
    __slots__ = ()

    def __init__(
        self,
        L: Number,
        EI: Number,
        EA: Number | None = None,
        GAs: Number | None = None,
        *,
        mass: Number | None = None,
        EIy: Number | None = None,
        GAsz: Number | None = None,
        GJ: Number | None = None,
    ) -> None:
        self.take(SECTIONS["Prismatic"], L, EI, EA, GAs, mass, EIy, GAsz, GJ)


class PowerLaw(Segment):
    """The n-th root of EI, and of EIy, varies linearly, as do the other rigidities and the mass.

    L: length
    EI: flexural rigidity
    n: exponent
    EA: axial rigidity; if omitted, infinite
    GAs: shear rigidity; if omitted, infinite
    mass: mass per length
    EIy: flexural rigidity out of plane
    GAsz: shear rigidity out of plane; if omitted, infinite
    GJ: torsional rigidity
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
        *,
        mass: Dimension | None = None,
        EIy: Dimension | None = None,
        GAsz: Dimension | None = None,
        GJ: Dimension | None = None,
    ) -> None:
        self.take(SECTIONS["PowerLaw"], L, EI, n, EA, GAs, mass, EIy, GAsz, GJ)


class Rectangle(Segment):
    """A solid rectangle.

    L: length
    E: Young's modulus
    b: width
    h: depth
    G: shear modulus; if omitted, infinite
    density: mass per volume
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
        *,
        density: Number | None = None,
    ) -> None:
        self.take(SECTIONS["Rectangle"], L, E, b, h, G, density)


class IShape(Segment):
    """A doubly symmetric I section without fillets.

    L: length
    E: Young's modulus
    h: overall depth
    bf: flange width
    tf: flange thickness
    tw: web thickness
    G: shear modulus; if omitted, infinite
    density: mass per volume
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
        *,
        density: Number | None = None,
    ) -> None:
        self.take(SECTIONS["IShape"], L, E, h, bf, tf, tw, G, density)


class Circle(Segment):
    """A solid circle.

    L: length
    E: Young's modulus
    d: diameter
    G: shear modulus; if omitted, infinite
    density: mass per volume
    """

    __module__ = "haunch"
    __slots__ = ()

    def __init__(
        self,
        L: Number,
        E: Number,
        d: Dimension,
        G: Number | None = None,
        *,
        density: Number | None = None,
    ) -> None:
        self.take(SECTIONS["Circle"], L, E, d, G, density)


class Pipe(Segment):
    """A circular tube.

    L: length
    E: Young's modulus
    d: outer diameter
    t: wall thickness
    G: shear modulus; if omitted, infinite
    density: mass per volume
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
        *,
        density: Number | None = None,
    ) -> None:
        self.take(SECTIONS["Pipe"], L, E, d, t, G, density)


class TShape(Segment):
    """A T section with its flange on top.

    L: length
    E: Young's modulus
    h: overall depth
    bf: flange width
    tf: flange thickness
    tw: web thickness
    G: shear modulus; if omitted, infinite
    density: mass per volume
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
        *,
        density: Number | None = None,
    ) -> None:
        self.take(SECTIONS["TShape"], L, E, h, bf, tf, tw, G, density)


class Girder(Segment):
    """An I section with unequal flanges.

    L: length
    E: Young's modulus
    h: overall depth
    bf_top: width of the top flange
    tf_top: its thickness
    bf_bottom: width of the bottom flange
    tf_bottom: its thickness
    tw: web thickness
    G: shear modulus; if omitted, infinite
    density: mass per volume
    """

    __module__ = "haunch"
    __slots__ = ()

    def __init__(
        self,
        L: Number,
        E: Number,
        h: Dimension,
        bf_top: Dimension,
        tf_top: Dimension,
        bf_bottom: Dimension,
        tf_bottom: Dimension,
        tw: Dimension,
        G: Number | None = None,
        *,
        density: Number | None = None,
    ) -> None:
        self.take(SECTIONS["Girder"], L, E, h, bf_top, tf_top, bf_bottom, tf_bottom, tw, G, density)


class Box(Segment):
    """A rectangular tube.

    L: length
    E: Young's modulus
    b: outer width
    h: outer depth
    tf: flange thickness
    tw: thickness of each web
    G: shear modulus; if omitted, infinite
    density: mass per volume
    """

    __module__ = "haunch"
    __slots__ = ()

    def __init__(
        self,
        L: Number,
        E: Number,
        b: Dimension,
        h: Dimension,
        tf: Dimension,
        tw: Dimension,
        G: Number | None = None,
        *,
        density: Number | None = None,
    ) -> None:
        self.take(SECTIONS["Box"], L, E, b, h, tf, tw, G, density)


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
        self.take(LOADS["Point"], P, a)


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
        self.take(LOADS["Couple"], M, a)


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
        self.take(LOADS["Uniform"], w, a, b)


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
        self.take(LOADS["Ramp"], w1, w2, a, b)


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
        self.take(LOADS["Triangle"], w)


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
        self.take(LOADS["TwinTriangle"], w)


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
        self.take(LOADS["Trapezoid"], w, a)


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
        self.take(LOADS["AxialPoint"], P, a)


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
        self.take(LOADS["AxialUniform"], w, a, b)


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
        self.take(LOADS["SelfWeight"], unit_weight)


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
        self.take(LOADS["Thermal"], alpha, top, bottom)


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
        self.take(LOADS["Curvature"], kappa)
