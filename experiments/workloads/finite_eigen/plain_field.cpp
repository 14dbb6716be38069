#include "experiments/workloads/finite_eigen/plain_field.hpp"

#include <cmath>

namespace residua::bench {

PlainField::PlainField(const gf2n::FieldPolynomial& polynomial)
    : polynomial_(polynomial), largest_(~std::uint64_t{0} >> (64 - polynomial.degree)) {}

double PlainField::bits() const {
  return std::log2(static_cast<double>(largest_) + 1);
}

std::uint64_t PlainField::random_element(Random& random) const {
  return p_ != 0 ? random.below(p_) : random.word() & largest_;
}

std::uint64_t PlainField::subtract(std::uint64_t a, std::uint64_t b) const {
  return p_ != 0 ? a - b + (a < b ? p_ : 0) : a ^ b;
}

/// By Fermat's little theorem.
std::uint64_t PlainField::inverse(std::uint64_t a) const {
  std::uint64_t power = 1;
  for (std::uint64_t exponent = largest_ - 1; exponent != 0; exponent >>= 1) {
    power = (exponent & 1) != 0 ? multiply(power, a) : power;
    a = multiply(a, a);
  }
  return power;
}

std::uint64_t PlainField::dot(const std::uint64_t* x, const std::uint64_t* y,
                              std::size_t size) const {
  return p_ != 0 ? prime_dot(x, y, size) : binary_dot(x, y, size);
}

/// Products below 2^48 leave room for more terms than a workload has.
std::uint64_t PlainField::prime_dot(const std::uint64_t* x, const std::uint64_t* y,
                                    std::size_t size) const {
  using Wide = __uint128_t;
  if (p_ >> 24 == 0) {
    std::uint64_t sum = 0;
    for (std::size_t j = 0; j < size; ++j) {
      sum += x[j] * y[j];
    }
    return sum % p_;
  }
  // Each product is below 2^64 p, and so the sum stays.
  const Wide limit = Wide{p_} << 64;
  Wide sum = 0;
  for (std::size_t j = 0; j < size; ++j) {
    sum += Wide{x[j]} * y[j];
    sum -= sum >= limit ? limit : 0;
  }
  return static_cast<std::uint64_t>(sum % p_);
}

/// Horner's rule over the bits of y.
std::uint64_t PlainField::binary_dot(const std::uint64_t* x, const std::uint64_t* y,
                                     std::size_t size) const {
  std::uint64_t sum = 0;
  for (int bit = polynomial_.degree; bit-- > 0;) {
    const std::uint64_t carry = sum >> (polynomial_.degree - 1);
    sum = (sum << 1 ^ (polynomial_.lower_terms & -carry)) & largest_;
#pragma omp simd reduction(^ : sum)
    for (std::size_t j = 0; j < size; ++j) {
      sum ^= x[j] & -(y[j] >> bit & 1);
    }
  }
  return sum;
}

}  // namespace residua::bench
