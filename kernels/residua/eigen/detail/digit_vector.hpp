#pragma once

#include <gmpxx.h>

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "residua/eigen/detail/digit_matrix.hpp"

namespace residua::detail {

/// The running vector x of Horner's rule, which stays in panels of digits from step to step. A
/// step is then one product of matrices of 16-bit numbers and one carry pass.
class DigitVector {
 public:
  /// x = 0. The matrix and the seed must outlive this. x has an entry for each row of the
  /// matrix; those beyond its columns are only results, and the seed has none for them.
  DigitVector(const DigitMatrix& matrix, std::span<const mpz_class> seed, int threads);

  /// x = matrix x + coefficient seed. Copies as many of its last entries as fit to `out`.
  void step(const mpz_class& coefficient, std::span<mpz_class> out = {});

 private:
  /// Digits are preceded by planes - 1 positions of zeros, which the product reads.
  struct alignas(cache_line_bytes) Panel {
    AlignedVector<std::int16_t> digits;
    AlignedVector<std::int16_t> next_digits;
    std::size_t length = 0;
    std::atomic<bool> is_taken = false;
  };

  /// What one thread needs to advance a panel.
  struct alignas(cache_line_bytes) Workspace {
    AlignedVector<std::int32_t> sums;
    AlignedVector<std::uint64_t> limbs;
    std::vector<std::int16_t> addend_digits;
    mpz_class addend;
  };

  void advance(std::size_t index, std::size_t product_length, const mpz_class& coefficient,
               Workspace& workspace);
  void add_seed(std::size_t index, const mpz_class& coefficient, Workspace& workspace) const;
  void copy_out(std::size_t index, std::span<mpz_class> out, Workspace& workspace) const;

  const DigitMatrix& matrix_;
  std::span<const mpz_class> seed_;
  std::size_t margin_;
  std::size_t length_ = 0;
  std::vector<Panel> panels_;
  std::vector<const std::int16_t*> starts_;
  std::vector<Workspace> workspaces_;
};

}  // namespace residua::detail
