#include "experiments/workloads/gf2n/thesis_arithmetic.hpp"

#include <algorithm>
#include <span>
#include <string>

#include "residua/gf2n/detail/arithmetic.hpp"

namespace residua::bench {

using gf2n::FieldPolynomial;
using gf2n::detail::element_mask;
using gf2n::paper::Arithmetic;

Parameter arithmetic_parameter() {
  return {.name = "arithmetic",
          .help =
              "the thesis's fixed or run-time form, that of the fast path, or the fixed "
              "form with a division that has no branches",
          .kind = Parameter::Kind::choice,
          .effect = Parameter::Effect::setting,
          .choices = {"fixed", "run-time", "carry-less", "branch-free"},
          .fallback = [](const Point&) { return "fixed"; }};
}

Arithmetic arithmetic_of(const Point& point) {
  const std::string& name = point.text("arithmetic");
  if (name == "fixed") {
    return Arithmetic::fixed;
  }
  if (name == "branch-free") {
    return Arithmetic::branch_free;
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

Job<BinaryEntries> thesis_inverse(Arithmetic arithmetic, gf2n::paper::Method method,
                                  const BinaryMatrix& a) {
  if (!gf2n::paper::covers(arithmetic, a.polynomial)) {
    throw Unsupported(
        "the thesis's methods need 2 to 32 bits, and the fixed form its own polynomial");
  }
  struct State {
    std::unique_ptr<const gf2n::paper::Routines> routines;
    Matrix<std::uint32_t> input;
    Matrix<std::uint32_t> inverse;
  };
  const auto state =
      std::make_shared<State>(State{gf2n::paper::make_routines(arithmetic, a.polynomial),
                                    with_words<std::uint32_t>(a.entries),
                                    {a.entries.rows(), a.entries.cols()}});
  return {[state, method] { state->routines->invert(method, state->input, state->inverse); },
          [state] { return with_words<std::uint64_t>(state->inverse); }};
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

void ElementOperations::repeat_operands(std::size_t pairs) {
  for (std::size_t i = pairs; i < results_.size(); ++i) {
    left_[i] = left_[i - pairs];
    right_[i] = right_[i - pairs];
  }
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
