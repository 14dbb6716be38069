#pragma once

#include <nlohmann/json.hpp>

namespace residua::bench {

using Schema = nlohmann::ordered_json;

/// config_schema.json, with its short forms written out: a map allows only the keys that it lists,
/// and each variant of a `oneOf` has the keys that stand beside that too.
const Schema& shapes();

}  // namespace residua::bench
