"""Reads the member program for members that are known only at run time.

Loops over segments and loads stay loops. What a segment or load is asked becomes a call through a table of methods,
which has an entry for every form of every section, and for every load.
"""

from collections.abc import Callable, Collection, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from inspect import signature
from typing import Any

from ..mechanics.compatibility import STABLE_ENDS
from ..mechanics.forms import Form, forms_of
from ..mechanics.program.diagrams import Effects, Resultants, describe, moment_terms
from ..mechanics.program.ends import Supports
from ..mechanics.program.polynomials import term
from ..mechanics.program.reading import Moments, Part, Piece, Sample, Series, State, Value
from ..mechanics.program.scopes import Scope
from ..mechanics.program.sections import Questions
from ..mechanics.program.tasks import ARGUMENTS
from ..tables.parameters import INCLINATION, Parameter
from ..tables.parameters import flatten as values_of
from ..tables.rows import Load, Section, blame
from . import quadrature, sampling, segments
from .gauss import SEVERAL, GaussRule
from .graph import Method, Node, Routine, Table, flatten, labels, rebuild
from .segments import Known
from .tracer import Tracer

# The other questions are put to a section's general form, which needs every value to be filled in.
OWN_QUESTIONS = ("enter", "area", "needs_area", "needs_depth", "root_flexibility", "sample_lean", "waist")
_SAMPLED = {
    "lean": Sample._fields[:3],
    "aligned": Sample._fields[:-1],
    "lateral": (*Sample._fields[:4], *Sample._fields[6:]),
}
TO_THE_END = -1e300  # how the plan, which does not know the length, says that a load reaches the end
_ANY_PIECE = Piece(0, 1, 0)


@dataclass(frozen=True)
class Variant:
    """A load row as it is called. Plain, it has no direction and no optional value, and is faster."""

    row: Load
    plain: bool

    @property
    def name(self) -> str:
        return self.row.key + "_plain" * self.plain

    @property
    def given(self) -> list[Parameter]:
        return [p for p in INCLINATION + self.row.parameters if p.fallback == "required" or not self.plain]


def _inline(name: str, key: Hashable, function: Callable[..., Any], summary: str = "", **arguments: Any) -> Any:
    return function(*arguments.values())


class Library(Tracer):
    def __init__(self, sections: Sequence[Section], loads: Sequence[Load]) -> None:
        super().__init__()
        self.forms = [form for section in sections for form in forms_of(section)]
        self.variants = [Variant(row, plain) for row in loads for plain in (True, False)]
        self.load_terms = max(map(moment_terms, loads))
        self.part_counts: dict[Variant, int] = {}
        self.methods: dict[str, tuple[Method, Any]] = {}  # with the nesting of their results
        self.preparers: dict[Scope, Routine] = {}
        self.is_single = False  # whether the member being traced has one segment, and so no loop over them
        self._entries: dict[Hashable, tuple[Routine, Any]] = {}

    def entry(
        self, name: str, function: Callable[..., Any], summary: str = "", **arguments: Any
    ) -> tuple[Routine, Any]:
        if name not in self._entries:
            routine = Routine(name, summary, is_entry=True)
            self._entries[name] = routine, self.trace(routine, function, arguments)
        return self._entries[name]

    def field(self, holder: Node | None, name: str) -> Node:
        array = self.make("field", holder, name, kind="array")
        array.source = array.source or []
        return array

    def dispatch(
        self,
        family: Any,
        name: str,
        entries: Callable[[], list[tuple[Routine, Any]]],
        arguments: Any,
        into: Value = None,
    ) -> Any:
        """A shorter list of results is filled up with zeros."""
        if name not in self.methods:
            found = entries()
            shape = max((result for _, result in found), key=lambda result: len(flatten(result)))
            for routine, _ in found if family != "load" else ():
                routine.results += [0] * (len(flatten(shape)) - len(routine.results))
            self.methods[name] = Method(family, name, [routine for routine, _ in found]), shape
        method, shape = self.methods[name]
        outputs = self.call(method, flatten(arguments), [""] * len(flatten(shape)) if into is None else [], into)
        return rebuild(shape, outputs) if into is None else shape

    def shared(self, name: str, function: Callable[..., Any], *arguments: Any) -> Any:
        named = dict(zip(signature(function).parameters, arguments, strict=True))
        return self.routine(name + "_single" * self.is_single, (), function, **named)

    def by_ends(self, name: str, function: Callable[..., Any], *arguments: Any) -> Any:
        named = dict(zip(list(signature(function).parameters)[1:], arguments, strict=True))

        def entries() -> list[tuple[Routine, Any]]:
            return [self.entry("_".join((name, *ends)), partial(function, ends), **named) for ends in STABLE_ENDS]

        return self.dispatch("ends", name, entries, arguments)

    def given(self, name: str) -> Value:
        group, names = ("supports", Supports._fields) if name in Supports._fields else ("given", ARGUMENTS)
        return self.let(name, self.element(self.field(None, group), names.index(name)))

    def preparer(self, scope: Scope) -> Routine:
        if scope not in self.preparers:
            any_segment = self.new("handle", (), "segment", self.block)
            self.preparers[scope], _ = self.entry(
                f"prepare_{scope.name}", lambda s: _Segment(self, s).prepare(scope), segment=any_segment
            )
        return self.preparers[scope]

    def segments(self, state: State, scope: Scope | None) -> Iterator["_Segment"]:
        if self.is_single:
            return iter([_Segment(self, self.make("only_segment", kind="segment"))])
        preparer = scope and self.preparer(scope.integrals)
        return (_Segment(self, handle) for handle in self.loop("segments", state, preparer))

    def loads(self, state: State, scope: Scope) -> Iterator["_Load"]:
        return (_Load(self, handle, scope.axial) for handle in self.loop("loads", state))


