#include <fmt/format.h>

#include <algorithm>

#include "experiments/harness/commands/commands.hpp"
#include "experiments/harness/store/folder.hpp"
#include "experiments/harness/system/process.hpp"
#include "experiments/harness/system/slurm.hpp"
#include "text/text.hpp"

namespace residua::bench {
namespace {

namespace fs = std::filesystem;

std::string replace_all(const std::string& text, char old, const std::string& replacement) {
  std::string result;
  for (const char c : text) {
    result += c == old ? replacement : std::string(1, c);
  }
  return result;
}

/// One word of a shell script that stands for exactly `text`.
std::string shell_word(const std::string& text) {
  const auto is_safe = [](char c) {
    return text::is_letter(c) || text::is_digit(c) || text::is_one_of(c, "%+,-./:=@_");
  };
  if (!text.empty() && std::ranges::all_of(text, is_safe)) {
    return text;
  }
  return "'" + replace_all(text, '\'', R"('\'')") + "'";
}

struct BatchJob {
  std::string name;
  /// What follows the program's name in the job's script.
  std::string arguments;
  /// A pattern of Slurm's for the name of its log.
  std::string log;
  Names options;
  /// The value of --clusters, if any.
  std::string clusters;
};

BatchJob array_job(const RunOptions& run, std::size_t shards, const fs::path& shard_root,
                   const SbatchOptions& user) {
  std::string arguments = "run";
  for (const fs::path& config : run.configs) {
    arguments += " " + shell_word(absolute(config));
  }
  arguments += fmt::format(
      R"( --profile {} --shard "$SLURM_ARRAY_TASK_ID/{}" --out {}/"$SLURM_ARRAY_TASK_ID")"
      " --resume --no-report",
      shell_word(run.profile), shards, shell_word(shard_root));
  return {
      "residua", arguments, "%a.log", {"--array=" + array_for(shards, user.array)}, user.clusters};
}

BatchJob merge_job(const RunOptions& run, std::size_t shards, const fs::path& shard_root,
                   const SlurmJob& array) {
  std::string arguments = "merge";
  for (std::size_t i = 0; i < shards; ++i) {
    arguments += " " + shell_word(shard_root / std::to_string(i));
  }
  arguments += " --partial --out " + shell_word(shard_root.parent_path());
  arguments += run.no_report ? " --no-report" : "";
  // After any end, not only a success: a shard with a wrong answer must reach the report too.
  return {"residua-merge",
          arguments,
          "merge.log",
          {"--dependency=afterany:" + array.id},
          array.cluster};
}

SlurmJob submit(const BatchJob& job, const fs::path& shard_root, const Names& user_options,
                bool dry_run) {
  const std::string script = fmt::format("#!/bin/sh\nexec {} {}\n",
                                         shell_word(fs::read_symlink(own_program)), job.arguments);
  // Of two options the later counts, so the user's override the first of ours and not the last.
  Names options = {"--job-name=" + job.name, "--requeue", "--open-mode=append",
                   fmt::format("--output={}/{}", replace_all(shard_root, '%', "%%"), job.log)};
  options.insert(options.end(), user_options.begin(), user_options.end());
  options.insert(options.end(), job.options.begin(), job.options.end());
  if (!job.clusters.empty()) {
    options.push_back("--clusters=" + job.clusters);
  }
  options.emplace_back("--parsable");
  if (!dry_run) {
    SlurmJob queued = run_sbatch(options, script);
    queued.cluster = queued.cluster.empty() ? job.clusters : queued.cluster;
    return queued;
  }
  std::ranges::transform(options, options.begin(), shell_word);
  fmt::print("sbatch {}\n{}\n", join(options, " "), script);
  return {"ARRAY_ID", job.clusters.find(',') == std::string::npos ? job.clusters : "ARRAY_CLUSTER"};
}

}  // namespace

int submit_command(const RunOptions& run, std::size_t shards, const Names& sbatch_options) {
  load_experiments(run.configs, run.profile);
  const fs::path shard_root = absolute(run.out) / shards_folder;
  if (shard_root.string().find('\\') != std::string::npos) {
    throw InvalidInput("Slurm cannot write logs to a path with a backslash; give another --out");
  }
  const bool was_submitted = !is_unused(shard_root);
  if (was_submitted ? !run.resume : !is_unused(run.out, shards_folder)) {
    throw InvalidInput(fmt::format("{} is not empty; give --out a new folder{}", run.out.string(),
                                   was_submitted ? ", or go on with --resume" : ""));
  }
  const SbatchOptions user = read_sbatch_options(sbatch_options);
  require_array_size(shards, user);
  const BatchJob tasks = array_job(run, shards, shard_root, user);
  if (!run.dry_run) {
    make_folder(shard_root);
  }
  const SlurmJob array = submit(tasks, shard_root, user.common, run.dry_run);
  const BatchJob merging = merge_job(run, shards, shard_root, array);
  if (run.dry_run) {
    submit(merging, shard_root, user.common, /*dry_run=*/true);
    return exit_done;
  }
  fmt::print("Job array {}{} runs {}, with logs in {}\n", array.id,
             array.cluster.empty() ? "" : " on the cluster " + array.cluster,
             counted(shards, "shard"), shard_root.string());
  try {
    const SlurmJob merge = submit(merging, shard_root, user.common, /*dry_run=*/false);
    fmt::print("Job {} then merges them into {}\n", merge.id, run.out.string());
  } catch (const Error& error) {
    throw Error(fmt::format(
        "job array {} is queued, but its merge is not: {}. After the array has ended, "
        "run `{} merge {}/[0-9]*/ --out {}`",
        array.id, error.what(), program_name(), shell_word(shard_root), shell_word(run.out)));
  }
  return exit_done;
}

}  // namespace residua::bench
