"""A load row as diagrams in the base structure: the member cut at one point, and held at both ends.

Each force is carried away from the cut, as by a cantilever. With the cut at the elastic centre, the diagrams vanish
where the member is most flexible, and a load beside a support leaves the rest of the member exactly unloaded.
"""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import sympy as sp

from ...tables.parameters import INCLINATION, LENGTH, POSITION
from ...tables.rows import FRACTION, Force, Imposed, Load, Moment, Patch, blame
from ...tables.rules import load_rules
from ..statics import coefficients, couple_moment, force_moment
from .polynomials import added, derivative, primitive, scaled, shifted, stretched, term, value_at
from .reading import SHORTEST, Part, Reader, Series, Value, clip, is_zero

_ARM = sp.Symbol("arm")
_UNIT_MOMENTS = {Force: force_moment(sp.S.One, _ARM), Moment: couple_moment(sp.S.One)}


class Resultants(NamedTuple):
    moment: Value = 0
    shear: Value = 0
    normal: Value = 0


class Effects(NamedTuple):
    """What loads do apart from their parts. The diagrams hold on the whole member, in powers of x from the cut."""

    moment: Series
    normal: Series
    start: Resultants = Resultants()  # just outside each end, so that a load on the very end is counted
    end: Resultants = Resultants()
    normal_sum: Value = 0  # the integral of N along the member
    strain: Value = 0
    curvature: Value = 0
    gradient: Value = 0
    weight_across: Value = 0
    weight_along: Value = 0

    def plus(self, other: "Effects") -> "Effects":
        moment, normal, start, end = map(added, self[:4], other[:4])
        return Effects(moment, normal, Resultants(*start), Resultants(*end), *added(self[4:], other[4:]))

    def sized(self, terms: int, weight: bool = True, axial: bool = True) -> "Effects":
        """With just the entries that a family of loads can have."""
        moment = [term(self.moment, k) for k in range(terms)]
        if axial:
            return self._replace(moment=moment, normal=[term(self.normal, k) for k in range(terms - 1)])
        start, end = Resultants(*self.start[:2]), Resultants(*self.end[:2])
        return Effects(moment, [], start, end, weight_across=self.weight_across if weight else 0)


class _Unit(NamedTuple):
    """One action turned along y: its moment on the whole member, on parts of it, and as lines past the ends."""

    spanwise: Series
    parts: list[tuple[Value, Value, Value, Series, Value]]  # low, high, anchor, moment, and whether it is there
    start: Series
    end: Series


@cache
def moment_terms(row: Load) -> int:
    with blame(f"load {row.name}"):
        patches = (action for action in row.actions if isinstance(action, Patch))
        return max((len(coefficients(patch.intensity, FRACTION)) + 2 for patch in patches), default=2)


def _concentrated(run: Reader, action: Force | Moment, length: Value, cut: Value) -> _Unit:
    at, to_end = action.at, run.let("to_end", action.at >= cut)
    shape = [run.evaluate(c, {}) for c in coefficients(_UNIT_MOMENTS[type(action)], _ARM)]
    ahead, behind = run.choose(to_end, action.size, 0), run.choose(to_end, 0, -action.size)
    low, high = run.let("low", run.choose(to_end, at, 0)), run.let("high", run.choose(to_end, length, at))
    part = low, high, at, scaled(shape, ahead + behind), True
    return _Unit([], [part], shifted(scaled(shape, behind), -at), shifted(scaled(shape, ahead), length - at))


def _distributed(run: Reader, patch: Patch, length: Value, cut: Value) -> _Unit:
    low, high = patch.start, patch.end
    is_whole = is_zero(low) and is_zero(high - length)
    anchor = cut if is_whole else run.let("anchor", clip(run, cut, low, high))
    # About a point of the patch itself, so that a very short one loses nothing.
    per_width = run.inverse(high - low, SHORTEST) if len(patch.intensity) > 1 else 0
    moment = primitive(primitive(stretched(shifted(patch.intensity, (anchor - low) * per_width), per_width)))
    before, after = (shifted(moment, edge - anchor)[:2] for edge in (low, high))
    start, end = shifted(before, -low), shifted(after, length - high)
    if is_whole:
        return _Unit(moment, [], start, end)
    parts = [(low, high, anchor, moment, True), (0, low, low, before, anchor > low)]
    return _Unit([], [*parts, (high, length, high, after, anchor < high)], start, end)


