#pragma once

#include <sstream>
#include <string>

#include "residua/core/error.hpp"

namespace residua::text {

template <class... Parts>
std::string concat(const Parts&... parts) {
  std::ostringstream text;
  (text << ... << parts);
  return text.str();
}

template <class... Parts>
[[noreturn]] void refuse(const Parts&... parts) {
  throw InvalidInput(concat(parts...));
}

/// Calls `action`, and puts `place`, which can be streamed, before the message of an InvalidInput.
template <class Place, class Action>
auto at_place(const Place& place, const Action& action) {
  try {
    return action();
  } catch (const InvalidInput& error) {
    refuse(place, ": ", error.what());
  }
}

/// A line of a file and, unless it is 0, a column of the table on that line. Both count from 1.
struct Place {
  std::size_t line;
  std::size_t column = 0;

  friend std::ostream& operator<<(std::ostream& out, const Place& place) {
    out << "line " << place.line;
    return place.column == 0 ? out : out << ", column " << place.column;
  }
};

}  // namespace residua::text
