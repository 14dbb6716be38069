#include "baselines/flint/modn_types.hpp"

// The ring mpn_mod came with version 3.2.
#if __FLINT_RELEASE >= 30200
#include <flint/gr.h>
#include <flint/gr_mat.h>

// Where FLINT was built with vector code, mpn_mod.h includes headers that are not valid C++.
// NOLINTNEXTLINE(readability-redundant-declaration)
extern "C" int gr_ctx_init_mpn_mod(gr_ctx_t ctx, const fmpz_t n);

namespace residua::bench::flint {
namespace {

bool fits_mpn_mod(const mpz_class& modulus) {
  gr_ctx_t ring;
  const bool fits = gr_ctx_init_mpn_mod(ring, Fmpz(modulus)) == GR_SUCCESS;
  if (fits) {
    gr_ctx_clear(ring);
  }
  return fits;
}

/// Generic matrices, over mpn_mod where it takes the modulus. Unlike the other types, they report a
/// pivot that is no unit, so they may be tried modulo a composite.
class GrMatrices {
 public:
  GrMatrices(ModnOperation operation, const ModnInput& input) {
    if (fits_mpn_mod(input.modulus)) {
      status_ |= gr_ctx_init_mpn_mod(ring_, Fmpz(input.modulus));
    } else if (input.modulus.fits_ulong_p()) {
      gr_ctx_init_nmod(ring_, input.modulus.get_ui());
    } else {
      gr_ctx_init_fmpz_mod(ring_, Fmpz(input.modulus));
    }
    if (input.is_prime) {
      status_ |= gr_ctx_set_is_field(ring_, T_TRUE);
    }
    initialise(a_, input.a);
    // gr_mat_inv solves in the same way, but avoids the LU decomposition outside a field.
    const bool inverts = operation == ModnOperation::inverse;
    initialise(b_, inverts ? IntegerMatrix::identity(input.a.rows()) : input.b);
    initialise(x_, room_for_answer(operation, input));
  }
  GrMatrices(const GrMatrices&) = delete;
  GrMatrices& operator=(const GrMatrices&) = delete;
  ~GrMatrices() {
    for (gr_mat_struct* matrix : {a_, b_, x_}) {
      gr_mat_clear(matrix, ring_);
    }
    gr_ctx_clear(ring_);
  }

  bool has_failed() const { return status_ != GR_SUCCESS; }

  mpz_class entry(slong i, slong j) {
    Fmpz value;
    status_ |= gr_get_fmpz(value, gr_mat_entry_ptr(x_, i, j, ring_), ring_);
    return from_flint(value);
  }

  slong run(ModnOperation operation) {
    slong count = 0;
    status_ |= status_of(operation, &count);
    return count;
  }

 private:
  int status_of(ModnOperation operation, slong* count) {
    switch (operation) {
      case ModnOperation::product:
        return gr_mat_mul(x_, a_, b_, ring_);
      case ModnOperation::inverse:
      case ModnOperation::solution:
        return gr_mat_nonsingular_solve_lu(x_, a_, b_, ring_);
      case ModnOperation::determinant:
        return gr_mat_det(gr_mat_entry_ptr(x_, 0, 0, ring_), a_, ring_);
      case ModnOperation::rank:
        return gr_mat_rank_lu(count, a_, ring_);
      case ModnOperation::echelon_form:
        return gr_mat_rref_lu(count, x_, a_, ring_);
      default:
        const int status = gr_mat_nullspace(x_, a_, ring_);
        *count = x_->c;
        return status;
    }
  }

  void initialise(gr_mat_struct* matrix, const IntegerMatrix& entries) {
    gr_mat_init(matrix, entries.rows(), entries.cols(), ring_);
    status_ |= gr_mat_set_fmpz_mat(matrix, FmpzMat(entries), ring_);
  }

  int status_ = GR_SUCCESS;
  gr_ctx_t ring_;
  gr_mat_t a_;
  gr_mat_t b_;
  gr_mat_t x_;
};

}  // namespace

MaybeJob on_gr_mat(ModnOperation operation, const ModnInput& input) {
  const bool solves = operation == ModnOperation::inverse || operation == ModnOperation::solution;
  const bool may_fail = solves && !input.is_prime;
  if (!fits_mpn_mod(input.modulus) && !may_fail) {
    return std::nullopt;
  }
  const auto matrices = std::make_shared<GrMatrices>(operation, input);
  if (may_fail) {
    matrices->run(operation);
  }
  return matrices->has_failed() ? MaybeJob() : job_on(matrices, operation, input);
}

}  // namespace residua::bench::flint
#else
namespace residua::bench::flint {

MaybeJob on_gr_mat(ModnOperation /*operation*/, const ModnInput& /*input*/) {
  return std::nullopt;
}

}  // namespace residua::bench::flint
#endif
