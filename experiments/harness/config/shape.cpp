#include "experiments/harness/config/shape.hpp"

#include <fmt/format.h>

#include "experiments/harness/config/schema.hpp"

namespace residua::bench {
namespace {

/// YAML's true and false are text to a Node.
Names texts_in(const Schema& list) {
  Names texts;
  for (const Schema& item : list) {
    if (item.is_string()) {
      texts.push_back(item.get<std::string>());
    }
  }
  return texts;
}

void check_number(Node& node, const Schema& shape) {
  const bool is_open = shape.contains("exclusiveMinimum");
  if (is_open && (node.number() <= shape["exclusiveMinimum"] || node.number() > shape["maximum"])) {
    node.expected(fmt::format("more than {} and at most {}", shape["exclusiveMinimum"].dump(),
                              shape["maximum"].dump()));
  } else if (shape.contains("minimum") && shape.contains("maximum")) {
    node.number(shape["minimum"], shape["maximum"]);
  } else if (node.number() < shape.value("minimum", node.number())) {
    node.expected("at least " + shape["minimum"].dump());
  }
  node.kind = Node::Kind::number;
}

/// A variant is told by its first required key, or by that key's constant value.
const Schema& variant_for(const Node& node, const Schema& shape) {
  Names names;
  const Node* told = nullptr;
  for (const Schema& variant : shape["oneOf"]) {
    if (!variant.contains("required")) {
      if (node.kind == Node::Kind::text) {
        return variant;
      }
      continue;
    }
    const std::string key = variant["required"][0];
    names.push_back(variant["properties"][key].value("const", key));
    told = names.back() != key ? &node.at(key) : nullptr;
    if (told != nullptr ? told->text() == names.back() : node.find(key) != nullptr) {
      return variant;
    }
  }
  const std::string what = shape["title"];
  if (told != nullptr) {
    told->fail(unknown_name(what, told->value, names));
  }
  node.fail(unknown_name(what, node.children.empty() ? "" : node.children.front().key, names));
}

struct ShapeChecker {
  const Checks& checks;

  void check(Node& node, const Schema& shape) const {
    const std::string type = shape.contains("type") ? shape["type"].dump() : "";
    if (shape.contains("$ref")) {
      const std::string reference = shape["$ref"];
      check_named(node, reference.substr(reference.rfind('/') + 1), shape);
    } else if (shape.contains("enum")) {
      node.one_of(shape.value("title", node.key), texts_in(shape["enum"]));
    } else if (shape.contains("oneOf")) {
      check(node, variant_for(node, shape));
    } else if (type == R"("object")") {
      check_map(node, shape);
    } else if (type == R"("array")") {
      check_list(node, shape);
    } else if (shape.contains("anyOf")) {  // one value, or a list of them
      check(node, shape["anyOf"][node.kind == Node::Kind::list ? 1 : 0]);
    } else if (!type.empty()) {
      node.text();
    }
  }

  void check_named(Node& node, const std::string& name, const Schema& limits) const {
    if (name == "whole") {
      node.integer(limits.value("minimum", std::uint64_t{0}), limits.value("maximum", UINT64_MAX));
    } else if (name == "number") {
      check_number(node, limits);
    } else if (name == "seconds") {
      node.seconds(limits["minimum"], limits["maximum"]);
    } else {
      check(node, shapes()["definitions"].at(name));
    }
    if (const auto found = checks.find(name); found != checks.end()) {
      found->second(node);
    }
  }

  void check_list(Node& list, const Schema& shape) const {
    if (shape.contains("maxItems") && list.items().size() != shape["maxItems"]) {
      list.fail(fmt::format("'{}' takes a list of {}, not of {}", list.key,
                            shape["maxItems"].dump(), list.items().size()));
    }
    if (list.kind != Node::Kind::list) {
      list.expected("a list, with a '-' before each item");
    }
    if (shape.contains("minItems")) {
      list.items();
    }
    for (Node& item : list.children) {
      check(item, shape["items"]);
    }
  }

  void check_map(Node& map, const Schema& shape) const {
    map.entries();
    Names keys;
    if (shape.contains("properties")) {
      for (const auto& property : shape["properties"].items()) {
        keys.push_back(property.key());
      }
      map.allow_keys(keys);
    }
    for (const std::string& key : texts_in(shape.value("required", Schema()))) {
      map.at(key);
    }
    if (shape.contains("anyOf")) {
      const std::string first = shape["anyOf"][0]["required"][0];
      const std::string second = shape["anyOf"][1]["required"][0];
      if (map.find(first) == nullptr && map.find(second) == nullptr) {
        map.fail(fmt::format("this needs '{}', '{}' or both", first, second));
      }
    }
    for (Node& entry : map.children) {
      if (shape.contains("propertyNames")) {
        Node key{Node::Kind::text, entry.place, map.key, entry.key};
        check(key, shape["propertyNames"]);
      }
      check(entry, keys.empty() ? shape["additionalProperties"] : shape["properties"][entry.key]);
    }
  }
};

}  // namespace

void check_shape(Node& node, const std::string& definition, const Checks& checks) {
  ShapeChecker{checks}.check_named(node, definition, Schema::object());
}

}  // namespace residua::bench
