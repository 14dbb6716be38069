#include "cli/answer.hpp"

#include <algorithm>
#include <filesystem>
#include <string>
#include <utility>

#include "cli/eigenspaces.hpp"
#include "cli/json_coefficients.hpp"
#include "residua/io/detail/write_fractions.hpp"
#include "residua/io/polynomial_writer.hpp"
#include "text/message.hpp"
#include "text/text.hpp"

namespace residua::cli {
namespace {

using io::MatrixFormat;
using text::refuse;

constexpr std::array<std::pair<std::string_view, MatrixFormat>, 6> extensions = {{
    {".csv", MatrixFormat::csv},
    {".tsv", MatrixFormat::tsv},
    {".txt", MatrixFormat::text},
    {".json", MatrixFormat::json},
    {".mtx", MatrixFormat::matrix_market},
    {".sms", MatrixFormat::sms},
}};

bool can_hold(MatrixFormat format, const Command& command) {
  const bool is_table = format == MatrixFormat::csv || format == MatrixFormat::tsv;
  const bool has_vectors =
      command.operation == Operation::eig || command.operation == Operation::jordan;
  return command.yields_matrix || format == MatrixFormat::text || format == MatrixFormat::json ||
         (is_table && !has_vectors);
}

class Printer {
 public:
  Printer(std::ostream& out, MatrixFormat format, const Context& context)
      : out_(out), format_(format), json_(format == MatrixFormat::json), context_(context) {}

  void operator()(const Fractions& fractions) {
    io::detail::write_fractions(out_, fractions.matrix, fractions.cancellable, format_, context_);
  }

  void operator()(const Matrix<std::uint64_t>& matrix) {
    io::write_matrix(out_, matrix, format_, context_);
  }

  void operator()(const mpq_class& value) {
    out_ << (json_ ? R"({"value": ")" : "") << value << (json_ ? "\"}\n" : "\n");
  }

  void operator()(const io::NamedPolynomial& named) {
    if (json_) {
      out_ << R"({"coefficients": )" << json_coefficients(named.polynomial) << "}\n";
    } else {
      out_ << io::format_polynomial(named.polynomial, named.variable) << '\n';
    }
  }

  template <class Space>
  void operator()(const std::vector<Space>& spaces) {
    print_eigenspaces(out_, spaces, json_, context_);
  }

 private:
  std::ostream& out_;
  MatrixFormat format_;
  bool json_;
  Context context_;
};

}  // namespace

MatrixFormat choose_format(const Request& request) {
  const std::string extension =
      text::lower_case(std::filesystem::path(request.output).extension().string());
  const auto* const known =
      std::ranges::find_if(extensions, [&](const auto& entry) { return entry.first == extension; });
  if (request.json) {
    if (known != extensions.end() && known->second != MatrixFormat::json &&
        known->second != MatrixFormat::text) {
      refuse("--json does not fit the extension of ", request.output, "; leave one of them out");
    }
    return MatrixFormat::json;
  }
  if (extension.empty()) {
    return MatrixFormat::csv;
  }
  if (known == extensions.end() || !can_hold(known->second, *request.command)) {
    std::string choices;
    for (const auto& [name, format] : extensions) {
      choices += can_hold(format, *request.command) ? ' ' + std::string(name) : "";
    }
    refuse(request.output, ": the extension gives the format, and ", request.command->name,
           " writes one of", choices);
  }
  return known->second;
}

void print(std::ostream& out, const Answer& answer, MatrixFormat format, const Context& context) {
  std::visit(Printer(out, format, context), answer);
}

}  // namespace residua::cli
