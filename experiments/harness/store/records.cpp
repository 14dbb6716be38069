#include "experiments/harness/store/records.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "experiments/harness/point.hpp"
#include "experiments/harness/registry.hpp"
#include "experiments/harness/statistics.hpp"
#include "experiments/harness/system/files.hpp"

namespace residua::bench {
namespace {

using Json = nlohmann::ordered_json;

std::string text_of(const Json& json) {
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

Json json_of(const Node& node) {
  if (node.kind == Node::Kind::text) {
    return node.value;
  }
  if (node.kind == Node::Kind::number) {
    return node.number();
  }
  Json result = node.kind == Node::Kind::map ? Json::object() : Json::array();
  for (const Node& child : node.children) {
    (node.kind == Node::Kind::map ? result[child.key] : result.emplace_back()) = json_of(child);
  }
  return result;
}

/// Calls `visit(key, member)` for each plain field, so that reading and writing cannot disagree.
template <class Record, class Visit>
void visit_run(Record& run, const Visit& visit) {
  visit("residua_version", run.version);
  visit("revision", run.revision);
  visit("dirty", run.dirty);
  visit("build_id", run.build_id);
  visit("started", run.started);
  visit("profile", run.profile);
  visit("compiler", run.compiler);
  visit("flags", run.flags);
  visit("host", run.machine.host);
  visit("cpu", run.machine.cpu);
  visit("cores", run.machine.cores);
  visit("memory_bytes", run.machine.memory_bytes);
  visit("os", run.machine.os);
  visit("level", run.level);
  visit("blas_kernel", run.blas_kernel);
  visit("experiments", run.experiments);
}

template <class Library, class Visit>
void visit_library(Library& library, const Visit& visit) {
  visit("name", library.name);
  visit("available", library.available);
  visit("version", library.version);
  visit("vector_instructions", library.vector_instructions);
  visit("details", library.details);
}

auto writer_to(Json& json) {
  return [&json](const char* key, const auto& value) { json[key] = value; };
}

auto reader_from(const Json& json) {
  return [&json](const char* key, auto& value) { json.at(key).get_to(value); };
}

Json json_of(const RunRecord& run) {
  Json json;
  json["format_version"] = run.format;
  visit_run(run, writer_to(json));
  json["best_level"] = run.best_level;
  json["cpu_vectors"] = run.machine.cpu_vectors;
  json["committed"] = run.committed;
  json["verified"] = run.verified;
  json["finished"] = run.finished ? Json(*run.finished) : Json();
  json["libraries"] = Json::array();
  for (const LibraryBuild& library : run.libraries) {
    Json& entry = json["libraries"].emplace_back();
    visit_library(library, writer_to(entry));
    entry["title"] = library.title;
    entry["blas_kernel"] = library.blas_kernel;
  }
  json["shard"] =
      run.shard ? Json{{"index", run.shard->index}, {"count", run.shard->count}} : Json();
  json["shards"] = Json::array();
  for (const RunRecord& shard : run.shards) {
    json["shards"].push_back(json_of(shard));
  }
  return json;
}

RunRecord run_from(const Json& json) {
  const Json& format = json.at("format_version");
  if (!format.is_number_integer() || format < 1 || format > format_version) {
    throw InvalidInput(fmt::format("its format_version is {}, but this build reads 1 to {}",
                                   format.dump(), format_version));
  }
  RunRecord run;
  format.get_to(run.format);
  visit_run(run, reader_from(json));
  run.best_level = json.value("best_level", "");
  run.machine.cpu_vectors = json.value("cpu_vectors", "");
  run.committed = json.value("committed", "");
  run.verified = json.value("verified", true);
  for (const std::string& name : run.experiments) {
    Node{Node::Kind::text, "experiments", "name", name}.file_name({});
  }
  if (const Json& finished = json.at("finished"); !finished.is_null()) {
    run.finished = finished.get<std::string>();
  }
  for (const Json& library : json.at("libraries")) {
    visit_library(run.libraries.emplace_back(), reader_from(library));
    run.libraries.back().title = library.value("title", "");
    run.libraries.back().blas_kernel = library.value("blas_kernel", "");
  }
  if (const Json& shard = json.at("shard"); !shard.is_null()) {
    run.shard = {shard.at("index").get<std::size_t>(), shard.at("count").get<std::size_t>()};
  }
  for (const Json& shard : json.at("shards")) {
    run.shards.push_back(run_from(shard));
  }
  return run;
}

ExperimentRecord experiment_from(const Json& json) {
  ExperimentRecord record;
  const auto read = reader_from(json);
  read("name", record.name);
  read("workload", record.workload);
  read("parameters", record.parameters);
  read("phases", record.phases);
  read("counters", record.counters);
  read("seed", record.seed);
  read("threshold", record.threshold);
  read("planned_rows", record.planned_rows);
  for (const Json& implementation : json.at("implementations")) {
    record.implementations.push_back(implementation.at("name").get<std::string>());
  }
  record.looks = json.value("looks", 1) > 1 ? max_looks : 1;
  record.has_published = !json.at("published").is_null();
  record.text = text_of(json);
  return record;
}

template <class Record>
Record read_record(const std::filesystem::path& file, Record (*convert)(const Json&)) {
  if (!exists(file)) {
    throw InvalidInput(fmt::format("{} is not part of a run: it has no {}",
                                   file.parent_path().string(), file.filename().string()));
  }
  const std::string text = read_file(file);
  try {
    return convert(Json::parse(text));
  } catch (const std::exception& error) {
    throw InvalidInput(fmt::format("cannot use {}: {}", file.string(), error.what()));
  }
}

/// Tells apart any two sweeps, and two contents of an input file.
std::string sweep_digest(const Experiment& experiment) {
  const Workload& workload = *experiment.workload;
  std::string text;
  for (const PlannedPoint& planned : experiment.points) {
    text += describe_point(names_of(workload.parameters), planned.point) + '\n';
    text += join(planned.implementations) + '\n';
    for (const auto& [name, value] : planned.given.values) {
      if (find_parameter(workload, name).kind == Parameter::Kind::file) {
        text += std::to_string(digest(read_file(value))) + '\n';
      }
    }
  }
  return hex_digest(text);
}

/// The parameters that the sweep sets at some point. The others have their defaults throughout.
Names given_parameters(const Experiment& experiment) {
  Names names = names_of(experiment.workload->parameters);
  std::erase_if(names, [&](const std::string& name) {
    return std::ranges::none_of(
        experiment.points, [&](const PlannedPoint& planned) { return planned.given.has(name); });
  });
  return names;
}

/// The keys that can change without measuring again.
void write_outputs(const Experiment& experiment, Json& json) {
  const auto write = writer_to(json);
  write("title", experiment.title);
  write("description", experiment.description);
  write("paper", experiment.paper);
  write("target_level", experiment.target_level);
  write("threshold", experiment.threshold);
  write("given", given_parameters(experiment));
  json["published"] = nullptr;
  if (const std::optional<Published>& published = experiment.published) {
    json["published"] = {{"source", published->source},
                         {"file", published_file},
                         {"digest", hex_digest(published->csv)}};
  }
  json.update(json_of(experiment.outputs));
}

}  // namespace

RunRecord read_run_record(const std::filesystem::path& folder) {
  return read_record(folder / run_file, run_from);
}

void write_run_record(const std::filesystem::path& folder, const RunRecord& record) {
  write_file(folder / run_file, text_of(json_of(record)));
}

ExperimentRecord record_of(const Experiment& experiment) {
  const Workload& workload = *experiment.workload;
  Json json;
  const auto write = writer_to(json);
  write("name", experiment.name);
  write("workload", workload.name);
  write("seed", experiment.seed);
  write("repetitions", experiment.sampling.repetitions);
  write("sample_time", experiment.sampling.sample_time);
  write("timeout", experiment.sampling.timeout);
  write("budget", experiment.sampling.budget);
  write("looks", experiment.sampling.budget > 0 ? max_looks : 1);
  write("parameters", names_of(workload.parameters));
  for (const std::string& name : experiment.implementations) {
    const Implementation& implementation = find_implementation(workload, name);
    json["implementations"].push_back(
        {{"name", name}, {"role", role_name(implementation.role)}, {"help", implementation.help}});
  }
  write("phases", workload.phases);
  write("counters", workload.counters);
  write("planned_rows", experiment.rows());
  write("sweep_digest", sweep_digest(experiment));
  write_outputs(experiment, json);
  return experiment_from(json);
}

ExperimentRecord with_outputs_of(const ExperimentRecord& stored, const Experiment& edited) {
  Json json = Json::parse(stored.text);
  write_outputs(edited, json);
  return experiment_from(json);
}

ExperimentRecord read_experiment_record(const std::filesystem::path& folder) {
  return read_record(folder / experiment_file, experiment_from);
}

Names differing_keys(const ExperimentRecord& a, const ExperimentRecord& b) {
  const Json first = Json::parse(a.text);
  Json second = Json::parse(b.text);
  Names keys;
  for (const auto& entry : first.items()) {
    if (entry.value() != second[entry.key()]) {
      keys.push_back(entry.key());
    }
  }
  return keys;
}

}  // namespace residua::bench
