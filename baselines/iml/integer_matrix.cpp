#include "baselines/iml/adapters.hpp"

// This needs gmp.h before it.
#include <iml.h>

#include <algorithm>
#include <memory>
#include <vector>

#include "baselines/integers_only.hpp"
#include "baselines/openblas.hpp"

namespace residua::bench::iml {
namespace {

/// An mpz_class holds nothing but its mpz_t.
mpz_t* raw(IntegerMatrix& a) {
  static_assert(sizeof(mpz_class) == sizeof(mpz_t));
  return reinterpret_cast<mpz_t*>(a.data());
}

/// IML takes even what it only reads without `const`.
struct System {
  explicit System(const LinearSystem& system)
      : a(integers_only(system.a)), b(system.b.numerators()), numerators(b.rows(), b.cols()) {
    if (std::ranges::all_of(a, [](const mpz_class& entry) { return entry.fits_slong_p(); })) {
      for (const mpz_class& entry : a) {
        words.push_back(entry.get_si());
      }
    }
  }

  void solve() {
    const auto size = static_cast<long>(a.rows());
    const auto sides = static_cast<long>(b.cols());
    if (words.empty()) {
      nonsingSolvLlhsMM(RightSolu, size, sides, raw(a), raw(b), raw(numerators),
                        denominator.get_mpz_t());
    } else {
      nonsingSolvMM(RightSolu, size, sides, words.data(), raw(b), raw(numerators),
                    denominator.get_mpz_t());
    }
  }

  IntegerMatrix a;
  IntegerMatrix b;
  std::vector<long> words;  ///< the entries of a, if all fit
  IntegerMatrix numerators;
  mpz_class denominator;
};

}  // namespace

Job<RationalMatrix> integer_solution(const LinearSystem& system, const Context& context) {
  openblas_set_num_threads(std::max(context.threads, 1));
  const auto copy = std::make_shared<System>(system);
  return {[copy] { copy->solve(); },
          [copy] { return RationalMatrix(copy->numerators, copy->denominator); }};
}

}  // namespace residua::bench::iml
