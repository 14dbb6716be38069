#pragma once

#include "residua/multimod/primes.hpp"

namespace residua::multimod {

/// The `count` primes from index `first` on.
inline std::vector<Field> primes(std::size_t first, std::size_t count) {
  std::vector<Field> fields;
  fields.reserve(count);
  for (std::size_t i = 0; i < count; ++i) {
    fields.push_back(prime(first + i));
  }
  return fields;
}

}  // namespace residua::multimod
