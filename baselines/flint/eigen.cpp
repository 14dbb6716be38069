#include "baselines/flint/adapters.hpp"

#include <algorithm>

#include "baselines/composed_eigenspaces.hpp"
#include "baselines/fastest.hpp"
#include "baselines/flint/convert.hpp"
#include "baselines/tabulate.hpp"

// These need gmp.h before them.
#include <flint/fmpz_poly_factor.h>
#include <flint/fmpz_vec.h>

namespace residua::bench::flint {
namespace {

/// Above this size, Berkowitz's method loses even on entries of 50 digits.
constexpr slong largest_berkowitz_size = 16;

/// fmpz_mat_mul has code for short entries that the product with a vector lacks. Above this size
/// the entries of a Horner sequence are long, and it is a little slower.
constexpr slong largest_matrix_product_size = 128;

using Charpoly = void (*)(fmpz_poly_struct*, const fmpz_mat_struct*);

Charpoly fastest_charpoly(const FmpzMat& a) {
  std::vector<Charpoly> routines = {fmpz_mat_charpoly};
  if (a.rows() <= largest_berkowitz_size) {
    routines.push_back(fmpz_mat_charpoly_berkowitz);
  }
  FmpzPoly result;
  return fastest(routines, [&](Charpoly routine) { routine(result, a); });
}

class Library {
 public:
  using Polynomial = std::shared_ptr<FmpzPoly>;
  /// A matrix of one column.
  using Vector = std::shared_ptr<FmpzMat>;
  using Sequence = std::vector<Vector>;

  explicit Library(const IntegerMatrix& a) : a_(a), charpoly_(fastest_charpoly(a_)) {}

  Polynomial charpoly() const {
    auto result = std::make_shared<FmpzPoly>();
    charpoly_(*result, a_);
    return result;
  }

  static std::vector<Polynomial> simple_factors(const Polynomial& f) {
    fmpz_poly_factor_t found;
    fmpz_poly_factor_init(found);
    fmpz_poly_factor(found, *f);
    std::vector<Polynomial> factors;
    for (slong k = 0; k < found->num; ++k) {
      factors.push_back(std::make_shared<FmpzPoly>());
      fmpz_poly_swap(*factors.back(), found->p + k);
    }
    fmpz_poly_factor_clear(found);
    return factors;
  }

  static Polynomial quotient(const Polynomial& f, const Polynomial& g) {
    auto result = std::make_shared<FmpzPoly>();
    fmpz_poly_div(*result, *f, *g);
    return result;
  }

  static bool vanishes(const Vector& x) { return fmpz_mat_is_zero(*x) != 0; }

  Vector unit_vector(std::size_t index) const {
    auto unit = std::make_shared<FmpzMat>(a_.rows(), 1);
    fmpz_one(unit->entry(index, 0));
    return unit;
  }

  Sequence horner(const Polynomial& f, const Vector& seed) const {
    const slong size = a_.rows();
    Sequence u;
    for (slong power = fmpz_poly_degree(*f); power >= 0; --power) {
      auto next = std::make_shared<FmpzMat>(size, 1);
      if (!u.empty()) {
        multiply(*u.back(), *next);
      }
      _fmpz_vec_scalar_addmul_fmpz(next->entry(0, 0), seed->entry(0, 0), size,
                                   f->get()->coeffs + power);
      u.push_back(std::move(next));
    }
    return u;
  }

  static IntegerPolynomial convert(const Polynomial& f) { return from_flint(f->get()); }
  static IntegerMatrix convert(const Sequence& u) {
    return tabulate<mpz_class>(u.size(), u[0]->rows(),
                               [&](slong j, slong i) { return from_flint(u[j]->entry(i, 0)); });
  }

 private:
  void multiply(const FmpzMat& x, FmpzMat& out) const {
    if (a_.rows() <= largest_matrix_product_size) {
      fmpz_mat_mul(out, a_, x);
    } else {
      fmpz_mat_mul_fmpz_vec(out.entry(0, 0), a_, x.entry(0, 0), x.rows());
    }
  }

  FmpzMat a_;
  Charpoly charpoly_;
};

}  // namespace

Job<IntegerPolynomial> charpoly(const IntegerMatrix& a, const Context& context) {
  flint_set_num_threads(std::max(context.threads, 1));
  const auto result = std::make_shared<Library::Polynomial>();
  return {[result, library = std::make_shared<Library>(a)] { *result = library->charpoly(); },
          [result] { return Library::convert(*result); }};
}

Job<IntegerMatrix> horner(const HornerInput& input, const Context& context) {
  flint_set_num_threads(std::max(context.threads, 1));
  const std::size_t size = input.seed.size();
  const auto library = std::make_shared<Library>(input.matrix);
  const auto f = std::make_shared<FmpzPoly>(input.f);
  const auto seed =
      std::make_shared<FmpzMat>(IntegerMatrix(MatrixView(input.seed.data(), size, 1, 1)));
  const auto u = std::make_shared<Library::Sequence>();
  return {[u, library, f, seed] {
            u->clear();
            *u = library->horner(f, seed);
          },
          [u] { return Library::convert(*u); }};
}

Job<std::vector<Eigenspace>> eigenspaces(const EigenInput& input, const Context& context) {
  flint_set_num_threads(std::max(context.threads, 1));
  return composed_eigenspaces<Library>(input);
}

}  // namespace residua::bench::flint
