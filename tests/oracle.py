"""An independent answer for any member: the beam equations, integrated numerically at 40 digits.

It reads the table rows' definitions and shares nothing else with the generator.
"""

import itertools
from functools import cache

import mpmath
import numpy as np
import sympy as sp

from derive.tables.loads import LOADS
from derive.tables.parameters import LENGTH
from derive.tables.rows import FRACTION, Force, Imposed, Moment, Patch
from derive.tables.sections import SECTIONS

mp = mpmath.mp.clone()
mp.dps = 40
ROWS = {row.name: row for row in (*SECTIONS, *LOADS)}


@cache
def _rule(order):
    return list(zip(*mp.gauss_quadrature(order, "legendre"), strict=True))


def _gauss(function, low, high, order):
    half, middle = (high - low) / 2, (high + low) / 2
    samples = [(weight * half, function(middle + half * node)) for node, weight in _rule(order)]
    return np.array([mp.fdot((w, values[k]) for w, values in samples) for k in range(len(samples[0][1]))])


@cache
def _properties(name):
    row = ROWS[name]
    r = row.rigidities
    wanted = [r.EI, r.EA, r.GAs, r.area or 0, r.depth or 0, r.centroid or 0]
    return sp.lambdify(
        [p.symbol for p in row.positional], wanted, [{"pi": mp.pi, "sqrt": mp.sqrt, "mpf": mp.mpf}, "mpmath"]
    )


class _Segment:
    def __init__(self, segment, start):
        self.row, self.start, self.length = ROWS[type(segment).__name__], start, mp.mpf(segment.L)
        self.end = start + self.length
        self.given = [getattr(segment, parameter.name) for parameter in self.row.positional]
        self.exponent = getattr(segment, "n", 1)

    def _value(self, parameter, given, t):
        if not hasattr(given, "points"):
            return mp.inf if given is None else mp.mpf(given)
        start, mid, end = given.points
        n = mp.mpf(self.exponent if parameter.power else 1)
        if mid is None:
            return (mp.mpf(start) ** (1 / n) * (1 - t) + mp.mpf(end) ** (1 / n) * t) ** n
        return start * (1 - t) * (1 - 2 * t) + 4 * t * (1 - t) * mid + end * t * (2 * t - 1)

    def at(self, x):
        """EI, EA, GAs, area, depth, centroid."""
        t = (x - self.start) / self.length
        return _properties(self.row.name)(
            *(self._value(p, g, t) for p, g in zip(self.row.positional, self.given, strict=True))
        )


def _number(expression):
    return mp.mpf(sp.Float(sp.N(expression, 45), 45)._mpf_)


