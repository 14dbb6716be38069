#include "baselines/flint/adapters.hpp"
#include "baselines/found.hpp"

namespace residua::bench::flint {

const Plugin plugin([](Registry& registry) {
  registry.add(library_build("flint", "FLINT", RESIDUA_IF_FOUND(describe_build)));
  registry.add(
      problems::modp_reduce.baseline("flint", "_nmod_vec_reduce", RESIDUA_IF_FOUND(modp_reduce)));
  registry.add(problems::modp_axpy.baseline("flint", "_nmod_vec_scalar_addmul_nmod",
                                            RESIDUA_IF_FOUND(modp_axpy)));
  registry.add(problems::modp_matmul.baseline(
      "flint", "nmod_mat_mul, or the BLAS or Strassen directly", RESIDUA_IF_FOUND(modp_matmul)));
  registry.add(
      problems::modp_inverse.baseline("flint", "nmod_mat_inv", RESIDUA_IF_FOUND(modp_inverse)));
  registry.add(problems::gf2n_inverse.baseline("flint", "fq_zech_mat_inv or fq_nmod_mat_inv",
                                               RESIDUA_IF_FOUND(gf2n_inverse)));
  registry.add(problems::solve.baseline(
      "flint", "Dixon's lifting, primes or fraction-free elimination", RESIDUA_IF_FOUND(solution)));
  registry.add(problems::determinant.baseline("flint", "the fastest form of fmpz_mat_det",
                                              RESIDUA_IF_FOUND(determinant)));
  registry.add(problems::rank.baseline(
      "flint", "fmpz_mat_rank, or an echelon form where it is faster", RESIDUA_IF_FOUND(rank)));
  registry.add(problems::matmul.baseline("flint", "fmpz_mat_mul, fmpz_mat_mul_blas or fmpq_mat_mul",
                                         RESIDUA_IF_FOUND(product)));
  registry.add(problems::inverse.baseline("flint",
                                          "fmpz_mat_solve_fflu, or fmpz_mat_inv for large sizes",
                                          RESIDUA_IF_FOUND(integer_inverse)));
  registry.add(problems::inverse.baseline("flint-stock",
                                          "fmpz_mat_inv, which wins where the inverse is short",
                                          RESIDUA_IF_FOUND(stock_integer_inverse)));
  registry.add(problems::pseudoinverse.baseline(
      "flint", "composed around the inverse `flint`; the rank is unproven",
      RESIDUA_IF_FOUND(integer_pseudoinverse)));
  registry.add(problems::pseudoinverse.baseline("flint-stock", "the same around fmpz_mat_inv",
                                                RESIDUA_IF_FOUND(stock_integer_pseudoinverse)));
  registry.add(problems::charpoly.baseline(
      "flint", "fmpz_mat_charpoly, or Berkowitz's method where it is faster",
      RESIDUA_IF_FOUND(charpoly)));
  registry.add(problems::horner.baseline(
      "flint", "fmpz_mat_mul, or fmpz_mat_mul_fmpz_vec for large sizes", RESIDUA_IF_FOUND(horner)));
  registry.add(problems::eigenvectors.baseline(
      "flint", "composed from fmpz_mat_charpoly, fmpz_poly_factor and Horner's rule",
      RESIDUA_IF_FOUND(eigenspaces)));
  registry.add(problems::poly_gcd.baseline("flint",
                                           "fmpz_poly_gcd, or its heuristic where that is faster",
                                           RESIDUA_IF_FOUND(polynomial_gcd)));
});

}  // namespace residua::bench::flint
