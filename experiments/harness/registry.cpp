#include "experiments/harness/registry.hpp"

#include <algorithm>
#include <array>

#include "experiments/harness/strings.hpp"
#include "residua/core/error.hpp"

namespace residua::bench {
namespace {

// Workloads are made on first use, since they may need other files' static objects.
std::vector<Workload (*)()>& makers() {
  static std::vector<Workload (*)()> all;
  return all;
}

std::vector<Workload> make_workloads() {
  std::vector<Workload> all;
  for (const auto make : makers()) {
    all.push_back(make());
    all.back().parameters.push_back({.name = "threads",
                                     .help = "the most threads that an implementation may use",
                                     .effect = Parameter::Effect::setting,
                                     .max = 4096,
                                     .fallback = [](const Point&) { return "1"; }});
    all.back().parameters.push_back({.name = "isa",
                                     .help = "an instruction-set level other than the run's",
                                     .kind = Parameter::Kind::choice,
                                     .effect = Parameter::Effect::setting,
                                     .choices = {"portable", "avx2", "avx512"},
                                     .optional = true});
  }
  std::sort(all.begin(), all.end(), [](const auto& a, const auto& b) { return a.name < b.name; });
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

Registration::Registration(Workload (*make)()) {
  makers().push_back(make);
}

const std::vector<Workload>& workloads() {
  static const std::vector<Workload> all = make_workloads();
  return all;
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
  constexpr std::array names = {"fast_path", "paper", "baseline", "limit"};
  return names.at(static_cast<std::size_t>(role));
}

}  // namespace residua::bench
