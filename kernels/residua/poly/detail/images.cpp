#include "residua/poly/detail/images.hpp"

#include "residua/multimod/reduce.hpp"
#include "residua/poly/detail/transform.hpp"

namespace residua::detail {
namespace {

constexpr std::size_t padding = PaddedPolynomial::padding;

}  // namespace

ReducedPolynomial::ReducedPolynomial(const IntegerPolynomial& polynomial, multimod::Primes primes)
    : size_(polynomial.coefficients().size()),
      stride_(((size_ + padding - 1) / padding + 1) * padding),
      words_(padding + primes.size() * stride_) {
  multimod::reduce(polynomial.coefficients(), primes,
                   {&words_[padding], primes.size(), size_, stride_});
}

PaddedPolynomial ReducedPolynomial::modulo(std::size_t index) {
  PaddedPolynomial result{&words_[padding + index * stride_], size_};
  result.trim();
  return result;
}

multimod::Images::Plan polynomial_images(
    std::string_view stage, std::size_t size, std::size_t transform_size,
    std::function<bool(const multimod::Images::Task&)> compute) {
  // The primes of a task share the work of cutting long coefficients into digits, and their
  // residues are in memory together.
  multimod::Images::Plan plan = {
      .stage = stage, .size = size, .compute = std::move(compute), .most_groups_in_task = 64};
  if (transform_size != 0) {
    plan.prime_below = [=](std::uint64_t limit) {
      return PolynomialTransform::prime_below(limit, transform_size);
    };
  }
  return plan;
}

}  // namespace residua::detail
