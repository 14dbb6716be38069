#include "residua/linalg/detail/digit_product.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

#include "residua/core/detail/aligned_vector.hpp"
#include "residua/core/detail/limbs.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/multimod/digits.hpp"
#include "residua/simd/dispatch.hpp"
#include "residua/simd/integer_kernels.hpp"

namespace residua::detail {
namespace {

std::size_t pieces_of(std::size_t size, std::size_t piece) {
  return (size + piece - 1) / piece;
}

/// Calls take(index, digit) for the `count` digits of each value in turn. They have its sign.
template <class Take>
void for_each_digit(std::span<const mpz_class> values, std::size_t count, std::size_t bits,
                    Take take) {
  if (count == 1) {
    for (std::size_t j = 0; j < values.size(); ++j) {
      take(j, 0, static_cast<std::int64_t>(low_word(values[j])));
    }
    return;
  }
  const std::uint64_t mask = (std::uint64_t{1} << bits) - 1;
  for (std::size_t j = 0; j < values.size(); ++j) {
    const std::int64_t sign = sgn(values[j]);
    for (std::size_t d = 0; d < count; ++d) {
      take(j, d, sign * static_cast<std::int64_t>(multimod::bits_from(values[j], d * bits) & mask));
    }
  }
}

/// Writes the sum of terms[k] 2^(k bits) in two's complement. Each term is below 2^61.
void add_shifted(std::span<const std::int64_t> terms, std::size_t bits,
                 std::span<mp_limb_t> limbs) {
  __extension__ __int128 pending = 0;
  std::size_t shift = 0;
  auto limb = limbs.begin();
  for (const std::int64_t term : terms) {
    pending += static_cast<decltype(pending)>(term) << (shift & 63);
    shift += bits;
    if (shift >= 64) {
      *limb++ = static_cast<mp_limb_t>(pending);
      pending >>= 64;
      shift -= 64;
    }
  }
  for (; limb != limbs.end(); ++limb) {
    *limb = static_cast<mp_limb_t>(pending);
    pending >>= 64;
  }
}

/// Digit d of a(i, k) is in row i * left_digits + d, and digit e of b(k, j) in column
/// e * b.cols() + j.
template <class Entry, class Sum>
class DigitProduct {
  using Kernel = simd::PanelKernel<Entry, Sum>;

 public:
  DigitProduct(const Kernel& kernel, const DigitPlan& plan, const IntegerMatrix& b)
      : kernel_(kernel),
        plan_(plan),
        depth_(pieces_of(b.rows(), Kernel::group) * Kernel::group),
        width_(pieces_of(b.cols() * plan.right_digits, kernel.cols) * kernel.cols),
        panels_(depth_ * width_) {
    const std::size_t lane_mask = kernel.cols - 1;
    const std::size_t cols = b.cols();
    for (std::size_t k = 0; k < b.rows(); ++k) {
      Entry* const step = &panels_[(k - k % Kernel::group) * kernel.cols + k % Kernel::group];
      const auto place = [=, depth = depth_](std::size_t j, std::size_t d, std::int64_t digit) {
        const std::size_t col = d * cols + j;
        step[(col & ~lane_mask) * depth + (col & lane_mask) * Kernel::group] =
            static_cast<Entry>(digit);
      };
      for_each_digit({&b(k, 0), cols}, plan.right_digits, plan.digit_bits, place);
    }
  }

  IntegerMatrix times(const IntegerMatrix& a, std::size_t cols, const Context& context) const {
    // So many rows of digits share the cost of reading the panels.
    constexpr std::size_t block_rows = 48;
    const std::size_t step = pieces_of(block_rows, plan_.left_digits);
    IntegerMatrix result(a.rows(), cols);
    parallel_stage(context, "product", pieces_of(a.rows(), step), [&](std::size_t block) {
      multiply_rows(a, block * step, std::min(step, a.rows() - block * step), result);
    });
    return result;
  }

