#include "experiments/workloads/modn/input.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <string>

#include "experiments/workloads/integers/random_integers.hpp"
#include "residua/io/polynomial_reader.hpp"

namespace residua::bench {
namespace {

constexpr std::uint64_t largest_modn_side = 1 << 14;

Parameter modn_structure_parameter() {
  return {.name = "structure",
          .help = "a dense matrix, or one in row echelon form with its pivots in random columns",
          .kind = Parameter::Kind::choice,
          .effect = Parameter::Effect::input,
          .choices = {"random", "echelon"},
          .fallback = [](const Point&) { return "random"; }};
}

ModnInput modulus_alone(const Point& point) {
  const modn::ResidueRing ring = ring_of(point);
  return {ring.modulus(), ring.is_field(), {}, {}, 0, 1};
}

IntegerMatrix uniform_residues(std::size_t rows, std::size_t cols, const mpz_class& modulus,
                               Random& random) {
  IntegerMatrix a(rows, cols);
  std::ranges::generate(a, [&] { return random_below(random, modulus); });
  return a;
}

std::vector<std::size_t> random_order(std::size_t size, Random& random) {
  std::vector<std::size_t> order(size);
  std::iota(order.begin(), order.end(), 0);
  for (std::size_t i = size; i > 1; --i) {
    std::swap(order[i - 1], order[random.below(i)]);
  }
  return order;
}

/// In each round, goes through the rows in a random order and adds to each a multiple of the one
/// before. That keeps the rank and the determinant. The inverse of a round has two entries in a
/// row, so it takes log2(rows) rounds to make the inverse dense as well.
void mix_rows(IntegerMatrix& a, const mpz_class& modulus, Random& random) {
  mpz_class sum;
  for (std::size_t round = std::bit_width(a.rows()) + 2; round > 0; --round) {
    const std::vector<std::size_t> order = random_order(a.rows(), random);
    for (std::size_t i = 1; i < a.rows(); ++i) {
      const mpz_class factor = random_below(random, modulus);
      for (std::size_t j = 0; j < a.cols(); ++j) {
        sum = factor * a(order[i - 1], j);
        sum += a(order[i], j);
        a(order[i], j) = sum % modulus;
      }
    }
  }
}

/// Starts from an echelon form, so the rank and the determinant are known without elimination. All
/// pivots are units, except that the last may be any residue but 0 if `ends_in_any` is set.
ModnInput from_echelon_form(const Point& point, Random& random, std::size_t rows, std::size_t cols,
                            std::size_t rank, bool ends_in_any) {
  ModnInput input = modulus_alone(point);
  const bool is_dense = point.text("structure") == "random";
  std::vector<std::size_t> pivots = random_order(is_dense ? rank : cols, random);
  pivots.resize(rank);
  std::ranges::sort(pivots);
  input.a = IntegerMatrix(rows, cols);
  input.rank = rank;
  for (std::size_t i = 0; i < rank; ++i) {
    mpz_class& pivot = input.a(i, pivots[i]);
    while (ends_in_any && i + 1 == rank ? pivot == 0 : gcd(pivot, input.modulus) != 1) {
      pivot = random_below(random, input.modulus);
    }
    input.determinant = input.determinant * pivot % input.modulus;
    for (std::size_t j = pivots[i] + 1; j < cols; ++j) {
      input.a(i, j) = random_below(random, input.modulus);
    }
  }
  input.determinant *= rank == rows ? 1 : 0;
  if (is_dense) {
    mix_rows(input.a, input.modulus, random);
  }
  return input;
}

}  // namespace

Parameter any_modulus_parameter() {
  return {.name = "modulus",
          .help = "a number of any size, or an expression such as 2^255-19",
          .kind = Parameter::Kind::text,
          .effect = Parameter::Effect::input};
}

modn::ResidueRing ring_of(const Point& point) {
  const std::string& text = point.text("modulus");
  const std::string rule = "`modulus` must be a whole number such as 26 or 2^255-19";
  io::NamedPolynomial parsed;
  try {
    parsed = io::parse_polynomial(text);
  } catch (const InvalidInput& error) {
    throw InvalidInput(rule + ": " + error.what());
  }
  const auto& terms = parsed.polynomial.coefficients();
  const mpq_class value = terms.empty() ? 0 : terms.front();
  if (!parsed.variable.empty() || terms.size() > 1 || value.get_den() != 1) {
    throw InvalidInput(rule + ", not '" + text + "'");
  }
  return modn::ResidueRing(value.get_num());
}

std::vector<Parameter> modn_square_parameters() {
  return {{.name = "size", .help = "rows and columns", .max = largest_modn_side},
          any_modulus_parameter(),
          modn_structure_parameter()};
}

std::vector<Parameter> modn_ranked_parameters() {
  const auto full = [](const Point& point) {
    return std::to_string(std::min(point.integer("rows"), point.integer("cols")));
  };
  return {{.name = "rows", .help = "of the matrix", .max = largest_modn_side},
          {.name = "cols", .help = "of the matrix", .max = largest_modn_side},
          {.name = "rank",
           .help = "by default the lesser of rows and cols",
           .effect = Parameter::Effect::input,
           .min = 0,
           .max = largest_modn_side,
           .fallback = full},
          any_modulus_parameter(),
          modn_structure_parameter()};
}

ModnInput modn_factors(const Point& point, Random& random) {
  const std::size_t size = point.integer("size");
  ModnInput input = modulus_alone(point);
  input.a = uniform_residues(size, size, input.modulus, random);
  input.b = uniform_residues(size, size, input.modulus, random);
  return input;
}

ModnInput modn_invertible(const Point& point, Random& random) {
  const std::size_t size = point.integer("size");
  ModnInput input = from_echelon_form(point, random, size, size, size, false);
  if (point.has("sides")) {
    input.b = uniform_residues(size, point.integer("sides"), input.modulus, random);
  }
  return input;
}

ModnInput modn_of_any_determinant(const Point& point, Random& random) {
  const std::size_t size = point.integer("size");
  return from_echelon_form(point, random, size, size, size, true);
}

ModnInput modn_of_rank(const Point& point, Random& random) {
  return from_echelon_form(point, random, point.integer("rows"), point.integer("cols"),
                           point.integer("rank"), false);
}

}  // namespace residua::bench
