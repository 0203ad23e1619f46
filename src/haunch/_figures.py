"""Saves a Matplotlib figure, without touching pyplot's global state."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

from haunch._errors import InputError
from haunch._text import written_whole

FORMATS = ("png", "svg", "pdf")
Draw = Callable[[Any], tuple[float, float]]  # onto a figure; it gives the size in inches that suits it


def check_figure_path(path: str | os.PathLike[str]) -> str:
    if (kind := Path(path).suffix.lower().removeprefix(".")) not in FORMATS:
        raise InputError(f"{os.fspath(path)}: a plot's name must end in .png, .svg or .pdf")
    return kind


def _style() -> Any:
    try:
        import matplotlib
    except ImportError as error:
        raise ImportError("plotting needs Matplotlib: install haunch with its `plot` extra") from error
    # A dollar sign in a name is text, not mathematics.
    return matplotlib.rc_context({"text.parse_math": False, "text.usetex": False, "font.size": 9})


def new_figure(*drawings: Draw) -> Any:
    """Several drawings go one above the other."""
    with _style():
        from matplotlib.figure import Figure

        figure = Figure(layout="constrained")
        if len(drawings) == 1:
            figure.set_size_inches(drawings[0](figure))
            return figure
        grid = figure.add_gridspec(len(drawings), 1)
        widths, heights = zip(*(draw(figure.add_subfigure(grid[k])) for k, draw in enumerate(drawings)), strict=True)
        grid.set_height_ratios(heights)
        figure.set_size_inches(max(widths), sum(heights))
        return figure


def save_figure(path: str | os.PathLike[str], *drawings: Draw) -> Any:
    kind, figure = check_figure_path(path), new_figure(*drawings)
    with _style(), written_whole(path) as stream:
        figure.savefig(stream, format=kind, dpi=130)
    return figure
