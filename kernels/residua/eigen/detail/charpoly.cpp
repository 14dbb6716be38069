#include "residua/eigen/detail/charpoly.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <limits>
#include <random>

#include "residua/core/detail/observe.hpp"
#include "residua/eigen/detail/digit_vector.hpp"
#include "residua/eigen/detail/horner_step.hpp"
#include "residua/multimod/bounds.hpp"
#include "residua/multimod/images.hpp"
#include "residua/multimod/reduce.hpp"
#include "residua/simd/active_tuning.hpp"
#include "residua/simd/charpoly_kernels.hpp"
#include "residua/simd/dispatch.hpp"

namespace residua::detail {
namespace {

using Words = AlignedVector<std::uint64_t>;

const simd::CharpolyKernels& charpoly_kernels() {
  return simd::kernels<simd::CharpolyKernels>();
}

/// A coefficient is a sum of principal minors, so by Hadamard's inequality all together are at
/// most the product of 1 + norm over the rows.
double coefficient_bits(const std::vector<double>& norm_bits) {
  double bits = 1;
  for (const double norm : norm_bits) {
    bits += norm + std::log2(1 + std::exp2(-norm));
  }
  return bits;
}

struct Sizes {
  std::size_t primes;
  /// About how many bits a vector gains from a product with the matrix, at most.
  double growth_bits;
};

Sizes sizes_for(const IntegerMatrix& a) {
  const std::vector<double> rows = multimod::row_norm_bits(a.view());
  const std::vector<double> cols = multimod::row_norm_bits(a.view().transposed());
  return {multimod::primes_for_bits(std::min(coefficient_bits(rows), coefficient_bits(cols))),
          rows[0] + std::log2(a.rows()) / 2};
}

/// Sequences w a^k v as rows, for one v and several w. With m of them, size + size / m terms can
/// determine the recurrence, where one alone needs 2 size, and the later terms are the long ones.
/// Empty if `max_products` products of digits would not be enough to compute them.
IntegerMatrix krylov_sequences(const IntegerMatrix& a, const Sizes& sizes, double max_products,
                               const Context& context) {
  const PhaseTimer timer(context, "krylov");
  const std::size_t size = a.rows();
  const std::size_t count =
      std::clamp<std::size_t>(size / 32, 2, simd::CharpolyKernels::max_sequences);
  const std::size_t length = size + size / count + 2;
  const double mean_digits = sizes.growth_bits * length / 2 / 12;
  const double max_planes = max_products / mean_digits / length / size / (size + 32);

  std::minstd_rand random(size);
  IntegerMatrix weights(count, size);
  for (mpz_class& weight : weights) {
    weight = 2 * static_cast<int>(random() % 32) - 31;
  }
  IntegerVector start(size);
  for (mpz_class& entry : start) {
    entry = random();
  }

  // As further rows of the matrix, the weights give their sums one step late.
  Rows rows = rows_of(a);
  const Rows weight_rows = rows_of(weights);
  rows.insert(rows.end(), weight_rows.begin(), weight_rows.end());
  const auto digits =
      DigitMatrix::pack(rows, static_cast<std::size_t>(std::min(max_planes, 1e3)), context.threads);
  if (!digits) {
    return {};
  }
  DigitVector x(*digits, start, context.threads);
  x.step(1);
  IntegerMatrix sequences(count, length);
  IntegerVector sums(count);
  for (std::size_t k = 0; k < length; ++k) {
    x.step(0, sums);
    for (std::size_t i = 0; i < count; ++i) {
      sequences(i, k).swap(sums[i]);
    }
    report_progress(context, "Krylov sequences", k + 1, length);
  }
  return sequences;
}

/// The entries modulo one vector's primes, side by side.
Words in_lanes(const IntegerMatrix& values, multimod::Primes fields) {
  Words words(values.size() * fields.size());
  multimod::reduce(values, fields, {words.data(), fields.size(), values.size(), 1, fields.size()});
  return words;
}

/// Writes the coefficients modulo one vector's primes. Returns whether the sequences gave them.
bool find_images(const IntegerMatrix& a, const IntegerMatrix& sequences, multimod::Primes fields,
                 std::uint64_t* coefficients) {
  std::vector<simd::Modulus> primes;
  for (const multimod::Field& field : fields) {
    primes.push_back(field.constants());
  }
  const std::size_t size = a.rows();
  Words scratch((sequences.rows() + 2) * (size + 1) * fields.size());
  const bool determined = sequences.size() > 0 &&
                          charpoly_kernels().from_sequences(
                              primes.data(), in_lanes(sequences, fields).data(), sequences.rows(),
                              sequences.cols(), size, scratch.data(), coefficients);
  if (!determined) {
    charpoly_kernels().from_matrix(primes.data(), in_lanes(a, fields).data(), size, scratch.data(),
                                   coefficients);
  }
  return determined;
}

IntegerPolynomial multimodular(const IntegerMatrix& a, const IntegerMatrix& sequences,
                               std::size_t prime_count, const Context& context) {
  const std::size_t size = a.rows();
  std::atomic<std::size_t> hessenberg_primes = 0;
  const auto compute = [&](const multimod::Images::Task& task) {
    hessenberg_primes +=
        find_images(a, sequences, task.fields, task.residues) ? 0 : task.fields.size();
    return true;
  };
  // With an even size, the image of each group starts on a cache line.
  multimod::Images images({.stage = "characteristic polynomial",
                           .size = size + size % 2,
                           .compute = std::ref(compute),
                           .lanes = charpoly_kernels().width,
                           .most_images = prime_count},
                          context);
  images.extend(prime_count);
  report_counter(context, "primes",
                 (prime_count + charpoly_kernels().width - 1) / charpoly_kernels().width *
                     charpoly_kernels().width);
  report_counter(context, "hessenberg_primes", hessenberg_primes.load());

  const PhaseTimer timer(context, "crt");
  IntegerVector coefficients(size + 1);
  images.reconstruct(std::span(coefficients).first(size), context);
  coefficients[size] = 1;
  return IntegerPolynomial(std::move(coefficients));
}

}  // namespace

IntegerPolynomial hessenberg_charpoly(const IntegerMatrix& a, const Context& context) {
  return multimodular(a, {}, sizes_for(a).primes, context);
}

IntegerPolynomial krylov_charpoly(const IntegerMatrix& a, const Context& context) {
  const Sizes sizes = sizes_for(a);
  const double unlimited = std::numeric_limits<double>::infinity();
  return multimodular(a, krylov_sequences(a, sizes, unlimited, context), sizes.primes, context);
}

IntegerPolynomial charpoly(const IntegerMatrix& a, const Context& context) {
  if (std::optional<IntegerPolynomial> f = word_charpoly(a)) {
    return std::move(*f);
  }
  if (a.rows() <= simd::tuning().eigen.max_berkowitz_size) {
    return berkowitz_charpoly(a);
  }
  if (a.rows() < simd::tuning().eigen.min_krylov_size) {
    return hessenberg_charpoly(a, context);
  }
  const Sizes sizes = sizes_for(a);
  const double hessenberg_cost =
      simd::tuning().eigen.digit_products_per_modular * sizes.primes * std::pow(a.rows(), 3);
  return multimodular(a, krylov_sequences(a, sizes, hessenberg_cost, context), sizes.primes,
                      context);
}

}  // namespace residua::detail