class _Segment:
    def __init__(self, run: Library, handle: Node) -> None:
        self._run, self._handle = run, handle

    def _read(self, name: str, shape: Any) -> Any:
        array = self._run.field(self._handle, name)
        return rebuild(shape, [self._run.element(array, k) for k in range(len(flatten(shape)))])

    @property
    def length(self) -> Value:
        return self._read("arg", 0)

    def questions(self, form: Form) -> Questions:
        names = [value.name for value in values_of(form.section.parameters)]
        values = self._read("arg", dict.fromkeys(names, 0))
        return Questions(self._run, form, {name: self._run.let(name, value) for name, value in values.items()})

    def _known(self) -> Known:
        return self._read("known", self._run.methods["enter"][1])

    def _method(
        self,
        name: str,
        owner: Callable[[Form], tuple[str, Form]],
        answer: Callable[..., Any],
        into: Value = None,
        **arguments: Any,
    ) -> Any:
        """`owner` names the routine that serves a form, and gives the form that it is traced for."""
        run = self._run

        def entry(form: Form) -> tuple[Routine, Any]:
            label, own = owner(form)
            with blame(f"section {form.section.name}"):
                return run.entry(
                    f"{label}_{name}",
                    lambda s, *rest: answer(_Segment(run, s), own, *rest),
                    segment=self._handle,
                    **arguments,
                )

        return run.dispatch("segment", name, lambda: list(map(entry, run.forms)), [self._handle, arguments], into)

    @staticmethod
    def _asked(name: str) -> Callable[[Form], tuple[str, Form]]:
        def owner(form: Form) -> tuple[str, Form]:
            is_own = name in OWN_QUESTIONS or (name == "sample_aligned" and form.method == "constant")
            return (form.name, form) if is_own else (form.section.key, forms_of(form.section)[-1])

        return owner

    def ask(self, question: str, *arguments: Value) -> Any:
        if question == "check":
            return self._enter()
        named = dict(zip(list(signature(getattr(Questions, question)).parameters)[1:], arguments, strict=True))
        return self._method(
            question,
            self._asked(question),
            lambda s, form, *rest: getattr(s.questions(form), question)(*rest),
            **named,
        )

    def _enter(self) -> None:
        known = self._run.field(self._handle, "known")
        self._method("enter", self._asked("enter"), lambda s, form: segments.known_of(s.questions(form)), known)

    def prepare(self, scope: Scope) -> None:
        self._enter()
        self._integrals(scope.integrals, _ANY_PIECE, self._run.field(self._handle, "whole"))

    def whole(self, scope: Scope) -> Moments:
        return self._read("whole", self._run.methods[f"moments_{scope.integrals.name}"][1])

    def _rule(self, form: Form, scope: Scope) -> GaussRule:
        """Rare families share the rule that suits every form, which saves code."""
        return sampling.own_rule(form, scope) if self._has_own_panel(form, scope) else SEVERAL

    def moments(self, scope: Scope, piece: Piece) -> Moments:
        """A load's part often covers a segment that is one of several, and then it need not be sampled again."""
        run = self._run
        if run.is_single:
            return self._integrals(scope, piece)

        def reusing(handle: Node, own: Piece) -> Moments:
            segment = _Segment(run, handle)
            return segments.reusing(run, segment.whole(scope), partial(segment._integrals, scope), own)

        def entries() -> list[tuple[Routine, Any]]:
            method, shape = run.methods[f"moments_{scope.name}"]
            sampled = run.entry(f"sampled_portion_{scope.name}", reusing, segment=self._handle, piece=piece)
            is_quick = (form.method == "constant" or self._is_closed(form, scope) for form in run.forms)
            return [(own, shape) if quick else sampled for own, quick in zip(method.routines, is_quick, strict=True)]

        return run.dispatch("segment", f"portion_{scope.name}", entries, [self._handle, piece])

    def _integrals(self, scope: Scope, piece: Piece, into: Value = None) -> Moments:
        def owner(form: Form) -> tuple[str, Form]:
            shared = "constant" if form.method == "constant" else "sampled"
            return form.name if self._is_closed(form, scope) else shared, form

        return self._method(
            f"moments_{scope.name}", owner, lambda s, form, own: s.integrate(form, scope, own), into, piece=piece
        )

    @staticmethod
    def _is_closed(form: Form, scope: Scope) -> bool:
        """A wide scope is rare for a section without an area, and not worth the code."""
        return segments.is_closed(form, scope) and ("area" in form.properties or not scope.weight)

    @staticmethod
    def _has_own_panel(form: Form, scope: Scope) -> bool:
        """The commonest families sample and sum in one loop. The others share the sums, which saves code."""
        depth = getattr(form.section.rigidities.depth, "name", "")
        degrees = (1, 2) if segments.is_lean(scope) else {"aligned": (1, 2), "lateral": (1,)}.get(scope.name, ())
        is_common = any(form.degrees == {depth: n} for n in degrees) or sampling.is_product_of_lines(form, scope)
        return is_common and not segments.is_closed(form, scope)

    def _panel(self, scope: Scope, piece: Piece) -> tuple[Moments, Value]:
        def owner(form: Form) -> tuple[str, Form]:
            return form.name if self._has_own_panel(form, scope) else f"gauss{self._rule(form, scope).order}", form

        def one_panel(segment: _Segment, form: Form, own: Piece) -> tuple[Moments, Value]:
            sampler: Any = _Sampled(self._run, segment, form) if self._has_own_panel(form, scope) else segment
            return quadrature.panel_moments(self._run, sampler, scope, self._rule(form, scope), own)

        return self._method(f"panel_{scope.name}", owner, one_panel, piece=piece)

    def integrate(self, form: Form, scope: Scope, piece: Piece) -> Moments:
        if form.method == "constant":
            return segments.constant_piece(self._run, self, scope, piece)
        if self._is_closed(form, scope):
            return segments.tapered_piece(self._run, self.questions(form), self._known(), scope, piece, _inline)
        reach = 1 if scope.axial or scope.plane == "hermite" else self.ask("waist", *piece)
        return quadrature.sampled_moments(self._run, self, scope, partial(self._panel, scope), reach, piece)

    def factors(self, scope: Scope) -> Mapping[str, Value]:
        return segments.lean_factors(self._known(), scope)

    def kinks(self, scope: Scope) -> Series:
        return self.ask("kinks") if scope.plane == "lateral" else []

    def samples(self, scope: Scope, piece: Piece, nodes: Table) -> quadrature.Samples:
        run, plane = self._run, segments.sampled_plane(scope)
        fields, name = _SAMPLED[plane], f"sample_{plane}"

        def answer(segment: _Segment, form: Form, own: Piece, table: Node) -> None:
            is_closed = form.method != "quadrature" and ("area" in form.properties or not form.degrees)
            if plane == "lean" and (is_closed or self._has_own_panel(form, scope)):
                return
            record = sampling.recorder(run, segment.questions(form), plane, own, table)
            for node in run.count(State(), run.size(table)):
                sample = record(node)
                for k, field in enumerate(fields):
                    run.store(run.field(None, "out"), len(fields) * node + k, getattr(sample, field))

        self._method(
            name,
            self._asked(name),
            answer,
            array := run.array("samples", len(fields) * len(nodes.values)),
            piece=piece,
            nodes=nodes,
        )
        return lambda node: Sample(
            **{field: run.element(array, len(fields) * node + k) for k, field in enumerate(fields)}
        )

    def pairs(self, scope: Scope, rule: GaussRule, piece: Piece, stems: Collection[str]) -> quadrature.Pairs:
        samples = self.samples(scope, piece, rule.nodes)
        return quadrature.pairs_of(self._run, scope, rule, samples, stems)._replace(is_stored=True)

    def panels(self, state: State, scope: Scope) -> Iterator[quadrature.Stations]:
        return quadrature.panels(self._run, self, state, replace(scope, name="shapes"))


