"""Integrals over a piece by Gauss-Legendre panels, each halved until the rule resolves its samples."""

from collections.abc import Callable, Collection, Iterator, Mapping
from functools import partial
from typing import Protocol

from ..mechanics.kinematics import densities
from ..mechanics.program.polynomials import added
from ..mechanics.program.reading import Moments, Piece, Sample, Series, State, Value
from ..mechanics.program.scopes import Scope
from .gauss import SHAPES, GaussRule
from .graph import Node, Table
from .tapers import moved, scaled_moments
from .tracer import Tracer

NARROWEST = 1e-14  # of a piece: a panel that cannot be halved, and weighs nothing
MOST_SUMS = 13
Samples = Callable[[Value], Sample]  # by the number of the node


class Sampler(Protocol):
    """A segment as the quadrature sees it. Its flexibilities are its samples times its factors."""

    stores_samples: bool  # so that reading one again costs nothing

    @property
    def simple(self) -> Collection[str]:
        """The flexibilities that are known to be one over a line."""

    @property
    def length(self) -> Value: ...

    def samples(self, scope: Scope, piece: Piece, nodes: Table) -> Samples: ...

    def factors(self, scope: Scope) -> Mapping[str, Value]: ...

    def kinks(self, scope: Scope) -> Series: ...


def integrands(run: Tracer, scope: Scope, sample: Sample) -> dict[str, Value]:
    if scope.plane != "hermite":
        return densities(sample, scope.plane)
    bending, axial = (run.reciprocal(run.greater(value, 1e-150)) for value in (sample.bending, sample.axial))
    return {"bending": bending, "shear": 0, "axial": axial}


