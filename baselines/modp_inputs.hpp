#pragma once

#include <cstdint>
#include <vector>

#include "baselines/job.hpp"
#include "residua/core/matrix.hpp"

/// The inputs of the workloads modulo a prime. Each job converts them to the type that suits it.
namespace residua::baselines {

using ResidueVector = std::vector<std::uint64_t>;
using ResidueMatrix = Matrix<std::uint64_t>;

/// A prime, and the width of the words that Residua and the paper's methods keep residues in.
struct WordModulus {
  std::uint64_t p;
  int word_bits;
};

/// The answer is each value modulo p.
struct ReduceInput : WordModulus {
  int dividend_bits;
  std::vector<std::uint64_t> values;
};

/// Each run adds a x to y in place, and the answer is y.
struct AxpyInput : WordModulus {
  std::uint64_t a;
  ResidueVector x;
  ResidueVector y;
};

/// The answer is a b.
struct ModpProductInput : WordModulus {
  ResidueMatrix a;
  ResidueMatrix b;
};

}  // namespace residua::baselines
