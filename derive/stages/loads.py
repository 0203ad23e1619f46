"""The stages of a load row: check it, find its next load point, add its diagram on a piece.

Each force is carried to the nearer end, as by a cantilever. A load beside a support then leaves the rest
of the base diagram exactly zero, and the far end's tiny share of it keeps its digits.
"""

from collections import defaultdict
from dataclasses import astuple, dataclass, replace
from typing import NamedTuple

import sympy as sp

from ..functions import Larger, Select, Smaller, clip, guarded_reciprocal
from ..kernel import Kernel, Rule, Slot, Steps, slots
from ..parameters import INCLINATION, POSITION, Parameter
from ..rows import FRACTION, Action, Force, Imposed, Load, Moment, Patch
from ..rules import load_rules
from ..statics import breakpoints, coefficients, couple_moment, force_moment, series, spread_moment
from . import state
from .scopes import purpose_of

ALONG, ACROSS = (parameter.symbol for parameter in INCLINATION)


class LoadKernels(NamedTuple):
    begin: Kernel
    split: Kernel | None
    diagram: Kernel | None


@dataclass(frozen=True)
class LoadStages:
    load: Load
    purpose: str
    general: LoadKernels
    plain: LoadKernels | None  # faster, for a load with no direction whose optional values are left out

    @property
    def kernels(self) -> list[Kernel]:
        return [kernel for kernel in (*self.general, *(self.plain or ())) if kernel]


@dataclass(frozen=True)
class Place:
    """Where a diagram is expanded: at x + offset, on the side of each load point where `probe` lies."""

    x: sp.Expr
    offset: sp.Expr
    probe: sp.Expr

    def passed(self, point: sp.Expr) -> sp.Basic:
        if self.probe.is_infinite:
            return self.probe > 0
        return sp.true if point == 0 else point <= self.probe

    def before(self, point: sp.Expr) -> sp.Basic:
        if self.probe.is_infinite:
            return self.probe < 0
        return sp.true if point == state.length else self.probe < point


def _default_positions(load: Load, length: sp.Expr) -> dict[sp.Symbol, sp.Expr]:
    optional = [p for p in load.parameters if p.domain is POSITION and p.fallback != "required" and p.default == 0]
    return {p.symbol: length if p.fallback == "member_end" else sp.S.Zero for p in optional}


def _direction(load: Load, plain: bool) -> tuple[sp.Expr, sp.Expr]:
    return (ALONG, ACROSS) if load.inclinable and not plain else (sp.S.Zero, sp.S.One)


def placed_actions(load: Load, length: sp.Expr, let: Steps, plain: bool = False) -> list[Action]:
    """The row's actions. Positions that miss the member by round-off are moved onto it."""
    defaults = _default_positions(load, length) if plain else {}

    def value(p: Parameter) -> sp.Expr:
        if p.symbol in defaults:
            return defaults[p.symbol]
        return let(f"{p.name}_on", clip(p.symbol, 0, length)) if p.domain is POSITION else p.symbol

    return load.define(length, *map(value, load.parameters))


def _concentrated(action: Force | Moment, place: Place, let: Steps) -> list[sp.Expr]:
    at = let("at", action.at)
    sign = let("sign", Select(2 * at >= state.length, Select(place.passed(at), 1, 0), Select(place.before(at), -1, 0)))
    if isinstance(action, Moment):
        return [couple_moment(action.size, sign)]
    y = sp.Dummy("y")
    return coefficients(force_moment(sign * action.size, let("arm", place.x - at) + place.offset + y), y)


def _distributed(patch: Patch, place: Place, let: Steps) -> list[sp.Expr]:
    to_end = let("to_end", sp.sympify(patch.start + patch.end) >= state.length)
    start, end = let("start", patch.start), let("end", patch.end)
    width = let("width", end - start if sp.sympify(patch.end - patch.start).is_positive else Larger(end - start, 0))
    per_width = let("per_width", guarded_reciprocal(width))
    sign = let("sign", Select(to_end, 1, -1))
    forward = coefficients(patch.intensity, FRACTION)
    backward = coefficients(sp.sympify(patch.intensity).xreplace({FRACTION: 1 - FRACTION}), FRACTION)
    intensity = [
        let(f"q{k}", Select(to_end, ahead, behind) * per_width**k)
        for k, (ahead, behind) in enumerate(zip(forward, backward, strict=True))
    ]
    distance = let("distance", Select(to_end, place.x - start, end - place.x) + sign * place.offset)
    inside = let("inside", place.passed(start) & place.before(end))
    beyond = Select(to_end, Select(place.passed(end), width, 0), Select(place.before(start), width, 0))
    covered = let("covered", Select(inside, distance, beyond))

    y = sp.Dummy("y")
    local = coefficients(series(intensity, distance + sign * y), y)
    return [
        *coefficients(spread_moment(intensity, covered, distance + sign * y), y),
        *(Select(inside, term / ((k + 1) * (k + 2)), 0) for k, term in enumerate(local)),
    ]


