#include "experiments/harness/system/slurm.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <utility>
#include <vector>

#include "experiments/harness/system/process.hpp"
#include "residua/core/error.hpp"
#include "text/text.hpp"

namespace residua::bench {
namespace {

using namespace residua::text;

/// What sbatch takes for --array where that is not given.
constexpr const char* array_variable = "SBATCH_ARRAY_INX";

/// "-vQa%4" as "-v", "-Q" and "-a%4".
Names unbundled(const Names& words) {
  constexpr std::string_view without_value = "HOQsvW";
  Names single;
  for (std::string word : words) {
    for (; word.size() > 2 && word[0] == '-' && is_one_of(word[1], without_value);
         word.erase(1, 1)) {
      single.push_back(word.substr(0, 2));
    }
    single.push_back(std::move(word));
  }
  return single;
}

/// Like getopt, this takes any unambiguous beginning of a long name, such as `shortest`.
bool names_option(std::string_view word, std::string_view shortest, std::string_view name) {
  word = word.substr(0, word.find('='));
  return word.starts_with(shortest) && name.starts_with(word);
}

/// Takes the option at `words[i]` with its value, if it has one of these names.
bool take_value(const Names& words, std::size_t& i, std::string_view letter,
                std::string_view shortest, std::string_view name, std::string& value) {
  const std::string& word = words[i];
  const bool is_long = names_option(word, shortest, name);
  if (!is_long && !word.starts_with(letter)) {
    return false;
  }
  const std::size_t start = is_long ? word.find('=') + 1 : word.size() > 2 ? 2 : 0;
  if (start == 0 && i + 1 == words.size()) {
    throw InvalidInput(fmt::format("sbatch's option {} needs a value", word));
  }
  value = start > 0 ? word.substr(start) : words[++i];
  return true;
}

/// Which shards a list such as "0-6:2,9" names.
std::vector<bool> chosen_tasks(std::size_t shards, std::string_view list,
                               const std::string& wanted) {
  std::vector<bool> chosen(shards);
  const auto take_index = [&] {
    return parse_integer(take_while(list, is_digit)).value_or(shards);
  };
  do {
    const std::size_t first = take_index();
    const std::size_t last = take_one_of(list, "-") ? take_index() : first;
    const std::size_t step = take_one_of(list, ":") ? take_index() : 1;
    if (first > last || last >= shards || step == 0 || (!list.empty() && list.front() != ',')) {
      throw InvalidInput(
          fmt::format("--array is {}, but the tasks of {} are 0-{}; to limit the running tasks, "
                      "write --array=0-{}%4",
                      quote(wanted), counted(shards, "shard"), shards - 1, shards - 1));
    }
    for (std::size_t task = first; task <= last; task += std::min(step, shards)) {
      chosen[task] = true;
    }
  } while (take_one_of(list, ","));
  return chosen;
}

std::optional<std::size_t> max_array_size(const SbatchOptions& options) {
  Names arguments = {"show", "config"};
  if (!options.clusters.empty()) {
    arguments.insert(arguments.begin(),
                     "--clusters=" + options.clusters.substr(0, options.clusters.find(',')));
  }
  try {
    for (const std::string& line : output_of({.program = "scontrol", .arguments = arguments})) {
      if (line.starts_with("MaxArraySize")) {
        return parse_integer(trim(std::string_view(line).substr(line.find('=') + 1)));
      }
    }
  } catch (const std::runtime_error&) {
    return std::nullopt;
  }
  return std::nullopt;
}

}  // namespace

SbatchOptions read_sbatch_options(const Names& given) {
  const Names words = unbundled(given);
  const char* const default_array = std::getenv(array_variable);
  SbatchOptions options{
      .common = {}, .array = default_array != nullptr ? default_array : "", .clusters = {}};
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (words[i] == "-Q" || names_option(words[i], "--qui", "--quiet") ||
        take_value(words, i, "-a", "--ar", "--array", options.array) ||
        take_value(words, i, "-M", "--cluster", "--clusters", options.clusters)) {
      continue;
    }
    options.common.push_back(words[i]);
  }
  return options;
}

std::string array_for(std::size_t shards, const std::string& wanted) {
  const std::size_t mark = std::min(wanted.find('%'), wanted.size());
  const std::string tasks = wanted.substr(0, mark);
  if (mark < wanted.size() && !is_digits(wanted.substr(mark + 1))) {
    throw InvalidInput(fmt::format("--array is {}, but a number must follow its %", quote(wanted)));
  }
  if (tasks.empty()) {
    return fmt::format("0-{}{}", shards - 1, wanted);
  }
  const std::vector<bool> chosen = chosen_tasks(shards, tasks, wanted);
  if (const auto left_out = std::count(chosen.begin(), chosen.end(), false); left_out > 0) {
    fmt::print(stderr,
               "warning: --array leaves out {} of the {}; unless they have run before, the report "
               "is partial\n",
               left_out, counted(shards, "shard"));
  }
  return wanted;
}

void require_array_size(std::size_t shards, const SbatchOptions& options) {
  constexpr std::size_t default_size = 1001;
  // Below the default, a site's lower limit is left to sbatch, which then queues nothing.
  if (shards <= default_size) {
    return;
  }
  const std::optional<std::size_t> size = max_array_size(options);
  if (shards > size.value_or(default_size)) {
    throw InvalidInput(
        fmt::format("--shards is {}, but {} MaxArraySize is {}; take at most that many", shards,
                    size ? "this cluster's" : "scontrol gives no limit, and Slurm's default",
                    size.value_or(default_size)));
  }
}

SlurmJob run_sbatch(const Names& options, const std::string& script) {
  // Set in the user's shell, this would make an array of the merging job too.
  const Names lines = output_of(
      {.program = "sbatch", .arguments = options, .environment = {{array_variable, std::nullopt}}},
      script);
  std::string_view rest = lines.empty() ? std::string_view() : trim(lines.back());
  const std::string id(take_while(rest, is_digit));
  if (id.empty() || (!rest.empty() && !take_one_of(rest, ";"))) {
    throw Error(fmt::format(
        "sbatch printed no job id, but {}; `squeue` shows whether it has queued the job",
        quote(join(lines, " "))));
  }
  return {id, std::string(rest)};
}

}  // namespace residua::bench
