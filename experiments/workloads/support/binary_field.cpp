#include "experiments/workloads/support/binary_field.hpp"

#include <algorithm>
#include <span>
#include <string>
#include <utility>

#include "residua/core/error.hpp"
#include "residua/gf2n/detail/arithmetic.hpp"
#include "residua/gf2n/elimination.hpp"

namespace residua::bench {
namespace {

using gf2n::FieldPolynomial;
using gf2n::detail::element_mask;
using gf2n::paper::Arithmetic;
using Vector = std::vector<std::uint64_t>;

/// Shift and add, one bit at a time. The checks use this, and none of the library's arithmetic.
std::uint64_t schoolbook_product(const FieldPolynomial& polynomial, std::uint64_t a,
                                 std::uint64_t b) {
  std::uint64_t sum = 0;
  for (int i = polynomial.degree; i-- > 0;) {
    const std::uint64_t carry = sum >> (polynomial.degree - 1) & 1;
    sum = sum << 1 ^ (polynomial.lower_terms & -carry) ^ (a & -(b >> i & 1));
  }
  return sum & element_mask(polynomial.degree);
}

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

bool is_inverse(const BinaryMatrix& a, const BinaryEntries& x) {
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

Parameter arithmetic_parameter() {
  return {.name = "arithmetic",
          .help = "the thesis's fixed or run-time form, or that of the fast path",
          .kind = Parameter::Kind::choice,
          .effect = Parameter::Effect::setting,
          .choices = {"fixed", "run-time", "carry-less"},
          .fallback = [](const Point&) { return "fixed"; }};
}

Arithmetic arithmetic_of(const Point& point) {
  const std::string& name = point.text("arithmetic");
  if (name == "fixed") {
    return Arithmetic::fixed;
  }
  return name == "run-time" ? Arithmetic::run_time : Arithmetic::carry_less;
}

Parameter thesis_bits_parameter() {
  return {.name = "bits",
          .help = "the n of GF(2^n), whose polynomial is the thesis's",
          .min = gf2n::paper::least_bits,
          .max = gf2n::paper::most_bits};
}

FieldPolynomial thesis_polynomial(const Point& point) {
  return gf2n::default_polynomial(static_cast<int>(point.integer("bits")));
}

baselines::Job<BinaryEntries> thesis_inverse(Arithmetic arithmetic, gf2n::paper::Method method,
                                             const BinaryMatrix& a) {
  if (!gf2n::paper::covers(arithmetic, a.polynomial)) {
    throw baselines::Unsupported(
        "the thesis's methods need 2 to 32 bits, and the fixed form its own polynomial");
  }
  struct State {
    std::unique_ptr<const gf2n::paper::Routines> routines;
    Matrix<std::uint32_t> input;
    Matrix<std::uint32_t> inverse;
  };
  const auto state =
      std::make_shared<State>(State{gf2n::paper::make_routines(arithmetic, a.polynomial),
                                    baselines::with_words<std::uint32_t>(a.entries),
                                    {a.entries.rows(), a.entries.cols()}});
  return {[state, method] { state->routines->invert(method, state->input, state->inverse); },
          [state] { return baselines::with_words<std::uint64_t>(state->inverse); }};
}

ElementOperations::ElementOperations(const Point& point, Random& random, std::size_t products,
                                     std::size_t quotients)
    : polynomial_(thesis_polynomial(point)),
      routines_(gf2n::paper::make_routines(arithmetic_of(point), polynomial_)),
      products_(products),
      results_(products + quotients) {
  for (std::size_t i = 0; i < results_.size(); ++i) {
    left_.push_back(1 + random.below(element_mask(polynomial_.degree)));
    right_.push_back(1 + random.below(element_mask(polynomial_.degree)));
  }
}

void ElementOperations::set_operands(std::uint32_t a, std::uint32_t b) {
  std::fill(left_.begin(), left_.end(), a);
  std::fill(right_.begin(), right_.end(), b);
}

void ElementOperations::run() {
  const std::span left(left_);
  const std::span right(right_);
  const std::span results(results_);
  routines_->multiply(left.first(products_), right.first(products_), results.first(products_));
  routines_->divide(left.subspan(products_), right.subspan(products_), results.subspan(products_));
}

bool ElementOperations::verify() const {
  for (std::size_t i = 0; i < results_.size(); ++i) {
    const bool right = i < products_
                           ? schoolbook_product(polynomial_, left_[i], right_[i]) == results_[i]
                           : schoolbook_product(polynomial_, results_[i], right_[i]) == left_[i];
    if (!right || results_[i] > element_mask(polynomial_.degree)) {
      return false;
    }
  }
  return true;
}

}  // namespace residua::bench
