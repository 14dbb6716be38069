#pragma once

#include <string>

#include "experiments/harness/store/records.hpp"

namespace residua::bench {

/// The present time in UTC, as in 2031-04-05T17:30:00Z.
std::string timestamp();

/// This build on this machine, starting now. Throws InvalidInput if RESIDUA_ISA is wrong.
RunRecord describe_this_run();

/// The revision's first digits, marked if the source had changes.
std::string short_revision(const RunRecord& run);

// Each difference between two runs is a phrase, such as "level: avx2 against avx512".

/// In the version and revision of the source.
Names source_differences(const RunRecord& a, const RunRecord& b);
/// In what else changes a time: the CPU, the level, the compiler and the libraries.
Names platform_differences(const RunRecord& a, const RunRecord& b);

}  // namespace residua::bench
