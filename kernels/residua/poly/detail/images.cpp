#include "residua/poly/detail/images.hpp"

#include <algorithm>
#include <atomic>
#include <utility>

#include "residua/core/detail/parallel.hpp"
#include "residua/multimod/reduce.hpp"
#include "residua/poly/detail/transform.hpp"

namespace residua::detail {
namespace {

constexpr std::size_t padding = PaddedPolynomial::padding;

// The primes of a batch share the work of cutting long coefficients into digits, and their
// residues are in memory together.
constexpr std::size_t max_batch_primes = 64;

std::size_t divide_up(std::size_t dividend, std::size_t divisor) {
  return (dividend + divisor - 1) / divisor;
}

}  // namespace

ReducedPolynomial::ReducedPolynomial(const IntegerPolynomial& polynomial, multimod::Primes primes)
    : size_(polynomial.coefficients().size()),
      stride_((divide_up(size_, padding) + 1) * padding),
      words_(padding + primes.size() * stride_) {
  multimod::reduce(polynomial.coefficients(), primes,
                   {&words_[padding], primes.size(), size_, stride_});
}

PaddedPolynomial ReducedPolynomial::modulo(std::size_t index) {
  PaddedPolynomial result{&words_[padding + index * stride_], size_};
  result.trim();
  return result;
}

PolynomialImages::PolynomialImages(std::string_view stage, std::size_t transform_size,
                                   Compute compute, const Context& context)
    : stage_(stage),
      transform_size_(transform_size),
      compute_(std::move(compute)),
      context_(context) {}

bool PolynomialImages::grow_to(std::size_t count) {
  while (primes_.size() < count) {
    if (!take_primes(count - primes_.size())) {
      return false;
    }
  }
  return true;
}

std::vector<multimod::Field> PolynomialImages::next_primes(std::size_t count) {
  if (transform_size_ == 0) {
    primes_taken_ += count;
    return multimod::primes(primes_taken_ - count, count);
  }
  std::vector<multimod::Field> fields;
  while (fields.size() < count) {
    fields.push_back(PolynomialTransform::prime_below(last_prime_, transform_size_));
    last_prime_ = fields.back().modulus();
  }
  return fields;
}

bool PolynomialImages::take_primes(std::size_t count) {
  const std::vector<multimod::Field> fresh = next_primes(count);
  const std::size_t threads = std::max(context_.threads, 1);
  const std::size_t batches =
      std::min(count, divide_up(count, threads * max_batch_primes) * threads);
  std::vector<PolynomialImage> images(count);
  std::atomic<bool> wanted = true;
  const auto run_batch = [&](std::size_t batch) {
    const std::size_t first = batch * count / batches;
    const std::size_t length = (batch + 1) * count / batches - first;
    if (wanted && !compute_({&fresh[first], length}, {&images[first], length})) {
      wanted = false;
    }
  };
  parallel_stage(context_, stage_, batches, std::ref(run_batch));
  residues_.reserve(residues_.size() + count * images.front().size());
  for (std::size_t i = 0; i < count; ++i) {
    keep(fresh[i], std::exchange(images[i], {}));
  }
  return wanted;
}

void PolynomialImages::keep(const multimod::Field& prime, const PolynomialImage& image) {
  if (image.empty()) {
    return;
  }
  if (primes_.empty() || image.size() < size_) {
    size_ = image.size();
    primes_.clear();
    residues_.clear();
  }
  if (image.size() == size_) {
    primes_.push_back(prime);
    residues_.insert(residues_.end(), image.begin(), image.end());
  }
}

}  // namespace residua::detail
