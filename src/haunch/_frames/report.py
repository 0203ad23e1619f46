"""A solved frame as text."""

from collections.abc import Iterable, Sequence

import numpy as np
from tabulate import tabulate

from haunch._errors import ModelError
from haunch._specs import Floats
from haunch._text import printable

from .analysis import Analysis
from .model import FORCES, FREEDOMS
from .solved import Solved, cleaned
from .statics import unbalanced


def _table(title: str, headers: Sequence[str], names: Iterable[str], values: Floats) -> str:
    rows = [[name, *(f"{value:.6g}" for value in row)] for name, row in zip(names, values.tolist(), strict=True)]
    alignment = ["left"] + ["right"] * (len(headers) - 1)
    return f"{title}\n{tabulate(rows, headers, disable_numparse=True, colalign=alignment if rows else None)}"


def _extremes(solved: Solved) -> list[str]:
    try:
        found = {name: solved.extremes(name) for name in ("moment", "shear", "axial", "deflection")}
    except ModelError as error:
        return [f"Extremes are not available: {error}"]
    force, _, moment = solved.force_scale
    kinds = {
        "moment": ("Bending moment (sagging positive)", moment),
        "shear": ("Shear", force),
        "axial": ("Axial force (tension positive)", force),
        "deflection": ("Deflection off the line between the member's ends (along its y)", solved.motion_scale[0]),
    }
    tables = []
    for quantity, (title, scale) in kinds.items():
        values = found[quantity].copy()
        values[:, ::2] = cleaned(values[:, ::2], scale)
        values[~values[:, ::2].any(axis=1)] = 0
        tables.append(
            _table(f"Extremes: {title}", ("member", "min", "at x", "max", "at x"), solved.layout.members, values)
        )
    return tables


def _equilibrium(solved: Solved) -> str:
    state, assembly, count = solved.state, solved.assembly, solved.assembly.node_freedoms
    # About a far origin, the moments would show little but round-off.
    is_far = np.abs(solved.layout.origin).max() > 100 * np.abs(solved.layout.points).max()
    x, y = (solved.layout.points + solved.layout.origin * (not is_far)).T

    def resultant(forces: Floats) -> list[float]:
        fx, fy, mz = forces[:count].reshape(-1, 3).T
        return [fx.sum(), fy.sum(), (mz + x * fy - y * fx).sum()]

    loads, reactions = np.array(
        [resultant(state.node_loads - assembly.on_nodes(state.fixed_end_forces)), resultant(state.reactions)]
    )
    totals = cleaned(np.array([loads, reactions]), solved.force_scale)
    rows = np.vstack(
        [totals, loads + reactions, np.abs(unbalanced(assembly, state)[:count]).reshape(-1, 3).max(axis=0)]
    )
    names = ("loads", "reactions", "sum", "worst node")
    about = f"node {solved.layout.node_names[0]}" if is_far else "the origin"
    return _table(f"Equilibrium (moments about {about})", ("", *FORCES), names, rows)


def _hermite_error(solved: Solved) -> str:
    (exact,) = Analysis(solved.model, quiet=True).first_order([solved.name])
    rows = []
    for pair, scales in (
        ((solved.displacements, exact.displacements), exact.motion_scale),
        ((solved.state.end_forces, exact.state.end_forces), exact.force_scale),
    ):
        ours, theirs = (cleaned(values.reshape(-1, 3), scales) for values in pair)
        for columns in (slice(0, 2), slice(2, 3)):
            gap, size = np.abs(ours - theirs)[:, columns].max(), np.abs(theirs[:, columns]).max()
            rows.append([gap, size, round(100 * gap / size, 2) if size else 0])
    title = "Difference of this Hermite solution from the exact one (which includes any shear deformation)"
    headers = ("", "largest difference", "largest exact value", "%")
    return _table(title, headers, ("translations", "rotations", "end forces", "end moments"), np.array(rows))


def _equation(terms: Sequence[tuple[float, str]]) -> str:
    text = " ".join(f"{'-' if c < 0 else '+'} {abs(c):.6g} {symbol}".rstrip() for c, symbol in terms if c)
    return text.removeprefix("+ ").replace("- ", "-", text.startswith("-")) or "0"


def _working(solved: Solved) -> list[str]:
    elements, state, nodes = solved.assembly.elements, solved.state, solved.layout.node_names
    moment, (motion, _, turn) = solved.force_scale[2], solved.motion_scale
    lines = [
        "Slope-deflection equations. Here moments M, rotations theta and chord rotations R are CLOCKWISE positive."
    ]
    for k, (name, bar) in enumerate(solved.model.bars.items()):
        lines.append(f"member {name}:" + " rigid, so its moments follow from equilibrium" * int(elements.rigid[k]))
        for row, near, far in ((2, bar.start, bar.end), (5, bar.end, bar.start)):
            k_a, k_b = elements.stiffness[k, row, 2::3]
            fixed, total = cleaned(-np.array([state.fixed_end_forces[k, row], state.end_forces[k, row]]), moment)
            terms = [(k_a, f"theta_{bar.start}"), (k_b, f"theta_{bar.end}"), (-k_a - k_b, f"R_{name}"), (fixed, "")]
            equation = "" if elements.rigid[k] else f" = {_equation(terms)}"
            lines.append(f"  M({near},{far}){equation} = {total:.6g}")
    turns = cleaned(-np.concatenate([solved.displacements[:, 2], solved.chords[:, 2]]), turn)
    names = [*(f"theta_{node}" for node in nodes), *(f"R_{name}" for name in elements.names)]
    tables = ["\n".join(lines), _table("Solved rotations (clockwise)", ("", "value"), names, turns[:, None])]
    unknowns = solved.assembly.constraints.unknowns
    sways = unknowns[~solved.assembly.is_rotation[unknowns]]
    if sways.size:
        labels = (f"{FREEDOMS[freedom % 3]} of {nodes[freedom // 3]}" for freedom in sways)
        values = cleaned(state.displacements[sways], motion)[:, None]
        tables.append(_table("Solved sway (the independent translations)", ("", "value"), labels, values))
    return tables


def report(solved: Solved, working: bool) -> str:
    forces, state = solved.force_scale, solved.state
    motions = cleaned(solved.displacements, solved.motion_scale)
    reactions = cleaned(solved.reactions[list(solved.supported.values())], forces)
    method = {"exact": "exact stiffness", "hermite": "APPROXIMATE A-G Hermite stiffness, column-analogy end forces"}
    heading = (
        f"Method: {method[solved.assembly.method]}. x is to the right, y is up, and counter-clockwise is positive."
    )
    parts = [
        f"{printable(solved.model.title)}\n{heading}".lstrip(),
        _table("Displacements", ("node", *FREEDOMS), solved.layout.nodes, motions),
        _table("Reactions", ("node", *FORCES), solved.supported, reactions),
        _table(
            "End forces on each member, in its own axes",
            ("member", "N start", "V start", "M start", "N end", "V end", "M end"),
            solved.layout.members,
            cleaned(state.end_forces, np.tile(forces, 2)),
        ),
        *_extremes(solved),
        *(_working(solved) if working else []),
        *([_hermite_error(solved)] if solved.assembly.method == "hermite" else []),
        _equilibrium(solved),
    ]
    return "\n\n".join(parts)
