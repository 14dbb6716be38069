#include "baselines/ntl/adapters.hpp"

#include <NTL/BasicThreadPool.h>
#include <NTL/mat_GF2.h>
#include <NTL/mat_GF2E.h>

#include <algorithm>
#include <cstdint>
#include <memory>

#include "baselines/tabulate.hpp"

namespace residua::bench::ntl {
namespace {

NTL::GF2X polynomial_of(std::uint64_t word) {
  NTL::GF2X result;
  result.xrep.SetLength(1);
  result.xrep[0] = word;
  result.normalize();
  return result;
}

void assign(NTL::ref_GF2 entry, std::uint64_t word) {
  entry = static_cast<long>(word);
}
void assign(NTL::GF2E& entry, std::uint64_t word) {
  NTL::conv(entry, polynomial_of(word));
}

std::uint64_t word_of(NTL::GF2 entry) {
  return NTL::rep(entry);
}
std::uint64_t word_of(const NTL::GF2E& entry) {
  return NTL::IsZero(entry) != 0 ? 0 : NTL::rep(entry).xrep[0];
}

/// Requires that the field is NTL's current one. Other jobs may change that, so it is restored.
template <class Entry>
Job<BinaryEntries> inverse_job(const BinaryEntries& a) {
  struct State {
    NTL::GF2EContext field;
    NTL::Mat<Entry> input;
    NTL::Mat<Entry> inverse;
  };
  const auto state = std::make_shared<State>();
  const auto size = static_cast<long>(a.rows());
  state->field.save();
  state->input.SetDims(size, size);
  for (long i = 0; i < size; ++i) {
    for (long j = 0; j < size; ++j) {
      assign(state->input[i][j], a(i, j));
    }
  }
  return {[state] {
            state->field.restore();
            NTL::inv(state->inverse, state->input);
          },
          [state] {
            const NTL::Mat<Entry>& inverse = state->inverse;
            return tabulate<std::uint64_t>(inverse.NumRows(), inverse.NumCols(),
                                           [&](long i, long j) { return word_of(inverse[i][j]); });
          }};
}

}  // namespace

Job<BinaryEntries> gf2n_inverse(const BinaryMatrix& a, const Context& context) {
  NTL::SetNumThreads(std::max(context.threads, 1));
  NTL::GF2X modulus = polynomial_of(a.polynomial.lower_terms);
  NTL::SetCoeff(modulus, a.polynomial.degree);
  NTL::GF2E::init(modulus);
  return a.polynomial.degree == 1 ? inverse_job<NTL::GF2>(a.entries)
                                  : inverse_job<NTL::GF2E>(a.entries);
}

}  // namespace residua::bench::ntl
