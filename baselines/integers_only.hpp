#pragma once

#include "residua/workloads.hpp"

namespace residua::bench {

/// The entries, for a library that has no matrices of fractions. Throws Unsupported if there are
/// any.
inline const IntegerMatrix& integers_only(const RationalMatrix& a) {
  if (a.denominator() != 1) {
    throw Unsupported("this library has no matrices of fractions");
  }
  return a.numerators();
}

}  // namespace residua::bench
