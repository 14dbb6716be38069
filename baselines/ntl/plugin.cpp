#include "baselines/found.hpp"
#include "baselines/ntl/adapters.hpp"

namespace residua::bench::ntl {

const Plugin plugin([](Registry& registry) {
  registry.add(library_build("ntl", "NTL", describe_build));
  registry.add(
      problems::modp_reduce.baseline("ntl", "rem with a precomputed reciprocal", modp_reduce));
  registry.add(problems::modp_axpy.baseline("ntl", "MulModPrecon and AddMod", modp_axpy));
  registry.add(problems::modp_matmul.baseline("ntl", "mul on mat_zz_p", modp_matmul));
  registry.add(problems::modp_inverse.baseline("ntl", "inv on mat_zz_p or mat_ZZ_p", modp_inverse));
  registry.add(problems::gf2n_inverse.baseline("ntl", "NTL::inv", gf2n_inverse));
  registry.add(
      problems::inverse.baseline("ntl", "NTL::inv, which is probabilistic", integer_inverse));
  registry.add(problems::pseudoinverse.baseline(
      "ntl", "composed from NTL::gauss, inv and mul; probabilistic", integer_pseudoinverse));
  registry.add(problems::solve.baseline("ntl", "NTL::solve1, or NTL::inv for many columns",
                                        integer_solution));
  registry.add(problems::determinant.baseline("ntl", "NTL::determinant, which is probabilistic",
                                              integer_determinant));
  registry.add(problems::rank.baseline("ntl", "NTL::image", integer_rank));
  registry.add(problems::matmul.baseline("ntl", "mul on mat_ZZ", integer_product));
  registry.add(
      problems::charpoly.baseline("ntl", "NTL::CharPoly, which is probabilistic", charpoly));
  registry.add(problems::horner.baseline(
      "ntl", "NTL::MulAddTo, with the rows spread over the threads", horner));
  registry.add(problems::eigenvectors.baseline(
      "ntl", "composed from CharPoly, SFFactor and Horner's rule", eigenspaces));
  registry.add(problems::poly_gcd.baseline("ntl", "NTL::GCD", polynomial_gcd));
  registry.add(problems::nullspace.baseline("ntl", "NTL::image", integer_nullspace));
  registry.add(
      problems::modp_nullspace.baseline("ntl", "kernel on mat_zz_p or mat_ZZ_p", modp_nullspace));
  registry.add(
      problems::gf2n_nullspace.baseline("ntl", "kernel on mat_GF2E or mat_GF2", gf2n_nullspace));
  registry.add(
      problems::modp_charpoly.baseline("ntl", "CharPoly", RESIDUA_IF_FOUND(modp_charpoly)));
  registry.add(
      problems::modp_gcd.baseline("ntl", "GCD or PlainGCD on zz_pX, ZZ_pX or GF2X", modp_gcd));
  add_modn_baseline(
      registry, "ntl",
      {"mul on mat_ZZ_p or mat_zz_p", "inv, or relaxed_inv for a prime power",
       "solve, or inv and mul for several sides", "determinant on mat_ZZ_p or mat_zz_p", "gauss",
       "kernel, from which the form is read", "kernel"},
      modn_matrix_job);
});

}  // namespace residua::bench::ntl
