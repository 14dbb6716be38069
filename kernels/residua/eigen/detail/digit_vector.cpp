#include "residua/eigen/detail/digit_vector.hpp"

#include <algorithm>
#include <array>

#include "residua/core/detail/parallel.hpp"
#include "residua/simd/active_tuning.hpp"
#include "residua/simd/dispatch.hpp"
#include "residua/simd/horner_kernels.hpp"

namespace residua::detail {
namespace {

using simd::panel_width;

const simd::HornerKernels& kernels() {
  return simd::kernels<simd::HornerKernels>();
}

}  // namespace

DigitVector::DigitVector(const DigitMatrix& matrix, std::span<const mpz_class> seed, int threads)
    : matrix_(matrix),
      seed_(seed),
      margin_((matrix.planes() - 1) * panel_width),
      panels_(matrix.panels()),
      starts_(matrix.panels()),
      workspaces_(std::min<std::size_t>(std::max(threads, 1), matrix.panels())) {}

void DigitVector::step(const mpz_class& coefficient, std::span<mpz_class> out) {
  const std::size_t positions = length_ + matrix_.planes() - 1;
  const std::size_t granules = (positions + simd::digit_granule - 1) / simd::digit_granule;
  const std::size_t product_length = length_ == 0 ? 0 : granules * simd::digit_granule;
  for (std::size_t index = 0; index < panels_.size(); ++index) {
    panels_[index].digits.resize(margin_ + product_length * panel_width);
    starts_[index] = panels_[index].digits.data() + margin_;
  }

  const std::size_t products = matrix_.rows() * matrix_.cols() * matrix_.planes() * product_length;
  const std::size_t workers =
      products < simd::tuning().eigen.min_parallel_products ? 1 : workspaces_.size();
  // Each worker begins with the same panels at every step, which stay in its cache. Then it takes
  // what is left, from the ends of the others' shares.
  const std::size_t count = panels_.size();
  parallel_for(static_cast<int>(workers), workers, [&](std::size_t worker) {
    const std::size_t first = worker * count / workers;
    const std::size_t own = (worker + 1) * count / workers - first;
    for (std::size_t turn = 0; turn < count; ++turn) {
      const std::size_t index = (first + (turn < own ? turn : count - 1 - (turn - own))) % count;
      if (!panels_[index].is_taken.exchange(true)) {
        advance(index, product_length, coefficient, workspaces_[worker]);
        copy_out(index, out, workspaces_[worker]);
      }
    }
  });

  length_ = 0;
  for (Panel& panel : panels_) {
    panel.is_taken.store(false, std::memory_order_relaxed);
    panel.digits.swap(panel.next_digits);
    length_ = std::max(length_, panel.length);
  }
}

void DigitVector::advance(std::size_t index, std::size_t product_length,
                          const mpz_class& coefficient, Workspace& workspace) {
  AlignedVector<std::int32_t>& sums = workspace.sums;
  sums.resize(product_length * panel_width);
  matrix_.multiply(index, starts_.data(), product_length, sums.data());
  if (coefficient != 0) {
    add_seed(index, coefficient, workspace);
  }
  const std::size_t length = sums.size() / panel_width + 32 / matrix_.bits();
  sums.resize(length * panel_width);

  Panel& panel = panels_[index];
  panel.next_digits.resize(margin_ + sums.size());
  panel.length = kernels().carry(sums.data(), length, matrix_.bits(), &panel.next_digits[margin_]);
}

void DigitVector::add_seed(std::size_t index, const mpz_class& coefficient,
                           Workspace& workspace) const {
  const std::size_t first = index * panel_width;
  for (std::size_t i = first; i < std::min(seed_.size(), first + panel_width); ++i) {
    if (seed_[i] == 0) {
      continue;
    }
    workspace.addend = coefficient * seed_[i];
    const std::size_t count = digit_count(workspace.addend, matrix_.bits());
    workspace.addend_digits.resize(count);
    write_digits(workspace.addend, matrix_.bits(), count, workspace.addend_digits.data(), 1);
    workspace.sums.resize(std::max(workspace.sums.size(), count * panel_width));
    for (std::size_t d = 0; d < count; ++d) {
      workspace.sums[d * panel_width + i - first] += workspace.addend_digits[d];
    }
  }
}

void DigitVector::copy_out(std::size_t index, std::span<mpz_class> out,
                           Workspace& workspace) const {
  const std::size_t skipped = matrix_.rows() - out.size();
  const std::size_t first = std::max(skipped, index * panel_width);
  const std::size_t end = std::min(matrix_.rows(), (index + 1) * panel_width);
  if (first >= end) {
    return;
  }
  const Panel& panel = panels_[index];
  const std::size_t limb_count = panel.length * matrix_.bits() / 64 + 1;
  workspace.limbs.resize(limb_count * panel_width);
  std::array<std::int32_t, panel_width> signs{};
  kernels().to_limbs(&panel.next_digits[margin_], panel.length, matrix_.bits(), signs.data(),
                     workspace.limbs.data());

  for (std::size_t i = first; i < end; ++i) {
    const std::uint64_t* lane = &workspace.limbs[i % panel_width];
    auto size = static_cast<mp_size_t>(limb_count);
    while (size > 0 && lane[(size - 1) * panel_width] == 0) {
      --size;
    }
    mpz_ptr entry = out[i - skipped].get_mpz_t();
    mp_limb_t* limbs = mpz_limbs_write(entry, std::max<mp_size_t>(size, 1));
    for (mp_size_t k = 0; k < size; ++k) {
      limbs[k] = lane[k * panel_width];
    }
    mpz_limbs_finish(entry, signs[i % panel_width] * size);
  }
}

}  // namespace residua::detail