class _Sampled:
    """A segment of known form, whose samples are worked out where they are summed."""

    def __init__(self, run: Library, segment: _Segment, form: Form) -> None:
        self._run, self._questions = run, segment.questions(form)
        self.length, self.factors, self.kinks = segment.length, segment.factors, segment.kinks

    def pairs(self, scope: Scope, rule: GaussRule, piece: Piece, stems: Collection[str]) -> quadrature.Pairs:
        return sampling.mirrored(self._run, self._questions, scope, rule, piece, stems)


class _Load:
    """Its description is its effects, and then each of its parts."""

    def __init__(self, run: Library, handle: Node, axial: bool) -> None:
        self._run, self._handle, self._axial, terms = run, handle, axial, run.load_terms
        self._effects = self._listed(Effects([], []))
        self._part = Part(0, 0, 0, [0] * terms, [0] * (terms - 1) * axial)

    def _listed(self, effects: Effects) -> Any:
        own = effects.sized(self._run.load_terms)
        return own if self._axial else [own.moment, own.start[:2], own.end[:2], own.weight_across]

    def _answer(self, variant: Variant, handle: Node, length: Value, cut: Value) -> Any:
        run, values = self._run, INCLINATION + variant.row.parameters
        given = {p.name: run.let(p.name, run.element(run.field(handle, "arg"), values.index(p))) for p in variant.given}
        for name in (p.name for p in variant.given if p.fallback == "member_end"):
            given[name] = run.choose(run.equal(given[name], TO_THE_END), length, given[name])
        if not self._axial:
            given.pop("along", None)
        effects, parts = describe(run, variant.row, given, length, cut)
        run.part_counts[variant] = len(parts)
        sized = (
            [*part[:3], *([term(s, k) for k in range(len(n))] for s, n in zip(part[3:], self._part[3:], strict=True))]
            for part in parts
        )
        return self._listed(effects), list(sized)

    def describe(self, length: Value, cut: Value) -> Effects:
        run, arguments = self._run, {"load": self._handle, "length": length, "cut": cut}

        name = "describe" if self._axial else "describe_across"

        def entry(variant: Variant) -> tuple[Routine, Any]:
            with blame(f"load {variant.row.name}"):
                return run.entry(f"{variant.name}_{name}", partial(self._answer, variant), **arguments)

        self._array = run.array("described", 0)
        longest = run.dispatch("load", name, lambda: list(map(entry, run.variants)), arguments, self._array)
        self._array.operands = (len(flatten(longest)),)
        found = rebuild(self._effects, [run.element(self._array, k) for k in range(len(flatten(self._effects)))])
        if self._axial:
            return found
        return Effects(found[0], [], Resultants(*found[1]), Resultants(*found[2]), weight_across=found[3])

    def parts(self, state: State) -> Iterator[Part]:
        run, first, size = self._run, len(flatten(self._effects)), len(flatten(self._part))
        for number in run.count(state, run.make("parts", self._handle, kind="index")):
            leaves = (run.element(self._array, size * number + (first + k)) for k in range(size))
            yield rebuild(
                self._part, [run.let(name, leaf) for name, leaf in zip(labels(self._part), leaves, strict=True)]
            )
