"""Times contenders in turn, after comparing their answers."""

import multiprocessing
import statistics
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

ROUNDS = 21
AGREEMENT = 1e-2  # in the median member; past this, a peer is solving another problem
Rows = list[list[str]]

_random = np.random.default_rng(2026)


def draw(low: float, high: float, count: int) -> np.ndarray:
    return _random.uniform(low, high, count)


@dataclass
class Contender:
    name: str
    run: Callable[[], Any]
    members: int
    answers: Callable[[Any], np.ndarray] | None = np.column_stack  # a row for each member; None for a mere copy
    target: str = ""  # such as ">= 10", on its time over haunch's
    seconds: list[float] = field(default_factory=list)

    @property
    def nanoseconds(self) -> float:
        return statistics.median(self.seconds) / self.members * 1e9

    def over(self, other: "Contender") -> float:
        """The median of each round's ratio, so that a slow spell of the machine falls on both sides alike."""
        ratios = [mine / theirs for mine, theirs in zip(self.seconds, other.seconds, strict=True)]
        return statistics.median(ratios) * other.members / self.members


def differences(answers: np.ndarray, reference: np.ndarray) -> np.ndarray:
    """For each member, the largest error. Each column is scaled by its own size, or a twentieth of its median."""
    scale = np.maximum(np.abs(reference), np.median(np.abs(reference), axis=0) / 20)
    with np.errstate(all="ignore"):
        return np.nan_to_num(np.abs(answers - reference) / np.where(scale > 0, scale, 1), nan=np.inf).max(axis=1)


def race(contenders: Sequence[Contender], rounds: int = ROUNDS) -> None:
    for _ in range(rounds):
        for contender in contenders:
            start = time.perf_counter()
            result = contender.run()
            contender.seconds.append(time.perf_counter() - start)
            del result


def verdict(ratio: float, target: str) -> str:
    if not target:
        return ""
    relation, bound = target.split()
    held = ratio >= float(bound) if relation == ">=" else ratio <= float(bound)
    return f"{target}: {'met' if held else 'MISSED'}"


def row(what: str, value: float, unit: str, target: str = "") -> list[str]:
    return [what, f"{value:,.{0 if value >= 100 else 1 if value >= 10 else 2}f} {unit}", verdict(value, target)]


def peak_megabytes() -> float:
    """From Linux's own count, which unlike getrusage starts afresh in a new program."""
    status = Path("/proc/self/status").read_text()
    return int(status.split("VmHWM:")[1].split()[0]) / 1e3


def isolated(function: Callable[..., Any], *arguments: Any) -> Any:
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(function, *arguments).result()


def compare(work: str, contenders: Sequence[Contender], exact: Callable[[int], np.ndarray] | None) -> Rows:
    """The first contender is haunch. Errors are against `exact`, at the members where the answers differ most."""
    answers = {c.name: c.answers(c.run()) for c in contenders if c.answers}
    ours = answers[contenders[0].name]
    suspects = set(range(min(4, len(ours))))
    for name, theirs in answers.items():
        gaps = differences(theirs, ours[: len(theirs), -theirs.shape[1] :])
        if np.median(gaps) > AGREEMENT:
            raise SystemExit(f"{work}: {name} disagrees with haunch by {np.median(gaps):.1e}")
        suspects |= set(np.argsort(gaps)[-4:].tolist())
    truth = ours.copy()
    for index in suspects if exact else ():
        truth[index] = exact(index)
    errors = {name: differences(a, truth[: len(a), -a.shape[1] :]).max() for name, a in answers.items()}
    del answers, ours, truth

    race(contenders)
    rows = []
    for c in contenders:
        ratio = c.over(contenders[0])
        error = f"{errors[c.name]:.0e}" if errors.get(c.name) else ""
        shown = "" if c is contenders[0] else f"{ratio:,.2f}" if ratio < 100 else f"{ratio:,.0f}"
        rows.append(
            [
                work if c is contenders[0] else "",
                c.name,
                f"{c.nanoseconds:,.1f}",
                error,
                shown,
                verdict(ratio, c.target),
            ]
        )
    return rows
