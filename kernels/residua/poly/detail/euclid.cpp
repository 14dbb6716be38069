#include "residua/poly/detail/euclid.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "residua/simd/dispatch.hpp"
#include "residua/simd/portable/montgomery.hpp"

namespace residua::detail {
namespace {

using multimod::Field;
using simd::PolyKernels;
using simd::Uint128;
using simd::portable::montgomery_reduce;

constexpr std::size_t block = PolyKernels::block;

// From this size on, steps in 16-bit lanes repay the conversion. Up to this difference of degrees
// they are faster than a long division.
constexpr std::size_t min_short_lane_terms = 24;
constexpr std::size_t max_short_lane_gap = block - 2;

// With a short divisor and a long dividend, finding the quotient is much of a division. If only the
// remainder is wanted, the dividend is folded instead.
constexpr std::size_t max_folding_divisor = 4 * block;
constexpr std::size_t min_folded_terms = 12 * block;

/// The multiplier that montgomery_reduce turns into `factor`.
std::uint64_t montgomery_form(std::uint64_t factor, const Field& field) {
  return modp::detail::divide(field.constants(), Uint128{factor} << 64).remainder;
}

/// The first terms of -1/b as a series in falling powers of x. Convolving the top coefficients of
/// a dividend with it gives those of the quotient, negated.
class NegatedReciprocal {
 public:
  /// Requires terms <= block.
  NegatedReciprocal(const PaddedPolynomial& b, std::size_t terms, const Field& field) {
    const simd::Modulus& prime = field.constants();
    series_[block] = field.negate(field.inverse(b.from_top(0)));
    const std::uint64_t scale = montgomery_form(montgomery_form(series_[block], field), field);
    std::array<std::uint64_t, block> scaled;
    for (std::size_t j = 1; j < terms; ++j) {
      scaled[j] = montgomery_reduce(prime, Uint128{b.from_top(j)} * scale);
      Uint128 sum = 0;
      for (std::size_t i = std::min(j, b.size - 1); i > 0; --i) {
        sum += Uint128{scaled[i]} * series_[block - j + i];
        sum -= Uint128{sum >> 64 >= prime.p ? prime.p : 0} << 64;
      }
      series_[block - j] = montgomery_reduce(prime, sum);
    }
  }

  /// Term j is at index -j, and zeros follow index 0.
  const std::uint64_t* data() const { return &series_[block]; }

