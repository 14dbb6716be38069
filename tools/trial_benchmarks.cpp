// An ordinary Google Benchmark program, for tools/regress-trials. With -DSLOWED, `hash` does a
// tenth more work.

#include <benchmark/benchmark.h>

#include <algorithm>
#include <cstdint>
#include <map>
#include <random>
#include <string>
#include <vector>

namespace {

#ifdef SLOWED
constexpr int hash_passes = 11;
#else
constexpr int hash_passes = 10;
#endif

std::vector<std::uint32_t> random_words(std::size_t count) {
  std::vector<std::uint32_t> words(count);
  std::generate(words.begin(), words.end(), std::mt19937(1));
  return words;
}

void hash(benchmark::State& state) {
  const std::vector<std::uint32_t> words = random_words(1000);
  std::uint64_t sum = 0;
  for ([[maybe_unused]] const auto iteration : state) {
    for (int pass = 0; pass < hash_passes; ++pass) {
      for (const std::uint32_t word : words) {
        sum = (sum ^ word) * 0x100000001b3;
      }
    }
    benchmark::DoNotOptimize(sum);
  }
}

void sort(benchmark::State& state) {
  const std::vector<std::uint32_t> words = random_words(state.range(0));
  for ([[maybe_unused]] const auto iteration : state) {
    std::vector<std::uint32_t> copy = words;
    std::sort(copy.begin(), copy.end());
    benchmark::DoNotOptimize(copy.data());
  }
}

void fill_map(benchmark::State& state) {
  const std::vector<std::uint32_t> words = random_words(1000);
  for ([[maybe_unused]] const auto iteration : state) {
    std::map<std::uint32_t, std::string> map;
    for (const std::uint32_t word : words) {
      map[word] = std::to_string(word);
    }
    benchmark::DoNotOptimize(map);
  }
}

void copy(benchmark::State& state) {
  const std::vector<std::uint32_t> from = random_words(state.range(0));
  std::vector<std::uint32_t> to = from;
  for ([[maybe_unused]] const auto iteration : state) {
    std::copy(from.begin(), from.end(), to.begin());
    benchmark::DoNotOptimize(to.data());
    benchmark::ClobberMemory();
  }
}

BENCHMARK(hash);
BENCHMARK(sort)->Arg(64)->Arg(16384);
BENCHMARK(fill_map);
BENCHMARK(copy)->Arg(256)->Arg(262144);

}  // namespace

BENCHMARK_MAIN();
