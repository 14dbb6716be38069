#include "baselines/flint/adapters.hpp"

#include <algorithm>
#include <memory>
#include <vector>

#include "baselines/fastest.hpp"
#include "baselines/flint/convert.hpp"

// These need gmp.h before them.
#include <flint/nmod.h>
#include <flint/nmod_vec.h>

namespace residua::bench::flint {
namespace {

nmod_t to_modulus(std::uint64_t p) {
  nmod_t modulus;
  nmod_init(&modulus, p);
  return modulus;
}

}  // namespace

Job<ResidueVector> modp_reduce(const ReduceInput& input, const Context& /*context*/) {
  const auto out = std::make_shared<ResidueVector>(input.values.size());
  const auto run = [&input, out, modulus = to_modulus(input.p)] {
    _nmod_vec_reduce(out->data(), input.values.data(), out->size(), modulus);
  };
  return {run, [out] { return *out; }};
}

Job<ResidueVector> modp_axpy(const AxpyInput& input, const Context& /*context*/) {
  const auto y = std::make_shared<ResidueVector>(input.y);
  const auto run = [&input, y, modulus = to_modulus(input.p)] {
    _nmod_vec_scalar_addmul_nmod(y->data(), input.x.data(), y->size(), input.a, modulus);
  };
  return {run, [y] { return *y; }};
}

Job<ResidueMatrix> modp_matmul(const ModpProductInput& input, const Context& context) {
  flint_set_num_threads(std::max(context.threads, 1));
  const auto a = std::make_shared<NmodMat>(input.a, input.p);
  const auto b = std::make_shared<NmodMat>(input.b, input.p);
  const auto c = std::make_shared<NmodMat>(ResidueMatrix(input.a.rows(), input.b.cols()), input.p);
  const auto job = [=](auto multiply) {
    return Job<ResidueMatrix>{[=] { multiply(*c, *a, *b); }, [c] { return from_flint(*c); }};
  };
  std::vector jobs = {job(nmod_mat_mul)};
  // With a BLAS, nmod_mat_mul turns to it too late for small primes, and too early for large ones.
  if (nmod_mat_mul_blas(*c, *a, *b) != 0) {
    jobs.insert(jobs.end(), {job(nmod_mat_mul_blas), job(nmod_mat_mul_strassen)});
  }
  return fastest_job(jobs);
}

Job<ResidueMatrix> modp_inverse(const ModpInverseInput& input, const Context& context) {
  flint_set_num_threads(std::max(context.threads, 1));
  const auto a = std::make_shared<NmodMat>(input.entries, input.p);
  const auto x = std::make_shared<NmodMat>(input.entries, input.p);
  return {[a, x] { nmod_mat_inv(*x, *a); }, [x] { return from_flint(*x); }};
}

}  // namespace residua::bench::flint
