#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include "residua/io/detail/text.hpp"

namespace residua::io::detail {

/// A position in text whose line ends matter little. The functions that look ahead skip spaces and
/// line ends first.
class Scanner {
 public:
  explicit Scanner(std::span<const Line> lines);
  Scanner(const Scanner&) = delete;
  Scanner& operator=(const Scanner&) = delete;

  /// What has not been read. A reader goes back by assigning an earlier value.
  std::string_view rest;

  bool at_end();
  bool at_one_of(std::string_view characters);
  bool take(std::string_view token);
  /// Letters, digits and underscores that begin with no digit; empty if there are none.
  std::string_view take_name();
  /// Takes the rest of a dotted name whose `first` part was just taken, and returns its last part:
  /// the "array" of "np.array".
  std::string_view take_last_part(std::string_view first);
  std::string_view take_digits();
  /// Throws InvalidInput unless it can take `token`.
  void expect(std::string_view token);

  /// The rest of the current line.
  std::string_view line_ahead() const { return rest.substr(0, rest.find('\n')); }
  /// What was read since `rest` was `start`, trimmed.
  std::string_view taken_since(std::string_view start) const {
    return trim(start.substr(0, start.size() - rest.size()));
  }
  std::size_t line();

  template <class... Parts>
  [[noreturn]] void fail(const Parts&... parts) {
    refuse(Place{line()}, ": ", parts...);
  }

 private:
  std::string text_;
  /// The line of the byte `counted_`.
  std::size_t line_ = 1;
  std::size_t counted_ = 0;
};

}  // namespace residua::io::detail