def _diagrams(load: Load, place: Place, let: Steps, plain: bool) -> tuple[dict[int, sp.Expr], dict[int, sp.Expr]]:
    """The terms of M0 and of N0. An axial force's N0 is minus the shear of the same force turned along y."""
    moment: dict[int, sp.Expr] = defaultdict(int)
    normal: dict[int, sp.Expr] = defaultdict(int)
    along, across = _direction(load, plain)
    for action in placed_actions(load, state.length, let, plain):
        if isinstance(action, Imposed):
            continue
        terms = _distributed(action, place, let) if isinstance(action, Patch) else _concentrated(action, place, let)
        axial = not isinstance(action, Moment) and action.axial
        for k, term in enumerate(terms):
            named = let(f"term{k}", term)
            moment[k] += 0 if axial else across * named
            normal[k - 1] -= k * (1 if axial else along) * named
    return moment, normal


def _adding(amounts: dict[Slot, sp.Expr]) -> dict[Slot, sp.Expr]:
    return {slot: slot + amount for slot, amount in amounts.items() if amount != 0}


def _stage(
    load: Load, plain: bool, step: str, summary: str, let: Steps, updates: dict[Slot, sp.Expr], *rules: Rule
) -> Kernel:
    name = f"{load.key}_{'plain_' * plain}{step}"
    note = " For a load with no direction and no optional value." * plain
    return Kernel(name, summary + note, INCLINATION + load.parameters, let, {}, updates, rules)


def _rules(load: Load, plain: bool) -> list[Rule]:
    arguments = INCLINATION + load.parameters
    rules = load_rules(arguments, load.requires(state.length, *load.symbols.values()), state.length)
    if not plain:
        return rules
    defaults = _default_positions(load, state.length) | dict(zip((ALONG, ACROSS), _direction(load, plain), strict=True))
    filled = (replace(rule, holds=rule.holds.xreplace(defaults)) for rule in rules)
    return [rule for rule in filled if rule.holds is not sp.true]


def _begin(load: Load, plain: bool) -> Kernel:
    let = Steps()
    start_moment, start_normal = _diagrams(load, Place(sp.S.Zero, sp.S.Zero, -sp.oo), let, plain)
    end_moment, end_normal = _diagrams(load, Place(state.length, sp.S.Zero, sp.oo), let, plain)
    amounts = dict(
        zip(astuple(state.base), (start_moment[0], start_moment[1], end_moment[0], end_moment[1]), strict=True)
    )
    amounts |= {state.start_normal: start_normal[0], state.end_normal: end_normal[0]}
    imposed = [action for action in placed_actions(load, state.length, let, plain) if isinstance(action, Imposed)]
    weight, (along, across) = sum(action.weight for action in imposed), _direction(load, plain)
    amounts |= {
        state.strain: sum(action.strain for action in imposed),
        state.curvature: sum(action.curvature for action in imposed),
        state.gradient: sum(action.gradient for action in imposed),
        state.weight_across: across * weight,
        state.weight_along: along * weight,
    }
    summary = "Checks the load and adds what its base diagram leaves at the ends."
    return _stage(load, plain, "begin", summary, let, _adding(amounts), *_rules(load, plain))


def _split(load: Load, plain: bool) -> Kernel | None:
    let, end = Steps(), state.piece_end
    points = [point for action in placed_actions(load, state.length, let, plain) for point in breakpoints(action)]
    for point in dict.fromkeys(point for point in points if point not in (0, state.length)):
        at = let("at", point)
        end = let("nearest", Select(at > state.x, Smaller(at, end), end))
    if end == state.piece_end:
        return None
    return _stage(load, plain, "split", "Ends the piece at the next load point.", let, {state.piece_end: end})


def _diagram(load: Load, plain: bool) -> Kernel | None:
    let = Steps()
    moment, normal = _diagrams(load, Place(state.x, state.offset, state.probe), let, plain)
    terms = len(moment)
    amounts = {slot: moment[k] for k, slot in enumerate(slots("moment", terms))}
    amounts |= {slot: normal[k] for k, slot in enumerate(slots("normal", terms))}
    if not amounts:
        return None
    summary = "Adds the base diagrams on a piece, in powers of the distance from its origin."
    return _stage(load, plain, "diagram", summary, let, _adding(amounts))


def load_stages(load: Load, common: bool) -> LoadStages:
    def kernels(plain: bool) -> LoadKernels:
        return LoadKernels(_begin(load, plain), _split(load, plain), _diagram(load, plain))

    return LoadStages(
        load, purpose_of(load), kernels(plain=False), kernels(plain=True) if common or load.spans else None
    )
