#pragma once

#include <cfloat>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "experiments/harness/strings.hpp"
#include "residua/core/error.hpp"

namespace residua::bench {

/// A value of a config that knows where it stands. Whatever finds a value other than it wants
/// throws InvalidInput, naming that place.
struct Node {
  /// A `number` is text that has been checked to be one.
  enum class Kind { empty, text, number, list, map };

  Kind kind = Kind::empty;
  std::string place = {};  ///< "file:line"
  std::string key = {};    ///< in the map that holds it, or holds its list
  std::string value = {};
  std::vector<Node> children = {};

  [[noreturn]] void fail(const std::string& message) const;
  /// Prints a warning with this place.
  void warn(const std::string& message) const;
  /// Fails with "must be `wanted`", and says what it is instead.
  [[noreturn]] void expected(const std::string& wanted) const;

  const std::string& text() const;
  const std::string& one_of(const std::string& what, const Names& known) const;
  /// Text that is safe as the name of a file, and is none of `reserved`.
  const std::string& file_name(const Names& reserved) const;
  std::uint64_t integer(std::uint64_t min = 0, std::uint64_t max = UINT64_MAX) const;
  double number() const;
  double number(double min, double max) const;
  double seconds(double min = 0, double max = DBL_MAX) const;

  /// The items of a list that is not empty. Any other value counts as a list of one.
  std::span<const Node> items() const;
  /// Turns a single value into a list of one, and returns the items.
  std::span<Node> make_list();

  const std::vector<Node>& entries() const;
  void allow_keys(const Names& keys) const;
  const Node* find(const std::string& name) const;
  Node* find(const std::string& name);
  const Node& at(const std::string& name) const;
  /// The text of an optional key.
  std::string text_or(const std::string& name, const std::string& fallback = {}) const;
};

/// The documents of a YAML text, with aliases and merge keys expanded. Refuses duplicate keys, and
/// documents that are too deep or too large.
std::vector<Node> parse_yaml(const std::string& text, const std::string& file);

}  // namespace residua::bench
