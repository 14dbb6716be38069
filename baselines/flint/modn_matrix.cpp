#include "baselines/flint/adapters.hpp"

#include <algorithm>
#include <vector>

#include "baselines/fastest.hpp"
#include "baselines/flint/modn_types.hpp"

namespace residua::bench::flint {
namespace {

ResidueMatrix residue_words(const IntegerMatrix& a) {
  return tabulate<std::uint64_t>(a.rows(), a.cols(),
                                 [&](std::size_t i, std::size_t j) { return a(i, j).get_ui(); });
}

/// For all operations but the product.
class NmodMatrices {
 public:
  NmodMatrices(ModnOperation operation, const ModnInput& input)
      : a_(residue_words(input.a), input.modulus.get_ui()),
        b_(residue_words(input.b), input.modulus.get_ui()),
        x_(residue_words(room_for_answer(operation, input)), input.modulus.get_ui()) {}

  mpz_class entry(slong i, slong j) const { return nmod_mat_entry(x_.get(), i, j); }

  slong run(ModnOperation operation) {
    switch (operation) {
      case ModnOperation::inverse:
        return nmod_mat_inv(x_, a_);
      case ModnOperation::solution:
        return nmod_mat_solve(x_, a_, b_);
      case ModnOperation::determinant:
        nmod_mat_entry(x_.get(), 0, 0) = nmod_mat_det(a_);
        return 0;
      case ModnOperation::rank:
        return nmod_mat_rank(a_);
      case ModnOperation::echelon_form:
        nmod_mat_set(x_, a_);
        return nmod_mat_rref(x_);
      default:
        return nmod_mat_nullspace(x_, a_);
    }
  }

 private:
  NmodMat a_;
  NmodMat b_;
  NmodMat x_;
};

/// The adapter of modp-matmul tries the BLAS and Strassen's method directly.
Job<IntegerMatrix> tuned_word_product(const ModnInput& input, const Context& context) {
  const Job<ResidueMatrix> job = modp_matmul(
      {{input.modulus.get_ui(), 64}, residue_words(input.a), residue_words(input.b)}, context);
  return {job.run, [job] {
            const ResidueMatrix c = job.answer();
            return tabulate<mpz_class>(c.rows(), c.cols(), c);
          }};
}

/// fmpz_mod_mat_mul is fmpz_mat_mul and a reduction, and that does not always choose the BLAS.
MaybeJob reduced_blas_product(const ModnInput& input) {
  const auto a = std::make_shared<FmpzMat>(input.a);
  const auto b = std::make_shared<FmpzMat>(input.b);
  const auto c = std::make_shared<FmpzMat>(input.a.rows(), input.b.cols());
  if (fmpz_mat_mul_blas(*c, *a, *b) == 0) {
    return std::nullopt;
  }
  const auto run = [a, b, c, modulus = std::make_shared<Fmpz>(input.modulus)] {
    fmpz_mat_mul_blas(*c, *a, *b);
    fmpz_mat_scalar_mod_fmpz(*c, *c, *modulus);
  };
  return Job<IntegerMatrix>{run, [c] { return from_flint(*c); }};
}

Job<IntegerMatrix> fastest_offered(const std::vector<MaybeJob>& offers) {
  std::vector<Job<IntegerMatrix>> jobs;
  for (const MaybeJob& offer : offers) {
    if (offer) {
      jobs.push_back(*offer);
    }
  }
  if (jobs.empty()) {
    throw Unsupported("FLINT's elimination fails at a pivot that is a zero divisor");
  }
  return fastest_job(jobs);
}

}  // namespace

Job<IntegerMatrix> modn_matrix_job(ModnOperation operation, const ModnInput& input,
                                   const Context& context) {
  flint_set_num_threads(std::max(context.threads, 1));
  const bool is_product = operation == ModnOperation::product;
  // On one word, the other types are no faster than nmod_mat.
  if (input.modulus.fits_ulong_p()) {
    if (is_product) {
      return tuned_word_product(input, context);
    }
    if (input.is_prime || operation == ModnOperation::determinant) {
      return job_on(std::make_shared<NmodMatrices>(operation, input), operation, input);
    }
  }
  return fastest_offered({on_fmpz_mod_mat(operation, input), on_gr_mat(operation, input),
                          is_product ? reduced_blas_product(input) : std::nullopt});
}

Job<IntegerMatrix> stock_modn_matrix_job(ModnOperation operation, const ModnInput& input,
                                         const Context& context) {
  flint_set_num_threads(std::max(context.threads, 1));
  return fastest_offered({on_fmpz_mod_mat(operation, input)});
}

}  // namespace residua::bench::flint
