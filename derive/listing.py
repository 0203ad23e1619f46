"""A lowered kernel as lines of one language, ready for a template."""

import re
from dataclasses import dataclass

import sympy as sp

from .approximation import SWITCH, approximate_tail
from .functions import AtanhTail, Reciprocal
from .gauss import pair_count
from .kernel import Kernel, PerNode, Rule, symbols_in
from .lowering import Lowered
from .names import distinct
from .printers import NumpyPrinter, is_condition
from .taper import U

MANY_DIVISIONS = 2  # past this, the divider is the bottleneck and Newton's iteration is faster

Lines = list[tuple[str, str, str]]  # type, name, value
RuleText = tuple[str, str, str]  # status, argument, reason


def rule_text(rule: Rule) -> RuleText:
    return rule.status, rule.argument, rule.reason


@dataclass(frozen=True)
class Listing:
    kernel: Kernel
    arguments: list[str]
    used_arguments: list[tuple[int, str]]
    reads: list[tuple[str, str]]  # local name, slot
    before: Lines
    per_node: Lines
    sums: Lines
    pairs: int
    after: Lines
    checks: list[tuple[str, int]]  # condition, rule number
    outputs: list[tuple[str, str]]
    updates: list[tuple[str, str]]
    cost: str


def _cost(texts: list[str]) -> str:
    code = " ".join(texts)
    patterns = {"additions": r" [-+] ", "multiplications": r"\*|square\(", "divisions": r"reciprocal\("}
    return ", ".join(f"{len(re.findall(pattern, code))} {name}" for name, pattern in patterns.items())


def listing(kernel: Kernel, lowered: Lowered, language: type[NumpyPrinter], rules: list[RuleText]) -> Listing:
    groups = (lowered.before, lowered.per_node, lowered.sums, lowered.after)
    assignments = [assignment for group in groups for assignment in group]
    expressions = [*(value for _, value in assignments), *lowered.results, *lowered.conditions]
    used = symbols_in(expressions)
    arguments = [argument.symbol for argument in kernel.arguments]
    reads = [slot for slot in kernel.reads if slot in used]
    symbols = [*arguments, *reads, *(symbol for symbol, _ in assignments)]
    names = dict(zip(symbols, distinct(symbol.name for symbol in symbols), strict=True))
    names |= {symbol: f"{symbol.name}[pair]" for symbol in used if type(symbol) is PerNode}
    divisions = len({division for expression in expressions for division in expression.atoms(Reciprocal)})
    # A quadrature or a tail of atanh is enough other work to hide the divisions.
    quick = divisions > MANY_DIVISIONS and not lowered.sums and not any(e.has(AtanhTail) for e in expressions)
    printer = language(names, "quick_reciprocal" if quick else "reciprocal")

    masks: set[sp.Symbol] = set()
    for symbol, value in assignments:
        if is_condition(value) or value in masks:
            masks.add(symbol)
    lines = [[("mask" if s in masks else "real", names[s], printer.value(v)) for s, v in group] for group in groups]
    before, per_node, sums, after = lines
    pairs = max((pair_count(term) for _, term in lowered.sums if term.has(PerNode)), default=0)
    results = [printer.value(result) for result in lowered.results]
    return Listing(
        kernel,
        [names[symbol] for symbol in arguments],
        [(index, names[symbol]) for index, symbol in enumerate(arguments) if symbol in used],
        [(names[slot], slot.name) for slot in reads],
        before,
        per_node,
        sums,
        pairs,
        after,
        [
            (printer.text(condition), rules.index(rule_text(rule)) + 1)
            for condition, rule in zip(lowered.conditions, kernel.rules, strict=True)
        ],
        list(zip(kernel.outputs, results, strict=False)),
        list(zip((slot.name for slot in kernel.updates), results[len(kernel.outputs) :], strict=True)),
        _cost([*(value for *_, value in before + (per_node + sums) * pairs + after), *results]),
    )


def tail_listing(order: int, language: type[NumpyPrinter]) -> dict[str, str]:
    fit, printer = approximate_tail(order), language({U: "u"})
    parts = {"numerator": fit.numerator, "denominator": fit.denominator, "steep": fit.steep, "moderate": U >= SWITCH}
    return {"order": str(order)} | {name: printer.text(part) for name, part in parts.items()}