 private:
  void multiply_rows(const IntegerMatrix& a, std::size_t first, std::size_t count,
                     IntegerMatrix& result) const {
    const std::size_t digits = plan_.left_digits;
    std::vector<Entry> left(count * digits * depth_);
    for (std::size_t i = 0; i < count; ++i) {
      const auto place = [row = &left[i * digits * depth_], depth = depth_](
                             std::size_t k, std::size_t d, std::int64_t digit) {
        row[d * depth + k] = static_cast<Entry>(digit);
      };
      for_each_digit({&a(first + i, 0), a.cols()}, digits, plan_.digit_bits, place);
    }
    std::vector<Sum> sums(count * digits * width_);
    for (std::size_t j = 0; j < width_; j += kernel_.cols) {
      kernel_.multiply({left.data(), count * digits, depth_, depth_}, &panels_[j * depth_],
                       &sums[j], width_);
    }
    write_rows(sums.data(), result.view().block(first, 0, count, result.cols()));
  }

  void write_rows(const Sum* sums, MatrixView<mpz_class> out) const {
    const IntegerWriter writer;
    const std::size_t places = plan_.left_digits + plan_.right_digits - 1;
    if (places == 1) {
      for (std::size_t i = 0; i < out.rows(); ++i) {
        const Sum* sum = sums + i * width_;
        for (mpz_class& entry : std::span(&out(i, 0), out.cols())) {
          writer.write(entry, static_cast<std::int64_t>(*sum++));
        }
      }
      return;
    }
    std::vector<std::int64_t> terms(places * out.cols());
    std::vector<mp_limb_t> limbs(places * plan_.digit_bits / 64 + 2);
    for (std::size_t i = 0; i < out.rows(); ++i) {
      add_by_place(sums + i * plan_.left_digits * width_, out.cols(), terms);
      for (std::size_t j = 0; j < out.cols(); ++j) {
        add_shifted({&terms[j * places], places}, plan_.digit_bits, limbs);
        writer.write(out(i, j), limbs);
      }
    }
  }

  /// For each entry of one row of the product, adds up the sums that belong to each place.
  void add_by_place(const Sum* sums, std::size_t cols, std::span<std::int64_t> terms) const {
    const std::size_t places = terms.size() / cols;
    std::ranges::fill(terms, 0);
    for (std::size_t d = 0; d < plan_.left_digits; ++d) {
      for (std::size_t e = 0; e < plan_.right_digits; ++e) {
        const Sum* const row = sums + d * width_ + e * cols;
        for (std::size_t j = 0; j < cols; ++j) {
          terms[j * places + d + e] += static_cast<std::int64_t>(row[j]);
        }
      }
    }
  }

  const Kernel& kernel_;
  const DigitPlan& plan_;
  std::size_t depth_;
  std::size_t width_;
  AlignedVector<Entry> panels_;
};

}  // namespace

DigitPlan plan_digits(std::size_t left_bits, std::size_t right_bits, std::size_t depth) {
  const std::size_t depth_bits = std::bit_width(std::max<std::size_t>(depth, 1) - 1);
  const std::size_t room = 53 - depth_bits;
  const auto [shorter, longer] = std::minmax(left_bits, right_bits);
  if (shorter + longer <= room) {
    const bool has_pairs = simd::kernels<simd::IntegerKernels>().pairs.cols > 0;
    return {room, 1, 1, has_pairs && longer <= 15 && shorter + longer + depth_bits <= 31};
  }
  const auto count = [](std::size_t bits, std::size_t digit_bits) {
    return std::max<std::size_t>(pieces_of(bits, digit_bits), 1);
  };
  const DigitPlan both = {room / 2, count(left_bits, room / 2), count(right_bits, room / 2)};
  if (shorter >= room || count(longer, room - shorter) > both.left_digits * both.right_digits) {
    return both;
  }
  const std::size_t digits = count(longer, room - shorter);
  return left_bits > right_bits ? DigitPlan{room - shorter, digits, 1}
                                : DigitPlan{room - shorter, 1, digits};
}

IntegerMatrix digit_product(const IntegerMatrix& a, const IntegerMatrix& b, const DigitPlan& plan,
                            const Context& context) {
  if (b.size() == 0) {
    return {a.rows(), b.cols()};
  }
  const auto& kernels = simd::kernels<simd::IntegerKernels>();
  return plan.in_pairs ? DigitProduct(kernels.pairs, plan, b).times(a, b.cols(), context)
                       : DigitProduct(kernels.doubles, plan, b).times(a, b.cols(), context);
}

}  // namespace residua::detail
