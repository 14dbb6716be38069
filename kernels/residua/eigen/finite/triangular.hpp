#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "residua/core/detail/observe.hpp"
#include "residua/eigen/finite/chain_form.hpp"
#include "residua/eigen/finite/polynomials.hpp"

/// The two polynomials from a triangular form.
///
/// Let chain j start at v_j, and read the part of its tail on chain l as a polynomial g_jl. With
/// f_j = x^length - g_jj, the form says that v_j f_j(a) is the sum of v_l g_jl(a) over all l < j.
namespace residua::detail::finite {

/// The product of all f_j.
template <class T>
std::vector<T> characteristic_of(const Algebra<T>& algebra, const ChainForm<T>& form) {
  const Polynomials<T> ring(algebra);
  std::vector<T> product = ring.from_tail(form.chains() > 0 ? form.part(0, 0) : std::span<T>());
  for (std::size_t j = 1; j < form.chains(); ++j) {
    product = ring.product(product, ring.from_tail(form.part(j, j)));
  }
  return product;
}

/// Reduces each g_jl modulo f_j, by subtracting v_l times the quotient from v_j. Where the f_j are
/// the invariant factors, no g_jl is left, and for chains of random vectors few are.
template <class T>
void decouple_chains(const Algebra<T>& algebra, ChainForm<T>& form, const Context& context) {
  const Polynomials<T> ring(algebra);
  const MatrixView<T> tails = form.tails();
  std::vector<T> quotients;
  for (std::size_t j = 1; j < form.chains(); ++j) {
    quotients.assign(form.start(j), 0);
    for (std::size_t l = 0; l < j; ++l) {
      const std::span<T> part(&tails(j, form.start(l)), form.length(l));
      const std::span<T> quotient = ring.divide(part, form.part(j, j)).quotient;
      std::swap_ranges(quotient.begin(), quotient.end(), &quotients[form.start(l)]);
    }
    // Each g_il gains g_ij times the quotient for l. That product is shorter than chain l, so one
    // row operation serves all l.
    const std::size_t used = ring.trimmed(quotients).size();
    for (std::size_t i = j + 1; used > 0 && i < form.chains(); ++i) {
      for (std::size_t power = 0; power < form.length(j); ++power) {
        algebra.axpy(form.part(i, j)[power], quotients.data(), &tails(i, power), used);
      }
    }
    report_progress(context, "decoupling", j + 1, form.chains());
  }
}

/// Multiplies m by the least polynomial with which it annihilates v_chain.
///
/// The vector is held as a polynomial for each v_j. It can be 0 only if f_j divides the last of
/// these, and the form then turns that one into multiples of the earlier v_l.
template <class T>
void annihilate_chain(const Polynomials<T>& ring, const ChainForm<T>& form, std::size_t chain,
                      std::vector<T>& m) {
  std::vector<std::vector<T>> vector(chain + 1);
  vector.back() = m;
  while (!vector.empty()) {
    const std::size_t j = vector.size() - 1;
    std::vector<T> last = vector.back();
    const auto [remainder, quotient] = ring.divide(last, form.part(j, j));
    if (!ring.trimmed(remainder).empty()) {
      const std::vector<T> factor = ring.least_multiplier(form.part(j, j), remainder);
      m = ring.product(m, factor);
      for (std::vector<T>& each : vector) {
        each = ring.product(each, factor);
      }
      continue;
    }
    vector.pop_back();
    for (std::size_t l = 0; l < j && !quotient.empty(); ++l) {
      ring.add_product(ring.trimmed(form.part(j, l)), quotient, vector[l]);
    }
  }
}

/// The least polynomial that annihilates every v_j, and with them the whole basis.
template <class T>
std::vector<T> minimal_of(const Algebra<T>& algebra, ChainForm<T> form, const Context& context) {
  if (form.chains() <= 1) {
    return characteristic_of(algebra, form);
  }
  decouple_chains(algebra, form, context);
  const Polynomials<T> ring(algebra);
  std::vector<T> m = ring.from_tail(form.part(0, 0));
  for (std::size_t chain = 1; chain < form.chains(); ++chain) {
    annihilate_chain(ring, form, chain, m);
    report_progress(context, "minimal polynomial", chain + 1, form.chains());
  }
  return m;
}

}  // namespace residua::detail::finite
