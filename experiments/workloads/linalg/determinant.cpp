#include "experiments/workloads/integers/elimination.hpp"
#include "experiments/workloads/integers/matrix_input.hpp"
#include "experiments/workloads/integers/ranked_matrix.hpp"
#include "experiments/workloads/roles.hpp"
#include "residua/linalg/linalg.hpp"

namespace residua::bench {
namespace {

RationalMatrix determinant_input(const Point& point, Random& random) {
  if (!point.has("rank")) {
    return nonsingular_matrix(point, random);
  }
  const std::size_t size = point.integer("size");
  return product_of_rank(structure_of(point), random, size, size, point.integer("rank"),
                         digits_of(point));
}

void check_determinant(const Point& point) {
  check_square_matrix(point);
  if (point.has("rank") && point.has("file")) {
    throw InvalidInput("`file` gives the whole matrix, so leave out `rank`");
  }
  if (point.has("rank") && point.integer("rank") > point.integer("size")) {
    throw InvalidInput("`rank` is " + point.text("rank") + ", but `size` is only " +
                       point.text("size"));
  }
}

/// Whether det(numerators) = value denominator^size modulo the prime.
bool is_determinant_modulo(const RationalMatrix& a, const mpq_class& value, std::uint32_t prime) {
  const mpz_class modulus = prime;
  mpz_class scale;
  mpz_powm_ui(scale.get_mpz_t(), a.denominator().get_mpz_t(), a.rows(), modulus.get_mpz_t());
  const std::uint32_t expected = eliminate_modulo(a.numerators(), prime).determinant;
  return (value.get_num() * scale - value.get_den() * expected) % modulus == 0;
}

/// A wrong value passes only if its error is a multiple of two random primes.
bool verify_determinant(const RationalMatrix& a, const mpq_class& value) {
  return value.get_den() > 0 && gcd(value.get_num(), value.get_den()) == 1 &&
         is_determinant_modulo(a, value, random_check_prime()) &&
         is_determinant_modulo(a, value, random_check_prime());
}

Job<mpq_class> fast_determinant(const RationalMatrix& a, const Context& context) {
  return job_of([&] { return determinant(a, context); });
}

void add_determinant(Registry& registry) {
  std::vector<Parameter> parameters = square_matrix_parameters(Entries::fractions);
  parameters.push_back({.name = "rank",
                        .help = "makes the matrix a product of this rank, as in the workload rank",
                        .effect = Parameter::Effect::input,
                        .min = 0,
                        .optional = true});
  registry.add(Workload{
      .name = problems::determinant.workload,
      .help = "the exact determinant of a matrix of integers or fractions",
      .parameters = std::move(parameters),
      .implementations = {fast_path(problems::determinant, "the fastest of the library's methods",
                                    fast_determinant)},
      .check = check_determinant});
}

const Plugin determinant_plugin(add_determinant);

}  // namespace

const Problem<RationalMatrix, mpq_class> problems::determinant = {
    "determinant", determinant_input, after_any_runs<verify_determinant>, damage};

}  // namespace residua::bench
