#include "experiments/harness/store/provenance.hpp"

#include <fmt/chrono.h>
#include <fmt/format.h>

#include <ctime>

#include "experiments/harness/registry.hpp"
#include "experiments/harness/system/build.hpp"
#include "experiments/harness/system/process.hpp"
#include "residua/simd/level.hpp"

namespace residua::bench {
namespace {

void note_difference(Names& differences, const std::string& what, const std::string& a,
                     const std::string& b) {
  if (a != b) {
    differences.push_back(fmt::format("{}: {} against {}", what, a, b));
  }
}

std::string describe_library(const RunRecord& run, const std::string& name) {
  for (const LibraryBuild& library : run.libraries) {
    if (library.name == name && library.available) {
      return fmt::format("{} (vector instructions: {})", library.version,
                         library.vector_instructions);
    }
  }
  return "absent";
}

}  // namespace

std::string timestamp() {
  return fmt::format("{:%FT%TZ}", fmt::gmtime(std::time(nullptr)));
}

RunRecord describe_this_run() {
  RunRecord run;
  run.version = build::version;
  run.revision = build::revision;
  run.committed = build::committed;
  run.dirty = build::dirty;
  run.build_id = hex_digest(read_file(own_program));
  run.started = timestamp();
  run.compiler = build::compiler;
  run.flags = build::flags;
  run.machine = this_machine();
  run.level = simd::level_name(simd::active_level());
  run.best_level = simd::level_name(simd::best_level());
  run.libraries = libraries();
  for (const LibraryBuild& library : run.libraries) {
    if (!library.blas_kernel.empty()) {
      run.blas_kernel = library.blas_kernel;
    }
  }
  return run;
}

std::string short_revision(const RunRecord& run) {
  return run.revision.substr(0, 12) + (run.dirty ? " with changes" : "");
}

Names source_differences(const RunRecord& a, const RunRecord& b) {
  Names differences;
  note_difference(differences, "version", a.version, b.version);
  note_difference(differences, "revision", short_revision(a), short_revision(b));
  return differences;
}

Names platform_differences(const RunRecord& a, const RunRecord& b) {
  Names differences;
  note_difference(differences, "CPU", a.machine.cpu, b.machine.cpu);
  note_difference(differences, "level", a.level, b.level);
  note_difference(differences, "compiler", a.compiler + " " + a.flags, b.compiler + " " + b.flags);
  note_difference(differences, "BLAS kernel", a.blas_kernel, b.blas_kernel);
  for (const std::string& name : names_of(b.libraries)) {
    note_difference(differences, "library " + name, describe_library(a, name),
                    describe_library(b, name));
  }
  return differences;
}

}  // namespace residua::bench
