#include "baselines/found.hpp"
#include "baselines/gmp/adapters.hpp"

namespace residua::bench::gmp {

const Plugin plugin([](Registry& registry) {
  registry.add(library_build("gmp", "GMP", describe_build));
  registry.add(problems::inverse.baseline("gmp", "fraction-free elimination", integer_inverse));
  registry.add(problems::horner.baseline("gmp", "mpz_addmul, with the rows spread over the threads",
                                         horner));
});

}  // namespace residua::bench::gmp
