// Inverts the Hilbert matrix of size 4, whose entries are 1 / (i + j + 1).

#include <cstddef>
#include <iostream>

#include <residua/io/matrix_writer.hpp>
#include <residua/linalg/linalg.hpp>

int main() {
  constexpr std::size_t size = 4;
  try {
    residua::Matrix<mpq_class> entries(size, size);
    for (std::size_t i = 0; i < size; ++i) {
      for (std::size_t j = 0; j < size; ++j) {
        entries(i, j) = mpq_class(1, i + j + 1);
      }
    }
    const auto hilbert = residua::RationalMatrix::from_entries(entries);
    residua::io::write_matrix(std::cout, residua::inverse(hilbert));
  } catch (const residua::Error& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
