#include <NTL/BasicThreadPool.h>
#include <NTL/LLL.h>

#include <algorithm>
#include <memory>

#include "baselines/integers_only.hpp"
#include "baselines/normal_basis.hpp"
#include "baselines/ntl/adapters.hpp"
#include "baselines/ntl/convert.hpp"

namespace residua::bench::ntl {

Job<RationalMatrix> integer_nullspace(const RankInput& input, const Context& context) {
  NTL::SetNumThreads(std::max(context.threads, 1));
  struct Outcome {
    NTL::mat_ZZ transformation;
    long nullity = 0;
  };
  const auto outcome = std::make_shared<Outcome>();
  const auto run = [outcome, a = NTL::transpose(to_ntl(integers_only(input.matrix)))] {
    NTL::mat_ZZ rows = a;
    NTL::ZZ volume;
    outcome->nullity = a.NumRows() - NTL::image(volume, rows, outcome->transformation);
  };
  const auto answer = [outcome] {
    const NTL::mat_ZZ& rows = outcome->transformation;
    return normal_basis(tabulate<mpz_class>(rows.NumCols(), outcome->nullity,
                                            [&](long i, long j) { return from_ntl(rows[j][i]); }));
  };
  return {run, answer};
}

}  // namespace residua::bench::ntl
