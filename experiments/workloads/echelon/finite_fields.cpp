#include <bit>
#include <memory>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

#include "experiments/workloads/echelon/problem.hpp"
#include "experiments/workloads/integers/matrix_input.hpp"
#include "experiments/workloads/modp/word_modulus.hpp"
#include "residua/gf2n/blas.hpp"
#include "residua/gf2n/elimination.hpp"
#include "residua/modp/blas.hpp"
#include "residua/modp/elimination.hpp"

namespace residua::bench {
namespace {

/// A random matrix of full rank. It is triangular with ones on its diagonal, but for a shuffle of
/// its rows if it is the left factor of a product, and of its columns if it is the right one.
template <class Word, class Draw>
Matrix<Word> shuffled_triangle(std::size_t rows, std::size_t cols, bool is_left, Random& random,
                               Draw draw) {
  std::vector<std::size_t> order(is_left ? rows : cols);
  std::iota(order.begin(), order.end(), 0);
  for (std::size_t k = 1; k < order.size(); ++k) {
    std::swap(order[k], order[random.below(k + 1)]);
  }
  Matrix<Word> a(rows, cols);
  for (std::size_t i = 0; i < rows; ++i) {
    for (std::size_t j = 0; j < cols; ++j) {
      const std::size_t outer = order[is_left ? i : j];
      const std::size_t inner = is_left ? j : i;
      a(i, j) = static_cast<Word>(inner < outer ? draw() : inner == outer);
    }
  }
  return a;
}

/// A product of two such matrices, whose rank is certain without an elimination.
template <template <class> class Field, class Word, class Draw>
Matrix<std::uint64_t> words_of_rank(const Field<Word>& field, const Point& point, Random& random,
                                    Draw draw) {
  Matrix<Word> product(point.integer("rows"), point.integer("cols"));
  const std::size_t rank = point.integer("rank");
  const auto left = shuffled_triangle<Word>(product.rows(), rank, true, random, draw);
  const auto right = shuffled_triangle<Word>(rank, product.cols(), false, random, draw);
  multiply(field, left, right, product.view());
  return with_words<std::uint64_t>(product);
}

ModpRankInput modp_rank_input(const Point& point, Random& random) {
  const WordModulus modulus = word_modulus(point);
  const auto entries = [&](const auto& field) {
    return words_of_rank(field, point, random, [&] { return random.below(modulus.p); });
  };
  return {modulus, with_field(modulus, entries), point.integer("rank")};
}

BinaryRankInput binary_rank_input(const Point& point, Random& random) {
  const gf2n::FieldPolynomial polynomial =
      gf2n::default_polynomial(static_cast<int>(point.integer("bits")));
  const auto entries = [&](const auto& field) {
    return words_of_rank(field, point, random,
                         [&] { return random.word() >> (64 - polynomial.degree); });
  };
  return {{polynomial, gf2n::with_field(polynomial, entries)}, point.integer("rank")};
}

double modp_bytes(const ModpRankInput& input, const ResidueMatrix& answer) {
  return static_cast<double>(input.entries.size() + answer.size()) * input.word_bits / 8;
}

double binary_bytes(const BinaryRankInput& input, const BinaryEntries& answer) {
  const unsigned word_bytes = std::bit_ceil((input.polynomial.degree + 7U) / 8);
  return static_cast<double>(input.entries.size() + answer.size()) * word_bytes;
}

using detail::EchelonAnswer;

template <template <class> class Field, class Word>
Job<Matrix<std::uint64_t>> word_job(EchelonAnswer wanted, const Field<Word>& field,
                                    const Matrix<std::uint64_t>& entries, const Context& context) {
  const auto x = std::make_shared<Matrix<Word>>();
  const auto a = std::make_shared<const Matrix<Word>>(with_words<Word>(entries));
  return {[wanted, field, x, a, &context] {
            *x = wanted == EchelonAnswer::form ? reduced_echelon_form(field, *a, context)
                                               : nullspace(field, *a, context);
          },
          [x] { return with_words<std::uint64_t>(*x); }};
}

std::string help_of(EchelonAnswer wanted) {
  return wanted == EchelonAnswer::form ? "the reduced row echelon form of a random matrix"
                                       : "a basis of the nullspace of a random matrix";
}

std::vector<Parameter> shape_and(const std::vector<Parameter>& of_field) {
  std::vector<Parameter> all = {{.name = "rows", .help = "rows of the matrix", .max = 20'000},
                                {.name = "cols", .help = "columns of the matrix", .max = 20'000},
                                rank_parameter()};
  all.insert(all.end(), of_field.begin(), of_field.end());
  return all;
}

Workload modp_workload(const Problem<ModpRankInput, ResidueMatrix>& problem, EchelonAnswer wanted) {
  const auto job = [wanted](const ModpRankInput& input, const Context& context) {
    return with_field(
        input, [&](const auto& field) { return word_job(wanted, field, input.entries, context); });
  };
  return {.name = problem.workload,
          .help = help_of(wanted) + " modulo a prime",
          .parameters = shape_and({modulus_parameter(), word_bits_parameter()}),
          .implementations = {fast_path(problem, "blocked Gauss-Jordan elimination", job)},
          .counters = {allowance_counter},
          .check = [](const Point& point) {
            word_modulus(point);
            check_rank(point);
          }};
}

Workload binary_workload(const Problem<BinaryRankInput, BinaryEntries>& problem,
                         EchelonAnswer wanted) {
  const auto job = [wanted](const BinaryRankInput& input, const Context& context) {
    return gf2n::with_field(input.polynomial, [&](const auto& field) {
      return word_job(wanted, field, input.entries, context);
    });
  };
  return {
      .name = problem.workload,
      .help = help_of(wanted) + " over GF(2^n)",
      .parameters =
          shape_and({{.name = "bits", .help = "the n of GF(2^n)", .max = gf2n::max_bits}}),
      .implementations = {fast_path(problem, "blocked elimination, on the vector kernels", job)},
      .counters = {allowance_counter},
      .check = check_rank};
}

void add_finite_echelon(Registry& registry) {
  registry.add(modp_workload(problems::modp_rref, EchelonAnswer::form));
  registry.add(modp_workload(problems::modp_nullspace, EchelonAnswer::nullspace));
  registry.add(binary_workload(problems::gf2n_rref, EchelonAnswer::form));
  registry.add(binary_workload(problems::gf2n_nullspace, EchelonAnswer::nullspace));
}

const Plugin finite_echelon_plugin(add_finite_echelon);

}  // namespace

const Problem<ModpRankInput, ResidueMatrix> problems::modp_rref = {"modp-rref", modp_rank_input,
                                                                   verify_form, damage, modp_bytes};
const Problem<ModpRankInput, ResidueMatrix> problems::modp_nullspace = {
    "modp-nullspace", modp_rank_input, verify_basis, damage_basis, modp_bytes};
const Problem<BinaryRankInput, BinaryEntries> problems::gf2n_rref = {
    "gf2n-rref", binary_rank_input, verify_form, damage, binary_bytes};
const Problem<BinaryRankInput, BinaryEntries> problems::gf2n_nullspace = {
    "gf2n-nullspace", binary_rank_input, verify_basis, damage_basis, binary_bytes};

}  // namespace residua::bench
