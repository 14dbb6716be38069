#include "baselines/ntl/adapters.hpp"

#include <NTL/BasicThreadPool.h>
#include <NTL/mat_ZZ_p.h>
#include <NTL/mat_lzz_p.h>

#include <algorithm>
#include <memory>
#include <string>

#include "baselines/normal_basis.hpp"
#include "baselines/tabulate.hpp"

namespace residua::bench::ntl {
namespace {

long single_precision_modulus(std::uint64_t p) {
  if (p >= NTL_SP_BOUND) {
    throw Unsupported("NTL's word-size moduli end at 2^" + std::to_string(NTL_SP_NBITS));
  }
  return static_cast<long>(p);
}

/// Requires that the modulus is NTL's current one.
template <class Residue = NTL::zz_p>
NTL::Mat<Residue> to_ntl_residues(const ResidueMatrix& a) {
  NTL::Mat<Residue> result(NTL::INIT_SIZE, a.rows(), a.cols());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.cols(); ++j) {
      result[i][j] = static_cast<long>(a(i, j));
    }
  }
  return result;
}

template <class Residue>
ResidueMatrix from_ntl_residues(const NTL::Mat<Residue>& a) {
  return tabulate<std::uint64_t>(a.NumRows(), a.NumCols(),
                                 [&](long i, long j) { return NTL::conv<long>(a[i][j]); });
}

template <class Residue>
Job<ResidueMatrix> residue_inverse(const typename Residue::context_type& modulus,
                                   const ResidueMatrix& entries) {
  modulus.restore();
  const auto x = std::make_shared<NTL::Mat<Residue>>();
  const auto run = [modulus, x, a = to_ntl_residues<Residue>(entries)] {
    modulus.restore();
    NTL::inv(*x, a);
  };
  return {run, [x] { return from_ntl_residues(*x); }};
}

template <class Residue>
Job<ResidueMatrix> residue_kernel(const typename Residue::context_type& modulus,
                                  const ResidueMatrix& entries) {
  modulus.restore();
  const auto x = std::make_shared<NTL::Mat<Residue>>();
  const auto run = [modulus, x, a = NTL::transpose(to_ntl_residues<Residue>(entries))] {
    modulus.restore();
    NTL::kernel(*x, a);
  };
  const auto answer = [x, rows = entries.cols()] {
    return tabulate<std::uint64_t>(rows, x->NumRows(),
                                   [&](long i, long j) { return NTL::conv<long>((*x)[j][i]); });
  };
  return {run, answer};
}

}  // namespace

// NTL has no routine for these two on vectors. They are loops over its inline word arithmetic, with
// everything precomputed that it allows.
Job<ResidueVector> modp_reduce(const ReduceInput& input, const Context& /*context*/) {
  const long p = single_precision_modulus(input.p);
  const auto out = std::make_shared<ResidueVector>(input.values.size());
  const auto run = [&input, p, out, prepared = NTL::sp_PrepRem(p)] {
    std::transform(input.values.begin(), input.values.end(), out->begin(),
                   [p, prepared](unsigned long value) { return NTL::rem(value, p, prepared); });
  };
  return {run, [out] { return *out; }};
}

Job<ResidueVector> modp_axpy(const AxpyInput& input, const Context& /*context*/) {
  const long p = single_precision_modulus(input.p);
  const auto y = std::make_shared<ResidueVector>(input.y);
  const auto run = [&input, p, y, inverse = NTL::PrepMulMod(p)] {
    const auto a = static_cast<long>(input.a);
    const NTL::mulmod_precon_t prepared = NTL::PrepMulModPrecon(a, p, inverse);
    std::transform(input.x.begin(), input.x.end(), y->begin(), y->begin(),
                   [a, p, prepared](long left, long right) {
                     return NTL::AddMod(NTL::MulModPrecon(left, a, p, prepared), right, p);
                   });
  };
  return {run, [y] { return *y; }};
}

Job<ResidueMatrix> modp_matmul(const ModpProductInput& input, const Context& context) {
  NTL::SetNumThreads(std::max(context.threads, 1));
  const NTL::zz_pContext modulus(single_precision_modulus(input.p));
  modulus.restore();
  const auto c = std::make_shared<NTL::mat_zz_p>();
  const auto run = [modulus, c, a = to_ntl_residues(input.a), b = to_ntl_residues(input.b)] {
    modulus.restore();
    NTL::mul(*c, a, b);
  };
  return {run, [c] { return from_ntl_residues(*c); }};
}

Job<ResidueMatrix> modp_inverse(const ModpInverseInput& input, const Context& context) {
  NTL::SetNumThreads(std::max(context.threads, 1));
  const auto p = static_cast<long>(input.p);
  return p < NTL_SP_BOUND ? residue_inverse<NTL::zz_p>(NTL::zz_pContext(p), input.entries)
                          : residue_inverse<NTL::ZZ_p>(NTL::ZZ_pContext(NTL::ZZ(p)), input.entries);
}

Job<ResidueMatrix> modp_nullspace(const ModpRankInput& input, const Context& context) {
  NTL::SetNumThreads(std::max(context.threads, 1));
  const auto p = static_cast<long>(input.p);
  return with_normal_basis(
      input, p < NTL_SP_BOUND
                 ? residue_kernel<NTL::zz_p>(NTL::zz_pContext(p), input.entries)
                 : residue_kernel<NTL::ZZ_p>(NTL::ZZ_pContext(NTL::ZZ(p)), input.entries));
}

}  // namespace residua::bench::ntl
