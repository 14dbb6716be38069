#include "experiments/workloads/modp/word_modulus.hpp"

#include <algorithm>
#include <bit>
#include <string>

namespace residua::bench {

Parameter modulus_parameter() {
  return {.name = "modulus",
          .help = "a prime",
          .effect = Parameter::Effect::input,
          .min = 2,
          .max = (std::uint64_t{1} << 63) - 1};
}

Parameter modulus_parameter(const std::string& counterpart) {
  Parameter parameter = modulus_parameter();
  parameter.help += "; the workload " + counterpart + " takes any modulus";
  return parameter;
}

void check_word_modulus(const Point& point, const std::string& counterpart) {
  if (!modp::is_prime(point.integer("modulus"))) {
    throw InvalidInput("the modulus must be a prime, and " + point.text("modulus") +
                       " is not; the workload " + counterpart + " takes any modulus");
  }
  word_modulus(point);
}

Parameter word_bits_parameter() {
  const auto narrowest = [](const Point& point) {
    const auto bits = static_cast<unsigned>(std::bit_width(point.integer("modulus")));
    return std::to_string(std::max(8U, std::bit_ceil(bits)));
  };
  return {
      .name = "word_bits",
      .help = "the width of a residue, by default the least that fits; baselines choose their own",
      .kind = Parameter::Kind::choice,
      .effect = Parameter::Effect::setting,
      .choices = {"8", "16", "32", "64"},
      .fallback = narrowest};
}

WordModulus word_modulus(const Point& point) {
  const WordModulus modulus = {point.integer("modulus"),
                               static_cast<int>(point.integer("word_bits"))};
  return with_field(modulus, [&](const auto& /*checked*/) { return modulus; });
}

ResidueVector random_residues(std::size_t count, std::uint64_t p, Random& random) {
  ResidueVector residues(count);
  std::generate(residues.begin(), residues.end(), [&] { return random.below(p); });
  return residues;
}

}  // namespace residua::bench
