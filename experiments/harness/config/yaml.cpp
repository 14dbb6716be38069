// Builds nodes from yaml-cpp's events. Its own tree accepts duplicate keys, and aliases that are
// cyclic or stand for billions of values.

#include <fmt/format.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/yaml.h>

#include <map>
#include <optional>
#include <sstream>
#include <utility>

#include "experiments/harness/config/node.hpp"
#include "experiments/harness/config/yaml_slips.hpp"

namespace residua::bench {
namespace {

constexpr std::size_t max_depth = 32;
constexpr std::size_t max_keys = 200;
constexpr std::size_t max_bytes = 32 << 20;

std::size_t bytes_of(const Node& node) {
  std::size_t bytes = sizeof(Node) + node.place.size() + node.key.size() + node.value.size();
  for (const Node& child : node.children) {
    bytes += bytes_of(child);
  }
  return bytes;
}

void name_after(Node& node, const std::string& key) {
  node.key = key;
  if (node.kind == Node::Kind::list) {
    for (Node& item : node.children) {
      name_after(item, key);
    }
  }
}

void expand_merge_key(Node& map) {
  const Node* entry = map.find("<<");
  if (entry == nullptr) {
    return;
  }
  const Node sources = *entry;
  std::erase_if(map.children, [](const Node& child) { return child.key == "<<"; });
  for (const Node& source : sources.items()) {
    for (const Node& inherited : source.entries()) {
      if (map.find(inherited.key) == nullptr) {
        map.children.push_back(inherited);
      }
    }
  }
}

class Builder : public YAML::EventHandler {
 public:
  Builder(std::string file, std::string_view text) : file_(std::move(file)), text_(text) {}

  std::vector<Node> documents() && { return std::move(documents_); }
  const std::string& last_place() const { return last_place_; }

  void OnDocumentStart(const YAML::Mark& mark) override {
    // The parser makes no headway at a stray comma, and would find empty documents for ever.
    if (std::exchange(document_start_, mark.pos) == mark.pos) {
      make(Node::Kind::empty, mark).fail("this is not YAML; look for a stray ',' or bracket");
    }
    anchors_.clear();
  }
  void OnDocumentEnd() override {}

  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    add(make(Node::Kind::empty, mark), anchor);
  }
  void OnScalar(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                const std::string& value) override {
    Node node = make(Node::Kind::text, mark, value);
    check_thousands(node, text_, mark.pos);
    add(std::move(node), anchor);
  }
  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const Node alias = make(Node::Kind::empty, mark);
    const auto found = anchors_.find(anchor);
    if (found == anchors_.end()) {
      alias.fail("this alias stands inside the value that it names");
    }
    charge(bytes_of(found->second));
    add(found->second, YAML::NullAnchor);
  }

  void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value /*style*/) override {
    open(make(Node::Kind::list, mark), anchor);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value /*style*/) override {
    open(make(Node::Kind::map, mark), anchor);
  }
  void OnSequenceEnd() override { close(); }
  void OnMapEnd() override {
    expand_merge_key(open_.back().node);
    close();
  }

 private:
  struct Collection {
    Node node;
    YAML::anchor_t anchor;
    std::optional<Node> key = {};
  };

  Node make(Node::Kind kind, const YAML::Mark& mark, const std::string& value = {}) {
    last_place_ = fmt::format("{}:{}", file_, mark.line + 1);
    Node node{.kind = kind, .place = last_place_, .value = value};
    charge(bytes_of(node));
    return node;
  }

  void charge(std::size_t bytes) {
    bytes_ += bytes;
    if (bytes_ > max_bytes) {
      throw InvalidInput(last_place_ + ": the config is too large, with its aliases written out");
    }
  }

  void open(Node node, YAML::anchor_t anchor) {
    if (open_.size() == max_depth) {
      node.fail(fmt::format("values are nested more than {} deep", max_depth));
    }
    open_.push_back({std::move(node), anchor});
  }

  void close() {
    Collection collection = std::move(open_.back());
    open_.pop_back();
    add(std::move(collection.node), collection.anchor);
  }

  void add(Node node, YAML::anchor_t anchor) {
    if (anchor != YAML::NullAnchor) {
      charge(bytes_of(node));
      anchors_[anchor] = node;
    }
    if (open_.empty()) {
      if (node.kind != Node::Kind::empty) {
        documents_.push_back(std::move(node));
      }
      return;
    }
    Collection& parent = open_.back();
    if (parent.node.kind == Node::Kind::list) {
      parent.node.children.push_back(std::move(node));
    } else if (!parent.key) {
      check_key(parent.node, node);
      parent.key = std::move(node);
    } else {
      name_after(node, parent.key->value);
      node.place = parent.key->place;
      parent.node.children.push_back(std::move(node));
      parent.key.reset();
    }
  }

  static void check_key(const Node& map, const Node& key) {
    if (key.kind != Node::Kind::text || key.value.size() > 100) {
      key.fail("a key must be a name; look for a stray ':' or ','");
    }
    if (const Node* earlier = map.find(key.value)) {
      key.fail(fmt::format("duplicate key {}, first given at {}; keep one", quote(key.value),
                           earlier->place));
    }
    if (map.children.size() == max_keys) {
      key.fail(fmt::format("this map has more than {} keys", max_keys));
    }
  }

  std::string file_;
  std::string_view text_;
  std::string last_place_ = file_ + ":1";
  std::vector<Node> documents_;
  std::vector<Collection> open_;
  std::map<YAML::anchor_t, Node> anchors_;
  std::size_t bytes_ = 0;
  int document_start_ = -1;
};

}  // namespace

std::vector<Node> parse_yaml(const std::string& text, const std::string& file) {
  // Without a marker after it, an unclosed quote would swallow the rest of the text unnoticed.
  std::istringstream stream(text + "\n---\n");
  Builder builder(file, text);
  try {
    YAML::Parser parser(stream);
    while (parser.HandleNextDocument(builder)) {
    }
  } catch (const YAML::Exception& error) {
    if (error.msg == YAML::ErrorMsg::DOC_IN_SCALAR) {
      throw InvalidInput(builder.last_place() + ": a quote here or just below is never closed");
    }
    refuse_known_slip(text, error.mark.line + 1, file);
    throw InvalidInput(fmt::format("{}:{}: this is not YAML ({}); check its indents and brackets",
                                   file, error.mark.line + 1, one_line(error.msg)));
  }
  return std::move(builder).documents();
}

}  // namespace residua::bench
