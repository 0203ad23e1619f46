"""Threads, memory, growth with size, and the commands. What has a memory figure runs in a process of its own."""

import hashlib
import subprocess
import sys
import tempfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import haunch as hn
from haunch._cli import main as haunch_command

from .harness import Contender, Rows, isolated, peak_megabytes, race, row

ROOT = Path(__file__).resolve().parent.parent
THREAD_ROUNDS = 61  # two cores of a shared host are far less steady than one


def threads() -> Rows:
    from .general import GENERAL
    from .members import COUNT, constants

    def on(count: int, case: Any) -> Any:
        hn.set_threads(count)
        return constants(case.build, case.arrays)

    rows, halves = [], [bytes(20_000_000)] * 2
    with ThreadPoolExecutor(2) as pool:
        for case in (kind() for kind in GENERAL):
            ours = [Contender("", partial(on, count, case), COUNT) for count in (1, 2)]
            # It shares nothing, so it shows what the machine gives two threads during these rounds.
            sha = [Contender("", lambda each=each: list(each(hashlib.sha256, halves)), 1) for each in (map, pool.map)]
            race(ours + sha, THREAD_ROUNDS)
            rows.append(row(f"Two threads over one: {case.work}", ours[0].over(ours[1]), "x", ">= 1.7"))
            rows.append(row("The same for SHA-256, in the same rounds", sha[0].over(sha[1]), "x"))
    hn.set_threads(1)
    return rows


def _bulk(count: int, mixed: bool) -> tuple[float, float]:
    """Nanoseconds a member, and megabytes beyond inputs and outputs."""
    shape = (count // 1000, 1000) if mixed else (count,)
    depths = np.full(shape, 0.9, np.float32 if mixed else float)
    spans, out = np.full(1000 if mixed else count, 8.0), np.ones((6, *shape))
    member = hn.Member(hn.Rectangle(spans, 3e7, 0.3, hn.linear(depths, 0.5), G=1e7), hn.Rectangle(2, 3e7, 0.3, 0.5))
    before = peak_megabytes()
    race(call := [Contender("", lambda: member.constants(hn.Uniform(-1), hn.Point(-1, 3), out=out), count)], rounds=5)
    return call[0].nanoseconds, peak_megabytes() - before


def memory() -> Rows:
    (small, _), (large, extra), (_, converted) = (
        isolated(_bulk, *case) for case in ((10**6, False), (10**7, False), (10**7, True))
    )
    return [
        row("Time a member at 10^7 over that at 10^6", large / small, "x"),
        row("Extra memory at 10^7 members", extra, "MB", "<= 64"),
        row("The same with float32 and broadcast inputs", converted, "MB", "<= 64"),
    ]


def _batch(table: Path) -> float:
    assert haunch_command(["batch", str(table), "-o", str(table.with_name("out.csv"))]) == 0
    return peak_megabytes()


def batch() -> Rows:
    values = np.random.default_rng(0).uniform(
        [4, 25e6, 0.2, 0.6, 0.5, 0.6, -50], [12, 35e6, 0.5, 1.2, 0.6, 1.2, -5], (10**6, 7)
    )
    with tempfile.TemporaryDirectory() as folder:
        table, formats = Path(folder) / "members.csv", "B%d,%.2f,%.0f,%.2f,%.3f,%.3f,%.3f,%.2f"
        np.savetxt(
            table,
            np.column_stack([np.arange(10**6), values]),
            formats,
            header="name,L,E,b,h_start,h_mid,h_end,w",
            comments="",
        )
        command = [sys.executable, "-m", "haunch", "batch", table, "-o", table.with_name("out.csv")]
        race(runs := [Contender("", partial(subprocess.run, command, check=True), 1)], rounds=3)
        seconds = runs[0].nanoseconds / 1e9
        return [
            row("`haunch batch`, a million rows", seconds, "s", "<= 10"),
            row("Its process's peak memory", isolated(_batch, table), "MB"),
        ]


def from_c() -> Rows:
    with tempfile.TemporaryDirectory() as folder:
        program, sources = Path(folder) / "single", [ROOT / "benchmarks/single.c", ROOT / "build/c/libhaunch.a"]
        subprocess.run(["cc", "-O2", f"-I{ROOT / 'generated/c'}", *sources, "-lm", "-o", program], check=True)
        flat, member = map(float, subprocess.check_output([program]).split())
    return [
        row("One linear-depth member from C, flat kernel", flat, "ns"),
        row("The same, built as a `haunch_member`", member, "ns"),
    ]


CASES: dict[str, Callable[[], Rows]] = {
    "c": from_c,
    "threads": threads,
    "memory": memory,
    "batch": batch,
}
