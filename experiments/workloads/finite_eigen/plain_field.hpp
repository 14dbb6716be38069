#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/workloads.hpp"

namespace residua::bench {

/// Z/p or GF(2^n) in schoolbook arithmetic, with none of the library's.
class PlainField {
 public:
  explicit PlainField(std::uint64_t p) : p_(p), largest_(p - 1) {}
  explicit PlainField(const gf2n::FieldPolynomial& polynomial);

  /// The binary logarithm of the number of elements.
  double bits() const;

  std::uint64_t random_element(Random& random) const;

  std::uint64_t subtract(std::uint64_t a, std::uint64_t b) const;
  std::uint64_t add(std::uint64_t a, std::uint64_t b) const { return subtract(a, subtract(0, b)); }
  std::uint64_t multiply(std::uint64_t a, std::uint64_t b) const { return dot(&a, &b, 1); }
  std::uint64_t inverse(std::uint64_t a) const;
  std::uint64_t dot(const std::uint64_t* x, const std::uint64_t* y, std::size_t size) const;

 private:
  std::uint64_t prime_dot(const std::uint64_t* x, const std::uint64_t* y, std::size_t size) const;
  std::uint64_t binary_dot(const std::uint64_t* x, const std::uint64_t* y, std::size_t size) const;

  /// 0 for GF(2^n).
  std::uint64_t p_ = 0;
  gf2n::FieldPolynomial polynomial_ = {};
  std::uint64_t largest_;
};

}  // namespace residua::bench
