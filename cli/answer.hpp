#pragma once

#include <cstdint>
#include <ostream>
#include <variant>
#include <vector>

#include "cli/arguments.hpp"
#include "residua/eigen/eigen.hpp"
#include "residua/io/matrix_writer.hpp"
#include "residua/io/polynomial_reader.hpp"

namespace residua::cli {

/// A rational matrix, and a divisor of its denominator that holds all that cancels in an entry.
struct Fractions {
  RationalMatrix matrix;
  mpz_class cancellable = matrix.denominator();
};

using Answer = std::variant<Fractions, Matrix<std::uint64_t>, mpq_class, io::NamedPolynomial,
                            std::vector<Eigenspace>, std::vector<GeneralizedEigenspace>>;

/// An answer holds the coefficients from any domain as rationals.
template <class Coefficient>
RationalPolynomial over_q(const Polynomial<Coefficient>& polynomial) {
  const std::vector<Coefficient>& coefficients = polynomial.coefficients();
  return RationalPolynomial(std::vector<mpq_class>(coefficients.begin(), coefficients.end()));
}

/// The format that --json and the extension of -o ask for. Throws InvalidInput if they disagree, or
/// if it cannot hold the command's answer.
io::MatrixFormat choose_format(const Request& request);

/// An answer that is no matrix is plain text in every format but JSON.
void print(std::ostream& out, const Answer& answer, io::MatrixFormat format,
           const Context& context);

}  // namespace residua::cli
