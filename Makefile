# The C library (lib, install) needs only make and a C compiler. Every other target sets up .venv first.
PYTHON ?= python3
VENV ?= .venv
PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
BUILD ?= build/c
CFLAGS ?= -O2

PY := $(VENV)/bin/python
RUN := PYTHONPATH=src $(PY)
# They let src/ run and type-check as the wheel is laid out.
LINKS := src/haunch/_generated src/haunch/_derive

.DEFAULT_GOAL := run
.DELETE_ON_ERROR:
.PHONY: run regenerate formulas core test lint bench integrations lib install clean

run: regenerate
	$(RUN) examples/main_job.py

regenerate: formulas core

formulas: $(VENV)/.dev $(LINKS)
	$(PY) -m derive

# Where one run does both, the formulas come first.
GENERATED := $(if $(filter run regenerate,$(or $(MAKECMDGOALS),run))$(if $(wildcard generated),,missing),formulas)

core: $(VENV)/.editable $(LINKS) $(GENERATED)
	$(PY) setup.py --quiet build_ext --inplace

test: core
	$(RUN) -m pytest --numprocesses=auto --maxprocesses=4 --dist=loadgroup $(PYTEST_FLAGS)

lint: $(VENV)/.editable $(LINKS)
	$(PY) -m ruff check .
	$(PY) -m ruff format --check .
	$(PY) -m mypy
	PYTHONPATH=src:. $(VENV)/bin/lint-imports

bench: export HAUNCH_BACKEND ?= $(shell grep -qsw avx2 /proc/cpuinfo && echo avx2)
bench: core $(VENV)/.bench lib
	$(RUN) -m benchmarks $(ONLY)

integrations: $(VENV)/.integrations

$(PY):
	$(PYTHON) -m venv $(VENV)
	$(PY) -m pip install --quiet "pip>=25.1"

$(VENV)/.dev $(VENV)/.bench $(VENV)/.integrations: $(VENV)/.%: pyproject.toml | $(PY)
	$(PY) -m pip install --quiet --group $*
	@touch $@

# `core` compiles in place, so pip need not. Setuptools warns of every editable install, so only a failure is shown.
$(VENV)/.editable: $(VENV)/.dev | $(GENERATED)
	HAUNCH_SKIP_C=1 $(PY) -m pip install --quiet --no-build-isolation --editable . 2>$(VENV)/editable.log \
	    || { cat $(VENV)/editable.log >&2; exit 1; }
	@touch $@

$(LINKS): | $(VENV)/.dev
	@ln -sfn ../../$(patsubst _%,%,$(@F)) $@

# ---- The C library ----

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' pyproject.toml)
SOVERSION := 0
SOURCES := $(wildcard src/c/*.c generated/c/*.c)
HEADERS := $(wildcard src/c/*.h generated/c/*.h)
OBJECTS := $(patsubst %.c,$(BUILD)/%.o,$(SOURCES))
NEEDED_FLAGS := -std=c99 -ffp-contract=fast -fPIC -fvisibility=hidden -Isrc/c -Igenerated/c
SHARED := libhaunch.so.$(VERSION)
FILL = sh cmake/fill.sh "$(VERSION)" "$(SOVERSION)" "$(PREFIX)" "$(LIBDIR)" "$(INCLUDEDIR)"

lib: $(BUILD)/libhaunch.a $(BUILD)/$(SHARED)

$(BUILD)/%.o: %.c $(HEADERS)
	@mkdir -p $(@D)
	$(CC) $(NEEDED_FLAGS) -DHAUNCH_BUILD_SHARED $(CPPFLAGS) $(CFLAGS) -c $< -o $@

$(BUILD)/libhaunch.a: $(OBJECTS)
	rm -f $@
	$(AR) rcs $@ $^

$(BUILD)/$(SHARED): $(OBJECTS)
	$(CC) -shared -Wl,-soname,libhaunch.so.$(SOVERSION) $(CFLAGS) $(LDFLAGS) $^ -lm -o $@

install: lib
	install -d "$(DESTDIR)$(INCLUDEDIR)" "$(DESTDIR)$(LIBDIR)/pkgconfig" "$(DESTDIR)$(LIBDIR)/cmake/haunch"
	install -m 644 generated/c/haunch.h generated/fortran/haunch.f90 "$(DESTDIR)$(INCLUDEDIR)"
	install -m 644 $(BUILD)/libhaunch.a "$(DESTDIR)$(LIBDIR)"
	install -m 755 $(BUILD)/$(SHARED) "$(DESTDIR)$(LIBDIR)"
	ln -sf $(SHARED) "$(DESTDIR)$(LIBDIR)/libhaunch.so.$(SOVERSION)"
	ln -sf $(SHARED) "$(DESTDIR)$(LIBDIR)/libhaunch.so"
	$(FILL) cmake/haunch.pc.in > "$(DESTDIR)$(LIBDIR)/pkgconfig/haunch.pc"
	$(FILL) cmake/haunch-config.cmake.in > "$(DESTDIR)$(LIBDIR)/cmake/haunch/haunch-config.cmake"
	$(FILL) cmake/haunch-config-version.cmake.in > "$(DESTDIR)$(LIBDIR)/cmake/haunch/haunch-config-version.cmake"

clean:
	rm -rf build dist src/haunch/_core.*
