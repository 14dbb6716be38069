#include <utility>
#include <vector>

#include "baselines/tabulate.hpp"

#include "baselines/pari/convert.hpp"

namespace residua::bench::pari {
namespace {

GEN on_stack(const mpz_class& value) {
  const auto words = static_cast<long>(mpz_size(value.get_mpz_t()));
  if (words == 0) {
    return gen_0;
  }
  GEN result = cgetipos(words + 2);
  for (long k = 0; k < words; ++k) {
    *int_W(result, k) = static_cast<long>(mpz_getlimbn(value.get_mpz_t(), k));
  }
  setsigne(result, sgn(value));
  return result;
}

template <class T>
Matrix<T> entries_from(GEN a, T (*convert)(GEN)) {
  return tabulate<T>(nbrows(a), lg(a) - 1,
                     [&](long i, long j) { return convert(gcoeff(a, i + 1, j + 1)); });
}

}  // namespace

Kept to_pari(const RationalMatrix& a) {
  GEN result = zeromatcopy(a.rows(), a.cols());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.cols(); ++j) {
      const mpq_class entry = a.entry(i, j);
      gcoeff(result, i + 1, j + 1) = Qdivii(on_stack(entry.get_num()), on_stack(entry.get_den()));
    }
  }
  return keep(result);
}

Kept to_pari(const IntegerPolynomial& f) {
  GEN coefficients = cgetg(f.degree() + 2, t_VEC);
  for (long power = 0; power <= f.degree(); ++power) {
    gel(coefficients, power + 1) = on_stack(f[power]);
  }
  return keep(RgV_to_RgX(coefficients, /*v=*/0));
}

mpz_class integer_from(GEN value) {
  std::vector<long> words(lgefint(value) - 2);
  for (long k = 0; k < std::ssize(words); ++k) {
    words[k] = *int_W(value, k);
  }
  mpz_class result;
  mpz_import(result.get_mpz_t(), words.size(), /*order=*/-1, sizeof(long), 0, 0, words.data());
  return signe(value) * result;
}

mpq_class fraction_from(GEN value) {
  return {integer_from(numer_i(value)), integer_from(denom_i(value))};
}

IntegerMatrix integer_matrix_from(GEN a) {
  return entries_from(a, integer_from);
}

RationalMatrix rational_matrix_from(GEN a) {
  return RationalMatrix::from_entries(entries_from(a, fraction_from));
}

IntegerPolynomial polynomial_from(GEN f) {
  std::vector<mpz_class> coefficients;
  for (long power = 0; power <= degpol(f); ++power) {
    coefficients.push_back(integer_from(gel(f, power + 2)));
  }
  return IntegerPolynomial(std::move(coefficients));
}

}  // namespace residua::bench::pari
