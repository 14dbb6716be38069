#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <functional>
#include <vector>

/// LinBox's routines on plain vectors. Its headers are not valid C++20 in version 1.7.0, so
/// calls.cpp is C++17 and cannot include Residua's.
namespace residua::bench::linbox {

/// A matrix is given row by row.
using Integers = std::vector<mpz_class>;

/// Like a Job.
struct Call {
  std::function<void()> run;
  std::function<Integers()> answer;
};

/// The answer has the numerators, and then their denominator.
Call solve_call(const Integers& a, const Integers& b);

/// The answers begin with the constant term.
Call charpoly_call(std::size_t size, const Integers& a);
Call minpoly_call(std::size_t size, const Integers& a);

}  // namespace residua::bench::linbox
