"""The stages of one form of a section row: check it, integrate a piece of it, sample it at a point."""

from dataclasses import asdict, dataclass

import sympy as sp

from ..forms import Form, base, end_base, is_normalised
from ..functions import Select, Smaller, clip
from ..kernel import Kernel, Rule, Slot, Steps, slots
from ..loads import LOADS
from ..parameters import LENGTH, flatten
from ..rows import Imposed
from ..rules import section_rules
from . import state
from .pieces import PIECES, fractions, profile
from .scopes import HERMITE_SCOPE, Scope, area_terms, full_scope, transverse_scope


@dataclass(frozen=True)
class FormStages:
    form: Form
    enter: Kernel
    work: dict[str, Kernel]  # by purpose: level, transverse, full, hermite, sample


def _refusals(form: Form) -> list[Rule]:
    """Loads that need a property which the row does not have."""
    needs = {
        "area": ("weight", [state.weight_across, state.weight_along], ""),
        "depth": ("gradient", [state.gradient], " with a difference through the depth; use Curvature"),
    }
    rules = []
    for missing, (effect, imposed, advice) in needs.items():
        if missing not in form.properties:
            takers = [
                r.name for r in LOADS if any(isinstance(a, Imposed) and getattr(a, effect) != 0 for a in r.actions)
            ]
            unloaded = sp.And(*(sp.Eq(slot, 0) for slot in imposed)) | sp.Eq(LENGTH.symbol, 0)
            reason = f"has no {missing}, so it cannot take {' or '.join(takers)}{advice}"
            rules.append(Rule(unloaded, "UNSUPPORTED_LOAD", "", reason))
    return rules


_SOURCES = {"bending": "EI", "shear": "GAs", "axial": "EA", "thermal": "depth"}


def _integrands(form: Form, power: int) -> dict[str, tuple[sp.Expr, sp.Expr]]:
    """The constant and the varying factor of each property, or of its reciprocal."""
    return {
        stem: form.split(form.properties[name] ** power) for stem, name in _SOURCES.items() if name in form.properties
    }


def _enter(form: Form) -> Kernel:
    let = Steps()
    # The divisions by constants are done here, once for all the segment's pieces.
    updates = {Slot(f"{stem}_factor"): constant for stem, (constant, _) in _integrands(form, -1).items()}
    for p in filter(is_normalised, form.varying):
        start, _, end = (value.symbol for value in p.values)
        ratio = let(f"{p.name}_ratio", Select(start < sp.oo, end / start, 1))
        updates[end_base(p)] = ratio ** (1 / form.exponent(p))
    rules = (*section_rules(form.section, form.degrees, let), *_refusals(form))
    return Kernel(
        f"{form.name}_enter", "Checks the segment.", flatten(form.section.parameters), let, {}, updates, rules
    )


def _integrate(form: Form, purpose: str, scope: Scope, padded: Scope) -> Kernel:
    """Moments that `scope` leaves out but `padded` has are set to zero: their coefficients are zero too."""
    let, hermite = Steps(), purpose == "hermite"
    integrands = {
        stem: parts for stem, parts in _integrands(form, 1 if hermite else -1).items() if getattr(scope, stem)
    }
    piece = PIECES[form.method](form, [(shape, getattr(scope, stem)) for stem, (_, shape) in integrands.items()], let)
    half = let("half", (piece.end - state.x) * state.stretch / 2)

    updates: dict[Slot, sp.Expr] = {slot: sp.S.Zero for item in asdict(padded).items() for slot in slots(*item)}
    for stem, (constant, shape) in integrands.items():
        # An infinite rigidity times an empty piece must be zero.
        scale = let(f"{stem}_scale", Select(half > 0, constant * half, 0) if hermite else Slot(f"{stem}_factor") * half)
        for k, slot in enumerate(slots(stem, getattr(scope, stem))):
            updates[slot] = scale * half**k * piece.moment(shape, k)
    if scope.section_area:
        updates |= dict(zip(slots("section_area", scope.section_area), piece.area_terms(), strict=True))
    updates |= {state.extent: 2 * half, state.offset: half * (1 + piece.origin), **piece.updates}
    summary = f"Moments of {'EI and EA' if hermite else 'the flexibilities'} over a piece, by {form.method}."
    return Kernel(f"{form.name}_{purpose}", summary, flatten(form.section.parameters), let, {}, updates)


def _sample(form: Form) -> Kernel:
    let = Steps()
    behind, ahead = fractions(let("at", clip(state.stop, state.segment_start, state.segment_end)), let, "stop")
    bases = {base(p): let(f"{p.name}_here", profile(form, p, behind, ahead, let)) for p in form.varying}
    here = let("here", (state.probe >= state.segment_start) & (state.probe < state.segment_end))
    updates = {
        slot: Select(here, form.properties.get(name, sp.S.Zero).xreplace(bases), slot)
        for name, slot in state.sampled.items()
    }
    middle = {base(p): profile(form, p, sp.S.Half, sp.S.Half, let) for p in form.varying}
    root = let("root_EI", sp.sqrt(let("middle_EI", form.properties["EI"].xreplace(middle))))
    updates[state.bulk_flexibility] = state.bulk_flexibility + LENGTH.symbol / root
    ahead_joint = Select(state.segment_end > state.probe, state.segment_end, state.length)
    updates[state.next_joint] = Smaller(state.next_joint, ahead_joint)
    return Kernel(f"{form.name}_sample", "The section at a point.", flatten(form.section.parameters), let, {}, updates)


def form_stages(form: Form, widest_area: int, is_last: bool) -> FormStages:
    work = {"full": _integrate(form, "full", full_scope(area_terms(form)), full_scope(widest_area))}
    for purpose in ("transverse", "level"):
        # These only save time, so the forms with the most arguments, which are rare, go without.
        scope, rare = transverse_scope(purpose), is_last and len(form.varying) > 1
        work[purpose] = work["full"] if rare else _integrate(form, purpose, scope, scope)
    if is_last:
        work["sample"] = _sample(form)
    if is_last and form.section.public:
        work["hermite"] = _integrate(form, "hermite", HERMITE_SCOPE, transverse_scope("level"))
    return FormStages(form, _enter(form), work)
