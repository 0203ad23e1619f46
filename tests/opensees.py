"""A model file's frame of I sections or pipes in OpenSees, with each segment cut into pieces."""

import math

import numpy as np

POINTS, WEIGHTS = np.polynomial.legendre.leggauss(3)


def _properties(segment, t):
    """The area, the second moment and the shear area at a fraction of the segment."""
    size = {k: np.interp(t, [0, 1], v["linear"]) if isinstance(v, dict) else v for k, v in segment.items()}
    if segment["type"] == "Pipe":
        outer, inner = size["d"], size["d"] - 2 * size["t"]
        return (area := math.pi * (outer**2 - inner**2) / 4), math.pi * (outer**4 - inner**4) / 64, area / 2
    h, bf, tf, tw = (size[name] for name in ("h", "bf", "tf", "tw"))
    return bf * h - (bf - tw) * (h - 2 * tf), (bf * h**3 - (bf - tw) * (h - 2 * tf) ** 3) / 12, h * tw


def _intensity(load, area, cos, sin):
    """Across the member and along it."""
    direction = load.get("direction", "gravity" if load["type"] == "SelfWeight" else "local")
    axes = {"local": (1, 0), "gravity": (cos, sin), "projected": (cos * abs(cos), sin * abs(cos)), "x": (-sin, cos)}
    return np.multiply(axes[direction], load["w"] if "w" in load else -load["unit_weight"] * area)


def build(ops, model, pieces, factors=None, transformation="Linear", element="forceBeamColumn"):
    """Returns the number of each of the model's nodes."""
    numbers = {node: number for number, node in enumerate(model["nodes"], 1)}
    factors, tag = {"default": 1} if factors is None else factors, len(numbers)
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf(transformation, 1)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for node, point in model["nodes"].items():
        ops.node(numbers[node], *map(float, point))
    for node, kind in model["supports"].items():
        ops.fix(numbers[node], 1, 1, int(kind == "fixed"))
    for node, own in model.get("masses", {}).items():
        ops.mass(numbers[node], float(own["mass"]), float(own["mass"]), float(own.get("inertia", 0)))
    for load in model.get("node_loads", ()):
        ops.load(
            numbers[load["node"]], *(load.get(k, 0.0) * factors.get("default", 0.0) * 1.0 for k in ("fx", "fy", "mz"))
        )
    for member in model["members"]:
        start, end = (np.array(model["nodes"][member[key]], float) for key in ("start", "end"))
        length, behind, previous = np.hypot(*(end - start)), 0.0, numbers[member["start"]]
        axis, rest = (end - start) / length, length - sum(s.get("L", 0) for s in member["segments"])
        for segment, k in ((segment, k) for segment in member["segments"] for k in range(pieces)):
            tag, behind = tag + 1, behind + segment.get("L", rest) / pieces
            if (following := numbers[member["end"]] if math.isclose(behind, length) else tag) == tag:
                ops.node(tag, *(start + behind * axis))
            sections = [_properties(segment, (k + (1 + s) / 2) / pieces) for s in POINTS]
            for j, (A, I, As) in enumerate(sections):
                ops.section(
                    "Elastic", 3 * tag + j, segment["E"], A, I, *((segment["G"], As / A) if "G" in segment else ())
                )
            ops.beamIntegration("UserDefined", tag, 3, *range(3 * tag, 3 * tag + 3), *(1 + POINTS) / 2, *WEIGHTS / 2)
            area = float(WEIGHTS @ np.array(sections)[:, 0]) / 2
            consistent = ["-cMass"] * (element == "dispBeamColumn")
            ops.element(
                element, tag, previous, following, 1, tag, "-mass", segment.get("density", 0) * area, *consistent
            )
            for load in member.get("loads", ()):
                factor = factors.get(load.get("case", "default"), 0)
                ops.eleLoad("-ele", tag, "-type", "-beamUniform", *factor * _intensity(load, area, *axis))
            previous = following
    return numbers


def analyse(ops):
    ops.system("BandGeneral")
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.test("RelativeNormDispIncr", 1e-8, 30)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    assert ops.analyze(1) == 0
    ops.reactions()
