#include "experiments/harness/config/node.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "experiments/harness/config/numbers.hpp"
#include "text/text.hpp"

namespace residua::bench {
namespace {

std::string describe(const Node& node) {
  switch (node.kind) {
    case Node::Kind::empty:
      return "empty";
    case Node::Kind::list:
      return node.children.empty() ? "an empty list" : "a list";
    case Node::Kind::map:
      return "a map";
    default:
      return quote(node.value);
  }
}

}  // namespace

void Node::fail(const std::string& message) const {
  throw InvalidInput(place + ": " + message);
}

void Node::warn(const std::string& message) const {
  fmt::print(stderr, "warning: {}: {}\n", place, message);
}

void Node::expected(const std::string& wanted) const {
  fail(fmt::format("{} must be {}, but is {}", key.empty() ? "a config" : quote(key), wanted,
                   describe(*this)));
}

const std::string& Node::text() const {
  if (kind != Kind::text && kind != Kind::number) {
    expected("a single value");
  }
  return value;
}

const std::string& Node::one_of(const std::string& what, const Names& known) const {
  if (!contains(known, text())) {
    fail(unknown_name(what, value, known));
  }
  return value;
}

const std::string& Node::file_name(const Names& reserved) const {
  if (!is_plain_name(text())) {
    expected(plain_name_rule);
  }
  if (contains(reserved, text::lower_case(value))) {
    fail(fmt::format("the name '{}' is taken by a run's own files; choose another", value));
  }
  return value;
}

std::uint64_t Node::integer(std::uint64_t min, std::uint64_t max) const {
  const std::optional<std::uint64_t> result = evaluate_integer(value);
  if (!result || *result < min || *result > max) {
    expected(fmt::format("a whole number from {} to {}", min, max));
  }
  return *result;
}

double Node::number() const {
  const std::optional<double> result = evaluate_number(value);
  if (!result) {
    expected("a number");
  }
  return *result;
}

double Node::number(double min, double max) const {
  const std::optional<double> result = evaluate_number(value);
  if (!result || *result < min || *result > max) {
    expected(fmt::format("a number from {} to {}", min, max));
  }
  return *result;
}

double Node::seconds(double min, double max) const {
  const std::optional<double> result = evaluate_seconds(value);
  if (!result || *result < min || *result > max) {
    expected(fmt::format("a number of seconds from {} to {}, or a time such as 20ms, 5s, 2m or 1h",
                         min, max));
  }
  return *result;
}

std::span<const Node> Node::items() const {
  if (kind == Kind::empty || (kind == Kind::list && children.empty())) {
    expected("a value or a list of values");
  }
  return kind == Kind::list ? std::span(children) : std::span(this, 1);
}

std::span<Node> Node::make_list() {
  const std::span<const Node> all = items();
  if (kind != Kind::list) {
    *this = Node{Kind::list, place, key, "", {all.front()}};
  }
  return children;
}

const std::vector<Node>& Node::entries() const {
  if (kind != Kind::map) {
    expected("a map of keys and values");
  }
  return children;
}

void Node::allow_keys(const Names& keys) const {
  for (const Node& entry : entries()) {
    if (!contains(keys, entry.key)) {
      entry.fail(unknown_name("key", entry.key, keys));
    }
  }
}

const Node* Node::find(const std::string& name) const {
  for (const Node& entry : entries()) {
    if (entry.key == name) {
      return &entry;
    }
  }
  return nullptr;
}

Node* Node::find(const std::string& name) {
  return const_cast<Node*>(std::as_const(*this).find(name));
}

const Node& Node::at(const std::string& name) const {
  const Node* entry = find(name);
  if (entry == nullptr) {
    fail(fmt::format("the key '{}' is missing", name));
  }
  return *entry;
}

std::string Node::text_or(const std::string& name, const std::string& fallback) const {
  const Node* entry = find(name);
  return entry != nullptr ? entry->text() : fallback;
}

}  // namespace residua::bench
