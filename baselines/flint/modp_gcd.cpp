#include "baselines/flint/adapters.hpp"

#include <algorithm>
#include <memory>
#include <vector>

#include "baselines/fastest.hpp"
#include "baselines/flint/convert.hpp"

// This needs gmp.h before it.
#include <flint/nmod_poly.h>

namespace residua::bench::flint {
namespace {

// Beyond this size FLINT's own choice is the half-GCD by far, and a trial would take long.
constexpr std::size_t max_gcd_trial_terms = 10000;

class NmodGcdOperand : public Handle<nmod_poly_struct> {
 public:
  NmodGcdOperand(const ResidueVector& residues, std::uint64_t p) {
    nmod_poly_init(get(), p);
    for (std::size_t i = residues.size(); i-- > 0;) {
      nmod_poly_set_coeff_ui(get(), static_cast<slong>(i), residues[i]);
    }
  }
  ~NmodGcdOperand() { nmod_poly_clear(get()); }

  ResidueVector residues() const { return {get()->coeffs, get()->coeffs + get()->length}; }
};

}  // namespace

Job<ResidueVector> modp_gcd(const ModpGcdInput& input, const Context& context) {
  flint_set_num_threads(std::max(context.threads, 1));
  const auto u = std::make_shared<const NmodGcdOperand>(input.u, input.p);
  const auto v = std::make_shared<const NmodGcdOperand>(input.v, input.p);
  const auto monic = std::make_shared<NmodGcdOperand>(ResidueVector(), input.p);
  const auto job = [=](auto gcd) {
    return Job<ResidueVector>{[=] { gcd(*monic, *u, *v); }, [monic] { return monic->residues(); }};
  };
  std::vector jobs = {job(nmod_poly_gcd)};
  if (std::min(input.u.size(), input.v.size()) <= max_gcd_trial_terms) {
    jobs.push_back(job(nmod_poly_gcd_euclidean));
    jobs.push_back(job(nmod_poly_gcd_hgcd));
#ifdef NMOD_POLY_GCD_EUCLIDEAN_USE_REDC_FAST
    if (input.p != 2 && input.p >> 62 == 0) {
      jobs.push_back(job(nmod_poly_gcd_euclidean_redc_fast));
    }
#endif
  }
  return fastest_job(jobs);
}

}  // namespace residua::bench::flint
