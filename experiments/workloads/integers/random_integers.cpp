#include "experiments/workloads/integers/random_integers.hpp"

#include <cstdint>
#include <vector>

namespace residua::bench {

mpz_class power_of_ten(std::size_t exponent) {
  mpz_class result;
  mpz_ui_pow_ui(result.get_mpz_t(), 10, exponent);
  return result;
}

mpz_class random_below(Random& random, const mpz_class& bound) {
  const std::size_t bits = mpz_sizeinbase(bound.get_mpz_t(), 2);
  std::vector<std::uint64_t> words((bits + 63) / 64);
  mpz_class value;
  do {
    for (std::uint64_t& word : words) {
      word = random.word();
    }
    words.back() >>= 64 * words.size() - bits;
    mpz_import(value.get_mpz_t(), words.size(), -1, sizeof(std::uint64_t), 0, 0, words.data());
  } while (value >= bound);
  return value;
}

mpz_class random_integer(Random& random, std::size_t digits) {
  return random_below(random, power_of_ten(digits));
}

mpz_class random_signed_integer(Random& random, std::size_t digits) {
  const mpz_class largest = power_of_ten(digits) - 1;
  return random_below(random, 2 * largest + 1) - largest;
}

IntegerMatrix random_matrix(Random& random, std::size_t rows, std::size_t cols,
                            std::size_t digits) {
  const mpz_class bound = power_of_ten(digits);
  IntegerMatrix result(rows, cols);
  for (mpz_class& entry : result) {
    entry = random_below(random, bound);
  }
  return result;
}

}  // namespace residua::bench
