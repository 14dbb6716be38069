#include "baselines/flint/modn_types.hpp"

#include <numeric>
#include <vector>

// These need gmp.h before them.
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_mat.h>
#include <flint/perm.h>

namespace residua::bench::flint {
namespace {

/// Older versions have no determinant, and their LU decomposition needs a prime.
constexpr bool has_fmpz_mod_mat_det = __FLINT_RELEASE >= 30200;

class FmpzModMatrices {
 public:
  FmpzModMatrices(ModnOperation operation, const ModnInput& input) : modulus_(input.modulus) {
    fmpz_mod_ctx_init(ring_, modulus_);
    initialise(a_, input.a);
    initialise(b_, input.b);
    initialise(x_, room_for_answer(operation, input));
  }
  FmpzModMatrices(const FmpzModMatrices&) = delete;
  FmpzModMatrices& operator=(const FmpzModMatrices&) = delete;
  ~FmpzModMatrices();

  mpz_class entry(slong i, slong j) const { return from_flint(fmpz_mod_mat_entry(x_, i, j)); }
  slong run(ModnOperation operation);

 private:
  /// From version 3.1 on, each function also takes the ring.
  template <class Function, class... Arguments>
  auto call(Function function, Arguments... arguments) {
    if constexpr (requires { function(arguments...); }) {
      return function(arguments...);
    } else {
      return function(arguments..., ring_);
    }
  }

  void initialise(fmpz_mod_mat_struct* matrix, const IntegerMatrix& entries) {
#if __FLINT_RELEASE >= 30100
    fmpz_mod_mat_init(matrix, entries.rows(), entries.cols(), ring_);
#else
    fmpz_mod_mat_init(matrix, entries.rows(), entries.cols(), modulus_);
#endif
    for (std::size_t i = 0; i < entries.rows(); ++i) {
      for (std::size_t j = 0; j < entries.cols(); ++j) {
        fmpz_set_mpz(fmpz_mod_mat_entry(matrix, i, j), entries(i, j).get_mpz_t());
      }
    }
  }

  void find_determinant(fmpz* value);

  Fmpz modulus_;
  fmpz_mod_ctx_t ring_;
  fmpz_mod_mat_t a_;
  fmpz_mod_mat_t b_;
  fmpz_mod_mat_t x_;
};

FmpzModMatrices::~FmpzModMatrices() {
  for (fmpz_mod_mat_struct* matrix : {a_, b_, x_}) {
    call(fmpz_mod_mat_clear, matrix);
  }
  fmpz_mod_ctx_clear(ring_);
}

slong FmpzModMatrices::run(ModnOperation operation) {
  switch (operation) {
    case ModnOperation::product:
      call(fmpz_mod_mat_mul, x_, a_, b_);
      return 0;
    case ModnOperation::inverse:
      return call(fmpz_mod_mat_inv, x_, a_);
    case ModnOperation::solution:
      return call(fmpz_mod_mat_solve, x_, a_, b_);
    case ModnOperation::determinant:
      find_determinant(fmpz_mod_mat_entry(x_, 0, 0));
      return 0;
    case ModnOperation::rank:
      return call(fmpz_mod_mat_rank, a_);
    case ModnOperation::echelon_form:
#if __FLINT_RELEASE >= 30100
      return fmpz_mod_mat_rref(x_, a_, ring_);
#else
      fmpz_mod_mat_set(x_, a_);
      return fmpz_mod_mat_rref(nullptr, x_);
#endif
    default:
      return call(fmpz_mod_mat_nullspace, x_, a_);
  }
}

void FmpzModMatrices::find_determinant(fmpz* value) {
#if __FLINT_RELEASE >= 30200
  fmpz_mod_mat_det(value, a_, ring_);
#else
  const slong size = call(fmpz_mod_mat_nrows, a_);
  std::vector<slong> order(size);
  std::iota(order.begin(), order.end(), 0);
  fmpz_mod_mat_t factors;
  call(fmpz_mod_mat_init_set, factors, a_);
  fmpz_set_ui(value, call(fmpz_mod_mat_lu, order.data(), factors, 1) == size ? 1 : 0);
  for (slong i = 0; i < size; ++i) {
    fmpz_mod_mul(value, value, fmpz_mod_mat_entry(factors, i, i), ring_);
  }
  if (_perm_parity(order.data(), size) != 0) {
    fmpz_mod_neg(value, value, ring_);
  }
  call(fmpz_mod_mat_clear, factors);
#endif
}

}  // namespace

MaybeJob on_fmpz_mod_mat(ModnOperation operation, const ModnInput& input) {
  if (!input.is_prime && operation != ModnOperation::product &&
      !(operation == ModnOperation::determinant && has_fmpz_mod_mat_det)) {
    return std::nullopt;
  }
  return job_on(std::make_shared<FmpzModMatrices>(operation, input), operation, input);
}

}  // namespace residua::bench::flint
