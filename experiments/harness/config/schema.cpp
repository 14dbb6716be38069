#include "experiments/harness/config/schema.hpp"

#include <set>

#include "experiments/harness/config/shape.hpp"
#include "experiments/harness/registry.hpp"

namespace residua::bench {
namespace {

constexpr const char* schema_text =
#include "config_schema.inc"
    ;

void write_out(Schema& shape) {
  if (shape.contains("oneOf")) {
    for (Schema& variant : shape["oneOf"]) {
      if (variant.contains("properties")) {
        variant["type"] = "object";
        variant["properties"].update(shape["properties"]);
        for (const Schema& key : shape.value("required", Schema::array())) {
          variant["required"].push_back(key);
        }
        write_out(variant);
      }
    }
    shape.erase("properties");
    shape.erase("required");
  } else if (shape.contains("properties")) {
    shape["additionalProperties"] = false;
  }
}

/// Draft 7, which most editors implement, ignores whatever stands beside a reference.
void wrap_references(Schema& shape) {
  for (Schema& part : shape) {
    if (part.is_structured()) {
      wrap_references(part);
    }
  }
  if (shape.is_object() && shape.contains("$ref") && shape.size() > 1) {
    const Schema reference = {{"$ref", shape["$ref"]}};
    shape.erase("$ref");
    shape["allOf"] = Schema::array({reference});
  }
}

Schema one_or_more(const Schema& item) {
  return {{"anyOf", {item, {{"type", "array"}, {"items", item}, {"minItems", 1}}}}};
}

Schema reference_to(const std::string& definition) {
  return {{"$ref", "#/definitions/" + definition}};
}

Schema values_of(const Parameter& parameter) {
  Schema value = reference_to("text");
  if (parameter.kind == Parameter::Kind::integer) {
    value = {{"anyOf", {reference_to("whole"), reference_to("range")}},
             {"minimum", parameter.min},
             {"maximum", parameter.max}};
  } else if (parameter.kind == Parameter::Kind::choice) {
    value = {{"enum", parameter.choices}};
    for (const std::string& choice : parameter.choices) {
      if (const std::optional<std::uint64_t> number = parse_integer(choice)) {
        value["enum"].push_back(*number);
      }
    }
  }
  Schema values = one_or_more(value);
  values["description"] = parameter.help;
  return values;
}

/// The keys of a config or a profile whose values depend on the workload.
Schema plan_of(const Workload& workload) {
  const Schema implementations = one_or_more({{"enum", names_of(workload.implementations)}});
  Schema product = {{"type", "object"}, {"additionalProperties", false}};
  product["properties"] = {{"implementations", implementations},
                           {"repetitions", reference_to("repetitions")}};
  for (const Parameter& parameter : workload.parameters) {
    product["properties"][parameter.name] = values_of(parameter);
  }
  return {{"properties", {{"implementations", implementations}, {"sweep", one_or_more(product)}}}};
}

}  // namespace

const Schema& shapes() {
  static const Schema schema = [] {
    Schema source = Schema::parse(schema_text);
    for (Schema& definition : source["definitions"]) {
      write_out(definition);
    }
    return source;
  }();
  return schema;
}

std::string config_schema() {
  Schema schema = shapes();
  Schema& definitions = schema["definitions"];
  std::map<std::string, std::set<std::string>> names;
  for (const Workload& workload : workloads()) {
    const std::string plan = "plan_of_" + workload.name;
    definitions[plan] = plan_of(workload);
    Schema rule;
    rule["if"]["required"] = {"workload"};
    rule["if"]["properties"]["workload"]["const"] = workload.name;
    rule["then"] = reference_to(plan);
    rule["then"]["properties"]["profiles"]["additionalProperties"] = reference_to(plan);
    definitions["config"]["allOf"].push_back(rule);
    for (const auto& [kind, own] :
         std::map<std::string, Names>{{"workload", {workload.name}},
                                      {"implementation", names_of(workload.implementations)},
                                      {"parameter", names_of(workload.parameters)},
                                      {"phase", workload.phases},
                                      {"counter", workload.counters}}) {
      names[kind].insert(own.begin(), own.end());
    }
  }
  for (const auto& [kind, all] : names) {
    definitions[kind] = all.empty() ? Schema(false) : Schema{{"enum", all}};
  }
  wrap_references(schema);
  return schema.dump(2, ' ', false, Schema::error_handler_t::replace) + '\n';
}

}  // namespace residua::bench
