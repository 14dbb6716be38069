#include "cli/calculate.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "cli/finite_field.hpp"
#include "cli/operands.hpp"
#include "residua/linalg/detail/cancellation.hpp"
#include "residua/linalg/linalg.hpp"
#include "residua/poly/gcd.hpp"
#include "text/message.hpp"

namespace residua::cli {
namespace {

Fractions invert(const RationalMatrix& a, const Context& context) {
  Fractions result{inverse(a, context)};
  result.cancellable = detail::cancellable_in_inverse(a, result.matrix, context);
  return result;
}

Answer over_rationals(Operation operation, const MatrixOperands& operands, const Context& context) {
  const RationalMatrix& a = operands[0].matrix;
  const RationalMatrix& b = operands[1].matrix;
  try {
    switch (operation) {
      case Operation::inv:
        return invert(a, context);
      case Operation::pinv:
        return Fractions{pseudoinverse(a, context)};
      case Operation::solve:
        return Fractions{solve(a, b, context)};
      case Operation::mul:
        return Fractions{multiply(a, b, context)};
      case Operation::det:
        return determinant(a, context);
      case Operation::rank:
        return mpq_class(rank(a, context));
      case Operation::charpoly:
        return io::NamedPolynomial{characteristic_polynomial(a, context), "x"};
      default:
        return eigenspaces(a, context);
    }
  } catch (const NoSolution& error) {
    throw NoSolution(error.what() +
                     std::string(operation == Operation::inv
                                     ? "; `residua pinv` gives its pseudoinverse"
                                     : "; `residua pinv A | residua mul - B` gives the "
                                       "least-squares solution"));
  }
}

template <class Entry>
bool has_zero_row(const Matrix<Entry>& x) {
  for (std::size_t i = 0; i < x.rows(); ++i) {
    if (std::all_of(&x(i, 0), &x(i, 0) + x.cols(), [](const Entry& entry) { return entry == 0; })) {
      return true;
    }
  }
  return false;
}

/// A free unknown is 0 in the solution, so without such a row the rank need not be computed.
void note_other_solutions(const Calculation& calculate, const MatrixOperands& operands,
                          const Answer& x, const Context& context, const io::Notify& notify) {
  const auto* const fractions = std::get_if<Fractions>(&x);
  if (fractions != nullptr ? !has_zero_row(fractions->matrix.numerators())
                           : !has_zero_row(std::get<Matrix<std::uint64_t>>(x))) {
    return;
  }
  const std::size_t unknowns = operands[0].matrix.cols();
  const std::size_t rank =
      std::get<mpq_class>(calculate(Operation::rank, operands, context)).get_num().get_ui();
  if (rank < unknowns) {
    notify(text::concat("the solution is not unique: ", operands[0].name, " has rank ", rank,
                        " for ", unknowns, " unknowns, and the free unknowns are set to 0"));
  }
}

Answer polynomial_gcd(const PolynomialOperands& operands, const Context& context) {
  const IntegerPolynomial divisor = gcd(operands.polynomials[0], operands.polynomials[1], context);
  const std::vector<mpz_class>& coefficients = divisor.coefficients();
  return io::NamedPolynomial{
      RationalPolynomial(std::vector<mpq_class>(coefficients.begin(), coefficients.end())),
      operands.variable};
}

}  // namespace

Work prepare(const Request& request, const io::Notify& notify) {
  const Operation operation = request.command->operation;
  if (operation == Operation::gcd) {
    return std::bind_front(polynomial_gcd, read_polynomials(request, notify));
  }
  const ChosenField field = request.modulus        ? prime_field(*request.modulus)
                            : request.binary_field ? binary_field(*request.binary_field)
                                                   : ChosenField{over_rationals};
  return [=, operands = read_matrices(request, field.purpose, notify)](const Context& context) {
    Answer answer = field.calculate(operation, operands, context);
    if (operation == Operation::solve) {
      note_other_solutions(field.calculate, operands, answer, context, notify);
    }
    return answer;
  };
}

}  // namespace residua::cli
