#include <memory>

#include "experiments/workloads/modp/matrices.hpp"
#include "experiments/workloads/modp/word_modulus.hpp"
#include "residua/modp/elimination.hpp"

namespace residua::bench {
namespace {

ModpInverseInput invertible_input(const Point& point, Random& random) {
  const WordModulus modulus = word_modulus(point);
  const modp::PrimeField<std::uint64_t> field(modulus.p);
  while (true) {
    ResidueMatrix a = random_residue_matrix(point.integer("size"), modulus.p, random);
    if (modp::rank(field, a) == a.rows()) {
      return {modulus, std::move(a)};
    }
  }
}

bool verify_modp_inverse(const ModpInverseInput& input, const ResidueMatrix& x, std::size_t runs) {
  ResidueMatrix identity(input.entries.rows(), input.entries.rows());
  for (std::size_t i = 0; i < identity.rows(); ++i) {
    identity(i, i) = 1;
  }
  return is_product_modulo(input.p, input.entries, x, identity, runs);
}

Job<ResidueMatrix> fast_modp_inverse(const ModpInverseInput& input, const Context& context) {
  return with_field(input, [&]<class Word>(const modp::PrimeField<Word>& field) {
    const auto x = std::make_shared<Matrix<Word>>();
    return Job<ResidueMatrix>{[field, x, a = with_words<Word>(input.entries), &context] {
                                *x = modp::inverse(field, a, context);
                              },
                              [x] { return with_words<std::uint64_t>(*x); }};
  });
}

void add_modp_inverse(Registry& registry) {
  registry.add(
      Workload{.name = problems::modp_inverse.workload,
               .help = "the inverse of a random nonsingular matrix modulo a prime",
               .parameters = {{.name = "size", .help = "rows and columns", .max = 1 << 14},
                              modulus_parameter("modn-inverse"),
                              word_bits_parameter()},
               .implementations = {fast_path(
                   problems::modp_inverse, "blocked Gauss-Jordan elimination", fast_modp_inverse)},
               .check = [](const Point& point) { check_word_modulus(point, "modn-inverse"); }});
}

const Plugin modp_inverse_plugin(add_modp_inverse);

}  // namespace

const Problem<ModpInverseInput, ResidueMatrix> problems::modp_inverse = {
    "modp-inverse", invertible_input, verify_modp_inverse, damage};

}  // namespace residua::bench
