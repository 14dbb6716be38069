#include "experiments/harness/registry.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "experiments/harness/store/csv_files.hpp"
#include "experiments/harness/strings.hpp"

namespace residua::bench {
namespace {

std::vector<void (*)(Registry&)>& plugins() {
  static std::vector<void (*)(Registry&)> all;
  return all;
}

/// A name ends up in messages, configs and CSV files.
void require_good_names(const Names& names, const std::string& what) {
  for (const std::string& name : names) {
    if (!is_plain_name(name)) {
      throw Error(fmt::format("this program has {} named {}; a name must be {}", what, quote(name),
                              plain_name_rule));
    }
    if (std::ranges::count(names, name) > 1) {
      throw Error(fmt::format("this program has {} named '{}' twice; rename one", what, name));
    }
  }
}

void require_good_columns(const Workload& workload) {
  Names columns = names_of(workload.parameters);
  columns.insert(columns.end(), workload.counters.begin(), workload.counters.end());
  for (const std::string& phase : workload.phases) {
    columns.push_back(phase + "_s");
  }
  require_good_names(columns, "a parameter, counter or phase of " + workload.name);
  for (const std::string& name : columns) {
    if (is_fixed_column(name) || name == "repetitions" || name == "implementations") {
      throw Error(
          fmt::format("this program's workload {} has a parameter, counter or phase that needs the "
                      "name '{}', which the harness uses; rename it",
                      workload.name, name));
    }
  }
}

struct Contents final : Registry {
  Contents() {
    for (const auto add_to : plugins()) {
      add_to(*this);
    }
    // The order of the plug-ins is up to the linker.
    std::ranges::sort(workloads, {}, &Workload::name);
    std::ranges::sort(implementations, {}, &Implementation::name);
    std::ranges::sort(libraries, {}, &LibraryBuild::name);
    require_good_names(names_of(workloads), "a workload");
    require_good_names(names_of(libraries), "a library");
    for (Implementation& added : implementations) {
      const auto owner = std::ranges::find(workloads, added.workload, &Workload::name);
      if (owner == workloads.end()) {
        throw Error(fmt::format("this program's implementation {} is for an {}", quote(added.name),
                                unknown_name("workload", added.workload, names_of(workloads))));
      }
      owner->implementations.push_back(std::move(added));
    }
    for (const Workload& workload : workloads) {
      require_good_names(names_of(workload.implementations),
                         "an implementation of " + workload.name);
      require_good_columns(workload);
    }
  }

  void add(Workload workload) override {
    workload.parameters.push_back({.name = "threads",
                                   .help = "the most threads that an implementation may use",
                                   .effect = Parameter::Effect::setting,
                                   .max = 4096,
                                   .fallback = [](const Point&) { return "1"; }});
    workload.parameters.push_back({.name = "isa",
                                   .help = "an instruction-set level other than the run's",
                                   .kind = Parameter::Kind::choice,
                                   .effect = Parameter::Effect::setting,
                                   .choices = {"portable", "avx2", "avx512"},
                                   .optional = true});
    workloads.push_back(std::move(workload));
  }
  void add(Implementation added) override { implementations.push_back(std::move(added)); }
  void add(LibraryBuild library) override { libraries.push_back(std::move(library)); }

  std::vector<Workload> workloads;
  std::vector<Implementation> implementations;
  std::vector<LibraryBuild> libraries;
};

const Contents& contents() {
  static const Contents all;
  return all;
}

template <class Item>
const Item& find_named(const std::vector<Item>& items, const char* what, const std::string& name) {
  for (const Item& item : items) {
    if (item.name == name) {
      return item;
    }
  }
  throw InvalidInput(unknown_name(what, name, names_of(items)));
}

}  // namespace

Plugin::Plugin(void (*add_to)(Registry&)) {
  plugins().push_back(add_to);
}

const std::vector<Workload>& workloads() {
  return contents().workloads;
}

const std::vector<LibraryBuild>& libraries() {
  return contents().libraries;
}

const Workload& find_workload(const std::string& name) {
  return find_named(workloads(), "workload", name);
}

const Implementation& find_implementation(const Workload& workload, const std::string& name) {
  return find_named(workload.implementations, "implementation", name);
}

const Parameter& find_parameter(const Workload& workload, const std::string& name) {
  return find_named(workload.parameters, "parameter", name);
}

std::string role_name(Implementation::Role role) {
  constexpr std::array names = {"fast_path", "paper", "baseline", "limit", "candidate"};
  return names.at(static_cast<std::size_t>(role));
}

}  // namespace residua::bench
