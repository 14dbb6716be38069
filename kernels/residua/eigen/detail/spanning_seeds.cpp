#include <algorithm>
#include <utility>

#include "residua/core/detail/parallel.hpp"
#include "residua/eigen/detail/seeds.hpp"
#include "residua/linalg/detail/kernel_basis.hpp"
#include "residua/modp/blas.hpp"
#include "residua/multimod/reduce.hpp"

namespace residua::detail {
namespace {

using ModularVector = std::vector<std::uint64_t>;

/// f(a)
IntegerMatrix evaluate(const MatrixHorner& a, const IntegerPolynomial& f, int threads) {
  const std::size_t size = a.matrix().rows();
  if (f.degree() == 1) {
    IntegerMatrix shifted = a.matrix();
    for (std::size_t i = 0; i < size; ++i) {
      shifted(i, i) += f[0];
    }
    return shifted;
  }
  IntegerMatrix value(size, size);
  parallel_for(threads, size, [&](std::size_t j) {
    IntegerVector column = a.value(f, unit_vector(size, j), 1);
    for (std::size_t i = 0; i < size; ++i) {
      value(i, j).swap(column[i]);
    }
  });
  return value;
}

ModularVector residues_of(std::span<const mpz_class> values, const multimod::Field& field) {
  ModularVector residues(values.size());
  multimod::reduce(values, {&field, 1}, {residues.data(), 1, values.size(), values.size()});
  return residues;
}

/// A growing sum of Krylov spaces modulo a prime. What is independent there is so over Q.
class KrylovSum {
 public:
  KrylovSum(const IntegerMatrix& a, const multimod::Field& field)
      : field_(field), size_(a.rows()), matrix_(residues_of(a, field)) {}

  /// Adds u, a u, ..., a^(dimension-1) u if they are independent of the rest, else nothing.
  bool try_add(const IntegerVector& u, std::size_t dimension) {
    const std::size_t before = basis_.size();
    ModularVector x = residues_of(u, field_);
    while (try_add(x)) {
      if (basis_.size() == before + dimension) {
        return true;
      }
      modp::multiply(field_, {matrix_.data(), size_, size_, size_}, x, x);
    }
    basis_.resize(before);
    return false;
  }

 private:
  /// It is 1 at its pivot, and 0 at those of earlier vectors.
  struct BasisVector {
    ModularVector entries;
    std::size_t pivot;
  };

  bool try_add(ModularVector x) {
    for (const BasisVector& known : basis_) {
      modp::axpy(field_, field_.negate(x[known.pivot]), known.entries, x, x);
    }
    const std::size_t pivot =
        std::find_if(x.begin(), x.end(), [](std::uint64_t entry) { return entry != 0; }) -
        x.begin();
    if (pivot == size_) {
      return false;
    }
    modp::scale(field_, field_.inverse(x[pivot]), x, x);
    basis_.push_back({std::move(x), pivot});
    return true;
  }

  const multimod::Field& field_;
  std::size_t size_;
  ModularVector matrix_;
  std::vector<BasisVector> basis_;
};

}  // namespace

std::vector<IntegerVector> spanning_seeds(const MatrixHorner& a, const IntegerPolynomial& f,
                                          const Context& context) {
  std::vector<IntegerVector> candidates =
      kernel_basis(evaluate(a, f, context.threads), {context.threads});
  const std::size_t degree = f.degree();
  if (degree == 1) {
    return candidates;
  }
  if (candidates.size() == degree) {
    return {std::move(candidates.front())};
  }
  // Over Q a Krylov space lies in the sum of others or meets it in 0, since f is irreducible. So
  // taking whatever fits fills the kernel, modulo all but a few primes.
  for (std::size_t index = 0;; ++index) {
    KrylovSum sum(a.matrix(), multimod::prime(index));
    std::vector<IntegerVector> seeds;
    for (const IntegerVector& candidate : candidates) {
      if (sum.try_add(candidate, degree)) {
        seeds.push_back(candidate);
      }
      if (seeds.size() * degree == candidates.size()) {
        return seeds;
      }
    }
  }
}

}  // namespace residua::detail
