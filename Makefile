# The project's commands. CMake does the building; `make help` lists the targets.

PROFILE ?= default
PREFIX ?= /usr/local
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
now := $(shell date +%Y-%m-%d-%H%M%S)

# Recipes read these from the environment, so that a path may hold spaces or quotes.
export PROFILE PREFIX JOBS PAPER OUT BASE DEPS

# ccache, where it is installed, makes the gate's second build cheap. Paths are hashed relative to
# the tree, so that the two builds share what has not changed. Each recipe looks for it anew,
# because `setup` may just have installed it, and a change of launcher compiles everything again.
export CCACHE_BASEDIR := $(CURDIR)
launcher = $(if $(shell command -v ccache),-DCMAKE_CXX_COMPILER_LAUNCHER=ccache)
native = ON
configure = cmake --preset $(1) --log-level=NOTICE $(launcher) $(if $(WERROR),-DRESIDUA_WERROR=ON) \
            -DRESIDUA_NATIVE_BASELINES=$(native) $(CMAKE_FLAGS)
ctest = ctest --test-dir $(1) --parallel $(JOBS) --output-on-failure --no-tests=error
run = build/bin/residua-bench run $(1) --profile "$$PROFILE" --out "$${OUT:-results/$(2)-$(now)}"

.PHONY: all setup configure reproduce compare regress test test-sanitize test-slurm test-install \
        test-rendering lint install package clean help
.NOTPARALLEL:

all: configure ## builds build/bin/residua-bench and build/bin/residua
	cmake --build build --parallel $(JOBS) --target residua-bench residua-cli

setup: ## installs the packages that are missing; DEPS=skip turns that off for every target
	@tools/setup build

configure: setup
	@$(call configure,release)

reproduce: all ## every paper's tables and figures, into OUT; PAPER=name for one; PROFILE=smoke|full
	@test -d "configs/papers/$$PAPER" || \
	  { echo "There is no paper '$$PAPER'. The papers are:" $$(ls configs/papers) >&2; exit 2; }
	@$(call run,"configs/papers/$$PAPER",reproduce)

compare: all ## the fast paths against NTL and the other libraries, into OUT
	@$(call run,configs/peers,compare)

regress: all ## the performance gate: this tree against the revision BASE
	@tools/regress $${BASE:+"$$BASE"}

test: configure ## builds and runs the tests, and then every config in the smoke profile
	cmake --build build --parallel $(JOBS)
	$(call ctest,build)
	rm -rf build/smoke
	build/bin/residua-bench run configs/papers configs/peers --profile smoke --out build/smoke

test-sanitize: setup ## the tests under the address, undefined-behaviour and thread sanitizers
	@$(call configure,sanitize)
	cmake --build build/sanitize --parallel $(JOBS)
	$(call ctest,build/sanitize)
	@$(call configure,tsan)
	cmake --build build/tsan --parallel $(JOBS) --target nary_gcd_tests released_tests
	$(call ctest,build/tsan) --tests-regex '^(nary_gcd|released)$$'

test-slurm: all ## tests `residua-bench submit` against a Slurm of its own, on loopback
	@tools/setup slurm
	tests/slurm/run

test-install: all ## tests the installed programs, the package and the library from outside
	tests/install/run

test-rendering: setup ## opens the reference reports in Chromium, and compiles their LaTeX tables
	@tools/setup rendering
	"$${RESIDUA_PYTHON:-/usr/bin/python3}" -B -m pytest -q -p no:cacheprovider tests/rendering

lint: setup ## clang-format, clang-tidy, flake8, mypy and actionlint
	@tools/setup lint
	@$(call configure,lint)
	tools/lint

install: all ## installs into PREFIX
	cmake --install build --prefix "$$PREFIX"

package: native = OFF
package: all ## builds a .deb that runs on any CPU
	cd build && cpack

clean: ## removes the builds, and keeps the results
	rm -rf build

help:
	@sed -n 's/^\([a-z-]*\):.*## /\1|/p' Makefile | awk -F '|' '{ t = $$1; sub(/^[^|]*\|/, ""); printf "%-14s %s\n", t, $$0 }'
