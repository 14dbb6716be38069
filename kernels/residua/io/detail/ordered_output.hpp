#pragma once

#include <cstddef>
#include <functional>
#include <ostream>
#include <string>

#include "residua/core/context.hpp"

namespace residua::io::detail {

/// Writes piece(0) to piece(count - 1) in order. They are made on all threads, and only a few are
/// held at a time. Stops early if the stream fails.
void write_pieces(std::ostream& out, std::size_t count, const Context& context,
                  const std::function<std::string(std::size_t index)>& piece);

}  // namespace residua::io::detail
