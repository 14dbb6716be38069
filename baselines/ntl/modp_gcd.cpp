#include "baselines/ntl/adapters.hpp"

#include <NTL/BasicThreadPool.h>
#include <NTL/GF2X.h>
#include <NTL/ZZ_pX.h>
#include <NTL/lzz_pX.h>

#include <algorithm>
#include <bit>
#include <memory>
#include <vector>

#include "baselines/fastest.hpp"

namespace residua::bench::ntl {
namespace {

// Beyond this size the quadratic method has no chance, and its trial would take long.
constexpr std::size_t max_plain_gcd_terms = 5000;

template <class Poly>
Job<ResidueVector> gcd_job(const typename Poly::coeff_type::context_type& modulus,
                           const ModpGcdInput& input,
                           void (*routine)(Poly&, const Poly&, const Poly&)) {
  modulus.restore();
  const auto converted = [](const ResidueVector& residues) {
    Poly polynomial;
    for (std::size_t i = residues.size(); i-- > 0;) {
      NTL::SetCoeff(polynomial, static_cast<long>(i), static_cast<long>(residues[i]));
    }
    return polynomial;
  };
  const auto monic = std::make_shared<Poly>();
  const auto run = [modulus, routine, monic, u = converted(input.u), v = converted(input.v)] {
    modulus.restore();
    routine(*monic, u, v);
  };
  const auto answer = [monic] {
    ResidueVector residues;
    for (long i = 0; i <= NTL::deg(*monic); ++i) {
      residues.push_back(NTL::conv<long>(NTL::coeff(*monic, i)));
    }
    return residues;
  };
  return {run, answer};
}

/// NTL takes fewer primes for its transforms if it is told how long they get, and none but p if
/// that has the roots of unity.
std::vector<NTL::zz_pContext> word_contexts(const ModpGcdInput& input) {
  const auto p = static_cast<long>(input.p);
  const auto [shorter, longer] = std::minmax({input.u.size(), input.v.size()});
  const auto root_bits = static_cast<int>(std::bit_width(std::max(longer, 2 * (longer - shorter))));
  std::vector contexts = {NTL::zz_pContext(p, root_bits)};
  if (p > 7 && std::countr_zero(input.p - 1) >= root_bits) {
    contexts.emplace_back(NTL::INIT_USER_FFT, p);
  }
  return contexts;
}

}  // namespace

Job<ResidueVector> modp_gcd(const ModpGcdInput& input, const Context& context) {
  NTL::SetNumThreads(std::max(context.threads, 1));
  const auto p = static_cast<long>(input.p);
  if (p == 2) {
    return gcd_job<NTL::GF2X>({}, input, NTL::GCD);
  }
  std::vector<Job<ResidueVector>> jobs;
  const auto add_jobs = [&]<class Poly>(const auto& modulus, const Poly& /*type*/) {
    jobs.push_back(gcd_job<Poly>(modulus, input, NTL::GCD));
    if (std::min(input.u.size(), input.v.size()) <= max_plain_gcd_terms) {
      jobs.push_back(gcd_job<Poly>(modulus, input, NTL::PlainGCD));
    }
  };
  if (p >= NTL_SP_BOUND) {
    add_jobs(NTL::ZZ_pContext(NTL::ZZ(p)), NTL::ZZ_pX());
  } else {
    for (const NTL::zz_pContext& modulus : word_contexts(input)) {
      add_jobs(modulus, NTL::zz_pX());
    }
  }
  return fastest_job(jobs);
}

}  // namespace residua::bench::ntl
