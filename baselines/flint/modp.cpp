#include "baselines/flint/adapters.hpp"

// FLINT 3 wants GMP's header before its own.
#include <gmp.h>
//
#include <flint/flint.h>
#include <flint/nmod.h>
#include <flint/nmod_mat.h>
#include <flint/nmod_vec.h>

#include <algorithm>
#include <memory>

namespace residua::bench::flint {
namespace {

nmod_t to_modulus(std::uint64_t p) {
  nmod_t modulus;
  nmod_init(&modulus, p);
  return modulus;
}

struct NmodMatrix {
  NmodMatrix(const ResidueMatrix& a, std::uint64_t p) {
    nmod_mat_init(value, a.rows(), a.cols(), p);
    for (std::size_t i = 0; i < a.rows(); ++i) {
      std::copy_n(&a(i, 0), a.cols(), &nmod_mat_entry(value, i, 0));
    }
  }
  ~NmodMatrix() { nmod_mat_clear(value); }
  NmodMatrix(const NmodMatrix&) = delete;
  NmodMatrix& operator=(const NmodMatrix&) = delete;

  nmod_mat_t value;
};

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
  const auto a = std::make_shared<NmodMatrix>(input.a, input.p);
  const auto b = std::make_shared<NmodMatrix>(input.b, input.p);
  const auto c =
      std::make_shared<NmodMatrix>(ResidueMatrix(input.a.rows(), input.b.cols()), input.p);
  const auto answer = [&input, c] {
    ResidueMatrix result(input.a.rows(), input.b.cols());
    for (std::size_t i = 0; i < result.rows(); ++i) {
      std::copy_n(&nmod_mat_entry(c->value, i, 0), result.cols(), &result(i, 0));
    }
    return result;
  };
  return {[a, b, c] { nmod_mat_mul(c->value, a->value, b->value); }, answer};
}

}  // namespace residua::bench::flint
