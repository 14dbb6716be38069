#include <bit>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "experiments/workloads/gf2n/binary_field.hpp"
#include "experiments/workloads/gf2n/thesis_arithmetic.hpp"
#include "experiments/workloads/roles.hpp"
#include "residua/gf2n/elimination.hpp"

namespace residua::bench {
namespace {

using gf2n::paper::Arithmetic;
using gf2n::paper::Method;

gf2n::FieldPolynomial polynomial_of(const Point& point) {
  const auto bits = static_cast<int>(point.integer("bits"));
  if (point.has("polynomial")) {
    return gf2n::parse_polynomial(bits, point.text("polynomial"));
  }
  return bits == 8 && !is_vandermonde(point) ? reed_solomon_polynomial
                                             : gf2n::default_polynomial(bits);
}

void check_field(const Point& point) {
  gf2n::detail::require_irreducible(polynomial_of(point));
  check_binary_matrix(point);
}

double bytes_of(const BinaryMatrix& a, const BinaryEntries& x) {
  const unsigned word_bytes = std::bit_ceil((a.polynomial.degree + 7U) / 8);
  return 2.0 * x.rows() * x.cols() * word_bytes;
}

BinaryMatrix inverse_input(const Point& point, Random& random) {
  return binary_matrix(polynomial_of(point), point, random);
}

Job<BinaryEntries> fast_inverse(const BinaryMatrix& a, const Context& context) {
  return gf2n::with_field(a.polynomial, [&]<class Word>(const gf2n::BinaryField<Word>& field) {
    const auto input = std::make_shared<const Matrix<Word>>(with_words<Word>(a.entries));
    const auto inverse = std::make_shared<Matrix<Word>>(input->rows(), input->cols());
    return Job<BinaryEntries>{[field, input, inverse, from = input->view(), to = inverse->view(),
                               &context] { gf2n::invert(field, from, to, context); },
                              [inverse] { return with_words<std::uint64_t>(*inverse); }};
  });
}

/// Adds `name`, `name`-fractions and `name`-batch.
void add_thesis_methods(std::vector<Implementation>& implementations, Arithmetic arithmetic,
                        const std::string& name, const std::string& help) {
  const auto add = [&](Method method, const std::string& suffix, const std::string& text) {
    implementations.push_back(of_paper(problems::gf2n_inverse, name + suffix, text,
                                       [=](const BinaryMatrix& a, const Context&) {
                                         return thesis_inverse(arithmetic, method, a);
                                       }));
  };
  add(Method::plain, "", "the thesis's Gauss-Jordan elimination, " + help);
  add(Method::fractions, "-fractions", name + " on fractions, with a division for each entry");
  add(Method::batch, "-batch", name + " on fractions, with one division in all");
}

std::vector<Implementation> implementations() {
  std::vector<Implementation> result = {fast_path(
      problems::gf2n_inverse, "blocked elimination, on the vector kernels", fast_inverse)};
  add_thesis_methods(result, Arithmetic::fixed, "fixed", "compiled for its field");
  add_thesis_methods(result, Arithmetic::run_time, "run-time", "for any field");
  add_thesis_methods(result, Arithmetic::carry_less, "carry-less",
                     "with carry-less products and inverses by Euclid");
  return result;
}

void add_gf2n_inverse(Registry& registry) {
  registry.add(Workload{
      .name = problems::gf2n_inverse.workload,
      .help = "the inverse of a nonsingular matrix over GF(2^n)",
      .parameters = {{.name = "size", .help = "the rows and columns", .max = 1 << 15},
                     {.name = "bits", .help = "the n of GF(2^n)", .max = gf2n::max_bits},
                     {.name = "polynomial",
                      .help = "such as 0x11d, which is the default for a random matrix of 8 "
                              "bits; otherwise that is the thesis's",
                      .kind = Parameter::Kind::text,
                      .effect = Parameter::Effect::input,
                      .optional = true},
                     matrix_parameter("random")},
      .implementations = implementations(),
      .counters = {allowance_counter},
      .check = check_field});
}

const Plugin gf2n_inverse_plugin(add_gf2n_inverse);

}  // namespace

const Problem<BinaryMatrix, BinaryEntries> problems::gf2n_inverse = {
    "gf2n-inverse", inverse_input, after_any_runs<verify_binary_inverse>, damage, bytes_of};

}  // namespace residua::bench
