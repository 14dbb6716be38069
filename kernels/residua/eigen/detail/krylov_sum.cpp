#include "residua/eigen/detail/krylov_sum.hpp"

#include <algorithm>
#include <utility>

#include "residua/core/detail/observe.hpp"
#include "residua/linalg/detail/submatrix.hpp"
#include "residua/modp/blas.hpp"
#include "residua/multimod/reduce.hpp"

namespace residua::detail {
namespace {

/// y += factor x, on the entries of x from `first` on. Requires that y is no shorter.
void add_modular_multiple(const multimod::Field& field, std::uint64_t factor,
                          const ModularVector& x, ModularVector& y, std::size_t first = 0) {
  if (factor != 0) {
    const VectorView<std::uint64_t> target(&y[first], x.size() - first);
    modp::axpy(field, factor, {&x[first], target.size()}, target, target);
  }
}

}  // namespace

const multimod::Field& guessing_prime(std::size_t attempt) {
  return multimod::prime(attempt * std::min<std::size_t>(attempt * attempt, 64));
}

ModularVector residues_of(std::span<const mpz_class> values, const multimod::Field& field) {
  ModularVector residues(values.size());
  multimod::reduce(values, {&field, 1}, {residues.data(), 1, values.size(), values.size()});
  return residues;
}

ModularVector ModularMatrix::times(const ModularVector& x) const {
  ModularVector product(size_);
  modp::multiply(field_, {entries_.data(), size_, size_, size_}, x, product);
  return product;
}

ModularVector KrylovSum::reduce(ModularVector& x) const {
  ModularVector multiples(basis_.size());
  for (std::size_t k = 0; k < basis_.size(); ++k) {
    multiples[k] = a_.field().negate(x[basis_[k].pivot]);
    add_modular_multiple(a_.field(), multiples[k], basis_[k].entries, x, basis_[k].pivot);
  }
  return multiples;
}

std::uint64_t KrylovSum::append(ModularVector x) {
  const std::size_t pivot =
      std::ranges::find_if(x, [](std::uint64_t entry) { return entry != 0; }) - x.begin();
  if (pivot == x.size()) {
    return 0;
  }
  const std::uint64_t factor = a_.field().inverse(x[pivot]);
  modp::scale(a_.field(), factor, x, x);
  basis_.push_back({std::move(x), pivot});
  return factor;
}

bool KrylovSum::try_add(ModularVector x, std::size_t count) {
  const std::size_t before = dimension();
  while (reduce(x), append(std::move(x)) != 0) {
    if (dimension() == before + count) {
      return true;
    }
    x = a_.times(basis_.back().entries);
  }
  basis_.resize(before);
  return false;
}

ModularVector KrylovSum::add(ModularVector x, const Context& context) {
  const multimod::Field& field = a_.field();
  const std::size_t before = dimension();
  // Up to the earlier sum, each new vector is its polynomial in a, times the first x.
  std::vector<ModularVector> polynomials;
  ModularVector g = {1};
  while (true) {
    const ModularVector multiples = reduce(x);
    for (std::size_t k = 0; k < polynomials.size(); ++k) {
      add_modular_multiple(field, multiples[before + k], polynomials[k], g);
    }
    const std::uint64_t factor = append(std::move(x));
    modp::scale(field, factor != 0 ? factor : field.inverse(g.back()), g, g);
    if (factor == 0) {
      return g;
    }
    report_progress(context, stage, dimension(), a_.size());
    polynomials.push_back(g);
    g.insert(g.begin(), 0);
    x = a_.times(basis_.back().entries);
  }
}

std::vector<std::size_t> KrylovSum::complement() const {
  Indices pivots(basis_.size());
  std::ranges::transform(basis_, pivots.begin(), &BasisVector::pivot);
  std::ranges::sort(pivots);
  return other_indices(pivots, a_.size());
}

}  // namespace residua::detail