class Oracle:
    def __init__(self, member, loads=()):
        self.hinges, self.segments, self.length = member.hinges, [], mp.mpf(0)
        for segment in member.segments:
            if segment.L > 0:
                self.segments.append(_Segment(segment, self.length))
                self.length += segment.L
        self.actions = [action for load in loads for action in self._actions(load)]
        imposed = [action for action in self.actions if isinstance(action, Imposed)]
        self.imposed = {name: sum(getattr(a, name) for a in imposed) for name in vars(Imposed())}
        points = [getattr(a, name) for a in self.actions for name in ("at", "start", "end") if hasattr(a, name)]
        self.breaks = sorted({mp.mpf(0), *(s.end for s in self.segments), *(p for p in points if 0 < p < self.length)})
        self.totals = self._integrals(self.length)

    def _actions(self, load):
        row, length = ROWS[type(load).__name__], sp.Float(self.length, 45)
        values = {LENGTH.symbol: length}
        for parameter in row.parameters:
            given = getattr(load, parameter.name)
            values[parameter.symbol] = length if given is None else sp.Float(given, 45)
        for action in row.actions:
            fields = {k: sp.sympify(v).xreplace(values) for k, v in vars(action).items() if k != "axial"}
            numbers = {k: _number(v) for k, v in fields.items() if k != "intensity"}
            if isinstance(action, Patch):
                numbers["intensity"] = [_number(c) for c in sp.Poly(fields["intensity"], FRACTION).all_coeffs()]
            yield type(action)(**vars(action) | numbers)

    def _statics(self, x):
        """M, V and N at x in a cantilever that is free at the start."""
        total = np.array([mp.mpf(0)] * 3)

        def force(size, at, axial):
            return [0, 0, -size] if axial else [size * (x - at), size, 0]

        for a in self.actions:
            if isinstance(a, Force) and a.at <= x:
                total += force(a.size, a.at, a.axial)
            elif isinstance(a, Moment) and a.at <= x:
                total[0] -= a.size
            elif isinstance(a, Patch) and a.start < min(x, a.end):

                def slice_at(s, a=a):
                    return force(mp.polyval(a.intensity, (s - a.start) / (a.end - a.start)), s, a.axial)

                total += _gauss(slice_at, a.start, min(x, a.end), len(a.intensity) // 2 + 1)
        for s in self.segments if self.imposed["weight"] else ():
            if s.start < x:
                total += _gauss(
                    lambda y, s=s: force(self.imposed["weight"] * s.at(y)[3], y, False), s.start, min(x, s.end), 4
                )
        return total

    def _panels(self, segment, low, high):
        """Halves until every flexibility is resolved to far more than double precision."""

        def flexibilities(x):
            return [1 / value for value in segment.at(x) if 0 < value < mp.inf] or [mp.mpf(1)]

        coarse, fine = (_gauss(flexibilities, low, high, order) for order in (14, 24))
        if max(abs(c / f - 1) for c, f in zip(coarse, fine, strict=True)) < 1e-15:
            return [(low, high)]
        return self._panels(segment, low, (low + high) / 2) + self._panels(segment, (low + high) / 2, high)

    def _integrals(self, stop):
        total = np.array([mp.mpf(0)] * 13)
        for low, high in itertools.pairwise([*(point for point in self.breaks if point < stop), stop]):
            segment = next(s for s in self.segments if s.start <= low < s.end)

            def integrands(x, segment=segment):
                EI, EA, GAs, _, depth, centroid = segment.at(x)
                M, V, N = self._statics(x)
                kappa = M / EI + self.imposed["curvature"] + (self.imposed["gradient"] / depth if depth else 0)
                flexibilities = [1 / EI, x / EI, x * x / EI, 1 / GAs, 1 / EA]
                return [
                    *flexibilities,
                    kappa,
                    kappa * x,
                    V / GAs,
                    N / EA
                    + self.imposed["strain"]
                    + (self.imposed["gradient"] * (0.5 - centroid / depth) if depth else 0),
                    EI,
                    EI * x,
                    EI * x * x,
                    EA,
                ]

            total += sum(_gauss(integrands, *panel, 24) for panel in self._panels(segment, low, high))
        return total

    @staticmethod
    def _motion(integrals, x):
        """v and theta at x, as coefficients of (v, theta, M, V at the start, 1)."""
        f0, f1, f2, shear, _, turn, turn_moment, slip = integrals[:8]
        return [1, x, x * f0 - f1, x * f1 - f2 - shear, x * turn - turn_moment - slip], [0, 1, f0, f1, turn]

    def _solve(self, ends, displacements=(0, 0, 0, 0), loaded=True):
        M, V, _ = self._statics(self.length)
        motions = [[1, 0, 0, 0, 0], [0, 1, 0, 0, 0], *self._motion(self.totals, self.length)]
        forces = [[0, 0, 0, 1, 0], [0, 0, -1, 0, 0], [0, 0, 0, -1, -V], [0, 0, 1, self.length, M]]
        hinged = [self.hinges in ("start", "both"), self.hinges in ("end", "both")]
        held = [
            h
            for end, hinge in zip(ends, hinged, strict=True)
            for h in (end in ("fixed", "pinned"), end in ("fixed", "guided") and not hinge)
        ]
        rows = [motion if h else force for h, motion, force in zip(held, motions, forces, strict=True)]
        right = [d * h - row[4] * loaded for d, h, row in zip(displacements, held, rows, strict=True)]
        with mp.workdps(120):
            start = [*mp.lu_solve([row[:4] for row in rows], right), int(loaded)]
        return start, [mp.fdot(force, start) * h for force, h in zip(forces, held, strict=True)]

    def _matrix(self, axial, bending):
        K = np.zeros((6, 6))
        K[np.ix_([0, 3], [0, 3])] = float(axial) * np.array([[1, -1], [-1, 1]])
        K[np.ix_([1, 2, 4, 5], [1, 2, 4, 5])] = 0 if self.hinges == "both" else np.array(bending, dtype=float)
        return K

    def stiffness(self):
        return self._matrix(1 / self.totals[4], [self._solve(("fixed", "fixed"), unit, False)[1] for unit in np.eye(4)])

    def hermite_stiffness(self):
        """Without hinges."""
        L, (m0, m1, m2, EA) = self.length, self.totals[9:]
        shapes = [(-6 / L**2, 12 / L**3), (-4 / L, 6 / L**2), (6 / L**2, -12 / L**3), (-2 / L, 6 / L**2)]
        return self._matrix(
            EA / L**2, [[a * c * m0 + (a * d + b * c) * m1 + b * d * m2 for a, b in shapes] for c, d in shapes]
        )

    def _start_normal(self, ends):
        if "free" in ends:
            return 0 if ends[0] == "free" else -self._statics(self.length)[2]
        return -self.totals[8] / self.totals[4]

    def fixed_end_forces(self):
        v_a, m_a, v_b, m_b = self._solve(("fixed", "fixed"))[1]
        normal = self._start_normal(("fixed", "fixed"))
        return np.array([-normal, v_a, m_a, normal + self._statics(self.length)[2], v_b, m_b], dtype=float)

    def response(self, ends, positions):
        """Rows of deflection, rotation, moment, shear and axial force; at the far end, just inside it."""
        start, rows = self._solve(ends)[0], []
        for x in map(mp.mpf, positions):
            M, V, N = self._statics(min(x, self.length * (1 - mp.mpf(10) ** -30)))
            motion = [mp.fdot(row, start) for row in self._motion(self._integrals(x), x)]
            rows.append([*motion, M + start[2] + start[3] * x, V + start[3], N + self._start_normal(ends)])
        return np.array(rows, dtype=float).T
