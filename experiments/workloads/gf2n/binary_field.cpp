#include "experiments/workloads/gf2n/binary_field.hpp"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "residua/core/error.hpp"
#include "residua/gf2n/detail/arithmetic.hpp"
#include "residua/gf2n/elimination.hpp"

namespace residua::bench {
namespace {

using gf2n::FieldPolynomial;
using gf2n::detail::element_mask;
using Vector = std::vector<std::uint64_t>;

BinaryMatrix vandermonde(const FieldPolynomial& polynomial, std::size_t size) {
  BinaryEntries entries(size, size);
  for (std::size_t i = 0; i < size; ++i) {
    for (std::size_t j = 0; j < size; ++j) {
      entries(i, j) = j == 0 ? 1 : schoolbook_product(polynomial, entries(i, j - 1), i + 1);
    }
  }
  return {polynomial, std::move(entries)};
}

/// Over GF(2), each of the 64 bits of v's entries belongs to a vector of its own.
Vector times(const FieldPolynomial& polynomial, const BinaryEntries& a, const Vector& v) {
  Vector result(a.rows());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.cols(); ++j) {
      result[i] ^=
          polynomial.degree == 1 ? a(i, j) * v[j] : schoolbook_product(polynomial, a(i, j), v[j]);
    }
  }
  return result;
}

/// Whether x holds elements, and a x v = expected(v) for enough random vectors v.
template <class Expected>
bool maps_as_expected(const FieldPolynomial& polynomial, const BinaryEntries& a,
                      const BinaryEntries& x, Expected expected) {
  const std::uint64_t largest = element_mask(polynomial.degree);
  if (std::any_of(x.begin(), x.end(), [&](std::uint64_t entry) { return entry > largest; })) {
    return false;
  }
  const int random_bits = polynomial.degree == 1 ? 64 : polynomial.degree;
  Random random(0);
  Vector v(x.cols());
  for (int certainty = 0; certainty < 64; certainty += random_bits) {
    std::generate(v.begin(), v.end(), [&] { return random.word() & element_mask(random_bits); });
    if (times(polynomial, a, times(polynomial, x, v)) != expected(v)) {
      return false;
    }
  }
  return true;
}

}  // namespace

std::uint64_t schoolbook_product(const FieldPolynomial& polynomial, std::uint64_t a,
                                 std::uint64_t b) {
  std::uint64_t sum = 0;
  for (int i = polynomial.degree; i-- > 0;) {
    const std::uint64_t carry = sum >> (polynomial.degree - 1) & 1;
    sum = sum << 1 ^ (polynomial.lower_terms & -carry) ^ (a & -(b >> i & 1));
  }
  return sum & element_mask(polynomial.degree);
}

Parameter matrix_parameter(const std::string& fallback) {
  return {.name = "matrix",
          .help = "random, or the powers of the elements 1 to `size`",
          .kind = Parameter::Kind::choice,
          .effect = Parameter::Effect::input,
          .choices = {"random", "vandermonde"},
          .fallback = [fallback](const Point&) { return fallback; }};
}

bool is_vandermonde(const Point& point) {
  return point.text("matrix") == "vandermonde";
}

void check_binary_matrix(const Point& point) {
  const std::uint64_t most = element_mask(static_cast<int>(point.integer("bits")));
  if (is_vandermonde(point) && point.integer("size") > most) {
    throw InvalidInput("GF(2^" + point.text("bits") + ") has no Vandermonde matrix on 1 to " +
                       point.text("size") + ": `size` can be at most " + std::to_string(most));
  }
}

BinaryMatrix binary_matrix(const FieldPolynomial& polynomial, const Point& point, Random& random) {
  const std::size_t size = point.integer("size");
  if (is_vandermonde(point)) {
    return vandermonde(polynomial, size);
  }
  const gf2n::BinaryField<std::uint64_t> field(polynomial);
  BinaryEntries entries(size, size);
  do {
    for (std::uint64_t& entry : entries) {
      entry = random.word() & element_mask(polynomial.degree);
    }
  } while (gf2n::rank(field, entries) < size);
  return {polynomial, std::move(entries)};
}

bool is_binary_product(const FieldPolynomial& polynomial, const BinaryEntries& a,
                       const BinaryEntries& b, const BinaryEntries& c) {
  return maps_as_expected(polynomial, a, b,
                          [&](const Vector& v) { return times(polynomial, c, v); });
}

bool verify_binary_inverse(const BinaryMatrix& a, const BinaryEntries& x) {
  return x.rows() == a.entries.rows() && x.cols() == a.entries.cols() &&
         maps_as_expected(a.polynomial, a.entries, x, [](const Vector& v) { return v; });
}

}  // namespace residua::bench
