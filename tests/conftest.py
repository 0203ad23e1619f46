import pytest
from hypothesis import HealthCheck, settings

from haunch._cli import main
from haunch._engines import backend as _backend

from .support import BACKENDS

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(params=BACKENDS)
def backend(request, monkeypatch):
    """Runs a test on NumPy and on each instruction set that this machine has."""
    monkeypatch.setenv("HAUNCH_BACKEND", request.param)
    _backend.engine.cache_clear()
    yield request.param
    _backend.engine.cache_clear()


@pytest.fixture
def command(capsys):
    """Runs `haunch` in this process, and returns its exit status, output and errors."""

    def run(*arguments):
        return (main(list(map(str, arguments))), *capsys.readouterr())

    return run


@pytest.fixture(params=["dense", "sparse"])
def both_kinds_of_matrix(request, monkeypatch):
    """Runs a small frame as it is, and as a large one would be."""
    if request.param == "sparse":
        monkeypatch.setattr("haunch._frames.matrices.MOST_DENSE_ROWS", 0)
