#pragma once

#include "text/file.hpp"
#include "text/limits.hpp"
#include "text/message.hpp"
#include "text/number.hpp"
#include "text/text.hpp"

/// The readers use the text layer without its prefix.
namespace residua::io::detail {
using namespace residua::text;
}  // namespace residua::io::detail
