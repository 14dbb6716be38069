#include <CLI/CLI.hpp>
#include <algorithm>
#include <csignal>
#include <cstdio>
#include <iostream>

#include "experiments/harness/commands/commands.hpp"
#include "experiments/harness/config/shape.hpp"
#include "experiments/harness/measure/worker.hpp"
#include "experiments/harness/system/build.hpp"
#include "experiments/harness/system/signals.hpp"

namespace residua::bench {
namespace {

constexpr std::size_t max_shards = 100'000;

Shard parse_shard(const std::string& text) {
  const std::size_t slash = text.find('/');
  const std::optional<std::uint64_t> index = parse_integer(text.substr(0, slash));
  const std::optional<std::uint64_t> count = parse_integer(text.substr(slash + 1));
  if (!index || !count || *index >= *count || *count > max_shards) {
    throw InvalidInput("--shard takes I/N with I from 0 to N - 1, as in 0/4, not '" + text + "'");
  }
  return {*index, *count};
}

/// The command line's grammar, and the values that it fills in.
class CommandLine {
 public:
  CommandLine() {
    app_.set_version_flag("--version", std::string("residua-bench ") + build::version);
    app_.require_subcommand(0, 1);
    app_.footer(
        "Exit status: 0 done; 1 a wrong answer, a crash or a regression; 2 bad input, or nothing "
        "to compare.");
    add_running_commands();
    add_reading_commands();
    add_comparing_commands();
  }

  int execute(Names arguments) {
    if (!arguments.empty() && !arguments[0].starts_with('-') && !contains(names_, arguments[0])) {
      throw InvalidInput(unknown_name("command", arguments[0], names_));
    }
    const auto separator = std::find(arguments.begin(), arguments.end(), "--");
    if (separator != arguments.end() && arguments[0] == "submit") {
      sbatch_options_.assign(separator + 1, arguments.end());
      arguments.erase(separator, arguments.end());
    }
    try {
      app_.parse(Names(arguments.rbegin(), arguments.rend()));
    } catch (const CLI::ParseError& error) {
      return app_.exit(error) == 0 ? exit_done : exit_bad_input;
    }
    if (app_.get_subcommands().empty()) {
      std::cerr << app_.help();
    }
    return status_;
  }

 private:
  CLI::App& add(const std::string& name, const std::string& help,
                const std::function<int()>& action) {
    names_.push_back(name);
    return *app_.add_subcommand(name, help)->callback([this, action] { status_ = action(); });
  }

  void add_plan_options(CLI::App& command) {
    command.add_option("CONFIG", run_.configs, "YAML files, or folders of them")->required();
    command.add_option("--profile", run_.profile, "smoke, default, full or a config's own");
  }

  void add_run_options(CLI::App& command) {
    add_plan_options(command);
    command.add_option("--out", run_.out, "A new folder for the results")->type_name("DIR");
    command.add_flag("--resume", run_.resume, "Go on with the unfinished run in that folder");
    command.add_flag("--dry-run", run_.dry_run, "Check the configs and print the plan");
    command.add_flag("--no-report", run_.no_report, "Make no tables, figures or report");
  }

  const RunOptions& run_options() const {
    if (run_.out.empty() && !run_.dry_run) {
      throw InvalidInput("--out is missing; it names a new folder for the results");
    }
    return run_;
  }

  void add_running_commands() {
    CLI::App& run = add("run", "Measure experiments and report on them",
                        [this] { return run_command(run_options()); });
    add_run_options(run);
    run.add_option_function<std::string>(
           "--shard", [this](const std::string& text) { run_.shard = parse_shard(text); },
           "Measure only part I of N, counting from 0")
        ->type_name("I/N");

    CLI::App& submit = add("submit", "Run shards as a Slurm job array, then merge and report",
                           [this] { return submit_command(run_, shards_, sbatch_options_); });
    add_run_options(submit);
    submit.get_option("--out")->required();
    submit.add_option("--shards", shards_, "The number of tasks")
        ->required()
        ->check(CLI::Range(std::size_t{1}, max_shards));
    submit.footer("Options after `--` go to sbatch.");

    CLI::App& merge =
        add("merge", "Join the shards of a run", [this] { return merge_command(merge_); });
    merge.add_option("DIR", merge_.folders, "The shards' folders")->required();
    merge.add_option("--out", merge_.out, "A new folder for the whole run")->required();
    merge.add_flag("--partial", merge_.partial, "Allow missing and unfinished shards");
    merge.add_flag("--no-report", merge_.no_report, "Make no tables, figures or report");
  }

  void add_reading_commands() {
    add("list", "Show the workloads, with their parameters and implementations", [this] {
      return list_command(workloads_);
    }).add_option("WORKLOAD", workloads_, "Only these");
    CLI::App& report = add("report", "Make a run's tables, figures and report again",
                           [this] { return report_command(folder_, run_.configs); });
    report.add_option("DIR", folder_, "The run's folder")->required();
    report.add_option("--config", run_.configs, "Edited configs, for their titles and outputs")
        ->type_name("CONFIG");
    add("schema", "Print the JSON Schema of a config, for editors", [] {
      std::fputs(config_schema().c_str(), stdout);
      return exit_done;
    });
    add_plan_options(add("rows", "Print a plan's points as the gate names them",
                         [this] { return rows_command(run_.configs, run_.profile); }));
  }

