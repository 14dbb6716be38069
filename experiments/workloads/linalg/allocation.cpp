#include "experiments/workloads/linalg/allocation.hpp"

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

}  // namespace

Job<RationalMatrix> allocation_job(const RationalMatrix& answer) {
  const std::size_t width = multimod::max_bits(answer.numerators()) / GMP_NUMB_BITS + 1;
  return job_of([width, rows = answer.rows(), cols = answer.cols(),
                 limbs = limbs_of(answer.numerators(), width), denominator = answer.denominator()] {
    IntegerMatrix numerators(rows, cols);
    fill(numerators, limbs, width);
    return RationalMatrix(std::move(numerators), denominator, detail::Trusted{});
  });
}

}  // namespace residua::bench
