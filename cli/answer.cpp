#include "cli/answer.hpp"

#include <algorithm>
#include <filesystem>
#include <string>
#include <utility>

#include "residua/io/detail/ordered_output.hpp"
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
  return command.yields_matrix || format == MatrixFormat::text || format == MatrixFormat::json ||
         (is_table && command.operation != Operation::eig);
}

template <class Number>
std::string json_coefficients(const Polynomial<Number>& polynomial) {
  std::string text = polynomial.is_zero() ? "[\"0" : "[\"";
  for (std::ptrdiff_t power = polynomial.degree(); power >= 0; --power) {
    text.append(polynomial[power].get_str()).append(power > 0 ? "\", \"" : "");
  }
  return text.append("\"]");
}

/// Whether the vector is short enough for one line of a terminal.
bool is_short(const Eigenvector& vector) {
  constexpr std::size_t line_width = 90;
  constexpr std::size_t width_of_term = 6;
  std::size_t width = 0;
  for (const IntegerPolynomial& entry : vector) {
    width += 3;
    for (const mpz_class& coefficient : entry.coefficients()) {
      width +=
          mpz_sizeinbase(coefficient.get_mpz_t(), 10) + (entry.degree() > 0 ? width_of_term : 0);
    }
  }
  return width <= line_width;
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

  void operator()(const std::vector<Eigenspace>& spaces) {
    out_ << (json_ ? "{\"eigenspaces\": [\n" : "");
    for (const Eigenspace& space : spaces) {
      if (&space != &spaces.front()) {
        out_ << (json_ ? ",\n" : "\n");
      }
      json_ ? print_json(space) : print_text(space);
    }
    out_ << (json_ ? "\n]}\n" : "");
  }

 private:
  template <class Format>
  void print_entries(const Eigenvector& vector, const char* separator, const Format& format) {
    // Entries of a low degree are not worth the start of threads.
    const bool is_large =
        std::ranges::any_of(vector, [](auto& entry) { return entry.degree() > 8; });
    const auto make = [&](std::size_t i, std::string& text) {
      text.append(i > 0 ? separator : "").append(format(vector[i]));
    };
    io::detail::write_pieces(out_, vector.size(), is_large ? context_ : Context{}, make);
  }

  void print_json(const Eigenspace& space) {
    out_ << R"(  {"factor": )" << json_coefficients(space.factor) << R"(, "algebraic": )"
         << space.algebraic_multiplicity << R"(, "geometric": )" << space.geometric_multiplicity()
         << R"(, "vectors": [)";
    for (const Eigenvector& vector : space.basis) {
      out_ << (&vector == &space.basis.front() ? "\n    [" : ",\n    [");
      print_entries(vector, ", ", json_coefficients<mpz_class>);
      out_ << ']';
    }
    out_ << "]}";
  }

  void print_text(const Eigenspace& space) {
    out_ << "factor " << io::format_polynomial(space.factor) << '\n';
    if (space.factor.degree() == 1) {
      out_ << "  eigenvalue " << mpq_class(-space.factor[0], space.factor[1]) << '\n';
    } else {
      out_ << "  eigenvalue x, any of its " << space.factor.degree() << " roots\n";
    }
    out_ << "  algebraic multiplicity " << space.algebraic_multiplicity
         << ", geometric multiplicity " << space.geometric_multiplicity() << '\n';
    for (const Eigenvector& vector : space.basis) {
      out_ << "  eigenvector [";
      print_entries(vector, is_short(vector) ? ", " : ",\n               ",
                    [](const IntegerPolynomial& entry) { return io::format_polynomial(entry); });
      out_ << "]\n";
    }
  }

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
