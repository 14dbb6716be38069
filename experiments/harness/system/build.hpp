#pragma once

/// What CMake knew when it built this program. Defined by cmake/build_facts.cpp.in.
namespace residua::bench::build {

extern const char* const version;
extern const char* const revision;   ///< the commit, or "unknown"
extern const char* const committed;  ///< its date, or empty
extern const bool dirty;             ///< the source differed from that commit
extern const char* const compiler;
extern const char* const flags;
extern const char* const python;
extern const char* const plotting_folder;

}  // namespace residua::bench::build
