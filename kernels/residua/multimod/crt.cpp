#include "residua/multimod/crt.hpp"

#include <vector>

#include "residua/core/detail/parallel.hpp"
#include "residua/multimod/reduce.hpp"

namespace residua::multimod {

void reconstruct(Primes fields, MatrixView<const std::uint64_t> residues,
                 std::span<mpz_class> values, const Context& context) {
  const mpz_class modulus = product(fields);
  const mpz_class half = modulus / 2;
  std::vector<mpz_class> units;
  for (const Field& field : fields) {
    const mpz_class cofactor = modulus / field.modulus();
    units.emplace_back(cofactor * field.inverse(reduce(cofactor, field)));
  }
  detail::parallel_for(context.threads, values.size(), [&](std::size_t j) {
    mpz_class sum = half;
    for (std::size_t i = 0; i < fields.size(); ++i) {
      mpz_addmul_ui(sum.get_mpz_t(), units[i].get_mpz_t(), residues(i, j));
    }
    values[j] = sum % modulus - half;
  });
}

}  // namespace residua::multimod
