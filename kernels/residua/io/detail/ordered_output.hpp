#pragma once

#include <cstddef>
#include <functional>
#include <ostream>
#include <string>

#include "residua/core/context.hpp"

namespace residua::io::detail {

/// Writes `count` pieces of text in order, each of which `make` puts into an empty string. They are
/// made on all threads, and only a few are held at a time. Stops early if the stream fails.
void write_pieces(std::ostream& out, std::size_t count, const Context& context,
                  const std::function<void(std::size_t index, std::string& text)>& make);

}  // namespace residua::io::detail
