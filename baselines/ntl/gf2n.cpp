#include "baselines/ntl/adapters.hpp"

#include <NTL/BasicThreadPool.h>
#include <NTL/mat_GF2.h>
#include <NTL/mat_GF2E.h>

#include <algorithm>
#include <cstdint>
#include <memory>

#include "baselines/normal_basis.hpp"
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
template <class Entry, class Routine>
Job<BinaryEntries> entries_job(MatrixView<const std::uint64_t> a, Routine routine) {
  struct State {
    NTL::GF2EContext field;
    NTL::Mat<Entry> input;
    NTL::Mat<Entry> output;
  };
  const auto state = std::make_shared<State>();
  state->field.save();
  state->input.SetDims(static_cast<long>(a.rows()), static_cast<long>(a.cols()));
  for (long i = 0; i < state->input.NumRows(); ++i) {
    for (long j = 0; j < state->input.NumCols(); ++j) {
      assign(state->input[i][j], a(i, j));
    }
  }
  return {[state, routine] {
            state->field.restore();
            routine(state->output, state->input);
          },
          [state] {
            const NTL::Mat<Entry>& output = state->output;
            return tabulate<std::uint64_t>(output.NumRows(), state->input.NumRows(),
                                           [&](long i, long j) { return word_of(output[i][j]); });
          }};
}

/// The routine's output must have a column for each row of a.
template <class Routine>
Job<BinaryEntries> binary_job(const gf2n::FieldPolynomial& polynomial,
                              MatrixView<const std::uint64_t> a, const Context& context,
                              Routine routine) {
  NTL::SetNumThreads(std::max(context.threads, 1));
  NTL::GF2X modulus = polynomial_of(polynomial.lower_terms);
  NTL::SetCoeff(modulus, polynomial.degree);
  NTL::GF2E::init(modulus);
  return polynomial.degree == 1 ? entries_job<NTL::GF2>(a, routine)
                                : entries_job<NTL::GF2E>(a, routine);
}

}  // namespace

Job<BinaryEntries> gf2n_inverse(const BinaryMatrix& a, const Context& context) {
  return binary_job(a.polynomial, a.entries, context,
                    [](auto& x, const auto& matrix) { NTL::inv(x, matrix); });
}

Job<BinaryEntries> gf2n_nullspace(const BinaryRankInput& input, const Context& context) {
  const Job<BinaryEntries> job =
      binary_job(input.polynomial, input.entries.view().transposed(), context,
                 [](auto& x, const auto& matrix) { NTL::kernel(x, matrix); });
  return converted_job(job, [&input](const BinaryEntries& rows) {
    return normal_basis(input, BinaryEntries(rows.view().transposed()));
  });
}

}  // namespace residua::bench::ntl
