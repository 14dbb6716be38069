#pragma once

#include <cstddef>
#include <cstdint>
#include <random>

#include "residua/core/matrix.hpp"

/// The characteristic and the minimal polynomial over any finite field. Vectors are rows, so a
/// matrix a maps v to v a.
namespace residua::detail::finite {

/// What the algorithms need of a field whose elements are held in a T. The calls are virtual, so
/// that the algorithms are compiled once for each T, whatever the family.
template <class T>
class Algebra {
 public:
  using In = MatrixView<const T>;
  using Out = MatrixView<T>;

  /// The integers from 0 to this one are distinct elements, and 0 and 1 are those of the field.
  virtual std::uint32_t largest_sample() const = 0;

  /// From this size on, matrix products beat the row operations of Danilevsky's method.
  /// configs/peers/finite-polynomials.yaml has sizes on both sides.
  virtual std::size_t least_krylov_size() const = 0;

  virtual T negate(const T& a) const = 0;
  virtual T subtract(const T& a, const T& b) const = 0;

  /// Requires an element other than 0.
  virtual T inverse(const T& a) const = 0;

  /// y += a x, on `size` elements. Requires that y holds neither a nor a part of x.
  virtual void axpy(const T& a, const T* x, T* y, std::size_t size) const = 0;

  /// c += a b and c -= a b. Requires column strides of 1, and that c shares no element with a or b.
  virtual void multiply_add(In a, In b, Out c) const = 0;
  virtual void multiply_subtract(In a, In b, Out c) const = 0;

  /// The reduced row echelon form.
  virtual Matrix<T> echelon_form(In a) const = 0;

 protected:
  ~Algebra() = default;
};

/// Random elements, the same ones in every call. Only the time depends on them.
template <class T>
class Sampler {
 public:
  explicit Sampler(const Algebra<T>& algebra)
      : count_(std::uint64_t{algebra.largest_sample()} + 1) {}

  T operator()() { return static_cast<T>((words_() >> 32) * count_ >> 32); }

 private:
  std::uint64_t count_;
  /// Knuth's generator modulo 2^64, whose low bits are poor.
  std::linear_congruential_engine<std::uint64_t, 6364136223846793005, 1442695040888963407, 0>
      words_;
};

}  // namespace residua::detail::finite
