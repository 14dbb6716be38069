#include "residua/poly/detail/binary_gcd.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#include "residua/core/detail/parallel.hpp"
#include "residua/poly/detail/half_gcd.hpp"
#include "residua/simd/dispatch.hpp"
#include "residua/simd/poly_kernels.hpp"

namespace residua::detail {
namespace {

using BinaryPair = std::array<BinaryPolynomial, 2>;
using BinaryCofactors = RemainderMatrix<BinaryPolynomial>;

// The top 2 drop + 1 terms decide the steps that lower the degree by drop, and they must fit a
// word.
constexpr std::size_t max_word_drop = 31;

// From this degree of a matrix on, its products repay handing them to other threads.
constexpr std::size_t min_shared_binary_degree = 16384;

/// The steps of Euclid's algorithm whose divisors have at most `drop` zeros at the top of their
/// word. Requires that a has none.
simd::BinaryStep word_steps(std::uint64_t a, std::uint64_t b, std::size_t drop) {
  // A row of the matrix is one word, with a cofactor in either half.
  std::uint64_t upper = 1;
  std::uint64_t lower = std::uint64_t{1} << 32;
  const std::uint64_t least = std::uint64_t{1} << (63 - drop);
  while (b >= least) {
    // The lowest bits spare a test for 0, and change no count.
    const int gap = std::countl_zero(b | 1) - std::countl_zero(a | 1);
    a ^= b << gap;
    upper ^= lower << gap;
    // If a has the lower degree, the two change places. A branch would often be mispredicted.
    const std::uint64_t mask = -static_cast<std::uint64_t>(a < (b & ~a));
    const std::uint64_t remainders = (a ^ b) & mask;
    const std::uint64_t rows = (upper ^ lower) & mask;
    a ^= remainders;
    b ^= remainders;
    upper ^= rows;
    lower ^= rows;
  }
  return {{upper & 0xffffffff, upper >> 32}, {lower & 0xffffffff, lower >> 32}};
}

/// Replaces a and b by later remainders, until b has fewer than `least_size` terms.
void shorten_by_lehmer(BinaryPair& pair, std::size_t least_size) {
  auto& [a, b] = pair;
  while (b.size >= least_size) {
    if (a.size < b.size || a.size > b.size + max_word_drop) {
      divide(a, b);
      std::swap(a, b);
      continue;
    }
    const std::ptrdiff_t top = static_cast<std::ptrdiff_t>(a.size) - 64;
    const simd::BinaryStep matrix =
        word_steps(a.word_at(top), b.word_at(top), std::min(max_word_drop, a.size - least_size));
    b.words.resize(a.words.size());
    simd::kernels<simd::PolyKernels>().binary_step(a.words.data(), b.words.data(), a.words.size(),
                                                   matrix);
    a.trim();
    b.trim();
  }
}

/// See HalfGcd. The crossovers are measured by configs/peers/modp-gcd.yaml.
struct BinaryArithmetic {
  using Poly = BinaryPolynomial;
  static constexpr std::size_t max_stepwise_drop = 1023;
  static constexpr std::size_t max_euclid_size = 16384;

  static BinaryCofactors identity() {
    const Poly one = {{1}, 1};
    return {{one, Poly()}, {Poly(), one}};
  }

  /// The cofactors of the recursion then fill their words.
  static std::size_t next_drop(std::size_t size) { return std::bit_floor(size / 2) - 1; }

  static Poly quotient(Poly& a, const Poly& b) { return detail::divide(a, b); }
  static void divide(Poly& a, const Poly& b) { quotient(a, b); }
  static void subtract_product(Poly& target, const Poly& x, const Poly& y) {
    add_product(target, x, y);
  }

  BinaryPair times(const BinaryCofactors& matrix, const Poly& a, const Poly& b) const {
    BinaryPair result;
    parallel_for(matrix.drop() >= min_shared_binary_degree ? threads : 1, 2, [&](std::size_t i) {
      const BinaryPair& row = i == 0 ? matrix.upper : matrix.lower;
      add_product(result[i], row[0], a);
      add_product(result[i], row[1], b);
    });
    return result;
  }

  BinaryCofactors product(const BinaryCofactors& left, const BinaryCofactors& right) const {
    BinaryPair first = times(left, right.upper[0], right.lower[0]);
    BinaryPair second = times(left, right.upper[1], right.lower[1]);
    return {{std::move(first[0]), std::move(second[0])},
            {std::move(first[1]), std::move(second[1])}};
  }

  BinaryPair apply(const BinaryCofactors& matrix, const Poly& a, const Poly& b,
                   std::size_t cut) const {
    const auto margin = static_cast<std::ptrdiff_t>(std::min(cut, matrix.drop()));
    const std::ptrdiff_t places = margin - static_cast<std::ptrdiff_t>(cut);
    const BinaryPair result = times(matrix, shifted(a, places), shifted(b, places));
    return {shifted(result[0], -margin), shifted(result[1], -margin)};
  }

  /// The two cofactors of a remainder are stored in the words below it, so that each step updates
  /// all three.
  static BinaryCofactors stepwise(const Poly& a, const Poly& b, std::size_t drop) {
    const std::size_t cut = a.size - std::min(a.size, 2 * drop + 1);
    const auto room = static_cast<std::ptrdiff_t>(drop / Poly::word_bits + 1);
    BinaryPair stacks;
    for (const std::ptrdiff_t i : {0, 1}) {
      stacks[i] = shifted(i == 0 ? a : b, -static_cast<std::ptrdiff_t>(cut));
      stacks[i].words.insert(stacks[i].words.begin(), 2 * room, 0);
      stacks[i].words[i * room] = 1;
      stacks[i].trim();
    }
    shorten_by_lehmer(stacks, stacks[0].size - drop);
    const auto cofactor = [room](Poly& stack, std::ptrdiff_t j) {
      stack.words.resize(2 * room);
      Poly result = {{stack.words.begin() + j * room, stack.words.begin() + (j + 1) * room}};
      result.trim();
      return result;
    };
    return {{cofactor(stacks[0], 0), cofactor(stacks[0], 1)},
            {cofactor(stacks[1], 0), cofactor(stacks[1], 1)}};
  }

  int threads;
};

}  // namespace

BinaryPolynomial binary_gcd(BinaryPolynomial a, BinaryPolynomial b, const Context& context) {
  BinaryPair pair = {std::move(a), std::move(b)};
  const BinaryArithmetic arithmetic = {context.threads};
  HalfGcd(arithmetic, context).shorten(pair);
  shorten_by_lehmer(pair, 1);
  return std::move(pair[0]);
}

}  // namespace residua::detail
