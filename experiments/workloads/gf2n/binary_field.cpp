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

Vector times(const FieldPolynomial& polynomial, const BinaryEntries& a, const Vector& v) {
  Vector result(a.rows());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.cols(); ++j) {
      result[i] ^= schoolbook_product(polynomial, a(i, j), v[j]);
    }
  }
  return result;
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

bool verify_binary_inverse(const BinaryMatrix& a, const BinaryEntries& x) {
  const std::uint64_t mask = element_mask(a.polynomial.degree);
  if (x.rows() != a.entries.rows() || x.cols() != a.entries.cols() ||
      std::any_of(x.begin(), x.end(), [&](std::uint64_t entry) { return entry > mask; })) {
    return false;
  }
  Random random(0);
  Vector v(x.cols());
  for (int certainty = 0; certainty < 64; certainty += a.polynomial.degree) {
    std::generate(v.begin(), v.end(), [&] { return random.word() & mask; });
    if (times(a.polynomial, a.entries, times(a.polynomial, x, v)) != v) {
      return false;
    }
  }
  return true;
}

}  // namespace residua::bench