def _merged(run: Reader, parts: list[tuple[Part, Value]]) -> list[Part]:
    """Parts on the same stretch become one, and a part that is not there becomes empty."""
    merged: dict[tuple[Value, Value], tuple[Part, Value]] = {}
    for part, present in sorted(parts, key=lambda entry: -len(entry[0].moment)):
        if part[:2] in merged:
            kept, also = merged[part[:2]]
            sums = (
                added(ours, shifted(theirs, kept.anchor - part.anchor))
                for ours, theirs in zip(kept[3:], part[3:], strict=True)
            )
            part, present = Part(*kept[:3], *sums), present | also
        merged[part[:2]] = part, present
    trimmed = (part._replace(high=run.choose(present, part.high, part.low)) for part, present in merged.values())
    return [part for part in trimmed if not is_zero(part.high - part.low)]


def _placed(run: Reader, row: Load, given: Mapping[str, Value], length: Value) -> dict[sp.Basic, Value]:
    """Checks the values that are given. Positions that miss the member by round-off are moved onto it."""
    parameters = INCLINATION + row.parameters
    values: dict[sp.Basic, Value] = {LENGTH.symbol: length}
    for p in parameters:
        omitted = length if p.fallback == "member_end" else run.evaluate(sp.Rational(p.default), {})
        values[p.symbol] = given.get(p.name, omitted)
    requires = row.requires(LENGTH.symbol, *row.symbols.values())
    for rule in load_rules(parameters, requires, LENGTH.symbol):
        if not given.keys().isdisjoint(rule.argument.split(", ")):
            run.require(run.evaluate(rule.holds, values), rule.status, rule.argument, rule.reason)
    positions = (p for p in parameters if p.domain is POSITION and p.name in given)
    return values | {p.symbol: run.let(f"{p.name}_on", clip(run, values[p.symbol], 0, length)) for p in positions}


def describe(
    run: Reader, row: Load, given: Mapping[str, Value], length: Value, cut: Value
) -> tuple[Effects, list[Part]]:
    """A force along x has as its N minus the shear of the same force turned along y."""
    values = _placed(run, row, given, length)
    inclination, factor = (values[p.symbol] for p in INCLINATION)
    effects, parts = Effects([], []), []
    for written in row.actions:
        fields = {
            name: run.evaluate(v, values) for name, v in vars(written).items() if name not in ("axial", "intensity")
        }
        if isinstance(written, Imposed):
            own = {name: factor * fields[name] for name in ("strain", "curvature", "gradient")}
            weights = {"weight_across": factor * fields["weight"], "weight_along": inclination * fields["weight"]}
            effects = effects.plus(Effects([], [], **own, **weights))
            continue
        if isinstance(written, Patch):
            intensity = [run.evaluate(c, values) for c in coefficients(written.intensity, FRACTION)]
            unit = _distributed(run, replace(written, intensity=intensity, **fields), length, cut)
        else:
            unit = _concentrated(run, replace(written, **fields), length, cut)
        along, across = (factor, 0) if getattr(written, "axial", False) else (inclination, factor)

        def turned(moment: Series, along: Value = along, across: Value = across) -> tuple[Series, Series]:
            return scaled(moment, across), scaled(derivative(moment), -along)

        start, end = (Resultants(term(m, 0), term(m, 1), term(n, 0)) for m, n in map(turned, (unit.start, unit.end)))
        normal_sum = along * (value_at(unit.start, 0) - value_at(unit.end, 0))
        effects = effects.plus(Effects(*turned(unit.spanwise), start, end, normal_sum))
        parts += [(Part(low, high, at, *turned(moment)), present) for low, high, at, moment, present in unit.parts]
    return effects, _merged(run, parts)
