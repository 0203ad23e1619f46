"""Saves a Matplotlib figure, without touching pyplot's global state."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

from haunch._errors import InputError
from haunch._text import written_whole

FORMATS = ("png", "svg", "pdf")


def save_figure(path: str | os.PathLike[str], draw: Callable[[Any], None]) -> None:
    kind = Path(path).suffix.lower().removeprefix(".")
    if kind not in FORMATS:
        raise InputError(f"{os.fspath(path)}: a plot's name must end in .png, .svg or .pdf")
    try:
        import matplotlib
        from matplotlib.figure import Figure
    except ImportError as error:
        raise ImportError("plotting needs Matplotlib: install haunch with its `plot` extra") from error
    # A dollar sign in a name is text, not mathematics.
    with matplotlib.rc_context({"text.parse_math": False, "text.usetex": False, "font.size": 9}):
        figure = Figure(layout="constrained")
        draw(figure)
        with written_whole(path) as stream:
            figure.savefig(stream, format=kind, dpi=130)
