"""Rendering: from lowered kernels to the text of every generated file."""

import hashlib
import json
import re
import tomllib
from functools import partial
from pathlib import Path
from typing import Any

import jinja2

from . import approximation, gauss, handbook, interface
from .catalogue import LOAD_VALUES, SEGMENT_VALUES, Catalogue
from .compatibility import HINGES, HOLDS, STABLE_ENDS
from .constants import CONSTANTS
from .functions import AtanhTail
from .inlining import choose_inlining
from .kernel import Kernel, PerNode
from .listing import listing, rule_text, tail_listing
from .lowering import Lowered
from .printers import CPrinter, NumpyPrinter
from .rows import blame

ROOT = Path(__file__).resolve().parent.parent
C_SOURCES = ROOT / "src" / "c"


def _context(catalogue: Catalogue, lowered: dict[Kernel, Lowered]) -> dict[str, Any]:
    kernels = catalogue.kernels
    rules = list(dict.fromkeys(rule_text(rule) for kernel in kernels for rule in kernel.rules))
    tails = {int(t.args[0]) for k in kernels for value in k.live_steps.values() for t in value.atoms(AtanhTail)}
    per_node = {s.name for k in kernels for value in k.live_steps.values() for s in value.atoms(PerNode)}
    context: dict[str, Any] = {"routes": [], "per_node": sorted(per_node)}
    for name, language in (("c", CPrinter), ("numpy", NumpyPrinter)):
        context[f"{name}_tails"] = [tail_listing(order, language) for order in sorted(tails)]
        context[f"{name}_listings"] = listings = []
        for kernel, owner in catalogue.owners.items():
            with blame(owner):
                listings.append(listing(kernel, lowered[kernel], language, rules))
    for kernel, shortcut in catalogue.flat.items():
        with blame(catalogue.owners[kernel]):
            context["routes"] += [interface.route(kernel, shortcut)] if shortcut else []
    sections = [section for section in catalogue.sections if section.public]
    return context | {
        "version": tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["version"],
        "catalogue": catalogue,
        "rules": rules,
        "sections": sections,
        "loads": [row.load for row in catalogue.loads],
        "public_kernels": [kernel for kernel in catalogue.flat if kernel.public],
        "inlining": choose_inlining(catalogue),
        "most_outputs": max(len(kernel.outputs) for kernel in kernels),
        "segment_values": SEGMENT_VALUES,
        "load_values": LOAD_VALUES,
        "constants": CONSTANTS,
        "hinges": HINGES,
        "holds": HOLDS,
        "stable_ends": STABLE_ENDS,
        "interface": interface,
        "handbook": handbook,
        "gauss": gauss,
        "approximation": approximation,
    }


def _amalgamate(name: str, sources: dict[str, str], seen: set[str]) -> str:
    """A file with each of the project's own headers pasted in at its first #include."""

    def paste(include: re.Match[str]) -> str:
        if include[1] in seen:
            return include[0] if include[1] == "haunch.h" else ""
        seen.add(include[1])
        return _amalgamate(include[1], sources, seen)

    return re.sub(r'^#include "(.+)"\n', paste, sources[name], flags=re.MULTILINE)


def render(catalogue: Catalogue, lowered: dict[Kernel, Lowered]) -> dict[str, str]:
    """Each template gives the file of the same path; those named _* are parts of others."""
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(ROOT / "templates"),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["c_string"] = partial(json.dumps, ensure_ascii=False)
    environment.filters["c_number"] = CPrinter({}).number
    environment.filters["python_number"] = NumpyPrinter({}).number
    environment.globals.update(_context(catalogue, lowered))

    def filled(name: str, **context: Any) -> str:
        banner = f"Generated from templates/{name} by `make regenerate`. Do not edit."
        with blame(f"template {name}"):
            return environment.get_template(name).render(banner=banner, **context)

    whole = (name for name in environment.list_templates(["j2"]) if not re.fullmatch(r"_[^_].*", Path(name).name))
    files = {name.removesuffix(".j2"): filled(name) for name in whole}
    for section, forms in catalogue.sections.items():
        files[f"handbook/stages/{section.key}.md"] = filled("handbook/_section_stages.j2", section=section, forms=forms)

    sources = {path.name: path.read_text(encoding="utf-8") for path in sorted(C_SOURCES.glob("*.[ch]"))}
    sources |= {Path(name).name: text for name, text in files.items() if name.endswith((".c", ".h"))}
    files["dropin/haunch.c"] = _amalgamate("haunch.c", sources, {"haunch.h"})
    files["dropin/haunch.h"] = files["c/haunch.h"]

    # Lets the package notice an extension that was compiled from other formulas.
    fingerprint = hashlib.sha256(files["dropin/haunch.c"].encode()).hexdigest()[:16]
    return {name: text.replace("@FINGERPRINT@", fingerprint) for name, text in sorted(files.items())}
