#include "baselines/libraries.hpp"

#include "baselines/available.hpp"

namespace residua::baselines {
namespace {

LibraryBuild describe(const char* name, LibraryBuild (*build)()) {
  return build != nullptr ? build() : LibraryBuild{.name = name};
}

}  // namespace

std::vector<LibraryBuild> libraries() {
  return {gmp_build(),
          ntl_build(),
          describe("flint", RESIDUA_FLINT(flint_build)),
          describe("fflas", RESIDUA_FFLAS(fflas_build)),
          describe("m4rie", RESIDUA_M4RIE(m4rie_build)),
          describe("isal", RESIDUA_ISAL(isal_build))};
}

}  // namespace residua::baselines
