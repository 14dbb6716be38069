#include "residua/eigen/detail/krylov.hpp"

#include <algorithm>
#include <cmath>
#include <random>
#include <utility>

#include "residua/core/detail/observe.hpp"
#include "residua/eigen/detail/digit_vector.hpp"
#include "residua/simd/active_tuning.hpp"
#include "residua/simd/charpoly_kernels.hpp"

namespace residua::detail {
namespace {

/// Hessenberg's method is faster on entries of more digits, until its matrix leaves the cache.
std::size_t max_krylov_planes(std::size_t size) {
  return simd::tuning().eigen.max_krylov_planes + size / simd::tuning().eigen.size_per_krylov_plane;
}

/// Packing an entry of a power of the matrix costs as much as this many products of digits.
constexpr double products_per_packed_entry = 250;

struct Moments {
  double mean;
  double mean_square;
};

Moments moments_of(const ShortMatrix& a) {
  double sum = 0;
  double squares = 0;
#pragma omp simd reduction(+ : sum, squares)
  for (std::size_t i = 0; i < a.size(); ++i) {
    const auto entry = static_cast<double>(a.data()[i]);
    sum += entry;
    squares += entry * entry;
  }
  return {sum / a.size(), squares / a.size()};
}

/// About how many bits a vector gains from a product with the matrix.
double growth_bits(const ShortMatrix& a) {
  const auto [mean, mean_square] = moments_of(a);
  return std::log2(std::max({2.0, std::abs(mean) * a.rows(), std::sqrt(mean_square * a.rows())}));
}

/// Odd, so that none is 0. A centred source gets lower ones, since it is followed by a plain one if
/// it fails, and low weights allow wide digits.
ShortMatrix random_weights(const KrylovSource& source, std::size_t count) {
  const std::size_t size = source.matrix.rows();
  const int largest = source.is_centred ? 3 : 15;
  std::minstd_rand random(size + 1);
  ShortMatrix weights(count + (source.is_centred ? 1 : 0), size);
  std::fill(weights.begin(), weights.end(), 1);
  std::generate_n(weights.begin(), count * size,
                  [&] { return 2 * static_cast<int>(random() / 256 % (largest + 1)) - largest; });
  return weights;
}

/// The matrix b^k, over the weights times b^(k-1), ..., b and 1. One product with it advances the
/// vector by k steps and gives k terms of each sequence. It costs no more than one with b, as long
/// as the entries fit one digit and leave the digits wide.
struct Stride {
  std::size_t steps;
  DigitMatrix digits;
};

std::optional<Stride> longest_stride(const ShortMatrix& b, const ShortMatrix& weights,
                                     std::size_t length, int threads) {
  const std::size_t size = b.rows();
  ShortMatrix stack(size + weights.rows(), size);
  std::ranges::copy(weights, std::ranges::copy(b, stack.begin()).out);
  std::optional<DigitMatrix> digits =
      DigitMatrix::pack(stack.view(), max_krylov_planes(size), threads);
  if (!digits) {
    return std::nullopt;
  }
  Stride stride = {1, std::move(*digits)};
  const double growth = growth_bits(b);
  // Products of digits for each entry, times the steps of a stride and the bits of a digit.
  const double work = length * (length * growth / 2 + 64);
  std::optional<DigitMatrix> transposed;
  while (stride.digits.planes() == 1) {
    const double rate = stride.steps * stride.digits.bits();
    const double bits = std::min(16.0, 31 - std::log2(stride.digits.row_sum()) - growth);
    const double saved = work / rate - work / (stride.steps + 1) / std::max(bits, 1.0);
    if (saved < size + products_per_packed_entry) {
      break;
    }
    if (!transposed) {
      transposed = DigitMatrix::pack(b.view().transposed(), 1, threads);
    }
    if (!transposed || transposed->bits() < stride.digits.bits()) {
      break;
    }
    ShortMatrix next(stack.rows() + weights.rows(), size);
    transposed->multiply_rows(stack, next, threads);
    std::ranges::copy(weights, &next(stack.rows(), 0));
    digits = DigitMatrix::pack(next.view(), 1, threads);
    if (!digits || (stride.steps + 1) * digits->bits() <= rate) {
      break;
    }
    stride = {stride.steps + 1, std::move(*digits)};
    stack = std::move(next);
  }
  return stride;
}

}  // namespace

SequenceShape sequence_shape(std::size_t order) {
  // More sequences are shorter, but each costs order^2 products for each prime. The kernel takes
  // them in pairs.
  const std::size_t count = std::clamp<std::size_t>(2 * std::lround(std::sqrt(order) / 5), 2,
                                                    simd::CharpolyKernels::max_sequences);
  return {count, order + order / count + 2};
}

KrylovSource plain_source(ShortMatrix a) {
  std::minstd_rand random(a.rows());
  IntegerVector start(a.rows());
  for (mpz_class& entry : start) {
    entry = random();
  }
  return {std::move(a), std::move(start)};
}

std::optional<KrylovSource> centred_source(const ShortMatrix& a) {
  const std::size_t size = a.rows();
  const auto [mean, mean_square] = moments_of(a);
  if (mean * mean * size < 4 * (mean_square - mean * mean + 1)) {
    return std::nullopt;
  }
  KrylovSource source = {a, IntegerVector(size), true};
  std::minstd_rand random(size);
  for (std::size_t i = 0; i < size; ++i) {
    // Rounding at random keeps the mean, and makes the vector irregular.
    const double dither = (random() % 256 + random() % 256) / 255.0 - 1;
    const std::int64_t amount = std::lround(mean + dither);
    source.start[i] = amount;
    for (std::size_t j = 0; j < size; ++j) {
      source.matrix(i, j) -= amount;
    }
  }
  return source;
}

IntegerMatrix krylov_sequences(const KrylovSource& source, const Context& context) {
  const PhaseTimer timer(context, "krylov");
  const auto [count, length] = sequence_shape(source.matrix.rows());
  const ShortMatrix weights = random_weights(source, count);
  const std::optional<Stride> stride =
      longest_stride(source.matrix, weights, length, context.threads);
  if (!stride) {
    return {};
  }
  report_counter(context, "stride", stride->steps);
  DigitVector x(stride->digits, source.start, context.threads);
  x.step(1);
  IntegerMatrix sequences(weights.rows(), length);
  IntegerVector sums(stride->steps * weights.rows());
  for (std::size_t first = 0; first < length; first += stride->steps) {
    x.step(0, sums);
    const std::size_t end = std::min(length, first + stride->steps);
    for (std::size_t k = first; k < end; ++k) {
      for (std::size_t i = 0; i < weights.rows(); ++i) {
        sequences(i, k).swap(sums[sums.size() - (k - first + 1) * weights.rows() + i]);
      }
    }
    report_progress(context, "Krylov sequences", end, length);
  }
  return sequences;
}

}  // namespace residua::detail
