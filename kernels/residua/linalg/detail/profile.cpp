#include "residua/linalg/detail/profile.hpp"

#include <algorithm>

#include "residua/linalg/detail/dixon/radix_matrix.hpp"
#include "residua/linalg/detail/methods.hpp"
#include "residua/modp/detail/gauss_jordan.hpp"
#include "residua/multimod/reduce.hpp"

namespace residua::detail {
namespace {

template <class Word>
Profile profile_modulo(const modp::PrimeField<Word>& field, Matrix<Word> a,
                       const Context& context) {
  auto pivots = modp::detail::gauss_jordan(field, a.view(), a.cols(),
                                           modp::detail::PivotColumns::unspecified, context);
  return {pivots.rank, std::move(pivots.rows), std::move(pivots.cols)};
}

Matrix<std::uint16_t> short_residues(const IntegerMatrix& a,
                                     const modp::PrimeField<std::uint16_t>& field) {
  Matrix<std::uint16_t> result(a.rows(), a.cols());
  std::transform(a.begin(), a.end(), result.begin(), [field](const mpz_class& entry) {
    const mpz_srcptr number = entry.get_mpz_t();
    if (mpz_size(number) > 1) {
      return static_cast<std::uint16_t>(mpz_fdiv_ui(number, field.modulus()));
    }
    // Signs are unpredictable, so this has no branch.
    const std::uint16_t magnitude = field.reduce(mpz_getlimbn(number, 0));
    const auto negative = static_cast<std::uint16_t>(number->_mp_size >> 1);
    return field.subtract(magnitude & ~negative, magnitude & negative);
  });
  return result;
}

}  // namespace

Profile guess_profile(const IntegerMatrix& a, std::size_t attempt, const Context& context) {
  if (attempt == 0) {
    const dixon::Field field = dixon::short_field(0);
    return profile_modulo(field, short_residues(a, field), context);
  }
  // Growing steps soon get past a run of primes that all divide a minor. They stop growing, so
  // that no matrix can use up the primes.
  const multimod::Field& field =
      multimod::prime(attempt * std::min<std::size_t>(attempt * attempt, 64));
  Matrix<std::uint64_t> words(a.rows(), a.cols());
  multimod::reduce(a, {&field, 1}, {words.data(), 1, a.size(), a.size()});
  return profile_modulo(field, std::move(words), context);
}

Indices valid_order(const IntegerMatrix& a, const Context& context) {
  Profile profile = guess_profile(a, 0, context);
  if (profile.rank < a.rows()) {
    const std::size_t rank = multimodular::relations(a, a.cols(), context).pivot_cols.size();
    if (rank < a.rows()) {
      throw SingularMatrix(a.rows(), rank);
    }
  }
  for (std::size_t attempt = 1; profile.rank < a.rows(); ++attempt) {
    profile = guess_profile(a, attempt, context);
  }
  return profile.cols;
}

}  // namespace residua::detail
