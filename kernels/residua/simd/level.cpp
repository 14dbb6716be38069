#include "residua/simd/level.hpp"

#include <array>
#include <cstdlib>
#include <string>

#include "residua/core/error.hpp"

namespace residua::simd {
namespace {

constexpr std::array<std::string_view, 3> level_names = {"portable", "avx2", "avx512"};

Level choose_level() {
  const char* forced = std::getenv("RESIDUA_ISA");
  if (forced == nullptr || *forced == '\0') {
    return best_level();
  }
  const Level level = parse_level(forced);
  if (level > best_level()) {
    throw InvalidInput("RESIDUA_ISA asks for " + std::string(forced) +
                       ", but the best level of this CPU is " +
                       std::string(level_name(best_level())));
  }
  return level;
}

}  // namespace

Level active_level() {
  static const Level level = choose_level();
  return level;
}

std::string_view level_name(Level level) {
  return level_names.at(static_cast<std::size_t>(level));
}

Level parse_level(std::string_view name) {
  for (std::size_t i = 0; i < level_names.size(); ++i) {
    if (level_names[i] == name) {
      return static_cast<Level>(i);
    }
  }
  throw InvalidInput(
      "'" + std::string(name) +
      "' is not an instruction-set level; RESIDUA_ISA takes portable, avx2 or avx512");
}

}  // namespace residua::simd
