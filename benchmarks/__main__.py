"""Prints the tables of docs/performance.md. Names of cases, such as `linear`, run only those."""

import platform
import sys
from importlib.metadata import version

from tabulate import tabulate

import haunch as hn

from . import members, scale

TABLES = (
    (members.CASES, ["Work", "By", "ns a member", "Worst error", "Its time over haunch's", "Target"]),
    (scale.CASES, ["Measure", "Result", "Target"]),
)


def main(wanted: list[str]) -> None:
    names = [name for cases, _ in TABLES for name in cases]
    if set(wanted) - set(names):
        sys.exit(f"the cases are: {' '.join(names)}")
    hn.set_threads(1)
    versions = ", ".join(f"{name} {version(name)}" for name in ("NumPy", "SymPy", "Numba", "PyCBA"))
    print(f"Back end {hn.backend()}, Python {platform.python_version()}, {versions}")
    for cases, headers in TABLES:
        if rows := [row for name, run in cases.items() if name in (wanted or names) for row in run()]:
            print(f"\n{tabulate(rows, headers, 'github', disable_numparse=True)}", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
