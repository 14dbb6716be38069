#include "baselines/normal_basis.hpp"
#include "baselines/pari/adapters.hpp"

#include "baselines/pari/convert.hpp"
#include "baselines/pari/words.hpp"

namespace residua::bench::pari {
namespace {

Job<ResidueMatrix> bit_kernel(const ResidueMatrix& entries) {
  return stack_job([a = keep(Flm_to_F2m(to_words(entries)))] { return F2m_ker(a.get()); },
                   [rows = entries.cols()](GEN x) { return from_words(F2m_to_Flm(x), rows); });
}

/// The polynomial over GF(2) whose coefficients are the bits of two words.
GEN bit_polynomial(std::uint64_t low, std::uint64_t high) {
  return F2x_renormalize(mkvecsmall3(0, static_cast<long>(low), static_cast<long>(high)), 4);
}

Job<BinaryEntries> field_kernel(const BinaryMatrix& a) {
  GEN matrix = zeromatcopy(a.entries.rows(), a.entries.cols());
  for (std::size_t i = 0; i < a.entries.rows(); ++i) {
    for (std::size_t j = 0; j < a.entries.cols(); ++j) {
      gcoeff(matrix, i + 1, j + 1) = bit_polynomial(a.entries(i, j), 0);
    }
  }
  const auto [degree, lower_terms] = a.polynomial;
  GEN modulus = degree == 64 ? bit_polynomial(lower_terms, 1)
                             : bit_polynomial(lower_terms | std::uint64_t{1} << degree, 0);
  const auto convert = [rows = a.entries.cols()](GEN x) {
    return tabulate<std::uint64_t>(rows, lg(x) - 1, [x](long i, long j) {
      GEN entry = gcoeff(x, i + 1, j + 1);
      return lgpol(entry) == 0 ? 0 : entry[2];
    });
  };
  return stack_job(
      [input = keep(matrix), field = keep(modulus)] { return F2xqM_ker(input.get(), field.get()); },
      convert);
}

}  // namespace

Job<RationalMatrix> rational_nullspace(const RankInput& input, const Context& context) {
  begin(context);
  const auto routine = input.matrix.denominator() != 1 ? QM_ker : ZM_ker;
  return stack_job([routine, a = to_pari(input.matrix)] { return routine(a.get()); },
                   [rows = input.matrix.cols()](GEN x) {
                     return lg(x) == 1 ? IntegerMatrix(rows, 0)
                                       : normal_basis(rational_matrix_from(x).numerators());
                   });
}

Job<ResidueMatrix> modp_nullspace(const ModpRankInput& input, const Context& context) {
  begin(context);
  if (input.p == 2) {
    return with_normal_basis(input, bit_kernel(input.entries));
  }
  return with_normal_basis(
      input,
      stack_job([a = keep(to_words(input.entries)), p = input.p] { return Flm_ker(a.get(), p); },
                [rows = input.entries.cols()](GEN x) { return from_words(x, rows); }));
}

Job<BinaryEntries> gf2n_nullspace(const BinaryRankInput& input, const Context& context) {
  begin(context);
  return with_normal_basis(
      input, input.polynomial.degree == 1 ? bit_kernel(input.entries) : field_kernel(input));
}

}  // namespace residua::bench::pari
