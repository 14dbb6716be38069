#include "experiments/harness/config/claim.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace residua::bench {
namespace {

Names claim_keys(const std::string& kind) {
  Names keys = {"name",   "text",    "kind", "quantity",     "where", "origin",
                "source", "subject", "see",  "on_published", "cause", "main"};
  if (kind == "ratio") {
    keys.insert(keys.end(), {"above", "below", "share"});
  } else if (kind == "trend") {
    keys.insert(keys.end(), {"along", "direction", "tolerance"});
  } else if (kind == "growth") {
    keys.insert(keys.end(), {"along", "exponent", "tolerance"});
  } else if (kind == "crossing") {
    keys.insert(keys.end(), {"along", "direction", "above", "below"});
  } else {
    keys.insert(keys.end(), {"with", "tolerance", "share"});
  }
  return keys;
}

void normalize_numbers(Node& claim) {
  for (Node& entry : claim.children) {
    if (!contains({"above", "below", "exponent", "share", "tolerance"}, entry.key)) {
      continue;
    }
    const double value = entry.number();
    if (entry.key == "share" && (value <= 0 || value > 1)) {
      entry.expected("more than 0 and at most 1");
    }
    if (entry.key == "tolerance" && value < 0) {
      entry.expected("at least 0");
    }
    entry.kind = Node::Kind::number;
  }
}

void check_bounds(const Node& claim) {
  const Node* above = claim.find("above");
  const Node* below = claim.find("below");
  if (above == nullptr && below == nullptr) {
    claim.fail(fmt::format("a claim of the kind '{}' needs 'above', 'below' or both",
                           claim.at("kind").value));
  }
  if (above != nullptr && below != nullptr && above->number() > below->number()) {
    below->fail(fmt::format("nothing is above {} and below {}; swap the bounds", above->value,
                            below->value));
  }
}

/// Requires a quantity that has been normalized.
void require_published(const Node& quantity) {
  for (const char* key : {"ratio", "min", "max"}) {
    if (const Node* operands = quantity.find(key)) {
      std::ranges::for_each(operands->items(), require_published);
      return;
    }
  }
  if (quantity.find("published") == nullptr && quantity.find("parameter") == nullptr) {
    quantity.fail("'on_published' takes published columns, not what is measured");
  }
}

void normalize_cause(Node& cause, const Vocabulary& vocabulary) {
  cause.allow_keys({"text", "values"});
  const std::string& text = cause.at("text").text();
  Node& values = cause.at("values");
  values.entries();
  for (Node& value : values.children) {
    if (text.find("{" + value.key + "}") == std::string::npos) {
      value.fail(fmt::format("the cause's text has no {{{}}} for this value", value.key));
    }
    normalize_quantity(value, vocabulary);
  }
}

/// The keys that tell a reader about a claim, and do not enter its verdict.
void normalize_context(Node& claim, const Vocabulary& vocabulary) {
  if (const Node* origin = claim.find("origin")) {
    origin->one_of("origin", {"paper", "ours"});
  }
  if (const Node* main = claim.find("main")) {
    main->one_of("value", {"true", "false"});
  }
  claim.text_or("source");
  claim.text_or("subject");
  if (Node* counterparts = claim.find("on_published")) {
    for (Node& quantity : counterparts->make_list()) {
      normalize_quantity(quantity, vocabulary);
      require_published(quantity);
    }
  }
  if (Node* cause = claim.find("cause")) {
    normalize_cause(*cause, vocabulary);
  }
}

}  // namespace

void normalize_claim(Node& claim, const Vocabulary& vocabulary) {
  const std::string kind = claim.at("kind").one_of(
      "kind of claim", {"ratio", "trend", "growth", "agreement", "crossing"});
  claim.allow_keys(claim_keys(kind));
  claim.at("text").text();
  normalize_quantity(claim.at("quantity"), vocabulary);
  normalize_numbers(claim);
  normalize_context(claim, vocabulary);
  if (kind == "ratio") {
    check_bounds(claim);
    return;
  }
  if (kind == "agreement") {
    normalize_quantity(claim.at("with"), vocabulary);
    return;
  }
  const Node& along = claim.at("along");
  along.one_of("parameter", names_of(vocabulary.workload.parameters));
  if (kind == "trend") {
    claim.at("direction").one_of("direction", {"rises", "falls", "flat"});
  } else if (kind == "crossing") {
    claim.at("direction").one_of("direction", {"rises", "falls"});
    check_bounds(claim);
  } else {
    claim.at("exponent");
  }
}

}  // namespace residua::bench
