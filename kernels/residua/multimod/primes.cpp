#include "residua/multimod/primes.hpp"

#include <algorithm>
#include <deque>
#include <mutex>

#include "residua/core/error.hpp"
#include "residua/simd/multimod_kernels.hpp"

namespace residua::multimod {
namespace {

constexpr std::uint64_t prime_limit = std::uint64_t{1} << simd::tuned_prime_bits;

// Primes of this size lie 35 apart on average, so these stay within simd::max_prime_shortfall.
constexpr std::size_t most_primes = simd::max_prime_shortfall / 64;
constexpr double least_prime_bits = simd::tuned_prime_bits - 0.0001;

constexpr const char* too_long = "the answer may be too long to compute: the primes have run out";

// Most calls need no more, and these are read without a lock.
constexpr std::size_t leading_count = 128;

/// Requires an odd `limit`.
Field prime_below(std::uint64_t limit) {
  std::uint64_t candidate = limit - 2;
  while (!modp::is_prime(candidate)) {
    candidate -= 2;
  }
  return {candidate, modp::detail::KnownPrime{}};
}

const std::vector<Field>& leading_primes() {
  static const std::vector<Field> fields = [] {
    std::vector<Field> found = {prime_below(prime_limit + 1)};
    while (found.size() < leading_count) {
      found.push_back(prime_below(found.back().modulus()));
    }
    return found;
  }();
  return fields;
}

}  // namespace

const Field& prime(std::size_t index) {
  if (index < leading_count) {
    return leading_primes()[index];
  }
  if (index >= most_primes) {
    throw InvalidInput(too_long);
  }
  static std::mutex mutex;
  static std::deque<Field> later = {prime_below(leading_primes().back().modulus())};
  const std::lock_guard lock(mutex);
  while (later.size() <= index - leading_count) {
    later.push_back(prime_below(later.back().modulus()));
  }
  return later[index - leading_count];
}

std::size_t primes_for_bits(double bits) {
  return static_cast<std::size_t>((std::max(bits, 0.0) + 2) / least_prime_bits) + 1;
}

void require_reachable(Primes fields) {
  for (const Field& field : fields) {
    if (prime_limit - field.modulus() >= simd::max_prime_shortfall) {
      throw InvalidInput(too_long);
    }
  }
}

mpz_class product(Primes fields) {
  constexpr std::size_t leaf_primes = 16;
  if (fields.size() > leaf_primes) {
    const std::size_t half = fields.size() / 2;
    return product(fields.first(half)) * product(fields.subspan(half));
  }
  mpz_class result = 1;
  for (const Field& field : fields) {
    result *= field.modulus();
  }
  return result;
}

}  // namespace residua::multimod
