"""Every kernel in the tables, on every back end, against its symbolic expression at 50 digits."""

import inspect
import re

import mpmath
import numpy as np
import pytest
from derive.catalogue import derive_catalogue
from derive.inlining import choose_inlining

import haunch as hn
from derive.tables.functions import AtanhTail
from haunch._engines import backend as _backend
from haunch._engines import numpy_engine as _numpy_engine
from haunch._generated import kernels as numpy_kernels

from .fifty_digits import Evaluation
from .kernel_points import points_of
from .support import QUANTITIES, ROOT, need_tools, run

pytestmark = pytest.mark.xdist_group("cross")
CATALOGUE = derive_catalogue()
KERNELS = {kernel.name: kernel for kernel in CATALOGUE.kernels}
FIRST_SLOT = max(len(kernel.outputs) for kernel in CATALOGUE.kernels)
ROUNDINGS = 4  # the lowered arithmetic may be grouped otherwise than the formula


def symbolic(kernel, points):
    return [
        Evaluation(
            kernel,
            {a.symbol: v for a, v in zip(kernel.arguments, arguments, strict=False)}
            | {s: state[s.name] for s in kernel.reads},
        )
        for arguments, state in points
    ]


def in_numpy(kernel, points, function=None):
    function = function or getattr(numpy_kernels, kernel.name)
    state = {slot.name: np.array([state[slot.name] for _, state in points]) for slot in kernel.reads}
    arguments = np.array([arguments for arguments, _ in points]).T
    outputs = function(*arguments) if kernel in CATALOGUE.flat else function(state, *arguments)
    columns = [*(outputs or {}).values(), *(state[slot.name] for slot in kernel.updates)]
    return np.array([np.broadcast_to(column, len(points)) for column in columns]).T.reshape(len(points), -1)


def in_c(kernel, points, engine):
    from haunch._core import ffi

    arguments = np.array([arguments for arguments, _ in points], dtype=float)
    states = np.array([[0.0] * FIRST_SLOT + [state.get(name, 0.0) for name in CATALOGUE.slots] for _, state in points])
    number, buffers = CATALOGUE.kernels.index(kernel), [ffi.from_buffer("double[]", a) for a in (arguments, states)]
    assert engine.pointer.trace(number, buffers[0], arguments.shape[1], buffers[1], len(points)) == 0
    return states[
        :, [*range(len(kernel.outputs)), *(FIRST_SLOT + CATALOGUE.slots.index(s.name) for s in kernel.updates)]
    ]


def mismatches(kernel, got, evaluations):
    names = [*kernel.outputs, *map(str, kernel.updates)]
    return [
        f"{name} at point {point}: {value!r}, not {float(exact)!r}"
        for point, (row, evaluation) in enumerate(zip(got, evaluations, strict=True))
        for name, value, (exact, bound) in zip(names, row, evaluation.results, strict=True)
        if not (value == exact or abs(mpmath.mpf(float(value)) - exact) <= ROUNDINGS * 2**-53 * bound + 1e-300)
    ]


@pytest.mark.parametrize("name", KERNELS)
def test_kernel_matches_its_expression(name):
    kernel = KERNELS[name]
    points = points_of(kernel)
    assert len(points) >= 4, "the sampling hardly reaches this kernel"
    evaluations = symbolic(kernel, points)
    assert mismatches(kernel, in_numpy(kernel, points), evaluations) == []
    for engine in _backend.c_engines().values():
        assert mismatches(kernel, in_c(kernel, points, engine), evaluations) == [], engine.name

    seen = {switch for evaluation in evaluations for switch in evaluation.switches}
    steps = kernel.live_steps
    if any(value.has(AtanhTail) for value in steps.values()):
        assert {("tail", True), ("tail", False)} <= seen
    if any(step.name == "retry" for step in steps) and not name.endswith("hermite"):
        assert {("retry", True), ("retry", False)} <= seen


@pytest.mark.parametrize("backend", ["numpy"], indirect=True)
def test_later_stages_need_only_the_slots_that_the_inlined_loops_leave(backend, monkeypatch):
    beam = hn.haunched_beam(10, 3e7, 0.3, 0.5, start=(2, 1.5), G=1e7)
    loads, inlining = (hn.Uniform(-10), hn.Point(-80, 1)), choose_inlining(CATALOGUE)
    dropped = {slot for kernel in inlining.kernels for slot in kernel.updates} - set(inlining.slots_left)
    march = _numpy_engine._Evaluation.march

    def results():
        span = beam.response(*loads)
        along = [getattr(span, quantity)(3.0) for quantity in QUANTITIES]
        return [*beam.constants(*loads), *beam.fixed_end_forces(*loads), beam.column_analogy(*loads).load, *along]

    def forgetful_march(self):
        march(self)
        self.state |= {slot.name: np.nan for slot in dropped}

    expected = results()
    monkeypatch.setattr(_numpy_engine._Evaluation, "march", forgetful_march)
    assert results() == expected


def corrupt(source):
    """Changes the twelfth digit of 1/3."""
    changed, count = re.subn(r"0\.3333333333333333", "0.3333333333343333", source)
    assert count
    return changed


def test_a_corrupted_numpy_coefficient_fails():
    kernel, namespace = KERNELS["linear_depth_constants"], dict(vars(numpy_kernels))
    exec(corrupt(inspect.getsource(numpy_kernels.linear_depth_constants)), namespace)
    points = points_of(kernel)
    assert mismatches(kernel, in_numpy(kernel, points, namespace[kernel.name]), symbolic(kernel, points))


@pytest.mark.parametrize("corrupted", [False, True])
def test_a_corrupted_c_coefficient_fails(tmp_path, corrupted):
    need_tools("cc")
    import ctypes

    source = (ROOT / "generated/dropin/haunch.c").read_text()
    (tmp_path / "haunch.c").write_text(corrupt(source) if corrupted else source)
    run("cc", "-shared", "-fPIC", f"-I{ROOT / 'generated/dropin'}", "haunch.c", "-o", "copy.so", "-lm", cwd=tmp_path)
    function, kernel = (
        ctypes.CDLL(str(tmp_path / "copy.so")).haunch_linear_depth_constants,
        KERNELS["linear_depth_constants"],
    )
    points = points_of(kernel)
    got = np.empty((len(points), 6))
    for row, (arguments, _) in zip(got, points, strict=True):
        assert function(*map(ctypes.c_double, arguments), ctypes.c_void_p(row.ctypes.data)) == 0
    assert bool(mismatches(kernel, got, symbolic(kernel, points))) == corrupted
