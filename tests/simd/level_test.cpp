#include "residua/simd/level.hpp"

#include <gtest/gtest.h>

#include <cstdlib>

#include "residua/core/error.hpp"
#include "residua/simd/dispatch.hpp"

namespace residua::simd {
namespace {

struct NamedTable {
  std::string_view name;

  static NamedTable portable() { return {"portable"}; }
  static NamedTable avx2() { return {"avx2"}; }
  static NamedTable avx512() { return {"avx512"}; }
};

TEST(Level, TheEnvironmentChoosesTheTable) {
  const char* forced = std::getenv("RESIDUA_ISA");
  const std::string_view expected = forced != nullptr ? forced : level_name(best_level());
  EXPECT_EQ(level_name(active_level()), expected);
  EXPECT_EQ(kernels<NamedTable>().name, expected);
}

TEST(Level, AnUnknownNameIsAnError) {
  EXPECT_EQ(parse_level("avx2"), Level::avx2);
  EXPECT_THROW(parse_level("sse2"), InvalidInput);
}

}  // namespace
}  // namespace residua::simd