 private:
  std::array<std::uint64_t, 2 * block> series_{};
};

bool is_nonzero(std::span<const std::uint64_t> residues) {
  return std::ranges::any_of(residues, [](std::uint64_t residue) { return residue != 0; });
}

void set_leading(PaddedPolynomial& a, std::uint64_t leading, const Field& field) {
  if (a.size > 1) {
    const std::uint64_t scale =
        montgomery_form(field.multiply(leading, field.inverse(a.from_top(0))), field);
    for (std::size_t i = 0; i + 1 < a.size; ++i) {
      a.data[i] = montgomery_reduce(field.constants(), Uint128{a.data[i]} * scale);
    }
  }
  a.data[a.size - 1] = leading;
}

/// PolyKernels::euclid_steps on a copy in 16-bit lanes. Requires a prime up to simd::short_prime.
void step_in_short_lanes(PaddedPolynomial& a, PaddedPolynomial& b, std::size_t least_size,
                         const Field& field) {
  const std::size_t room = (a.size / block + 2) * block;
  AlignedVector<std::uint16_t> words(block + 2 * room);
  std::uint16_t* const first = &words[block];
  simd::RemainderPair<std::uint16_t> pair = {first, a.size, first + room, b.size};
  std::copy_n(a.data, a.size, pair.a);
  std::copy_n(b.data, b.size, pair.b);
  simd::kernels<PolyKernels>().short_euclid(pair, least_size, max_short_lane_gap, field.modulus());
  if (pair.a != first) {
    std::swap(a, b);
  }
  const auto write_back = [&field](PaddedPolynomial& to, const std::uint16_t* from,
                                   std::size_t size) {
    std::transform(from, from + size, to.data, [field](auto word) { return field.reduce(word); });
    std::fill(to.data + size, to.data + to.size, 0);
    to.size = size;
  };
  write_back(a, pair.a, pair.a_size);
  write_back(b, pair.b, pair.b_size);
}

/// Shortens a modulo b to k terms: those from x^k on are replaced by their product with the
/// remainder of x^k. That remainder costs in proportion to k, and the folds to 1 / k.
void fold_dividend(PaddedPolynomial& a, const PaddedPolynomial& b, const Field& field) {
  const auto most_terms = block * static_cast<std::size_t>(1 + std::sqrt(a.size) / 12);
  const std::size_t k = b.size - 1 + most_terms;
  ResiduePolynomial negated_power(k + 1);
  negated_power.data[k] = field.negate(1);
  divide(negated_power, b, field);
  while (a.size > k) {
    const std::size_t terms = std::min(most_terms, a.size - k);
    a.size -= terms;
    subtract_schoolbook_product({a.data + a.size - k, k}, negated_power.residues(),
                                {a.data + a.size, terms}, field);
    std::fill_n(a.data + a.size, terms, 0);
  }
}

}  // namespace

void subtract_schoolbook_product(PaddedPolynomial target, std::span<const std::uint64_t> a,
                                 std::span<const std::uint64_t> b, const Field& field) {
  if (a.size() > b.size()) {
    std::swap(a, b);
  }
  ResiduePolynomial padded(b.size() + block);
  std::ranges::copy(b, padded.data);
  for (std::size_t first = 0; first < a.size(); first += block) {
    const auto factors = a.subspan(first, std::min(block, a.size() - first));
    if (is_nonzero(factors)) {
      std::array<std::uint64_t, block> negated;
      std::ranges::transform(factors, negated.begin(),
                             [&field](std::uint64_t residue) { return field.negate(residue); });
      simd::kernels<PolyKernels>().convolve(target.data + first, b.size() + factors.size() - 1,
                                            negated.data(), factors.size(), padded.data,
                                            field.constants());
    }
  }
}

void divide(PaddedPolynomial& a, const PaddedPolynomial& b, const Field& field,
            std::uint64_t* quotient) {
  if (a.size < b.size) {
    return;
  }
  if (quotient == nullptr && b.size <= max_folding_divisor && a.size > b.size + min_folded_terms) {
    fold_dividend(a, b, field);
  }
  const auto convolve = simd::kernels<PolyKernels>().convolve;
  const NegatedReciprocal reciprocal(b, std::min(block, a.size - b.size + 1), field);
  while (a.size >= b.size) {
    const std::size_t shift = (a.size - b.size) / block * block;
    const std::size_t terms = a.size - b.size + 1 - shift;
    a.size -= terms;
    std::uint64_t* const top = a.data + a.size;
    std::array<std::uint64_t, block> negated{};
    if (is_nonzero({top, terms})) {
      convolve(negated.data(), terms, top, terms, reciprocal.data(), field.constants());
      convolve(a.data + shift, b.size - 1, negated.data(), terms, b.data, field.constants());
      std::fill_n(top, terms, 0);
    }
    if (quotient != nullptr) {
      std::transform(negated.begin(), negated.begin() + terms, quotient + shift,
                     [&field](std::uint64_t residue) { return field.negate(residue); });
    }
  }
  a.trim();
}

void shorten_by_euclid(PaddedPolynomial& a, PaddedPolynomial& b, std::size_t least_size,
                       const Field& field) {
  while (b.size >= least_size) {
    const bool is_short = field.modulus() <= simd::short_prime && b.size >= min_short_lane_terms;
    const std::size_t max_gap = is_short ? max_short_lane_gap : PolyKernels::max_gap;
    if (a.size < b.size || a.size > b.size + max_gap) {
      divide(a, b, field);
      std::swap(a, b);
    } else if (is_short) {
      step_in_short_lanes(a, b, least_size, field);
    } else {
      simd::RemainderPair<std::uint64_t> pair = {a.data, a.size, b.data, b.size};
      simd::kernels<PolyKernels>().euclid_steps(pair, least_size, field.constants());
      a = {pair.a, pair.a_size};
      b = {pair.b, pair.b_size};
    }
  }
}

PaddedPolynomial euclid(PaddedPolynomial a, PaddedPolynomial b, std::uint64_t leading,
                        const Field& field) {
  shorten_by_euclid(a, b, 2, field);
  PaddedPolynomial last = b.size == 0 ? a : b;
  set_leading(last, leading, field);
  return last;
}

}  // namespace residua::detail
