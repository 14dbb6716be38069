#include "residua/multimod/batch.hpp"

#include <algorithm>

#include "residua/modp/blas.hpp"
#include "residua/simd/active_tuning.hpp"
#include "residua/simd/dispatch.hpp"

namespace residua::multimod {
namespace {

const simd::MultimodKernels& kernels_of_width(std::size_t width) {
  static const simd::MultimodKernels scalar = simd::MultimodKernels::portable();
  return width == 1 ? scalar : simd::kernels<simd::MultimodKernels>();
}

template <class Word>
simd::LaneOperand<Word> operand(LaneView a) {
  return {a.data(), a.row_stride(), a.col_stride()};
}

constexpr std::uint64_t split_one = 0x0001'0001'0001'0001;

/// The sign bits are kept out of the subtraction, so that no part borrows from the next.
std::uint64_t negated_split(std::uint64_t word) {
  constexpr std::uint64_t signs = split_one << 15;
  return (signs - (word & ~signs)) ^ (~word & signs);
}

/// Calls visit(residue, lane) for all residues of a matrix.
template <class Visit>
void for_each_residue(LaneView a, std::size_t width, Visit visit) {
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.cols(); ++j) {
      std::uint64_t* entry = &a(i, j);
      for (std::size_t lane = 0; lane < width; ++lane) {
        visit(entry[lane], lane);
      }
    }
  }
}

}  // namespace

std::size_t Batch::full_width() {
  return simd::kernels<simd::MultimodKernels>().width;
}

Batch::Batch(Primes fields, int threads)
    : kernels_(&kernels_of_width(fields.size())), threads_(threads), fields_(fields) {
  std::ranges::transform(fields, moduli_.begin(), &Field::constants);
}

Batch::Batch(Primes fields, const simd::BundleGroup& bundles) : Batch(fields) {
  bundles_ = &bundles;
}

LaneMatrix Batch::matrix(std::size_t rows, std::size_t cols) const {
  Scratch memory(rows * cols * width());
  const LaneView view(memory.data(), rows, cols, cols * width(), width());
  return {std::move(memory), view};
}

void Batch::reduce(const Digits& integers, LaneView out) const {
  integers.reduce(*kernels_, moduli_.data(), out.data());
  if (bundles_ != nullptr) {
    kernels_->bundles->split(*bundles_, out.data(), out.rows() * out.cols());
  }
}

void Batch::finish(LaneView a) const {
  if (bundles_ != nullptr) {
    kernels_->bundles->merge(*bundles_, a.data(), a.rows() * a.cols());
  }
}

void Batch::multiply(LaneView a, LaneView b, LaneView out) const {
  if (a.cols() == 0) {
    assign_scalar(out, 0);
  }
  product(a, b, out, false);
}

void Batch::multiply_add(LaneView a, LaneView b, LaneView out) const {
  product(a, b, out, true);
}

void Batch::product(LaneView a, LaneView b, LaneView out, bool accumulate) const {
  const std::size_t least_side = std::min({a.rows(), a.cols(), b.cols()});
  if (width() == 1 && least_side >= simd::tuning().multimod.least_blocked_side) {
    if (accumulate) {
      modp::multiply_add(field(0), a, b, out, {threads_});
    } else {
      modp::multiply(field(0), a, b, out, {threads_});
    }
  } else if (least_side > 0) {
    const simd::LaneProduct whole = {operand<const std::uint64_t>(a),
                                     operand<const std::uint64_t>(b),
                                     operand<std::uint64_t>(out),
                                     a.rows(),
                                     a.cols(),
                                     b.cols(),
                                     accumulate};
    if (bundles_ != nullptr) {
      kernels_->bundles->multiply(*bundles_, whole);
    } else {
      kernels_->multiply(moduli_.data(), whole);
    }
  }
}

void Batch::invert_small_negated(LaneView a, Lanes& determinant) const {
  const auto square = operand<std::uint64_t>(a);
  if (bundles_ != nullptr) {
    kernels_->bundles->invert_negated(*bundles_, square, a.rows(), determinant.data());
  } else {
    kernels_->invert_negated(moduli_.data(), square, a.rows(), determinant.data());
  }
}

void Batch::copy(LaneView from, LaneView to) const {
  const std::size_t lanes = width();
  const std::size_t run = from.col_stride() == lanes && to.col_stride() == lanes ? from.cols() : 1;
  for (std::size_t i = 0; i < from.rows(); ++i) {
    for (std::size_t j = 0; j < from.cols(); j += run) {
      std::copy_n(&from(i, j), run * lanes, &to(i, j));
    }
  }
}

void Batch::negate(LaneView a) const {
  for_each_residue(a, width(), [&](std::uint64_t& residue, std::size_t lane) {
    if (bundles_ != nullptr) {
      residue = negated_split(residue);
    } else {
      residue = residue == 0 ? 0 : moduli_[lane].p - residue;
    }
  });
}

void Batch::assign_scalar(LaneView a, std::uint64_t diagonal) const {
  for (std::size_t i = 0; i < a.rows(); ++i) {
    std::fill_n(a.row(i).data(), a.cols() * width(), 0);
    if (i < a.cols()) {
      std::fill_n(&a(i, i), width(), bundles_ != nullptr ? diagonal * split_one : diagonal);
    }
  }
}

bool Batch::is_zero(LaneView a, const Lanes& alive) const {
  Lanes seen = {};
  for_each_residue(a, width(),
                   [&](std::uint64_t residue, std::size_t lane) { seen[lane] |= residue; });
  for (std::size_t lane = 0; lane < width(); ++lane) {
    if (seen[lane] != 0 && alive[lane] != 0) {
      return false;
    }
  }
  return true;
}

bool Batch::any(const Lanes& values) const {
  return std::any_of(values.begin(), values.begin() + width(),
                     [](std::uint64_t value) { return value != 0; });
}

}  // namespace residua::multimod
