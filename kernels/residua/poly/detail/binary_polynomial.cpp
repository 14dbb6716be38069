#include "residua/poly/detail/binary_polynomial.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <span>
#include <utility>

#include "residua/simd/dispatch.hpp"
#include "residua/simd/poly_kernels.hpp"

namespace residua::detail {
namespace {

using BitWords = std::span<const std::uint64_t>;

// Up to this many words of a factor, the schoolbook product is the faster.
constexpr std::size_t max_schoolbook_words = 16;

void add_words(std::uint64_t* sums, BitWords words) {
  for (std::size_t i = 0; i < words.size(); ++i) {
    sums[i] ^= words[i];
  }
}

/// Each level of the recursion takes about twice the words of its longer factor, which halve.
void add_karatsuba_product(std::uint64_t* sums, BitWords a, BitWords b, std::uint64_t* scratch) {
  if (a.size() > b.size()) {
    std::swap(a, b);
  }
  if (a.size() <= max_schoolbook_words) {
    simd::kernels<simd::PolyKernels>().add_binary_product(sums, a.data(), a.size(), b.data(),
                                                          b.size());
    return;
  }
  const std::size_t half = (b.size() + 1) / 2;
  if (a.size() <= half) {
    add_karatsuba_product(sums, a, b.first(half), scratch);
    add_karatsuba_product(sums + half, a, b.subspan(half), scratch);
    return;
  }
  for (const std::size_t start : {std::size_t{0}, half}) {
    const BitWords x = start == 0 ? a.first(half) : a.subspan(half);
    const BitWords y = start == 0 ? b.first(half) : b.subspan(half);
    const BitWords product(scratch, x.size() + y.size());
    std::fill_n(scratch, product.size(), 0);
    add_karatsuba_product(scratch, x, y, scratch + 2 * half);
    add_words(sums + 2 * start, product);
    add_words(sums + half, product);
  }
  std::copy_n(a.begin(), half, scratch);
  std::copy_n(b.begin(), half, scratch + half);
  add_words(scratch, a.subspan(half));
  add_words(scratch + half, b.subspan(half));
  add_karatsuba_product(sums + half, {scratch, half}, {scratch + half, half}, scratch + 2 * half);
}

void add_word_product(std::uint64_t* sums, BitWords a, BitWords b) {
  const auto [shorter, longer] = std::minmax({a.size(), b.size()});
  if (shorter > 0) {
    constexpr std::size_t rounding = 128;  // two words for each level
    std::vector<std::uint64_t> scratch(
        shorter <= max_schoolbook_words ? 0 : 2 * std::min(longer, 2 * shorter) + rounding);
    add_karatsuba_product(sums, a, b, scratch.data());
  }
}

/// The quotient of x^128 by x^64 + lower, without its leading term.
std::uint64_t word_reciprocal(std::uint64_t lower) {
  std::uint64_t reciprocal = 0;
  std::uint64_t rest = lower;
  for (int i = 0; i < 64; ++i) {
    reciprocal = reciprocal << 1 | rest >> 63;
    rest = rest << 1 ^ (lower & -(rest >> 63));
  }
  return reciprocal;
}

/// Divides the b.size() + count words of a by x^(64 b.size()) + b, whose top word has the
/// reciprocal given. The quotient takes the place of the top `count` words, above the remainder.
void divide_words(std::uint64_t* a, std::size_t count, BitWords b, std::uint64_t reciprocal) {
  if (std::min(count, b.size()) <= 2 || count + b.size() <= max_schoolbook_words) {
    const auto add = simd::kernels<simd::PolyKernels>().add_binary_product;
    for (std::size_t i = count; i-- > 0;) {
      std::uint64_t& top = a[i + b.size()];
      std::array<std::uint64_t, 2> estimate = {0, top};
      add(estimate.data(), &top, 1, &reciprocal, 1);
      add(a + i, &estimate[1], 1, b.data(), b.size());
      top = estimate[1];
    }
  } else if (count < b.size()) {
    // The quotient depends on no more words of b than it has itself.
    const std::size_t cut = b.size() - count;
    divide_words(a + cut, count, b.subspan(cut), reciprocal);
    add_word_product(a, {a + b.size(), count}, b.first(cut));
  } else {
    const std::size_t half = count / 2;
    divide_words(a + half, count - half, b, reciprocal);
    divide_words(a, half, b, reciprocal);
  }
}

}  // namespace

void BinaryPolynomial::trim() {
  while (!words.empty() && words.back() == 0) {
    words.pop_back();
  }
  size = words.empty() ? 0 : word_bits * words.size() - std::countl_zero(words.back());
}

BinaryPolynomial shifted(const BinaryPolynomial& a, std::ptrdiff_t places) {
  const std::ptrdiff_t size = std::max<std::ptrdiff_t>(std::ptrdiff_t(a.size) + places, 0);
  BinaryPolynomial result = {std::vector<std::uint64_t>((size + 63) / 64)};
  for (std::ptrdiff_t i = std::max<std::ptrdiff_t>(places, 0) / 64; 64 * i < size; ++i) {
    result.words[i] = a.word_at(64 * i - places);
  }
  result.trim();
  return result;
}

void add_product(BinaryPolynomial& sum, const BinaryPolynomial& a, const BinaryPolynomial& b) {
  sum.words.resize(std::max(sum.words.size(), a.words.size() + b.words.size()));
  add_word_product(sum.words.data(), a.words, b.words);
  sum.trim();
}

BinaryPolynomial divide(BinaryPolynomial& a, const BinaryPolynomial& b) {
  if (a.size < b.size) {
    return {};
  }
  // Both move up until the leading term of b is alone in a word, and has a word below it.
  const auto places = static_cast<std::ptrdiff_t>(64 * b.words.size() + 1 - b.size);
  const BinaryPolynomial divisor = shifted(b, places);
  const BitWords lower = BitWords(divisor.words).first(b.words.size());
  BinaryPolynomial rest = shifted(a, places);
  divide_words(rest.words.data(), rest.words.size() - lower.size(), lower,
               word_reciprocal(lower.back()));
  BinaryPolynomial quotient = {{rest.words.begin() + std::ssize(lower), rest.words.end()}};
  quotient.trim();
  rest.words.resize(lower.size());
  rest.trim();
  a = shifted(rest, -places);
  return quotient;
}

}  // namespace residua::detail
