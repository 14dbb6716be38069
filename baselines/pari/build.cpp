#include <string>

#include "baselines/pari/adapters.hpp"
#include "baselines/pari/session.hpp"

namespace residua::bench::pari {

LibraryBuild describe_build() {
  const auto part = [](int place) {
    return std::to_string(paricfg_version_code >> place * PARI_VERSION_SHIFT &
                          ((1 << PARI_VERSION_SHIFT) - 1));
  };
  return {.version = part(2) + "." + part(1) + "." + part(0),
          .vector_instructions = "no",
          .details = std::string("PARI has no vector code in any build. Its thread engine is ") +
                     paricfg_mt_engine + "."};
}

}  // namespace residua::bench::pari
