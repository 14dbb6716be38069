#include "baselines/m4rie/bits.hpp"

#include <m4ri/m4ri.h>

#include <memory>
#include <vector>

#include "baselines/fastest.hpp"
#include "baselines/tabulate.hpp"

namespace residua::bench::m4rie {
namespace {

using Bits = std::shared_ptr<mzd_t>;

Bits to_bits(const BinaryEntries& a) {
  Bits bits(mzd_init(static_cast<rci_t>(a.rows()), static_cast<rci_t>(a.cols())), mzd_free);
  for (rci_t i = 0; i < bits->nrows; ++i) {
    for (rci_t j = 0; j < bits->ncols; ++j) {
      mzd_write_bit(bits.get(), i, j, static_cast<BIT>(a(i, j)));
    }
  }
  return bits;
}

Bits copy_of(const Bits& bits) {
  return {mzd_copy(nullptr, bits.get()), mzd_free};
}

BinaryEntries from_bits(const Bits& bits) {
  return tabulate<std::uint64_t>(bits->nrows, bits->ncols,
                                 [&](rci_t i, rci_t j) { return mzd_read_bit(bits.get(), i, j); });
}

}  // namespace

Job<BinaryEntries> bit_inverse(const BinaryEntries& a) {
  const Bits input = to_bits(a);
  const Bits inverse = copy_of(input);
  return {[input, inverse] { mzd_inv_m4ri(inverse.get(), input.get(), 0); },
          [inverse] { return from_bits(inverse); }};
}

Job<BinaryEntries> bit_form(const BinaryEntries& a) {
  const Bits input = to_bits(a);
  const Bits form = copy_of(input);
  const auto job = [&](rci_t (*reduce)(mzd_t*, int)) {
    return Job<BinaryEntries>{
        [input, form, reduce] { reduce(mzd_copy(form.get(), input.get()), /*full=*/1); },
        [form] { return from_bits(form); }};
  };
  return fastest_job<BinaryEntries>(
      {job(mzd_echelonize), job(mzd_echelonize_pluq),
       job([](mzd_t* matrix, int full) { return mzd_echelonize_m4ri(matrix, full, /*k=*/0); })});
}

Job<BinaryEntries> bit_kernel(const BinaryEntries& a) {
  const Bits input = to_bits(a);
  const auto basis = std::make_shared<Bits>();
  const auto run = [input, work = copy_of(input), basis] {
    mzd_t* const found = mzd_kernel_left_pluq(mzd_copy(work.get(), input.get()), /*cutoff=*/0);
    *basis = found != nullptr ? Bits(found, mzd_free) : nullptr;
  };
  return {run,
          [basis, rows = a.cols()] { return *basis ? from_bits(*basis) : BinaryEntries(rows, 0); }};
}

}  // namespace residua::bench::m4rie
