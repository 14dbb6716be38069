#include "residua/core/detail/integer_vector.hpp"

#include <algorithm>

#include "residua/core/detail/content.hpp"

namespace residua::detail {

bool is_zero(std::span<const mpz_class> x) {
  return std::all_of(x.begin(), x.end(), [](const mpz_class& entry) { return entry == 0; });
}

IntegerVector unit_vector(std::size_t size, std::size_t index) {
  IntegerVector unit(size);
  unit[index] = 1;
  return unit;
}

void make_primitive(std::span<mpz_class> x) {
  if (!is_zero(x)) {
    divide_exactly(x, content(x));
  }
}

}  // namespace residua::detail
