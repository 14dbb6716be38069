#include "baselines/flint/adapters.hpp"

#include <algorithm>
#include <memory>
#include <vector>

#include "baselines/flint/quotient.hpp"

#include <flint/ulong_extras.h>

namespace residua::bench::flint {
namespace {

using Invert = void (*)(Quotient& x, const FmpzMat& a);

void invert_by_stock(Quotient& x, const FmpzMat& a) {
  fmpz_mat_inv(x.numerators, x.denominator, a);
  cancel(x);
}

void invert_by_size(Quotient& x, const FmpzMat& a) {
  constexpr slong largest_cramer_size = 3;
  if (a.rows() <= largest_cramer_size || a.rows() > largest_fraction_free_size) {
    invert_by_stock(x, a);
    return;
  }
  FmpzMat identity(a.rows(), a.rows());
  fmpz_mat_one(identity);
  fmpz_mat_solve_fflu(x.numerators, x.denominator, a, identity);
  cancel(x);
}

std::vector<slong> pivot_columns(const FmpzMat& a, ulong prime) {
  nmod_mat_t echelon;
  nmod_mat_init(echelon, a.rows(), a.cols(), prime);
  fmpz_mat_get_nmod_mat(echelon, a);
  std::vector<slong> pivots(nmod_mat_rref(echelon));
  slong col = 0;
  for (slong k = 0; k < std::ssize(pivots); ++k) {
    while (nmod_mat_entry(echelon, k, col) == 0) {
      ++col;
    }
    pivots[k] = col;
  }
  nmod_mat_clear(echelon);
  return pivots;
}

struct Transpose : FmpzMat {
  explicit Transpose(const FmpzMat& a) : FmpzMat(a.cols(), a.rows()) {
    fmpz_mat_transpose(*this, a);
  }
};

struct Columns : FmpzMat {
  Columns(const FmpzMat& a, const std::vector<slong>& chosen) : FmpzMat(a.rows(), chosen.size()) {
    for (slong i = 0; i < rows(); ++i) {
      for (slong j = 0; j < cols(); ++j) {
        fmpz_set(entry(i, j), a.entry(i, chosen[j]));
      }
    }
  }
};

struct Product : FmpzMat {
  Product(const FmpzMat& a, const FmpzMat& b) : FmpzMat(a.rows(), b.cols()) {
    fmpz_mat_mul(*this, a, b);
  }
};

/// Requires rows >= columns.
void pseudoinvert_tall(Quotient& x, const FmpzMat& a, Invert invert, ulong prime) {
  const std::vector<slong> pivots = pivot_columns(a, prime);
  const slong rank = std::ssize(pivots);
  if (rank == a.rows()) {
    invert(x, a);
    return;
  }
  const Transpose c_transposed(Columns(a, pivots));
  Quotient core(rank, rank);
  if (rank == a.cols()) {
    invert(core, Product(c_transposed, a));
    fmpz_mat_mul(x.numerators, core.numerators, c_transposed);
  } else {
    const Columns r_transposed(Transpose(a), pivot_columns(c_transposed, prime));
    invert(core, Product(Product(c_transposed, a), r_transposed));
    fmpz_mat_mul(x.numerators, Product(r_transposed, core.numerators), c_transposed);
  }
  fmpz_swap(x.denominator, core.denominator);
  cancel(x);
}

void pseudoinvert(Quotient& x, const FmpzMat& a, Invert invert, ulong prime) {
  if (a.rows() >= a.cols()) {
    pseudoinvert_tall(x, a, invert, prime);
    return;
  }
  Quotient transposed(a.rows(), a.cols());
  pseudoinvert_tall(transposed, Transpose(a), invert, prime);
  fmpz_mat_transpose(x.numerators, transposed.numerators);
  fmpz_swap(x.denominator, transposed.denominator);
}

template <class Compute>
Job<RationalMatrix> make_job(const IntegerMatrix& a, const Context& context, Compute compute) {
  flint_set_num_threads(std::max(context.threads, 1));
  const auto input = std::make_shared<const FmpzMat>(a);
  return job_of_quotient(input->cols(), input->rows(),
                         [input, compute](Quotient& x) { compute(x, *input); });
}

Job<RationalMatrix> pseudoinverse_job(const IntegerMatrix& a, const Context& context,
                                      Invert invert) {
  // Far from a power of two, where the primes of other modular methods lie.
  const ulong prime = n_nextprime(ulong{13} << 55, /*proved=*/1);
  return make_job(a, context, [invert, prime](Quotient& x, const FmpzMat& input) {
    pseudoinvert(x, input, invert, prime);
  });
}

}  // namespace

Job<RationalMatrix> integer_inverse(const IntegerMatrix& a, const Context& context) {
  return make_job(a, context, invert_by_size);
}

Job<RationalMatrix> stock_integer_inverse(const IntegerMatrix& a, const Context& context) {
  return make_job(a, context, invert_by_stock);
}

Job<RationalMatrix> integer_pseudoinverse(const IntegerMatrix& a, const Context& context) {
  return pseudoinverse_job(a, context, invert_by_size);
}

Job<RationalMatrix> stock_integer_pseudoinverse(const IntegerMatrix& a, const Context& context) {
  return pseudoinverse_job(a, context, invert_by_stock);
}

}  // namespace residua::bench::flint
