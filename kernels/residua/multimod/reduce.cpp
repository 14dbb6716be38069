#include "residua/multimod/reduce.hpp"

namespace residua::multimod {

std::uint64_t reduce(const mpz_class& value, const Field& field) {
  return mpz_fdiv_ui(value.get_mpz_t(), field.modulus());
}

void reduce(std::span<const mpz_class> values, Primes fields, MatrixView<std::uint64_t> residues) {
  for (std::size_t i = 0; i < fields.size(); ++i) {
    for (std::size_t j = 0; j < values.size(); ++j) {
      residues(i, j) = reduce(values[j], fields[i]);
    }
  }
}

}  // namespace residua::multimod
