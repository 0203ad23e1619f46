"""Compiles a kernel's C into a shared library, which is kept in the user's cache folder."""

import hashlib
import os
import platform
import shlex
import shutil
import subprocess
import tempfile
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import cffi
import platformdirs

from haunch import _generated
from haunch._engines.backend import c_engines, engine
from haunch._text import written_whole

_FLAGS = ["-std=c99", "-O2", "-fno-fast-math", "-ffp-contract=fast", "-fPIC", "-shared"]
_INSTRUCTIONS = {
    "avx512": ["-mavx512f", "-mavx512dq", "-mfma", "-DLANES_AVX512"],
    "avx2": ["-mavx2", "-mfma", "-DLANES_AVX2"],
}
_GENERATED = Path(_generated.__file__).parent


class NoCompiler(Exception):
    pass


@cache
def interface() -> cffi.FFI:
    ffi = cffi.FFI()
    ffi.cdef("int haunch_compiled(const void *values, const void *output, size_t *failed);")
    return ffi


def cache_folder() -> Path:
    return Path(os.environ.get("HAUNCH_CACHE") or platformdirs.user_cache_dir("haunch"))


def _compile(source: str, flags: list[str], folder: Path) -> Path:
    command = shlex.split(os.environ.get("CC") or next(filter(shutil.which, ("cc", "gcc", "clang")), "cc"))
    (folder / "kernel.c").write_text(source, encoding="utf-8")
    try:
        done = subprocess.run(
            [*command, *flags, "kernel.c", "-o", "kernel.so", "-lm"], cwd=folder, capture_output=True, text=True
        )
    except OSError as error:
        raise NoCompiler(f"{command[0]}: {error.strerror}") from None
    if done.returncode or not (folder / "kernel.so").exists():
        raise NoCompiler(f"{command[0]} failed: {done.stderr.strip()[-300:]}")
    return folder / "kernel.so"


def _is_whole(library: Path) -> bool:
    """It ends with the hash of what goes before. Opening one that was cut short would crash the process."""
    with suppress(OSError):
        content = library.read_bytes()
        return hashlib.sha256(content[:-32]).digest() == content[-32:]
    return False


def load(lanes: str) -> Any:
    """For the instruction set that haunch itself runs on."""
    flags = _FLAGS + (_INSTRUCTIONS.get(engine().name, []) if c_engines() else [])
    source = (_GENERATED / "compiled_runtime.h").read_text(encoding="utf-8") + lanes
    key = hashlib.sha256(repr((source, flags, platform.system(), platform.machine())).encode()).hexdigest()[:32]
    kept = cache_folder() / f"kernel-{key}.so"
    if _is_whole(kept):
        with suppress(OSError):
            return interface().dlopen(str(kept))
    with tempfile.TemporaryDirectory(prefix="haunch-", ignore_cleanup_errors=True) as folder:
        built = _compile(source, flags, Path(folder))
        # It takes its name in one step, so another process sees all of it or none. A cache that fails costs only time.
        with suppress(OSError):
            kept.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
            with written_whole(kept) as stream:
                stream.write((content := built.read_bytes()) + hashlib.sha256(content).digest())
            return interface().dlopen(str(kept))
        return interface().dlopen(str(built))
