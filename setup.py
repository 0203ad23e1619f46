"""Compiles the C core with cffi. Without a working compiler, the package installs on its NumPy kernels."""

import os
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import cffi
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.errors import CCompilerError, ExecError, PlatformError

NO_COMPILER = (CCompilerError, ExecError, PlatformError, OSError)
FOLDERS = [Path("src/c"), Path("generated/c")]
# -ffp-contract allows fused multiply-adds; it does not reorder arithmetic or assume away NaN.
GNU_FLAGS = ["-std=c99", "-O2", "-g0", "-fno-fast-math", "-ffp-contract=fast", "-fvisibility=hidden"]
GNU_FLAGS += ["-Wno-all"]  # Python's own flags ask for warnings, which the tests look for, and which take time


def c_files(pattern: str) -> list[str]:
    return sorted(path.as_posix() for folder in FOLDERS for path in folder.glob(pattern))


class BuildCore(build_ext):
    def run(self) -> None:
        in_place = self.inplace
        if os.environ.get("HAUNCH_SKIP_C"):
            self.extensions.clear()
        try:
            super().run()
        except NO_COMPILER as problem:
            if os.environ.get("HAUNCH_REQUIRE_C") or self._compiler_works():
                raise
            self.extensions.clear()
            for outdated in Path("src/haunch").glob("_core.*") if self.editable_mode or in_place else ():
                outdated.unlink()
            print(f"haunch: no C core was compiled ({problem}); installing the slower NumPy back end", file=sys.stderr)

    def _compiler_works(self) -> bool:
        """If it does, the fault is in haunch's own C, and must not be hidden behind the fallback."""
        probe = Path(self.build_temp) / "probe.c"
        probe.parent.mkdir(parents=True, exist_ok=True)
        probe.write_text("#include <Python.h>\nint probe;\n", encoding="utf-8")
        try:
            objects = self.compiler.compile([str(probe)], output_dir=self.build_temp)
            self.compiler.link_shared_object(objects, str(probe.with_suffix(".probe")))
        except (*NO_COMPILER, AttributeError):
            return False
        return True

    def build_extension(self, extension: Extension) -> None:
        glue = Path(self.build_temp) / "_core.c"
        glue.parent.mkdir(parents=True, exist_ok=True)
        builder = cffi.FFI()
        builder.cdef(Path("generated/c/cffi.cdef").read_text(encoding="utf-8"))
        builder.set_source(extension.name, '#include "job.h"\n#include "numbers.h"', compiler_verbose=False)
        builder.emit_c_code(str(glue))
        extension.sources = [*c_files("*.c"), str(glue)]
        if self.compiler.compiler_type != "msvc":
            extension.extra_compile_args, extension.libraries = GNU_FLAGS, ["m"]
        compile_serially = self.compiler.compile

        def compile_in_parallel(sources: list[str], **options: Any) -> list[str]:
            with ThreadPoolExecutor() as pool:
                return [built for (built,) in pool.map(lambda source: compile_serially([source], **options), sources)]

        self.compiler.compile = compile_in_parallel
        super().build_extension(extension)


core = Extension(
    "haunch._core",
    c_files("*.c"),
    include_dirs=[folder.as_posix() for folder in FOLDERS],
    depends=c_files("*.h"),
    py_limited_api=True,
)
setup(ext_modules=[core], cmdclass={"build_ext": BuildCore}, options={"bdist_wheel": {"py_limited_api": "cp311"}})
