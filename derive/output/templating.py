"""The one Jinja2 environment."""

import json
import math
from functools import partial
from pathlib import Path

import jinja2


def _number(value: float, infinity: str, not_a_number: str) -> str:
    return repr(float(value)) if math.isfinite(value) else not_a_number if math.isnan(value) else infinity


def environment(folder: Path) -> jinja2.Environment:
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(folder),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    templates.filters["c_string"] = partial(json.dumps, ensure_ascii=False)
    templates.filters["c_number"] = partial(_number, infinity="HUGE_VAL", not_a_number="NAN")
    templates.filters["python_number"] = partial(_number, infinity="math.inf", not_a_number="math.nan")
    return templates
