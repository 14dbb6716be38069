#include "cli/arguments.hpp"

#include <omp.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <map>
#include <string_view>
#include <vector>

#include "text/limits.hpp"
#include "text/message.hpp"
#include "text/number.hpp"
#include "text/text.hpp"

namespace residua::cli {
namespace {

using text::excerpt;
using text::refuse;

constexpr std::size_t max_threads = 1024;

constexpr const char* overview = R"(Examples:
  residua inv a.csv
  residua solve a.mtx b.mtx -o x.csv
  echo '[[1, 2], [3, 4]]' | residua eig -
  residua det a.csv --mod 65521
  residua inv a.csv --gf2 8:0x11d --json
  residua gcd 'x^2 - 1' 'x^2 - 2x + 1'

A matrix is a table (CSV, tabs, spaces), a matrix as Python, MATLAB, R, LaTeX and others write it,
or a file in Matrix Market, SMS or alist format, also under gzip; - is standard input.
Entries are integers, fractions or decimals, all exact: 0.1 is 1/10.
Exit status: 0 done, 1 no answer exists, 2 bad usage or input.)";

/// Adds options to one command or to the program. Those that do not apply are left out of the help.
class OptionGroup {
 public:
  OptionGroup(CLI::App& app, const char* title, bool applies)
      : app_(app), title_(applies ? title : "") {}

  void flag(const char* name, bool& target, const char* help) {
    app_.add_flag_callback(name, [&target] { target = true; }, help)->group(title_);
  }

  void value(const char* name, const char* placeholder, const char* help,
             const std::function<void(const std::string&)>& store) {
    app_.add_option_function<std::string>(name, store, help)->type_name(placeholder)->group(title_);
  }

  template <class Target>
  void text(const char* name, const char* placeholder, Target& target, const char* help) {
    value(name, placeholder, help, [&target](const std::string& typed) { target = typed; });
  }

  template <class Target>
  void count(const char* name, std::size_t least, std::size_t most, Target& target,
             const char* help) {
    value(name, "N", help, [=, &target](const std::string& typed) {
      const std::optional<std::size_t> number = text::parse_count(typed, most);
      if (!number || *number < least) {
        refuse(name, " takes a whole number from ", least, " to ", most, ", not ", excerpt(typed));
      }
      const std::size_t value = *number;
      target = value;
    });
  }

  /// A character, by its name or as itself.
  void mark(const char* name, const std::map<std::string, char>& marks, std::optional<char>& target,
            const char* help) {
    value(name, "NAME", help, [=, &target](const std::string& typed) {
      const auto found = std::ranges::find_if(marks, [&](const auto& mark) {
        return typed == mark.first || typed == std::string(1, mark.second);
      });
      if (found == marks.end()) {
        refuse(name, " does not take ", excerpt(typed), ". ", help);
      }
      target = found->second;
    });
  }