  void add_comparing_commands() {
    CLI::App& compare = add("compare", "Compare two stored runs",
                            [this] { return compare_command(old_folder_, folder_, comparison_); });
    compare.add_option("OLD_DIR", old_folder_, "The run to compare with")->required();
    compare.add_option("NEW_DIR", folder_, "The run to judge")->required();

    CLI::App& gate = add("gate", "Measure a build against another, and fail if it is slower",
                         [this] { return gate_command(run_, gate_, comparison_); });
    add_gate_options(gate);
    for (CLI::App* command : {&compare, &gate}) {
      add_fraction(*command, "--threshold", comparison_.threshold, 1,
                   "The slowdown to allow, as 0.1");
      add_fraction(*command, "--memory-threshold", comparison_.memory_threshold, 1000,
                   "Also fail if peak memory grows by more, as 0.2");
      command->add_option("--markdown", comparison_.markdown, "A file for the summary");
      command->add_option("--junit", comparison_.junit, "A file for the verdicts as JUnit XML");
      command->add_flag("--strict", comparison_.strict,
                        "Also fail on a point that is gone, not compared or inconclusive");
    }

    CLI::App& import = add("import", "Turn the JSON of a Google Benchmark program into a run",
                           [this] { return import_command(folder_, run_.out, revision_); });
    import.add_option("FILE", folder_, "From --benchmark_out")->required();
    import.add_option("--out", run_.out, "A new folder for the run")->type_name("DIR")->required();
    import.add_option("--revision", revision_, "The commit that was measured");

    CLI::App& history =
        add("history", "Draw times over revisions, and find their step changes", [this] {
          return history_command(merge_.folders, run_.out,
                                 comparison_.threshold.value_or(Experiment{}.threshold));
        });
    history.add_option("DIR", merge_.folders, "Runs, or folders of runs")->required();
    history.add_option("--out", run_.out, "The folder for history.html and steps.csv")
        ->type_name("DIR")
        ->required();
    add_fraction(history, "--threshold", comparison_.threshold, 1,
                 "The least change that is a step; 0.1 by default");
  }

  void add_gate_options(CLI::App& gate) {
    add_plan_options(gate);
    gate.get_option("CONFIG")->required(false);
    gate.add_option("--base", gate_.base, "The program to compare with")->required();
    gate.add_option("--base-config", gate_.base_config,
                    "Its config, to find points that have gone");
    gate.add_option("--base-name", gate_.base_name, "What the summary calls it");
    gate.add_option("--new", gate_.candidate, "The build to judge, if not this one");
    gate.add_option("--filter", gate_.filter, "Only the points whose names match")
        ->type_name("REGEX")
        ->take_last();
    CLI::Option* const google =
        gate.add_option("--google-benchmark", gate_.candidate,
                        "Judge this Google Benchmark program, in place of a CONFIG")
            ->each([this](const std::string&) { gate_.is_google_benchmark = true; })
            ->excludes("--new", "--base-config", "--profile");
    gate.add_option("--sample-time", gate_.sampling.sample_time,
                    "Its --benchmark_min_time, in seconds; 0.005 by default")
        ->check(CLI::Range(1e-6, 3600.0))
        ->check(refuse_nan)
        ->needs(google);
    gate.add_option("--timeout", gate_.sampling.timeout,
                    "The seconds that one of its processes may take; 120 by default")
        ->check(CLI::Range(1e-6, 1e7))
        ->check(refuse_nan)
        ->needs(google);
  }

  static std::string refuse_nan(const std::string& text) {
    return text.find_first_of("nN") == text.npos ? "" : "NaN is no threshold or time";
  }

  static void add_fraction(CLI::App& command, const char* name, std::optional<double>& value,
                           double most, const char* help) {
    command.add_option(name, value, help)->check(CLI::Range(0.0, most))->check(refuse_nan);
  }

  CLI::App app_{"Measures experiments, reports on their claims, and compares builds.",
                program_name()};
  Names names_;
  int status_ = exit_bad_input;

  RunOptions run_;
  MergeOptions merge_;
  GateOptions gate_;
  ComparisonOptions comparison_;
  std::size_t shards_ = 0;
  Names sbatch_options_;
  Names workloads_;
  std::string revision_;
  std::filesystem::path folder_;
  std::filesystem::path old_folder_;
};

}  // namespace

int run_program(int argc, char** argv) {
  // A write beyond the limit on file sizes is then an error like a full disk.
  std::signal(SIGXFSZ, SIG_IGN);
  // Ignoring it is inherited, and would hide how a worker ended.
  std::signal(SIGCHLD, SIG_DFL);
  try {
    const Names arguments(argv + 1, argv + argc);
    if (arguments == Names{"worker"}) {
      serve_requests();
      return exit_done;
    }
    const int status = CommandLine().execute(arguments);
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
      throw Error("cannot write standard output");
    }
    return status;
  } catch (const Interrupted& interrupted) {
    die_of(interrupted);
  } catch (const std::exception& error) {
    std::cerr << program_name() << ": " << error.what() << '\n';
    return exit_bad_input;
  }
}

}  // namespace residua::bench
