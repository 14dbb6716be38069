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

LaneMatrix Batch::matrix(std::size_t rows, std::size_t cols) const {
  Scratch memory(rows * cols * width());
  const LaneView view(memory.data(), rows, cols, cols * width(), width());
  return {std::move(memory), view};
}

void Batch::reduce(const Digits& integers, LaneView out) const {
  integers.reduce(*kernels_, moduli_.data(), out.data());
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
    kernels_->multiply(moduli_.data(),
                       {operand<const std::uint64_t>(a), operand<const std::uint64_t>(b),
                        operand<std::uint64_t>(out), a.rows(), a.cols(), b.cols(), accumulate});
  }
}

void Batch::invert_small_negated(LaneView a, Lanes& determinant) const {
  kernels_->invert_negated(moduli_.data(), operand<std::uint64_t>(a), a.rows(), determinant.data());
}

void Batch::copy(LaneView from, LaneView to) const {
  for (std::size_t i = 0; i < from.rows(); ++i) {
    std::copy_n(from.row(i).data(), from.cols() * width(), to.row(i).data());
  }
}

void Batch::negate(LaneView a) const {
  for_each_residue(a, width(), [&](std::uint64_t& residue, std::size_t lane) {
    residue = residue == 0 ? 0 : moduli_[lane].p - residue;
  });
}

void Batch::assign_scalar(LaneView a, std::uint64_t diagonal) const {
  for (std::size_t i = 0; i < a.rows(); ++i) {
    std::fill_n(a.row(i).data(), a.cols() * width(), 0);
    if (i < a.cols()) {
      std::fill_n(&a(i, i), width(), diagonal);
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
