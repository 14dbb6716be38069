#include "baselines/ntl/adapters.hpp"

#include <NTL/BasicThreadPool.h>
#include <NTL/ZZXFactoring.h>
#include <NTL/mat_poly_ZZ.h>

#include <algorithm>
#include <optional>

#include "baselines/composed_eigenspaces.hpp"
#include "baselines/ntl/convert.hpp"
#include "baselines/tabulate.hpp"

namespace residua::bench::ntl {
namespace {

/// The entries as words, or nothing if one is too long.
std::optional<Matrix<long>> as_words(const IntegerMatrix& a) {
  if (!std::all_of(a.begin(), a.end(), [](const mpz_class& x) { return x.fits_slong_p(); })) {
    return std::nullopt;
  }
  Matrix<long> words(a.rows(), a.cols());
  std::transform(a.begin(), a.end(), words.begin(), [](const mpz_class& x) { return x.get_si(); });
  return words;
}

class Library {
 public:
  using Polynomial = NTL::ZZX;
  using Sequence = std::vector<NTL::vec_ZZ>;

  explicit Library(const IntegerMatrix& a) : a_(to_ntl(a)), words_(as_words(a)) {}

  Polynomial charpoly() const {
    Polynomial result;
    NTL::CharPoly(result, a_);
    return result;
  }

  static NTL::vec_ZZX simple_factors(const Polynomial& f) { return NTL::SFFactor(f); }
  static Polynomial quotient(const Polynomial& f, const Polynomial& g) { return f / g; }
  static bool vanishes(const NTL::vec_ZZ& x) { return IsZero(x) != 0; }

  NTL::vec_ZZ unit_vector(std::size_t index) const {
    NTL::vec_ZZ unit(NTL::INIT_SIZE, a_.NumRows());
    unit[index] = 1;
    return unit;
  }

  Sequence horner(const Polynomial& f, const NTL::vec_ZZ& seed) const {
    Sequence u;
    for (long power = deg(f); power >= 0; --power) {
      NTL::vec_ZZ next = f[power] * seed;
      if (!u.empty()) {
        add_product(u.back(), next);
      }
      u.push_back(std::move(next));
    }
    return u;
  }

  static IntegerPolynomial convert(const Polynomial& f) { return from_ntl(f); }
  static IntegerMatrix convert(const Sequence& u) {
    return tabulate<mpz_class>(u.size(), u[0].length(),
                               [&](long j, long i) { return from_ntl(u[j][i]); });
  }

 private:
  template <class Entry>
  static void add_dot(const NTL::vec_ZZ& x, const Entry* row, NTL::ZZ& sum) {
    for (long j = 0; j < x.length(); ++j) {
      MulAddTo(sum, x[j], row[j]);
    }
  }

  void add_product(const NTL::vec_ZZ& x, NTL::vec_ZZ& out) const {
    NTL_EXEC_RANGE(a_.NumRows(), first, last)
    for (long i = first; i < last; ++i) {
      if (words_) {
        add_dot(x, &(*words_)(i, 0), out[i]);
      } else {
        add_dot(x, a_[i].elts(), out[i]);
      }
    }
    NTL_EXEC_RANGE_END
  }

  NTL::mat_ZZ a_;
  std::optional<Matrix<long>> words_;
};

}  // namespace

Job<IntegerPolynomial> charpoly(const IntegerMatrix& a, const Context& context) {
  NTL::SetNumThreads(std::max(context.threads, 1));
  const auto result = std::make_shared<NTL::ZZX>();
  return {[result, library = Library(a)] { *result = library.charpoly(); },
          [result] { return from_ntl(*result); }};
}

Job<IntegerMatrix> horner(const HornerInput& input, const Context& context) {
  NTL::SetNumThreads(std::max(context.threads, 1));
  NTL::vec_ZZ seed;
  for (const mpz_class& entry : input.seed) {
    seed.append(to_ntl(entry));
  }
  const auto u = std::make_shared<Library::Sequence>();
  return {[u, seed, library = Library(input.matrix), f = to_ntl(input.f)] {
            u->clear();
            *u = library.horner(f, seed);
          },
          [u] { return Library::convert(*u); }};
}

Job<std::vector<Eigenspace>> eigenspaces(const EigenInput& input, const Context& context) {
  NTL::SetNumThreads(std::max(context.threads, 1));
  return composed_eigenspaces<Library>(input);
}

}  // namespace residua::bench::ntl
