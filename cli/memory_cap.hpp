#pragma once

namespace residua::cli {

/// Linux grants more memory than it has, and kills the process that uses it. This caps the process
/// at what the machine and its control groups can give, so that an allocation fails instead.
void cap_memory();

}  // namespace residua::cli
