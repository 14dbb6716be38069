#include <gtest/gtest.h>

#include <cstdlib>
#include <iostream>

#include "residua/simd/level.hpp"

int main(int argc, char** argv) {
  // Property tests are seeded, so that a failure repeats. RC_PARAMS="seed=N" tries other inputs.
  setenv("RC_PARAMS", "seed=1 noshrink=1", /*replace=*/0);
  testing::InitGoogleTest(&argc, argv);

  const char* forced = std::getenv("RESIDUA_ISA");
  if (forced != nullptr && residua::simd::parse_level(forced) > residua::simd::best_level()) {
    constexpr int skipped = 77;
    std::cout << "This CPU lacks the level " << forced << ".\n";
    return skipped;
  }
  return RUN_ALL_TESTS();
}
