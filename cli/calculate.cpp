#include "cli/calculate.hpp"

#include <string>
#include <vector>

#include "cli/finite_field.hpp"
#include "cli/operands.hpp"
#include "residua/io/detail/cancellation.hpp"
#include "residua/linalg/linalg.hpp"
#include "residua/poly/gcd.hpp"

namespace residua::cli {
namespace {

Fractions invert(const RationalMatrix& a, const Context& context) {
  Fractions result{inverse(a, context)};
  result.cancellable = io::detail::cancellable_in_inverse(a, result.matrix, context);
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
  const Calculation calculation = request.modulus        ? in_prime_field(*request.modulus)
                                  : request.binary_field ? in_binary_field(*request.binary_field)
                                                         : over_rationals;
  return std::bind_front(calculation, operation, read_matrices(request, notify));
}

}  // namespace residua::cli
