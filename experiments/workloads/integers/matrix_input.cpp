#include "experiments/workloads/integers/matrix_input.hpp"

#include <algorithm>
#include <iostream>
#include <string>
#include <utility>

#include "experiments/workloads/integers/elimination.hpp"
#include "experiments/workloads/integers/ranked_matrix.hpp"
#include "residua/core/error.hpp"
#include "residua/io/matrix_reader.hpp"

namespace residua::bench {
namespace {

Parameter dimension_parameter(std::string name, std::string help) {
  return {.name = std::move(name), .help = std::move(help), .max = 20'000, .optional = true};
}

Parameter digits_parameter(std::string help) {
  return {.name = "digits", .help = std::move(help), .max = 10'000'000, .optional = true};
}

Parameter file_parameter(Entries entries) {
  return {.name = "file",
          .help = std::string("your own matrix in place of a random one") +
                  (entries == Entries::integers ? "; fractions are scaled to integers" : ""),
          .kind = Parameter::Kind::file,
          .effect = Parameter::Effect::input,
          .optional = true};
}

std::size_t full_rank(const Point& point) {
  return std::min(point.integer("rows"), point.integer("cols"));
}

void check_matrix_source(const Point& point, const std::vector<std::string>& dimensions) {
  std::vector<std::string> names = dimensions;
  if (point.has("file")) {
    names.insert(names.end(), {"digits", "structure"});
    for (const std::string& name : names) {
      if (point.has(name)) {
        throw InvalidInput("`file` gives the whole matrix, so leave out `" + name + "`");
      }
    }
    io::read_matrix_file(point.text("file"), {},
                         [](const std::string& notice) { std::cerr << notice << '\n'; });
    return;
  }
  if (structure_of(point).needs_digits) {
    names.emplace_back("digits");
  }
  for (const std::string& name : names) {
    if (!point.has(name)) {
      throw InvalidInput("`" + name + "` is missing; give it, or give a matrix as `file`");
    }
  }
}

}  // namespace

Parameter rank_parameter() {
  Parameter result = dimension_parameter("rank", "the matrix's rank; by default, full");
  result.min = 0;
  result.fallback = [](const Point& point) {
    return point.has("rows") && point.has("cols") ? std::to_string(full_rank(point)) : "";
  };
  return result;
}

void check_rank(const Point& point) {
  if (point.integer("rank") > full_rank(point)) {
    throw InvalidInput("`rank` is " + point.text("rank") + ", but that of a " + point.text("rows") +
                       " by " + point.text("cols") + " matrix is at most " +
                       std::to_string(full_rank(point)));
  }
}

Parameter structure_parameter(Entries entries) {
  Parameter result{
      .name = "structure",
      .help = "the family of the matrix; those of Hilbert and sparse ones need no digits",
      .kind = Parameter::Kind::choice,
      .effect = Parameter::Effect::input,
      .optional = true,
      .fallback = [](const Point& point) { return point.has("file") ? "" : structures()[0].name; }};
  for (const Structure& structure : structures(entries)) {
    result.choices.push_back(structure.name);
  }
  return result;
}

const Structure& structure_of(const Point& point) {
  const std::vector<Structure>& all = structures(Entries::fractions);
  if (!point.has("structure")) {
    return all.front();
  }
  return *std::ranges::find(all, point.text("structure"), &Structure::name);
}

std::size_t digits_of(const Point& point) {
  return point.has("digits") ? point.integer("digits") : 0;
}

RationalMatrix file_matrix(const Point& point) {
  return io::read_matrix_file(point.text("file"));
}

std::vector<Parameter> square_matrix_parameters(Entries entries) {
  return {dimension_parameter("size", "rows and columns of the matrix"),
          digits_parameter("entries are uniform from 0 to 10^digits - 1"), file_parameter(entries),
          structure_parameter(entries)};
}

void check_square_matrix(const Point& point) {
  check_matrix_source(point, {"size"});
  if (!point.has("file")) {
    return;
  }
  const RationalMatrix matrix = file_matrix(point);
  if (matrix.rows() != matrix.cols()) {
    throw InvalidInput(point.text("file") + ": the matrix is " + std::to_string(matrix.rows()) +
                       " by " + std::to_string(matrix.cols()) + ", but must be square");
  }
}

RationalMatrix square_matrix(const Point& point, Random& random) {
  if (point.has("file")) {
    return file_matrix(point);
  }
  const std::size_t size = point.integer("size");
  return structure_of(point).generate(random, size, size, digits_of(point));
}

RationalMatrix nonsingular_matrix(const Point& point, Random& random) {
  if (point.has("file")) {
    return file_matrix(point);
  }
  const std::size_t size = point.integer("size");
  return full_rank_matrix(structure_of(point), random, size, size, digits_of(point));
}

std::vector<Parameter> ranked_matrix_parameters(Entries entries) {
  return {dimension_parameter("rows", "rows of the matrix"),
          dimension_parameter("cols", "columns of the matrix"),
          rank_parameter(),
          digits_parameter("the matrix is L U, and each factor has half these digits"),
          file_parameter(entries),
          structure_parameter(entries)};
}

void check_ranked_matrix(const Point& point) {
  check_matrix_source(point, {"rows", "cols", "rank"});
  if (!point.has("file")) {
    check_rank(point);
  }
}

RationalMatrix matrix_of_rank(const Point& point, Random& random) {
  if (point.has("file")) {
    return file_matrix(point);
  }
  const Structure& structure = structure_of(point);
  const std::size_t rows = point.integer("rows");
  const std::size_t cols = point.integer("cols");
  const std::size_t rank = point.integer("rank");
  // Random matrices are products at every rank, so that a sweep of the rank compares like with
  // like.
  if (rank == full_rank(point) && structure.name != "random") {
    return full_rank_matrix(structure, random, rows, cols, digits_of(point));
  }
  return product_of_rank(structure, random, rows, cols, rank, digits_of(point));
}

RankInput rank_input(const Point& point, Random& random) {
  RankInput input{matrix_of_rank(point, random), 0};
  const auto modular_rank = [&] {
    return eliminate_modulo(input.matrix.numerators(), random_check_prime()).rank;
  };
  input.rank = point.has("file") ? std::max(modular_rank(), modular_rank()) : point.integer("rank");
  return input;
}

}  // namespace residua::bench
