#pragma once

#include <cstddef>

#include "residua/core/detail/aligned_vector.hpp"

namespace residua::gf2n::detail {

/// Uninitialised room for `count` values of a trivial type, starting on a cache line. A little
/// of it lies on the stack: an allocation takes as long as inverting a small matrix.
template <class T>
class Scratch {
 public:
  explicit Scratch(std::size_t count)
      : data_(count <= local_count ? local_ : Allocator().allocate(count)) {}
  ~Scratch() {
    if (data_ != local_) {
      Allocator().deallocate(data_, 0);
    }
  }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;

  T* data() { return data_; }
  const T* data() const { return data_; }
  T& operator[](std::size_t i) { return data_[i]; }
  const T& operator[](std::size_t i) const { return data_[i]; }

 private:
  using Allocator = residua::detail::AlignedAllocator<T>;
  static constexpr std::size_t local_count = 8192 / sizeof(T);

  alignas(residua::detail::cache_line_bytes) T local_[local_count];
  T* data_;
};

}  // namespace residua::gf2n::detail
