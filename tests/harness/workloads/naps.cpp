// Workloads for testing the harness. Their calls sleep, so that their times are known even on a
// busy machine, and most of their implementations misbehave in one way each.

#include <unistd.h>

#include <chrono>
#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <thread>
#include <vector>

#include "residua/bench.hpp"
#include "residua/core/detail/observe.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/core/error.hpp"
#include "residua/simd/level.hpp"

namespace residua::bench {
namespace {

struct Nap {
  std::uint64_t milliseconds;
  std::uint64_t secret;
};

using Naps = Problem<Nap, std::uint64_t>;

/// The environment makes one program stand for builds that differ.
std::string setting(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

void sleep_for(double milliseconds) {
  std::this_thread::sleep_for(std::chrono::duration<double, std::milli>(milliseconds));
}

void nap(const Nap& input, const Context& /*context*/) {
  sleep_for(input.milliseconds);
}

void nap_in_phases(const Nap& input, const Context& context) {
  for (const auto& [name, share] : {std::pair{"doze", 1}, {"dream", 4}, {"undeclared", 0}}) {
    const detail::PhaseTimer timer(context, name);
    sleep_for(input.milliseconds * share);
  }
  detail::report_counter(context, "secret", input.secret);
}

void tell_level(const Nap& input, const Context& context) {
  detail::report_counter(context, "level", static_cast<int>(simd::active_level()));
  nap(input, context);
}

void tell_process(const Nap& input, const Context& context) {
  const auto now = std::chrono::steady_clock::now().time_since_epoch();
  detail::report_counter(context, "process", getpid());
  detail::report_counter(context, "clock",
                         std::chrono::duration_cast<std::chrono::microseconds>(now).count());
  nap(input, context);
}

void nap_in_tasks(const Nap& input, const Context& context) {
  detail::parallel_round(context, 8, [&](std::size_t) { sleep_for(input.milliseconds); });
}

void slow_when_observed(const Nap& input, const Context& context) {
  const detail::PhaseTimer timer(context, "doze");
  for (int i = 0; context.observer != nullptr && i < 1000; ++i) {
    detail::report_counter(context, "secret", input.secret);
  }
  sleep_for(context.observer != nullptr ? 5 : 0);
}

void fill_memory(const Nap& input, const Context& /*context*/) {
  std::vector<char> block(100 << 20);
  for (std::size_t i = 0; i < block.size(); i += 1000) {
    static_cast<volatile char&>(block[i]) = static_cast<char>(input.secret);
  }
}

/// Does `work`, and gives the right answer for `right_runs` runs.
Naps::MakeJob doing(void (*work)(const Nap&, const Context&), std::size_t right_runs = -1) {
  return [=](const Nap& input, const Context& context) {
    const auto runs = std::make_shared<std::size_t>();
    return job_of([=, &input, &context] {
      work(input, context);
      ++*runs;
      return input.secret + *runs + (*runs > right_runs ? 1 : 0);
    });
  };
}

/// NAP_FAULT gives it a fault. If NAP_FAULT_ONCE names a path, only the first process has it.
Job<std::uint64_t> changeable(const Nap& input, const Context& context) {
  const std::string once = setting("NAP_FAULT_ONCE");
  const bool is_spared = !once.empty() && !std::filesystem::create_directory(once);
  const std::string fault = is_spared ? "" : setting("NAP_FAULT");
  if (fault == "slow") {
    return doing([](const Nap& in, const Context&) { sleep_for(20 * in.milliseconds); })(input,
                                                                                         context);
  }
  if (fault == "hungry") {
    static const std::vector<char> hoard(200 << 20, 1);
    std::cout << hoard[input.secret % hoard.size()];
  }
  if (fault == "hang") {
    return doing([](const Nap&, const Context&) { pause(); })(input, context);
  }
  if (fault == "mute") {
    for (int descriptor = 0; descriptor < 1024; ++descriptor) {
      close(descriptor);
    }
    sleep_for(60'000);
  }
  if (fault == "unsupported") {
    throw Unsupported("not today, \"thank\" you,\nreally");
  }
  return doing(nap, fault == "wrong" ? 0 : -1)(input, context);
}

std::vector<Implementation> implementations(const Naps& problem) {
  std::vector<Implementation> all = {
      problem.implement(Implementation::Role::fast_path, "residua", "obeys NAP_FAULT", changeable),
      problem.baseline("missing", "has no library", nullptr),
      problem.baseline("wrong", "is wrong", doing(nap, 0)),
      problem.baseline("tiring", "goes wrong", doing(nap, 3))};
  const auto add = [&](const char* name, void (*work)(const Nap&, const Context&)) -> auto& {
    return all.emplace_back(problem.baseline(name, "as named", doing(work)));
  };
  if (setting("NAP_FAULT") != "older") {
    add("steady", nap);
  }
  add("phased", nap_in_phases);
  add("located", tell_process);
  add("levelled", tell_level);
  add("tasks", nap_in_tasks).projects = true;
  add("shy", slow_when_observed);
  add("hungry", fill_memory);
  add("giant", fill_memory).memory = [](const Point&) { return 1e18; };
  add("killed", [](const Nap&, const Context&) { std::raise(SIGKILL); });
  add("throwing", [](const Nap&, const Context&) { throw Error("no luck"); });
  add("chatty", [](const Nap&, const Context&) {
    std::cout << "{\"status\": 1}" << '\n' << std::flush;
  });
  add("hanging",
      [](const Nap& input, const Context&) { sleep_for(input.milliseconds >= 2 ? 1e6 : 0); });
  return all;
}

void add_naps(Registry& registry) {
  const Naps problem{
      "nap",
      [](const Point& point, Random& random) {
        return Nap{point.integer("size"), random.below(1'000'000'000)};
      },
      [](const Nap& input, std::uint64_t answer, std::size_t runs) {
        sleep_for(setting("NAP_FAULT") == "slow check" ? 1200 : 0);
        return answer == input.secret + runs;
      },
      nullptr,
      [](const Nap& input, const std::uint64_t& /*answer*/) { return 1e6 * input.milliseconds; }};
  using Kind = Parameter::Kind;
  using Effect = Parameter::Effect;
  registry.add(
      Workload{.name = "nap",
               .help = "sleeps",
               .parameters = {{.name = "size", .help = "milliseconds", .max = 1'000'000'000},
                              {.name = "bed",
                               .help = "where",
                               .kind = Kind::choice,
                               .effect = Effect::input,
                               .choices = {"soft", "hard"},
                               .fallback = [](const Point&) { return "soft"; }},
                              {.name = "file",
                               .help = "a story",
                               .kind = Kind::file,
                               .effect = Effect::input,
                               .optional = true}},
               .implementations = implementations(problem),
               .phases = {"doze", "dream"},
               .counters = {setting("NAP_FAULT") == "reserved" ? "status" : "secret", "level",
                            "process", "clock", allowance_counter},
               .items = [](const Point& point) { return 10.0 * point.integer("size"); },
               .check =
                   [](const Point& point) {
                     if (point.has("file") && !std::ifstream(point.text("file"))) {
                       throw InvalidInput("the story is not there");
                     }
                     if (point.integer("size") == 13 && point.text("bed") == "hard") {
                       throw InvalidInput("that is unlucky");
                     }
                   }});
  registry.add(LibraryBuild{.name = "sleep", .version = "1.0"});
  if (const std::string name = setting("NAP_ADDED"); !name.empty()) {
    Implementation added = problem.candidate(name, "is a user's", doing(nap));
    added.workload = setting("NAP_FAULT") == "misplaced" ? "nip" : "nap";
    registry.add(added);
  }
}

const Plugin plugin(add_naps);

}  // namespace
}  // namespace residua::bench
