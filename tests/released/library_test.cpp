#include <NTL/ZZ.h>
#include <NTL/ZZ_p.h>
#include <NTL/lzz_p.h>
#include <gmock/gmock.h>

#include <future>
#include <vector>

#include "tests/released/program.hpp"

namespace residua::test {
namespace {

// This comes first, so that the threads also meet in filling the caches. It runs under
// ThreadSanitizer too.
TEST(Library, MayBeCalledFromSeveralThreads) {
  std::vector<std::future<std::vector<std::string>>> callers;
  for (const int threads : {1, 1, 2, 3}) {
    callers.push_back(std::async(std::launch::async, run_released_program, threads));
  }
  for (auto& caller : callers) {
    EXPECT_THAT(caller.get(), testing::IsEmpty());
  }
}

TEST(Library, LeavesTheCallersNtlStateAlone) {
  NTL::SetSeed(NTL::ZZ(42));
  const NTL::ZZ expected = NTL::RandomBits_ZZ(200);
  NTL::SetSeed(NTL::ZZ(42));
  NTL::zz_p::init(101);
  NTL::ZZ_p::init(NTL::ZZ(103));
  EXPECT_THAT(run_released_program(1), testing::IsEmpty());
  EXPECT_TRUE(NTL::RandomBits_ZZ(200) == expected);
  EXPECT_EQ(NTL::zz_p::modulus(), 101);
  EXPECT_TRUE(NTL::ZZ_p::modulus() == 103);
}

}  // namespace
}  // namespace residua::test
