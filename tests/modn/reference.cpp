#include "tests/modn/reference.hpp"

#include <utility>

namespace residua::modn::reference {

std::vector<mpz_class> primes() {
  return {2,
          3,
          65521,
          power_of_two(61) - 1,
          power_of_two(63) - 25,
          power_of_two(63) + 29,
          power_of_two(64) - power_of_two(32) + 1,
          power_of_two(64) + 13,
          power_of_two(127) - 1,
          power_of_two(255) - 19,
          power_of_two(521) - 1};
}

std::vector<mpz_class> composites() {
  std::vector<mpz_class> moduli = {4, 6, 26, 250, 252, 4094, 4098, 30030, 65515, 65523};
  for (const std::size_t bits : {8, 12, 16, 25, 28, 32, 50, 63, 64, 128}) {
    moduli.emplace_back(power_of_two(bits) - 1);
    moduli.emplace_back(power_of_two(bits));
  }
  mpz_class primorial;
  mpz_primorial_ui(primorial.get_mpz_t(), 100);
  moduli.insert(moduli.end(),
                {power_of_two(50) - 2, power_of_two(62) + 1, power_of_two(64) + 1, primorial,
                 primorial * primorial * 1024, (power_of_two(127) - 1) * (power_of_two(89) - 1)});
  return moduli;
}

IntegerMatrix residues(IntegerMatrix a, const mpz_class& n) {
  for (mpz_class& entry : a) {
    mpz_mod(entry.get_mpz_t(), entry.get_mpz_t(), n.get_mpz_t());
  }
  return a;
}

IntegerMatrix product(const IntegerMatrix& a, const IntegerMatrix& b, const mpz_class& n) {
  return residues(test::naive_product(a, b), n);
}

mpz_class determinant(IntegerMatrix a, const mpz_class& n) {
  mpz_class result = 1;
  mpz_class common;
  mpz_class s;
  mpz_class t;
  for (std::size_t k = 0; k < a.rows(); ++k) {
    for (std::size_t i = k + 1; i < a.rows(); ++i) {
      if (a(i, k) == 0) {
        continue;
      }
      mpz_gcdext(common.get_mpz_t(), s.get_mpz_t(), t.get_mpz_t(), a(k, k).get_mpz_t(),
                 a(i, k).get_mpz_t());
      const mpz_class upper = a(k, k) / common;
      const mpz_class lower = a(i, k) / common;
      for (std::size_t j = k; j < a.cols(); ++j) {
        mpz_class top = (s * a(k, j) + t * a(i, j)) % n;
        a(i, j) = (upper * a(i, j) - lower * a(k, j)) % n;
        a(k, j) = std::move(top);
      }
    }
    result = result * a(k, k) % n;
  }
  return (result + n) % n;
}

Echelon echelon(const IntegerMatrix& a, const mpz_class& p) {
  Echelon result = {residues(a, p), {}};
  IntegerMatrix& form = result.form;
  for (std::size_t col = 0; col < a.cols(); ++col) {
    const std::size_t top = result.pivots.size();
    std::size_t row = top;
    while (row < a.rows() && form(row, col) == 0) {
      ++row;
    }
    if (row == a.rows()) {
      continue;
    }
    mpz_class inverse;
    mpz_invert(inverse.get_mpz_t(), form(row, col).get_mpz_t(), p.get_mpz_t());
    for (std::size_t j = col; j < a.cols(); ++j) {
      form(top, j).swap(form(row, j));
      form(top, j) = form(top, j) * inverse % p;
    }
    for (std::size_t i = 0; i < a.rows(); ++i) {
      const mpz_class factor = p - form(i, col);
      for (std::size_t j = col; i != top && j < a.cols(); ++j) {
        form(i, j) = (form(i, j) + factor * form(top, j)) % p;
      }
    }
    result.pivots.push_back(col);
  }
  return result;
}

}  // namespace residua::modn::reference
