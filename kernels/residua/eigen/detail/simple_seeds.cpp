#include <algorithm>
#include <random>

#include "residua/eigen/detail/seeds.hpp"

namespace residua::detail {
namespace {

/// A unit vector gives the shortest answer but may miss most factors; a random one seldom misses.
constexpr std::size_t max_unit_attempts = 8;

IntegerVector starting_vector(std::size_t size, std::size_t attempt) {
  const std::size_t unit_attempts = std::min(size, max_unit_attempts);
  if (attempt < unit_attempts) {
    return unit_vector(size, attempt * size / unit_attempts);
  }
  std::mt19937_64 random(attempt);
  IntegerVector start(size);
  for (mpz_class& entry : start) {
    entry = random() % (attempt * attempt);
  }
  return start;
}

/// Splits vectors into their parts in the factors' generalised eigenspaces. Halving the set of
/// factors takes size * log(factors) products with the matrix, not size * factors.
class Splitter {
 public:
  using Indices = std::span<const std::size_t>;

  Splitter(const MatrixHorner& a, std::span<const Factor> factors, int threads)
      : a_(a), factors_(factors), threads_(threads) {}

  /// x times these factors of the characteristic polynomial, made primitive.
  IntegerVector without(Indices indices, IntegerVector x) const {
    for (const std::size_t index : indices) {
      for (std::size_t k = 0; k < factors_[index].multiplicity && !is_zero(x); ++k) {
        x = a_.value(factors_[index].polynomial, x, threads_);
      }
    }
    make_primitive(x);
    return x;
  }

  /// Stores each part of x that is not 0. Requires that x has none outside `indices`.
  void split(Indices indices, IntegerVector x, std::vector<IntegerVector>& parts) const {
    if (is_zero(x)) {
      return;
    }
    if (indices.size() == 1) {
      parts[indices[0]] = std::move(x);
      return;
    }
    const Indices front = indices.first(indices.size() / 2);
    const Indices back = indices.subspan(front.size());
    split(front, without(back, x), parts);
    split(back, without(front, std::move(x)), parts);
  }

 private:
  const MatrixHorner& a_;
  std::span<const Factor> factors_;
  int threads_;
};

}  // namespace

std::vector<IntegerVector> simple_seeds(const MatrixHorner& a, std::span<const Factor> factors,
                                        int threads) {
  const Splitter splitter(a, factors, threads);
  std::vector<IntegerVector> seeds(factors.size());
  for (std::size_t attempt = 0;; ++attempt) {
    std::vector<std::size_t> wanted;
    std::vector<std::size_t> others;
    for (std::size_t index = 0; index < factors.size(); ++index) {
      const bool lacking = factors[index].multiplicity == 1 && seeds[index].empty();
      (lacking ? wanted : others).push_back(index);
    }
    if (wanted.empty()) {
      return seeds;
    }
    splitter.split(wanted, splitter.without(others, starting_vector(a.matrix().rows(), attempt)),
                   seeds);
  }
}

}  // namespace residua::detail
