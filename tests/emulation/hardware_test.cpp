#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <bit>
#include <cmath>
#include <cstdint>
#include <random>

#include "residua/simd/level.hpp"
#include "tests/emulation/probes.hpp"

namespace emulation {
namespace {

/// Any bits, runs of ones, or numbers around the range of the conversions, among them ties.
std::uint64_t any_word(std::mt19937_64& random) {
  const auto digits = static_cast<std::int64_t>(random()) >> random() % 64;
  const double number = std::ldexp(static_cast<double>(digits), static_cast<int>(random() % 8) - 4);
  switch (random() % 5) {
    case 0:
      return random();
    case 1:
      return (std::uint64_t{1} << random() % 64) - 1;
    case 2:
      return ~std::uint64_t{0} << random() % 64;
    case 3:
      return std::bit_cast<std::uint64_t>(number);
    default:
      return std::bit_cast<std::uint32_t>(static_cast<float>(number)) * std::uint64_t{0x100000001};
  }
}

/// Which of two NaNs an operation returns depends on the order in which the compiler passes them.
/// So only the first operand has any.
Register any_register(std::mt19937_64& random, bool with_nans) {
  Register result;
  for (std::uint64_t& word : result.words) {
    do {
      word = any_word(random);
    } while (!with_nans && std::isnan(std::bit_cast<double>(word)));
  }
  return result;
}

TEST(Emulation, AgreesWithTheHardware) {
  if (residua::simd::best_level() < residua::simd::Level::avx512) {
    GTEST_SKIP() << "This CPU lacks the level avx512.";
  }
  ASSERT_EQ(emulated_probes.count, hardware_probes.count);
  std::mt19937_64 random(1);
  for (int trial = 0; trial < 10000; ++trial) {
    const Operands in = {any_register(random, true), any_register(random, false),
                         any_register(random, false), any_word(random)};
    const Register before = any_register(random, true);
    for (std::size_t i = 0; i < emulated_probes.count; ++i) {
      Register emulated = before;
      Register real = before;
      emulated_probes.first[i].run(in, emulated);
      hardware_probes.first[i].run(in, real);
      ASSERT_THAT(emulated.words, testing::ElementsAreArray(real.words))
          << emulated_probes.first[i].name << " in trial " << trial;
    }
  }
}

}  // namespace
}  // namespace emulation
