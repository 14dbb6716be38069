#include "residua/eigen/paper/annihilator.hpp"

namespace residua::paper {
namespace {

using detail::IntegerVector;

/// What the characteristic polynomial has beyond `divisor`, but for the factor `omitted`.
Exponents cofactor(Factors factors, Exponents divisor, std::size_t omitted) {
  for (std::size_t p = 0; p < factors.size(); ++p) {
    divisor[p] = p == omitted ? 0 : factors[p].multiplicity - divisor[p];
  }
  return divisor;
}

}  // namespace

IntegerVector apply_divisor(const IntegerMatrix& a, Factors factors, const Exponents& exponents,
                            IntegerVector x) {
  for (std::size_t p = 0; p < factors.size(); ++p) {
    for (std::size_t k = 0; k < exponents[p]; ++k) {
      x = detail::horner_value(a, factors[p].polynomial, x);
    }
  }
  return x;
}

std::vector<Exponents> pseudo_annihilators(const IntegerMatrix& a, Factors factors,
                                           const IntegerVector& probe) {
  const IntegerMatrix transposed(a.view().transposed());
  const Exponents none(factors.size());
  std::vector<Exponents> candidates(a.rows(), none);
  for (std::size_t p = 0; p < factors.size(); ++p) {
    // Entry j of this row vector is the test for e_j, so one pass serves all columns.
    IntegerVector row = apply_divisor(transposed, factors, cofactor(factors, none, p), probe);
    for (std::size_t exponent = 1; exponent <= factors[p].multiplicity; ++exponent) {
      if (exponent > 1) {
        row = detail::horner_value(transposed, factors[p].polynomial, row);
      }
      for (std::size_t j = 0; j < row.size(); ++j) {
        candidates[j][p] = row[j] != 0 ? exponent : candidates[j][p];
      }
    }
  }
  return candidates;
}

void raise_exponents(const IntegerMatrix& a, Factors factors, const IntegerVector& residual,
                     Exponents& candidate) {
  const Exponents applied = candidate;
  for (std::size_t p = 0; p < factors.size(); ++p) {
    IntegerVector part = apply_divisor(a, factors, cofactor(factors, applied, p), residual);
    for (; candidate[p] < factors[p].multiplicity && !detail::is_zero(part); ++candidate[p]) {
      part = detail::horner_value(a, factors[p].polynomial, part);
    }
  }
}

}  // namespace residua::paper
