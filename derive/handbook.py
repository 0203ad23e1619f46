"""Formulas as LaTeX that GitHub renders."""

import re

import sympy as sp
from sympy.printing.latex import LatexPrinter, greek_letters_set, translate

from .compatibility import FORCE_NAMES
from .kernel import Kernel
from .parameters import Parameter
from .rows import Action, Force, Imposed, Moment, Patch, Section
from .taper import taper_moment


class _Printer(LatexPrinter):
    def _print_Symbol(self, symbol: sp.Symbol, style: str = "plain") -> str:  # noqa: N802
        stem, *indices = symbol.name.split("_")
        letter = (
            translate(stem)
            if len(stem) == 1 or (stem.islower() and stem in greek_letters_set)
            else rf"\mathit{{{stem}}}"
        )
        subscript = ",".join(
            index if len(index) == 1 or index.isdigit() else rf"\mathrm{{{index}}}" for index in indices
        )
        return f"{letter}_{{{subscript}}}" if indices else letter

    def _print_Function(self, call: sp.Function, exp: str | None = None) -> str:  # noqa: N802
        if not hasattr(call, "latex_name"):
            return str(super()._print_Function(call, exp))
        text = rf"{call.latex_name}\left({', '.join(map(self._print, call.args))}\right)"
        return f"{text}^{{{exp}}}" if exp else text

    def _print_Float(self, value: sp.Float) -> str:  # noqa: N802
        return re.sub(r"e([-+]?)0*(\d+)", r" \\cdot 10^{\1\2}", f"{float(value):.15g}").replace("{+", "{")


def latex(expression: sp.Basic | str) -> str:
    text = _Printer().doprint(sp.Symbol(expression) if isinstance(expression, str) else sp.sympify(expression))
    # A bare < or > can be taken for an HTML tag.
    return str(text).replace("<", r"\lt").replace(">", r"\gt")


def _upper_triangle(name: str) -> bool:
    return not re.fullmatch(r"k_\d\d", name) or name[2] <= name[3]


def equations(kernel: Kernel) -> list[str]:
    """The steps and results. Of a stiffness matrix, only the nonzero upper triangle."""
    lines = [f"{latex(step)} = {latex(value)}" for step, value in kernel.live_steps.items()]
    shown = {name: value for name, value in kernel.outputs.items() if _upper_triangle(name)}
    lines += [f"{latex(name)} = {latex(value)}" for name, value in shown.items() if value != 0 or name in FORCE_NAMES]
    return lines + [rf"{latex(slot)} \leftarrow {latex(value)}" for slot, value in kernel.updates.items()]


def omitted(parameter: Parameter) -> str:
    """What stands in for an argument that is left out."""
    texts = {
        "required": "",
        "member_end": "the member's end",
        "straight": "a straight line",
        "start": "the start value",
    }
    return texts.get(parameter.fallback, f"{parameter.default:g}".replace("inf", "infinite"))


def describe(action: Action) -> str:
    def math(expression: sp.Expr) -> str:
        return f"$`{latex(expression)}`$"

    match action:
        case Force(size, at, axial):
            return f"a force {math(size)} along {'x' if axial else 'y'} at {math(at)}"
        case Moment(size, at):
            return f"a couple {math(size)} at {math(at)}"
        case Patch(intensity, start, end, axial):
            return f"{math(intensity)} per length along {'x' if axial else 'y'}, from {math(start)} to {math(end)}"
        case Imposed():
            words = {"gradient": "curvature times depth", "weight": "force per volume along y"}
            return "; ".join(f"{words.get(name, name)} {math(v)}" for name, v in vars(action).items() if v != 0)


def taper_equations(n: int) -> list[str]:
    return [f"J_{{{k},{n}}} = {latex(taper_moment(k, n))}" for k in range(6)]


def section_equations(section: Section) -> list[str]:
    if section.geometry is None:
        properties = {name: getattr(section.rigidities, name) for name in ("EI", "EA", "GAs")}
        return [f"{latex(name)} = {latex(value)}" for name, value in properties.items() if value != sp.Symbol(name)]
    labels = {"area": "A", "inertia": "I", "shear_area": "A_s", "minor_inertia": "I_minor", "torsion": "J"}
    values = {label: getattr(section.geometry(), name) for name, label in labels.items()}
    return [f"{latex(label)} = {latex(value)}" for label, value in values.items() if value is not None]
