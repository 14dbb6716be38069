#include <algorithm>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "experiments/workloads/modp/word_modulus.hpp"
#include "experiments/workloads/poly/modp_input.hpp"
#include "residua/core/error.hpp"
#include "residua/poly/modular_gcd.hpp"

namespace residua::bench {
namespace {

constexpr std::uint64_t max_modp_degree = 10'000'000;

std::uint64_t second_degree(const Point& point) {
  return point.integer(point.has("other_degree") ? "other_degree" : "degree");
}

void check_modp_gcd(const Point& point) {
  word_modulus(point);
  if (point.integer("gcd_degree") > std::min(point.integer("degree"), second_degree(point))) {
    throw InvalidInput("`gcd_degree` is " + point.text("gcd_degree") +
                       ", but it can be at most the lesser of the degrees " + point.text("degree") +
                       " and " + std::to_string(second_degree(point)));
  }
}

ModpGcdInput modp_gcd_input(const Point& point, Random& random) {
  return random_modp_gcd_input(word_modulus(point), point.integer("degree"), second_degree(point),
                               point.integer("gcd_degree"), random);
}

/// The cofactors of `input.gcd` are a column of a matrix whose determinant is a unit. So no greater
/// common divisor exists, however small the prime.
bool verify_modp_gcd(const ModpGcdInput& input, const ResidueVector& answer, std::size_t /*runs*/) {
  return answer == input.gcd;
}

double modp_gcd_bytes(const ModpGcdInput& input, const ResidueVector& answer) {
  return static_cast<double>(input.u.size() + input.v.size() + answer.size()) * input.word_bits / 8;
}

Job<ResidueVector> fast_modp_gcd(const ModpGcdInput& input, const Context& context) {
  return with_field(input, [&]<class Word>(const modp::PrimeField<Word>& field) {
    const auto narrowed = [](const ResidueVector& residues) {
      return Polynomial<Word>(std::vector<Word>(residues.begin(), residues.end()));
    };
    const auto monic = std::make_shared<Polynomial<Word>>();
    return Job<ResidueVector>{[field, monic, u = narrowed(input.u), v = narrowed(input.v),
                               &context] { *monic = modp::gcd(field, u, v, context); },
                              [monic] {
                                return ResidueVector(monic->coefficients().begin(),
                                                     monic->coefficients().end());
                              }};
  });
}

void add_modp_gcd(Registry& registry) {
  registry.add(
      Workload{.name = problems::modp_gcd.workload,
               .help = "the monic GCD of two polynomials modulo a prime",
               .parameters = {{.name = "degree",
                               .help = "the first polynomial's degree",
                               .max = max_modp_degree},
                              {.name = "other_degree",
                               .help = "the second polynomial's degree; by default the same",
                               .max = max_modp_degree,
                               .optional = true},
                              {.name = "gcd_degree",
                               .help = "the degree of their GCD",
                               .effect = Parameter::Effect::input,
                               .min = 0,
                               .max = max_modp_degree},
                              modulus_parameter(),
                              word_bits_parameter()},
               .implementations = {fast_path(problems::modp_gcd,
                                             "Euclid's algorithm without inverses, or the half-GCD",
                                             fast_modp_gcd)},
               .counters = {allowance_counter},
               .check = check_modp_gcd});
}

const Plugin modp_gcd_plugin(add_modp_gcd);

}  // namespace

const Problem<ModpGcdInput, ResidueVector> problems::modp_gcd = {
    "modp-gcd", modp_gcd_input, verify_modp_gcd, damage, modp_gcd_bytes};

}  // namespace residua::bench
