#include "residua/poly/detail/cached_polynomial.hpp"

#include <algorithm>
#include <cstddef>

#include "residua/multimod/reduce.hpp"

namespace residua::detail {
namespace {

// A shorter row is computed about as fast as it is kept.
constexpr std::size_t min_kept_terms = 16;
constexpr std::size_t max_kept_words = std::size_t{1} << 19;

}  // namespace

void CachedPolynomial::reduce(multimod::Primes primes, MatrixView<std::uint64_t> residues) const {
  const std::size_t size = polynomial_.coefficients().size();
  const bool is_kept = size >= min_kept_terms;
  std::size_t known = 0;
  while (is_kept && known < primes.size() && recall(primes[known].modulus(), &residues(known, 0))) {
    ++known;
  }
  if (known < primes.size()) {
    multimod::reduce(polynomial_.coefficients(), primes.subspan(known),
                     residues.block(known, 0, primes.size() - known, size));
  }
  for (std::size_t i = known; is_kept && i < primes.size(); ++i) {
    keep(primes[i].modulus(), &residues(i, 0));
  }
}

bool CachedPolynomial::recall(std::uint64_t prime, std::uint64_t* row) const {
  const std::lock_guard lock(mutex_);
  const auto found = rows_.find(prime);
  if (found == rows_.end()) {
    return false;
  }
  std::ranges::copy(found->second, row);
  return true;
}

void CachedPolynomial::keep(std::uint64_t prime, const std::uint64_t* row) const {
  const std::size_t size = polynomial_.coefficients().size();
  const std::lock_guard lock(mutex_);
  if ((rows_.size() + 1) * size <= max_kept_words) {
    rows_.try_emplace(prime, row, row + size);
  }
}

}  // namespace residua::detail
