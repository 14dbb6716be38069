#include "experiments/harness/config/experiment.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>

#include "experiments/harness/config/outputs.hpp"
#include "experiments/harness/config/published.hpp"
#include "experiments/harness/config/shape.hpp"
#include "experiments/harness/config/sweep.hpp"
#include "experiments/harness/registry.hpp"
#include "text/file.hpp"
#include "text/text.hpp"

namespace residua::bench {
namespace {

namespace fs = std::filesystem;

/// What a run's folder holds beside the experiments' folders.
const Names run_files = {"run.json",       "report.html",    "claims.csv",
                         "shards",         "scoreboard.csv", "scoreboard.md",
                         "scoreboard.tex", "scoreboard.png", "scoreboard.pdf"};

/// The root of a config, then each of its profiles.
std::vector<const Node*> layers_of(const Node& root) {
  constexpr std::size_t max_profiles = 16;
  std::vector<const Node*> layers = {&root};
  if (const Node* profiles = root.find("profiles")) {
    for (const Node& profile : profiles->entries()) {
      if (layers.size() > max_profiles) {
        profile.fail(fmt::format("a config may have at most {} profiles", max_profiles));
      }
      layers.push_back(&profile);
    }
  }
  return layers;
}

const Node& choose_layer(const std::vector<const Node*>& layers, const std::string& profile) {
  Names known = {"smoke", "default", "full"};
  for (const Node* layer : std::span(layers).subspan(1)) {
    if (layer->key == profile) {
      return *layer;
    }
    if (!contains(known, layer->key)) {
      known.push_back(layer->key);
    }
  }
  if (!contains(known, profile)) {
    layers.front()->fail(unknown_name("profile", profile, known));
  }
  return *layers.front();
}

Sampling read_sampling(const Node& layer, Sampling sampling) {
  if (const Node* node = layer.find("repetitions")) {
    sampling.repetitions = node->integer();
  }
  if (const Node* node = layer.find("sample_time")) {
    sampling.sample_time = node->seconds();
  }
  if (const Node* node = layer.find("timeout")) {
    sampling.timeout = node->seconds();
  }
  if (const Node* node = layer.find("budget")) {
    sampling.budget = node->seconds();
  }
  return sampling;
}

/// The implementations that any profile runs.
Names all_implementations(const std::vector<const Node*>& layers, const Workload& workload) {
  Names all;
  for (const Node* layer : layers) {
    if (const Node* node = layer->find("implementations")) {
      for (const std::string& name :
           read_names(*node, "implementation", names_of(workload.implementations))) {
        if (!contains(all, name)) {
          all.push_back(name);
        }
      }
    }
  }
  return all;
}

Experiment read_header(const Node& root) {
  Experiment experiment;
  experiment.name = root.at("name").file_name(run_files);
  experiment.place = root.at("name").place;
  experiment.title = root.text_or("title", experiment.name);
  experiment.description = root.text_or("description");
  experiment.paper = root.text_or("paper");
  experiment.target_level = root.text_or("target_level");
  experiment.workload =
      &find_workload(root.at("workload").one_of("workload", names_of(workloads())));
  if (const Node* node = root.find("seed")) {
    experiment.seed = node->integer();
  }
  if (const Node* node = root.find("threshold")) {
    experiment.threshold = node->number();
  }
  return experiment;
}

Experiment read_experiment(const Node& root, const fs::path& folder, const std::string& profile) {
  Experiment experiment = read_header(root);
  const Workload& workload = *experiment.workload;
  const std::vector<const Node*> layers = layers_of(root);
  const Node& chosen = choose_layer(layers, profile);
  const Names declared = all_implementations(layers, workload);

  std::vector<PlannedPoint> all_points;
  for (const Node* layer : layers) {
    const auto setting = [&](const char* key) -> const Node& {
      return layer->find(key) != nullptr ? layer->at(key) : root.at(key);
    };
    const Sampling sampling = read_sampling(*layer, read_sampling(root, {}));
    Names active = read_names(setting("implementations"), "implementation", declared);
    auto points = expand_sweep(setting("sweep"), {workload, folder, declared, active});
    all_points.insert(all_points.end(), points.begin(), points.end());
    if (layer == &chosen) {
      experiment.sampling = sampling;
      experiment.implementations = std::move(active);
      experiment.points = std::move(points);
    }
  }
  if (root.find("published") != nullptr) {
    experiment.published = read_published(root, workload, all_points, folder);
  }
  const Names columns = experiment.published ? experiment.published->columns : Names{};
  experiment.outputs = read_outputs(root, {workload, declared, columns, all_points});
  return experiment;
}

std::vector<fs::path> config_files(const fs::path& config) {
  if (!fs::is_directory(config)) {
    return {config};
  }
  std::vector<fs::path> files;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(config)) {
    const fs::path& path = entry.path();
    const bool hidden = path.filename().string().starts_with('.');
    if ((path.extension() == ".yaml" || path.extension() == ".yml") && !hidden) {
      files.push_back(path);
    }
  }
  if (files.empty()) {
    throw InvalidInput(config.string() + ": this folder holds no .yaml file");
  }
  std::sort(files.begin(), files.end());
  return files;
}

void require_unique_names(const std::vector<Experiment>& experiments) {
  std::map<std::string, std::string> places;
  for (const Experiment& experiment : experiments) {
    const auto [earlier, is_new] =
        places.emplace(text::lower_case(experiment.name), experiment.place);
    if (!is_new) {
      throw InvalidInput(fmt::format("{}: the name '{}' is already used at {}; choose another",
                                     experiment.place, experiment.name, earlier->second));
    }
  }
}

}  // namespace

std::size_t Experiment::rows() const {
  std::size_t count = 0;
  for (const PlannedPoint& planned : points) {
    count += planned.implementations.size();
  }
  return count;
}

std::vector<Experiment> load_experiments(const std::vector<fs::path>& configs,
                                         const std::string& profile) {
  std::vector<Experiment> experiments;
  for (const fs::path& config : configs) {
    for (const fs::path& file : config_files(config)) {
      std::vector<Node> documents = parse_yaml(text::read_text_file(file), file);
      if (documents.empty()) {
        throw InvalidInput(file.string() +
                           ":1: the config is empty; it needs a name, a workload, " +
                           "implementations and a sweep");
      }
      for (Node& root : documents) {
        check_shape(root, "config");
        experiments.push_back(read_experiment(root, file.parent_path(), profile));
      }
    }
  }
  require_unique_names(experiments);
  return experiments;
}

}  // namespace residua::bench
