#include "experiments/workloads/integers/matrix_input.hpp"

#include <algorithm>
#include <iostream>
#include <utility>

#include "residua/core/error.hpp"
#include "residua/io/matrix_reader.hpp"

namespace residua::bench {

Parameter dimension_parameter(std::string name, std::string help) {
  return {.name = std::move(name), .help = std::move(help), .max = 20'000, .optional = true};
}

Parameter digits_parameter(std::string help) {
  return {.name = "digits", .help = std::move(help), .max = 10'000'000, .optional = true};
}

Parameter file_parameter() {
  return {.name = "file",
          .help = "your own matrix in place of a random one; fractions are scaled to integers",
          .kind = Parameter::Kind::file,
          .effect = Parameter::Effect::input,
          .optional = true};
}

Parameter structure_parameter() {
  Parameter result{
      .name = "structure",
      .help = "the family of the matrix; hilbert and sparse need no digits",
      .kind = Parameter::Kind::choice,
      .effect = Parameter::Effect::input,
      .optional = true,
      .fallback = [](const Point& point) { return point.has("file") ? "" : structures()[0].name; }};
  for (const Structure& structure : structures()) {
    result.choices.push_back(structure.name);
  }
  return result;
}

const Structure& structure_of(const Point& point) {
  const std::vector<Structure>& all = structures();
  if (!point.has("structure")) {
    return all.front();
  }
  return *std::ranges::find(all, point.text("structure"), &Structure::name);
}

std::size_t digits_of(const Point& point) {
  return point.has("digits") ? point.integer("digits") : 0;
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

IntegerMatrix file_matrix(const Point& point) {
  return io::read_matrix_file(point.text("file")).numerators();
}

std::vector<Parameter> square_matrix_parameters() {
  return {dimension_parameter("size", "rows and columns of the matrix"),
          digits_parameter("entries are uniform from 0 to 10^digits - 1"), file_parameter(),
          structure_parameter()};
}

void check_square_matrix(const Point& point) {
  check_matrix_source(point, {"size"});
  if (!point.has("file")) {
    return;
  }
  const IntegerMatrix matrix = file_matrix(point);
  if (matrix.rows() != matrix.cols()) {
    throw InvalidInput(point.text("file") + ": the matrix is " + std::to_string(matrix.rows()) +
                       " by " + std::to_string(matrix.cols()) + ", but must be square");
  }
}

IntegerMatrix square_matrix(const Point& point, Random& random) {
  if (point.has("file")) {
    return file_matrix(point);
  }
  const std::size_t size = point.integer("size");
  return structure_of(point).generate(random, size, size, digits_of(point));
}

}  // namespace residua::bench
