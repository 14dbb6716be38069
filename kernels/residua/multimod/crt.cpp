#include "residua/multimod/crt.hpp"

#include <vector>

#include "residua/multimod/crt_tree.hpp"

namespace residua::multimod {

void reconstruct(Primes fields, MatrixView<const std::uint64_t> residues,
                 std::span<mpz_class> values, const Context& context) {
  if (fields.size() == 1) {
    const auto p = static_cast<long>(fields[0].modulus());
    for (std::size_t j = 0; j < values.size(); ++j) {
      const auto residue = static_cast<long>(residues(0, j));
      values[j] = residue - (residue > p / 2 ? p : 0);
    }
    return;
  }
  std::vector<const std::uint64_t*> rows(fields.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    rows[i] = residues.row(i).data();
  }
  CrtTree(fields, values.size()).reconstruct({rows, residues.col_stride()}, values, context);
}

}  // namespace residua::multimod
