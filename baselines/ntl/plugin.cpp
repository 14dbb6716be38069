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
});

}  // namespace residua::bench::ntl
