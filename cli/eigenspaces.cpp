#include "cli/eigenspaces.hpp"

#include <algorithm>
#include <string>

#include "cli/json_coefficients.hpp"
#include "residua/io/detail/ordered_output.hpp"
#include "residua/io/polynomial_writer.hpp"

namespace residua::cli {
namespace {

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

class EigenspacePrinter {
 public:
  EigenspacePrinter(std::ostream& out, bool json, const Context& context)
      : out_(out), json_(json), context_(context) {}

  template <class Space>
  void print_all(const std::vector<Space>& spaces) {
    out_ << (json_ ? "{\"eigenspaces\": [\n" : "");
    for (const Space& space : spaces) {
      if (&space != &spaces.front()) {
        out_ << (json_ ? ",\n" : "\n");
      }
      print_factor(space.factor);
      json_ ? print_json(space) : print_text(space);
    }
    out_ << (json_ ? "\n]}\n" : "");
  }

 private:
  void print_factor(const IntegerPolynomial& factor) {
    if (json_) {
      out_ << R"(  {"factor": )" << json_coefficients(factor);
      return;
    }
    out_ << "factor " << io::format_polynomial(factor) << '\n';
    if (factor.degree() == 1) {
      out_ << "  eigenvalue " << mpq_class(-factor[0], factor[1]) << '\n';
    } else {
      out_ << "  eigenvalue x, any of its " << factor.degree() << " roots\n";
    }
  }

  template <class Format>
  void print_entries(const Eigenvector& vector, const std::string& separator,
                     const Format& format) {
    // Entries of a low degree are not worth the start of threads.
    const bool is_large =
        std::ranges::any_of(vector, [](auto& entry) { return entry.degree() > 8; });
    const auto make = [&](std::size_t i, std::string& text) {
      text.append(i > 0 ? separator : "").append(format(vector[i]));
    };
    io::detail::write_pieces(out_, vector.size(), is_large ? context_ : Context{}, make);
  }

  /// A JSON list, with a line for each vector.
  void print_vectors(const std::vector<Eigenvector>& vectors, const char* indent) {
    out_ << '[';
    for (const Eigenvector& vector : vectors) {
      out_ << (&vector == &vectors.front() ? "\n" : ",\n") << indent << '[';
      print_entries(vector, ", ", json_coefficients<mpz_class>);
      out_ << ']';
    }
    out_ << ']';
  }

  /// One line for a short vector, and otherwise one for each entry.
  void print_labelled(const std::string& label, const Eigenvector& vector) {
    out_ << label << '[';
    print_entries(vector, is_short(vector) ? ", " : ",\n " + std::string(label.size(), ' '),
                  [](const IntegerPolynomial& entry) { return io::format_polynomial(entry); });
    out_ << "]\n";
  }

  void print_json(const Eigenspace& space) {
    out_ << R"(, "algebraic": )" << space.algebraic_multiplicity << R"(, "geometric": )"
         << space.geometric_multiplicity() << R"(, "vectors": )";
    print_vectors(space.basis, "    ");
    out_ << '}';
  }

  void print_text(const Eigenspace& space) {
    out_ << "  algebraic multiplicity " << space.algebraic_multiplicity
         << ", geometric multiplicity " << space.geometric_multiplicity() << '\n';
    for (const Eigenvector& vector : space.basis) {
      print_labelled("  eigenvector ", vector);
    }
  }

  void print_json(const GeneralizedEigenspace& space) {
    out_ << R"(, "chains": [)";
    for (const JordanChain& chain : space.chains) {
      out_ << (&chain == &space.chains.front() ? "\n    " : ",\n    ");
      print_vectors(chain, "      ");
    }
    out_ << "]}";
  }

  void print_text(const GeneralizedEigenspace& space) {
    out_ << (space.chains.size() > 1 ? "  block sizes " : "  block size ");
    for (const JordanChain& chain : space.chains) {
      out_ << chain.size() << (&chain == &space.chains.back() ? "\n" : ", ");
    }
    for (const JordanChain& chain : space.chains) {
      out_ << "  chain of length " << chain.size() << '\n';
      for (std::size_t k = 0; k < chain.size(); ++k) {
        print_labelled("    v" + std::to_string(k + 1) + " = ", chain[k]);
      }
    }
  }

  std::ostream& out_;
  bool json_;
  Context context_;
};

}  // namespace

void print_eigenspaces(std::ostream& out, const std::vector<Eigenspace>& spaces, bool json,
                       const Context& context) {
  EigenspacePrinter(out, json, context).print_all(spaces);
}

void print_eigenspaces(std::ostream& out, const std::vector<GeneralizedEigenspace>& spaces,
                       bool json, const Context& context) {
  EigenspacePrinter(out, json, context).print_all(spaces);
}

}  // namespace residua::cli
