"""Specialises the member program to one member, and prints it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import sympy as sp

from haunch._derive.lowering.specialised import Specialiser
from haunch._derive.mechanics.kinematics import IN_PLANE
from haunch._derive.mechanics.program.scopes import HERMITE
from haunch._derive.mechanics.program.tasks import TASKS
from haunch._derive.output.member import render_member
from haunch._derive.output.names import function_name_fault
from haunch._errors import InputError, unknown
from haunch._generated import VERSION
from haunch._members.member import Member, centred, lateral_loads, problem_of, tension_ends
from haunch._parts import Load
from haunch._pickling import public
from haunch.symbolic._known import known_loads, known_member, refusing

from ._compiled import CompiledKernel, Recipe

MOST_ARGUMENTS = 120  # C promises 127 parameters
_SPACE_FORCES = "fixed_end_forces_3d"
RESULTS = (*(name for name, task in TASKS.items() if task.summary and task.hinged), "hermite_stiffness", _SPACE_FORCES)


@public("haunch.codegen")
@dataclass(frozen=True, repr=False)
class Kernel:
    """`c`, `fortran` and `numpy` are each the text of one file that needs nothing of haunch."""

    c: str
    fortran: str
    numpy: str
    _recipe: dict[str, Any] = field(compare=False)

    def compile(self) -> CompiledKernel:
        """Builds it for this processor, once: the library is kept in the user's cache folder."""
        return CompiledKernel(self._recipe)

    def __repr__(self) -> str:
        return f"<haunch kernel {self._recipe['name']}({', '.join(self._recipe['arguments'])})>"


def _checked_arguments(arguments: Any, expressions: Sequence[sp.Expr]) -> list[sp.Symbol]:
    if isinstance(arguments, str | set | frozenset) or not hasattr(arguments, "__iter__"):
        raise InputError(f"arguments={arguments!r} must be a sequence of SymPy symbols, in the order of the call")
    symbols = list(arguments)
    for k, symbol in enumerate(symbols):
        if not isinstance(symbol, sp.Symbol):
            raise InputError(f"arguments: {symbol!r} is not a SymPy symbol")
        if symbol.is_extended_real is False:
            raise InputError(f"arguments: {symbol} is not real")
        if symbol in symbols[:k]:
            raise InputError(f"arguments: {symbol} is given twice")
    if missing := sorted({s for expression in expressions for s in expression.free_symbols} - set(symbols), key=str):
        twins = {symbol.name for symbol in symbols} & set(map(str, missing))
        hint = "; a symbol of that name is there, but with other assumptions" * bool(twins)
        raise InputError(f"{', '.join(map(str, missing))} must be among the arguments{hint}")
    if len(symbols) > MOST_ARGUMENTS:
        raise InputError(f"a kernel takes at most {MOST_ARGUMENTS} arguments")
    return symbols


def _checked_options(result: str, loads: Sequence[Load], options: dict[str, Any]) -> dict[str, Any]:
    """The task's own arguments."""
    if result not in RESULTS:
        raise InputError(unknown("result", result, RESULTS))
    takes = {
        "mass": {"rotary"},
        "geometric_stiffness": {"N"},
        "fixed_end_forces": {"along_z", "torques"} if result == _SPACE_FORCES else set(),
    }
    for name in sorted(options.keys() - takes.get(result.removesuffix("_3d"), set())):
        raise InputError(f"result={result!r} takes no {name}")
    if not result.startswith("geometric"):
        return {"rotary": int(bool(options.get("rotary")))}
    if "N" not in options:
        raise InputError(f"result={result!r} needs N, the tension")
    return tension_ends(options["N"])


def generate(
    name: str, member: Member, *loads: Load, arguments: Sequence[sp.Symbol], result: str = "constants", **options: Any
) -> Kernel:
    """A function `name` of the symbols in `arguments`, which gives one result of this member.

    `result` names a method of `Member`, and `options` are that method's own: `N`, `rotary`, `along_z`, `torques`.
    """
    if fault := function_name_fault(name):
        raise InputError(f"the function name {name!r} {fault}")
    known = known_member(member, loads, **_checked_options(result, loads, options))
    sideways = lateral_loads(options.get("along_z", ()), options.get("torques", ()))
    lateral = replace(known, loads=known_loads(sideways), hinges="none")
    symbols = _checked_arguments(arguments, known.expressions + lateral.expressions)
    task = TASKS["lateral_forces" if result == _SPACE_FORCES else result]
    known = known if task.loaded else replace(known, loads=())
    if result == "hermite_stiffness":
        centred(problem_of(member), "the Hermite stiffness")

    def space_forces(run: Specialiser) -> list[Any]:
        planar = TASKS["fixed_end_forces"].results(run, known.scope())
        run.member = lateral
        found = task.results(run, lateral.scope(lateral=True))
        return [planar[IN_PLANE.index(k)] if k in IN_PLANE else value for k, value in enumerate(found)]

    scope = HERMITE if result == "hermite_stiffness" else known.scope()
    results: Callable[[Any], list[Any]] = (
        space_forces if result == _SPACE_FORCES else lambda run: task.results(run, scope)
    )
    run = Specialiser(known)
    try:
        with refusing():
            run.specialise(name, symbols, results)
    except InputError:
        raise
    except (ValueError, OverflowError) as problem:
        raise InputError(f"{name}: {problem}") from None
    source = [
        f"Member: {member!r}",
        *(f"Load: {load!r}" for load in loads if task.loaded),
        *(f"{k}: {v!r}" for k, v in options.items()),
    ]
    layout = None if result == "constants" else task.shape
    outputs = f"{task.outputs} by {task.outputs}" if isinstance(task.outputs, int) else ", ".join(task.outputs)
    described = f"{result}, {outputs}."
    texts = render_member(run.routines, source, described, layout, version=VERSION)
    recipe = Recipe(name, [symbol.name for symbol in symbols], layout, texts.lanes, texts.numpy, texts.rules)
    return Kernel(texts.c, texts.fortran, texts.numpy, recipe._asdict())
