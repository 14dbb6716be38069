#pragma once

#include <algorithm>
#include <iterator>
#include <ranges>

#include "residua/workloads.hpp"

/// What is done with each kind of input and answer. `damage` changes the lowest bit of one number,
/// and `data_bytes` leaves out what the allocator adds.
namespace residua::bench {

template <class Range>
auto& item_for(Damage where, Range& items) {
  return where == Damage::first ? *items.begin() : *std::prev(items.end());
}

/// A vector or a matrix of integers. Requires one.
template <class Range>
void damage(Range& numbers, Damage where) {
  item_for(where, numbers) ^= 1;
}

inline void damage(std::size_t& number, Damage /*where*/) {
  number ^= 1;
}

inline void damage(mpq_class& fraction, Damage where) {
  (where == Damage::first ? fraction.get_num() : fraction.get_den()) ^= 1;
}

inline void damage(IntegerPolynomial& polynomial, Damage where) {
  std::vector<mpz_class> coefficients = polynomial.coefficients();
  coefficients.resize(coefficients.empty() ? 1 : coefficients.size());
  damage(coefficients, where);
  polynomial = IntegerPolynomial(std::move(coefficients));
}

inline void damage(RationalMatrix& matrix, Damage where) {
  IntegerMatrix numerators = matrix.numerators();
  damage(numerators, where);
  matrix = RationalMatrix(std::move(numerators), matrix.denominator());
}

inline void damage(std::vector<Eigenspace>& spaces, Damage where) {
  damage(item_for(where, item_for(where, item_for(where, spaces).basis)), where);
}

inline double data_bytes(const mpz_class& value) {
  return sizeof(value) + mpz_size(value.get_mpz_t()) * sizeof(mp_limb_t);
}

inline double data_bytes(const IntegerPolynomial& f);

template <std::ranges::range Values>
double data_bytes(const Values& values) {
  double total = 0;
  for (const auto& value : values) {
    total += data_bytes(value);
  }
  return total;
}

inline double data_bytes(const IntegerPolynomial& f) {
  return data_bytes(f.coefficients());
}

inline double data_bytes(const RationalMatrix& a) {
  return data_bytes(a.numerators()) + data_bytes(a.denominator());
}

template <class Input, class Answer>
double bytes_of_both(const Input& input, const Answer& answer) {
  return data_bytes(input) + data_bytes(answer);
}

/// The same entries in words of another width, which must hold them.
template <class To, class From>
Matrix<To> with_words(const Matrix<From>& a) {
  Matrix<To> result(a.rows(), a.cols());
  std::copy(a.begin(), a.end(), result.begin());
  return result;
}

}  // namespace residua::bench
