#include "cli/finite_field.hpp"

#include <algorithm>
#include <limits>

#include "residua/gf2n/blas.hpp"
#include "residua/gf2n/elimination.hpp"
#include "residua/modp/blas.hpp"
#include "residua/modp/elimination.hpp"
#include "text/message.hpp"
#include "text/number.hpp"
#include "text/text.hpp"

namespace residua::cli {
namespace {

using text::excerpt;
using text::refuse;

/// Refuses the first entry that `is_bad`. Requires that there is one.
template <class Test>
[[noreturn]] void refuse_entry(const MatrixOperand& operand, const Test& is_bad,
                               const std::string& reason) {
  const RationalMatrix& matrix = operand.matrix;
  std::size_t k = 0;
  while (!is_bad(matrix.entry(k / matrix.cols(), k % matrix.cols()))) {
    ++k;
  }
  const std::size_t i = k / matrix.cols();
  const std::size_t j = k % matrix.cols();
  refuse(operand.name, ": row ", i + 1, ", column ", j + 1,
         " of the matrix: ", excerpt(matrix.entry(i, j).get_str()), reason);
}

template <class Word>
Matrix<Word> elements(const modp::PrimeField<Word>& field, const MatrixOperand& operand) {
  const std::uint64_t p = field.modulus();
  const auto residue = [&](const mpz_class& value) {
    return static_cast<Word>(mpz_fdiv_ui(value.get_mpz_t(), p));
  };
  const RationalMatrix& matrix = operand.matrix;
  if (residue(matrix.denominator()) == 0) {
    refuse_entry(
        operand, [&](const mpq_class& entry) { return residue(entry.get_den()) == 0; },
        text::concat(" has no value modulo ", p, ", which divides its denominator"));
  }
  const Word scale = field.inverse(residue(matrix.denominator()));
  Matrix<Word> result(matrix.rows(), matrix.cols());
  std::ranges::transform(matrix.numerators(), result.begin(), [&](const mpz_class& numerator) {
    return field.multiply(residue(numerator), scale);
  });
  return result;
}

template <class Word>
Matrix<Word> elements(const gf2n::BinaryField<Word>& field, const MatrixOperand& operand) {
  const mpz_class order = mpz_class(1) << field.bits();
  const auto is_outside = [&](const auto& value) { return value < 0 || value >= order; };
  const RationalMatrix& matrix = operand.matrix;
  if (matrix.denominator() != 1 || std::ranges::any_of(matrix.numerators(), is_outside)) {
    refuse_entry(
        operand, [&](const mpq_class& entry) { return entry.get_den() != 1 || is_outside(entry); },
        text::concat(" is outside the field GF(2^", field.bits(),
                     "), whose elements are the whole numbers 0 to ", mpz_class(order - 1)));
  }
  Matrix<Word> result(matrix.rows(), matrix.cols());
  std::ranges::transform(matrix.numerators(), result.begin(),
                         [](const mpz_class& value) { return static_cast<Word>(value.get_ui()); });
  return result;
}

template <class Word>
Matrix<std::uint64_t> widened(const Matrix<Word>& matrix) {
  Matrix<std::uint64_t> result(matrix.rows(), matrix.cols());
  std::ranges::copy(matrix, result.begin());
  return result;
}

/// modp and gf2n give their functions the same names.
template <class Field>
Calculation in_field(const Field& field) {
  using Word = typename Field::Element;
  return [field](Operation operation, const MatrixOperands& operands,
                 const Context& context) -> Answer {
    const Matrix<Word> a = elements(field, operands[0]);
    const Matrix<Word> b = elements(field, operands[1]);
    switch (operation) {
      case Operation::inv:
        return widened(inverse(field, a.view(), context));
      case Operation::solve:
        return widened(solve(field, a.view(), b.view(), context));
      case Operation::det:
        return mpq_class(std::uint64_t{determinant(field, a.view(), context)});
      case Operation::rank:
        return mpq_class(rank(field, a.view(), context));
      default:
        Matrix<Word> product(a.rows(), b.cols());
        multiply(field, a.view(), b.view(), product.view(), context);
        return widened(product);
    }
  };
}

/// A number, or an expression such as 2^61-1.
mpq_class parse_constant(const std::string& text) {
  if (text::is_plain_number(text)) {
    return text::NumberReader().read(text).value();
  }
  const auto [polynomial, variable] = io::parse_polynomial(text);
  if (!variable.empty()) {
    refuse("the modulus must be a prime, and ", excerpt(text), " is not a number");
  }
  return polynomial.is_zero() ? 0 : polynomial[0];
}

Calculation in_prime_field(std::uint64_t p) {
  if (p <= std::numeric_limits<std::uint8_t>::max()) {
    return in_field(modp::PrimeField<std::uint8_t>(p));
  }
  if (p <= std::numeric_limits<std::uint16_t>::max()) {
    return in_field(modp::PrimeField<std::uint16_t>(p));
  }
  if (p <= std::numeric_limits<std::uint32_t>::max()) {
    return in_field(modp::PrimeField<std::uint32_t>(p));
  }
  return in_field(modp::PrimeField<std::uint64_t>(p));
}

}  // namespace

ChosenField prime_field(const std::string& modulus) {
  return text::at_place("--mod", [&] {
    const mpq_class value = parse_constant(modulus);
    if (value.get_den() != 1 || !value.get_num().fits_ulong_p()) {
      refuse("the modulus must be a prime below 2^63, and ", excerpt(modulus), " is not");
    }
    return ChosenField{in_prime_field(value.get_num().get_ui()), {.field_order = value.get_num()}};
  });
}

ChosenField binary_field(const std::string& field) {
  return text::at_place("--gf2", [&] {
    const std::size_t colon = field.find(':');
    const std::string degree = field.substr(0, colon);
    const int bits = static_cast<int>(text::parse_count(degree, gf2n::max_bits).value_or(0));
    if (bits == 0) {
      refuse("in N or N:POLY, N must be from 1 to ", gf2n::max_bits, ", not ", excerpt(degree));
    }
    const gf2n::FieldPolynomial polynomial =
        colon == field.npos ? gf2n::default_polynomial(bits)
                            : gf2n::parse_polynomial(bits, field.substr(colon + 1));
    // Up to degree 2 there is only one irreducible polynomial to speak of.
    const bool is_assumed = colon == field.npos && bits > 2;
    return ChosenField{
        gf2n::with_field(polynomial, [](const auto& chosen) { return in_field(chosen); }),
        {.field_order = mpz_class(1) << bits,
         .field_bits = bits,
         .assumed_polynomial = is_assumed ? to_string(polynomial) : ""}};
  });
}

}  // namespace residua::cli
