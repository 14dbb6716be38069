#include "residua/eigen/detail/charpoly.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>
#include <vector>

#include "residua/core/detail/observe.hpp"
#include "residua/eigen/detail/krylov.hpp"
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
/// most the product of 1 + norm over the rows, or the columns. One more bit covers rounding.
double coefficient_bits(const IntegerMatrix& a) {
  const auto over = [](MatrixView<const mpz_class> rows) {
    double bits = 1;
    for (const double norm : multimod::row_norm_bits(rows)) {
      bits += norm + std::log2(1 + std::exp2(-norm));
    }
    return bits;
  };
  return std::min(over(a.view()), over(a.view().transposed()));
}

/// The same bound. A minor of b + v w is that of b, plus for each i the minor with v_i w in place
/// of row i. Likewise for columns. Either way, centring costs at most a factor of 1 + size |v|.
double coefficient_bits(const KrylovSource& source) {
  const std::size_t size = source.matrix.rows();
  std::vector<double> col_squares(size);
  double row_bits = 1;
  double start_squares = 0;
  for (std::size_t i = 0; i < size; ++i) {
    double squares = 0;
    for (std::size_t j = 0; j < size; ++j) {
      const auto entry = static_cast<double>(source.matrix(i, j));
      squares += entry * entry;
      col_squares[j] += entry * entry;
    }
    row_bits += std::log2(1 + std::sqrt(squares));
    start_squares += source.is_centred ? std::pow(source.start[i].get_d(), 2) : 0;
  }
  double col_bits = 1;
  for (const double squares : col_squares) {
    col_bits += std::log2(1 + std::sqrt(squares));
  }
  return std::min(row_bits, col_bits) + std::log2(1 + size * std::sqrt(start_squares));
}

/// Writes the coefficients modulo one vector's primes, from the residues of the values side by
/// side. Returns false if it cannot.
using LaneMethod = std::function<bool(const simd::Modulus* primes, std::uint64_t* residues,
                                      std::uint64_t* coefficients)>;

std::optional<IntegerPolynomial> from_images(const IntegerMatrix& values, const LaneMethod& method,
                                             std::size_t size, double bits, const Context& context,
                                             std::size_t first_prime = 0) {
  const std::size_t lanes = charpoly_kernels().width;
  const auto compute = [&](const multimod::Images::Task& task) {
    std::vector<simd::Modulus> primes;
    for (const multimod::Field& field : task.fields) {
      primes.push_back(field.constants());
    }
    Words words(values.size() * lanes);
    multimod::reduce(values, task.fields, {words.data(), lanes, values.size(), 1, lanes});
    return method(primes.data(), words.data(), task.residues);
  };
  const std::size_t prime_count = multimod::primes_for_bits(bits);
  const auto next_prime = [&](std::uint64_t /*limit*/) { return multimod::prime(first_prime++); };
  // With an even size, the image of each group starts on a cache line.
  multimod::Images images({.stage = "characteristic polynomial",
                           .size = size + size % 2,
                           .compute = std::ref(compute),
                           .lanes = lanes,
                           .most_images = prime_count,
                           .prime_below = std::ref(next_prime)},
                          context);
  if (!images.extend(prime_count)) {
    return std::nullopt;
  }
  const PhaseTimer timer(context, "crt");
  IntegerVector coefficients(size + 1);
  images.reconstruct(std::span(coefficients).first(size), context);
  coefficients[size] = 1;
  return IntegerPolynomial(std::move(coefficients));
}

IntegerPolynomial by_hessenberg(const IntegerMatrix& a, double bits, const Context& context) {
  const auto method = [&](const simd::Modulus* primes, std::uint64_t* matrix, std::uint64_t* out) {
    Words scratch(3 * a.rows() * charpoly_kernels().width);
    charpoly_kernels().from_matrix(primes, matrix, a.rows(), scratch.data(), out);
    return true;
  };
  report_counter(context, "hessenberg_primes", multimod::primes_for_bits(bits));
  return from_images(a, std::ref(method), a.rows(), bits, context).value_or(IntegerPolynomial());
}

LaneMethod recurrence_method(const IntegerMatrix& sequences, std::size_t order, bool has_feedback) {
  const std::size_t count = sequences.rows() - (has_feedback ? 1 : 0);
  return [=, length = sequences.cols()](const simd::Modulus* primes, std::uint64_t* terms,
                                        std::uint64_t* out) {
    Words scratch((count + 2) * (2 * order + 1) * charpoly_kernels().width);
    return charpoly_kernels().from_sequences(primes, {terms, count, length, order, has_feedback},
                                             scratch.data(), out);
  };
}

std::optional<IntegerPolynomial> by_krylov(const KrylovSource& source, double bits,
                                           const Context& context) {
  const IntegerMatrix sequences = krylov_sequences(source, context);
  if (sequences.size() == 0) {
    return std::nullopt;
  }
  const std::size_t size = source.matrix.rows();
  report_counter(context, "hessenberg_primes", 0);
  return from_images(sequences, recurrence_method(sequences, size, source.is_centred), size, bits,
                     context);
}

}  // namespace

std::optional<IntegerPolynomial> common_recurrence(const IntegerMatrix& sequences,
                                                   std::size_t order, double bits,
                                                   std::size_t first_prime,
                                                   const Context& context) {
  return from_images(sequences, recurrence_method(sequences, order, false), order, bits, context,
                     first_prime);
}

IntegerPolynomial hessenberg_charpoly(const IntegerMatrix& a, const Context& context) {
  return by_hessenberg(a, coefficient_bits(a), context);
}

IntegerPolynomial krylov_charpoly(const IntegerMatrix& a, const Context& context) {
  std::optional<ShortMatrix> entries = short_entries(a);
  if (!entries) {
    return hessenberg_charpoly(a, context);
  }
  std::optional<IntegerPolynomial> f;
  if (const std::optional<KrylovSource> centred = centred_source(*entries)) {
    f = by_krylov(*centred, coefficient_bits(*centred), context);
  }
  if (f) {
    return std::move(*f);
  }
  const KrylovSource plain = plain_source(std::move(*entries));
  const double bits = coefficient_bits(plain);
  f = by_krylov(plain, bits, context);
  return f ? std::move(*f) : by_hessenberg(a, bits, context);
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
  return krylov_charpoly(a, context);
}

}  // namespace residua::detail
