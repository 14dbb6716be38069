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
  registry.add(problems::rref.baseline("flint", "fmpz_mat_rref_mul or fmpz_mat_rref_fflu",
                                       RESIDUA_IF_FOUND(rational_rref)));
  registry.add(problems::nullspace.baseline("flint",
                                            "fmpz_mat_nullspace, or the faster echelon form",
                                            RESIDUA_IF_FOUND(rational_nullspace)));
  registry.add(problems::modp_rref.baseline("flint", "nmod_mat_rref", RESIDUA_IF_FOUND(modp_rref)));
  registry.add(problems::modp_nullspace.baseline("flint", "nmod_mat_nullspace",
                                                 RESIDUA_IF_FOUND(modp_nullspace)));
  registry.add(problems::gf2n_rref.baseline("flint", "fq_zech_mat_rref or fq_nmod_mat_rref",
                                            RESIDUA_IF_FOUND(gf2n_rref)));
  registry.add(problems::gf2n_nullspace.baseline(
      "flint", "fq_zech_mat_nullspace or fq_nmod_mat_nullspace", RESIDUA_IF_FOUND(gf2n_nullspace)));
  registry.add(problems::modp_charpoly.baseline(
      "flint", "nmod_mat_charpoly, or one of its two methods", RESIDUA_IF_FOUND(modp_charpoly)));
  registry.add(
      problems::modp_minpoly.baseline("flint", "nmod_mat_minpoly", RESIDUA_IF_FOUND(modp_minpoly)));
  registry.add(problems::gf2n_charpoly.baseline(
      "flint", "fq_zech_mat_charpoly or fq_nmod_mat_charpoly", RESIDUA_IF_FOUND(gf2n_charpoly)));
  registry.add(problems::gf2n_minpoly.baseline(
      "flint", "fq_zech_mat_minpoly or fq_nmod_mat_minpoly", RESIDUA_IF_FOUND(gf2n_minpoly)));
  registry.add(problems::minpoly.baseline(
      "flint", "fmpz_mat_minpoly, or a squarefree fmpz_mat_charpoly where it is faster",
      RESIDUA_IF_FOUND(minpoly)));
  registry.add(problems::modp_gcd.baseline("flint", "the fastest variant of nmod_poly_gcd",
                                           RESIDUA_IF_FOUND(modp_gcd)));
  std::array<const char*, 7> fastest_type{};
  fastest_type.fill("the fastest of nmod_mat, fmpz_mod_mat and gr_mat over mpn_mod");
  add_modn_baseline(registry, "flint", fastest_type, RESIDUA_IF_FOUND(modn_matrix_job));
  add_modn_baseline(registry, "flint-stock",
                    {"fmpz_mod_mat_mul", "fmpz_mod_mat_inv", "fmpz_mod_mat_solve",
                     "fmpz_mod_mat_det, or fmpz_mod_mat_lu before FLINT 3.2", "fmpz_mod_mat_rank",
                     "fmpz_mod_mat_rref", "fmpz_mod_mat_nullspace"},
                    RESIDUA_IF_FOUND(stock_modn_matrix_job));
});

}  // namespace residua::bench::flint