 private:
  CLI::App& app_;
  const char* title_;
};

void add_table_options(OptionGroup group, io::ReadOptions& options) {
  group.mark(
      "--delimiter",
      {{"comma", ','},
       {"semicolon", ';'},
       {"tab", '\t'},
       {"space", ' '},
       {"bar", '|'},
       {"none", '\0'}},
      options.delimiter,
      "Cells are separated by: comma, semicolon, tab, space, bar, or none for rows of digits");
  group.mark("--decimal", {{"point", '.'}, {"comma", ','}}, options.decimal,
             "The decimal mark is: point or comma");
  group.value("--base", "N", "Entries without 0x are in base: 2, 10 or 16",
              [&options](const std::string& typed) {
                if (!text::is_among(typed, "2 10 16")) {
                  refuse("--base takes 2, 10 or 16, not ", excerpt(typed));
                }
                options.base = std::stoi(typed);
              });
  group.count("--skip-rows", 0, text::max_dimension, options.skip_rows,
              "Rows above the matrix, without blank lines and comments");
  group.count("--skip-columns", 0, text::max_dimension, options.skip_columns,
              "Columns to the left of the matrix");
  group.flag("--empty-as-zero", options.empty_as_zero, "Read empty cells as 0");
  group.flag("--add-repeats", options.add_repeats,
             "Add the entries that a sparse file gives for one position");
}

/// `command` is null for the program itself, so that options may also precede the command.
void add_options(CLI::App& app, const Command* command, Request& request) {
  OptionGroup general(app, "Options", true);
  general.text("-o,--output", "FILE", request.output,
               "Write FILE, as .csv, .tsv, .txt, .json, .mtx or .sms");
  general.flag("--json", request.json, "Print JSON, with numbers as strings");
  general.count("--threads", 1, max_threads, request.threads,
                "Threads to use (default: all cores)");
  general.flag("--no-progress", request.no_progress, "Show no progress on long work");

  const char* const finite = "Finite fields and rings";
  const Domains domains = command == nullptr ? Domains::composite_moduli : command->domains;
  const bool takes_composites = domains == Domains::composite_moduli;
  OptionGroup(app, finite, domains >= Domains::prime_fields)
      .text("--mod", takes_composites ? "N" : "P", request.modulus,
            takes_composites ? "Work modulo N, as in 26 or 2^255-19"
                             : "Work modulo the prime P, as in 65521 or 2^255-19");
  OptionGroup(app, finite, domains >= Domains::binary_fields)
      .text("--gf2", "N[:POLY]", request.binary_field,
            "Work in GF(2^N), N up to 64, as in 8 or 8:0x11d");

  const char* const reading = "Reading (detected unless given)";
  OptionGroup(app, reading, true)
      .text("--encoding", "NAME", request.reading.encoding, "The code page, such as CP1251");
  add_table_options({app, reading, command == nullptr || command->operation != Operation::gcd},
                    request.reading);
}

void add_command(CLI::App& app, const Command& command, Request& request) {
  CLI::App& subcommand = *app.add_subcommand(command.name, command.summary);
  subcommand.group("Commands")->footer(std::string("Examples:\n") + command.examples);
  subcommand.callback([&] { request.command = &command; });
  const char* const help = command.operation == Operation::gcd
                               ? "A polynomial, a file that holds one, or - for standard input"
                               : "A matrix file, or - for standard input";
  for (std::size_t k = 0; k < command.operands.size() && command.operands[k] != nullptr; ++k) {
    subcommand.add_option(command.operands[k], request.operands[k], help)
        ->type_name("")
        ->required();
  }
  add_options(subcommand, &command, request);
}

/// CLI11 takes "-x^2 + 1" for an option. It gets such a polynomial behind this mark, which no
/// argument can hold.
constexpr char operand_mark = '\0';

/// In the reverse order, as CLI11 wants them.
std::vector<std::string> marked_arguments(std::span<const char* const> arguments) {
  std::vector<std::string> marked;
  bool takes_polynomials = false;
  for (const std::string argument : arguments) {
    const bool is_value = !marked.empty() && marked.back() == "-o";
    const bool is_option = argument.starts_with("--") || argument == "-o" || argument == "-h";
    const bool is_negative = takes_polynomials && argument.starts_with('-') && !is_option;
    marked.push_back(is_negative && !is_value ? operand_mark + argument : argument);
    takes_polynomials |= argument == "gcd";
  }
  std::ranges::reverse(marked);
  return marked;
}

[[noreturn]] void refuse_usage(const CLI::App& app, const CLI::ParseError& error) {
  const std::vector<CLI::App*> chosen = app.get_subcommands();
  std::vector<std::string> extra = app.remaining(/*recurse=*/true);
  std::string complaint = error.what();
  if (!extra.empty()) {
    std::erase(extra.front(), operand_mark);
    const bool is_option = extra.front().size() > 1 && extra.front().starts_with('-');
    complaint = excerpt(extra.front()) + (is_option        ? " is not an option"
                                          : chosen.empty() ? " is not a command"
                                                           : " is one operand too many");
  } else if (chosen.empty()) {
    complaint = "a command is needed";
  }
  refuse(complaint, "; see `residua ", chosen.empty() ? "" : chosen.front()->get_name() + ' ',
         "--help`");
}

void check_request(const Request& request) {
  if (request.modulus && request.binary_field) {
    refuse("--mod and --gf2 name different fields; give one of them");
  }
  const Domains needed = request.modulus        ? Domains::prime_fields
                         : request.binary_field ? Domains::binary_fields
                                                : Domains::none;
  if (request.command->domains < needed) {
    refuse(request.modulus ? "--mod" : "--gf2", " applies to ", commands_over(needed), ", not to ",
           request.command->name);
  }
  if (request.operands[0] == "-" && request.operands[1] == "-") {
    refuse("only one operand can come from standard input");
  }
}

}  // namespace

std::optional<Request> parse_arguments(int argc, const char* const* argv) {
  Request request;
  request.threads = omp_get_max_threads();
  CLI::App app("Exact linear algebra over the rationals and finite fields.", "residua");
  app.set_version_flag("--version", "residua " RESIDUA_VERSION);
  app.get_formatter()->label("SUBCOMMAND", "COMMAND");
  app.require_subcommand(1);
  for (const Command& command : commands()) {
    add_command(app, command, request);
  }
  add_options(app, nullptr, request);
  app.footer(overview);
  try {
    app.parse(marked_arguments({argv + 1, argv + argc}));
  } catch (const CLI::Success& done) {
    app.exit(done);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    refuse_usage(app, error);
  }
  for (std::string& operand : request.operands) {
    std::erase(operand, operand_mark);
  }
  check_request(request);
  return request;
}

}  // namespace residua::cli
