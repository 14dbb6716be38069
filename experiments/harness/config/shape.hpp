#pragma once

#include <functional>
#include <map>

#include "experiments/harness/config/node.hpp"

/// The shapes of a config's values, which plotting/residua_report/config_schema.json defines.
namespace residua::bench {

/// What a schema cannot say. Each is called for the values of the definition that it is named
/// after, once their shape and their parts are checked.
using Checks = std::map<std::string, std::function<void(Node&)>>;

/// Throws InvalidInput, naming the place, unless `node` has the shape of that definition.
void check_shape(Node& node, const std::string& definition, const Checks& checks = {});

/// The JSON Schema of a config, with the names of this program's workloads.
std::string config_schema();

}  // namespace residua::bench
