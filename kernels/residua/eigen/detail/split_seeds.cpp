#include <algorithm>
#include <cstdint>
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

  /// x times the powers of these factors, made primitive.
  IntegerVector without(Indices indices, IntegerVector x) const {
    for (const std::size_t index : indices) {
      for (std::size_t k = 0; k < factors_[index].multiplicity && !is_zero(x); ++k) {
        x = a_.value(factors_[index].polynomial, x, threads_);
      }
    }
    make_primitive(x);
    return x;
  }

  /// Hands over each part of x that is not 0. Requires that x has none outside `indices`.
  void split(Indices indices, IntegerVector x, const PartTaker& take,
             std::vector<bool>& wanted) const {
    if (is_zero(x)) {
      return;
    }
    if (indices.size() == 1) {
      wanted[indices[0]] = !take(indices[0], std::move(x));
      return;
    }
    const Indices front = indices.first(indices.size() / 2);
    const Indices back = indices.subspan(front.size());
    split(front, without(back, x), take, wanted);
    split(back, without(front, std::move(x)), take, wanted);
  }

 private:
  const MatrixHorner& a_;
  std::span<const Factor> factors_;
  int threads_;
};

}  // namespace

bool offer_parts(const MatrixHorner& a, std::span<const Factor> factors, std::vector<bool> wanted,
                 const PartTaker& take, std::size_t most_vectors, int threads) {
  const Splitter splitter(a, factors, threads);
  for (std::size_t attempt = 0;; ++attempt) {
    std::vector<std::size_t> lacking;
    std::vector<std::size_t> others;
    for (std::size_t index = 0; index < factors.size(); ++index) {
      (wanted[index] ? lacking : others).push_back(index);
    }
    if (lacking.empty() || attempt == most_vectors) {
      return lacking.empty();
    }
    splitter.split(lacking, splitter.without(others, starting_vector(a.matrix().rows(), attempt)),
                   take, wanted);
  }
}

std::vector<IntegerVector> simple_seeds(const MatrixHorner& a, std::span<const Factor> factors,
                                        int threads) {
  std::vector<bool> wanted(factors.size());
  for (std::size_t index = 0; index < factors.size(); ++index) {
    wanted[index] = factors[index].multiplicity == 1;
  }
  std::vector<IntegerVector> seeds(factors.size());
  const auto take = [&](std::size_t index, IntegerVector part) {
    seeds[index] = std::move(part);
    return true;
  };
  offer_parts(a, factors, std::move(wanted), std::ref(take), SIZE_MAX, threads);
  return seeds;
}

}  // namespace residua::detail
