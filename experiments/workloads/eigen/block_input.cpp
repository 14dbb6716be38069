#include "experiments/workloads/eigen/block_input.hpp"

#include <bit>
#include <charconv>
#include <cstdint>
#include <string>

#include "experiments/workloads/eigen/input.hpp"
#include "experiments/workloads/integers/matrix_input.hpp"
#include "experiments/workloads/integers/random_integers.hpp"

namespace residua::bench {
namespace {

/// The sizes that a text like 3+2x1 lists. Throws InvalidInput unless they fit the point's size.
std::vector<std::size_t> listed_blocks(const Point& point) {
  const std::string& text = point.text("blocks");
  const char* next = text.c_str();
  const auto skips = [&](char sign) {
    const bool is_next = *next == sign;
    next += is_next ? 1 : 0;
    return is_next;
  };
  const auto number = [&] {
    std::uint16_t value = 0;
    next = std::from_chars(next, text.c_str() + text.size(), value).ptr;
    return std::size_t{value};
  };
  std::vector<std::size_t> sizes;
  std::size_t room = point.integer("size") / point.integer("degree");
  do {
    const std::size_t first = number();
    const bool is_repeated = skips('x');
    const std::size_t count = is_repeated ? first : 1;
    const std::size_t size = is_repeated ? number() : first;
    if (count * size == 0 || (*next != '+' && next != text.c_str() + text.size())) {
      throw InvalidInput("`blocks` is '" + text +
                         "', but must list positive sizes, such as 3, 2+1, or 5x2 for five of 2");
    }
    if (count * size > room) {
      throw InvalidInput("`blocks` " + text + " of `degree` " + point.text("degree") +
                         " do not fit a matrix of `size` " + point.text("size"));
    }
    room -= count * size;
    sizes.insert(sizes.end(), count, size);
  } while (skips('+'));
  return sizes;
}

void place_block(const IntegerMatrix& block, std::size_t row, std::size_t col, IntegerMatrix& a) {
  detail::copy_entries<mpz_class>(block, a.view().block(row, col, block.rows(), block.cols()));
}

/// Each sweep adds a random row to each row, or subtracts it, and undoes that on the columns. The
/// rows that one depends on double with each sweep, so that the last one leaves the matrix dense.
void conjugate_randomly(IntegerMatrix& a, Random& random) {
  const std::size_t size = a.rows();
  for (std::size_t step = 0; step < size * std::bit_width(size - 1); ++step) {
    const std::size_t target = step % size;
    const std::size_t source = (target + 1 + random.below(size - 1)) % size;
    const int sign = random.below(2) == 0 ? 1 : -1;
    for (std::size_t j = 0; j < size; ++j) {
      a(target, j) += sign * a(source, j);
    }
    for (std::size_t i = 0; i < size; ++i) {
      a(i, source) -= sign * a(i, target);
    }
  }
}

}  // namespace

std::vector<Parameter> block_matrix_parameters() {
  std::vector<Parameter> parameters = square_matrix_parameters();
  parameters.push_back(
      {.name = "blocks",
       .help = "Jordan blocks to hide in a dense matrix, such as 3, 2+1, or 5x2 for five of size 2",
       .kind = Parameter::Kind::text,
       .effect = Parameter::Effect::input,
       .optional = true});
  parameters.push_back(
      {.name = "degree",
       .help = "of the factor that has these blocks; by default 1, for the root 0",
       .effect = Parameter::Effect::input,
       .optional = true,
       .fallback = [](const Point& point) { return point.has("blocks") ? "1" : ""; }});
  return parameters;
}

void check_block_matrix(const Point& point) {
  check_square_matrix(point);
  if (!point.has("blocks")) {
    if (point.has("degree")) {
      throw InvalidInput("`degree` is that of the factor of `blocks`, so give them too");
    }
    return;
  }
  if (point.has("file") || structure_of(point).name != "random") {
    throw InvalidInput("`blocks` gives the matrix its form, so leave out `file` and `structure`");
  }
  listed_blocks(point);
}

IntegerMatrix block_matrix(const Point& point, Random& random) {
  if (!point.has("blocks")) {
    return square_matrix(point, random).numerators();
  }
  const std::size_t size = point.integer("size");
  const std::size_t degree = point.integer("degree");
  Point of_root = point;
  of_root.values["size"] = point.text("degree");
  const IntegerMatrix root =
      degree == 1 ? IntegerMatrix(1, 1) : factored_matrix(of_root, random).matrix;
  IntegerMatrix a(size, size);
  std::size_t first = 0;
  for (const std::size_t length : listed_blocks(point)) {
    for (std::size_t k = 0; k < length; ++k, first += degree) {
      place_block(root, first, first, a);
      if (k > 0) {
        place_block(IntegerMatrix::identity(degree), first - degree, first, a);
      }
    }
  }
  place_block(random_matrix(random, size - first, size - first, digits_of(point)), first, first, a);
  conjugate_randomly(a, random);
  return a;
}

}  // namespace residua::bench
