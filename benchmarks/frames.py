"""Frames: growth with size, combinations, eigenvalues, and two analyses beside OpenSees."""

import json
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import haunch as hn
from tests import opensees

from .harness import Contender, Rows, isolated, peak_megabytes, race, row

MODELS = Path(__file__).resolve().parent.parent / "tests/data/models"
ACCURACY = 1e-6


def _grid(bays: int, storeys: int, cases: tuple[str, ...] = ("default",)) -> hn.Frame:
    random, frame = np.random.default_rng(0), hn.Frame()
    for j, i in np.ndindex(storeys + 1, bays + 1):
        frame.add_node(node := f"{i},{j}", 6 * i, 4 * j)
        if not j:
            frame.add_support(node, "fixed")
            continue
        depths = (hn.linear(random.uniform(0.6, 0.9), 0.5) for _ in range(2))
        column, beam = (hn.Rectangle(..., 3e7, 0.4, depth, density=2.5) for depth in depths)
        frame.add_member(f"column {node}", f"{i},{j - 1}", node, column)
        if i:
            frame.add_member(f"beam {node}", f"{i - 1},{j}", node, beam)
        for case in cases:
            if i:
                frame.add_member_load(f"beam {node}", hn.Uniform(-20), case=case)
            else:
                frame.add_node_load(node, fx=10, case=case)
    return frame


def _timed(size: tuple[int, int], analysis: str, *arguments: int) -> tuple[float, float]:
    """Seconds to build and analyse, and the process's peak megabytes."""
    getattr(_grid(1, 1), analysis)(*arguments)  # importing is not part of the time
    start = time.perf_counter()
    getattr(_grid(*size), analysis)(*arguments)
    return time.perf_counter() - start, peak_megabytes()


def frames() -> Rows:
    (seconds, megabytes), (larger, _) = (isolated(_timed, size, "solve") for size in ((70, 71), (223, 224)))
    return [
        row("Frame of 10,000 tapered members (square grid), built and solved", seconds, "s", "<= 2"),
        row("Its process's peak memory", megabytes, "MB", "<= 500"),
        row("Time at 100,000 members over that at 10,000", larger / seconds, "x"),
    ]


def combinations() -> Rows:
    one, many, random = _grid(70, 71), _grid(70, 71, cases := tuple("abcde")), np.random.default_rng(1)
    for number in range(20):
        many.add_combination(str(number), dict(zip(cases, random.uniform(0.5, 1.5, 5).tolist(), strict=True)))
    race(pair := [Contender("", one.solve, 1), Contender("", many.solve_cases, 1)], rounds=5)
    return [row("20 combinations of 5 cases over one solve, on 10,000 members", pair[1].over(pair[0]), "x", "<= 3")]


def eigenvalues() -> Rows:
    rows = []
    for analysis, what in (("modes", "Five modes"), ("buckling", "Five buckling factors")):
        (small, _), (large, megabytes) = (isolated(_timed, size, analysis, 5) for size in ((22, 22), (70, 71)))
        rows += [row(f"{what} of 1,000 members", small, "s"), row("The same of 10,000", large, "s")]
        rows.append(row("Its process's peak memory", megabytes, "MB", "<= 2000"))
    return rows


def _beside_opensees(what: str, name: str, ours: Callable[[hn.Frame], Any], meshed: Callable[[Any, int], Any]) -> Rows:
    """Building the models is not timed. Neither has shear, which OpenSees's consistent mass leaves out."""
    model = json.loads((MODELS / name).read_text())
    for segment in (segment for member in model["members"] for segment in member["segments"]):
        del segment["G"]
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder) / name).write_text(json.dumps(model))
        frame = hn.Frame.read(path)
    exact, errors = np.array(ours(frame)), {}
    for pieces in (round(4 * 2 ** (k / 2)) for k in range(17)):
        errors[pieces] = np.abs(meshed(model, pieces)() / exact - 1).max()
        if errors[pieces] <= ACCURACY:
            break
    pieces, haunch, other = (
        min(errors, key=errors.__getitem__),
        Contender("", partial(ours, frame), 1),
        Contender("", list, 1),
    )
    for _ in range(11):
        other.run = meshed(model, pieces)
        race([haunch, other], rounds=1)
    label = f"OpenSees over haunch, with {pieces} pieces a segment and an error of {errors[pieces]:.0e}"
    return [row(what, haunch.nanoseconds / 1e6, "ms"), row(label, other.over(haunch), "x", ">= 10")]


def beside_opensees() -> Rows:
    from openseespy import opensees as ops

    def frequencies(model: Any, pieces: int) -> Callable[[], np.ndarray]:
        opensees.build(ops, model, pieces, {}, element="dispBeamColumn")
        return lambda: np.sqrt(ops.eigen(3)) / (2 * np.pi)

    def sway(model: Any, pieces: int) -> Callable[[], np.ndarray]:
        numbers = opensees.build(ops, model, pieces, transformation="PDelta")
        return lambda: opensees.analyse(ops) or np.array(ops.nodeDisp(numbers["C"])[:2])

    tower = "A tower's first three frequencies", "tower.json", lambda frame: frame.modes(3).frequencies, frequencies
    gable = "gable_stability.json", lambda frame: frame.solve(second_order=True).displacements["C"][:2], sway
    return _beside_opensees(*tower) + _beside_opensees("A gable frame in second order", *gable)


CASES: dict[str, Callable[[], Rows]] = {
    "frames": frames,
    "combinations": combinations,
    "eigenvalues": eigenvalues,
    "opensees": beside_opensees,
}
