#include <bit>
#include <cstddef>
#include <memory>
#include <string>

#include "experiments/workloads/finite_eigen/krylov_checks.hpp"
#include "experiments/workloads/finite_eigen/square_input.hpp"
#include "experiments/workloads/modp/word_modulus.hpp"
#include "residua/eigen/finite_field.hpp"

namespace residua::bench {
namespace {

PlainField plain_field_of(const ModpSquareInput& input) {
  return PlainField(input.p);
}

PlainField plain_field_of(const BinaryMatrix& input) {
  return PlainField(input.polynomial);
}

template <auto Reference>
constexpr auto agrees_with = [](const auto& input, const FieldCoefficients& f, std::size_t) {
  return f == Reference(plain_field_of(input), input.entries);
};

double modp_square_bytes(const ModpSquareInput& input, const FieldCoefficients& f) {
  return static_cast<double>(input.entries.size() + f.size()) * input.word_bits / 8;
}

double binary_square_bytes(const BinaryMatrix& input, const FieldCoefficients& f) {
  const unsigned word_bytes = std::bit_ceil((input.polynomial.degree + 7U) / 8);
  return static_cast<double>(input.entries.size() + f.size()) * word_bytes;
}

template <class Field>
Job<FieldCoefficients> polynomial_job(const Field& field, const Matrix<std::uint64_t>& entries,
                                      bool is_minimal, const Context& context) {
  using Word = typename Field::Element;
  const auto f = std::make_shared<Polynomial<Word>>();
  const auto run = [field, f, is_minimal, a = with_words<Word>(entries), &context] {
    *f = is_minimal ? minimal_polynomial(field, a, context)
                    : characteristic_polynomial(field, a, context);
  };
  return {run,
          [f] { return FieldCoefficients(f->coefficients().begin(), f->coefficients().end()); }};
}

const char* const krylov_help = "a block Krylov basis, or Danilevsky's method for small sizes";

std::string polynomial_help(bool is_minimal, const std::string& field) {
  return (is_minimal ? "the minimal" : "the characteristic") + (" polynomial of a matrix " + field);
}

Parameter side_parameter() {
  return {.name = "size", .help = "rows and columns", .max = 1 << 14};
}

Workload modp_polynomial_workload(const Problem<ModpSquareInput, FieldCoefficients>& problem,
                                  bool is_minimal) {
  const auto make = [is_minimal](const ModpSquareInput& input, const Context& context) {
    return with_field(input, [&](const auto& field) {
      return polynomial_job(field, input.entries, is_minimal, context);
    });
  };
  return {.name = problem.workload,
          .help = polynomial_help(is_minimal, "modulo a prime"),
          .parameters = {side_parameter(), modulus_parameter(), similarity_structure_parameter(),
                         word_bits_parameter()},
          .implementations = {fast_path(problem, krylov_help, make)},
          .counters = {allowance_counter},
          .check = word_modulus};
}

Workload binary_polynomial_workload(const Problem<BinaryMatrix, FieldCoefficients>& problem,
                                    bool is_minimal) {
  const auto make = [is_minimal](const BinaryMatrix& input, const Context& context) {
    return gf2n::with_field(input.polynomial, [&](const auto& field) {
      return polynomial_job(field, input.entries, is_minimal, context);
    });
  };
  return {.name = problem.workload,
          .help = polynomial_help(is_minimal, "over GF(2^n)"),
          .parameters = {side_parameter(),
                         {.name = "bits", .help = "the n of GF(2^n)", .max = gf2n::max_bits},
                         similarity_structure_parameter()},
          .implementations = {fast_path(problem, krylov_help, make)},
          .counters = {allowance_counter}};
}

const Plugin finite_polynomials_plugin([](Registry& registry) {
  registry.add(modp_polynomial_workload(problems::modp_charpoly, false));
  registry.add(modp_polynomial_workload(problems::modp_minpoly, true));
  registry.add(binary_polynomial_workload(problems::gf2n_charpoly, false));
  registry.add(binary_polynomial_workload(problems::gf2n_minpoly, true));
});

}  // namespace

const Problem<ModpSquareInput, FieldCoefficients> problems::modp_charpoly = {
    "modp-charpoly", modp_square_input, agrees_with<plain_charpoly>, damage, modp_square_bytes};
const Problem<ModpSquareInput, FieldCoefficients> problems::modp_minpoly = {
    "modp-minpoly", modp_square_input, agrees_with<plain_minpoly>, damage, modp_square_bytes};
const Problem<BinaryMatrix, FieldCoefficients> problems::gf2n_charpoly = {
    "gf2n-charpoly", binary_square_input, agrees_with<plain_charpoly>, damage, binary_square_bytes};
const Problem<BinaryMatrix, FieldCoefficients> problems::gf2n_minpoly = {
    "gf2n-minpoly", binary_square_input, agrees_with<plain_minpoly>, damage, binary_square_bytes};

}  // namespace residua::bench
