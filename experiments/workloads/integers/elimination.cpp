#include "experiments/workloads/integers/elimination.hpp"

#include <NTL/ZZ.h>

#include <algorithm>
#include <random>
#include <span>

namespace residua::bench {
namespace {

/// y += factor x, by Shoup's multiplication, since a division for each entry would make checking
/// a large answer slower than finding it.
void add_multiple_modulo(std::uint32_t prime, std::uint32_t factor, const std::uint32_t* x,
                         std::span<std::uint32_t> y) {
  const auto scaled = static_cast<std::uint32_t>((std::uint64_t{factor} << 32) / prime);
  const auto reduced = [prime](std::uint32_t value) { return std::min(value, value - prime); };
  for (std::size_t j = 0; j < y.size(); ++j) {
    const auto quotient = static_cast<std::uint32_t>(std::uint64_t{scaled} * x[j] >> 32);
    y[j] = reduced(y[j] + reduced(factor * x[j] - quotient * prime));
  }
}

}  // namespace

std::uint32_t random_check_prime() {
  std::random_device device;
  std::uniform_int_distribution<std::uint32_t> draw(largest_check_prime / 2, largest_check_prime);
  return static_cast<std::uint32_t>(NTL::NextPrime(draw(device)));
}

Eliminated eliminate_modulo(const IntegerMatrix& a, std::uint32_t prime) {
  Matrix<std::uint32_t> work(a.rows(), a.cols());
  std::transform(a.begin(), a.end(), work.begin(),
                 [&](const mpz_class& entry) { return mpz_fdiv_ui(entry.get_mpz_t(), prime); });
  const auto product = [prime](std::uint64_t x, std::uint64_t y) {
    return static_cast<std::uint32_t>(x * y % prime);
  };
  Eliminated result;
  for (std::size_t col = 0; col < a.cols() && result.rank < a.rows(); ++col) {
    const std::size_t top = result.rank;
    std::size_t pivot = top;
    while (pivot < a.rows() && work(pivot, col) == 0) {
      ++pivot;
    }
    if (pivot == a.rows()) {
      result.determinant = 0;
      continue;
    }
    const std::size_t width = a.cols() - col;
    if (pivot != top) {
      std::swap_ranges(&work(top, col), &work(top, col) + width, &work(pivot, col));
      result.determinant = product(result.determinant, prime - 1);
    }
    result.determinant = product(result.determinant, work(top, col));
    const std::uint64_t scale = prime - NTL::InvMod(work(top, col), prime);
    for (std::size_t i = top + 1; i < a.rows(); ++i) {
      add_multiple_modulo(prime, product(scale, work(i, col)), &work(top, col),
                          {&work(i, col), width});
    }
    ++result.rank;
  }
  return result;
}

}  // namespace residua::bench
