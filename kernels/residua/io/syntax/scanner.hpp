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
  std::string_view take_digits();
  /// Throws InvalidInput unless it can take `token`.
  void expect(std::string_view token);

  /// The rest of the current line.
  std::string_view line_ahead() const { return rest.substr(0, rest.find('\n')); }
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
