#include "baselines/ntl/adapters.hpp"

#include <NTL/BasicThreadPool.h>
#include <NTL/mat_poly_ZZ_p.h>
#include <NTL/mat_poly_lzz_p.h>

#include <algorithm>
#include <memory>

namespace residua::bench::ntl {
namespace {

template <class Residue>
Job<FieldCoefficients> residue_charpoly(const typename Residue::context_type& modulus,
                                        const ResidueMatrix& entries) {
  modulus.restore();
  NTL::Mat<Residue> a(NTL::INIT_SIZE, entries.rows(), entries.cols());
  for (std::size_t k = 0; k < entries.size(); ++k) {
    a[k / entries.cols()][k % entries.cols()] = static_cast<long>(entries.data()[k]);
  }
  const auto f = std::make_shared<typename Residue::poly_type>();
  const auto run = [modulus, f, a] {
    modulus.restore();
    NTL::CharPoly(*f, a);
  };
  const auto answer = [f] {
    FieldCoefficients coefficients(f->rep.length());
    std::transform(f->rep.begin(), f->rep.end(), coefficients.begin(),
                   [](const Residue& term) { return NTL::conv<long>(term); });
    return coefficients;
  };
  return {run, answer};
}

}  // namespace

Job<FieldCoefficients> modp_charpoly(const ModpSquareInput& input, const Context& context) {
  NTL::SetNumThreads(std::max(context.threads, 1));
  const auto p = static_cast<long>(input.p);
  return p < NTL_SP_BOUND
             ? residue_charpoly<NTL::zz_p>(NTL::zz_pContext(p), input.entries)
             : residue_charpoly<NTL::ZZ_p>(NTL::ZZ_pContext(NTL::ZZ(p)), input.entries);
}

}  // namespace residua::bench::ntl
