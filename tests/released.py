"""What a release promises, as plain data. Under a release, `python -m tests.released FOLDER` records it."""

import contextlib
import inspect
import io
import json
import pickle
import sys
from pathlib import Path

import numpy as np
import sympy as sp

import haunch as hn
import haunch.symbolic
from haunch._cli import main

COMMANDS = [
    "solve models/stepped_portal.toml --json",
    "solve models/tapered_gable.json --json --encoding utf-8",
    "solve models/bridge.toml --json --method hermite",
    "solve models/bridge.toml --json --method exact",
    "batch models/members.csv",
    "batch models/members.csv --decimal point --encoding utf-8 -o - --overwrite-input",
    "table --shape parabolic --lengths 0.2 --ratios 0.4 1 --end-lengths 0.3 --end-ratios 2 --points 0.5 --format csv",
    "table --span-to-depth 8 --poisson 0.3 --format markdown",
]


def printed(*arguments):
    output = io.TextIOWrapper(io.BytesIO(), "utf-8", write_through=True)
    with contextlib.redirect_stdout(output), contextlib.suppress(SystemExit):
        assert main(list(arguments)) == 0
    return output.buffer.getvalue().decode()


def flags():
    pages = {name: printed(*name.split(), "--help") for name in ("", "solve", "batch", "table", "include")}
    return {
        name: sorted({w.strip("[],") for w in page.split() if w.lstrip("[")[:2] == "--"})
        for name, page in pages.items()
    }


def pynite_model():
    from Pynite import FEModel3D

    from haunch.pynite import add_member

    model = FEModel3D()
    for x in (0, 2, 6):
        model.add_node(str(x), x, 0, 0)
    model.def_support("0", *[True] * 6)
    add_member(model, "M", "0", "6", hn.Member(hn.Rectangle(6, 3e7, 0.3, hn.linear(0.9, 0.4))), G=1.2e7, rho=25)
    model.add_member_self_weight("FY", -1)
    model.add_member_pt_load("M", "Fz", 3, 5)
    model.analyze()
    return model


def samples(folder):
    """One of each kind of object that users keep."""
    member = hn.haunched_beam(8, 3e7, 0.3, 0.5, start=(2, np.array([0.7, 0.9])), shape="parabolic", hinges="end")
    load, frame = hn.Ramp(-2, -9, 1), hn.Frame.read(folder / "models/tapered_gable.json")
    span, solution = member.response(load, ends=("fixed", "pinned")), frame.solve()
    extremes, _ = span.extremes("moment"), solution.report()
    L, EI = sp.symbols("L EI")
    stepped = hn.Member(hn.Prismatic(L / 2, EI), hn.Prismatic(L / 2, 2 * EI))
    return {
        "member": member,
        "load": load,
        "profile": hn.quadratic(1, 2, 4),
        "constants": member.constants(load),
        "analogy": member.column_analogy(load),
        "response": span,
        "extremes": extremes,
        "ag_terms": hn.kernels.ag_terms(1, 2, 4),
        "frame": frame,
        "solution": solution,
        "reaction": solution.reactions["A"],
        "displacement": solution.displacements["B"],
        "frame_response": solution.response("BC"),
        "error": hn.ModelError("a message"),
        "curve": haunch.symbolic.elastic_curve(stepped, hn.Point(-1, L / 4), ends=("pinned", "pinned")),
        "equations": haunch.symbolic.slope_deflection(stepped, hn.Uniform(-1)),
    }


def contents(kept):
    """What each of them says when it is used."""
    numbers = {
        "member": kept["member"].fixed_end_forces(kept["load"]),
        "response": [kept["response"].deflection(3), *kept["response"].extremes("shear")],
        "frame": list(kept["frame"].solve().end_forces.values()),
        "solution": [*kept["solution"].reactions["A"], kept["solution"].response("BC").deflection(2)],
        "frame_response": [kept["frame_response"].deflection(2), kept["frame_response"].moment(1)],
    }
    numbers |= {
        name: kept[name] for name in ("constants", "analogy", "extremes", "ag_terms", "reaction", "displacement")
    }
    texts = {name: str(kept[name]) for name in ("profile", "load", "error", "curve", "equations")}
    return {name: np.nan_to_num(np.ravel(value)).tolist() for name, value in numbers.items()} | texts


def pynite_contents(model):
    return [float(model.members["M"].deflection(direction, 4)) for direction in ("dy", "dz")]


def public_callables(kept):
    from haunch import pynite

    found = {}
    for module in (hn, hn.kernels, haunch.symbolic, pynite):
        found |= {f"{module.__name__}.{name}": getattr(module, name) for name in module.__all__}
    for label, sample in kept.items():
        found |= {f"{label}.{name}": getattr(sample, name) for name in dir(sample) if not name.startswith("_")}
    return found


def parameters(function):
    try:
        listed = inspect.signature(function).parameters.values()
    except (TypeError, ValueError):
        return None
    return [[p.name, p.kind.name, None if p.default is p.empty else repr(p.default)] for p in listed]


def record(folder):
    kept, model = samples(folder), pynite_model()
    (folder / "objects.pickle").write_bytes(pickle.dumps(kept))
    (folder / "pynite.pickle").write_bytes(pickle.dumps(model))
    with contextlib.chdir(folder):
        outputs = {command: printed(*command.split()) for command in COMMANDS}
    promises = {
        "signatures": {name: parameters(value) for name, value in public_callables(kept).items()},
        "flags": flags(),
        "outputs": outputs,
        "contents": contents(kept),
        "pynite": pynite_contents(model),
    }
    lines = (f"{json.dumps(name)}: {json.dumps(value)}" for name, value in promises.items())
    (folder / "promises.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")


if __name__ == "__main__":
    record(Path(sys.argv[1]).resolve())
