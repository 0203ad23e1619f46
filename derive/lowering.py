"""Lowering: from a kernel's formulas to straight-line arithmetic with shared subexpressions."""

from dataclasses import dataclass

import sympy as sp

from .functions import NodeSum, Reciprocal
from .kernel import Kernel, PerNode, Step
from .statics import coefficients, horner

Assignments = list[tuple[sp.Symbol, sp.Basic]]  # each after those that it uses


@dataclass(frozen=True)
class Lowered:
    before: Assignments
    per_node: Assignments  # the body of the quadrature's loop, if there is one
    sums: Assignments  # what each pass of the loop adds
    after: Assignments
    results: list[sp.Expr]
    conditions: list[sp.Basic]  # one for each rule


def _horner(total: sp.Add) -> sp.Expr:
    """For a plain sum of powers of one symbol; anything else was grouped on purpose."""
    factors = [factor for term in total.args for factor in sp.Mul.make_args(term)]
    if len(total.args) < 3 or any(factor.has(sp.Add) for factor in factors):
        return total
    powers = [factor for factor in factors if factor.is_Pow and factor.base.is_Symbol]
    highest = max((f for f in powers if f.exp.is_Integer), key=lambda f: (f.exp, f.base.name), default=None)
    if highest is None or highest.exp < 3 or not total.is_polynomial(highest.base):
        return total
    return horner(coefficients(total, highest.base), highest.base)


def _rewrite(expression: sp.Basic, known: dict[sp.Basic, sp.Basic]) -> sp.Basic:
    if expression.is_Atom:
        return expression
    if expression not in known:
        parts = [_rewrite(part, known) for part in expression.args]
        if expression.is_Pow and parts[1].is_Integer and parts[1] < 0 and not parts[0].is_number:
            known[expression] = Reciprocal(parts[0]) ** -parts[1]
        else:
            rebuilt = expression if tuple(parts) == expression.args else expression.func(*parts)
            known[expression] = _horner(rebuilt) if rebuilt.is_Add else rebuilt
    return known[expression]


def _in_order(definitions: dict[sp.Symbol, sp.Basic], wanted: list[sp.Basic]) -> Assignments:
    """Each shared subexpression goes just before its first use."""
    ordered: dict[sp.Symbol, sp.Basic] = {}

    def visit(expression: sp.Basic) -> None:
        if expression.is_Symbol and expression in definitions and expression not in ordered:
            visit(definitions[expression])
            ordered[expression] = definitions[expression]
        for part in expression.args:
            visit(part)

    for expression in wanted:
        visit(expression)
    return list(ordered.items())


def _around_loop(assignments: Assignments) -> tuple[Assignments, Assignments, Assignments, Assignments]:
    before, per_node, sums, after = (Assignments() for _ in range(4))
    in_loop: set[sp.Symbol] = set()
    past_loop: set[sp.Symbol] = set()
    for symbol, value in assignments:
        if isinstance(value, NodeSum):
            sums.append((symbol, value.args[0]))
            past_loop.add(symbol)
        elif value.has(PerNode) or value.free_symbols & in_loop:
            per_node.append((symbol, value))
            in_loop.add(symbol)
        elif value.free_symbols & past_loop:
            after.append((symbol, value))
            past_loop.add(symbol)
        else:
            before.append((symbol, value))
    return before, per_node, sums, after


def lower(kernel: Kernel) -> Lowered:
    in_place: dict[Step, sp.Basic] = {}
    steps: dict[Step, sp.Basic] = {}
    for step, value in kernel.live_steps.items():
        (in_place if step in kernel.steps.for_reader else steps)[step] = value.xreplace(in_place)
    known: dict[sp.Basic, sp.Basic] = {}
    expressions = [_rewrite(e.xreplace(in_place), known) for e in (*steps.values(), *kernel.expressions)]
    shared, reduced = sp.cse(expressions, symbols=sp.numbered_symbols("tmp", cls=Step))
    definitions = dict(shared) | dict(zip(steps, reduced, strict=False))
    final = reduced[len(steps) :]
    count = len(kernel.results)
    live = dict(_in_order(definitions, final))
    assignments = _in_order(definitions, [*(step for step in steps if step in live), *final])
    return Lowered(*_around_loop(assignments), final[:count], final[count:])
