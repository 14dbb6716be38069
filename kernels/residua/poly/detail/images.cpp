#include "residua/poly/detail/images.hpp"

#include <algorithm>
#include <utility>

#include "residua/multimod/bounds.hpp"
#include "residua/multimod/reduce.hpp"
#include "residua/poly/detail/transform.hpp"

namespace residua::detail {
namespace {

constexpr std::size_t padding = PaddedPolynomial::padding;

// Too few primes pass for enough about once in 2^evidence_bits times, which costs a failed proof.
constexpr std::size_t evidence_bits = 12;

}  // namespace

ReducedPolynomial::ReducedPolynomial(std::size_t size, std::size_t count)
    : size_(size),
      stride_(((size + padding - 1) / padding + 1) * padding),
      words_(padding + count * stride_) {}

ReducedPolynomial::ReducedPolynomial(const IntegerPolynomial& polynomial, multimod::Primes primes)
    : ReducedPolynomial(polynomial.coefficients().size(), primes.size()) {
  multimod::reduce(polynomial.coefficients(), primes, rows(primes.size()));
}

ReducedPolynomial::ReducedPolynomial(const CachedPolynomial& polynomial, multimod::Primes primes)
    : ReducedPolynomial(polynomial.integers().coefficients().size(), primes.size()) {
  polynomial.reduce(primes, rows(primes.size()));
}

MatrixView<std::uint64_t> ReducedPolynomial::rows(std::size_t count) {
  return {&words_[padding], count, size_, stride_};
}

PaddedPolynomial ReducedPolynomial::untrimmed(std::size_t index) {
  return {&words_[padding + index * stride_], size_};
}

PaddedPolynomial ReducedPolynomial::modulo(std::size_t index) {
  PaddedPolynomial result = untrimmed(index);
  result.trim();
  return result;
}

std::optional<std::vector<mpz_class>> settled_values(const multimod::Images& images,
                                                     const Context& context) {
  std::vector<mpz_class> values(images.size());
  images.reconstruct(values, context);
  const std::size_t margin = evidence_bits / values.size();
  if (!covers(images, multimod::max_bits(values) + margin)) {
    return std::nullopt;
  }
  return values;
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

void continue_after(multimod::Primes known, multimod::Images::Plan& plan) {
  const std::uint64_t least = std::ranges::min(known, {}, &multimod::Field::modulus).modulus();
  plan.prime_below = [least, index = known.size(),
                      special = std::move(plan.prime_below)](std::uint64_t limit) mutable {
    limit = std::min(limit, least);
    if (special) {
      return special(limit);
    }
    while (multimod::prime(index).modulus() >= limit) {
      ++index;
    }
    return multimod::prime(index);
  };
}

}  // namespace residua::detail
