#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <functional>
#include <vector>

/// LinBox's routine on plain vectors. The headers of version 1.7.0 are not valid C++20, so the file
/// that includes them is C++17, and cannot include Residua's.
namespace residua::bench::linbox {

/// Like a Job.
struct CharpolyCall {
  std::function<void()> run;
  std::function<std::vector<mpz_class>()> coefficients;  ///< from the constant term up
};

/// The entries are given row by row.
CharpolyCall charpoly_call(std::size_t size, const mpz_class* entries);

}  // namespace residua::bench::linbox