def _sums(
    run: Tracer,
    rule: GaussRule,
    counts: Mapping[str, int],
    watched: list[str],
    at: Callable[[Value], Mapping[str, Value]],
    may_split: bool = True,
) -> tuple[dict[str, Series], Value]:
    """Moments of the integrands, and a value that is positive where the watched ones are not resolved."""
    counts = dict.fromkeys(watched, 1) | {stem: count for stem, count in counts.items() if count}
    sums: dict[str, Series] = {}
    table, row = rule.sums(most := max(counts.values(), default=1)), most + 2
    # A loop with more sums than there are registers would keep them in memory.
    is_short = not may_split or sum(counts.values()) + 2 * len(watched) <= MOST_SUMS
    for stems in [list(counts)] if is_short else [list(counts)[:1], list(counts)[1:]]:
        state = State(**{s: [0] * counts[s] for s in stems}, **{f"{s}_tail": [0, 0] for s in stems if s in watched})
        for pair in run.count(state, rule.order // 2):
            right, left = at(pair), at(pair + rule.order // 2)
            for stem in stems:
                even, odd = right[stem] + left[stem], right[stem] - left[stem]
                parts = run.let(f"{stem}_even", even), run.let(f"{stem}_odd", odd)
                terms = [run.element(table, row * pair + (2 + k)) * parts[k % 2] for k in range(counts[stem])]
                vars(state)[stem] = added(vars(state)[stem], terms)
                if stem in watched:
                    terms = [run.element(table, row * pair + k) * parts[k] for k in (0, 1)]
                    vars(state)[f"{stem}_tail"] = added(vars(state)[f"{stem}_tail"], terms)
        sums |= vars(state)
    excess: Value = 0
    for stem in watched:
        roughness = sum(map(abs, sums[f"{stem}_tail"]))
        excess = run.greater(excess, roughness - rule.roughness * sums[stem][0])
    return {stem: sums[stem] for stem in counts}, run.let("excess", excess)


def panel_moments(run: Tracer, segment: Sampler, scope: Scope, rule: GaussRule, piece: Piece) -> tuple[Moments, Value]:
    samples, factors = segment.samples(scope, piece, rule.nodes), segment.factors(scope)
    counts = {stem: count for stem, count in scope.counts.items() if factors.get(stem, 1) != 0}
    watched = [stem for stem in ("bending", "shear", "axial", "thermal") if counts.get(stem)]
    if scope.plane == "hermite":  # the branch point of a power law hardly shows in EI, but does in its reciprocal
        watched = ["flexibility"]

    def at(node: Value) -> dict[str, Value]:
        sample = samples(node)
        return integrands(run, scope, sample) | {"flexibility": sample.bending}

    # The first moment shows where a single pole lies, which is cheaper than two more sums.
    simple = [stem for stem in watched if stem in segment.simple and stem != "bending" and scope.plane == "centred"]
    counts |= {stem: max(counts[stem], 2) for stem in simple}
    sums, excess = _sums(run, rule, counts, [s for s in watched if s not in simple], at, segment.stores_samples)
    for stem in simple:
        excess = run.greater(excess, abs(sums[stem][1]) - rule.steepest * sums[stem][0])
    half = run.let("half", piece.width * segment.length / 2)
    found = {
        s: scaled_moments(run, s, sums.get(s, [0] * n)[:n], factors.get(s, 1), half) for s, n in scope.counts.items()
    }
    return Moments(half, **found), excess


def _next_kink(run: Tracer, kinks: Series, done: Value) -> Value:
    nearest: Value = 1
    for kink in kinks:
        nearest = run.choose(kink > done + NARROWEST, run.lesser(nearest, kink), nearest)
    return nearest


class _Halving:
    """The panels of a piece, from its start on. A panel that is too rough is tried again at half its width."""

    def __init__(self, run: Tracer, state: State, kinks: Series, first_done: Value = 0, first_reach: Value = 1) -> None:
        self._run, self._state, self._kinks = run, state, kinks
        state.done, state.reach = first_done, first_reach

    def __iter__(self) -> Iterator[Piece]:
        run, state = self._run, self._state
        for _ in run.repeat(state, lambda: state.done < 1):
            self._end = run.let(
                "panel_end", run.lesser(state.done + state.reach, _next_kink(run, self._kinks, state.done))
            )
            yield Piece(state.done, run.let("tried", self._end - state.done), 1 - self._end)
        del state.done, state.reach

    def judge(self, excess: Value) -> Value:
        """Whether the panel counts."""
        run, state = self._run, self._state
        tried = self._end - state.done
        is_rough = run.let("is_rough", (excess > 0) & (tried > NARROWEST))
        state.done = run.choose(is_rough, state.done, self._end)
        state.reach = run.choose(is_rough, tried / 2, run.lesser(2 * state.reach, 1))
        return run.let("counts", run.negated(is_rough) & (tried > 0))


def _merged(run: Tracer, total: Moments, new: Moments, counts: Value) -> Moments:
    """About their common elastic centre, so that no later sum cancels."""
    own = [[run.choose(counts, moment, 0) for moment in series] for series in new[1:]]
    gap = run.let("gap", new.origin - total.origin)
    towards = (total.bending[1] + own[0][1] + gap * own[0][0]) * run.inverse(total.bending[0] + own[0][0])
    origin = run.let("centre", total.origin + run.choose(counts, towards, 0))
    back, forth = run.let("back", total.origin - origin), run.let("forth", new.origin - origin)
    return Moments(origin, *(added(moved(a, back), moved(b, forth)) for a, b in zip(total[1:], own, strict=True)))


def sampled_moments(
    run: Tracer,
    segment: Sampler,
    scope: Scope,
    panel: Callable[[Piece], tuple[Moments, Value]],
    reach: Value,
    piece: Piece,
) -> Moments:
    """The first panel takes the fraction `reach`. Most pieces need no other, so it is taken before the loop."""
    kinks = [(kink - piece.behind) * run.inverse(piece.width) for kink in segment.kinks(scope)]
    reach = run.let("reach", run.lesser(reach, _next_kink(run, kinks, 0)) if kinks else reach)
    first, excess = panel(Piece(piece.behind, piece.width * reach, piece.ahead + piece.width * (1 - reach)))
    is_rough = run.let("first_is_rough", excess > 0)
    for _ in run.when(result := State(moments=first), is_rough | (reach < 1)):
        kept = ([run.choose(run.negated(is_rough), moment, 0) for moment in series] for series in first[1:])
        state = State(moments=Moments(first.origin, *kept))
        halving = _Halving(run, state, kinks, run.choose(is_rough, 0, reach), run.choose(is_rough, reach / 2, 1))
        for part in halving:
            behind, width, ahead = (piece.width * fraction for fraction in part)
            new, excess = panel(Piece(piece.behind + behind, width, piece.ahead + ahead))
            new = new._replace(origin=new.origin + behind * segment.length)
            parts = {"total": state.moments, "new": new, "counts": halving.judge(excess)}
            summary = "Adds a panel to the moments so far."
            state.moments = run.routine("merge", scope, partial(_merged, run), summary, **parts)
        result.moments = state.moments
    return result.moments


class Stations:
    """A panel with running integrals at its nodes. Sums of their products are as accurate as the rule itself."""

    def __init__(self, run: Tracer, samples: Samples, start: Value, half: Value) -> None:
        self._run, self._samples, self._start, self._half = run, samples, start, half
        self.totals: Series = []

    def _station(self, node: Value) -> tuple[Value, Value, Sample]:
        run, half = self._run, self._half
        distance = self._start + half + half * run.element(SHAPES.nodes, node)
        return (
            run.let("distance", distance),
            run.let("weight", half * run.element(SHAPES.weights, node)),
            self._samples(node),
        )

    def stations(
        self, state: State, rates: Callable[[Value, Sample], Series]
    ) -> Iterator[tuple[Value, Value, Sample, Series]]:
        run, order = self._run, SHAPES.order
        arrays = [run.array("rates", order) for _ in range(6)]
        for node in run.count(State(), order):
            distance, _, sample = self._station(node)
            found = rates(distance, sample)
            stored = dict(zip(dict.fromkeys(rate for rate in found if rate != 0), arrays, strict=False))
            for rate, array in stored.items():
                run.store(array, node, rate)

        def weighted(table: Table, row: Value) -> Series:
            sums = State(sums=[0] * len(stored))
            for node in run.count(sums, order):
                weight = run.element(table, row + node)
                sums.sums = added(sums.sums, [weight * run.element(array, node) for array in stored.values()])
            by_rate = dict(zip(stored, sums.sums, strict=True))
            return [self._half * by_rate.get(rate, 0) for rate in found]

        self.totals = weighted(SHAPES.weights, 0)
        for node in run.count(state, order):
            yield *self._station(node), weighted(SHAPES.running, order * node)


def panels(run: Tracer, segment: Sampler, state: State, scope: Scope) -> Iterator[Stations]:
    for part in (halving := _Halving(run, state, segment.kinks(scope))):
        samples = segment.samples(scope, part, SHAPES.nodes)
        watched = ["bending", "shear", "axial"]
        counts = halving.judge(_sums(run, SHAPES, {}, watched, lambda node, at=samples: at(node)._asdict())[1])  # type: ignore[misc]
        for _ in run.when(state, counts):
            half = run.let("half", run.choose(counts, part.width * segment.length / 2, 0))
            yield Stations(run, samples, part.behind * segment.length, half)


def stored_samples(run: Tracer, count: int, record: Callable[[Value], Sample]) -> Samples:
    """Records a sample at each node in arrays of their own, and keeps what is the same at all of them as it is."""
    arrays = [run.array(name, count) for name in Sample._fields]
    for node in run.count(State(), count):
        sample = record(node)
        varies = [isinstance(value, Node) and value.block is run.block for value in sample]
        for array, value, own in zip(arrays, sample, varies, strict=True):
            if own:
                run.store(array, node, value)
    entries = list(zip(arrays, sample, varies, strict=True))
    return lambda node: Sample(*(run.element(array, node) if own else value for array, value, own in entries))
