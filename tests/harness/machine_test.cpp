#include "experiments/harness/system/machine.hpp"

#include <gtest/gtest.h>

namespace residua::bench {
namespace {

TEST(Machine, GenerationsOfOneNameAreToldApart) {
  EXPECT_EQ(describe_cpu("AMD EPYC", "23", "1"), "AMD EPYC (family 23, model 1)");
  EXPECT_NE(describe_cpu("Intel(R) Xeon(R) CPU @ 2.20GHz", "6", "79"),
            describe_cpu("Intel(R) Xeon(R) CPU @ 2.20GHz", "6", "85"));
}

TEST(Machine, APreciseNameStaysAsStoredRunsHaveIt) {
  for (const char* name :
       {"AMD EPYC 7763 64-Core Processor", "Intel(R) Core(TM) i7-8700 CPU @ 3.20GHz"}) {
    EXPECT_EQ(describe_cpu(name, "6", "1"), name);
  }
  EXPECT_EQ(describe_cpu("Neoverse", "", ""), "Neoverse");
}

}  // namespace
}  // namespace residua::bench
