#include "experiments/workloads/integers/allocation.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "residua/core/detail/limbs.hpp"
#include "residua/multimod/bounds.hpp"

namespace residua::bench {
namespace {

/// Each entry as `width` limbs in two's complement.
std::vector<mp_limb_t> limbs_of(const IntegerMatrix& a, std::size_t width) {
  std::vector<mp_limb_t> limbs(a.size() * width);
  mpz_class wrapped;
  for (std::size_t k = 0; k < a.size(); ++k) {
    mpz_fdiv_r_2exp(wrapped.get_mpz_t(), a.data()[k].get_mpz_t(), width * GMP_NUMB_BITS);
    mpz_export(&limbs[k * width], nullptr, -1, sizeof(mp_limb_t), 0, 0, wrapped.get_mpz_t());
  }
  return limbs;
}

/// In the way that the library writes its answers.
void fill(IntegerMatrix& a, const std::vector<mp_limb_t>& limbs, std::size_t width) {
  const detail::IntegerWriter writer;
  const mp_limb_t* next = limbs.data();
  if (width == 1) {
    for (mpz_class& entry : a) {
      writer.write(entry, static_cast<std::int64_t>(*next++));
    }
    return;
  }
  std::vector<mp_limb_t> copy(width);
  for (mpz_class& entry : a) {
    std::copy_n(next, width, copy.begin());
    writer.write(entry, copy);
    next += width;
  }
}

/// A function that returns a fresh copy.
auto copier_of(const IntegerMatrix& a) {
  const std::size_t width = multimod::max_bits(a) / GMP_NUMB_BITS + 1;
  return [width, rows = a.rows(), cols = a.cols(), limbs = limbs_of(a, width)] {
    IntegerMatrix copy(rows, cols);
    fill(copy, limbs, width);
    return copy;
  };
}

}  // namespace

Job<IntegerMatrix> allocation_job(const IntegerMatrix& answer) {
  return job_of(copier_of(answer));
}

Job<RationalMatrix> allocation_job(const RationalMatrix& answer) {
  return job_of([numerators = copier_of(answer.numerators()), denominator = answer.denominator()] {
    return RationalMatrix(numerators(), denominator, detail::Trusted{});
  });
}

}  // namespace residua::bench
