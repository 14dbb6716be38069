#include "residua/poly/detail/word_gcd.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

#include "residua/core/detail/aligned_vector.hpp"
#include "residua/poly/detail/euclid.hpp"
#include "residua/poly/detail/word_divides.hpp"
#include "residua/poly/detail/word_divisor.hpp"
#include "residua/poly/detail/word_polynomial.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::detail {
namespace {

constexpr std::size_t max_word_size =
    simd::at_any_level([](const auto& level) { return level.poly.max_word_terms; });
static_assert(max_word_size <= max_word_division_terms);

/// A WordPolynomial modulo a prime.
class WordImage : public PaddedPolynomial {
 public:
  WordImage(const WordPolynomial& polynomial, const multimod::Field& field)
      : PaddedPolynomial{nullptr, polynomial.coefficients.size()} {
    data = &words_[padding];
    std::fill_n(words_.begin(), size + 2 * padding, 0);
    polynomial.reduce(field, data);
    trim();
  }
  WordImage(const WordImage&) = delete;
  WordImage& operator=(const WordImage&) = delete;

 private:
  alignas(cache_line_bytes) std::array<std::uint64_t, max_word_size + 2 * padding> words_;
};

/// Writes the GCD modulo a prime with the leading coefficient `leading`, lifted to the least
/// magnitudes, and returns its size.
std::size_t lifted_gcd(const WordPolynomial& u, const WordPolynomial& v, std::uint64_t leading,
                       const multimod::Field& field, std::int64_t* lifted) {
  WordImage first(u, field);
  WordImage second(v, field);
  const PaddedPolynomial image = euclid(first, second, leading, field);
  std::ranges::transform(image.residues(), lifted, [p = field.modulus()](std::uint64_t residue) {
    return balanced(residue, p);
  });
  return image.size;
}

bool is_seen_to_divide(std::span<const std::int64_t> g, const WordPolynomial& u) {
  const std::size_t size = u.coefficients.size();
  if (g.size() == 1 || g.size() > size) {
    return g.size() == 1;
  }
  const bool is_long =
      std::min(g.size(), size - g.size() + 1) >= simd::tuning().poly.min_one_prime_terms;
  return (is_long && suits_one_prime(g, size, u.bits) && one_prime_proves(g, u)) ||
         long_division_proves(g, u);
}

}  // namespace

std::optional<IntegerPolynomial> word_gcd(const IntegerPolynomial& u, const IntegerPolynomial& v) {
  if (std::max(u.coefficients().size(), v.coefficients().size()) >
      simd::tuning().poly.max_word_terms) {
    return std::nullopt;
  }
  std::array<Int128, max_word_size> u_words;
  std::array<Int128, max_word_size> v_words;
  const WordPolynomial first(u.coefficients(), u_words.data());
  const WordPolynomial second(v.coefficients(), v_words.data());
  if (std::max(first.bits, second.bits) > WordPolynomial::max_bits) {
    return std::nullopt;
  }
  // The prime does not divide this, so no common divisor has a higher degree than the image.
  const multimod::Field& field = multimod::prime(0);
  const simd::Uint128 leading =
      wide_gcd(magnitude(first.coefficients.back()), magnitude(second.coefficients.back()));
  if (leading > field.modulus() / 2) {
    return std::nullopt;
  }
  std::array<std::int64_t, max_word_size> lifted;
  const std::span g(lifted.data(), lifted_gcd(first, second, static_cast<std::uint64_t>(leading),
                                              field, lifted.data()));
  const std::int64_t content = remove_content(g);
  if (!is_seen_to_divide(g, first) || !is_seen_to_divide(g, second)) {
    return std::nullopt;
  }
  return times_common_content(g, content, u, v);
}

}  // namespace residua::detail
