#include "residua/multimod/crt.hpp"

#include <vector>

#include "residua/multimod/crt_tree.hpp"

namespace residua::multimod {

void reconstruct(Primes fields, MatrixView<const std::uint64_t> residues,
                 std::span<mpz_class> values, const Context& context) {
  std::vector<const std::uint64_t*> rows(fields.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    rows[i] = residues.row(i).data();
  }
  CrtTree(fields, values.size()).reconstruct({rows, residues.col_stride()}, values, context);
}

}  // namespace residua::multimod
