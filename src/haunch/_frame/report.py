"""A solved frame as text."""

from collections.abc import Iterable, Sequence

import numpy as np
from tabulate import tabulate

from .._errors import ModelError
from .._specs import Floats
from .._text import printable
from .model import FORCES, FREEDOMS
from .solution import Solution

NOISE = 1e-11  # beside the largest value of its kind, this prints as zero


def cleaned(values: Floats, scale: Floats | float) -> Floats:
    return np.where(np.abs(values) <= NOISE * scale, 0.0, values)


def force_scale(solution: Solution) -> Floats:
    """The size of the forces along x and y, and of the moments."""
    arms = np.array([1, 1, solution._elements.length.max()])
    forces = np.vstack([solution._state.end_forces, solution._elements.fixed_end_forces]).reshape(-1, 3)
    return np.abs(forces / arms).max() * arms


def motion_scale(solution: Solution) -> Floats:
    arms = np.array([1, 1, 1 / solution._elements.length.max()])
    return np.abs(solution._state.displacements.reshape(-1, 3) / arms).max() * arms


def _table(title: str, headers: Sequence[str], names: Iterable[str], values: Floats) -> str:
    rows = [[name, *(f"{value:.6g}" for value in row)] for name, row in zip(names, values.tolist(), strict=True)]
    alignment = ["left"] + ["right"] * (len(headers) - 1)
    return f"{title}\n{tabulate(rows, headers, disable_numparse=True, colalign=alignment if rows else None)}"


def _extremes(solution: Solution) -> list[str]:
    try:
        found = solution._extremes
    except ModelError as error:
        return [f"Extremes are not available: {error}"]
    force, _, moment = force_scale(solution)
    kinds = {
        "moment": ("Bending moment (sagging positive)", moment),
        "shear": ("Shear", force),
        "axial": ("Axial force (tension positive)", force),
        "deflection": ("Deflection off the line between the member's ends (along its y)", motion_scale(solution)[0]),
    }
    tables = []
    for quantity, (title, scale) in kinds.items():
        values = found[quantity].copy()
        values[:, ::2] = cleaned(values[:, ::2], scale)
        values[~values[:, ::2].any(axis=1)] = 0
        tables.append(
            _table(f"Extremes: {title}", ("member", "min", "at x", "max", "at x"), solution.end_forces, values)
        )
    return tables


def _equilibrium(solution: Solution) -> str:
    state, elements = solution._state, solution._elements
    x, y = np.array(list(solution._frame._nodes.values())).T

    def resultant(forces: Floats) -> list[float]:
        fx, fy, mz = forces.reshape(-1, 3).T
        return [fx.sum(), fy.sum(), (mz + x * fy - y * fx).sum()]

    loads, reactions = np.array(
        [resultant(state.node_loads - elements.on_nodes(elements.fixed_end_forces)), resultant(state.reactions)]
    )
    totals = cleaned(np.array([loads, reactions]), force_scale(solution))
    rows = np.vstack([totals, loads + reactions, np.abs(state.unbalanced).reshape(-1, 3).max(axis=0)])
    names = ("loads", "reactions", "sum", "worst node")
    return _table("Equilibrium (moments about the origin)", ("", *FORCES), names, rows)


def _hermite_error(solution: Solution) -> str:
    exact = solution._frame.solve()
    rows = []
    for field, scales in (("displacements", motion_scale(exact)), ("end_forces", force_scale(exact))):
        ours, theirs = (cleaned(getattr(s._state, field).reshape(-1, 3), scales) for s in (solution, exact))
        for columns in (slice(0, 2), slice(2, 3)):
            gap, size = np.abs(ours - theirs)[:, columns].max(), np.abs(theirs[:, columns]).max()
            rows.append([gap, size, round(100 * gap / size, 2) if size else 0])
    title = "Difference of this Hermite solution from the exact one (which includes any shear deformation)"
    headers = ("", "largest difference", "largest exact value", "%")
    return _table(title, headers, ("translations", "rotations", "end forces", "end moments"), np.array(rows))


def _equation(terms: Sequence[tuple[float, str]]) -> str:
    text = " ".join(f"{'-' if c < 0 else '+'} {abs(c):.6g} {symbol}".rstrip() for c, symbol in terms if c)
    return text.removeprefix("+ ").replace("- ", "-", text.startswith("-")) or "0"


def _working(solution: Solution) -> list[str]:
    elements, state, nodes = solution._elements, solution._state, list(solution._frame._nodes)
    moment, (motion, _, turn) = force_scale(solution)[2], motion_scale(solution)
    lines = [
        "Slope-deflection equations. Here moments M, rotations theta and chord rotations R are CLOCKWISE positive."
    ]
    for k, (name, bar) in enumerate(solution._frame._bars.items()):
        lines.append(f"member {name}:")
        for row, near, far in ((2, bar.start, bar.end), (5, bar.end, bar.start)):
            k_a, k_b = elements.stiffness[k, row, 2::3]
            fixed, total = cleaned(-np.array([elements.fixed_end_forces[k, row], state.end_forces[k, row]]), moment)
            terms = [(k_a, f"theta_{bar.start}"), (k_b, f"theta_{bar.end}"), (-k_a - k_b, f"R_{name}"), (fixed, "")]
            lines.append(f"  M({near},{far}) = {_equation(terms)} = {total:.6g}")
    turns = cleaned(-np.concatenate([state.displacements[2::3], solution._chords[:, 2]]), turn)
    names = [*(f"theta_{node}" for node in nodes), *(f"R_{name}" for name in elements.names)]
    tables = ["\n".join(lines), _table("Solved rotations (clockwise)", ("", "value"), names, turns[:, None])]
    sways = state.unknowns[state.unknowns % 3 != 2]
    if sways.size:
        labels = (f"{FREEDOMS[freedom % 3]} of {nodes[freedom // 3]}" for freedom in sways)
        values = cleaned(state.displacements[sways], motion)[:, None]
        tables.append(_table("Solved sway (the independent translations)", ("", "value"), labels, values))
    return tables


def report(solution: Solution, working: bool) -> str:
    forces, state = force_scale(solution), solution._state
    motions = cleaned(state.displacements.reshape(-1, 3), motion_scale(solution))
    reactions = cleaned(np.array(list(solution.reactions.values())).reshape(-1, 3), forces)
    method = {"exact": "exact stiffness", "hermite": "APPROXIMATE A-G Hermite stiffness, column-analogy end forces"}
    heading = f"Method: {method[solution.method]}. x is to the right, y is up, and counter-clockwise is positive."
    parts = [
        f"{printable(solution._frame.title)}\n{heading}".lstrip(),
        _table("Displacements", ("node", *FREEDOMS), solution.displacements, motions),
        _table("Reactions", ("node", *FORCES), solution.reactions, reactions),
        _table(
            "End forces on each member, in its own axes",
            ("member", "N start", "V start", "M start", "N end", "V end", "M end"),
            solution.end_forces,
            cleaned(state.end_forces, np.tile(forces, 2)),
        ),
        *_extremes(solution),
        *(_working(solution) if working else []),
        *([_hermite_error(solution)] if solution.method == "hermite" else []),
        _equilibrium(solution),
    ]
    return "\n\n".join(parts)
