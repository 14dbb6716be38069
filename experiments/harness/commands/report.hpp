#pragma once

#include <filesystem>

namespace residua::bench {

/// Ends `run` and `merge`: prints how the rows came out, makes the report if it is wanted, and
/// returns the exit status.
int conclude_run(const std::filesystem::path& folder, bool with_report);

}  // namespace residua::bench
